// Cuts a maths font down to what the lessons on standard input need. The site builder runs this.
import { readFileSync } from "node:fs";
import subsetFont from "subset-font";

const span = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
// A browser sets a lone letter in the mathematical italic, which has code points of its own.
const italics = `${span(0x1d434, 0x1d467)}${span(0x1d6e2, 0x1d71b)}\u210e`;
process.stdout.write(
  await subsetFont(readFileSync(process.argv[2]), readFileSync(0, "utf8") + italics, { targetFormat: "woff2" }),
);
