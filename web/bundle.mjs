// Bundles one script or style sheet to standard output. The site builder runs this.
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";

const [entry] = process.argv.slice(2);
const oldest = JSON.parse(readFileSync(new URL("browsers.json", import.meta.url), "utf8"));

const { outputFiles } = buildSync({
  entryPoints: [entry],
  bundle: true,
  format: "iife",
  minify: true,
  write: false,
  charset: "utf8",
  // The script that tells a browser that it is too old must run in one that is.
  target: entry.endsWith("support.ts") ? "es2017" : Object.entries(oldest).map(([name, version]) => name + version),
  define: { "import.meta.url": '""' }, // only the Brotli decoder names it, for a default that is never used
  external: ["*.woff2", "*.woff", "*.ttf"],
});

/** KaTeX offers each font in three formats, in a folder. The site has the first alone, beside the other files. */
const withOwnFonts = (sheet) =>
  sheet.replace(/,url\([^)]*\.(woff|ttf)\) ?format\([^)]*\)/g, "").replaceAll("url(fonts/", "url(");

process.stdout.write(entry.endsWith(".css") ? withOwnFonts(outputFiles[0].text) : outputFiles[0].text);
