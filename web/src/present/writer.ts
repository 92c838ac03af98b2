// The editor. Its preview is the talk itself, at the slide that holds the cursor.
import type { App } from "../core/app";
import { $, button, el, setText } from "../core/dom";
import type { Problem } from "../core/wire";
import type { Reader } from "../read/reader";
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
const pause = 250;
const field = $<HTMLTextAreaElement>("#deck-text");

/** A name for a file of the deck, without its ending. */
export const fileName = (reader: Reader): string =>
  reader.deck?.title
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-")
    .slice(0, 50) ?? "talk";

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

  constructor(
    private readonly app: App,
    private readonly reader: Reader,
    private readonly talk: Talk,
    private readonly deck: OwnDeck,
  ) {
    field.oninput = (): void => {
      this.keep();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.preview(), pause);
    };
    field.onkeyup = field.onpointerup = () => this.timer || this.follow(false);
    $("#choose-scene").onclick = () => app.change("mode=explore");
    $("#keep-scene").onclick = () => this.follow(true);
    $("#insert-scene").onclick = () => this.insert(this.scene());
    $("#no-scene").onclick = () => this.insert("none");
    $("#save-text").onclick = () => this.saveFile();
    $("#stop-writing").onclick = () => this.close();
    deck.addEventListener("change", () => {
      if (this.on && deck.source.id !== this.id) this.take();
      this.list();
    });
    addEventListener("beforeunload", (event) => this.unsaved !== undefined && event.preventDefault());
  }

  get on(): boolean {
    return !$("#writer").hidden;
  }

  get wasOpen(): boolean {
    return !!tabStorage.get("writing") && !!tabStorage.get("deck");
  }

  /** Opens the editor again if it was open before a reload, with any text that had not yet reached the preview. */
  async reopen(): Promise<void> {
    if (!this.wasOpen || !this.reader.deck || this.on) return;
    this.show(true);
    this.take(drafts.all().find(({ id }) => id === this.deck.source.id)?.text);
    field.selectionStart = field.selectionEnd = offsetOf(this.reader.lesson?.slides[this.reader.index]?.line ?? 1);
    await this.preview();
  }

  /** Edits the open deck, or else the last draft, or else a new one. */
  async open(line?: number): Promise<void> {
    const [last] = drafts.all();
    if (!this.reader.deck) await this.openDraft(last?.id, last?.text);
    const { deck, index, lesson } = this.reader;
    if (!this.on) this.take(this.id === this.deck.source.id ? this.unsaved : undefined);
    this.show(true);
    this.goTo(line ?? (lesson === deck ? deck?.slides[index]?.line : 1) ?? 1, line !== undefined);
    await this.follow(true);
  }

  async openDraft(id = newID(), text = starter): Promise<void> {
    // A text that makes no slides must still open, so that it can be mended.
    await this.deck.openDraft(id, text).catch(() => this.deck.openDraft(id, starter));
    this.take(text);
    this.show(true);
  }

  private take(text = this.deck.text): void {
    if (this.unsaved !== undefined && this.unsaved !== text) this.saveFile(this.unsaved);
    [field.value, this.id, this.refusal] = [text, this.deck.source.id, undefined];
    field.selectionStart = field.selectionEnd = 0;
    if (this.unsaved === undefined) this.say(`What you type is kept in this browser. ${caution}`);
  }

  private show(on: boolean): void {
    $("#writer").hidden = !on;
    document.body.toggleAttribute("data-writing", on);
    this.talk.whole = on;
    tabStorage.set("writing", on ? "1" : "");
    this.list();
  }

  private async close(): Promise<void> {
    if (this.timer) await this.preview();
    const index = this.slideAtCursor();
    this.show(false);
    field.value = ""; // it holds the notes
    await this.showSlide(index);
  }

  private say(text: string, bad = false): void {
    setText($("#kept"), text);
    $("#kept").classList.toggle("problem", bad);
  }

  private keep(): void {
    this.unsaved = drafts.put(this.id, field.value) ? undefined : field.value;
    if (this.unsaved === undefined) this.say(`Kept in this browser. ${caution}`);
    else
      this.say(
        "Not kept: the browser's storage is full or blocked. Save the text as a file now, since a phone gives no warning when you leave.",
        true,
      );
  }

  private saveFile(text = field.value): void {
    const name = `${fileName(this.reader)}.md`;
    save(new Blob([text], { type: "text/markdown" }), name);
    this.unsaved = undefined;
    this.say(`Saved as ${name}.`);
  }

  private async preview(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = 0;
    try {
      this.refusal = undefined;
      // While a scene is being chosen, the stage is left to that.
      if ((await this.deck.read(field.value)) && this.app.scene.mode !== "explore") await this.follow(true);
    } catch (error) {
      this.refusal = { line: 1, text: `The preview is not of this text: ${(error as Error).message}.` };
      this.list();
    }
  }

  private slideAtCursor(): number {
    const line = field.value.slice(0, field.selectionStart).split("\n").length;
    return Math.max(0, this.reader.deck?.slides.findLastIndex((slide) => slide.line <= line) ?? 0);
  }

  private async follow(afresh: boolean): Promise<void> {
    const { reader, talk } = this;
    const index = this.slideAtCursor();
    if (afresh || (talk.on && index !== reader.index)) await this.showSlide(index);
  }

  private showSlide(index: number): Promise<unknown> {
    const { reader, talk } = this;
    return talk.on && reader.lesson === reader.deck ? talk.jump(index) : reader.open("deck", "mode=present", index);
  }

  private goTo(line: number, select: boolean): void {
    const text = field.value;
    const [start, end] = [offsetOf(line), offsetOf(line + 1) - 1];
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
    const { app } = this;
    const { playing, t } = app.clock;
    const moment = playing ? "t=&play=1" : `t=${t}&play=`;
    const { text } = app.parse(app.now.text, `${app.scene.graphKey}&lesson=&mode=&slide=&deck=&theme=&${moment}`);
    const keys = text.split("&").filter((key) => !/^(play|t)=/.test(key));
    return [...keys, ...(playing ? ["play=1"] : t > 0 ? [`t=${+t.toFixed(2)}`] : [])].join("&");
  }

  /** Writes a scene into the slide that holds the cursor, in the place of any that it has. */
  private async insert(scene: string): Promise<void> {
    const { reader } = this;
    await this.deck.read(field.value).catch(() => {}); // for the lines of what was typed a moment ago
    const index = this.slideAtCursor();
    const [slide, next] = [reader.deck?.slides[index], reader.deck?.slides[index + 1]];
    const [from, to] = [offsetOf(slide?.line ?? 1), next ? offsetOf(next.line) : field.value.length];
    const own = field.value.slice(from, to);
    const old = /^(```|~~~)scene\n[^`~]*\1/m.exec(own);
    const start = from + (old?.index ?? own.replace(/\s*(^-{2,}\s*)?$(?![\s\S])/m, "").length);
    field.focus();
    field.setSelectionRange(start, start + (old?.[0].length ?? 0));
    const block = `${old ? "" : "\n\n"}\`\`\`scene\n${scene}\n\`\`\``;
    // Only this way of typing can be undone.
    if (!document.execCommand("insertText", false, block)) field.setRangeText(block);
    this.keep();
    await this.preview();
    if (!this.talk.on) await this.follow(true);
  }

  private list(): void {
    const problems = this.refusal ? [this.refusal] : this.deck.problems;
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
