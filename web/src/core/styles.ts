// Style sheets that carry their fonts within them, and so work in any window with no network.
import { hold, isOneFile } from "./assets";
import { $, dataURL } from "./dom";

/** A font's address in a style sheet, with or without the hash of its content. */
const fontAddress = /url\("?([\w-]+)(?:\.\w+)?\.woff2"?\)/g;

async function withFonts(sheet: string): Promise<string> {
  const names = [...sheet.matchAll(fontAddress)].map(([, stem]) => `${stem}.woff2`);
  const fonts = await Promise.all(names.map(async (name) => dataURL(await hold(name))));
  return sheet.replace(fontAddress, () => `url(${fonts.shift()})`);
}

/** All the page's styles, for another window. */
export async function portableStyle(): Promise<string> {
  return isOneFile ? $("head > style").textContent : withFonts(await (await hold("page.css")).text());
}
