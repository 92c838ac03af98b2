// Typesets the formulas of a deck in order, numbers its equations, and fills in the references to them.

import { el } from "../core/dom";
import { once } from "../core/once";
import { loadScript } from "../core/scripts";
import type { Typesetter } from "./formulas";

/** Takes a problem, and the element of a slide or a note that has it. */
export type Complain = (about: HTMLElement, text: string) => void;

const temml = once(() => loadScript(document, "formulas.js"));

function remove(span: HTMLElement): void {
  const paragraph = span.closest("p");
  span.remove();
  if (paragraph && !paragraph.firstElementChild && !paragraph.textContent.trim()) paragraph.remove();
}

/** Returns the number of each equation that has a label. */
function number(formulas: HTMLElement[]): Map<string, string> {
  const labels = new Map<string, string>();
  let count = 0;
  for (const formula of formulas) {
    for (const tag of formula.querySelectorAll(".tml-eqn, .tml-tag")) {
      if (tag.matches(".tml-eqn")) tag.textContent = `(${++count})`;
      labels.set(tag.closest("mtr")?.id ?? "", tag.textContent.replace(/^\(|\)$/g, ""));
    }
    // A label is the author's word, and must not stand in for an element of the page.
    for (const labelled of formula.querySelectorAll("[id]")) labelled.removeAttribute("id");
  }
  return labels;
}

export async function typeset(parts: HTMLElement[], complain: Complain): Promise<void> {
  const formulas = parts.flatMap((part) => [...part.querySelectorAll<HTMLElement>(".tex")]);
  if (formulas.length === 0) return;
  await temml();
  const toMathML = (window as unknown as { typesetter: Typesetter }).typesetter();
  for (const span of formulas) {
    const tex = span.textContent;
    if (/(^|[\s=])\{\{\w+\}\}/.test(tex))
      complain(span, "In a formula {{…}} is only braces. For a number of the scene, write it after the formula.");
    try {
      span.innerHTML = toMathML(tex, span.matches(".display"));
      if (!span.textContent.trim() && !span.querySelector(".tml-ref, mspace")) remove(span); // it only defines
    } catch (error) {
      const why = (error as Error).message.replace(/\s*at (position|end of input).*/s, "").trim();
      span.replaceChildren(el("code", { class: "problem", title: why }, tex));
      complain(span, `A formula is broken: ${why}.`);
    }
  }
  const labels = number(formulas);
  for (const span of formulas) {
    for (const link of span.querySelectorAll(".tml-ref")) {
      const label = link.getAttribute("href")?.slice(1) ?? "";
      const known = label ? labels.get(label) : undefined;
      if (!known) complain(span, `No numbered equation has the label ${label}.`);
      const text = document.createElementNS("http://www.w3.org/1998/Math/MathML", "mtext");
      text.textContent = link.matches(".tml-eqref") ? `(${known ?? "??"})` : (known ?? "??");
      link.replaceWith(text);
    }
  }
}
