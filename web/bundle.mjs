// Bundles one script or style sheet to standard output. The site builder runs this.
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: [process.argv[2]],
  bundle: true,
  format: "iife",
  minify: true,
  write: false,
  charset: "utf8",
  target: ["chrome110", "firefox115", "safari16.4"],
  define: { "import.meta.url": '""' }, // only the Brotli decoder names it, for a default that is never used
  external: ["*.woff2"],
});
process.stdout.write(outputFiles[0].contents);
