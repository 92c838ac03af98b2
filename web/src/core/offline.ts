// Fetches ahead what a lecture may need, so that it survives the loss of the network.
import { assetNames, assetURL, hold, isOneFile } from "./assets";
import { once } from "./once";
import { katexStyle, loadFonts } from "./styles";

/**
 * Returns a function that does some fetching once, and tries again when the network is back. It does not report a
 * failure, since whatever needs the file will.
 */
function prefetcher(fetchAll: () => Promise<unknown>): () => Promise<void> {
  const attempt = once(fetchAll);
  const run = async (): Promise<void> => {
    await attempt().catch(() => addEventListener("online", run, { once: true }));
  };
  return run;
}

async function holdAll(wanted: RegExp): Promise<void> {
  if (!isOneFile) await Promise.all(assetNames.filter((name) => wanted.test(name)).map(hold));
}

/** The fonts that lessons use. A test opens every lesson with no network, and fails if one lacks a font. */
const inLessons = ({ family, style, weight }: FontFace): boolean =>
  /Inter|KaTeX_(Main|Math|AMS|Size)/.test(family) &&
  !/^(bold|700)$/.test(weight) &&
  (style === "normal" || family.includes("Math"));

/** All that any scene or lesson needs. */
export const holdLessons = prefetcher(async () => {
  await Promise.all([holdAll(/^(lesson-|gallery)/), katexStyle()]);
  await loadFonts(inLessons);
});

/** All that a talk needs besides: the speaker's window, the editor, other decks and graphs, and the exports. */
export const holdTalk = prefetcher(async () => {
  await holdAll(/^(files|katex|temml|speaker|zip|encoders|lecture|licences)\b|^page\.css$|\.woff2$/);
  await Promise.all([loadFonts(), linkFiles()]);
});

/** Points the page's links to the site's own files. */
export async function linkFiles(): Promise<void> {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-file]")) {
    const name = link.dataset.file ?? "";
    if (isOneFile) await hold(name);
    link.href = assetURL(name);
  }
}
