// Each slide at rest, with its numbers, panels and figure: for the overview, the speaker and the handout.
import { computed, signal } from "@preact/signals-core";
import { Latest } from "../core/abort";
import type { App } from "../core/app";
import { el, plainText } from "../core/dom";
import type { Engine } from "../core/engine";
import { once } from "../core/once";
import { orThrow } from "../core/protocol";
import { watch, watchLater } from "../core/reactive";
import type { Built, Problem, Scene, Slide } from "../core/wire";
import type { Article } from "../read/article";
import { slideView } from "../read/lesson";
import { fillPanels, writeValues } from "../read/panel";
import type { OwnDeck } from "./deck";

/** What the engine makes of one scene. */
interface Drawn {
  svg: string;
  values: Record<string, string>;
  colours: string[];
  notices: string[];
}

export interface Still {
  text: HTMLElement;
  /** Empty if the slide has no figure. The engine escapes all text in it. */
  svg: string;
  values: Record<string, string>;
}

const size = { X: 720, Y: 560 };
/** A time past the end of any figure. */
const lastPose = 1000;
/** The part of a schedule that has run in its still. */
const midRun = 0.6;
const longestTitle = 60;

/**
 * The time of a still. A figure says most in its last pose, and a schedule that plays by itself says most in mid-run.
 */
function moment(scene: Scene, keys: string[], steps: number): number {
  if (keys.includes("t") || scene.exercise) return scene.t;
  if (scene.figure) return lastPose;
  return keys.includes("play") && scene.play ? Math.floor(midRun * steps) + 0.5 : 0;
}

export class Stills {
  /** The still that was made last. A view follows this to hear of each new one. */
  readonly newest = signal<Still | undefined>();
  /** Printing cannot wait for the engine, so the stills of a talk are made as soon as it is open. */
  readonly wanted = computed(() => {
    const { scene, reading, presenting } = this.app.store;
    return scene.value.lesson === "deck" ? reading.isDeck.value : presenting.value && !!reading.lesson.value;
  });
  /** Makes the stills of the open lesson, unless that has been done, and resolves when all are ready. */
  prepare = async (): Promise<void> => {};
  /** An engine of its own, so that the talk never waits for it. */
  private engine?: Engine;
  private readonly drawn = new Map<string, Promise<Drawn>>();
  private readonly ready = new WeakMap<Slide, Still>();

  constructor(
    private readonly app: App,
    private readonly article: Article,
    private readonly deck: OwnDeck,
  ) {
    const { lesson } = app.store.reading;
    const passes = new Latest();
    watch([lesson, app.reader.graphKey], () => {
      const signal = passes.start();
      this.prepare = once(() => this.makeAll(signal));
    });
    watchLater([lesson, app.reader.graphKey, this.wanted], () => this.wanted.value && this.prepare());
  }

  get(slide: Slide): Still | undefined {
    return this.ready.get(slide);
  }

  /** A small picture of a slide. Once it is in a document, `fitCard` sizes its text. */
  card(slide: Slide): HTMLElement {
    const still = this.get(slide);
    const figure = el("div", { class: "still" });
    figure.innerHTML = still?.svg ?? "";
    const text = el("div", { class: "text" }, still?.text.cloneNode(true) ?? slideView(slide));
    return el("div", { class: "card light", inert: true, "aria-hidden": "true" }, text, still?.svg ? figure : "");
  }

  /** An abort stops it between slides. The engine's work is not cancelled, since the next pass often needs the same. */
  private async makeAll(signal: AbortSignal): Promise<void> {
    const { reading } = this.app.store;
    const slides = reading.slides.value;
    if (this.drawn.size > 2 * slides.length) this.drawn.clear();
    for (const [index, slide] of slides.entries()) {
      const still: Still = { text: slideView(slide), svg: "", values: {} };
      const problems = await this.fill(still, slide, index);
      if (signal.aborted) return;
      const section = this.article.sections.value[index];
      const isOnStage = reading.source(index) === reading.source(reading.index.value);
      if (section && !isOnStage && Object.keys(still.values).length > 0) writeValues([section], still.values);
      if (problems.length > 0 && reading.isDeck.value) this.deck.addProblems(problems);
      this.ready.set(slide, still);
      this.newest.value = still;
    }
  }

