// Where the reader is in a lesson, by how far the page is scrolled. This needs no WebAssembly.
import { $ } from "../core/dom";
import type { Lesson } from "../core/wire";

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
  return scrollY < 8 ? 0 : Math.max(0, index);
}

/** The slide that a link opens. One to a lemma that shares a page starts at its anchor. */
export function firstSlide(lesson: Lesson | undefined, id: string, slide: number): number {
  const slides = lesson?.slides ?? [];
  const anchored = lesson?.ids.includes(id, 1) ? slides.findIndex(({ anchor }) => anchor === id) : 0;
  return Math.min(slides.length - 1, slide || Math.max(0, anchored));
}

/** Scrolls to a slide. */
export function reveal(index: number): void {
  const section = sections()[index];
  if (document.body.dataset.mode !== "read") return;
  scrollTo({ top: section && index > 0 ? scrollY + section.getBoundingClientRect().top - textTop() - 8 : 0 });
  watchHero();
}

/** On the front the figure lies across the page, until the text below it takes over. */
export function watchHero(): void {
  const { lessonOpen, mode } = document.body.dataset;
  document.body.toggleAttribute("data-hero", lessonOpen === "start" && mode === "read" && slideInView() === 0);
}
