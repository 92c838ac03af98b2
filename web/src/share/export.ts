// The Export dialog.

import { isCancelled, Latest } from "../core/abort";
import type { App } from "../core/app";
import { Outdated } from "../core/assets";
import { $, commas, el } from "../core/dom";
import { allowedWidth, record, still } from "./film";

const endings: Record<string, string> = {
  svg: ".svg",
  animation: "-animation.svg",
  tikz: "-tikz.tex",
  beamer: "-beamer.tex",
  timetable: "-timetable.tex",
  sends: "-sends.csv",
  msccl: "-msccl.json",
  dot: ".dot",
  digraph6: ".d6",
};

/** The steps that the dialog first offers for an animation. */
const offered = 50;
/** The most characters of the graph's name that go into a file's name. */
const longestName = 40;
/** Milliseconds that the browser is given to start a download. */
const downloadTime = 60_000;

export function save(file: Blob, name: string): void {
  const link = el("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), downloadTime);
}

function number(selector: string): number {
  const field = $<HTMLInputElement>(selector);
  if (!field.reportValidity()) throw new Error(field.validationMessage);
  return field.valueAsNumber;
}

const isFilm = (format: string): format is "video" | "gif" => format === "video" || format === "gif";

async function make(
  app: App,
  format: string,
  signal: AbortSignal,
): Promise<[file: Blob, ending: string, remark?: string]> {
  const progress = (done: number): void => $("#export-progress progress").setAttribute("value", String(done));
  if (format === "png") {
    const asked = number("#png-width");
    const width = allowedWidth(app, asked);
    const remark =
      width < asked ? ` It is ${commas(width)} pixels wide, since this browser allows no larger picture.` : "";
    return [await still(app, width), ".png", remark];
  }
  if (isFilm(format)) {
    const [file, extension] = await record(app, format, [number("#film-from"), number("#film-to")], progress, signal);
    return [file, `.${extension}`];
  }
  const { width, height, dark, textScale } = app.display.viewport;
  const scene = app.scenes.parse(app.scenes.now().text, { theme: dark ? "dark" : "light" }).text;
  const size = { X: Math.round(width / textScale), Y: Math.round(height / textScale) };
  const { bytes } = await app.engine.ask(
    { op: "export", format, scene, size },
    { signal, progress: (_, done) => progress(done) },
  );
  return [new Blob([bytes]), endings[format] ?? ""];
}

export function connectExport(app: App): void {
  const dialog = $<HTMLDialogElement>("#exports");
  const status = $("#export-status");
  const buttons = [...dialog.querySelectorAll<HTMLButtonElement>("[data-export]")];
  const { store, scenes, player } = app;
  const exporting = new Latest();
  let running = false;
  const busy = (on: boolean): void => {
    running = on;
    $("#export-progress").hidden = !on;
    $("#export-progress progress").removeAttribute("value");
    for (const button of buttons) button.ariaDisabled = String(on);
  };

  $("#export").onclick = (): void => {
    player.play(false);
    const end = store.clock.end.value;
    Object.assign($("#film-from"), { value: 0, max: end });
    Object.assign($("#film-to"), { value: Math.min(offered, end), max: end });
    status.textContent = "";
    dialog.showModal();
  };
  $("#export-cancel").onclick = dialog.onclose = () => exporting.abort();
  for (const button of buttons) {
    button.onclick = async (): Promise<void> => {
      if (running) return;
      const format = button.dataset.export ?? "";
      // A film is drawn from the stage's board, so it can go on for as long as that stays. The rest need the engine.
      const sceneChange = isFilm(format) ? scenes.untilNextBoard : scenes.untilNextLoad;
      const signal = exporting.start(sceneChange);
      busy(true);
      status.textContent = status.className = "";
      try {
        const [file, ending, remark = ""] = await make(app, format, signal);
        const name = `spanfact-${store.scene.value.graph.replace(/[:,]/g, "-").slice(0, longestName)}${ending}`;
        save(file, name);
        status.textContent = `Saved ${name}.${remark}`;
      } catch (error) {
        const cancelled = sceneChange.aborted ? "Cancelled, because another scene was opened." : "Cancelled.";
        status.textContent = isCancelled(error) ? cancelled : `${button.textContent}: ${(error as Error).message}`;
        status.className = "problem";
        if (error instanceof Outdated) {
          dialog.close();
          store.fail(error);
        }
      }
      busy(false);
    };
  }
}
