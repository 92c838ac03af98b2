// Temml, for a formula that KaTeX cannot read. It knows some 300 more commands, such as those of the packages physics
// and mhchem, but leaves the layout to the browser. It is a script of its own, loaded only for such a formula.
import temml from "temml";
import { firstMacros, prepare, type Typesetter } from "./tex";

/** Temml's `trust` stays off, so no command can add a link, a style or an attribute. */
const typesetWithTemml: Typesetter = (refer) => {
  const macros = firstMacros(refer) as Record<string, string>; // its types leave out the macros that are functions
  return (source, display) => {
    const { tex, displayMode } = prepare(source, display);
    return temml.renderToString(tex, { displayMode, macros, wrap: "tex", throwOnError: true, maxSize: [20, 200] });
  };
};

Object.assign(window, { typesetWithTemml });
