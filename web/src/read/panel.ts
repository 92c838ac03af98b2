// Fills in the live parts of a lesson, which the engine computes.
import { isCancelled, Latest } from "../core/abort";
import type { App } from "../core/app";
import { $, type Child, el, refill } from "../core/dom";
import type { Engine } from "../core/engine";
import type { TimelessScene } from "../core/store";
import type { Panel } from "../core/wire";
import { type PanelContext, panelView } from "./panel-view";

type Values = Record<string, string>;

interface FillOptions {
  change: PanelContext["change"];
  signal?: AbortSignal;
  /** The engine to ask, if not the page's. */
  engine?: Engine;
}

/** What each panel shows, or is about to show. */
interface Request {
  key: string;
  /** Aborted if the panel will not get its answer. */
  signal: AbortSignal;
  runs: Latest;
  done: Promise<void>;
  answered?: boolean;
}

const requests = new WeakMap<HTMLElement, Request>();

/** Two scenes with the same key have the same panels. */
export const panelKey = (scene: TimelessScene): string => `${scene.boardKey} ${scene.from}`;

/**
 * Refills a panel. If the control in use has gone, the focus stays in the panel, and an exercise's verdict is read out.
 */
function replace(box: HTMLElement, parts: Child[], note = ""): void {
  const hadFocus = box.contains(document.activeElement);
  refill(box, parts);
  if (!hadFocus) return;
  const next = box.querySelector<HTMLElement>(".next button");
  const movesOn = next && !box.querySelector(".wrong");
  if (movesOn || !box.contains(document.activeElement)) {
    (next ?? box.querySelector("button"))?.focus({ preventScroll: true });
  }
  if (box.dataset.live === "exercise") $("#said").textContent = note;
}

async function askAndShow(app: App, box: HTMLElement, scene: string, options: FillOptions): Promise<void> {
  const { engine = app.engine, signal, change } = options;
  try {
    const { reply } = await engine.ask<[Panel]>({ op: "panels", scene, panels: [box.dataset.live ?? ""] }, { signal });
    signal?.throwIfAborted();
    replace(box, panelView({ app, change }, reply[0]), reply[0].note);
  } catch (error) {
    signal?.throwIfAborted(); // the panel may belong to a newer request by now
    box.replaceChildren(el("p", { class: "problem" }, (error as Error).message));
  }
}

function fillPanel(app: App, box: HTMLElement, scene: TimelessScene, options: FillOptions): Promise<void> {
  const key = panelKey(scene);
  const last = requests.get(box);
  if (last?.key === key && (last.answered || !last.signal.aborted)) return last.done;
  const runs = last?.runs ?? new Latest();
  const signal = runs.start(options.signal);
  const done = askAndShow(app, box, scene.text, { ...options, signal }).then(() => {
    request.answered = true;
  });
  const request: Request = { key, signal, runs, done };
  requests.set(box, request);
  return done;
}

/**
 * Fills in the panels within an element for a scene, unless they show it already. It rejects only if it is cancelled.
 */
export async function fillPanels(app: App, root: Element, scene: TimelessScene, options: FillOptions): Promise<void> {
  const boxes = [...root.querySelectorAll<HTMLElement>("[data-live]")];
  await Promise.all(boxes.map((box) => fillPanel(app, box, scene, options)));
}

/** The live numbers of a scene, or nothing if the engine refuses it. */
export async function askValues(
  engine: Engine,
  scene: TimelessScene,
  signal: AbortSignal,
): Promise<Values | undefined> {
  try {
    return (await engine.ask<Values>({ op: "values", scene: scene.text }, { signal })).reply;
  } catch (error) {
    if (isCancelled(error)) throw error;
    return undefined;
  }
}

export function writeValues(slides: HTMLElement[], values: Values): void {
  for (const span of slides.flatMap((slide) => [...slide.querySelectorAll<HTMLElement>("[data-value]")])) {
    const name = span.dataset.value ?? "";
    span.textContent = Object.hasOwn(values, name) ? String(values[name]) : `{{${name}}}`;
  }
}
