// Says what a file was read as, before it replaces the scene, and asks if it can be read in several ways.
import { Latest } from "../core/abort";
import type { App } from "../core/app";
import { $, button, commas, el, setText, svgAddress } from "../core/dom";
import type { Engine } from "../core/engine";
import { type FileReading, type Imported, sceneQuery } from "../core/wire";

const dialog = $<HTMLDialogElement>("#readings");
/** The pictures have an engine of their own, so that a large one does not hold up the scene on the stage. */
let thumbnailEngine: Engine | undefined;
const thumbnails = new Latest();

/** A picture is drawn as large as the narrowest phone shows it, so that its labels keep their size. */
const pictureSize = { X: 236, Y: 236 };

/** Capitalises a phrase, unless it begins with a name that is always in small letters. */
const sentence = (text: string): string =>
  text.replace(/^(?!graph6|sparse6|di\w+6|igraph|nauty)./, (c) => c.toUpperCase());

function thumbnail({ store, engine }: App, key: string, signal: AbortSignal): HTMLElement {
  const image = el("img", { alt: "", width: pictureSize.X, height: pictureSize.Y });
  thumbnailEngine ??= engine.twin();
  const scene = `${key}&${sceneQuery({ figure: "graph", theme: store.dark.value ? "dark" : "light" })}`;
  thumbnailEngine.ask({ op: "export", format: "svg", scene, size: pictureSize }, { signal }).then(
    ({ bytes }) => {
      image.src = svgAddress(new TextDecoder().decode(bytes));
    },
    () => image.remove(), // the card's text is enough, and any error is shown if this reading is chosen
  );
  return image;
}

/** Resolves to the place of the reading that was chosen, or to nothing. */
export function confirmReading(
  app: App,
  name: string,
  { readings, keys, graphs }: Imported,
): Promise<number | undefined> {
  const signal = thumbnails.start();
  const several = readings.length > 1;
  const shared = (notice: string): boolean => readings.every((reading) => reading.notices.includes(notice));
  const list = (notices: string[]): HTMLElement[] => notices.map((notice) => el("p", {}, notice));
  const card = ({ format, size, notices, directionNotice }: FileReading, k: number): HTMLElement =>
    el(
      "section",
      { "aria-label": format },
      thumbnail(app, keys[k] ?? "", signal),
      el("h3", {}, sentence(size)),
      el("p", {}, sentence(format)),
      ...list(notices.filter((notice) => !shared(notice) && notice !== directionNotice)),
      button(several ? "Show this one" : "Show it", () => dialog.close(String(k)), {
        class: !several && "primary",
        autofocus: !several,
      }),
    );
  const many =
    graphs > 1 ? [`It holds ${commas(graphs)} graphs. You can step through them once this one is shown.`] : [];
  setText(
    $("#readings-title"),
    several ? `${name} can be read in ${readings.length} ways. Which is yours?` : `${name} was read as this graph`,
  );
  $("#reading-cards").replaceChildren(...readings.map(card));
  $("#reading-notes").replaceChildren(...list([...many, ...(readings[0]?.notices.filter(shared) ?? [])]));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = (): void => {
      if (dialog.open) return; // another file has taken the dialog over
      thumbnails.abort();
      resolve(dialog.returnValue ? Number(dialog.returnValue) : undefined);
    };
  });
}
