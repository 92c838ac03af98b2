// The talk under way: its slide, its step, and how the slide is laid out.
import { computed, effect, signal } from "@preact/signals-core";
import type { App } from "../core/app";
import { $ } from "../core/dom";
import { fitSlide } from "../core/fit";
import { watchLater } from "../core/reactive";
import type { Slide } from "../core/wire";
import type { Article } from "../read/article";
import { Steps } from "./steps";
import { tabStorage } from "./storage";

/** A clicker goes through every step of a short animation, and the first few of a long one. */
const shortRun = 8;
const firstFew = 3;
/** Text that takes more than this part of the screen's height goes beside the figure, and not above it. */
const tallestStrip = 0.3;
/** With more pixels of text than this out of sight, the slide shows that there is more. */
const minHidden = 8;

/** Where a talk is. */
interface Place {
  scene: string;
  /** The steps of the slide's text that have been taken. */
  taken: number;
  scrolled: number;
  /** Whether the lecturer has stepped out of it. */
  away: boolean;
}

const reloaded = (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming)?.type === "reload";
const stored = reloaded ? tabStorage.get("place") : "";
const beforeReload: Place | undefined = stored ? JSON.parse(stored) : undefined;

/** The scene of a talk that was reloaded. It is used in place of the address, which may have been a moment behind. */
export const interruptedScene = beforeReload?.away ? undefined : beforeReload?.scene;

const main = $("main");
const text = $("#lesson");

export class Talk {
  /**
   * The last place that was presented, until the reader turns to something else. It is set anew whenever the audience
   * may see something new.
   */
  readonly place = signal(beforeReload);
  /** Whether the slide has a figure. */
  readonly hasFigure = computed(() => this.app.reader.hasFigure(this.app.store.reading.index.value));
  private steps?: Steps;
  /** The place to take up when its slide appears. */
  private awaited? = interruptedScene ? beforeReload : undefined;
  /** Presses are obeyed one after another, since each may have to wait for a scene. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly app: App,
    private readonly article: Article,
  ) {
    const { scene, clock } = app.store;
    watchLater([scene, clock.pausedAt, article.sections, this.hasFigure], () => this.update());
    watchLater([article.filled], () => article.filled.value && this.layOut());
    new ResizeObserver(() => this.layOut()).observe(main);
    for (const type of ["change", "load", "toggle"]) text.addEventListener(type, () => this.layOut(), true);
    document.fonts.addEventListener("loadingdone", () => this.layOut());
    text.addEventListener("scroll", () => this.notePlace(), true);
    const placeText = computed(() => JSON.stringify(this.place.value) ?? "");
    effect(() => void tabStorage.set("place", placeText.value));
  }

  /** The presses that the slide's pauses and its animation still take. */
  get pressesLeft(): number {
    if (!this.steps) return 0;
    const { stop } = this.span();
    return this.steps.left + Math.max(0, Math.ceil(stop - this.app.store.clock.t.value));
  }

  /** Does what a press of the clicker does. */
  turn(direction: 1 | -1): void {
    this.enqueue(async () => {
      const { store, player, reader } = this.app;
      const { slides, index } = store.reading;
      const t = store.clock.t.value;
      const { start, stop } = this.span();
      if (direction < 0 && t > start) return player.step(-1);
      const movedText = !store.writing.value && this.steps?.move(direction);
      if (movedText) return this.notePlace();
      if (direction > 0 && t < stop) return player.step(1);
      if (slides.value[index.value + direction]) return this.show(index.value + direction, direction < 0);
      const next = reader.neighbour(direction)?.ids[0];
      if (!next) return;
      await reader.open(next, store.mode.value);
      if (direction < 0) await this.show(slides.value.length - 1, true);
    });
  }

  jump(index: number): Promise<unknown> {
    return this.enqueue(() => this.show(index, false));
  }

  /** Returns to the place at which the talk was left. */
  resume(): Promise<unknown> {
    const { store, scenes } = this.app;
    return this.enqueue(async () => {
      this.awaited = this.place.value;
      if (this.awaited) await scenes.open({ theme: store.scene.value.theme }, { base: this.awaited.scene });
    });
  }

  private enqueue(action: () => Promise<unknown>): Promise<unknown> {
    this.queue = this.queue.then(action).catch((error) => this.app.store.fail(error));
    return this.queue;
  }

