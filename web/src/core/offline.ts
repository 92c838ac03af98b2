// Fetches ahead what a lecture may need, so that it survives the loss of the network.
import { assetNames, assetURL, hold, isOneFile } from "./assets";
import { once } from "./once";

/** Returns a function that does some fetching once. A failure is silent, since whatever needs the file will say so. */
function ahead(fetchAll: () => Promise<unknown>): () => Promise<void> {
  const attempt = once(fetchAll);
  const run = async (): Promise<void> => {
    if (!isOneFile) await attempt().catch(() => addEventListener("online", run, { once: true }));
  };
  return run;
}

const holdAll = (wanted: RegExp): Promise<unknown> =>
  Promise.all(assetNames.filter((name) => wanted.test(name)).map(hold));

/** All that any scene or lesson needs. */
export const holdLessons = ahead(async () => {
  await holdAll(/^(lessons|gallery)\b/);
  await Promise.all([...document.fonts].filter((face) => !face.family.includes("whole")).map((face) => face.load()));
});

/** All that a talk needs besides: the speaker's window, the editor, other decks and graphs, and the exports. */
export const holdTalk = ahead(async () => {
  await holdAll(/^(files\.bin|page\.css|lecture\.md|licences\.txt)$|(?:speaker|formulas|zip|encoders)\.js$|\.woff2$/);
  await Promise.all([...document.fonts].map((face) => face.load()));
  linkFiles();
});

/** Points the page's links to the site's own files. */
export async function linkFiles(): Promise<void> {
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-file]")) {
    const name = link.dataset.file ?? "";
    if (isOneFile) await hold(name);
    link.href = assetURL(name);
  }
}
