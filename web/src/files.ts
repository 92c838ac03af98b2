// Files that are dropped on the page or picked.
import type { App } from "./app";
import { openDeck } from "./deck";
import { $ } from "./dom";
import type { Reader } from "./reader";

export function connectFiles(app: App, reader: Reader): void {
  const open = async (file: File | undefined): Promise<void> => {
    if (!file || !app.started) return;
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    try {
      await openDeck(app, reader, file);
    } catch (error) {
      app.fail(error as Error, undefined, () => open(file), `${file.name}: `);
    }
  };
  const picker = $<HTMLInputElement>("#file");
  picker.onchange = (): void => {
    open(picker.files?.[0]);
    picker.value = "";
  };
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}
