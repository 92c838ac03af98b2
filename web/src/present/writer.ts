// The editor. Its preview is the talk itself, at the slide that holds the cursor.
import type { App } from "../core/app";
import { $, button, el, setText } from "../core/dom";
import { watch } from "../core/reactive";
import type { Store } from "../core/store";
import { type Problem, sceneQuery } from "../core/wire";
import type { Reading } from "../read/reading";
import { save } from "../share/export";
import type { OwnDeck } from "./deck";
import { drafts, newID, tabStorage } from "./storage";
import type { Talk } from "./talk";

const starter = `# My talk

Each heading starts a slide.

<!-- A comment is a note. Only the speaker sees it. -->

## A figure

This network has {{n}} vertices, and the bound is $\\theta$ = {{theta}} steps.

\`\`\`scene
graph=cp:3,2&play=1
\`\`\`
`;

const caution = "Safari erases it after a week without a visit, so save a file to keep it for good.";

/** Milliseconds that typing must pause before the preview follows. */
const typingPause = 250;
const longestName = 50;
const field = $<HTMLTextAreaElement>("#deck-text");

/** A name for a file of the deck, without its ending. */
export const fileName = ({ reading }: Store): string =>
  reading.deck.value?.title
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-")
    .slice(0, longestName) ?? "talk";

/** Where a line begins in the text. */
const offsetOf = (line: number): number =>
  field.value.split("\n", line - 1).reduce((sum, text) => sum + text.length + 1, 0);

export class Writer {
  private timer = 0;
  /** The name under which the text is kept. */
  private id = "";
  /** Text that is neither in the browser's storage nor in a file. */
  private unsaved?: string;
  /** Why the text makes no deck at present. */
  private refusal?: Problem;
  private readonly reading: Reading;

