import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import jsQR from "jsqr";
import {
  button,
  count,
  difference,
  drop,
  illegible,
  link,
  load,
  open,
  pixels,
  red,
  scrollTo,
  state,
  summary,
  time,
  warm,
} from "./page.mjs";

const pages = readdirSync("../assets/lessons").map((file) =>
  /^ids: (.*)/.exec(readFileSync(`../assets/lessons/${file}`, "utf8"))[1].split(" "),
);

warm("every lesson opens, its figure follows the text, and its checks work", async ({ page }) => {
  warm.setTimeout(400_000);
  await open(page, "t=0");
  for (const [id, ...others] of pages.filter(([id]) => id !== "contents" && id !== "glossary")) {
    await load(page, `lesson=${id}&play=0`);
    await expect(page.locator("#lesson .live .heading").first(), id).toBeVisible();
    await expect(page.locator("#lesson .live:empty, #lesson .problem, #lesson .spoiled"), id).toHaveCount(0);
    const scenes = new Set();
    for (let slide = 0; slide < (await page.locator("#lesson > .slide").count()); slide++) {
      await scrollTo(page, slide);
      await page.evaluate(() => window.spanfact.seek(0));
      scenes.add((await link(page)).replace(/&(slide|t|play)=[^&]*/g, ""));
    }
    await expect(page.locator("#lesson .spoiled, #notice:not(:empty)"), id).toHaveCount(0);
    expect(scenes.size, id).toBeGreaterThan(1);
    for (const other of others) {
      await load(page, `lesson=${other}`);
      await expect(page.locator("#lesson .current h3")).toContainText(other.replace("lemma-", "Lemma "));
      await expect(page.locator("#lesson .current h3")).toBeInViewport();
    }
  }
});

warm("a word of one's own walks, and breaks the Latin square", async ({ page }) => {
  await open(page, "lesson=spanning");
  const [word, square] = ["word", "latin"].map((name) => page.locator(`[data-live=${name}]`).first());
  await word.getByRole("textbox").fill("F1");
  await word.getByRole("textbox").press("Enter");
  await expect(word).toContainText("F1 leads from 12 to 21");
  await word.getByRole("button", { name: "+ F1" }).click();
  await expect(word).toContainText("F1F1 leads from 12 to 12");
  await expect(square.locator(".bad")).toHaveCount(0);
  await square.getByRole("button").last().click();
  await expect(square.locator(".bad")).toHaveCount(12);
  expect(await summary(page)).toMatchObject({ spanning: false });
});

warm("cells move by pointer and by keyboard, and travel in the link", async ({ page }) => {
  await open(page, "graph=cp:3,2&lesson=schedule&slide=4&t=0");
  await expect(page.locator("#timetable .editing")).toBeVisible();
  const cell = (step) => page.locator(`[data-row="0"] [data-step="${step}"]`);
  await cell(1).dragTo(cell(2));
  await expect(page.locator("#verdict")).toContainText("In step 2 the packets");
  await page.mouse.move(0, 0);
  expect(count(await pixels(page), red)).toBeGreaterThan(300);
  await cell(2).focus();
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.locator("#verdict")).toContainText("no conflict");
  await expect(page).toHaveURL(/table=1.1:4/);
  await page.reload();
  await expect(cell(4)).toHaveClass(/full/);
  await button(page, "Restore the timetable").click();
  await expect(cell(1)).toHaveClass(/full/);
});

warm("tables light what they count, and follow the parameters", async ({ page }) => {
  await open(page, "lesson=theorem-14&slide=4");
  await expect.poll(() => link(page)).toContain("tree:all");
  const plain = await pixels(page);
  await page.locator("[data-live=S] td[tabindex]").last().hover();
  expect(difference(plain, await pixels(page))).toBeGreaterThan(500);
  await button(page.locator("#lesson"), "Increase d").click();
  await expect(page.locator("[data-live=S] .heading")).toHaveText(/G\(4,3\)✓ 24 checked/);
});