  /** Gives a still its figure, numbers and panels, and returns the problems that this brought to light. */
  private async fill(still: Still, slide: Slide, index: number): Promise<Problem[]> {
    const { app } = this;
    const { store, scenes, reader } = app;
    const source = store.reading.source(index);
    const hasFigure = reader.hasFigure(index);
    const aboutScene = (texts: string[]): Problem[] =>
      slide === source ? texts.map((text) => ({ line: slide.sceneLine, text })) : [];
    if (!source && !hasFigure && !/data-(value|live)/.test(slide.html + slide.notes)) return [];
    try {
      const scene = orThrow(reader.sceneOf(index));
      const keys = scenes.keysOf(store.reading.sceneText(source) ?? "");
      this.engine ??= app.engine.twin();
      const key = `${keys} ${scene.text}`;
      const asked = this.drawn.get(key) ?? this.draw(this.engine, scene, keys);
      this.drawn.set(key, asked);
      const { svg, values, colours, notices } = await asked;
      for (const [f, colour] of colours.entries()) still.text.style.setProperty(`--factor-${f}`, colour);
      still.svg = hasFigure ? svg : "";
      still.values = values;
      writeValues([still.text], values);
      await fillPanels(app, still.text, scene, { engine: this.engine, change: () => {} });
      return [...aboutScene([...scene.notices, ...notices]), ...this.unfilled(slide, still)];
    } catch (error) {
      return aboutScene([(error as Error).message]);
    }
  }

  private async draw(engine: Engine, scene: Scene, keys: string[]): Promise<Drawn> {
    const { summary, values } = (await engine.ask<Built>({ op: "build", scene: scene.text })).reply;
    const t = moment(scene, keys, summary.time);
    // A still is read from close by, so it keeps the small words that a slide would enlarge or leave out.
    const { text } = this.app.scenes.parse(scene.text, { t, theme: "light", mode: "embed" });
    const { bytes } = await engine.ask({ op: "export", format: "svg", scene: text, size });
    const colours = (await engine.ask<string[]>({ op: "colours", scene: text })).reply;
    return { svg: new TextDecoder().decode(bytes), values, colours, notices: summary.notices ?? [] };
  }

  /** The values and panels of a slide that the engine does not have. */
  private unfilled(slide: Slide, { text, values }: Still): Problem[] {
    const lineOf = (words: string): number =>
      this.deck.text.split("\n").findIndex((line, i) => i + 1 >= slide.line && line.includes(words)) + 1 || slide.line;
    const names = [...text.querySelectorAll<HTMLElement>("[data-value]")].map((span) => span.dataset.value ?? "");
    return [
      ...names
        .filter((name) => !Object.hasOwn(values, name))
        .map((name) => ({
          line: lineOf(`{{${name}}}`),
          text: `{{${name}}} is not a name that the engine knows; choose from ${Object.keys(values).join(", ")}.`,
        })),
      ...[...text.querySelectorAll(".live > p.problem")].map((p) => ({ line: lineOf("```live"), text: p.textContent })),
    ];
  }
}

/** What a slide is called in a list. */
export function slideTitle(slide: Slide): string {
  const view = slideView(slide);
  return plainText(view.querySelector("h2, h3, h4") ?? view).slice(0, longestTitle) || "A picture";
}

/** A slide's notes, with its own numbers in them. */
export function notesView(slide: Slide, values: Record<string, string>): HTMLElement {
  const notes = slideView({ ...slide, html: slide.notes ?? "" });
  notes.classList.add("notes");
  writeValues([notes], values);
  return notes;
}
