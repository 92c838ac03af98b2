import { compile } from "./brotli";
import { Engine } from "./engine";
import { hideProgress, showProgress } from "./messages";
import { once } from "./once";
import { startWorker } from "./scripts";

/** The program that reads a reader's own files. It is asked as the engine is, and is fetched when first needed. */
export const fileReader = once(async () => {
  const progress = (done: number): void => showProgress("Loading the file readers", done);
  return new Engine(await compile("files.bin", progress).finally(hideProgress), startWorker);
});
