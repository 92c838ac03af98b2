// Printing a talk: each slide once, with its figure as SVG.

import type { App } from "../core/app";
import { el } from "../core/dom";
import { fitWidths } from "../core/fit";
import { hideProgress, showProgress } from "../core/messages";
import { watch } from "../core/reactive";
import { loadFonts } from "../core/styles";
import type { Slide } from "../core/wire";
import { slideView } from "../read/lesson";
import { notesView, type Stills } from "./stills";

/** Paper cannot scroll, so a wide formula may shrink to this many pixels. */
const minPrinted = 4;

/** Connects the browser's own printing, and returns a function that prints once every figure is drawn. */
export function connectHandout({ store, reader }: App, stills: Stills): (notes: boolean) => Promise<void> {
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
      { class: "handout-slide" },
      el("span", { class: "number" }, String(index + 1)),
      text,
      (still ? still.svg : reader.hasFigure(index)) ? figure : "",
      withNotes && slide.notes ? notesView(slide, still?.values ?? {}) : "",
    );
  };
  const write = (): void => {
    if (!stills.wanted.value) return;
    handout.replaceChildren(...store.reading.slides.value.map(entry));
    document.body.append(handout);
    fitWidths(handout, minPrinted);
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
  watch([stills.newest], () => printing.matches && write());
  addEventListener("keydown", (event) => {
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || !stills.wanted.value) return;
    event.preventDefault();
    printHandout(false);
  });
  return printHandout;
}
