// Fits a slide's text to its box.

/** The smallest text on the page, in pixels. The engine's pictures keep to the same. */
export const leastFont = 13;

/** The boxes in a slide that scroll sideways if they must. */
export const sideways = ".display, .scroller, .wide";
/** All that scrolls in the slide on screen. */
export const scrolling = `#lesson, #lesson > .current :is(${sideways})`;

/** Shrinks type in steps until it fits, or has reached a floor in pixels. */
function shrink(box: HTMLElement, floor: number, fits: () => boolean, set: (scale: number) => void): void {
  const least = Math.max(0.2, floor / Number.parseFloat(getComputedStyle(box).fontSize));
  for (let scale = 1; scale > least && !fits(); ) {
    scale = Math.max(least, 0.95 * scale);
    set(scale);
  }
}

/** Shrinks a slide that is too long, and each formula or table of it that is too wide. */
export function fit(box: HTMLElement, slide: Element, floor: number): void {
  box.style.removeProperty("--fit");
  for (const part of slide.querySelectorAll<HTMLElement>(sideways)) part.style.fontSize = "";
  shrink(
    box,
    floor,
    () => box.scrollHeight <= box.clientHeight && box.scrollWidth <= box.clientWidth,
    (scale) => box.style.setProperty("--fit", String(scale)),
  );
  narrow(slide, floor);
}

/** Shrinks each formula or table that is too wide. */
export function narrow(root: Element, floor: number): void {
  for (const part of root.querySelectorAll<HTMLElement>(sideways)) {
    part.style.fontSize = "";
    const fits = (): boolean => part.scrollWidth <= part.clientWidth + 1;
    shrink(part, floor, fits, (scale) => part.style.setProperty("font-size", `${scale}em`));
    if (!fits()) part.tabIndex = 0;
  }
}

/** Fits the text of a small picture of a slide. */
export function fitCard(card: HTMLElement): void {
  const text = card.firstElementChild as HTMLElement;
  fit(text, text, card.clientWidth / 64);
}
