// Shows a term's glossary entry beside it.

import { fetchLesson } from "../core/course";
import { $, clamp, el } from "../core/dom";
import { showNotice } from "../core/messages";
import { linkToLesson } from "./contents";
import { slideView } from "./lesson";

/** Pixels between the entry and the sides of the window, and between the entry and its term. */
const margin = 8;
const gap = 6;

export function connectGlossary(): void {
  const card = $("#term");
  let opener: HTMLElement | null = null;
  addEventListener("click", async (event) => {
    const link = (event.target as Element).closest<HTMLElement>("[data-term]");
    card.hidden = true;
    if (!link) return;
    event.preventDefault();
    const glossary = await fetchLesson("glossary").catch((error: Error) => showNotice(error.message));
    const entry = glossary?.slides.find((slide) => slide.anchor === link.dataset.term);
    if (!entry) return;
    const whole = linkToLesson("glossary", "Whole glossary");
    card.replaceChildren(...slideView(entry).children, el("p", {}, whole));
    card.hidden = false;
    const { left, top, bottom } = link.getBoundingClientRect();
    card.style.left = `${clamp(left, margin, innerWidth - card.offsetWidth - margin)}px`;
    const fitsBelow = bottom + card.offsetHeight + 2 * gap < innerHeight;
    card.style.top = `${fitsBelow ? bottom + gap : top - card.offsetHeight - gap}px`;
    card.focus({ preventScroll: true });
    opener = link;
  });
  card.onkeydown = (event): void => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    card.hidden = true;
    opener?.focus();
  };
}
