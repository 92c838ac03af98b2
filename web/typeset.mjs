// Reads formulas as JSON and writes their markup. The site builder runs this.
import { readFileSync } from "node:fs";
import katex from "katex";

const markup = JSON.parse(readFileSync(0, "utf8")).map(({ tex, display, file }) => {
  try {
    const html = katex.renderToString(tex, { displayMode: display, strict: "error" });
    const lean = html.replace(/<annotation .*<\/annotation>/s, ""); // nothing reads the TeX again
    return display ? `<span class="display">${lean}</span>` : lean;
  } catch (error) {
    console.error(`${file}: the formula ${tex} is broken: ${error.message}`);
    return process.exit(1);
  }
});
process.stdout.write(JSON.stringify(markup));
