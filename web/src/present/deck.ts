// A lecturer's own deck: reading it, and keeping it across a reload.
import { batch, signal } from "@preact/signals-core";
import { isCancelled, Latest } from "../core/abort";
import type { App } from "../core/app";
import { commas, el, plainText } from "../core/dom";
import { fileReader } from "../core/file-reader";
import { showNotice } from "../core/messages";
import { SceneError } from "../core/protocol";
import type { Deck, Lesson, Problem } from "../core/wire";
import type { Found } from "./folder";
import { type Packable, unpack } from "./packed";
import { type Folder, type Pictures, placePictures } from "./pictures";
import { newID, pictureStorage, tabStorage } from "./storage";
import { type Complain, typeset } from "./typeset";

const maxBytes = 5_000_000;
const maxSlides = 1000;
const longestTitle = 80;
/** The most missing pictures that the notice on opening a deck names. */
const maxNamed = 4;

/** What a deck is made from, besides its text. */
interface Source {
  id: string;
  pictures: Pictures;
  /** The pictures that were dropped, used or not, and the deck's own place among them. */
  folder: Folder;
  base: string;
}

export interface DeckProblem extends Problem {
  /** Whether it is about a picture that a slide lacks. */
  missingPicture?: boolean;
}

/** A deck with its formulas and pictures in place. */
interface Rendered {
  lesson: Lesson;
  text: string;
  public: Packable;
  pictures: Pictures;
  problems: DeckProblem[];
}

const newSource = (pictures: Pictures = {}, id = newID()): Source => ({ id, pictures, folder: new Map(), base: "" });

function parseHTML(html = ""): HTMLElement {
  const box = el("div");
  box.innerHTML = html;
  for (const table of box.querySelectorAll("table")) {
    const wide = el("div", { class: "wide" });
    table.before(wide);
    wide.append(table);
  }
  return box;
}

async function parseMarkdown(file: Blob): Promise<Deck> {
  if (file.size > maxBytes) throw new SceneError({ error: "a deck may have at most 5 MB" });
  const bytes = new Uint8Array(await file.arrayBuffer());
  // This is not cancelled by a later text, because then typing could keep restarting the worker.
  const { reply } = await (await fileReader()).ask<Deck>({ op: "render" }, { bytes });
  const count = reply.slides.length;
  if (count === 0) throw new SceneError({ error: "it has no slides; start each with a heading such as # Title" });
  if (count > maxSlides)
    throw new SceneError({ error: `it has ${count} slides, and the limit is ${commas(maxSlides)}` });
  return reply;
}

async function render(deck: Deck, source: Source): Promise<Rendered> {
  const problems: DeckProblem[] = [...deck.problems];
  const shown = deck.slides.map((slide) => parseHTML(slide.html));
  const notes = deck.slides.map((slide) => parseHTML(slide.notes));
  // A problem may be read out on the audience's screen, so it never quotes a note.
  const complainOf =
    (kind: "formula" | "picture"): Complain =>
    (about, text) => {
      const line = Number(about.dataset.line);
      const discreet = `A note has a ${kind === "formula" ? "formula that is broken" : "picture that is missing"}.`;
      if (notes.some((note) => note.contains(about))) problems.push({ line, text: discreet });
      else problems.push({ line, text, missingPicture: kind === "picture" });
    };
  await typeset([...shown, ...notes], complainOf("formula"));
  const inSlides = await placePictures(shown, source, complainOf("picture"));
  const inNotes = await placePictures(notes, source, complainOf("picture"));
  const heading = shown[0]?.querySelector("h2, h3");
  const lesson = {
    ids: ["deck"],
    title: (heading && plainText(heading).slice(0, longestTitle)) || "Your deck",
    part: "Deck",
    rests: [],
    slides: deck.slides.map((slide, i) => ({ ...slide, html: shown[i]?.innerHTML ?? "", notes: notes[i]?.innerHTML })),
  };
  const pictures = { ...inSlides, ...inNotes };
  return { lesson, text: deck.text, public: { text: deck.public, pictures: inSlides }, pictures, problems };
}

