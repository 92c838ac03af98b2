// Where the reader is in a lesson, by how far the page is scrolled. This needs no WebAssembly.
import { $ } from "../core/dom";

/** Pixels left above a slide that is scrolled to. Within as many of the top, the first slide is current. */
const margin = 8;

const sections = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("#lesson > .slide")];

/** The height in the window from which the text can be seen: below the header, and on a phone below the figure. */
function textTop(): number {
  const header = $("#top").offsetHeight;
  return header + (Number.parseFloat(getComputedStyle($("#lesson")).scrollMarginTop) || 0);
}

/** The slide that reaches the middle of the text's part of the window. */
export function slideInView(): number {
  const line = (textTop() + innerHeight) / 2;
  const index = sections().findLastIndex((section) => section.getBoundingClientRect().top <= line);
  return scrollY < margin ? 0 : Math.max(0, index);
}

/** Scrolls to a slide. */
export function scrollToSlide(index: number): void {
  const section = sections()[index];
  if (document.body.dataset.mode !== "read") return;
  scrollTo({ top: section && index > 0 ? scrollY + section.getBoundingClientRect().top - textTop() - margin : 0 });
  updateHero();
}

/** On the front page the figure spans the window, as a hero image, until the reader scrolls on to the second slide. */
export function updateHero(): void {
  const { lessonOpen, mode } = document.body.dataset;
  document.body.toggleAttribute("data-hero", lessonOpen === "start" && mode === "read" && slideInView() === 0);
}
