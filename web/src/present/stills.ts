// Each slide at rest, with its numbers, its panels and its figure as SVG: for the overview, the speaker and the handout.
import type { App } from "../core/app";
import { el, plainText } from "../core/dom";
import type { Engine } from "../core/engine";
import { orThrow } from "../core/protocol";
import type { Built, Lesson, Problem, Scene, Slide } from "../core/wire";
import { slideView } from "../read/lesson";
import { enliven, writeValues } from "../read/panel";
import type { Reader } from "../read/reader";
import type { OwnDeck } from "./deck";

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

/** The time of a still. A figure says most in its last pose, and a schedule that plays by itself in mid-run. */
function moment(scene: Scene, given: string[], steps: number): number {
  if (given.includes("t") || scene.exercise) return scene.t;
  if (scene.figure) return 1000;
  return given.includes("play") && scene.play ? Math.floor(0.6 * steps) + 0.5 : 0;
}

/** It sends the event "change" when another still is ready. */
export class Stills extends EventTarget {
  /** An engine of its own, so that the talk never waits for it, and never cancels it. */
  private engine?: Engine;
  private drawn = new Map<string, Promise<Drawn>>();
  private ready = new WeakMap<Slide, Still>();
  private prepared?: { lesson: Lesson; scenes: string; done: Promise<void> };

  constructor(
    private readonly app: App,
    private readonly reader: Reader,
    private readonly deck: OwnDeck,
  ) {
    super();
    app.on("scene", () => this.wanted && this.prepare());
  }

  /** Printing cannot wait, so the stills of a talk are made as soon as it is open. */
  get wanted(): boolean {
    const { mode, lesson } = this.app.scene;
    return !!this.reader.lesson && (lesson === "deck" ? this.reader.lesson === this.reader.deck : mode === "present");
  }

  get(slide: Slide): Still | undefined {
    return this.ready.get(slide);
  }

  /** Makes the stills of the open lesson, and resolves when all are ready. */
  prepare(): Promise<void> {
    const { lesson, deck, home } = this.reader;
    if (!lesson) return Promise.resolve();
    const scenes = lesson === deck ? "" : home.key;
    if (this.prepared?.lesson !== lesson || this.prepared.scenes !== scenes) {
      if (this.drawn.size > 2 * lesson.slides.length) this.drawn.clear();
      const done: Promise<void> = Promise.resolve().then(async () => {
        for (const [i, slide] of lesson.slides.entries()) {
          if (this.prepared?.done !== done || this.reader.lesson !== lesson) break;
          this.ready.set(slide, await this.make(slide, i));
          this.dispatchEvent(new Event("change"));
        }
        if (this.prepared?.done === done && this.reader.lesson !== lesson) this.prepared = undefined;
      });
      this.prepared = { lesson, scenes, done };
    }
    return this.prepared.done;
  }

  /** A small picture of a slide. Once it is in a document, `fitCard` sizes its text. */
  card(slide: Slide): HTMLElement {
    const still = this.get(slide);
    const figure = el("div", { class: "still" });
    figure.innerHTML = still?.svg ?? "";
    const text = el("div", { class: "text" }, still?.text.cloneNode(true) ?? slideView(slide));
    return el("div", { class: "card light", inert: true, "aria-hidden": "true" }, text, still?.svg ? figure : "");
  }

  private async draw(engine: Engine, scene: Scene, given: string[]): Promise<Drawn> {
    const { summary, values } = (await engine.ask<Built>({ op: "build", scene: scene.text })).reply;
    const t = moment(scene, given, summary.time);
    const { text } = this.app.parse(scene.text, `t=${t}&theme=light&mode=present`);
    const { bytes } = await engine.ask({ op: "export", format: "svg", scene: text, size });
    const colours = (await engine.ask<string[]>({ op: "colours", scene: text })).reply;
    return { svg: new TextDecoder().decode(bytes), values, colours, notices: summary.notices ?? [] };
  }

  private async make(slide: Slide, index: number): Promise<Still> {
    const { app, reader } = this;
    const [still, lesson]: [Still, Lesson?] = [{ text: slideView(slide), svg: "", values: {} }, reader.lesson];
    const [figured, source] = [reader.figured(index), reader.source(index)];
    const problems: Problem[] = [];
    if (!source && !figured && !/data-(value|live)/.test(slide.html + slide.notes)) return still;
    try {
      const scene = orThrow(reader.sceneOf(index));
      const given = app.stage.go.given(source?.scene ?? "");
      this.engine ??= app.engine.twin();
      const key = `${given} ${scene.text}`;
      const asked = this.drawn.get(key) ?? this.draw(this.engine, scene, given);
      this.drawn.set(key, asked);
      const { svg, values, colours, notices } = await asked;
      for (const [f, colour] of colours.entries()) still.text.style.setProperty(`--factor-${f}`, colour);
      Object.assign(still, { svg: figured ? svg : "", values });
      await enliven(app, [still.text], () => {}, scene, this.engine);
      if (slide === source)
        problems.push(...[...scene.notices, ...notices].map((text) => ({ line: slide.sceneLine, text })));
      problems.push(...this.unfilled(slide, still));
      const section = reader.sections[index];
      if (section && lesson === reader.lesson && reader.source(reader.index) !== source) writeValues([section], values);
    } catch (error) {
      if (slide === source) problems.push({ line: slide.sceneLine, text: (error as Error).message });
    }
    if (problems.length > 0 && lesson === reader.deck) this.deck.complain(problems);
    return still;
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
  return plainText(view.querySelector("h2, h3, h4") ?? view).slice(0, 60) || "A picture";
}

/** A slide's notes, with its own numbers in them. */
export function notesView(slide: Slide, values: Record<string, string>): HTMLElement {
  const notes = slideView({ ...slide, html: slide.notes ?? "" });
  notes.classList.add("notes");
  writeValues([notes], values);
  return notes;
}
