// Decks as people write them. The files are in markdown/testdata.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { button, count, drop, link, open, pixels, present, summary, toSlide, warm } from "./page.mjs";

const deck = (name) => readFileSync(`markdown/testdata/${name}`, "utf8");
const current = (page) => page.locator("#lesson .current");
const slideCount = (page) => page.locator("#slide-count");

warm.beforeEach(async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "t=0");
});
warm.afterEach(({ page }) => page.setViewportSize({ width: 1366, height: 768 }));

/** The words that are wholly on screen. */
const onScreen = (page) =>
  page.evaluate(() => {
    const view = document.querySelector("#lesson").getBoundingClientRect();
    const walker = document.createTreeWalker(document.querySelector("#lesson .current"), NodeFilter.SHOW_TEXT);
    const words = [];
    while (walker.nextNode()) {
      const range = new Range();
      range.selectNode(walker.currentNode);
      const { left, top, right, bottom } = range.getBoundingClientRect();
      const parent = walker.currentNode.parentElement;
      const clip = parent.closest(".wide, .display")?.getBoundingClientRect() ?? view;
      const inside = left >= clip.left - 1 && right <= clip.right + 1 && top >= view.top && bottom <= view.bottom;
      if (!inside || getComputedStyle(parent).visibility !== "visible" || parent.closest(".katex-mathml")) continue;
      words.push(walker.currentNode.data.replaceAll("\u200b", ""));
    }
    return words.join(" ").replace(/\s+/g, " ").trim();
  });

/** Clicks through a deck without scenes, and returns what each press showed. */
async function watch(page) {
  const shown = [];
  for (let before; ; await page.keyboard.press("PageDown")) {
    await expect(page.locator("body")).toHaveAttribute("data-state", "ready");
    const now = `${await slideCount(page).textContent()}: ${await onScreen(page)}`;
    if (now === before) return shown;
    shown.push(now);
    before = now;
    expect(await page.content()).not.toMatch(/SECRET|Answer is 42/);
  }
}

warm("Marp, Quarto and reveal.js show their slides, and never their notes", async ({ page }) => {
  expect(await present(page, deck("marp.md"))).toBe(4);
  await expect(page.locator("#notice")).toContainText(
    /figs\/network\.png is missing.*example\.org\/a\.png is on another/,
  );
  const marp = await watch(page);
  expect(marp[2]).toBe("3 / 4: Part two A subtitle Text.");
  expect(marp.join()).not.toMatch(/gaia|_class|color|bg right|w:300/);
  await expect(current(page).locator("br, sub")).toHaveCount(2);

  await drop(page, "quarto.qmd", deck("quarto.qmd"));
  await expect(slideCount(page)).toHaveText("1 / 5");
  expect(await watch(page)).toEqual([
    "1 / 5: Routing, week 3 Department of Mathematics",
    "2 / 5: Introduction",
    "3 / 5: The bound",
    "3 / 5: The bound first",
    "3 / 5: The bound first second",
    "4 / 5: Two columns Left Right",
    "5 / 5: A pause Question?",
    "5 / 5: A pause Question? Answer. 1 See [@dougherty2022]. 1 A footnote.",
  ]);

  expect(await present(page, deck("reveal.md"))).toBe(3);
  const reveal = await watch(page);
  expect(reveal.slice(0, 3)).toEqual(["1 / 3: Slide one Visible text", "2 / 3: Slide two", "2 / 3: Slide two item"]);
  expect(reveal.join()).not.toMatch(/\.element|--|<aside|\?\?\?/);
});

warm("formulas are typeset, with macros and references across slides", async ({ page }) => {
  expect(await present(page, deck("maths.md"))).toBe(8);
  await expect(page.locator("#lesson code.problem, #lesson li")).toHaveCount(0);
  await expect(current(page).locator("math")).toHaveCount(7);
  const maths = (await watch(page)).map((text) => text.replace(/ |\u2061|\ufe0e/g, ""));
  expect(maths[1]).toBe("2/8:MacrosUsedist(u,v),Γ,Cay(G,S),Zn.");
  await expect(page.locator("#lesson .mathbb").first()).toHaveText("Z");
  expect(maths[2]).toMatch(/a=b\+c=d\(1\)\(2\)a=b\+c=d\(3\)\(4\)See\(3\)/);
  expect(maths[3]).toContain("Itcosts$5and$6.Orbetween$5-$10.");
  expect(maths[4]).toContain("a+b−c=d");
  expect(maths[6]).toContain("∣V∣12");
  expect(maths[7]).toContain("END");

  expect(await present(page, deck("macros.md"))).toBe(2);
  expect((await watch(page)).join().replace(/[ \u2061]/g, "")).toBe(
    "1/2:DefineSameslide:dist(u,v)andΓ.,2/2:UseNextslide:dist(u,v)andΓ.Rn",
  );
  const more = String.raw`\newcommand{\norm}[2][2]{|#2|_{#1}}
\DeclareMathOperator{\Aut}{Aut}

# A

See \eqref{stage}: $\norm{x} \norm[p]{y} \Aut G$

## B

$$x \label{stage}$$`;
  await present(page, more);
  expect((await onScreen(page)).replace(/[ \u2061]/g, "")).toBe("ASee(1):∣x∣2∣y∣pAutG");
  await expect(page.locator("#stage")).toHaveCount(1);
});

