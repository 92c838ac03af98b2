// The open lesson on the page: its text, its current slide, and its live numbers and panels.
import { computed, effect, signal } from "@preact/signals-core";
import { isCancelled, Latest } from "../core/abort";
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import { watch } from "../core/reactive";
import type { TimelessScene } from "../core/store";
import { resetExample } from "../core/wire";
import { fitFormulas, lessonSections, showLesson } from "./lesson";
import { askValues, fillPanels, panelKey, writeValues } from "./panel";

const element = $("#lesson");

export class Article {
  /** The element of each slide of the open lesson. */
  readonly sections = computed(() => {
    const lesson = this.app.store.reading.lesson.value;
    return lesson ? lessonSections(lesson) : [];
  });
  /** Whether every panel is filled in, so that the text has its final height. */
  readonly filled = signal(false);
  private readonly filling = new Latest();
  /** For each slide that was filled in ahead, the graph that this was done for. */
  private readonly filledAhead = new WeakMap<HTMLElement, string>();

  constructor(private readonly app: App) {
    const { store } = app;
    const { lesson, index, controls } = store.reading;
    watch([lesson], () => lesson.value && showLesson(lesson.value, this.sections.value));
    watch([store.mode], fitFormulas);
    effect(() => {
      if (!store.showsText.value) return;
      for (const [i, section] of this.sections.value.entries()) section.classList.toggle("current", i === index.value);
    });
    effect(() => {
      document.body.dataset.controls = controls.value.join(" ");
    });
    effect(() => this.showProblems());
    const panels = computed(() => panelKey(store.scene.value));
    watch([panels, store.mode, store.pending, lesson, index], () => this.fill());
    element.addEventListener("click", (event) => this.followSceneLink(event));
    addEventListener("click", (event) => this.followLessonLink(event));
  }

  /** The place of the slide that holds an element. */
  indexOf(inner: Element): number {
    return this.sections.value.findIndex((section) => section.contains(inner));
  }

  private showProblems(): void {
    const problems = this.app.reader.problems.value;
    for (const [i, slide] of this.app.store.reading.slides.value.entries()) {
      const section = this.sections.value[i];
      const problem = problems.get(slide);
      section?.querySelector(".spoiled")?.remove();
      if (!problem) continue;
      section?.append(el("p", { class: "spoiled", role: "alert" }, `Line ${slide.sceneLine}: ${problem.message}`));
    }
  }

  /** A load cancels the panels' questions, so this runs again after each one, and asks for what is still missing. */
  private async fill(): Promise<void> {
    const { store } = this.app;
    const { reading } = store;
    const signal = this.filling.start();
    this.filled.value = false;
    if (store.pending.value || !store.showsText.value || !reading.lesson.value) return;
    const source = reading.source(reading.index.value);
    const onStage = this.sections.value.filter((_, i) => reading.source(i) === source);
    for (const section of onStage) this.filledAhead.delete(section);
    writeValues(onStage, store.built.value.values);
    try {
      const panels = onStage.map((section) => this.fillPanelsOf(section, store.scene.value));
      await Promise.all([...panels, store.mode.value === "read" && this.fillAhead(onStage, signal)]);
      if (!signal.aborted) this.filled.value = true;
    } catch (error) {
      if (!isCancelled(error)) throw error;
    }
  }

  /** Fills in each other slide from its own scene, so that its numbers are right before it is reached. */
  private async fillAhead(onStage: HTMLElement[], signal: AbortSignal): Promise<void> {
    const { reader, engine, scenes } = this.app;
    const graphKey = reader.graphKey.value;
    for (const [i, section] of this.sections.value.entries()) {
      const isDone = onStage.includes(section) || this.filledAhead.get(section) === graphKey;
      if (isDone || !section.querySelector("[data-live], [data-value]")) continue;
      const scene = reader.sceneOf(i);
      if ("error" in scene) continue;
      const [, values] = await Promise.all([
        this.fillPanelsOf(section, scene),
        section.querySelector("[data-value]") && askValues(engine, scene, scenes.untilNextLoad),
      ]);
      signal.throwIfAborted();
      if (values) writeValues([section], values);
      this.filledAhead.set(section, graphKey);
    }
  }

  private fillPanelsOf(section: HTMLElement, scene: TimelessScene): Promise<void> {
    const { app } = this;
    return fillPanels(app, section, scene, {
      signal: app.scenes.untilNextLoad,
      change: (patch) => app.reader.changeFrom(this.indexOf(section), patch),
    });
  }

  private followSceneLink(event: MouseEvent): void {
    const { scenes, reader } = this.app;
    const link = (event.target as Element).closest<HTMLElement>("[data-scene], [data-explore]");
    if (!link) return;
    event.preventDefault();
    const { explore, scene = "" } = link.dataset;
    if (explore) scenes.change([{ ...resetExample, speed: null, play: true }, explore, { mode: "explore" }]);
    else reader.showLinked(scene);
  }

  private followLessonLink(event: MouseEvent): void {
    const { store, reader } = this.app;
    const id = (event.target as Element).closest<HTMLElement>("a[data-lesson]")?.dataset.lesson;
    if (!id || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    reader.open(id, store.presenting.value ? "present" : "read");
  }
}
