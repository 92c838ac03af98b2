// Cuts a variable font down to the weights that the page uses, and keeps all its letters. The site builder runs this.
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const lastLetter = 0xd7ff;
const letters = Array.from({ length: lastLetter + 1 }, (_, code) => String.fromCodePoint(code)).join("");
const options = { targetFormat: "woff2", variationAxes: { wght: { min: 400, max: 700, default: 400 } } };
process.stdout.write(await subsetFont(readFileSync(process.argv[2]), letters, options));
