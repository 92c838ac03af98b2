// The dialog "Your slides": opening a deck, the drafts, and handing the deck on.
import { linkTo } from "../core/address";
import type { App } from "../core/app";
import { $, button, commas, el, setText } from "../core/dom";
import { sceneQuery } from "../core/wire";
import { copy, lengthWarning, saveCopy, snippet } from "../share/share";
import type { OwnDeck } from "./deck";
import { pack } from "./packed";
import { type Draft, drafts } from "./storage";
import { fileName, type Writer } from "./writer";

/** Browsers and course pages carry a link of this length whole. */
const longestLink = 30_000;
const opening = { lesson: "deck", mode: "present" } as const;
const longestName = 50;

export function connectYourSlides(
  { store, reader }: App,
  deck: OwnDeck,
  writer: Writer,
  print: (notes: boolean) => Promise<void>,
): void {
  const dialog = $<HTMLDialogElement>("#decks");
  const notes = $<HTMLInputElement>("#with-notes");
  const status = $("#deck-status");
  const packed = (): Promise<string> =>
    pack(notes.checked ? { text: deck.text, pictures: deck.source.pictures } : deck.public);
  const aboutNotes = (): string => (notes.checked ? "with the notes" : "without the notes");
  const closeAndDo = (action: () => Promise<unknown>) => (): void => {
    dialog.close();
    action().catch((error) => store.fail(error));
  };
  const doInDialog = (action: () => Promise<void>) => (): void => {
    clear();
    action().catch((error: Error) => status.replaceChildren(el("span", { class: "problem" }, error.message)));
  };
  const clear = (): void => {
    status.replaceChildren();
    $("#deck-link").replaceChildren();
  };

  const draftRow = ({ id, text, saved }: Draft): HTMLElement => {
    // The title must not come from a note, so it is sought only before the first one.
    const title = /^(?:#+|title:) +"?([^"\n{]+)/m.exec(text.split(/<!--|<aside|:::|\?\?\?|notes?:/i)[0] ?? "")?.[1];
    const name = title?.slice(0, longestName) ?? "Untitled";
    const discard = (): void => {
      const confirmed = confirm(`Delete the draft “${name}”?`);
      if (confirmed) drafts.remove(id);
      list();
    };
    return el(
      "li",
      {},
      el(
        "span",
        {},
        name,
        el("small", {}, new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })),
      ),
      button(
        "Edit",
        closeAndDo(() => writer.openDraft(id, text).then(() => writer.open())),
        { "aria-label": `Edit ${name}` },
      ),
      button("Delete", discard, { "aria-label": `Delete ${name}` }),
    );
  };
  const list = (): void => {
    $("#drafts ul").replaceChildren(...drafts.all().map(draftRow));
    $("#drafts").hidden = !$("#drafts ul").firstChild;
  };

  $("#open-deck").onclick = $("#problem-count").onclick = (): void => {
    const own = store.reading.isDeck.value;
    for (const part of dialog.querySelectorAll<HTMLElement>("[data-own]")) part.hidden = !own;
    setText($("#this-talk"), `This talk: ${store.reading.lesson.value?.title}`);
    $("#new-deck").classList.toggle("primary", !own);
    notes.checked = false;
    list();
    dialog.showModal();
  };
  dialog.onclose = notes.onchange = clear;
  $("#deck-problems").onclick = ({ target }) => (target as Element).closest("button") && dialog.close();
  $("#pick-deck").onclick = () => $("#file").click();
  $("#pick-folder").onclick = () => $("#folder").click();
  $("#example-deck").onclick = closeAndDo(() => reader.open("lecture", "present"));
  $("#new-deck").onclick = closeAndDo(() => writer.openDraft().then(() => writer.open()));
  $("#edit-deck").onclick = closeAndDo(() => writer.open());
  $("#print-deck").onclick = closeAndDo(() => print(notes.checked));
  const saveDeck = doInDialog(async () => {
    const name = `${fileName(store)}.html`;
    await saveCopy({ scene: sceneQuery(opening), deck: await packed() }, name);
    setText(status, `Saved ${name}, ${aboutNotes()}. It runs from a double-click, with no network.`);
  });
  $("#save-deck").onclick = saveDeck;
  $("#link-deck").onclick = doInDialog(async () => {
    const scene = sceneQuery({ ...opening, deck: await packed() });
    const local = location.protocol === "file:";
    const link = local ? scene : linkTo(scene);
    if (link.length > longestLink) {
      const sizes = `${commas(link.length)} characters, and the limit is ${commas(longestLink)}`;
      throw new Error(`This deck's link would have ${sizes}. Save it as one HTML file instead.`);
    }
    $("#deck-link").replaceChildren(
      snippet(local ? "Text to paste into any spanfact page" : "Link", link, status),
      ...lengthWarning(link, "Save the file instead", saveDeck),
    );
    await copy(link, `${local ? "Text" : "Link"} ${aboutNotes()}`, status);
  });
}
