// KaTeX, for the formulas in a reader's own deck. It is a script of its own, loaded only then.
import katex, { type TrustContext } from "katex";
import { firstMacros, macro, prepare, type Typesetter } from "./tex";

/** KaTeX has no \label. This one leaves a mark in its row, with the name in a form that TeX does not touch. */
const label = macro((name) => `\\htmlData{label=${[...name].map((letter) => letter.codePointAt(0)).join(".")}}{}`);

/** Only that mark is let through, so no command can add a link, a style or any other attribute. */
function trust(context: TrustContext): boolean {
  if (context.command === "\\htmlData" && Object.keys(context.attributes).join() === "data-label") return true;
  throw new Error(`${context.command} is not allowed`);
}

/** KaTeX silently ignores a colour that only LaTeX's xcolor knows, so this makes it an error, and Temml gets a try. */
function checkColours(html: string): void {
  for (const [, colour = ""] of html.matchAll(/ mathcolor="([^"]*)"/g)) {
    if (!CSS.supports("color", colour)) throw new Error(`${colour} is no colour`);
  }
}

const typesetWithKaTeX: Typesetter = (refer) => {
  const macros = { ...firstMacros(refer), "\\label": label };
  return (source, display) => {
    const { tex, displayMode } = prepare(source, display);
    const html = katex.renderToString(tex, { displayMode, macros, trust, strict: false, maxSize: 20 });
    checkColours(html);
    return html.replace(/<annotation .*<\/annotation>/s, "");
  };
};

Object.assign(window, { typesetWithKaTeX });
