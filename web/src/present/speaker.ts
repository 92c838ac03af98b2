// Opens the speaker's window, keeps it told, and obeys it. There is one talk, and it is in this window.
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import { showNotice } from "../core/messages";
import { loadScript } from "../core/scripts";
import { portableStyle } from "../core/styles";
import type { Reader } from "../read/reader";
import { Mirror } from "./mirror";
import type { Command, Hello, News } from "./notes-window";
import { pointAt, pointing } from "./pointer";
import { notesView, type Stills, slideTitle } from "./stills";
import { tabStorage } from "./storage";
import type { Talk } from "./talk";

/** Milliseconds between the frames of the speaker's figure. */
const frame = 120;

export class Speaker {
  /** Only a window that knows this is told the notes. */
  private secret = tabStorage.get("speaker");
  private window?: Window;
  private port?: MessagePort;
  private heard = 0;
  private timer = 0;
  private readonly mirror: Mirror;
  /** What each part of the news was last made from. */
  private sent: Partial<Record<keyof News, unknown>> = {};
  private changes = 0;

  constructor(
    private readonly app: App,
    private readonly reader: Reader,
    private readonly talk: Talk,
    private readonly stills: Stills,
  ) {
    this.mirror = new Mirror(app);
    talk.addEventListener("change", () => {
      this.changes++;
      queueMicrotask(() => this.tell());
    });
    addEventListener("message", (event) => this.greet(event));
    const status = { says: "Waiting for the audience's window.", left: 0, pointing: false, blank: false };
    addEventListener("pagehide", () => this.port?.postMessage({ status } satisfies News));
  }

  open(): void {
    const lately = performance.now() - this.heard < 5000;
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
  private mend(): void {
    try {
      const page = this.window?.document;
      if (page?.body && !page.body.dataset.speaker && page.readyState === "complete") this.write(page);
    } catch {
      // It is no longer this page's to write. The button opens another.
    }
  }

  private write(page: Document): void {
    [this.secret, this.port] = [crypto.getRandomValues(new Uint32Array(4)).join(), undefined];
    this.heard = performance.now();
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
      this.app.fail(error, undefined, () => this.open(), "The speaker's window could not be opened. ");
    });
  }

  private greet({ data, source, ports: [port] }: MessageEvent<Hello | undefined>): void {
    if (!this.secret || data?.speaker !== this.secret || !port || !this.app.started) return;
    this.heard = performance.now();
    if (this.port) {
      port.close();
      return;
    }
    [this.window, this.port, this.sent] = [source as Window, port, {}];
    port.onmessage = ({ data }: MessageEvent<Command>) => this.obey(data);
    this.mirror.forget();
    clearInterval(this.timer);
    this.timer = window.setInterval(() => this.tell(), frame);
    this.tell();
  }

  private obey(command: Command): void {
    if ("key" in command)
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: command.key, bubbles: true, cancelable: true }));
    else if ("jump" in command) this.talk.jump(command.jump);
    else if (pointing())
      pointAt(command.point ? [command.point[0] * innerWidth, command.point[1] * innerHeight] : undefined);
    this.tell();
  }

  private tell(): void {
    const { app, reader, talk, stills, port } = this;
    if (!port || this.window?.closed) {
      clearInterval(this.timer);
      return;
    }
    if (performance.now() - this.heard > 1000) this.mend();
    const news: News = {};
    const add = <K extends keyof News>(part: K, from: unknown, make: () => News[K]): void => {
      if (!(part in this.sent) || this.sent[part] !== from) news[part] = make();
      this.sent[part] = from;
    };
    const [blank, root] = [!$("#blank").hidden, document.documentElement];
    const covered = blank ? "The screen is blank." : !$("#qr").hidden ? "The QR code is showing." : "";
    const says = talk.on ? covered : "The room sees another page. Forward returns to this slide.";
    const { left } = talk;
    add("status", `${says} ${left} ${pointing()}`, () => ({ says, left, blank, pointing: pointing() }));
    if (!talk.on || !reader.lesson)
      this.mirror.forget(); // an export may take the stage's copy
    else {
      const { slides } = reader.lesson;
      const [slide, next] = [slides[reader.index], slides[reader.index + 1]];
      const style = `${root.style.cssText} font-size: ${getComputedStyle(root).fontSize}`;
      add("look", style + root.dataset.theme, () => ({ style, theme: root.dataset.theme ?? "" }));
      add("screen", this.changes, () => this.mirror.screen());
      add("titles", slides, () => slides.map((s, i) => `${i + 1} / ${slides.length} · ${slideTitle(s)}`));
      add("slide", slide, () => ({
        index: reader.index,
        notes: (slide?.notes ? notesView(slide, app.built.values) : el("p", { class: "slide" }, "No notes.")).outerHTML,
      }));
      add("next", next && (stills.get(next) ?? next), () =>
        next ? `<p>Next</p>${stills.card(next).outerHTML}` : "<p>This is the last slide.</p>",
      );
      const figure = talk.figured && this.mirror.figure();
      if (figure) news.figure = figure;
    }
    if (Object.keys(news).length > 0) port.postMessage(news);
  }
}