  /** Shows a slide from its own scene, whatever was on the stage: as it begins, or as the clicker leaves it. */
  private async show(index: number, finished: boolean): Promise<void> {
    const { store, player, reader } = this.app;
    const { reading, clock } = store;
    const source = reading.source(index);
    const playsOn = clock.playing.value && source === reading.source(reading.index.value);
    const t = clock.t.value;
    await reader.restart(index);
    if (!this.hasFigure.value) {
      player.play(false);
    } else if (clock.playing.value) {
      if (playsOn) player.continueFrom(t);
    } else if (finished || !reading.slides.value[index]?.scene) {
      player.seek(this.span(source).stop);
    }
    this.steps?.take(finished || store.writing.value ? Number.POSITIVE_INFINITY : 0);
    this.layOut();
    this.steps?.scrollTo(finished ? text.scrollHeight : 0);
    this.notePlace();
  }

  /** The times between which the clicker steps through a slide's scene. */
  private span(slide: Slide | undefined = this.app.store.reading.slide.value): { start: number; stop: number } {
    const { store, scenes } = this.app;
    const { reading, clock } = store;
    const scene = reading.sceneText(slide) ?? "";
    const showsExample = reading.index.value === 0 && !reading.isDeck.value;
    const isStill = scenes.keysOf(scene).includes("t");
    const stepped = this.hasFigure.value && (scene || showsExample) && !isStill && !clock.playing.value;
    if (!stepped) return { start: clock.t.value, stop: clock.t.value };
    return { start: 0, stop: clock.end.value <= shortRun ? clock.end.value : firstFew };
  }

  private update(): void {
    const { scene, reading, presenting, writing } = this.app.store;
    const slide = this.article.sections.value[reading.index.value];
    const awaitsDeck = scene.value.lesson === "deck" && !reading.isDeck.value;
    if (!presenting.value || !slide || awaitsDeck) {
      this.steps = undefined;
      if (!presenting.value) this.stepOut();
      return;
    }
    if (slide !== this.steps?.slide) {
      this.steps = new Steps(text, slide);
      this.steps.take(writing.value ? Number.POSITIVE_INFINITY : (this.awaited?.taken ?? 0));
      this.arrange();
      this.steps.scrollTo(this.awaited?.scrolled ?? 0);
      this.awaited = undefined;
    }
    this.layOut();
  }

  /** Keeps the place for the lecturer to return to, unless they have gone on to read something else. */
  private stepOut(): void {
    const place = this.place.value;
    if (!place) return;
    const { mode, lesson, slide } = this.app.store.scene.value;
    const left = this.app.scenes.parse(place.scene, {});
    if (mode === "read" && (left.lesson !== lesson || left.slide !== slide)) this.place.value = undefined;
    else if (!place.away) this.place.value = { ...place, away: true };
  }

  private layOut(): void {
    if (!this.app.store.presenting.value) return;
    const { scrollTop } = text;
    this.arrange();
    text.scrollTop = scrollTop;
    this.notePlace();
  }

  /** Gives the text the whole screen, a column beside the figure, or a strip above a wide one. */
  private arrange(): void {
    const slide = this.steps?.slide;
    if (!slide) return;
    const { shownView, scene } = this.app.store;
    const isWide = ["tiles", "job", "table"].includes(shownView.value) || scene.value.race;
    text.style.removeProperty("--fit");
    main.toggleAttribute("data-edited", scene.value.edited);
    if (this.hasFigure.value) {
      main.dataset.layout = isWide || slide.childElementCount < 2 ? "above" : "beside";
      if (slide.offsetHeight > tallestStrip * main.clientHeight) main.dataset.layout = "beside";
    } else {
      main.dataset.layout = "text";
    }
    fitSlide(slide);
  }

  private notePlace(): void {
    const { store, scenes } = this.app;
    if (!store.presenting.value || !this.steps) return;
    text.toggleAttribute("data-more", text.scrollHeight - text.clientHeight - text.scrollTop > minHidden);
    const scene = scenes.parse(scenes.now().text, { deck: null }).text;
    this.place.value = { scene, taken: this.steps.taken, scrolled: text.scrollTop, away: false };
  }
}
