// The open lesson: which slide is current, and the scene that each slide puts on the stage.
import type { App } from "../core/app";
import { course, findLesson, lessonOf } from "../core/course";
import { $, el, reducedMotion } from "../core/dom";
import { isCancelled } from "../core/engine";
import type { Failure, Lesson, Picker, Scene, Slide } from "../core/wire";
import { clean } from "../explore/picker";
import { fitFormulas, writeLesson } from "./lesson";
import { enliven } from "./panel";
import { neighbour } from "./paths";
import { firstSlide } from "./place";

const article = $("#lesson");

/** The graph that the reader chose, which a slide uses unless it names its own. */
interface Home {
  key: string;
  graph: string;
  family: string;
  title: string;
  picker: Picker;
}

export class Reader {
  lesson?: Lesson;
  /** The reader's own deck, once one has been opened. */
  deck?: Lesson;
  home: Home = { key: "", graph: "", family: "", title: "", picker: { params: [], more: "", fewer: "" } };
  /** How many other lessons are on their way. */
  opening = 0;
  sections: HTMLElement[] = [];
  /** How many scenes of slides are on their way to the stage. */
  private driving = 0;
  private shown = "";
  private mode = "";
  /** The theme that the reader chose, which a slide uses unless it names its own, and the one on screen. */
  private theme = { chosen: "", shown: "" };

  constructor(private readonly app: App) {
    app.on("scene", () => this.update());
    // A link that names only a place in a lesson means that slide's scene.
    app.on("opened", async () => {
      const { slide } = app.scene;
      const placeOnly = app.given.every((key) => ["lesson", "slide", "mode", "theme", "play"].includes(key));
      const unset = this.lesson?.slides[this.index]?.exercises && !app.scene.exercise && app.scene.mode !== "explore";
      if (app.given.includes("lesson") && (unset || (placeOnly && this.index > 0))) await this.go(this.index, true);
      const last = (this.lesson?.slides.length ?? 0) - 1;
      if (app.scene.lesson && last >= 0 && slide > last)
        app.notify(`There is no slide ${slide}, so this is the last, ${last}.`);
    });
    article.addEventListener("click", (event) => {
      const link = (event.target as Element).closest<HTMLElement>("[data-scene], [data-explore]");
      if (!link) return;
      event.preventDefault();
      if (link.dataset.explore) app.change(`${clean}&speed=&play=1&${link.dataset.explore}&mode=explore`);
      else this.stage(link.dataset.scene ?? "", this.index, true, true).catch((error) => app.fail(error));
    });
    addEventListener("click", (event) => {
      const id = (event.target as Element).closest<HTMLElement>("a[data-lesson]")?.dataset.lesson;
      if (!id || event.ctrlKey || event.metaKey || !app.started) return;
      event.preventDefault();
      this.open(id, app.scene.mode === "present" ? "" : "mode=read");
    });
  }

  /** The current slide. */
  get index(): number {
    return firstSlide(this.lesson, this.app.scene.lesson, this.app.scene.slide);
  }

  neighbour(direction: 1 | -1): Lesson | undefined {
    return neighbour(course, this.lesson, direction);
  }

  /** Opens a lesson on its own example, or a deck on the scene of one of its slides. */
  async open(id: string, more = "", slide = 0): Promise<void> {
    const { mode } = this.app.parse(this.app.scene.text, more);
    const play = +(mode !== "present" && !reducedMotion());
    const base = this.app.parse(this.app.now.text, `lesson=&deck=&speed=&play=${play}`);
    if (id === "deck") {
      // A deck has no example, so the stage keeps what it has until the slide's scene is ready.
      const again = this.app.scene.lesson === id && this.app.scene.mode === mode;
      await this.app.change(`${base.graphKey}&lesson=deck&deck=&mode=${mode}&slide=${slide}`, !again);
      return this.go(this.index, true);
    }
    this.opening++;
    const opened = await this.app.open(`lesson=${id}&mode=${mode}`, base.text);
    this.opening--;
    if (opened && this.lesson?.slides[this.index]?.scene) await this.go(this.index, true);
  }

