// The style sheets of formulas, which come when they are needed, and the fonts that any style sheet names.
import { hold, hostURL, isOneFile, unzip } from "./assets";
import { $, dataURL, el } from "./dom";
import { once } from "./once";

/** A font's address in a style sheet, with or without the hash of its content. */
const fontAddress = /url\("?([\w-]+)(?:\.\w+)?\.woff2"?\)/g;

/** Puts a style sheet's fonts within it, so that it works in any window with no network. */
async function withFonts(css: string): Promise<string> {
  const names = [...css.matchAll(fontAddress)].map(([, stem]) => `${stem}.woff2`);
  const fonts = await Promise.all(names.map(async (name) => dataURL(await hold(name))));
  return css.replace(fontAddress, () => `url(${fonts.shift()})`);
}

const packedCSS = async (name: string): Promise<string> => (await unzip(name)).text();

/** A library's style sheet goes before the page's own, which adjusts it. */
const install = (css: string): void => $("#page-style").before(el("style", {}, css));

/** KaTeX's fonts stay on the host if there is one, so that the browser fetches only those that are used. */
export const katexStyle = once(async () => {
  const css = await packedCSS("katex-style.bin");
  const onHost = (_: string, stem: string): string => `url(${hostURL(`${stem}.woff2`)})`;
  install(isOneFile ? await withFonts(css) : css.replace(fontAddress, onHost));
});

export const temmlStyle = once(async () => install(await withFonts(await packedCSS("temml-style.bin"))));

/** Loads the page's fonts now, and not when a text first needs one. If one fails to come, the browser uses another. */
export function loadFonts(wanted: (face: FontFace) => boolean = () => true): Promise<unknown> {
  return Promise.allSettled([...document.fonts].filter(wanted).map((face) => face.load()));
}

/** All the page's styles, for another window. */
export async function portableStyle(): Promise<string> {
  const own = async (): Promise<string> => (isOneFile ? $("#page-style").textContent : (await hold("page.css")).text());
  const parts = await Promise.all([packedCSS("katex-style.bin"), packedCSS("temml-style.bin"), own()]);
  return withFonts(parts.join("\n"));
}