warm("a whole lecture with PageDown alone", async ({ page }) => {
  warm.setTimeout(240_000);
  await open(page, "lesson=lecture&mode=present&play=1");
  const slides = readFileSync("../assets/lecture.md", "utf8").match(/^##? /gm).length;
  const seen = new Set();
  let presses = 0;
  for (; seen.size < slides && presses < 200; presses++) {
    const place = async () => `${await link(page)} ${await page.locator(".current .veiled").count()}`;
    const before = await place();
    seen.add(await page.locator("#slide-count").textContent());
    await expect(page.locator(".current .live:empty, .spoiled")).toHaveCount(0);
    expect(await page.locator("#lesson").evaluate((a) => a.scrollHeight <= a.clientHeight)).toBe(true);
    expect(await illegible(page)).toEqual([]);
    if (seen.size === slides) break;
    await page.keyboard.press("PageDown");
    await expect.poll(place).not.toBe(before);
    await state(page, "ready");
  }
  expect(seen.size).toBe(slides);
  expect(presses).toBeGreaterThan(slides + 20);
  await expect(page.locator("#lesson .current")).toContainText("What to take home");
});

warm("present mode goes back, blanks, shows a QR code, and leaves", async ({ page }) => {
  await open(page, "lesson=theorem-2&play=0");
  await page.getByRole("link", { name: "Present" }).click();
  for (const [key, slide, t] of [
    ["PageDown", 1, 1],
    ["PageDown", 2, 0],
    ["PageUp", 1, 1],
    ["PageUp", 1, 0],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator("#slide-count")).toContainText(`${slide} /`);
    await expect.poll(() => time(page)).toBe(t);
  }
  await page.keyboard.press("b");
  expect(count(await pixels(page, "body"), [0, 0, 0])).toBe(1366 * 768);
  await page.keyboard.press("b");
  await page.keyboard.press("q");
  const code = await pixels(page, "#qr img");
  expect(jsQR(code.data, code.width, code.height).data).toBe((await link(page)).replace("&mode=present", ""));
  await page.keyboard.press("q");
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  await expect(page.locator("#top")).toBeVisible();
});

const deck = `# One $x^2$

<script>window.hacked = 1</script><img src=x onerror="window.hacked = 1">

[click](javascript:window.hacked=1) ![far](https://example.org/a.png) $\\href{javascript:1}{x}$

\`\`\`scene
graph=petersen&t=1
\`\`\`

## Two

\`\`\`scene
graph=mms:7
\`\`\`

## Drei Größen

\`\`\`scene
https://example.org/#graph=hypercube:3&t=1
\`\`\`
`;

warm("a lecturer's deck, however it was saved", async ({ page }) => {
  await open(page, "t=0");
  const windows = `\ufeff${deck.replaceAll("\n", "\r\n")}`;
  const rendered = new Set();
  for (const bytes of [deck, windows, Buffer.from(windows, "utf16le"), Buffer.from(deck, "latin1")]) {
    await drop(page, "talk.md", bytes);
    await expect(page.locator("#title")).toHaveText("Petersen graph");
    await expect(page.locator("#lesson .current")).toContainText("<script>");
    await expect(page.locator("#lesson :is(script, img, a, [href])")).toHaveCount(0);
    await expect(page.locator("#lesson msup")).toHaveCount(1);
    await page.keyboard.press("PageDown");
    await expect(page.locator(".current .spoiled")).toContainText("Line 14: mms:7");
    await page.keyboard.press("PageDown");
    await expect(page.locator("#title")).toHaveText("Hypercube Q₃");
    rendered.add(await page.locator("#lesson").innerHTML());
  }
  expect(rendered.size).toBe(1);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  await expect(page).toHaveURL(/slide=2/);
  await page.reload();
  await expect(page.locator("#lesson .current")).toContainText("Drei Größen");
});
