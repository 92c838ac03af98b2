// The site's files, by the names that the site builder gave them. To hold a file is to keep it in memory, so that
// it is there without the network.
import { $ } from "./dom";
import { once } from "./once";
import type { Asset } from "./wire";

const manifest: Record<string, Asset> = JSON.parse($("#manifest").textContent);

export const isOneFile = !!document.querySelector("[data-asset]");

export const assetNames = Object.keys(manifest);

export const assetSize = (name: string): number => manifest[name]?.size ?? 0;

/** In development nothing is compressed. */
export const isRaw = (name: string): boolean => manifest[name]?.raw === true;

/** Where the host has a file. A name that is not in the manifest is taken to be an address already. */
export const hostURL = (name: string): string => manifest[name]?.url ?? name;

/** The host no longer has a file. Files are named by their content, so the site has been published anew. */
export class Outdated extends Error {
  constructor() {
    super("This site has been updated since you opened it. Reload to go on from the same place.");
  }
}

/** Says that a file did not come, or came damaged. */
export function notDownloaded(name: string, error: unknown): Error {
  if (error instanceof Outdated) return error;
  return new Error(`Part of the page could not be downloaded (${name}: ${(error as Error).message}).`);
}

/** The Content-Security-Policy that the host sent with its last answer. */
export let hostPolicy = "";

/** In the one-file page an asset is base 64 within the page. */
function inline(name: string): Blob | undefined {
  const element = document.querySelector<HTMLElement>(`[data-asset="${name}"]`);
  if (!element) return;
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes]);
}

async function request(name: string): Promise<Response> {
  const within = inline(name);
  if (within) return new Response(within);
  const response = await fetch(hostURL(name));
  if (response.status === 404 || response.status === 410) throw new Outdated();
  if (!response.ok) throw new Error(`the host answered ${response.status}`);
  // A network that wants a sign-in, as in a hotel, answers every request with its own page.
  if (response.headers.get("content-type")?.includes("text/html")) throw new Error("a web page came in its place");
  hostPolicy = response.headers.get("content-security-policy") ?? "";
  return response;
}

const mediaTypes: Record<string, string> = {
  js: "text/javascript",
  md: "text/markdown",
  txt: "text/plain",
  woff2: "font/woff2",
};

const holders = new Map<string, () => Promise<Blob>>();
const urls = new Map<string, string>();

/** Downloads a file once, and keeps it in memory. */
export function hold(name: string): Promise<Blob> {
  const download = async (): Promise<Blob> => {
    try {
      const bytes = await (await request(name)).arrayBuffer();
      const file = new Blob([bytes], { type: mediaTypes[name.replace(/.*\./, "")] });
      urls.set(name, URL.createObjectURL(file));
      return file;
    } catch (error) {
      throw notDownloaded(name, error);
    }
  };
  const holder = holders.get(name) ?? once(download);
  holders.set(name, holder);
  return holder();
}

/** The address of a file in memory if it is held, and otherwise on the host. */
export const assetURL = (name: string): string => urls.get(name) ?? hostURL(name);

/** The bytes of a file as they come, from memory if it is held. This does not hold the file. */
export async function stream(name: string): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
  const response = urls.has(name) ? new Response(await hold(name)) : await request(name);
  return response.body ?? new Blob().stream();
}

/** Holds a file that the site builder zipped, and returns what is in it. */
export async function unzip(name: string): Promise<Response> {
  const file = await hold(name);
  return new Response(isRaw(name) ? file : file.stream().pipeThrough(new DecompressionStream("gzip")));
}

export async function unpackJSON<T>(name: string): Promise<T> {
  return (await unzip(name)).json();
}
