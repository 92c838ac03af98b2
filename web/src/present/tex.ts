// What KaTeX and Temml share in reading the formulas of a deck: macros that last, and references to equations.
import { range } from "../core/dom";

/** Turns TeX into markup, and remembers the macros that each formula defines. It throws if it cannot. */
export type SetFormula = (tex: string, display: boolean) => string;

/** Begins a deck. `refer` gives the number of the equation that has a label. */
export type Typesetter = (refer: (label: string) => string) => SetFormula;

/** The part of either library's expander that a macro needs. It hands out an argument's tokens backwards. */
interface Expander {
  consumeArgs(count: number): { text: string }[][];
}

/** A macro of one argument. */
export const macro =
  (expand: (argument: string) => string) =>
  (expander: object): string => {
    const [tokens = []] = (expander as Expander).consumeArgs(1);
    return expand(tokens.reduce((text, token) => token.text + text, ""));
  };

/** TeX that prints a text as it is, with no character taken as a command. */
const verbatim = (text: string): string =>
  `\\text{${[...text].map((letter) => `{\\char${letter.codePointAt(0)}}`).join("")}}`;

/** The macros with which a deck begins. */
export function firstMacros(refer: (label: string) => string): Record<string, string | ReturnType<typeof macro>> {
  return {
    "\\ensuremath": "#1",
    "\\mbox": "\\text{#1}",
    "\\xspace": "",
    "\\ref": macro((label) => verbatim(refer(label))),
    "\\eqref": macro((label) => verbatim(`(${refer(label)})`)),
  };
}

const name = String.raw`\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))`;
const command = new RegExp(
  String.raw`\\(?:(?:re)?new|provide)command\*?${name}\s*(?:\[(\d)\]\s*(?:\[([^\]]*)\])?)?\s*`,
  "g",
);
const operator = new RegExp(String.raw`\\DeclareMathOperator(\*?)${name}\s*`, "g");

/**
 * Rewrites definitions with \gdef. Otherwise a typesetter forgets them after the formula, and refuses to redefine a
 * name.
 */
function withGlobalDefinitions(tex: string): string {
  return tex
    .replace(command, (_, braced?: string, bare?: string, count = "0", optional?: string) => {
      const macro = braced ?? bare;
      const params = range(Number(count), 1).map((k) => `#${k}`);
      if (optional === undefined) return `\\gdef${macro}${params.join("")}`;
      const choice = `\\@ifnextchar[{${macro}@}{${macro}@[${optional}]}`;
      return `\\gdef${macro}{${choice}}\\gdef${macro}@[#1]${params.slice(1).join("")}`;
    })
    .replace(operator, (_, star: string, braced?: string, bare?: string) => {
      const macro = braced ?? bare;
      return `\\gdef${macro}{\\operatorname${star}{${macro}@}}\\gdef${macro}@`;
    })
    .replace(/(?<!\\global)\\(def|let)(?![a-zA-Z])/g, "\\global\\$1");
}

const numbered = /\\begin\{(equation|align|alignat|gather)\*?\}/;
const eqnarray = /\\begin\{eqnarray(\*?)\}(.*?)\\end\{eqnarray\*?\}/gs;
const multline = /\\begin\{multline(\*?)\}(.*?)\\end\{multline\*?\}/gs;
const middleColumn = /&\s*(=|<|>|\\(?:le|leq|ge|geq|ne|neq|approx|equiv|sim))\s*&/g;

const within = (environment: string, tex: string): string => `\\begin{${environment}}${tex}\n\\end{${environment}}`;

/** Puts a formula in the form that both libraries read. */
export function prepare(source: string, display: boolean): { tex: string; displayMode: boolean } {
  let tex = withGlobalDefinitions(source)
    .replace(eqnarray, (_, star: string, rows: string) => within(`align${star}`, rows.replace(middleColumn, "&$1 ")))
    .replace(multline, (_, star: string, rows: string) => within(`equation${star}`, within("gathered", rows)));
  if (display && tex.includes("\\label") && !numbered.test(tex)) tex = within("equation", tex);
  return { tex, displayMode: display || numbered.test(tex) };
}
