// Keeps the address bar and the history in step with the scene.
import type { App } from "./app";
import { siteIndex } from "./course";
import { $ } from "./dom";

/** What the bare address opens. */
const front = "graph=cp:3,2&lesson=start";

/** The address's query, unless nothing in it is ours. Mail programs and social sites add keys of their own to a link. */
function sceneInQuery(): string {
  const query = location.search.slice(1);
  const families = [...$<HTMLSelectElement>("#family").options].map(({ value }) => value);
  const namesScene = ([name, value]: [string, string]): boolean =>
    siteIndex.keys.includes(name.trim()) || (!value && families.includes(name.replace(/[:.].*/, "")));
  return [...new URLSearchParams(query.toLowerCase().replace(/%3d/g, "="))].some(namesScene) ? query : "";
}

/** The scene in the page's address, or else the one that this copy of the page was saved with. */
export function addressedScene(): string {
  return (
    [sceneInQuery(), location.hash.slice(1)].filter(Boolean).join("&") ||
    (document.documentElement.dataset.scene ?? front)
  );
}

/** One key of the addressed scene, for what is shown while the engine, which alone parses scenes, is on its way. */
export function addressedValue(key: string): string {
  return new URLSearchParams(addressedScene().toLowerCase()).getAll(key).at(-1) ?? "";
}

export function linkTo(scene: string): string {
  return `${location.href.split(/[?#]/)[0]}#${scene}`;
}

/** The link for other people: this scene, with its lesson if that is being shown and they have it too. */
export function publicLink(app: App, patch = ""): string {
  const { lesson, mode, graphKey } = app.scene;
  const reading = lesson !== "deck" && (mode === "read" || mode === "present");
  return linkTo(app.parse(app.now.text, `${patch}&deck=&mode=${reading ? "" : `&${graphKey}&lesson=`}`).text);
}

/**
 * Safari throws after 100 writes of the history in 30 seconds. So the page may make a burst
 * of this many, and earns another every so many milliseconds: at most 95 in that time.
 */
const burst = 20;
const earning = 400;

export function connectAddress(app: App): void {
  let timer = 0;
  let visiting = false;
  /** When all the writes so far will have been earned. */
  let paid = 0;
  // While it plays the address holds no time, so the history is left in peace.
  const address = (): string => {
    const { text } = app.clock.playing ? app.parse(app.scene.text, "t=0&play=1") : app.scene;
    return text === front && !document.documentElement.dataset.scene ? linkTo("").slice(0, -1) : linkTo(text);
  };
  const cancel = (): void => {
    clearTimeout(timer);
    timer = 0;
  };
  const write = (): void => {
    cancel();
    const now = performance.now();
    // A drag leaves half of the burst to the changes that Back should undo.
    const wait = paid - now - earning * (visiting ? burst - 1 : burst / 2);
    if (wait > 0) timer = window.setTimeout(write, wait);
    else if (address() === location.href || document.body.dataset.state === "error") visiting = false;
    else {
      paid = Math.max(paid, now) + earning;
      try {
        history[visiting && app.scene.mode !== "embed" ? "pushState" : "replaceState"](null, "", address());
        visiting = false;
      } catch {
        // The limit is shared with a host page, or the history is closed to this one.
        paid = now + earning * (burst + 3);
        timer = window.setTimeout(write, earning);
      }
    }
  };
  app.on("visit", () => {
    visiting = true;
  });
  app.on("scene", () => (visiting || !timer) && write());
  addEventListener("popstate", () => {
    cancel();
    visiting = false;
    app.open(addressedScene(), "", false);
  });
}
