// Ways to follow the store, besides the `effect` and `computed` of @preact/signals-core.
//
// A change reaches the page in three phases, all before the browser paints:
//
//   1. Effects and `watch`ers write to the document. Their order is not fixed, so none may read what another writes.
//   2. `watchLater`s run. The document is now up to date, so they may measure it, scroll it, or start another change.
//   3. `afterLayout` tasks run, when everything has its final size.
import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals-core";

/**
 * Calls `react` now, and whenever one of the inputs changes. Unlike an effect, it ignores what `react` itself reads.
 */
export function watch(inputs: ReadonlySignal<unknown>[], react: () => unknown): void {
  effect(() => {
    for (const input of inputs) input.value; // reading a signal subscribes to it
    untracked(react);
  });
}

/** Like `watch`, but it waits until every effect has run. */
export function watchLater(inputs: ReadonlySignal<unknown>[], react: () => unknown): void {
  let queued = false;
  watch(inputs, () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      react();
    });
  });
}

/** Runs a task after the `watchLater`s that the present change sets off. */
export function afterLayout(task: () => void): void {
  queueMicrotask(() => queueMicrotask(task));
}

/** A derived value that also depends on its own previous value. */
export function accumulated<T>(initial: T, next: (previous: T) => T): ReadonlySignal<T> {
  let value = initial;
  const result = computed(() => {
    value = next(value);
    return value;
  });
  result.subscribe(() => {}); // a computed value that nobody follows would skip changes
  return result;
}
