// The script of the speaker's window. It shows what the audience's window sends, and sends back each key.
// The two speak by messages, since after a reload a page that is a file may no longer touch a window that it opened.
import { button, el, press, setText } from "../core/dom";
import { fitCard, scrollingParts } from "../core/fit";
import type { Pair } from "../core/protocol";

/** What has changed. Its markup is safe, since it has been through the deck's reader or comes from the engine. */
export interface News {
  look?: { style: string; theme: string };
  status?: { says: string; left: number; pointing: boolean; blank: boolean };
  screen?: { html: string; size: Pair; scrolls: Pair[] };
  figure?: { html: string; layers: string[] };
  titles?: string[];
  slide?: { index: number; notes: string };
  next?: string;
}

/** What the speaker asks of the audience's window. A point is in fractions of the screen. */
export type Command = { key: string } | { jump: number } | { point: Pair | null };

/** A call to the audience's window, which comes with a port. `speaker` is the secret that that window chose. */
export interface Hello {
  speaker: string;
}

/** Milliseconds between calls to the audience's window, and until a call that has no answer is closed. */
const callInterval = 400;
const answerWithin = 30_000;

let port: MessagePort | undefined;
const send = (message: Command): void => port?.postMessage(message);
let began = Date.now();

function restartClock(): void {
  began = Date.now();
}

const slides = el("select", { "aria-label": "Go to a slide" });
const says = el("b", { role: "status" });
const elapsed = el("b", { id: "elapsed", role: "timer", "aria-label": "Time since the start" });
const time = el("span");
const mirror = el("div", { class: "mirror" });
const next = el("div", { id: "next-slide" });
const notes = el("div", { id: "notes", tabindex: 0, role: "region", "aria-label": "Notes" });
const point = button("Pointer", () => send({ key: "l" }), { title: "Then point at this slide (L)" });
const blank = button("Blank", () => send({ key: "b" }), { title: "Blank the audience's screen (B)" });
const header = el(
  "header",
  { class: "row" },
  button("Back", () => send({ key: "PageUp" })),
  button("Forward", () => send({ key: "PageDown" }), { class: "primary" }),
  ...[slides, point, blank, el("span", { class: "spring" }), elapsed],
  button("Restart", restartClock, { title: "Start the clock again" }),
  time,
);
const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
svg.innerHTML = "<g></g><g></g><g></g>";
let screen: News["screen"];

function layOut(): void {
  const copy = mirror.querySelector<HTMLElement>(".screen");
  const card = next.querySelector<HTMLElement>(".card");
  if (card) fitCard(card);
  if (!copy || !screen) return;
  const [width, height] = screen.size;
  mirror.style.setProperty("--shape", String(width / height));
  copy.style.cssText = `width: ${width}px; height: ${height}px; scale: ${mirror.clientWidth / width}`;
  for (const [i, part] of [...copy.querySelectorAll(scrollingParts)].entries())
    part.scrollTo(...(screen.scrolls[i] ?? [0, 0]));
}

function show(news: News): void {
  if (news.look) {
    document.documentElement.style.cssText = news.look.style;
    document.documentElement.dataset.theme = news.look.theme;
  }
  if (news.status) {
    const { left } = news.status;
    setText(says, news.status.says || (left > 0 ? `${left} more ${left > 1 ? "clicks" : "click"} on this slide` : ""));
    says.classList.toggle("problem", !!news.status.says);
    press(point, news.status.pointing);
    press(blank, news.status.blank);
  }
  if (news.screen) {
    screen = news.screen;
    mirror.innerHTML = screen.html;
  }
  const figure = mirror.querySelector("#figure");
  if (news.figure && figure) {
    figure.innerHTML = news.figure.html;
    for (const [i, layer] of news.figure.layers.entries()) {
      if (layer) (svg.children[i] as Element).innerHTML = layer;
    }
  }
  if (!svg.isConnected) mirror.querySelector("#stage")?.append(svg);
  if (news.titles) slides.replaceChildren(...news.titles.map((title) => el("option", {}, title)));
  if (news.slide) {
    slides.selectedIndex = news.slide.index;
    notes.innerHTML = news.slide.notes;
    notes.scrollTop = 0;
  }
  if (news.next !== undefined) next.innerHTML = news.next;
  if (news.screen || news.next) layOut();
}

/** Offers the audience's window a port. This is repeated, because that window needs a new one after each reload. */
function call(): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<News>): void => {
    port = port1;
    show(data);
  };
  setTimeout(() => port === port1 || port1.close(), answerWithin);
  const hello: Hello = { speaker: document.body.dataset.speaker ?? "" };
  if (opener && !opener.closed)
    opener.postMessage(hello, origin === "null" || origin === "file://" ? "*" : origin, [port2]);
  else setText(says, "The audience's window was closed.");
}

function tick(): void {
  const seconds = Math.floor((Date.now() - began) / 1000);
  setText(elapsed, `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`);
  setText(time, new Date().toLocaleTimeString([], { hour: "2-digit", minute: "2-digit" }));
  call();
}

slides.onchange = (): void => {
  send({ jump: slides.selectedIndex });
  slides.blur();
};
mirror.onpointermove = ({ clientX, clientY }): void => {
  const { left, top, width, height } = mirror.getBoundingClientRect();
  send({ point: [(clientX - left) / width, (clientY - top) / height] });
};
mirror.onpointerleave = () => send({ point: null });
// A button must not take the focus when it is clicked, or Space and Enter would press it again.
header.onmousedown = (event) => event.target instanceof HTMLButtonElement && event.preventDefault();
addEventListener("keydown", (event) => {
  const { key, target } = event;
  const own =
    target === slides ? !/^(Page|F5)/.test(key) : target instanceof HTMLButtonElement && /^( |Enter)$/.test(key);
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (modified && key === "r") event.preventDefault(); // this window has no address, so a reload would leave it blank
  if (own || modified || /^(Tab|F1\d|\?)$/.test(key)) return;
  event.preventDefault();
  if (key === "g") slides.focus();
  else send({ key });
});
addEventListener("resize", layOut);
document.addEventListener("load", layOut, true);
document.body.replaceChildren(el("div", { id: "speaker" }, header, el("div", {}, says, mirror), next, notes));
setInterval(tick, callInterval);
tick();
