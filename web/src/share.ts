// The Share dialog.
import type { App } from "./app";
import { $, button, el } from "./dom";
import { publicLink } from "./present";

async function copy(text: string, what: string): Promise<void> {
  const status = $("#share-status");
  try {
    await navigator.clipboard.writeText(text);
    status.textContent = `${what} copied.`;
  } catch {
    status.textContent = "The browser did not allow copying. Select the text and copy it.";
  }
}

function snippet(name: string, text: string): HTMLElement {
  const field = el("input", { readonly: true, value: text });
  field.onfocus = () => field.select();
  const copier = button("Copy", () => copy(text, name), { "aria-label": `Copy ${name}` });
  return el("div", { class: "snippet" }, el("label", {}, el("span", {}, name), field), copier);
}

export function connectShare(app: App): void {
  $("#share").onclick = (): void => {
    const link = publicLink(app);
    $("#snippets").replaceChildren(
      snippet("Link", link),
      // Inside a Beamer frame or another command's argument, # and % need a backslash.
      snippet("LaTeX", `\\href{${link.replace(/[#%&]/g, "\\$&")}}{spanfact}`),
    );
    $<HTMLDialogElement>("#sharing").showModal();
    copy(link, "Link");
  };
}
