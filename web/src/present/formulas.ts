// Temml, for the formulas in a reader's own deck. It is a script of its own, loaded only then.
import temml from "temml";
import { range } from "../core/dom";

/** Returns a function that turns TeX into MathML, and remembers the macros that each formula defines. */
export type Typesetter = () => (tex: string, display: boolean) => string;

const name = String.raw`\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))`;
const command = new RegExp(
  String.raw`\\(?:(?:re)?new|provide)command\*?${name}\s*(?:\[(\d)\]\s*(?:\[([^\]]*)\])?)?\s*`,
  "g",
);
const operator = new RegExp(String.raw`\\DeclareMathOperator(\*?)${name}\s*`, "g");

/** Temml forgets a definition after its formula, and refuses one whose name it has. It does neither with \gdef. */
function lasting(tex: string): string {
  return tex
    .replace(command, (_, braced?: string, bare?: string, count = "0", optional?: string) => {
      const [macro, params] = [braced ?? bare, range(Number(count), 1).map((k) => `#${k}`)];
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

const numbered = /\\begin\{(equation|align|alignat|gather|multline)\*?\}/;

/** Temml's `trust` stays off, so no command can add a link, a style or an attribute. */
const typesetter: Typesetter = () => {
  const macros = { "\\ensuremath": "#1", "\\mbox": "\\text{#1}", "\\xspace": "" };
  return (source, display) => {
    let tex = lasting(source).replace(/(\\(?:begin|end)\{)eqnarray/g, "$1align");
    if (display && tex.includes("\\label") && !numbered.test(tex)) tex = `\\begin{equation}${tex}\n\\end{equation}`;
    const displayMode = display || numbered.test(tex);
    return temml.renderToString(tex, { displayMode, macros, wrap: "tex", throwOnError: true, maxSize: [20, 200] });
  };
};

Object.assign(window, { typesetter });
