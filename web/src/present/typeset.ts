// Typesets the formulas of a deck in order, and fills in the references to its equations.
import { el } from "../core/dom";
import { once } from "../core/once";
import { loadScript } from "../core/scripts";
import { katexStyle, loadFonts, temmlStyle } from "../core/styles";
import { numberEquations } from "./equations";
import type { Typesetter } from "./tex";

/** Takes a problem, and the element of a slide or a note that has it. */
export type Complain = (about: HTMLElement, text: string) => void;

const library = (script: string, name: string): (() => Promise<Typesetter>) =>
  once(async () => {
    await loadScript(document, script);
    return Reflect.get(window, name);
  });
const katex = library("katex.js", "typesetWithKaTeX");
const temml = library("temml.js", "typesetWithTemml");

interface Formula {
  span: HTMLElement;
  tex: string;
}

interface Outcome {
  html?: string;
  error?: Error;
  /** The labels that the formula refers to. */
  references: string[];
}

/** Has one library read every formula, since any may define a macro for a later one. */
function attempt(typesetter: Typesetter, formulas: Formula[], numbers: Map<string, string>): Outcome[] {
  let references: string[] = [];
  const set = typesetter((label) => {
    references.push(label);
    return numbers.get(label) ?? "??";
  });
  return formulas.map(({ span, tex }) => {
    references = [];
    try {
      return { html: set(tex, span.matches(".display")), references };
    } catch (error) {
      return { error: error as Error, references: [] };
    }
  });
}

/** Writes each formula into its span: by KaTeX if that can read it, and otherwise by Temml. */
async function write(formulas: Formula[], numbers: Map<string, string>): Promise<Outcome[]> {
  let outcomes = attempt(await katex(), formulas, numbers);
  if (outcomes.some(({ error }) => error)) {
    const second = attempt(await temml(), formulas, numbers);
    if (outcomes.some(({ error }, i) => error && !second[i]?.error)) await temmlStyle();
    outcomes = outcomes.map((first, i) => (first.error ? (second[i] as Outcome) : first));
  }
  for (const [i, { span }] of formulas.entries()) span.innerHTML = outcomes[i]?.html ?? "";
  return outcomes;
}

const onlyDefines = (span: HTMLElement): boolean =>
  !span.textContent.trim() && !span.querySelector("mspace, .katex-base > :not(.katex-strut)");

function remove(span: HTMLElement): void {
  const paragraph = span.closest("p");
  span.remove();
  if (paragraph && !paragraph.firstElementChild && !paragraph.textContent.trim()) paragraph.remove();
}

export async function typeset(parts: HTMLElement[], complain: Complain): Promise<void> {
  const spans = parts.flatMap((part) => [...part.querySelectorAll<HTMLElement>(".tex")]);
  if (spans.length === 0) return;
  await katexStyle();
  const formulas = spans.map((span) => ({ span, tex: span.textContent }));
  let outcomes = await write(formulas, new Map());
  const numbers = numberEquations(spans);
  // As in LaTeX, references take a second run.
  if (outcomes.some(({ references }) => references.length > 0)) {
    outcomes = await write(formulas, numbers);
    numberEquations(spans);
  }
  for (const [i, { span, tex }] of formulas.entries()) {
    const { error, references } = outcomes[i] as Outcome;
    if (/(^|[\s=])\{\{\w+\}\}/.test(tex))
      complain(span, "In a formula {{…}} is only braces. For a number of the scene, write it after the formula.");
    for (const label of references) {
      if (!numbers.has(label)) complain(span, `No numbered equation has the label ${label}.`);
    }
    if (error) {
      const why = error.message.replace(/\s*at (position|end of input).*/s, "").trim();
      span.replaceChildren(el("code", { class: "problem", title: why }, tex));
      complain(span, `A formula is broken: ${why}.`);
    } else if (onlyDefines(span)) remove(span);
  }
  await loadFonts(); // so that a slide is fitted, and printed, with its true widths
}
