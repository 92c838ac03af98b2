// A plain static host that compresses nothing, with the site under a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { origin } from "./machine.mjs";

const folders = {
  "/course/spanfact/": "../../dist/",
  "/strict/": "../../dist/",
  "/documented/": "../../dist/",
  "/host/": "hosts/",
  "/reveal/": "../node_modules/reveal.js/dist/",
  "/bench/": "../bench/out/",
};
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** The policy that docs/hosting.md gives, and the stricter one that it gave in 6da38d6, which hosts may still send. */
const manual = await readFile(new URL("../../docs/hosting.md", import.meta.url), "utf8");
const policies = {
  "/documented/": /default-src .*/.exec(manual)[0],
  "/strict/":
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:",
};

createServer(async (request, response) => {
  const path = new URL(request.url, origin).pathname.replace(/\/$/, "/index.html");
  const prefix = Object.keys(folders).find((p) => path.startsWith(p));
  try {
    const body = await readFile(new URL(`${folders[prefix]}${path.slice(prefix.length)}`, import.meta.url));
    if (policies[prefix]) response.setHeader("content-security-policy", policies[prefix]);
    response.setHeader("content-length", body.length);
    response.writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" }).end(body);
  } catch {
    response.writeHead(404).end();
  }
}).listen(new URL(origin).port, "127.0.0.1", () => console.log(`Serving ${origin}`));
