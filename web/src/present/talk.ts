// The talk under way: its slide, its step, and how the slide is laid out.
import type { App } from "../core/app";
import { $ } from "../core/dom";
import { fitSlide } from "../core/fit";
import type { Reader } from "../read/reader";
import { Steps } from "./steps";
import { tabStorage } from "./storage";

/** A clicker goes through every step of a short animation, and the first few of a long one. */
const shortRun = 8;
const firstFew = 3;

/** Where a talk is. */
interface Place {
  scene: string;
  taken: number;
  scrolled: number;
  /** Whether the lecturer has stepped out of it. */
  away: boolean;
}

const reloaded = (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming)?.type === "reload";
const beforeReload: Place | undefined =
  reloaded && tabStorage.get("place") ? JSON.parse(tabStorage.get("place")) : undefined;

/** The scene of a talk that was reloaded. The address may have been a moment behind it. */
export const interrupted = beforeReload?.away ? undefined : beforeReload?.scene;

const [main, article] = [$("main"), $("#lesson")];

/** It sends the event "change" when the audience sees something else. */
export class Talk extends EventTarget {
  /** The last place that was presented, until the reader turns to something else. */
  place = beforeReload;
  /** While the deck is being written, each slide shows all its text. */
  whole = false;
  private steps?: Steps;
  private stored?: string;
  /** The place to take up when its slide appears. */
  private awaited? = interrupted ? beforeReload : undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly app: App,
    private readonly reader: Reader,
  ) {
    super();
    app.on("scene", () => this.update());
    new ResizeObserver(() => this.layOut()).observe(main);
    for (const type of ["change", "load", "toggle"]) article.addEventListener(type, () => this.layOut(), true);
    document.fonts.addEventListener("loadingdone", () => this.layOut());
    article.addEventListener("scroll", () => this.note(), true);
  }

  get on(): boolean {
    return this.app.started && this.app.scene.mode === "present";
  }

  /** Whether the slide has a figure. */
  get figured(): boolean {
    return this.reader.figured(this.reader.index);
  }

  /** The presses that the slide's pauses and its animation still take. */
  get left(): number {
    return this.steps ? this.steps.left + Math.max(0, Math.ceil(this.span()[1] - this.app.clock.t)) : 0;
  }

  /** Does what a press of the clicker does. */
  turn(direction: 1 | -1): void {
    this.later(async () => {
      const { app, reader } = this;
      const [start, stop] = this.span();
      if (direction < 0 && app.clock.t > start) return app.step(-1);
      if (!this.whole && this.steps?.move(direction)) return this.note();
      if (direction > 0 && app.clock.t < stop) return app.step(1);
      const next = reader.neighbour(direction)?.ids[0];
      if (reader.lesson?.slides[reader.index + direction]) return this.show(reader.index + direction, direction < 0);
      if (!next) return;
      await reader.open(next);
      if (direction < 0) await this.show((reader.lesson?.slides.length ?? 1) - 1, true);
    });
  }

  jump(index: number): Promise<unknown> {
    return this.later(() => this.show(index, false));
  }

  /** Returns to the place at which the talk was left. */
  resume(): Promise<unknown> {
    return this.later(async () => {
      this.awaited = this.place;
      if (this.place) await this.app.open(`theme=${this.app.scene.theme}`, this.place.scene);
    });
  }

  private later(action: () => Promise<unknown>): Promise<unknown> {
    this.queue = this.queue.then(action).catch((error) => this.app.fail(error));
    return this.queue;
  }

  /** Shows a slide from its own scene, whatever was on the stage: as it begins, or as the clicker leaves it. */
  private async show(index: number, finished: boolean): Promise<void> {
    const { app, reader } = this;
    const slide = reader.lesson?.slides[index];
    const [{ t, playing }, before] = [app.clock, reader.source(reader.index)];
    await reader.go(index, true);
    if (!this.figured) app.play(false);
    else if (app.clock.playing) app.clock.seek(playing && before === reader.source(index) ? t : app.clock.t);
    else if (finished || !slide?.scene) app.seek(this.span(reader.source(index)?.scene)[1]);
    this.steps?.take(finished || this.whole ? Number.POSITIVE_INFINITY : 0);
    this.layOut();
    this.steps?.scrollTo(finished ? article.scrollHeight : 0);
    this.note();
  }

  /** The times between which the clicker steps through a scene. */
  private span(scene = this.reader.lesson?.slides[this.reader.index]?.scene): [start: number, stop: number] {
    const { app, reader } = this;
    const { t, playing, end } = app.clock;
    const example = reader.index === 0 && reader.lesson !== reader.deck;
    const still = app.stage.go.given(scene ?? "").includes("t");
    if (!this.figured || (!scene && !example) || still || playing) return [t, t];
    return [0, end <= shortRun ? end : firstFew];
  }

  private update(): void {
    const { app, reader } = this;
    const slide = reader.sections[reader.index];
    if (!this.on || !slide || (app.scene.lesson === "deck" && reader.lesson !== reader.deck)) {
      this.steps = undefined;
      const left = this.place && app.parse(this.place.scene, "");
      const elsewhere =
        app.scene.mode === "read" && (left?.lesson !== app.scene.lesson || left.slide !== app.scene.slide);
      if (this.place && !this.on) this.place = elsewhere ? undefined : { ...this.place, away: true };
      this.announce();
      return;
    }
    if (slide !== this.steps?.slide) {
      this.steps = new Steps(article, slide);
      this.steps.take(this.whole ? Number.POSITIVE_INFINITY : (this.awaited?.taken ?? 0));
      this.arrange();
      this.steps.scrollTo(this.awaited?.scrolled ?? 0);
      this.awaited = undefined;
    }
    this.layOut();
  }

  private layOut(): void {
    if (!this.on) return;
    const { scrollTop } = article;
    this.arrange();
    article.scrollTop = scrollTop;
    this.note();
  }

  /** Gives the text the whole screen, a column beside the figure, or a strip above a wide one. */
  private arrange(): void {
    const slide = this.steps?.slide;
    if (!slide) return;
    const { shows, scene } = this.app;
    const wide = shows !== "graph" || scene.race;
    article.style.removeProperty("--fit");
    main.toggleAttribute("data-edited", scene.edited);
    main.dataset.layout = !this.figured ? "text" : wide || slide.childElementCount < 2 ? "above" : "beside";
    if (this.figured && slide.offsetHeight > 0.3 * main.clientHeight) main.dataset.layout = "beside";
    fitSlide(slide);
  }

  private note(): void {
    if (!this.on || !this.steps) return;
    article.toggleAttribute("data-more", article.scrollHeight - article.clientHeight - article.scrollTop > 8);
    const scene = this.app.parse(this.app.now.text, "deck=").text;
    this.place = { scene, taken: this.steps.taken, scrolled: article.scrollTop, away: false };
    this.announce();
  }

  /** Every change of scene comes here, in any mode, so storage is written only if the place is new. */
  private announce(): void {
    const text = this.place ? JSON.stringify(this.place) : "";
    if (text !== this.stored) tabStorage.set("place", text);
    this.stored = text;
    this.dispatchEvent(new Event("change"));
  }
}
