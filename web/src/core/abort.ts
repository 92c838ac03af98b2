// Work that has become stale is cancelled with an AbortSignal.

/** Whether an error only says that its work was cancelled. */
export const isCancelled = (error: unknown): boolean => (error as Error).name === "AbortError";

/** Work of which only the latest run matters. Starting a run aborts the one before it. */
export class Latest {
  private controller = new AbortController();

  /** The signal of the latest run. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Returns the signal of a new run, which is also aborted along with `outer`. */
  start(outer?: AbortSignal): AbortSignal {
    this.abort();
    const controller = new AbortController();
    this.controller = controller;
    // AbortSignal.any would do this, but the oldest supported browsers lack it.
    if (outer?.aborted) controller.abort(outer.reason);
    outer?.addEventListener("abort", () => controller.abort(outer.reason), { signal: controller.signal });
    return controller.signal;
  }

  abort(): void {
    this.controller.abort(new DOMException("A later change replaced this one.", "AbortError"));
  }
}
