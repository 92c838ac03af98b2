import type { Stage } from "../stage/stage";
import { linkTo } from "./address";
import { Outdated } from "./assets";
import { Clock } from "./clock";
import { fetchLesson, isMissing, lessonOf } from "./course";
import { $, reducedMotion } from "./dom";
import { type Answer, cancelled, type Engine, isCancelled } from "./engine";
import { clearError, hideProgress, showError, showNotice, showProgress } from "./messages";
import { Motions, seconds } from "./motion";
import { type Bytes, type Hover, orThrow, type Question, SceneError } from "./protocol";
import type { Built, Drawing, Factor, Picked, Scene, Summary, View } from "./wire";

/**
 * - `built`: there is a new drawing.
 * - `scene`: the scene changed in any way; follows `built`.
 * - `shows`: the stage went over to another of graph, tiles and both, which a new size alone can cause.
 * - `frame`: the stage was drawn.
 * - `hover`: something else is pointed at.
 * - `visit`: the next `scene` deserves its own entry in the history.
 * - `opened`: the scene came whole from a link, and not as a change; follows `scene`.
 */
type Topic = "built" | "scene" | "shows" | "frame" | "hover" | "visit" | "opened";

/** The page's state: one scene, and what the engine made of it. Every view listens here. */
export class App {
  // These are set by the first scene, before any listener is called.
  scene!: Scene;
  built!: Built;
  drawing!: Drawing;
  factors: Factor[] = [];
  /** The view on the stage, which the scene may leave to the graph's size. */
  shows = "graph";
  hover?: Picked & { text: string };
  /** The keys that the last link named. */
  given: string[] = [];
  /** What had no effect in the scene that was last loaded. */
  notices: string[] = [];
  readonly clock = new Clock(
    () => this.draw(),
    () => this.sync(),
  );
  private readonly listeners = new Map<Topic, (() => void)[]>();
  /** The drawing, as the engine sent it. */
  board: Bytes = new Uint8Array();
  /** Counts the scenes that have been asked for, so that slow work can tell whether it has been overtaken. */
  latest = 0;
  private building = false;
  private readonly motions = new Motions();
  private drawn = 0;
  /** The keys that a gesture named for itself. Another graph gets their defaults back. */
  private borrowed: string[] = [];

  constructor(
    readonly engine: Engine,
    public stage: Stage,
  ) {
    this.clock.held = (): boolean => this.motions.running("copies");
    this.clock.dull = (): boolean => !!this.scene.to && this.stage.go.waiting(this.clock.t);
  }

  /** Whether there is a scene on screen. */
  get started(): boolean {
    return this.scene !== undefined;
  }

  get dark(): boolean {
    return this.scene.theme ? this.scene.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  }

  on(topic: Topic, listener: () => void): void {
    this.listeners.set(topic, [...(this.listeners.get(topic) ?? []), listener]);
  }

  private emit(topic: Topic): void {
    for (const listener of this.listeners.get(topic) ?? []) listener();
  }

  /** Returns a scene with some keys changed. */
  parse(scene: string, patch: string): Scene {
    return orThrow(this.stage.go.parse(scene, patch));
  }

  /** The scene as it is this instant. */
  get now(): Scene {
    return this.parse(this.scene.text, `t=${this.clock.t}&play=${+this.clock.playing}`);
  }

  /** Shows `text`, read as a change to `base`. Errors are thrown, for the caller to show. */
  async load(text: string, base = "", visit = true): Promise<Summary> {
    const turn = this.abandon();
    const asked = this.parse(base, text);
    this.building = true;
    document.body.dataset.state = "loading";
    const coming = Promise.all([this.work<Built>({ op: "build", scene: asked.text }), fetchLesson(lessonOf(asked))]);
    const [answer] = await coming.finally(() => {
      if (turn === this.latest) this.building = false;
    });
    if (turn !== this.latest) throw cancelled();
    this.ready();
    if (visit && this.started) this.emit("visit");
    if (!base) this.borrowed = [];
    this.notices = [];
    this.notify(...asked.notices, ...(answer.reply.summary.notices ?? []));
    this.adopt(answer);
    if (!base) {
      this.given = this.stage.go.given(text);
      this.emit("opened");
    }
    return answer.reply.summary;
  }

  /** Adds to the notices about the scene. */
  notify(...notices: string[]): void {
    this.notices.push(...notices);
    showNotice(this.notices.join(" "));
  }

