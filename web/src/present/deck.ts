// A lecturer's own deck: reading it, and keeping it across a reload.
import type { App } from "../core/app";
import { el, plainText } from "../core/dom";
import { fileReader } from "../core/engine";
import { showNotice } from "../core/messages";
import { SceneError } from "../core/protocol";
import type { Deck, Problem } from "../core/wire";
import type { Reader } from "../read/reader";
import type { Found } from "./folder";
import { type Packable, unpack } from "./packed";
import { type Folder, type Pictures, placePictures } from "./pictures";
import { newID, pictureStorage, tabStorage } from "./storage";
import { type Complain, typeset } from "./typeset";

const mostBytes = 5_000_000;
const mostSlides = 1000;

/** What a deck is made from. */
interface Source {
  id: string;
  pictures: Pictures;
  /** The pictures that were dropped, used or not, and the deck's own place among them. */
  folder: Folder;
  base: string;
}

const source = (pictures: Pictures = {}, id = newID()): Source => ({ id, pictures, folder: new Map(), base: "" });

function part(html = ""): HTMLElement {
  const box = el("div");
  box.innerHTML = html;
  for (const table of box.querySelectorAll("table")) {
    const wide = el("div", { class: "wide" });
    table.before(wide);
    wide.append(table);
  }
  return box;
}

/** It sends the event "change" when the deck or its problems are new. */
export class OwnDeck extends EventTarget {
  source = source();
  text = "";
  /** The text and the pictures without the speaker's notes. */
  public: Packable = { text: "", pictures: {} };
  problems: Problem[] = [];
  private latest = 0;
  private kept = true;

  constructor(
    private readonly app: App,
    private readonly reader: Reader,
  ) {
    super();
  }

  /** Makes a text the deck, unless a later one has overtaken it. On an error the deck stays as it was. */
  async read(file: Blob | string, from = this.source): Promise<boolean> {
    const turn = ++this.latest;
    const blob = new Blob([file]);
    if (blob.size > mostBytes) throw new SceneError({ error: "a deck may have at most 5 MB" });
    const bytes = new Uint8Array(await blob.arrayBuffer());
    const { reply } = await (await fileReader()).ask<Deck>({ op: "render" }, undefined, bytes);
    const { slides, problems } = reply;
    if (slides.length === 0)
      throw new SceneError({ error: "it has no slides; start each with a heading such as # Title" });
    if (slides.length > mostSlides)
      throw new SceneError({ error: `it has ${slides.length} slides, and the limit is 1,000` });

    const [shown, notes] = [slides.map((s) => part(s.html)), slides.map((s) => part(s.notes))];
    // A problem may be read out on the audience's screen, so it never quotes a note.
    const complain: Complain = (about, text) => {
      const secret = notes.some((note) => note.contains(about));
      const kind = about.matches(".tex") ? "formula that is broken" : "picture that is missing";
      problems.push({ line: Number(about.dataset.line), text: secret ? `A note has a ${kind}.` : text });
    };
    await typeset([...shown, ...notes], complain);
    const open = await placePictures(shown, from, complain);
    const pictures = { ...open, ...(await placePictures(notes, from, complain)) };
    if (turn !== this.latest) return false;

    const changed = from.id !== this.source.id || `${Object.keys(pictures)}` !== `${Object.keys(this.source.pictures)}`;
    this.source = { ...from, pictures: from === this.source ? { ...from.pictures, ...pictures } : pictures };
    [this.text, this.public, this.problems] = [reply.text, { text: reply.public, pictures: open }, []];
    const heading = shown[0]?.querySelector("h2, h3");
    this.reader.deck = {
      ids: ["deck"],
      title: (heading && plainText(heading).slice(0, 80)) || "Your deck",
      part: "Deck",
      rests: [],
      slides: slides.map((slide, i) => ({ ...slide, html: shown[i]?.innerHTML ?? "", notes: notes[i]?.innerHTML })),
    };
    this.kept = tabStorage.set("deck", this.text) && tabStorage.set("deck-id", from.id);
    if (changed && Object.keys(pictures).length > 0)
      this.kept &&= await pictureStorage.put(from.id, this.source.pictures);
    this.complain(problems);
    return true;
  }

  complain(more: Problem[]): void {
    const all = new Map([...this.problems, ...more].map((p) => [`${p.line} ${p.text}`, p]));
    this.problems = [...all.values()].sort((a, b) => a.line - b.line);
    this.dispatchEvent(new Event("change"));
  }

  /** Opens a deck at its first slide, and returns the number of slides. */
  async present(file: Blob | string, from = source(), ...notices: string[]): Promise<number> {
    if (await this.read(file, from)) await this.show(0, ...notices);
    return this.reader.deck?.slides.length ?? 0;
  }

  /** Opens what was dropped. Pictures alone are for the deck that is open. */
  async open({ decks: [first, ...others], pictures }: Found): Promise<void> {
    if (first) {
      const [path, file] = first;
      const choice = others.length > 0 ? `Of ${others.length + 1} Markdown files, this is ${path}.` : "";
      await this.present(file, { ...source(), folder: pictures, base: path.replace(/[^/]*$/, "") }, choice);
    } else if (await this.read(this.text, { ...this.source, folder: new Map([...this.source.folder, ...pictures]) })) {
      await this.show(this.app.scene.lesson === "deck" ? this.reader.index : 0);
    }
  }

  async openDraft(id: string, text: string): Promise<void> {
    await this.present(text, source(await pictureStorage.get(id), id));
  }

  private async show(index: number, ...notices: string[]): Promise<void> {
    await this.reader.open("deck", "mode=present", index);
    const lost = this.problems.filter(({ text }) => text.startsWith("The picture")).slice(0, 4);
    const more = this.problems.length - lost.length;
    this.app.notify(
      ...notices.filter(Boolean),
      ...lost.map(({ line, text }) => `Line ${line}: ${text}`),
      ...(more > 0 ? [`See Your slides for ${more === 1 ? "a problem" : `${more} problems`} in this deck.`] : []),
      ...(this.kept ? [] : ["The browser's storage is full or blocked, so after a reload open the deck again."]),
    );
  }

  /** Fetches the deck that is in use, or that a scene asks for: from its link, from before a reload, or from the saved page. */
  async fetch(inUse: boolean): Promise<void> {
    const { app, reader } = this;
    const { deck, lesson, slide, graphKey } = app.scene;
    if (!deck && ((lesson !== "deck" && !inUse) || reader.deck)) return;
    const turn = app.latest;
    const [text, id] = [tabStorage.get("deck"), tabStorage.get("deck-id") || newID()];
    const packed = deck || (!(text && location.hash) && document.documentElement.dataset.deck);
    try {
      if (packed) {
        const { text, pictures } = await unpack(packed);
        if ((await this.read(text, source(pictures))) && turn === app.latest) await this.show(slide);
      } else if (text) {
        await this.read(text, source(await pictureStorage.get(id), id));
        app.sync();
      } else {
        await app.change(`${graphKey}&lesson=&mode=`, false);
        showNotice("This link carries the scene but not the deck. Drop the deck's file here to see its slides.");
      }
    } catch (error) {
      if (turn !== app.latest) return;
      const prefix = "The deck could not be opened: ";
      // If the deck itself is not at fault it stays in the address, for another try.
      if (!(error instanceof SceneError)) return app.fail(error as Error, undefined, () => this.fetch(inUse), prefix);
      await app.change(`${graphKey}&lesson=&mode=&deck=`, false);
      app.fail(error as Error, undefined, undefined, prefix);
    }
  }
}
