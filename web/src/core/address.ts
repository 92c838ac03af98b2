// Keeps the address bar and the history in step with the scene.
import type { App } from "./app";
import { $ } from "./dom";
import { watch } from "./reactive";
import { type SceneChange, sceneKeys } from "./wire";

/** What the bare address opens. */
const front = "graph=cp:3,2&lesson=start";

/** The address's query, if it names a scene. Mail programs and social sites add queries of their own to a link. */
function sceneInQuery(): string {
  const query = location.search.slice(1);
  const families = [...$<HTMLSelectElement>("#family").options].map(({ value }) => value);
  const namesScene = ([name, value]: [string, string]): boolean =>
    sceneKeys.some((key) => key === name.trim()) || (!value && families.includes(name.replace(/[:.].*/, "")));
  return [...new URLSearchParams(query.toLowerCase().replace(/%3d/g, "="))].some(namesScene) ? query : "";
}

/** The scene in the page's address, or else the one that this copy of the page was saved with. */
export function addressedScene(): string {
  const inAddress = [sceneInQuery(), location.hash.slice(1)].filter(Boolean).join("&");
  return inAddress || (document.documentElement.dataset.scene ?? front);
}

/** One key of the addressed scene, read roughly. It serves until the engine, which has the real parser, has come. */
export function addressedValue(key: keyof SceneChange): string {
  return new URLSearchParams(addressedScene().toLowerCase()).getAll(key).at(-1) ?? "";
}

export function linkTo(scene: string): string {
  return `${location.href.split(/[?#]/)[0]}#${scene}`;
}

/** The link for other people. It names the lesson only if that is on screen and is not the reader's own deck. */
export function publicLink({ store, scenes }: App, change: SceneChange = {}): string {
  const { lesson, graphKey } = store.scene.value;
  const withLesson = lesson !== "deck" && store.showsText.value;
  const shared = { ...change, deck: null, mode: null };
  return linkTo(scenes.parse(scenes.now().text, withLesson ? shared : [graphKey, { ...shared, lesson: null }]).text);
}

/** Loads the page again at the same moment of the scene, which the address lacks while it plays. */
export function reloadInPlace({ store, scenes }: App): void {
  try {
    if (store.started.value) history.replaceState(null, "", linkTo(scenes.now().text));
  } finally {
    location.reload();
  }
}

/** While the scene plays its address holds no time, or else the history would be written in every frame. */
function currentAddress({ store, scenes }: App): string {
  const { text } = store.clock.playing.value ? store.scene.value : scenes.now();
  const isFront = text === front && !document.documentElement.dataset.scene;
  return isFront ? linkTo("").slice(0, -1) : linkTo(text);
}

/**
 * Safari throws after 100 writes of the history in 30 seconds. So the page may make a burst of this many, and then
 * one more in every so many milliseconds, which comes to at most 95 in that time.
 */
const burst = 20;
const writeInterval = 400;
/** After a refusal, the page acts as if it had made this many writes beyond its burst. */
const penalty = 3;

export function connectAddress(app: App): void {
  const { store, scenes } = app;
  let timer = 0;
  /** The undoable changes that the history has caught up with. */
  let recorded = 0;
  /** When the writes so far would have ended, had each waited for its interval. */
  let busyUntil = 0;
  const needsEntry = (): boolean => store.undoableChanges.value > recorded;
  const cancel = (): void => {
    clearTimeout(timer);
    timer = 0;
  };
  const write = (): void => {
    cancel();
    const now = performance.now();
    // A drag may use only half of the burst, which leaves the rest for changes that Back should undo.
    const wait = busyUntil - now - writeInterval * (needsEntry() ? burst - 1 : burst / 2);
    if (wait > 0) {
      timer = window.setTimeout(write, wait);
      return;
    }
    const address = currentAddress(app);
    try {
      if (address !== location.href && store.state.value !== "error") {
        busyUntil = Math.max(busyUntil, now) + writeInterval;
        history[needsEntry() && store.mode.value !== "embed" ? "pushState" : "replaceState"](null, "", address);
      }
      recorded = store.undoableChanges.value;
    } catch {
      // A host page shares the limit, and has used it up; or it does not let this page write the history at all.
      busyUntil = now + writeInterval * (burst + penalty);
      timer = window.setTimeout(write, writeInterval);
    }
  };
  watch([store.scene, store.clock.pausedAt, store.undoableChanges, store.failure], () => {
    if (store.started.value && (needsEntry() || !timer)) write();
  });
  addEventListener("popstate", () => {
    cancel();
    recorded = store.undoableChanges.value;
    scenes.open(addressedScene(), { undoable: false });
  });
}
