// Reads formulas as JSON and writes them as MathML. The site builder runs this.
import { readFileSync } from "node:fs";
import temml from "temml";

const mathML = JSON.parse(readFileSync(0, "utf8")).map(({ tex, display, file }) => {
  try {
    const math = temml.renderToString(tex, { displayMode: display, throwOnError: true });
    return display ? `<span class="display">${math}</span>` : math;
  } catch (error) {
    console.error(`${file}: the formula ${tex} is broken: ${error.message}`);
    return process.exit(1);
  }
});
process.stdout.write(JSON.stringify(mathML));
