// Finds a deck and its pictures among what was dropped: files, folders and zips.
import { once } from "../core/once";
import { SceneError } from "../core/protocol";
import { loadScript } from "../core/scripts";
import { type Folder, maxPictureBytes, pictureType } from "./pictures";
import type { Unzip } from "./zip";

const maxFiles = 5000;
const maxZipBytes = 2 * maxPictureBytes;
/** How much of a file is searched for the signs of a deck. */
const headBytes = 100_000;
const deckName = /\.(md|markdown|mdown|mkd|qmd|rmd)$/i;
/** What systems and tools leave in a folder. */
const ignoredFile = /(^|[\\/])(\.[^./\\]|__MACOSX|node_modules|_extensions|_freeze)/;

/** Lists dropped files, and those in dropped folders. It must be called while the drop is being handled. */
export async function dropped({ items, files }: DataTransfer): Promise<Folder> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return picked(files);
  const folder: Folder = new Map();
  for (const entry of entries) {
    if (entries.length > maxFiles) throw new SceneError({ error: "a folder may have at most 5,000 files" });
    if (entry.isFile) {
      const file = new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
      folder.set(entry.fullPath.slice(1), await file);
      continue;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const batch = (): Promise<FileSystemEntry[]> => new Promise((done, fail) => reader.readEntries(done, fail));
    for (let some = await batch(); some.length > 0; some = await batch())
      entries.push(...some.filter(({ name }) => !ignoredFile.test(name)));
  }
  return folder;
}

export const picked = (files: Iterable<File>): Folder =>
  new Map([...files].map((file) => [file.webkitRelativePath || file.name, file]));

const fflate = once(() => loadScript(document, "zip.js"));

/** The letters of code page 437, from byte 0x80 on. */
const dosLetters = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

/**
 * A zip has a flag for names in UTF-8. Without it fflate makes a letter of each byte, though macOS
 * writes UTF-8 all the same, and Windows writes the code page of DOS.
 */
function trueName(name: string): string {
  const bytes = [...name].map((letter) => letter.charCodeAt(0));
  if (bytes.some((byte) => byte > 0xff)) return name;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(new Uint8Array(bytes));
  } catch {
    // In Unicode these are control codes, so they cannot be meant.
    const isDOS = bytes.some((byte) => byte >= 0x80 && byte < 0xa0);
    return isDOS ? bytes.map((byte, i) => dosLetters[byte - 0x80] ?? name[i]).join("") : name;
  }
}

async function unzipped(zip: Blob): Promise<Folder> {
  const tooLarge = new SceneError({ error: "a zip may hold 100 MB of slides and pictures" });
  if (zip.size > maxZipBytes) throw tooLarge;
  await fflate();
  let bytes = 0;
  try {
    const files = (window as unknown as { unzip: Unzip }).unzip(new Uint8Array(await zip.arrayBuffer()), {
      filter({ name, originalSize }): boolean {
        if (ignoredFile.test(name) || !(deckName.test(name) || pictureType(name))) return false;
        bytes += originalSize;
        if (bytes > maxZipBytes) throw tooLarge;
        return true;
      },
    });
    return new Map(
      Object.entries(files).map(([path, data]) => [trueName(path), new Blob([data as Uint8Array<ArrayBuffer>])]),
    );
  } catch (error) {
    throw error === tooLarge ? error : new SceneError({ error: "the zip is damaged, or has a password" });
  }
}

/** Markdown has no mark of its own, so a deck is known by its name, its front matter, or by having a scene. */
export async function isDeck(path: string, file: Blob): Promise<boolean> {
  const head = (await file.slice(0, headBytes).text()).replaceAll("\0", "");
  return deckName.test(path) || /```scene|^\W{0,3}---\s*[\r\n]\w+:/.test(head);
}

export interface Found {
  /** The files that could be the deck, with the likeliest first. */
  decks: [path: string, file: Blob][];
  pictures: Folder;
}

export async function search(given: Folder): Promise<Found> {
  const all: Folder = new Map();
  for (const [path, file] of given) {
    const entries = /\.zip$/i.test(path) ? await unzipped(file) : new Map([[path, file]]);
    for (const entry of entries) all.set(...entry);
  }
  const files = [...all].filter(([path]) => all.size === 1 || !ignoredFile.test(path));
  // The lowest rank is the likeliest deck: not a README or the like, near the top, and named like slides.
  const rank = (path: string): number =>
    100 * +/(^|\/)(readme|licen[cs]e|changelog|notes|_)[^/]*$/i.test(path) +
    2 * path.split("/").length -
    +/slide|deck|talk|lecture|presentation|index/i.test(path.replace(/.*\//, ""));
  const decks = files.filter(([path]) => deckName.test(path));
  decks.sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b));
  const other = files.find(([path]) => !pictureType(path));
  const otherIsDeck = decks.length === 0 && other && (await isDeck(...other));
  if (otherIsDeck) decks.push(other);
  return { decks, pictures: new Map(files.filter(([path]) => pictureType(path))) };
}
