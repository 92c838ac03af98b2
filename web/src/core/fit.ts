// Fits a slide's text to its box.
import { $ } from "./dom";

/** The smallest text on the page, in pixels. The engine's pictures have the same limit. */
export const minFont = 13;

/** The boxes in a slide that scroll sideways if they must. */
export const wideParts = ".display, .scroller, .wide";
/** Everything that can scroll in the slide on screen. */
export const scrollingParts = `#lesson, #lesson > .current :is(${wideParts})`;

/** Text shrinks by this factor at a time, and never below this part of its size. */
const shrinkStep = 0.95;
const minScale = 0.2;
/** So that the back row can read it, a slide's text never shrinks to more ems than this across or down the screen. */
const emsAcross = 64;
const emsDown = 46;

const fontSize = (box: HTMLElement): number => Number.parseFloat(getComputedStyle(box).fontSize);

/** Shrinks type in steps until it fits, or has reached a floor in pixels. */
function shrink(box: HTMLElement, floor: number, fits: () => boolean, set: (scale: number) => void): void {
  const least = Math.max(minScale, floor / fontSize(box));
  for (let scale = 1; scale > least && !fits(); ) {
    scale = Math.max(least, shrinkStep * scale);
    set(scale);
  }
}

/** Shrinks a slide that is too long, and each formula or table of it that is too wide. */
export function fit(box: HTMLElement, slide: Element, floor: number): void {
  box.style.removeProperty("--fit");
  for (const part of slide.querySelectorAll<HTMLElement>(wideParts)) part.style.fontSize = "";
  shrink(
    box,
    floor,
    () => box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth,
    (scale) => box.style.setProperty("--fit", String(scale)),
  );
  fitWidths(slide, floor);
}

/** Fits the slide of a talk to the screen. */
export function fitSlide(slide: Element): void {
  const { clientWidth, clientHeight } = $("main");
  fit($("#lesson"), slide, Math.max(minFont, Math.min(clientWidth / emsAcross, clientHeight / emsDown)));
}

/** A formula may shrink to this part of its size to stay in one line. */
const minForOneLine = 0.8;

/** Shrinks each formula or table that is too wide. A formula that would get too small that way is broken into lines. */
export function fitWidths(root: Element, floor: number): void {
  for (const part of root.querySelectorAll<HTMLElement>(wideParts)) {
    const fits = (): boolean => part.scrollWidth <= part.clientWidth + 1;
    const set = (scale: number): void => part.style.setProperty("font-size", `${scale}em`);
    part.style.fontSize = "";
    if (part.matches(".display")) {
      part.classList.add("one-line");
      shrink(part, Math.max(floor, minForOneLine * fontSize(part)), fits, set);
      if (fits()) continue;
      part.classList.remove("one-line");
      part.style.fontSize = "";
    }
    shrink(part, floor, fits, set);
    if (!fits()) part.tabIndex = 0;
  }
}

/** Fits the text of a small picture of a slide. */
export function fitCard(card: HTMLElement): void {
  const text = card.firstElementChild as HTMLElement;
  fit(text, text, card.clientWidth / emsAcross);
}
