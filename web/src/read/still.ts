// A still of the lesson's figure, which the site builder drew. It stands on the stage until the engine has come.
import { Latest } from "../core/abort";
import { addressedValue } from "../core/address";
import { hostURL, isOneFile } from "../core/assets";
import { $, el } from "../core/dom";
import type { Lesson } from "../core/wire";
import { addressedTheme, keepLegible } from "../stage/opening";

/** On a narrower stage, the text of a wide still would be too small. */
const wideStill = 560;

const holder = el("div", { id: "still" });
const downloads = new Latest();
let wanted = "";

async function download(file: string, signal: AbortSignal): Promise<string> {
  const { ok, body } = await fetch(hostURL(file), { signal });
  return ok && body ? new Response(body.pipeThrough(new DecompressionStream("gzip"))).text() : "";
}

/**
 * Shows the still of a slide, unless the address is about another graph. Without it the page still works, so it never
 * fails.
 */
export async function showStill(lesson: Lesson | undefined, index: number): Promise<void> {
  const still = lesson?.stills?.[index];
  const suits = still && !isOneFile && ["", still.graph].includes(addressedValue("graph"));
  const shape = $("#stage").clientWidth < wideStill ? "tall" : "wide";
  const file = (suits && still.files[`${shape}-${addressedTheme()}`]) || "";
  if (file === wanted) return;
  wanted = file;
  const signal = downloads.start();
  const svg = file && (await download(file, signal).catch(() => ""));
  if (signal.aborted) return;
  if (!svg) return holder.remove();
  holder.innerHTML = svg; // the engine escapes all text in it
  $("#stage").append(holder);
  keepLegible(holder);
}

export function removeStill(): void {
  downloads.abort();
  holder.remove();
}
