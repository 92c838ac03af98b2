// The pictures that come with a deck.
import { dataURL, el } from "../core/dom";
import { SceneError } from "../core/protocol";
import type { Complain } from "./typeset";

/** Pictures as data: addresses, by the names that a deck gives them. */
export type Pictures = Record<string, string>;
/** Files by their paths. */
export type Folder = Map<string, Blob>;

export const maxPictureBytes = 50_000_000;
/** A data: address is in base 64. */
const bytesPerDigit = 0.75;
const longestName = 120;
const types = ["png", "jpeg", "gif", "webp", "avif", "svg+xml"];

/** The media type of a picture, by its name, or nothing. */
export function pictureType(path: string): string | undefined {
  const ending = /\.(\w+)$/.exec(path.toLowerCase())?.[1]?.replace("jpg", "jpeg").replace("svg", "svg+xml");
  return ending && types.includes(ending) ? `image/${ending}` : undefined;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // a bare % is part of the name
  }
}

/** The parts of a path, last first, without the differences of case and accents that file systems make. */
const parts = (path: string): string[] =>
  decoded(path)
    .normalize()
    .toLowerCase()
    .split(/[\\/]/)
    .filter((part) => !/^\.*$/.test(part))
    .reverse();

/** The file whose path ends most like an address, since files that are dropped one by one have lost their folders. */
function lookUp(address: string, folder: Folder, base: string): [string, Blob] | undefined {
  const wanted = parts(`${base}/${address.replace(/[?#].*/, "")}`);
  let best: [string, Blob] | undefined;
  let most = 0;
  for (const entry of folder) {
    const have = parts(entry[0]);
    if (!wanted[0]?.includes(".")) have[0] = have[0]?.replace(/\.\w+$/, "") ?? "";
    const differs = have.findIndex((part, i) => part !== wanted[i]);
    const score = differs < 0 ? have.length + 0.5 : differs;
    if (score <= most) continue;
    best = entry;
    most = score;
  }
  return best;
}

function whyMissing(address: string): string {
  if (/^(https?:)?\/\//i.test(address))
    return "is on another host, which this page never asks. Save it and drop it here";
  if (/\.\w+$/.test(address) && !pictureType(address)) return "is no PNG, JPEG, GIF, WebP, AVIF or SVG";
  return "is missing. Drop it here, or drop the deck's whole folder";
}

/**
 * Puts in each picture that is known or in the folder, and returns those that were used.
 * `base` is the deck's own place in the folder.
 */
export async function placePictures(
  roots: HTMLElement[],
  { pictures, folder, base }: { pictures: Pictures; folder: Folder; base: string },
  complain: Complain,
): Promise<Pictures> {
  const used = new Map<string, string>();
  let bytes = 0;
  for (const span of roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(".picture[data-src]")])) {
    const address = span.dataset.src ?? "";
    let src = used.get(address) ?? (Object.hasOwn(pictures, address) ? pictures[address] : undefined);
    const [path = "", file] = (!src && lookUp(address, folder, base)) || [];
    if (!used.has(address)) bytes += file?.size ?? bytesPerDigit * (src?.length ?? 0);
    if (bytes > maxPictureBytes) throw new SceneError({ error: "a deck's pictures may have 50 MB in all" });
    if (file) src = await dataURL(new Blob([file], { type: pictureType(path) }));
    if (src?.startsWith("data:image/")) {
      used.set(address, src);
      span.prepend(el("img", { alt: "", src }));
    } else {
      const name = decoded(address).slice(0, longestName);
      span.prepend(el("small", { class: "missing" }, `Missing picture: ${name}`));
      complain(span, `The picture ${name} ${whyMissing(address)}.`);
    }
  }
  return Object.fromEntries(used);
}
