// The examples, each with a picture that the site builder made.
import type { App } from "../core/app";
import { decode } from "../core/brotli";
import { $, button, el, svgAddress } from "../core/dom";
import { once } from "../core/once";
import { type Example, resetExample } from "../core/wire";

export function connectGallery({ store, scenes }: App): void {
  const dialog = $<HTMLDialogElement>("#gallery");
  const examples = once(async (): Promise<Example[]> => new Response(await decode("gallery.bin")).json());
  const card = (example: Example): HTMLElement => {
    const src = svgAddress(store.dark.value ? example.dark : example.light);
    const made = button(el("img", { alt: "", src }), () => {
      dialog.close();
      scenes.change([{ ...resetExample, play: true, speed: null, h: null }, example.scene]);
    });
    made.append(el("strong", {}, example.title), el("span", {}, example.why));
    return made;
  };
  const open = (): Promise<void> =>
    examples().then(
      (all) => {
        $("#cards").replaceChildren(...all.map(card));
        dialog.showModal();
      },
      (error) => store.fail(error, { retry: open }),
    );
  $("#examples").onclick = open;
}
