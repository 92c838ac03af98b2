// Wherever a text or a formula names a factor, the name gets the factor's colour.
import { computed, effect } from "@preact/signals-core";
import type { App } from "./app";
import { type Child, el } from "./dom";

const subscriptDigits = "₀₁₂₃₄₅₆₇₈₉";

/** The CSS colour of a factor, counted from 0. */
export const colourOf = (factor: number): string => `var(--factor-${factor}, var(--muted))`;

export function factorName(factor: number): HTMLElement {
  const name = el("span", { class: "factor", "data-factor": factor }, "F", el("sub", {}, String(factor + 1)));
  name.style.setProperty("--colour", colourOf(factor));
  return name;
}

/** Splits text so that each F₁, F₂ … in it has its colour. */
export function coloured(text: string): Child[] {
  return text
    .split(/(F[₀-₉]+)/)
    .map((part, i) =>
      i % 2 ? factorName(Number([...part.slice(1)].map((c) => subscriptDigits.indexOf(c)).join("")) - 1) : part,
    );
}

export function writeColoured(element: HTMLElement, text: string): void {
  element.replaceChildren(...coloured(text));
}

/** A letter with a subscript, as KaTeX sets it and as Temml does. */
const subscripted = ".katex-html .mord:has(> .msupsub > .vlist-t2), .tex > math msub";

/** Colours the factors that formulas name, and marks a formula that is a word. */
export function colourFormulas(root: HTMLElement): void {
  for (const letter of root.querySelectorAll<HTMLElement>(subscripted)) {
    const match = /^F(\d+)\u200b?$/.exec(letter.textContent);
    const hasSuperscript = letter.querySelector(".vlist > span + span");
    if (!match || hasSuperscript) continue;
    letter.classList.add("factor");
    letter.dataset.factor = String(Number(match[1]) - 1);
    letter.style.setProperty("--colour", colourOf(Number(match[1]) - 1));
  }
  for (const formula of root.querySelectorAll<HTMLElement>(".katex")) {
    const text = formula.querySelector("math")?.textContent ?? "";
    if (/^(F\d+){2,}$/.test(text)) formula.dataset.word = text.slice(1).replaceAll("F", ".");
  }
}

export function connectFactors({ store }: App): void {
  const { style } = document.documentElement;
  const joined = computed(() => store.factors.value.map(({ colour }) => colour).join(" "));
  effect(() => {
    const colours = joined.value.split(" ");
    for (const [f, colour] of colours.entries()) style.setProperty(`--factor-${f}`, colour);
    return () => {
      for (const f of colours.keys()) style.removeProperty(`--factor-${f}`);
    };
  });
}
