// Shows a term's glossary entry beside it.

import { fetchLesson } from "../core/course";
import { $, clamp, el } from "../core/dom";
import { showNotice } from "../core/messages";
import { slideView } from "./lesson";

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
    const whole = el("a", { href: "#lesson=glossary", "data-lesson": "glossary" }, "Whole glossary");
    card.replaceChildren(...slideView(entry).children, el("p", {}, whole));
    card.hidden = false;
    const { left, top, bottom } = link.getBoundingClientRect();
    card.style.left = `${clamp(left, 8, innerWidth - card.offsetWidth - 8)}px`;
    card.style.top = `${bottom + card.offsetHeight + 12 < innerHeight ? bottom + 6 : top - card.offsetHeight - 6}px`;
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
