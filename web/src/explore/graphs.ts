// A reader's own graph file, with a chooser if it holds many and a way back to its other readings.

import type { App } from "../core/app";
import { $, commas } from "../core/dom";
import type { Progress } from "../core/engine";
import { fileReader } from "../core/file-reader";
import { withProgress } from "../core/messages";
import { type Bytes, SceneError } from "../core/protocol";
import { watch } from "../core/reactive";
import type { Imported } from "../core/wire";
import { confirmReading } from "./readings";

/** The same as graphfile.MaxBytes. Of a larger file only one byte more is read, which is enough for Go to refuse it. */
const maxBytes = 32_000_000;

const number = $<HTMLInputElement>("#graph-number");
/** The open file, and the scene's graph while it is open. */
let source: { name: string; bytes: Bytes; graphKey: string } | undefined;

async function read({ scenes }: App, bytes: Bytes, index: number): Promise<Imported> {
  const engine = await fileReader();
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => {
    controller.abort();
    scenes.cancel();
  };
  const ask = (progress: Progress) => engine.ask<Imported>({ op: "import", index }, { bytes, progress, signal });
  return (await withProgress(ask, cancel)).reply;
}

/**
 * `fresh` is whether the file has just been opened. Its later graphs are shown without asking, unless they have several
 * readings.
 */
async function show(app: App, name: string, bytes: Bytes, index: number, fresh: boolean): Promise<void> {
  const { store, scenes } = app;
  const reply = await read(app, bytes, index);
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
    if (reply.graphs > 1) offer(store.scene.value.graphKey);
    throw new SceneError({
      error: reply.graphs > 1 ? `graph ${index + 1} of ${commas(reply.graphs)}: ${reply.problem}` : reply.problem,
    });
  }
  const asks = fresh || reply.readings.length > 1;
  const chosen = asks ? await confirmReading(app, name, reply) : 0;
  const key = reply.keys[chosen ?? -1];
  const reading = reply.readings[chosen ?? -1];
  if (!key || !reading) return;
  offer(key);
  const outOfLesson = store.showsText.value ? { lesson: null, mode: null } : {};
  const change = [key, { figure: null, t: 0, play: true, ...outOfLesson }];
  const opened = await scenes.open(change, { base: scenes.now().text });
  if (opened && !asks) store.notify(`Read as ${reading.format}: ${reading.size}.`, ...reading.notices);
}

function choose(app: App, index: number): void {
  if (!source || !Number.isInteger(index) || index < 0 || index >= Number(number.max)) return;
  const { name, bytes } = source;
  show(app, name, bytes, index, false).catch((error) => app.store.fail(error, { prefix: `${name}: ` }));
}

export async function openGraph(app: App, file: File): Promise<void> {
  await show(app, file.name, new Uint8Array(await file.slice(0, maxBytes + 1).arrayBuffer()), 0, true);
}

export function connectGraphs(app: App): void {
  $("#reread").onclick = number.onchange = () => choose(app, number.valueAsNumber - 1);
  $("#graph-back").onclick = () => choose(app, number.valueAsNumber - 2);
  $("#graph-next").onclick = () => choose(app, number.valueAsNumber);
  watch([app.store.built], () => {
    $("#source").hidden = source?.graphKey !== app.store.scene.value.graphKey;
  });
}
