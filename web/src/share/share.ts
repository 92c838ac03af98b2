// The Share dialog.

import { publicLink } from "../core/address";
import type { App } from "../core/app";
import { isOneFile } from "../core/assets";
import { $, button, commas, el, setText } from "../core/dom";
import { save } from "./export";

export async function copy(text: string, what: string, status = $("#share-status")): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `${what} copied.`;
  } catch {
    status.textContent = "The browser did not allow copying. Select the text and copy it.";
  }
}

export function snippet(name: string, text: string, status?: HTMLElement): HTMLElement {
  const field = el("input", { readonly: true, value: text });
  field.onfocus = () => field.select();
  const copier = button("Copy", () => copy(text, name, status), { "aria-label": `Copy ${name}` });
  return el("div", { class: "snippet" }, el("label", {}, el("span", {}, name), field), copier);
}

/** Many mail and chat programs cut a link that is longer. */
const longestSafeLink = 2000;

/** A warning if a link may not arrive whole, with a button that saves a file in its place. */
export function lengthWarning(link: string, label: string, saveFile: () => unknown): HTMLElement[] {
  if (link.length <= longestSafeLink) return [];
  const warning = `This link has ${commas(link.length)} characters, and many mail and chat programs cut one above ${commas(longestSafeLink)}. A file is safer.`;
  return [el("p", { class: "warning row" }, el("span", {}, warning), button(label, saveFile))];
}

/** The one-file page as it was opened, before any script changed it. */
const unchangedPage = isOneFile ? (document.documentElement.cloneNode(true) as HTMLElement) : undefined;

async function oneFile(): Promise<HTMLElement> {
  if (unchangedPage) return unchangedPage;
  const response = await fetch("spanfact.html").catch(() => undefined);
  if (!response?.ok) throw new Error("The one-file page could not be downloaded. Check the network, and try again.");
  return new DOMParser().parseFromString(await response.text(), "text/html").documentElement;
}

/** Saves a copy of the one-file page that opens on a scene, and may hold a packed deck. */
export async function saveCopy({ scene, deck = "" }: { scene: string; deck?: string }, name: string): Promise<void> {
  const page = await oneFile();
  Object.assign(page.dataset, { scene, deck });
  save(new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" }), name);
}

export function connectShare(app: App): void {
  const { store, scenes, player } = app;
  const { clock } = store;
  const playing = $<HTMLInputElement>("#share-playing");
  const offer = (): void => {
    const link = publicLink(app, { play: playing.checked });
    const [page, scene = ""] = link.split("#");
    const embedded = `${page}#${scenes.parse(scene, { mode: "embed" }).text}`.replaceAll("&", "&amp;");
    const local = location.protocol === "file:";
    const saveScene = (): Promise<void> =>
      saveCopy({ scene }, "spanfact-scene.html").catch((error: Error) => setText($("#share-status"), error.message));
    const parts = local
      ? [
          el(
            "p",
            {},
            "This page is a file on your computer, so a link to it would work for no one else. Send a copy that opens on this scene, or send the scene's text, to be pasted into any spanfact page.",
          ),
          snippet("Scene", scene),
        ]
      : [
          snippet("Link", link),
          ...lengthWarning(link, "Save a copy with this scene", saveScene),
          // Inside a Beamer frame or another command's argument, # and % need a backslash.
          snippet("LaTeX", `\\href{${link.replace(/[#%&]/g, "\\$&")}}{spanfact}`),
          snippet(
            "Embed",
            `<iframe src="${embedded}" title="spanfact" width="720" height="540" loading="lazy" style="border:0"></iframe>`,
          ),
        ];
    if (unchangedPage)
      parts.push(el("div", { class: "row" }, button("Save a copy with this scene", saveScene, { class: "primary" })));
    $("#snippets").replaceChildren(...parts);
    copy(local ? scene : link, local ? "Scene" : "Link");
  };
  playing.onchange = offer;
  $("#share").onclick = (): void => {
    // A link to a lesson should play, and a link to any other scene should open paused at this moment.
    playing.checked = store.mode.value === "read" && clock.playing.value;
    player.play(false);
    setText($("#share-moment"), `It opens at step ${Math.ceil(clock.t.value)} of ${clock.end.value}.`);
    $<HTMLDialogElement>("#sharing").showModal();
    offer();
  };
}