  /** Makes a graph the reader's own, from a control in the text. */
  async choose(graph: string, control: HTMLElement): Promise<void> {
    const index = this.sections.findIndex((section) => section.contains(control));
    const source = this.source(index)?.scene ?? this.app.parse("", `lesson=${this.lesson?.ids[0]}`).text;
    const { text } = this.app.parse(this.start(this.home.key, true), source);
    const keep = this.app.parse(text, "").from ? "&from=0" : "";
    await this.app.open(
      `graph=${graph}${keep}&mode=${this.app.scene.mode}&lesson=${this.lesson?.ids[0]}&slide=${index}`,
      text,
      false,
    );
  }

  /** Changes the scene of the slide that holds a panel, which becomes the current one. */
  readonly act = async (panel: HTMLElement, patch: string): Promise<void> => {
    const index = this.sections.findIndex((section) => section.contains(panel));
    if (index !== this.index) await this.go(index);
    await this.app.change(patch, !this.app.scene.exercise);
  };

  /** The slide whose scene a slide shows: its own, or the last one before it that is no exercise. */
  source(index: number): Slide | undefined {
    return this.lesson?.slides.findLast((slide, i) => slide.scene && (slide.exercises ? i === index : i <= index));
  }

  /** Whether a slide has a figure when it is presented. In a deck it must ask for one, or follow a slide that did. */
  figured(index: number): boolean {
    const [slides = [], source] = [this.lesson?.slides, this.source(index)];
    const from = source ? slides.indexOf(source) : 0;
    if (this.sections[from]?.querySelector(".spoiled.wholly")) return false;
    if (/data-(scene|vertex|word)=/.test(slides[index]?.html ?? "")) return true;
    if (slides.slice(from, index + 1).some((slide) => slide.bare)) return false;
    return !!source || (this.lesson !== this.deck && slides.some((slide) => slide.scene));
  }

  /** The graph of the slides that name none. */
  private get graph(): string {
    const { lesson, home } = this;
    const suits = lesson !== this.deck && (!lesson?.needs || lesson.needs === home.family);
    return suits ? home.key : this.app.parse("", `lesson=${lesson?.ids[0]}`).graphKey;
  }

  /** The lesson's example, for the slides before its first scene. */
  private get example(): string {
    return `${this.app.parse("", `lesson=${this.lesson?.ids[0]}`).text}&${this.graph}`;
  }

  /** The scene that a slide shows, whichever way it is reached. */
  sceneOf(index: number): Scene | Failure {
    return this.app.stage.go.parse(this.graph, this.source(index)?.scene ?? this.example);
  }

  /** Makes a slide the current one, and shows its scene. A scene that is there already plays on, unless it is wanted afresh. */
  async go(index: number, afresh = false): Promise<void> {
    const source = this.source(index);
    if (!afresh && !this.driving && source === this.source(this.index)) {
      await this.app.change(this.place(index), false);
      return;
    }
    try {
      await this.stage(source?.scene, index, this.app.scene.mode !== "present", false);
    } catch (error) {
      if (isCancelled(error)) return;
      // A bad scene spoils its own slide, and the stage keeps what it had.
      await this.app.change(this.place(index), false);
      const section = source && this.sections[this.lesson?.slides.indexOf(source) ?? 0];
      if (section) spoil(section, source.sceneLine, (error as Error).message, true);
      else this.app.fail(error as Error);
      this.app.sync();
    }
  }

  private place(index: number): string {
    return `${this.app.scene.graphKey}&lesson=${this.lesson?.ids[0]}&mode=${this.app.scene.mode}&slide=${index}`;
  }

  /** A graph with nothing else set, which a slide's scene then changes. */
  private start(graph: string, play: boolean): string {
    const rest = `theme=${this.theme.chosen}&speed=&play=${+(play && !reducedMotion())}`;
    return this.app.parse(this.app.now.text, `${graph}&${clean}&${rest}`).text;
  }