warm("nothing on a long or wide slide is out of reach", async ({ page }) => {
  expect(await present(page, deck("long.md"))).toBe(5);
  await expect(page.locator("#notice")).toContainText("figs/a.png is missing");
  const long = await watch(page);
  expect(long).toHaveLength(5);
  expect(long[0]).toContain("Point number 25");
  expect(long[2]).toContain("LASTCOL");
  expect(count(await pixels(page, "#lesson"), [255, 0, 0])).toBeGreaterThan(4000);

  expect(await present(page, deck("very-long.md"))).toBe(2);
  const size = await page.locator("#lesson").evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
  expect(size).toBeGreaterThanOrEqual(16);
  const points = (await watch(page)).join();
  for (let k = 1; k <= 50; k++) expect(points).toContain(`Point ${k} about`);

  const row = (r) => `|${Array.from({ length: 24 }, (_, c) => `cell${r}x${c}y`).join("|")}|\n`;
  await present(
    page,
    `# Wide\n\n${row(0)}${"|-".repeat(24)}|\n${Array.from({ length: 45 }, (_, r) => row(r + 1)).join("")}`,
  );
  expect(new Set((await watch(page)).join().match(/cell\w+/g)).size).toBe(46 * 24);
});

warm("a slide is the same whichever way it is reached", async ({ page }) => {
  expect(await present(page, deck("backwards.md"))).toBe(3);
  await page.keyboard.press("PageDown");
  await expect(current(page)).toContainText("has 10 vertices");
  const forwards = await link(page);
  for (const keys of [
    ["PageDown", "o", "PageUp"],
    ["3", "Enter", "2", "Enter"],
  ]) {
    for (const key of keys) {
      await page.keyboard.press(key);
      await expect(page.locator("body")).toHaveAttribute("data-state", "ready");
    }
    await expect.poll(() => link(page)).toBe(forwards);
    await expect(current(page)).toContainText("has 10 vertices");
  }
  await toSlide(page, 3);
  expect((await summary(page)).vertices).toBe(16);
  await button(page, "Leave").click();
  await expect(page.locator("#lesson > .slide").nth(1)).toContainText("has 10 vertices");
});

warm("pictures come in a zip, a folder, several files, or afterwards", async ({ page }, info) => {
  const text = "# A\n\n![](figs/my%20dot.svg)\n";
  const dot = (fill) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><path d="M0 0H90V90H0z" fill="${fill}"/><script>top.hacked = 1</script></svg>`;
  const shows = async (colour) => {
    await expect.poll(async () => count(await pixels(page, "#lesson"), colour)).toBeGreaterThan(7000);
    await expect(page.locator("#problem-count")).toBeEmpty();
  };
  const files = {
    "t/README.md": "# No",
    "t/old/my dot.svg": dot("#000"),
    "t/week.md": text,
    "t/figs/my dot.svg": dot("#f00"),
  };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([path, data]) => [path, Buffer.from(data)])));
  await drop(page, "t.zip", zip);
  await shows([255, 0, 0]);
  // macOS writes a name in UTF-8, with the umlaut apart from its letter, and Windows in the code page of DOS. Neither sets the flag.
  for (const [name, fill, colour] of [
    [Buffer.from("U\u0308bung"), "#0ff", [0, 255, 255]],
    [Buffer.from("\x9abung", "latin1"), "#ff0", [255, 255, 0]],
  ]) {
    const standIn = "x".repeat(name.length);
    const plain = zipSync({ "a.md": Buffer.from("# A\n\n![](Übung.svg)"), [`${standIn}.svg`]: Buffer.from(dot(fill)) });
    const renamed = Buffer.from(plain).toString("latin1").replaceAll(standIn, name.toString("latin1"));
    await drop(page, "t.zip", Buffer.from(renamed, "latin1"));
    await shows(colour);
  }
  await drop(page, "cut.zip", zip.slice(0, 200));
  await expect(page.locator("#error")).toContainText("cut.zip: the zip is damaged");
  await expect(page.locator("#error")).toBeVisible();

  mkdirSync(info.outputPath("talk/figs"), { recursive: true });
  writeFileSync(info.outputPath("talk/a.qmd"), text);
  writeFileSync(info.outputPath("talk/figs/my dot.svg"), dot("#0f0"));
  await page.locator("#folder").setInputFiles(info.outputPath("talk"));
  await shows([0, 255, 0]);

  const file = (name, data) => ({ name, mimeType: "", buffer: Buffer.from(data) });
  await page.locator("#file").setInputFiles([file("My Dot.svg", dot("#00f")), file("a.md", text)]);
  await shows([0, 0, 255]);

  await drop(page, "a.md", text);
  await expect(page.locator("#notice")).toContainText("Line 3: The picture figs/my dot.svg is missing");
  await drop(page, "my dot.svg", dot("#f0f"));
  await shows([255, 0, 255]);
  await page.reload();
  await shows([255, 0, 255]);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});
