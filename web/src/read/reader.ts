// Moves through lessons, and puts each slide's scene on the stage. It never touches the document; article.ts does.
import { computed } from "@preact/signals-core";
import { isCancelled } from "../core/abort";
import { reducedMotion } from "../core/dom";
import { watch } from "../core/reactive";
import type { Change, Scenes } from "../core/scenes";
import type { Store } from "../core/store";
import { type Failure, type Lesson, resetExample, type Scene, type Slide } from "../core/wire";
import { neighbour } from "./paths";
import type { Reading } from "./reading";

/** A link with only these keys names a place in a lesson, and leaves the scene to the slide there. */
const placeKeys = ["lesson", "slide", "mode", "theme", "play"];

/** What is wrong with a slide's scene. If it is fatal, the scene cannot be shown at all. */
export interface SceneProblem {
  message: string;
  fatal: boolean;
}

export class Reader {
  private readonly reading: Reading;

  /** The key of the graph for the slides that name none: the reader's own, if it suits the lesson. */
  readonly graphKey = computed(() => {
    const { lesson, home, isDeck } = this.reading;
    const needs = lesson.value?.needs;
    const suits = !isDeck.value && (!needs || needs === home.value.built.family);
    return suits ? home.value.key : this.lessonExample().graphKey;
  });

  /** The problems in the scenes of the open lesson. */
  readonly problems = computed(() => {
    const { slides, refusals } = this.reading;
    const problems = new Map<Slide, SceneProblem>();
    for (const slide of slides.value) {
      const parsed = this.scenes.tryParse("", slide.scene);
      const error = refusals.value.get(slide) ?? ("error" in parsed ? parsed.error : "");
      const message = error || (parsed as Scene).notices.join(" ");
      if (message) problems.set(slide, { message, fatal: !!error });
    }
    return problems;
  });

  constructor(
    private readonly store: Store,
    private readonly scenes: Scenes,
  ) {
    this.reading = store.reading;
    const { lesson, refusals } = this.reading;
    watch([lesson], () => {
      if (refusals.value.size > 0) refusals.value = new Map();
    });
  }

  /** The lesson before or after the open one. */
  neighbour(direction: 1 | -1): Lesson | undefined {
    return neighbour(this.reading.course, this.reading.lesson.value, direction);
  }

  /** The scene that a slide shows, whichever way it is reached. */
  sceneOf(index: number): Scene | Failure {
    return this.scenes.tryParse(this.graphKey.value, this.changeFor(index));
  }

  /** Whether a slide has a figure when it is presented. In a deck it must ask for one, or follow a slide that did. */
  hasFigure(index: number): boolean {
    const slides = this.reading.slides.value;
    const source = this.reading.source(index);
    if (source && this.problems.value.get(source)?.fatal) return false;
    if (/data-(scene|vertex|word)=/.test(slides[index]?.html ?? "")) return true;
    const sinceSource = slides.slice(source ? slides.indexOf(source) : 0, index + 1);
    if (sinceSource.some((slide) => slide.bare)) return false;
    return !!source || (!this.reading.isDeck.value && slides.some((slide) => slide.scene));
  }

  /** Opens a lesson on its own example. */
  async open(id: string, mode: Scene["mode"]): Promise<void> {
    if (id === "deck") return this.openDeck(0, mode);
    const play = mode !== "present" && !reducedMotion();
    // Only a change of lesson brings its example, so the base must have none.
    const base = this.scenes.parse(this.scenes.now().text, { lesson: null, deck: null, speed: null, play }).text;
    const opened = await this.scenes.open({ lesson: id, mode }, { base, cause: "lesson" });
    if (opened && this.reading.slide.value?.scene) await this.restart();
  }

  /** Opens the reader's own deck at a slide. */
  async openDeck(slide: number, mode: Scene["mode"] = "present"): Promise<void> {
    const scene = this.store.scene.value;
    const isOpen = scene.lesson === "deck" && scene.mode === mode;
    // A deck has no example, so the stage keeps its graph until the slide's scene is ready.
    await this.scenes.change([scene.graphKey, { lesson: "deck", deck: null, mode, slide }], { undoable: !isOpen });
    await this.restart();
  }

