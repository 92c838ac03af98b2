// The main path and the formulas, in the engines of Chrome, Firefox and Safari.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { engines } from "./engines.mjs";
import { origin, requireTools } from "./machine.mjs";
import { blue, count, difference } from "./page.mjs";

const site = `${origin}/course/spanfact/`;
const specimens = readFileSync("tests/specimens.md", "utf8");
/** The lessons that have formulas with rows. */
const withRows = ["theorem-3", "lemma-6", "lemma-11", "theorem-14", "theorem-18b"];

/** Runs in the page. It lists what is wrong with the formulas on show. */
async function formulaFaults() {
  for (const fold of document.querySelectorAll("details")) fold.open = true;
  document.body.getBoundingClientRect();
  await document.fonts.ready;
  // The page fits its formulas again when a font has come, and has done so by the frame after next.
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const faults = [...document.fonts]
    .filter((face) => face.status === "error")
    .map((face) => `${face.family} is missing`);
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((e) => e.getClientRects().length > 0);
  const box = (e) => e.getBoundingClientRect();
  const size = (e) => Number.parseFloat(getComputedStyle(e).fontSize);
  if (shown(".katex-html").length === 0) faults.push("there is no formula");
  for (const display of shown(".display")) {
    const says = display.querySelector("math").textContent;
    if (display.scrollWidth > display.clientWidth + 1) faults.push(`${says} is cut off`);
    const parts = [...display.querySelectorAll(".katex-html > .katex-base")].map(box);
    const broken = parts.some((part) => part.top >= parts[0].bottom);
    const wholeWidth = parts.reduce((sum, part) => sum + part.width, 0);
    if (broken && wholeWidth < display.clientWidth - 6) faults.push(`${says} is broken, though it would fit`);
    for (const column of display.querySelectorAll(".mtable > * > .vlist-t > .vlist-r > .vlist")) {
      const tops = [...column.querySelectorAll(":scope > span > .pstrut")].map((strut) => box(strut).bottom);
      const crowded = tops.some((top, i) => i > 0 && top - tops[i - 1] < 0.5 * size(column));
      if (crowded) faults.push(`the rows of ${says} are printed over each other`);
    }
  }
  return faults;
}

/** Runs in the page. It sets the text in many widths, and counts the breaks within formulas and before their punctuation. */
function lineBreaks() {
  const found = { within: 0, beforeSign: 0 };
  const lastBox = (part) => [...part.getClientRects()].at(-1);
  const formulas = [...document.querySelectorAll("p .katex")].filter((f) => /^[.,;:)]/.test(f.nextSibling?.data));
  for (let width = 200; width < 600; width += 25) {
    for (const paragraph of document.querySelectorAll("p")) paragraph.style.width = `${width}px`;
    for (const formula of formulas) {
      const parts = [...formula.querySelectorAll(".katex-base")].map(lastBox);
      const sign = new Range();
      sign.setStart(formula.nextSibling, 0);
      sign.setEnd(formula.nextSibling, 1);
      if (parts.length > 1 && parts.at(-1).left < parts[0].right - 2) found.within++;
      if (lastBox(sign).left < parts.at(-1).right - 2) found.beforeSign++;
    }
  }
  return found;
}

/** Runs in the page. It returns the box of the first formula with some text, and the size of its type. */
function placeOf(text) {
  const formula = [...document.querySelectorAll(".current .katex")].find((f) =>
    f.querySelector("math").textContent.startsWith(text),
  );
  const { left, width } = formula.querySelector(".katex-base").getBoundingClientRect();
  const { top, height } = formula.querySelector(".katex-strut").getBoundingClientRect(); // as high and deep as the formula
  return { left, top, width, height, em: Number.parseFloat(getComputedStyle(formula).fontSize) };
}

/** The ink in a box of a picture: its longest level line, and the heights of its two halves' ink, all in ems. */
function ink({ data, width }, { left, top, width: across, height, em }) {
  let longest = 0;
  const halves = [[], []];
  for (let y = Math.round(top); y < top + height; y++) {
    let run = 0;
    for (let x = Math.round(left); x < left + across; x++) {
      const dark = data[4 * (y * width + x)] < 170;
      run = dark ? run + 1 : 0;
      longest = Math.max(longest, run);
      if (dark) halves[x < left + 0.62 * across ? 0 : 1].push(y / em);
    }
  }
  const [letter, script] = halves.map((ys) => ({ top: Math.min(...ys), bottom: Math.max(...ys) }));
  return { line: longest / em, letter, script };
}