  constructor(
    private readonly app: App,
    private readonly talk: Talk,
    private readonly deck: OwnDeck,
  ) {
    this.reading = app.store.reading;
    field.oninput = (): void => {
      this.saveDraft();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.preview(), typingPause);
    };
    field.onkeyup = field.onpointerup = () => this.timer || this.follow(false);
    $("#choose-scene").onclick = () => app.scenes.change({ mode: "explore" });
    $("#keep-scene").onclick = () => this.follow(true);
    $("#insert-scene").onclick = () => this.insert(this.scene());
    $("#no-scene").onclick = () => this.insert("none");
    $("#save-text").onclick = () => this.saveFile();
    $("#stop-writing").onclick = () => this.close();
    watch([deck.problems], () => {
      if (this.on && deck.source.id !== this.id) this.loadText();
      this.listProblems();
    });
    addEventListener("beforeunload", (event) => this.unsaved !== undefined && event.preventDefault());
  }

  get on(): boolean {
    return this.app.store.writing.value;
  }

  get wasOpen(): boolean {
    return !!tabStorage.get("writing") && !!tabStorage.get("deck");
  }

  /** Opens the editor again if it was open before a reload, with any text that had not yet reached the preview. */
  async reopen(): Promise<void> {
    if (!this.wasOpen || !this.reading.deck.value || this.on) return;
    this.show(true);
    this.loadText(drafts.all().find(({ id }) => id === this.deck.source.id)?.text);
    field.selectionStart = field.selectionEnd = offsetOf(this.reading.slide.value?.line ?? 1);
    await this.preview();
  }

  /** Edits the open deck, or else the last draft, or else a new one. */
  async open(line?: number): Promise<void> {
    const [last] = drafts.all();
    if (!this.reading.deck.value) await this.openDraft(last?.id, last?.text);
    const { isDeck, slide } = this.reading;
    if (!this.on) this.loadText(this.id === this.deck.source.id ? this.unsaved : undefined);
    this.show(true);
    this.goTo(line ?? (isDeck.value ? slide.value?.line : 1) ?? 1, line !== undefined);
    await this.follow(true);
  }

  async openDraft(id = newID(), text = starter): Promise<void> {
    // A text that makes no slides must still open, so that it can be mended.
    await this.deck.openDraft(id, text).catch(() => this.deck.openDraft(id, starter));
    this.loadText(text);
    this.show(true);
  }

  private loadText(text = this.deck.text): void {
    if (this.unsaved !== undefined && this.unsaved !== text) this.saveFile(this.unsaved);
    field.value = text;
    this.id = this.deck.source.id;
    this.refusal = undefined;
    field.selectionStart = field.selectionEnd = 0;
    if (this.unsaved === undefined) this.say(`What you type is kept in this browser. ${caution}`);
  }

  private show(on: boolean): void {
    $("#writer").hidden = !on;
    document.body.toggleAttribute("data-writing", on);
    this.app.store.writing.value = on;
    tabStorage.set("writing", on ? "1" : "");
    this.listProblems();
  }

  private async close(): Promise<void> {
    if (this.timer) await this.preview();
    const index = this.slideAtCursor();
    this.show(false);
    field.value = ""; // it holds the notes, which must not stay in the audience's document
    await this.showSlide(index);
  }

  private say(text: string, bad = false): void {
    setText($("#kept"), text);
    $("#kept").classList.toggle("problem", bad);
  }

  private saveDraft(): void {
    this.unsaved = drafts.put(this.id, field.value) ? undefined : field.value;
    if (this.unsaved === undefined) this.say(`Kept in this browser. ${caution}`);
    else
      this.say(
        "Not kept: the browser's storage is full or blocked. Save the text as a file now, since a phone gives no warning when you leave.",
        true,
      );
  }

  private saveFile(text = field.value): void {
    const name = `${fileName(this.app.store)}.md`;
    save(new Blob([text], { type: "text/markdown" }), name);
    this.unsaved = undefined;
    this.say(`Saved as ${name}.`);
  }

  private async preview(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = 0;
    try {
      this.refusal = undefined;
      const isLatest = await this.deck.read(field.value);
      const isChoosingScene = this.app.store.mode.value === "explore";
      if (isLatest && !isChoosingScene) await this.app.reader.openDeck(this.slideAtCursor());
    } catch (error) {
      this.refusal = { line: 1, text: `The preview is not of this text: ${(error as Error).message}.` };
      this.listProblems();
    }
  }

  private slideAtCursor(): number {
    const line = field.value.slice(0, field.selectionStart).split("\n").length;
    return Math.max(0, this.reading.deck.value?.slides.findLastIndex((slide) => slide.line <= line) ?? 0);
  }

  private async follow(afresh: boolean): Promise<void> {
    const index = this.slideAtCursor();
    if (afresh || (this.app.store.presenting.value && index !== this.reading.index.value)) await this.showSlide(index);
  }

  private showSlide(index: number): Promise<unknown> {
    const { store, reader } = this.app;
    return store.presenting.value && this.reading.isDeck.value ? this.talk.jump(index) : reader.openDeck(index);
  }

  private goTo(line: number, select: boolean): void {
    const text = field.value;
    const start = offsetOf(line);
    const end = offsetOf(line + 1) - 1;
    // Lines wrap, so the only measure of where one lies is the height of the text before it.
    field.value = text.slice(0, start);
    const top = field.scrollHeight > field.clientHeight ? field.scrollHeight - field.clientHeight / 2 : 0;
    field.value = text;
    field.focus();
    field.setSelectionRange(select ? start : end, end);
    field.scrollTop = top;
  }

  /** The stage's scene as a slide would have it: playing, a still, or at its start for the clicker. */
  private scene(): string {
    const { store, scenes } = this.app;
    const { clock } = store;
    const { text, graphKey } = store.scene.value;
    const figure = scenes.parse(text, [graphKey, { lesson: null, mode: null, slide: null, deck: null, theme: null }]);
    const t = clock.t.value > 0 ? Number(clock.t.value.toFixed(2)) : undefined;
    // A link leaves out play=1, but a slide must have it in order to play.
    const moment = sceneQuery(clock.playing.value ? { play: true } : { t });
    return moment ? `${figure.text}&${moment}` : figure.text;
  }

  /** Writes a scene into the slide that holds the cursor, in the place of any that it has. */
  private async insert(scene: string): Promise<void> {
    await this.deck.read(field.value).catch(() => {}); // so that the slides' lines include what was just typed
    const index = this.slideAtCursor();
    const [slide, next] = this.reading.deck.value?.slides.slice(index) ?? [];
    const from = offsetOf(slide?.line ?? 1);
    const to = next ? offsetOf(next.line) : field.value.length;
    const own = field.value.slice(from, to);
    const old = /^(```|~~~)scene\n[^`~]*\1/m.exec(own);
    const start = from + (old?.index ?? own.replace(/\s*(^-{2,}\s*)?$(?![\s\S])/m, "").length);
    field.focus();
    field.setSelectionRange(start, start + (old?.[0].length ?? 0));
    const block = `${old ? "" : "\n\n"}\`\`\`scene\n${scene}\n\`\`\``;
    // execCommand is deprecated, but it is the only way to insert text that Undo can take back.
    const inserted = document.execCommand("insertText", false, block);
    if (!inserted) field.setRangeText(block);
    this.saveDraft();
    await this.preview();
    if (!this.app.store.presenting.value) await this.follow(true);
  }

  private listProblems(): void {
    const problems = this.refusal ? [this.refusal] : this.deck.problems.value;
    const show = ({ line, text }: Problem): HTMLElement =>
      el(
        "li",
        {},
        button(`Line ${line}`, () => this.open(line)),
        el("span", {}, text),
      );
    $("#problems").replaceChildren(...(this.on ? problems.map(show) : []));
    $("#deck-problems").replaceChildren(...(this.on ? [] : problems.map(show)));
    setText($("#problem-count"), problems.length > 0 ? `${problems.length} to check` : "");
  }
}