  /** Like `load`, but it shows what went wrong, and tells whether all went well. */
  async open(text: string, base = "", visit = true): Promise<boolean> {
    try {
      await this.load(text, base, visit);
      return true;
    } catch (error) {
      await this.report(error as Error, text, base);
      return false;
    }
  }

  /** Says why a scene did not load. The last good scene stays; before there is one, the default stands in. */
  async report(error: Error, text: string, base = ""): Promise<void> {
    if (isCancelled(error)) return;
    const standIn = !this.started && error instanceof SceneError && (await this.work<Built>({ op: "build" }));
    this.fail(
      error,
      (repair) => this.open(repair, this.parse(base, text).text),
      () => this.open(text, base),
    );
    if (standIn) this.adopt(standIn);
  }

  private adopt({ reply, bytes }: Answer<Built>): void {
    const startPaused = reducedMotion() && !this.clock.playing;
    this.built = reply;
    this.board = bytes;
    const { layout } = this.drawing ?? {};
    this.drawing = orThrow(this.stage.go.load(bytes));
    this.clock.end = this.drawing.time;
    this.clock.pace = this.drawing.rate;
    this.clock.dwell = this.drawing.scheduled ? 0 : 1.6;
    this.hover = undefined;
    this.show(
      this.parse(reply.scene, startPaused ? "play=0" : ""),
      true,
      layout !== this.drawing.layout || layout === "layers",
    );
  }

  /** Changes some keys of the scene, or says what is wrong with that. */
  async change(patch: string, visit = true): Promise<boolean> {
    let base = this.now.text;
    const next = this.stage.go.parse(base, patch);
    const given = this.stage.go.given(patch);
    this.borrowed = this.borrowed.filter((key) => !given.includes(key));
    if (!("error" in next) && next.graphKey !== this.scene.graphKey) {
      base = this.parse(base, this.borrowed.map((key) => `${key}=`).join("&")).text;
      this.borrowed = [];
    }
    if ("error" in next || next.drawingKey !== this.scene.drawingKey || isMissing(lessonOf(next)))
      return this.open(patch, base, visit);
    if (this.building) this.abandon();
    this.ready();
    if (visit) this.emit("visit");
    this.show(next);
    return true;
  }

  /** Changes how the scene is looked at, without a trace in the history and without disturbing work under way. */
  adjust(patch: string): void {
    const next = this.parse(this.now.text, patch);
    if (next.drawingKey === this.scene.drawingKey) this.show(next);
  }

  /** Takes the camera and the moved vertices from a scene that the stage returned. */
  look(scene: Scene): void {
    for (const key of ["layout", "view"] as const) if (scene[key] !== this.scene[key]) this.borrowed.push(key);
    this.scene = scene;
    this.resize();
    this.sync();
  }

  /** Goes from one origin to all, by way of its routes and their copies. */
  async allOrigins(): Promise<void> {
    const { from } = this.scene;
    // The graph must stay in sight, though a large one would open on its tiles.
    const view = this.shows === "graph" && !this.scene.view && this.drawing.job ? "&view=graph" : "";
    if (!(await this.change(`from=all${view}`)) || !from) return;
    if (view) this.borrowed.push("view");
    if (!this.scene.figure && this.stage.go.copyFrom(Number(from))) this.motions.start("copies");
  }

  /** Whether the end of play turns the tiles over. */
  get hasFinale(): boolean {
    return this.shows !== "graph" && this.scene.task === "transpose" && !this.scene.race;
  }

  /** Writes the clock into the scene. */
  sync(): void {
    this.scene = this.now;
    this.emit("scene");
  }

  seek(t: number): void {
    this.motions.stop("copies", "finale");
    this.drawn = t;
    this.clock.playing = false;
    this.clock.seek(t);
    this.sync();
  }

  step(direction: 1 | -1): void {
    this.motions.stop("copies");
    this.clock.playing = false;
    this.clock.step(direction);
    this.sync();
  }

  play(on = !this.clock.playing): void {
    if (on && this.clock.t >= this.clock.end) this.clock.seek(0);
    this.clock.playing = on;
    this.clock.wake();
    this.sync();
  }

  point(hover: Hover = {}): void {
    if (!this.started) return;
    this.hover = this.stage.go.hover(hover);
    this.emit("hover");
    this.clock.wake();
  }

