// Bundles scripts and style sheets. The site builder runs this.
// It reads JSON that gives the files of each bundle, by its name, and writes JSON with the text of each.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

const { bundles, dev } = JSON.parse(readFileSync(0, "utf8"));
const oldest = JSON.parse(readFileSync(new URL("browsers.json", import.meta.url), "utf8"));
const target = Object.entries(oldest).map(([browser, version]) => browser + version);

/** KaTeX offers each font in three formats, in a folder. The site has the first alone, beside the other files. */
const withOwnFonts = (sheet) =>
  sheet
    .replace(/,\s*url\([^)]*\.(woff|ttf)"?\) ?format\([^)]*\)/g, "")
    .replace(/url\("?fonts\/([^")]*)"?\)/g, "url($1)");

async function bundle(name, files) {
  const isSheet = files[0].endsWith(".css");
  const imports = files.map((file) => `${isSheet ? "@import" : "import"} ${JSON.stringify(resolve(file))};`);
  const { outputFiles } = await build({
    stdin: { contents: imports.join("\n"), loader: isSheet ? "css" : "js", resolveDir: "." },
    bundle: true,
    format: "iife",
    minify: !dev,
    sourcemap: dev && "inline",
    write: false,
    charset: "utf8",
    tsconfig: "web/tsconfig.json",
    // The script that tells a browser that it is too old must run in one that is.
    target: name === "support.js" ? "es2017" : target,
    define: { "import.meta.url": '""' }, // only the Brotli decoder names it, for a default that is never used
    external: ["*.woff2", "*.woff", "*.ttf"],
  });
  return [name, isSheet ? withOwnFonts(outputFiles[0].text) : outputFiles[0].text];
}

try {
  const texts = await Promise.all(Object.entries(bundles).map(([name, files]) => bundle(name, files)));
  process.stdout.write(JSON.stringify(Object.fromEntries(texts)));
} catch (error) {
  if (!error.errors) throw error;
  process.exitCode = 1; // esbuild has printed them
}
