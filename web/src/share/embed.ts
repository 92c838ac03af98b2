// The page inside someone else's: it obeys its host's messages, and rests while out of sight.

import { publicLink } from "../core/address";
import type { App } from "../core/app";
import { $ } from "../core/dom";

const isCommand = (data?: { spanfact?: unknown }): boolean =>
  typeof data?.spanfact === "string" && data.spanfact !== "hello";

/** Resolves once the page has been on screen. An embed further down loads nothing until then. */
export function seen(): Promise<void> {
  if (parent === window) return Promise.resolve();
  return new Promise((resolve) => {
    new IntersectionObserver((entries) => entries.some((e) => e.isIntersecting) && resolve()).observe(document.body);
    addEventListener("message", ({ source, data }) => source === parent && isCommand(data) && resolve());
  });
}

export function connectEmbed(app: App): void {
  // The scene may have moved on since the link was last written.
  const full = $<HTMLAnchorElement>("#full-page");
  full.onpointerenter =
    full.onfocus =
    full.onclick =
      (): void => {
        full.href = publicLink(app);
      };
  if (parent === window) return;
  new IntersectionObserver((entries) => app.clock.sleep(!entries.at(-1)?.isIntersecting)).observe(document.body);
}

interface Command {
  spanfact: string;
  id?: unknown;
  scene?: string;
  t?: number;
}

async function obey(app: App, { spanfact: command, scene, t }: Command): Promise<void> {
  if (command === "load") {
    const { text, notices } = app.parse("", String(scene ?? ""));
    await app.load(`mode=${app.scene.mode}`, text, false).catch((error) => {
      app.report(error, text);
      throw error;
    });
    app.notify(...notices);
  } else if (command === "seek") app.seek(Number(t) || 0);
  else if (command === "play" || command === "pause") app.play(command === "play");
  else if (command !== "state")
    throw new Error(`There is no command "${command}"; use load, seek, play, pause or state.`);
}

/**
 * Answers the host's messages in order. Those that come before the engine is ready wait for it. Those that come
 * before this script runs are lost, so the page says when it is listening, and says so again to a "hello".
 */
export function listenToHost(started: Promise<App>): void {
  if (parent === window) return;
  let queue = started;
  const state = (app: App): object => ({
    t: app.clock.t,
    playing: app.clock.playing,
    summary: app.built.summary,
    notices: app.notices,
  });
  // Nothing here is private, so any host may hear it.
  const announce = (): void => parent.postMessage({ spanfact: "listening" }, "*");
  announce();
  started.then((app) => app.started && parent.postMessage({ spanfact: "ready", ...state(app) }, "*")).catch(() => {});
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
