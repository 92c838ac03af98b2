// The part of the store that is about lessons. Nearly all of it is derived from the scene.
import { computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { accumulated } from "../core/reactive";
import type { Store, TimelessScene } from "../core/store";
import type { Built, Lesson, Slide } from "../core/wire";
import { lessonOf, linkedSlide, sourceSlide } from "./slides";

/** What outlasts one scene. */
interface Memory {
  /** The scene before, to tell what has changed. */
  scene?: TimelessScene;
  lesson?: Lesson;
  home?: Home;
  theme: TimelessScene["theme"];
}

/** The graph that the reader chose. */
export interface Home {
  key: string;
  graph: string;
  built: Built;
}

export class Reading {
  /** The reader's own deck, once one has been opened. */
  readonly deck = signal<Lesson | undefined>();
  /** Why the engine refused the scenes of some slides of the open lesson. */
  readonly refusals = signal<ReadonlyMap<Slide, string>>(new Map());
  /** The scene with the reader's latest answer, for each slide whose exercise was tried. */
  readonly attempts = new WeakMap<Slide, string>();
  private readonly memory: ReadonlySignal<Memory>;

  /** The open lesson. It stays open through scenes that name none, so that Read can return to it. */
  readonly lesson = computed(() => this.memory.value.lesson);
  readonly slides = computed(() => this.lesson.value?.slides ?? []);
  readonly id = computed(() => this.lesson.value?.ids[0] ?? "");
  readonly isDeck = computed(() => !!this.deck.value && this.lesson.value === this.deck.value);
  /** The place of the current slide. */
  readonly index = computed(() => {
    const { lesson, slide } = this.store.scene.value;
    return linkedSlide(this.lesson.value, lesson, slide);
  });
  readonly slide = computed(() => this.slides.value[this.index.value]);
  /** The controls that the current slide asks for. */
  readonly controls = computed(() => (this.store.showsText.value && this.slide.value?.controls) || []);
  /** The graph and the theme that the reader chose. A slide uses them unless it names its own. */
  readonly home = computed(() => this.memory.value.home as Home);
  readonly theme = computed(() => this.memory.value.theme);

  constructor(
    private readonly store: Store,
    readonly course: Lesson[],
  ) {
    this.memory = accumulated<Memory>({ theme: "" }, (before) => this.remember(before));
  }

  /** Whether a lesson's slides have still to be fetched. */
  needsFetching(id: string): boolean {
    return this.find(id)?.slides.length === 0;
  }

  /** The slide whose scene a slide shows. */
  source(index: number): Slide | undefined {
    return sourceSlide(this.slides.value, index);
  }

  /** The text of a slide's own scene, with any attempt at its exercise. */
  sceneText(slide: Slide | undefined): string | undefined {
    return slide && (this.attempts.get(slide) ?? slide.scene);
  }

  private find(id: string): Lesson | undefined {
    return id === "deck" ? this.deck.value : this.course.find(({ ids }) => ids.includes(id));
  }

  private remember(before: Memory): Memory {
    const { store } = this;
    if (!store.started.value) return before;
    const scene = store.scene.value;
    const lesson = this.find(lessonOf(scene)) ?? before.lesson;
    const chose = (key: "graphKey" | "theme"): boolean =>
      store.cause.value !== "slide" && scene[key] !== before.scene?.[key];
    const isNewHome = chose("graphKey") || lesson !== before.lesson;
    return {
      scene,
      lesson,
      home: isNewHome ? { key: scene.graphKey, graph: scene.graph, built: store.built.value } : before.home,
      theme: chose("theme") ? scene.theme : before.theme,
    };
  }
}