for (const { name, start, missing } of engines) {
  test.describe(`in ${name}`, () => {
    let browser;
    const until = (script) => expect.poll(() => browser.run(script), { timeout: 60_000 }).toBeTruthy();
    const load = (scene) => browser.run((text) => window.spanfact.load(text), scene);
    const picture = async () => {
      await browser.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(0)))));
      return PNG.sync.read(await browser.screenshot());
    };

    test.beforeAll(async () => {
      if (missing && requireTools) throw new Error(`${name} is required, but ${missing}.`);
      if (missing) console.log(`Skipped the tests in ${name}: ${missing}.`);
      test.skip(Boolean(missing));
      browser = await start();
    });
    test.beforeEach(() => browser.resize({ width: 1366, height: 768 }));
    test.afterAll(() => browser?.close());

    // All the other tests take this path in Chromium.
    if (name !== "Chromium") {
      test("the main path works", async () => {
        await browser.open(site);
        await until(() => window.spanfact?.time() > 0.2);
        await until(() => window.spanfact.summary());
        // Headless Firefox has no WebGL on a machine without a graphics card.
        if (name === "WebKit") await until(() => document.body.dataset.renderer === "webgl");
        await browser.click("#explore");
        await until(() => document.body.dataset.mode === "explore");
        const at = async (t) => {
          await browser.run((time) => window.spanfact.seek(time), t);
          return picture();
        };
        const early = await at(0.3);
        expect(count(early, blue)).toBeGreaterThan(1500);
        expect(difference(early, await at(0.7))).toBeGreaterThan(3000);
        await browser.press("ArrowRight");
        await until(() => window.spanfact.time() === 1);
        await browser.click('[aria-controls="drawer-plan"]');
        await browser.click('[data-plan="naive"]');
        await until(() => window.spanfact.summary().verified === false);
        expect((await load("graph=cp:3,3&plan=best&t=4")).time).toBe(21);
        await browser.click("#share");
        const link = await browser.run(() => document.querySelector(".snippet input").value);
        await browser.open(link.replace("#", "?"));
        await until(() => window.spanfact?.time() === 4);
      });
    }

    test("formulas are set as TeX sets them, in a deck and its handout", async () => {
      await browser.open(`${site}#t=0`);
      expect(await browser.run((text) => window.spanfact.present(text), specimens)).toBe(6);
      const slides = [];
      for (let slide = 1; slide <= 6; slide++) {
        await expect
          .poll(() => browser.run(() => document.querySelector("#slide-count").textContent))
          .toBe(`${slide} / 6`);
        expect(await browser.run(formulaFaults), `slide ${slide}`).toEqual([]);
        slides.push(await picture());
        writeFileSync(test.info().outputPath(`specimens-${slide}.png`), PNG.sync.write(slides.at(-1)));
        const inkOf = async (text) => ink(slides.at(-1), await browser.run(placeOf, text));
        if (slide === 1) {
          const [subscript, prime] = [await inkOf("gt"), await inkOf("f′")];
          expect(subscript.script.bottom).toBeLessThan(subscript.letter.bottom + 0.05); // no lower than the tail of g
          expect(prime.script.top).toBeGreaterThan(prime.letter.top - 0.2);
        }
        if (slide === 2) {
          expect((await inkOf("A∪B")).line).toBeGreaterThan(2.4);
          expect((await inkOf("x+y")).line).toBeGreaterThan(2);
        }
        await browser.press("PageDown");
      }
      const text = await browser.run(() => document.querySelector("#lesson").textContent);
      expect(text).toMatch(/By \(2\).* and E.*That was \(6\)/s);
      expect(await browser.run(() => document.querySelector("#deck-problems").textContent)).toBe("");
      await browser.run(() => dispatchEvent(new Event("beforeprint")));
      expect(
        await browser.run(() => document.querySelectorAll("#handout :is(.katex, .tex > math)").length),
      ).toBeGreaterThan(60);
      expect(await browser.run(formulaFaults), "the handout").toEqual([]);
    });

    test("formulas fit the lessons and the plain pages, wide and narrow", async () => {
      await browser.open(`${site}#t=0`);
      for (const width of [1366, 450]) {
        await browser.resize({ width, height: 768 });
        for (const id of withRows) {
          await load(`lesson=${id}&play=0`);
          await expect.poll(() => browser.run(formulaFaults), `${id} at ${width}`).toEqual([]);
        }
      }
      for (const id of withRows) {
        await browser.open(`${site}lessons/${id}.html`);
        expect(await browser.run(formulaFaults), `the plain ${id}`).toEqual([]);
      }
      const breaks = await browser.run(lineBreaks);
      expect(breaks.within).toBeGreaterThan(0);
      expect(breaks.beforeSign).toBe(0);
    });
  });
}
