// Says what a browser lacks, and leads to the plain lesson. It runs before the page's script, which an old browser
// cannot even read.
import type { Index } from "./core/wire";

function hasWebAssembly(): boolean {
  const emptyProgram = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
  try {
    return new WebAssembly.Module(emptyProgram) instanceof WebAssembly.Module;
  } catch {
    return false;
  }
}

function lack(): string {
  if (typeof DecompressionStream !== "function")
    return "This browser is too old for the moving figures: it lacks DecompressionStream.";
  if (!hasWebAssembly())
    return "The moving figures need WebAssembly, which is missing or switched off here, as it is in Lockdown Mode.";
  return "";
}

const byID = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** The plain page of the addressed lesson and slide, or else of the first lesson. */
function plainLesson(): string {
  const { lessons }: Index = JSON.parse(byID("index").textContent);
  const keys = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`.toLowerCase());
  const id = keys.get("lesson") ?? "";
  const page = lessons.find((lesson) => lesson.ids.includes(id))?.ids[0] ?? "start";
  const slide = Number(keys.get("slide"));
  const anchor = slide > 0 ? `#part-${slide}` : id !== page ? `#${encodeURIComponent(id)}` : "";
  return `lessons/${page}.html${id ? anchor : ""}`;
}

function explain(text: string): void {
  document.body.dataset.state = "error";
  document.body.dataset.lacks = text;
  byID("error").hidden = false;
  byID("dismiss").hidden = true;
  (byID("error").firstElementChild as HTMLElement).textContent = text;
  const link = document.querySelector<HTMLAnchorElement>("#plain-lesson");
  if (!link) return; // the one-file page has no plain pages beside it
  // The address changes without an event as the reader scrolls, so the link is written just before it is used.
  const point = (): void => link.setAttribute("href", plainLesson());
  for (const type of ["pointerenter", "focus", "click"]) link.addEventListener(type, point);
  point();
  link.hidden = false;
}

const missing = lack();
if (missing) explain(missing);
