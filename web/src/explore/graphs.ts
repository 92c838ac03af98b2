// A reader's own graph file, with a chooser if it holds many and a way back to its other readings.

import type { App } from "../core/app";
import { $, commas } from "../core/dom";
import { fileReader } from "../core/engine";
import { type Bytes, SceneError } from "../core/protocol";
import type { Imported } from "../core/wire";
import { confirmReading } from "./readings";

/** graphfile.MaxBytes. One byte more is enough for Go to refuse the file. */
const mostBytes = 32_000_000;

const number = $<HTMLInputElement>("#graph-number");
/** The open file, and the scene's graph while it is open. */
let source: { name: string; bytes: Bytes; graphKey: string } | undefined;

/** `fresh` is whether the file has just been opened. The chooser's later graphs are shown at once, unless they are in doubt. */
async function show(app: App, name: string, bytes: Bytes, index: number, fresh: boolean): Promise<void> {
  const { reply } = await app.work<Imported>({ op: "import", index }, bytes, await fileReader());
  const offer = (graphKey: string): void => {
    source = { name, bytes, graphKey };
    Object.assign(number, { value: String(index + 1), max: String(reply.graphs) });
    $("#graph-count").textContent = reply.graphs > 1 ? `of ${commas(reply.graphs)}` : "";
    $("#chooser").hidden = reply.graphs < 2;
    $("#reread").hidden = !!reply.problem || reply.readings.length < 2;
    $("#source").hidden = false;
  };
  if (reply.problem) {
    // The chooser stays even if this graph is unusable, since the next may not be.
    if (reply.graphs > 1) offer(app.scene.graphKey);
    throw new SceneError({
      error: reply.graphs > 1 ? `graph ${index + 1} of ${commas(reply.graphs)}: ${reply.problem}` : reply.problem,
    });
  }
  const asks = fresh || reply.readings.length > 1;
  const chosen = asks ? await confirmReading(app, name, reply) : 0;
  const [key, reading] = [reply.keys[chosen ?? -1], reply.readings[chosen ?? -1]];
  if (!key || !reading) return;
  offer(key);
  const leaving = app.scene.mode === "read" || app.scene.mode === "present" ? "&lesson=&mode=" : "";
  if ((await app.open(`${key}&figure=&t=0&play=1${leaving}`, app.now.text)) && !asks)
    app.notify(`Read as ${reading.format}: ${reading.size}.`, ...reading.notices);
}

function choose(app: App, index: number): void {
  if (!source || !Number.isInteger(index) || index < 0 || index >= Number(number.max)) return;
  const { name, bytes } = source;
  show(app, name, bytes, index, false).catch((error) => app.fail(error, undefined, undefined, `${name}: `));
}

export async function openGraph(app: App, file: File): Promise<void> {
  await show(app, file.name, new Uint8Array(await file.slice(0, mostBytes + 1).arrayBuffer()), 0, true);
}

export function connectGraphs(app: App): void {
  $("#reread").onclick = number.onchange = () => choose(app, number.valueAsNumber - 1);
  $("#graph-back").onclick = () => choose(app, number.valueAsNumber - 2);
  $("#graph-next").onclick = () => choose(app, number.valueAsNumber);
  app.on("built", () => {
    $("#source").hidden = source?.graphKey !== app.scene.graphKey;
  });
}