/** Each problem once, in the order of the lines. */
function tidy(problems: DeckProblem[]): DeckProblem[] {
  const distinct = new Map(problems.map((problem) => [`${problem.line} ${problem.text}`, problem]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}

export class OwnDeck {
  source = newSource();
  text = "";
  /** The text and the pictures without the speaker's notes. */
  public: Packable = { text: "", pictures: {} };
  /** It is set anew for each text that is read. */
  readonly problems = signal<DeckProblem[]>([]);
  private readonly reads = new Latest();
  /** Whether the browser's storage holds the deck, for after a reload. */
  private isStored = true;

  constructor(private readonly app: App) {}

  /**
   * Makes a text the deck, and tells whether it did so before a later one came. On an error the deck stays as it was.
   */
  async read(file: Blob | string, from = this.source): Promise<boolean> {
    const signal = this.reads.start();
    try {
      const deck = await parseMarkdown(new Blob([file]));
      signal.throwIfAborted();
      await this.adopt(await render(deck, from), from, signal);
      return true;
    } catch (error) {
      if (isCancelled(error)) return false;
      throw error;
    }
  }

  addProblems(more: Problem[]): void {
    this.problems.value = tidy([...this.problems.value, ...more]);
  }

  /** Opens a deck at its first slide, and returns the number of slides. */
  async present(file: Blob | string, from = newSource(), ...notices: string[]): Promise<number> {
    const isLatest = await this.read(file, from);
    if (isLatest) await this.show(0, ...notices);
    return this.app.store.reading.deck.value?.slides.length ?? 0;
  }

  /** Opens what was dropped. Pictures alone are for the deck that is open. */
  async open({ decks: [first, ...others], pictures }: Found): Promise<void> {
    if (first) {
      const [path, file] = first;
      const choice = others.length > 0 ? [`Of ${others.length + 1} Markdown files, this is ${path}.`] : [];
      await this.present(file, { ...newSource(), folder: pictures, base: path.replace(/[^/]*$/, "") }, ...choice);
      return;
    }
    const { scene, reading } = this.app.store;
    const folder = new Map([...this.source.folder, ...pictures]);
    const isLatest = await this.read(this.text, { ...this.source, folder });
    if (isLatest) await this.show(scene.value.lesson === "deck" ? reading.index.value : 0);
  }

  async openDraft(id: string, text: string): Promise<void> {
    await this.present(text, newSource(await pictureStorage.get(id), id));
  }

  /**
   * Fetches the deck that is in use, or that the scene asks for: from its link, from before a reload, or from the saved
   * page.
   */
  async fetch(inUse: boolean): Promise<void> {
    const { store, scenes } = this.app;
    const { deck, lesson, slide, graphKey } = store.scene.value;
    const isMissing = (lesson === "deck" || inUse) && !store.reading.deck.value;
    if (!deck && !isMissing) return;
    const signal = scenes.untilNextLoad;
    const stored = tabStorage.get("deck");
    const packed = deck || (stored && location.hash ? "" : document.documentElement.dataset.deck);
    const leaveDeck = (): Promise<boolean> =>
      scenes.change([graphKey, { lesson: null, mode: null, deck: null }], { undoable: false });
    try {
      if (packed) {
        const { text, pictures } = await unpack(packed);
        const isLatest = await this.read(text, newSource(pictures));
        if (isLatest && !signal.aborted) await this.show(slide);
      } else if (stored) {
        const id = tabStorage.get("deck-id") || newID();
        await this.read(stored, newSource(await pictureStorage.get(id), id));
      } else {
        await leaveDeck();
        showNotice("This link carries the scene but not the deck. Drop the deck's file here to see its slides.");
      }
    } catch (error) {
      if (signal.aborted) return;
      // If the deck itself is not at fault it stays in the address, for another try.
      if (error instanceof SceneError) await leaveDeck();
      store.fail(error, { retry: () => this.fetch(inUse), prefix: "The deck could not be opened: " });
    }
  }

  private async adopt(rendered: Rendered, from: Source, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const used = Object.keys(rendered.pictures);
    const picturesChanged = from.id !== this.source.id || used.join() !== Object.keys(this.source.pictures).join();
    // While a deck is being edited it keeps the pictures that it no longer uses, since an undo may bring one back.
    const pictures = from === this.source ? { ...from.pictures, ...rendered.pictures } : rendered.pictures;
    const picturesStored = !picturesChanged || used.length === 0 || (await pictureStorage.put(from.id, pictures));
    signal.throwIfAborted();
    this.source = { ...from, pictures };
    this.text = rendered.text;
    this.public = rendered.public;
    this.isStored = tabStorage.set("deck", this.text) && tabStorage.set("deck-id", from.id) && picturesStored;
    batch(() => {
      this.app.store.reading.deck.value = rendered.lesson;
      this.problems.value = tidy(rendered.problems);
    });
  }

  private async show(index: number, ...notices: string[]): Promise<void> {
    await this.app.reader.openDeck(index);
    const problems = this.problems.value;
    const named = problems.filter(({ missingPicture }) => missingPicture).slice(0, maxNamed);
    const more = problems.length - named.length;
    this.app.store.notify(
      ...notices,
      ...named.map(({ line, text }) => `Line ${line}: ${text}`),
      ...(more > 0 ? [`See Your slides for ${more === 1 ? "a problem" : `${more} problems`} in this deck.`] : []),
      ...(this.isStored ? [] : ["The browser's storage is full or blocked, so after a reload open the deck again."]),
    );
  }
}