  /** Completes a link that named these keys, if it left the scene to its slide. */
  async followLink(keys: string[]): Promise<void> {
    const { store, reading } = this;
    const { slide: asked, exercise, mode } = store.scene.value;
    const onlyPlace = keys.every((key) => placeKeys.includes(key)) && reading.index.value > 0;
    const lacksExercise = reading.slide.value?.exercises && !exercise && mode !== "explore";
    if (keys.includes("lesson") && (onlyPlace || lacksExercise)) await this.restart();
    const last = reading.slides.value.length - 1;
    if (store.scene.value.lesson && last >= 0 && asked > last) {
      store.notify(`There is no slide ${asked}, so this is the last, ${last}.`);
    }
  }

  /** Makes a slide the current one, and shows its scene. If that is on the stage already, it plays on. */
  async go(index: number): Promise<void> {
    const { reading } = this;
    const sharesScene = reading.source(index) === reading.source(reading.index.value);
    if (sharesScene && this.store.pending.value !== "slide") await this.moveOnly(index);
    else await this.restart(index);
  }

  /** Makes a slide the current one, and shows its scene from the start. */
  async restart(index = this.reading.index.value): Promise<void> {
    const { store, reading } = this;
    const source = reading.source(index);
    try {
      await this.stage(this.changeFor(index), index, { play: !store.presenting.value, undoable: false });
    } catch (error) {
      if (isCancelled(error)) return;
      // The error is shown in the slide that has the bad scene, and the stage keeps what it had.
      await this.moveOnly(index);
      if (source) reading.refusals.value = new Map(reading.refusals.value).set(source, (error as Error).message);
      else store.fail(error);
    }
  }

  /** Shows a scene that the current slide links to. */
  async showLinked(scene: string): Promise<void> {
    const options = { play: true, undoable: true };
    await this.stage(scene, this.reading.index.value, options).catch((error) => this.store.fail(error));
  }

  /** Makes a graph the reader's own, from a control in a slide. */
  async chooseGraph(index: number, graph: string): Promise<void> {
    const { reading } = this;
    const own = reading.sceneText(reading.source(index)) ?? this.lessonExample().text;
    const base = this.scenes.parse(this.blank(reading.home.value.key, true), own);
    const from = base.from ? "0" : undefined; // the slide's origin may not be a vertex of the new graph
    await this.scenes.open({ graph, from, ...this.place(index) }, { base: base.text, undoable: false });
  }

  /** Changes the scene from a control in a slide, which becomes the current one. */
  async changeFrom(index: number, change: Change): Promise<void> {
    if (index !== this.reading.index.value) await this.go(index);
    await this.scenes.change(change, { undoable: !this.store.scene.value.exercise });
  }

  private lessonExample(): Scene {
    return this.scenes.parse("", { lesson: this.reading.id.value });
  }

  /** What a slide sets. Before the lesson's first scene, that is its example on the reader's graph. */
  private changeFor(index: number): Change {
    const { reading } = this;
    return reading.sceneText(reading.source(index)) ?? [this.lessonExample().text, this.graphKey.value];
  }

  private place(index: number): Pick<Scene, "lesson" | "mode" | "slide"> {
    return { lesson: this.reading.id.value, mode: this.store.mode.value, slide: index };
  }

  private moveOnly(index: number): Promise<boolean> {
    return this.scenes.change([this.store.scene.value.graphKey, this.place(index)], { undoable: false });
  }

  /** A graph with nothing else set, for a slide's scene to change. */
  private blank(graphKey: string, play: boolean): string {
    const rest = { ...resetExample, theme: this.reading.theme.value, speed: null, play: play && !reducedMotion() };
    return this.scenes.parse(this.scenes.now().text, [graphKey, rest]).text;
  }

  private async stage(change: Change, index: number, options: { play: boolean; undoable: boolean }): Promise<void> {
    const scene = this.scenes.parse(this.blank(this.graphKey.value, options.play), change);
    const inLesson = { ...this.place(index), deck: null, loop: scene.loop && !scene.figure };
    // The graph is named again, or else naming the lesson could bring back its example.
    await this.scenes.openOrThrow([scene.graphKey, inLesson], {
      base: scene.text,
      undoable: options.undoable,
      cause: "slide",
    });
  }
}
