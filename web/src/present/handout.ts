// Printing a talk: each slide once, with its figure as a vector drawing.
import { el } from "../core/dom";
import { narrow } from "../core/fit";
import { hideProgress, showProgress } from "../core/messages";
import { loadFonts } from "../core/styles";
import type { Slide } from "../core/wire";
import { slideView } from "../read/lesson";
import type { Reader } from "../read/reader";
import { notesView, type Stills } from "./stills";

/** Connects the browser's own printing, and returns a function that prints once every figure is drawn. */
export function connectHandout(reader: Reader, stills: Stills): (notes: boolean) => Promise<void> {
  const handout = el("div", { id: "handout", class: "light" });
  const printing = matchMedia("print");
  let withNotes = false;

  const entry = (slide: Slide, index: number): HTMLElement => {
    const still = stills.get(slide);
    const text = (still?.text.cloneNode(true) as HTMLElement | undefined) ?? slideView(slide);
    for (const proof of text.querySelectorAll<HTMLDetailsElement>("details.proof")) proof.open = true;
    const figure = el("div", { class: "still" }, "This figure is still being drawn. Print again in a moment.");
    if (still) figure.innerHTML = still.svg;
    return el(
      "div",
      { class: "sheet" },
      el("span", { class: "number" }, String(index + 1)),
      text,
      (still ? still.svg : reader.figured(index)) ? figure : "",
      withNotes && slide.notes ? notesView(slide, still?.values ?? {}) : "",
    );
  };
  const write = (): void => {
    if (!reader.lesson || !stills.wanted) return;
    handout.replaceChildren(...reader.lesson.slides.map(entry));
    document.body.append(handout);
    narrow(handout, 4); // paper cannot scroll
  };
  const clear = (): void => {
    withNotes = false;
    handout.remove();
  };
  const printHandout = async (notes: boolean): Promise<void> => {
    showProgress("Drawing the figures");
    await Promise.all([stills.prepare(), loadFonts()]).finally(hideProgress);
    withNotes = notes;
    print();
  };

  addEventListener("beforeprint", write);
  addEventListener("afterprint", () => printing.matches || clear());
  printing.onchange = () => (printing.matches ? write() : clear());
  stills.addEventListener("change", () => printing.matches && write());
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || !reader.lesson || !stills.wanted) return;
    event.preventDefault();
    printHandout(false);
  });
  return printHandout;
}
