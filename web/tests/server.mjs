// A plain static host that compresses nothing, with the site under a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { origin } from "./machine.mjs";

const folders = { "/course/spanfact/": "../../dist/" };
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

createServer(async (request, response) => {
  const path = new URL(request.url, origin).pathname.replace(/\/$/, "/index.html");
  const prefix = Object.keys(folders).find((p) => path.startsWith(p));
  try {
    const body = await readFile(new URL(`${folders[prefix]}${path.slice(prefix.length)}`, import.meta.url));
    response.writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" }).end(body);
  } catch {
    response.writeHead(404).end();
  }
}).listen(new URL(origin).port, "127.0.0.1");
