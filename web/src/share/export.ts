// The Export dialog.
import type { App } from "../core/app";
import { Outdated } from "../core/assets";
import { $, commas, el } from "../core/dom";
import { isCancelled } from "../core/engine";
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

export function save(file: Blob, name: string): void {
  const link = el("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function number(selector: string): number {
  const field = $<HTMLInputElement>(selector);
  if (!field.reportValidity()) throw new Error(field.validationMessage);
  return field.valueAsNumber;
}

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
  if (format === "video" || format === "gif") {
    const [file, extension] = await record(app, format, [number("#film-from"), number("#film-to")], progress, signal);
    return [file, `.${extension}`];
  }
  signal.onabort = () => app.engine.cancel();
  const { width, height, dark, type } = app.view;
  const scene = app.parse(app.now.text, `theme=${dark ? "dark" : "light"}`).text;
  const size = { X: Math.round(width / type), Y: Math.round(height / type) };
  const { bytes } = await app.engine.ask({ op: "export", format, scene, size }, (_, done) => progress(done));
  return [new Blob([bytes]), endings[format] ?? ""];
}

export function connectExport(app: App): void {
  const dialog = $<HTMLDialogElement>("#exports");
  const status = $("#export-status");
  const buttons = [...dialog.querySelectorAll<HTMLButtonElement>("[data-export]")];
  let running: AbortController | undefined;
  const busy = (on: boolean): void => {
    $("#export-progress").hidden = !on;
    $("#export-progress progress").removeAttribute("value");
    for (const button of buttons) button.ariaDisabled = String(on);
  };

  $("#export").onclick = (): void => {
    app.play(false);
    Object.assign($("#film-from"), { value: 0, max: app.clock.end });
    Object.assign($("#film-to"), { value: Math.min(offered, app.clock.end), max: app.clock.end });
    status.textContent = "";
    dialog.showModal();
  };
  $("#export-cancel").onclick = dialog.onclose = () => running?.abort();
  for (const button of buttons) {
    button.onclick = async (): Promise<void> => {
      if (running) return;
      running = new AbortController();
      busy(true);
      status.textContent = status.className = "";
      try {
        const [file, ending, remark = ""] = await make(app, button.dataset.export ?? "", running.signal);
        const name = `spanfact-${app.scene.graph.replace(/[:,]/g, "-").slice(0, 40)}${ending}`;
        save(file, name);
        status.textContent = `Saved ${name}.${remark}`;
      } catch (error) {
        status.textContent = isCancelled(error) ? "Cancelled." : `${button.textContent}: ${(error as Error).message}`;
        status.className = "problem";
        if (error instanceof Outdated) {
          dialog.close();
          app.fail(error);
        }
      }
      running = undefined;
      busy(false);
    };
  }
}
