// Runs the site's other scripts from memory, so that a new worker, stage or window needs no network.
import { assetURL, hold, hostPolicy, hostURL, notDownloaded } from "./assets";
import { el } from "./dom";

/** Whether the browser has refused a script from memory. */
let refused = false;

/** A host's own policy may forbid scripts from memory. Then they come from the host, or from the browser's cache. */
function memoryIsForbidden(): boolean {
  const sources = /script-src [^;,]*/.exec(hostPolicy) ?? /default-src [^;,]*/.exec(hostPolicy);
  return refused || (sources !== null && !sources[0].includes("blob:"));
}

const scriptURL = (name: string): string => (memoryIsForbidden() ? hostURL(name) : assetURL(name));

export async function loadScript(into: Document, name: string): Promise<void> {
  await hold(name);
  const src = scriptURL(name);
  const script = el("script", { src });
  const loaded = await new Promise<boolean>((resolve) => {
    script.onload = () => resolve(true);
    script.onerror = () => resolve(false);
    into.head.append(script);
  });
  if (loaded) return;
  if (src === hostURL(name)) throw notDownloaded(name, new Error("the script did not load"));
  refused = true;
  await loadScript(into, name);
}

/**
 * Starts a worker, from memory once worker.js is held. If the browser refuses that, this worker reports an error, and
 * the next one comes from the host.
 */
export function startWorker(): Worker {
  const src = scriptURL("worker.js");
  const worker = new Worker(src);
  const noteRefusal = (event: ErrorEvent): void => {
    const neverRan = !event.message;
    refused ||= neverRan && src !== hostURL("worker.js");
  };
  worker.addEventListener("error", noteRefusal);
  return worker;
}