  /** Asks the engine, with a progress bar if it takes a while. */
  async work<T>(question: Question, bytes?: Bytes, engine = this.engine): Promise<Answer<T>> {
    const cancel = (): void => {
      engine.cancel();
      this.abandon();
      if (this.started) this.ready();
      else this.open("");
    };
    const slow = setTimeout(() => showProgress("Working", undefined, cancel), 400);
    const progress = (activity: string, done: number): void => {
      clearTimeout(slow);
      showProgress(activity, done, cancel);
    };
    try {
      return await engine.ask<T>(question, progress, bytes);
    } finally {
      clearTimeout(slow);
      hideProgress();
    }
  }

  /** Shows an error, with a button for the engine's repair, or for another try if the input was not at fault. */
  fail(error: Error, mend?: (repair: string) => unknown, retry?: () => unknown, prefix = ""): void {
    if (isCancelled(error)) return;
    if (error instanceof Outdated) {
      showError(error.message, { label: "Reload", action: () => this.reload() });
      return;
    }
    const failure = error instanceof SceneError ? error.failure : undefined;
    const repair = failure?.repair;
    const mending = repair && mend ? { label: failure.repairLabel ?? "Mend", action: () => mend(repair) } : undefined;
    showError(prefix + error.message, failure ? mending : retry && { label: "Try again", action: retry });
  }

  /** Loads the page again at this very moment of the scene, which the address lacks while it plays. */
  reload(): void {
    try {
      if (this.started) history.replaceState(null, "", linkTo(this.now.text));
    } finally {
      location.reload();
    }
  }

  ready(): void {
    clearError();
    document.body.dataset.state = this.building ? "loading" : "ready";
  }

  /** How the picture is shown on the stage. */
  get view(): View {
    const { clientWidth, clientHeight } = $("#stage");
    const [width, height] = [clientWidth || 1, clientHeight || 1];
    const [across, down] = this.scene.mode === "present" ? [640, 440] : [1000, 540];
    const type = Math.max(1, Math.min(width / across, height / down));
    return { width, height, dark: this.dark, type, pixels: devicePixelRatio, mostArcs: 0 };
  }

  /** Fits the picture to the stage's size and the theme. */
  resize(): void {
    if (!this.started) return;
    const showed = this.shows;
    ({ factors: this.factors, view: this.shows } = this.stage.view(this.scene.text, this.view));
    if (this.shows !== showed) this.emit("shows");
    this.clock.linger = this.hasFinale ? seconds.finale + 1 : 0;
    this.clock.wake();
  }

  /** Carries the scene over to a new stage. The old one stays in sight until the new one has drawn. */
  async replaceStage(stage: Stage): Promise<void> {
    const old = this.stage;
    this.stage = stage;
    this.motions.stop("glide", "copies");
    if (this.started) {
      stage.go.load(this.board);
      this.resize();
      if (this.hover) this.point(this.hover);
      await stage.drawn;
    }
    old.close();
  }

  /** Whether the eye is being led through a change. */
  get moving(): boolean {
    return this.motions.running();
  }

  private abandon(): number {
    this.engine.cancel();
    this.building = false;
    return ++this.latest;
  }

  private show(scene: Scene, fresh = false, rearranged = false): void {
    const old = this.started ? this.scene : scene;
    const moves =
      rearranged ||
      (!fresh && old.view !== scene.view) ||
      (scene.layout === "factors" && `${old.hide}` !== `${scene.hide}`);
    if (fresh) this.motions.stop("glide", "finale");
    if (fresh || scene.from) this.motions.stop("copies");
    if (this.stage.go.glide(moves && old !== scene && old.graphKey === scene.graphKey)) this.motions.start("glide");
    this.drawn = scene.t;
    this.scene = scene;
    Object.assign(this.clock, { playing: scene.play, speed: scene.speed, loop: scene.loop });
    this.clock.seek(scene.t);
    document.body.dataset.mode = scene.mode;
    document.documentElement.dataset.theme = this.dark ? "dark" : "light";
    const { clientHeight } = $("#stage");
    this.resize();
    if (fresh) this.emit("built");
    this.emit("scene");
    // The listeners may give the stage back a height that it had a moment ago, which no observer would report.
    if ($("#stage").clientHeight !== clientHeight) this.resize();
    if (fresh) this.draw();
  }

  private draw(): boolean {
    const { shown, end } = this.clock;
    if (shown < end) this.motions.stop("finale");
    else if (this.drawn < end && this.hasFinale) this.motions.start("finale");
    this.drawn = shown;
    const unfinished = this.stage.draw(shown, this.motions.left());
    this.emit("frame");
    return unfinished || this.motions.running();
  }
}