  /** Shows a slide's scene, or with none the lesson's example. */
  private async stage(scene: string | undefined, index: number, play: boolean, visit: boolean): Promise<void> {
    const { app, lesson } = this;
    const staged = app.parse(this.start(this.graph, play), scene ?? this.example);
    const kept = `${staged.graphKey}&deck=&mode=${app.scene.mode}&lesson=${lesson?.ids[0]}&slide=${index}`;
    this.driving++;
    try {
      await app.load(`${kept}&loop=${+(staged.loop && !staged.figure)}`, staged.text, visit);
    } finally {
      this.driving--;
    }
  }

  private update(): void {
    const { app } = this;
    const id = lessonOf(app.scene);
    const lesson = id === "deck" ? this.deck : findLesson(id);
    const chose = !this.driving && !this.shown.startsWith(`${app.scene.graphKey} `);
    if (chose || (lesson && lesson !== this.lesson)) {
      const { family, picker, summary } = app.built;
      this.home = { key: app.scene.graphKey, graph: app.scene.graph, family, picker, title: summary.title };
    }
    if (!this.driving && app.scene.theme !== this.theme.shown) this.theme.chosen = app.scene.theme;
    this.theme.shown = app.scene.theme;
    const fresh = lesson && lesson !== this.lesson;
    if (fresh) this.write(lesson);
    else if (app.scene.mode !== this.mode) fitFormulas();
    this.mode = app.scene.mode;
    const state = `${app.scene.graphKey} ${app.scene.drawingKey} ${app.scene.from} ${app.scene.mode} ${id} ${this.index}`;
    if (state === this.shown && !fresh) return;
    this.shown = state;
    if (!lesson || !["read", "present"].includes(app.scene.mode)) return;
    for (const [i, section] of this.sections.entries()) section.classList.toggle("current", i === this.index);
    const controls = lesson.slides[this.index]?.controls?.join(" ") ?? "";
    if (controls !== (document.body.dataset.controls ?? "")) queueMicrotask(() => app.sync()); // for the views before this one
    document.body.dataset.controls = controls;
    const source = this.source(this.index);
    const following = this.sections.filter((_, i) => i === this.index || this.source(i) === source);
    for (const section of following) delete section.dataset.home;
    Promise.all([enliven(app, following, this.act), this.fillOthers(following)]).then((finished) => {
      if (!finished.includes(false)) article.dispatchEvent(new Event("change"));
      else if (this.shown === state) this.shown += " cancelled";
    });
  }

  /** Fills in each other slide from its own scene, so that its numbers are right before it is reached. */
  private async fillOthers(done: HTMLElement[]): Promise<boolean> {
    const { app, lesson } = this;
    if (app.scene.mode !== "read" || !lesson) return true;
    const { graph } = this;
    for (const [i, section] of this.sections.entries()) {
      if (
        done.includes(section) ||
        section.dataset.home === graph ||
        !section.querySelector("[data-live], [data-value]")
      )
        continue;
      const scene = this.sceneOf(i);
      if ("error" in scene) continue;
      if (!(await enliven(app, [section], this.act, scene)) || lesson !== this.lesson) return false;
      section.dataset.home = graph;
    }
    return true;
  }

  private write(lesson: Lesson): void {
    this.lesson = lesson;
    this.sections = writeLesson(lesson);
    article.dispatchEvent(new Event("written"));
    for (const [i, slide] of lesson.slides.entries()) {
      const parsed = this.app.stage.go.parse("", slide.scene);
      if ("error" in parsed || parsed.notices.length > 0) {
        spoil(
          this.sections[i] as HTMLElement,
          slide.sceneLine,
          "error" in parsed ? parsed.error : parsed.notices.join(" "),
          "error" in parsed,
        );
      }
    }
  }
}

/** Says what is wrong with a slide's scene. One that is wholly spoiled cannot be shown at all. */
function spoil(section: HTMLElement, line: number, message: string, wholly: boolean): void {
  section.querySelector(".spoiled")?.remove();
  section.append(el("p", { class: wholly ? "spoiled wholly" : "spoiled", role: "alert" }, `Line ${line}: ${message}`));
}
