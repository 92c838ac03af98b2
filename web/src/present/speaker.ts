// Opens the speaker's window, sends it what has changed, and obeys its commands. The talk's state stays in this window.
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import { showNotice } from "../core/messages";
import { watchLater } from "../core/reactive";
import { loadScript } from "../core/scripts";
import { portableStyle } from "../core/styles";
import { Mirror } from "./mirror";
import type { Command, Hello, News } from "./notes-window";
import { pointAt, pointing } from "./pointer";
import { notesView, type Stills, slideTitle } from "./stills";
import { tabStorage } from "./storage";
import type { Talk } from "./talk";

/** Milliseconds between the frames of the speaker's figure. */
const frameInterval = 120;
/** After so many milliseconds without a call from the window, it may have been reloaded, or is presumed gone. */
const maybeReloaded = 1000;
const presumedGone = 5000;

export class Speaker {
  /** Only a window that knows this is told the notes. */
  private secret = tabStorage.get("speaker");
  private window?: Window;
  private port?: MessagePort;
  private lastCall = 0;
  private timer = 0;
  private readonly mirror: Mirror;
  /** What each part of the news was last made from. */
  private sent: Partial<Record<keyof News, unknown>> = {};

  constructor(
    private readonly app: App,
    private readonly talk: Talk,
    private readonly stills: Stills,
  ) {
    this.mirror = new Mirror(app);
    watchLater([talk.place], () => this.sendNews());
    addEventListener("message", (event) => this.answerCall(event));
    const status = { says: "Waiting for the audience's window.", left: 0, pointing: false, blank: false };
    addEventListener("pagehide", () => this.port?.postMessage({ status } satisfies News));
  }

  open(): void {
    const lately = performance.now() - this.lastCall < presumedGone;
    if (this.window && !this.window.closed && lately) {
      this.window.focus();
      return;
    }
    this.window?.close();
    this.window = open("", "_blank", "popup,width=1200,height=720") ?? undefined;
    if (!this.window) {
      showNotice("The browser blocked the speaker's window. Allow pop-ups for this page, and try again.");
      return;
    }
    this.write(this.window.document);
  }

  /** Writes the window again if it was reloaded, which leaves it blank. */
  private rewriteIfBlank(): void {
    try {
      const page = this.window?.document;
      if (page?.body && !page.body.dataset.speaker && page.readyState === "complete") this.write(page);
    } catch {
      // The window now has another origin, so this page may not write to it. The button opens a new one.
    }
  }

  private write(page: Document): void {
    this.secret = crypto.getRandomValues(new Uint32Array(4)).join();
    this.port = undefined;
    this.lastCall = performance.now();
    tabStorage.set("speaker", this.secret);
    page.head.replaceChildren(el("title", {}, "Speaker view · spanfact"));
    page.documentElement.lang = "en";
    Object.assign(page.body.dataset, { speaker: this.secret, renderer: "svg" });
    const furnish = async (): Promise<void> => {
      page.head.append(el("style", {}, await portableStyle()));
      await loadScript(page, "speaker.js");
    };
    furnish().catch((error: Error) => {
      this.window?.close();
      this.app.store.fail(error, { retry: () => this.open(), prefix: "The speaker's window could not be opened. " });
    });
  }

  private answerCall({ data, source, ports: [port] }: MessageEvent<Hello | undefined>): void {
    if (!this.secret || data?.speaker !== this.secret || !port) return;
    this.lastCall = performance.now();
    if (this.port) {
      port.close();
      return;
    }
    this.window = source as Window;
    this.port = port;
    this.sent = {};
    port.onmessage = ({ data }: MessageEvent<Command>) => this.obey(data);
    this.mirror.forget();
    clearInterval(this.timer);
    this.timer = window.setInterval(() => this.sendNews(), frameInterval);
    this.sendNews();
  }

  private obey(command: Command): void {
    if ("key" in command) {
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: command.key, bubbles: true, cancelable: true }));
    } else if ("jump" in command) {
      this.talk.jump(command.jump);
    } else if (pointing()) {
      pointAt(command.point ? [command.point[0] * innerWidth, command.point[1] * innerHeight] : undefined);
    }
    this.sendNews();
  }

  private sendNews(): void {
    const { presenting, reading } = this.app.store;
    if (!this.port || this.window?.closed) {
      clearInterval(this.timer);
      return;
    }
    const { port } = this;
    if (performance.now() - this.lastCall > maybeReloaded) this.rewriteIfBlank();
    const news: News = {};
    const status = this.status();
    this.add(news, "status", JSON.stringify(status), () => status);
    if (presenting.value && reading.lesson.value) this.addSlide(news);
    else this.mirror.forget(); // an export may take over the stage's copy of the picture
    if (Object.keys(news).length > 0) port.postMessage(news);
  }

  /** Adds a part to the news, unless it would be made from the same thing as last time. */
  private add<K extends keyof News>(news: News, part: K, from: unknown, make: () => News[K]): void {
    if (!(part in this.sent) || this.sent[part] !== from) news[part] = make();
    this.sent[part] = from;
  }

  private status(): News["status"] {
    const blank = !$("#blank").hidden;
    const covered = blank ? "The screen is blank." : !$("#qr").hidden ? "The QR code is showing." : "";
    const says = this.app.store.presenting.value
      ? covered
      : "The room sees another page. Forward returns to this slide.";
    return { says, left: this.talk.pressesLeft, blank, pointing: pointing() };
  }

  private addSlide(news: News): void {
    const { talk, stills, mirror } = this;
    const { reading, built } = this.app.store;
    const slides = reading.slides.value;
    const index = reading.index.value;
    const slide = slides[index];
    const next = slides[index + 1];
    const root = document.documentElement;
    const style = `${root.style.cssText} font-size: ${getComputedStyle(root).fontSize}`;
    this.add(news, "look", style + root.dataset.theme, () => ({ style, theme: root.dataset.theme ?? "" }));
    this.add(news, "screen", talk.place.value, () => mirror.screen());
    this.add(news, "titles", slides, () => slides.map((s, i) => `${i + 1} / ${slides.length} · ${slideTitle(s)}`));
    this.add(news, "slide", slide, () => {
      const notes = slide?.notes ? notesView(slide, built.value.values) : el("p", { class: "slide" }, "No notes.");
      return { index, notes: notes.outerHTML };
    });
    this.add(news, "next", next && (stills.get(next) ?? next), () =>
      next ? `<p>Next</p>${stills.card(next).outerHTML}` : "<p>This is the last slide.</p>",
    );
    const figure = talk.hasFigure.value && mirror.figure();
    if (figure) news.figure = figure;
  }
}
