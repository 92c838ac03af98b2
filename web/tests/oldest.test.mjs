// The page uses nothing that the oldest supported browsers lack, by MDN's data.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "@playwright/test";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");
const oldest = JSON.parse(readFileSync("browsers.json", "utf8"));

/** The page does without these where they are missing. */
const harmless = ["field-sizing", "page", "wakeLock"];

const sources = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(css|ts)$/.test(name))
    .map((name) => readFileSync(`${folder}/${name}`, "utf8").replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, ""))
    .join("\n");

const supports = (feature, browser, version) =>
  [feature.__compat.support[browser]]
    .flat()
    .some(
      ({ version_added: added, flags }) =>
        !flags && Number.parseFloat(String(added).replace("≤", "")) <= Number(version),
    );

/** Lists the features at or below a part of the data by their own names. */
function byName(part, depth, found = new Map()) {
  for (const [name, feature] of Object.entries(part)) {
    if (name === "__compat") continue;
    const key = name.replace("_static", "");
    if (feature.__compat) found.set(key, [...(found.get(key) ?? []), feature]);
    if (depth > 1) byName(feature, depth - 1, found);
  }
  return found;
}

/** The names in a text, by a pattern, of which some browser lacks every feature that has that name. */
function lacking(browsers, text, pattern, features) {
  const names = new Set([...text.matchAll(pattern)].map((match) => match[1]));
  const lacks = (name, [browser, version]) =>
    features.get(name)?.every((feature) => !supports(feature, browser, version));
  return [...names].filter((name) => Object.entries(browsers).some((browser) => lacks(name, browser)));
}

function unsupported(browsers) {
  const [style, script] = [sources("style"), sources("src")];
  return [
    ...lacking(browsers, style, /^\s+([a-z-]+):\s/gm, byName(data.css.properties, 1)),
    ...lacking(browsers, style, /\S:+([a-z-]+)/g, byName(data.css.selectors, 1)),
    ...lacking(browsers, style, /[\s(]([a-z-]+)\(/g, byName(data.css.types, 3)),
    ...lacking(browsers, style, /@([a-z-]+)/g, byName(data.css["at-rules"], 1)),
    // Names of one word, such as `draw`, are left out, because the page's own methods share them.
    ...lacking(browsers, script, /(?:\.|new )(\w*[A-Z]\w*)/g, byName({ ...data.api, ...data.javascript.builtins }, 2)),
  ].filter((name) => !harmless.includes(name));
}

test("the build's targets have every feature in use, and the manual names them", () => {
  expect(unsupported(oldest)).toEqual([]);
  const tooOld = unsupported({ chrome: "110", firefox: "115" });
  expect(tooOld).toEqual(expect.arrayContaining(["has", "color-mix", "ariaExpanded"]));
  const manual = readFileSync("../docs/hosting.md", "utf8");
  expect(manual).toContain(`Chrome and Edge ${oldest.chrome}, Firefox ${oldest.firefox}, and Safari ${oldest.safari}`);
});
