// The page inside someone else's: it obeys its host's messages, and rests while out of sight.

import { publicLink } from "../core/address";
import type { App } from "../core/app";
import { $ } from "../core/dom";

const isCommand = (data?: { spanfact?: unknown }): boolean =>
  typeof data?.spanfact === "string" && data.spanfact !== "hello";

/** Resolves once the page has been on screen. An embed further down loads nothing until then. */
export function firstOnScreen(): Promise<void> {
  if (parent === window) return Promise.resolve();
  return new Promise((resolve) => {
    new IntersectionObserver((entries) => entries.some((e) => e.isIntersecting) && resolve()).observe(document.body);
    addEventListener("message", ({ source, data }) => source === parent && isCommand(data) && resolve());
  });
}

export function connectEmbed(app: App): void {
  // The scene keeps moving, so the link is written just before it is used.
  const full = $<HTMLAnchorElement>("#full-page");
  const update = (): void => full.setAttribute("href", publicLink(app));
  for (const type of ["pointerenter", "focus", "click"]) full.addEventListener(type, update);
  if (parent === window) return;
  new IntersectionObserver((entries) => app.player.sleep(!entries.at(-1)?.isIntersecting)).observe(document.body);
}

interface Command {
  spanfact: string;
  id?: unknown;
  scene?: string;
  t?: number;
}

async function obey({ store, scenes, player }: App, { spanfact: command, scene, t }: Command): Promise<void> {
  if (command === "load") {
    const { text, notices } = scenes.parse("", String(scene ?? ""));
    await scenes.openOrThrow({ mode: store.mode.value }, { base: text, undoable: false }).catch((error) => {
      scenes.report(error, text);
      throw error;
    });
    store.notify(...notices);
  } else if (command === "seek") {
    player.seek(Number(t) || 0);
  } else if (command === "play" || command === "pause") {
    player.play(command === "play");
  } else if (command !== "state") {
    throw new Error(`There is no command "${command}"; use load, seek, play, pause or state.`);
  }
}

/**
 * Answers the host's messages in order. Those that come before the engine is ready wait for it. Those that come
 * before this script runs are lost, so the page says when it is listening, and says so again to a "hello".
 */
export function listenToHost(started: Promise<App>): void {
  if (parent === window) return;
  let queue = started;
  const state = ({ store }: App): object => ({
    t: store.clock.t.value,
    playing: store.clock.playing.value,
    summary: store.built.value.summary,
    notices: store.notices.value,
  });
  // Nothing here is private, so any host may hear it.
  const announce = (): void => parent.postMessage({ spanfact: "listening" }, "*");
  announce();
  started
    .then((app) => app.store.started.value && parent.postMessage({ spanfact: "ready", ...state(app) }, "*"))
    .catch(() => {});
  addEventListener("message", ({ source, data }: MessageEvent<Command | undefined>) => {
    if (source === parent && data?.spanfact === "hello") announce();
    if (source !== parent || !data || !isCommand(data)) return;
    const reply = (fields: object): void => parent.postMessage({ id: data.id, ...fields }, "*");
    queue = queue.then(async (app) => {
      await obey(app, data).then(
        () => reply({ spanfact: "done", ...state(app) }),
        (error: Error) => reply({ spanfact: "error", message: error.message }),
      );
      return app;
    });
    queue.catch((error: Error) => reply({ spanfact: "error", message: error.message }));
  });
}
