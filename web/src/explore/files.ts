// Files that are dropped on the page, picked or pasted.
import type { App } from "../core/app";
import { $ } from "../core/dom";
import { SceneError } from "../core/protocol";
import type { OwnDeck } from "../present/deck";
import { dropped, picked, search } from "../present/folder";
import type { Folder } from "../present/pictures";
import { openGraph } from "./graphs";

/**
 * Call this before the first scene. Until there is one a file is ignored, but it is still kept from the browser,
 * which would leave the page to show it.
 */
export function connectFiles(app: App, deck: OwnDeck): void {
  const { started } = app.store;
  const open = async (coming: Folder | Promise<Folder>): Promise<void> => {
    let name = "The folder";
    try {
      const files = await coming;
      const [path, file] = [...files][0] ?? [];
      if (!path || !file || !started.value) return;
      for (const dialog of document.querySelectorAll("dialog")) dialog.close();
      name = path.split("/")[0] ?? path;
      const found = await search(files);
      name = found.decks[0]?.[0] ?? name;
      if (found.decks.length > 0 || (found.pictures.size > 0 && deck.text)) {
        await deck.open(found);
      } else if (found.pictures.size > 0 || path.includes("/") || /\.zip$/i.test(path)) {
        throw new SceneError({ error: "there is no deck here; drop a .md or .qmd file together with its pictures" });
      } else {
        await openGraph(app, new File([file], name));
      }
    } catch (error) {
      app.store.fail(error, { retry: () => open(coming), prefix: `${name}: ` });
    }
  };
  const isScene = (text: string): boolean =>
    !text.trim().includes("\n") && app.scenes.keysOf(text).some((key) => ["graph", "lesson", "delta"].includes(key));
  const openText = (text: string): unknown =>
    isScene(text) ? app.scenes.open(text) : open(picked([new File([text], "The pasted text")]));
  $("#open").onclick = () => $<HTMLDialogElement>("#opening").showModal();
  $("#pick-graph").onclick = () => $("#file").click();
  $("#read-pasted").onclick = (): void => {
    $<HTMLDialogElement>("#opening").close();
    openText($<HTMLTextAreaElement>("#pasted").value);
  };
  addEventListener("paste", ({ target, clipboardData }) => {
    if (!clipboardData || !started.value || (target as Element).closest?.("input, textarea")) return;
    if (clipboardData.getData("text").trim()) openText(clipboardData.getData("text"));
    else open(picked(clipboardData.files));
  });
  for (const picker of [$<HTMLInputElement>("#file"), $<HTMLInputElement>("#folder")]) {
    picker.onchange = (): void => {
      open(picked(picker.files ?? []));
      picker.value = "";
    };
  }
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(dropped(event.dataTransfer));
  });
}
