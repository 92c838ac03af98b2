// Where the eye is led: one origin, one word, or the whole timetable, with each fact given once.
import { expect } from "@playwright/test";
import {
  atRest,
  blue,
  button,
  count,
  difference,
  green,
  illegible,
  inDrawer,
  link,
  load,
  open,
  orange,
  pixels,
  placeOf,
  present,
  stageTexts,
  time,
  warm,
} from "./page.mjs";

const ink = [0x16, 0x1b, 0x26];
const labels = ["12", "13", "14", "21", "23", "24", "31", "32", "34", "41", "42", "43"];

warm.afterEach(async ({ page }) => {
  await page.mouse.move(0, 0);
  await page.setViewportSize({ width: 1366, height: 768 });
});

/** The vertices of G(3,2) that are filled with ink, as the lead is. */
async function inked(page) {
  await page.mouse.move(0, 0);
  await atRest(page);
  const [{ data, width }, stage] = [await pixels(page), await page.locator("#stage").boundingBox()];
  const aboveLabel = 13;
  const found = [];
  for (const label of labels) {
    const [x, y] = await placeOf(page, label);
    const at = 4 * (Math.round(y - stage.y - aboveLabel) * width + Math.round(x - stage.x));
    if (count({ data: data.subarray(at, at + 4) }, ink)) found.push(label);
  }
  return found;
}

warm("a click hands over the lead, the link and Back follow, and the menu does it by keyboard", async ({ page }) => {
  const menu = page.getByRole("combobox", { name: "lead" });
  const leads = async (label, address) => {
    await expect(page).toHaveURL(new RegExp(`#graph=cp:3,2${address}&t=2.5$`));
    await expect(menu.locator(":checked")).toHaveText(label);
    expect(await inked(page)).toEqual(label === "none" ? [] : [label]);
  };
  await open(page, "t=2.5");
  await leads("12", "");
  const first = await pixels(page);
  await page.mouse.click(...(await placeOf(page, "42")));
  await leads("42", "&lead=10");
  expect(await stageTexts(page)).toContain(
    "Bold: the packets from 42. Filled vertices have theirs. Dots: every other vertex, doing the same.",
  );

  await page.mouse.click(...(await placeOf(page, "42")));
  await expect(button(page, "One origin")).toHaveAttribute("aria-pressed", "true");
  await expect(page).toHaveURL(/from=10/);
  await expect(menu).toBeHidden();
  await page.goBack();
  await leads("42", "&lead=10");
  await page.goBack();
  await leads("12", "");
  expect(difference(first, await pixels(page))).toBe(0);

  await button(page, "All origins").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await leads("13", "&lead=1");
  await page.keyboard.press("Home");
  await leads("none", "&lead=none");
  await expect(menu).toBeFocused();
});

warm("pointing at a cell lights its word from all origins, and moves nothing on the page", async ({ page }) => {
  const cell = page.locator('[data-row="2"] [data-step="5"]');
  const places = async () => {
    const boxes = [await page.locator("#stage").boundingBox(), await cell.boundingBox()];
    return boxes.map((box) => Object.values(box).map(Math.round));
  };
  await open(page, "t=2.5");
  const led = await pixels(page);
  await cell.hover();
  await expect(page.locator("#caption:not(.spoken)")).toContainText("Every origin uses the word F1F3.");
  const lit = await pixels(page);
  // The lead has one bold arc of each factor. The word has all twelve of F3, which it takes in this step.
  expect(count(lit, green)).toBeGreaterThan(8 * count(led, green));
  expect(count(lit, orange)).toBeLessThan(count(led, orange) / 4);
  await page.mouse.move(0, 0);
  expect(difference(led, await pixels(page))).toBe(0);

  for (const [scene, width, height] of [
    ["t=2.5", 390, 1000],
    ["lesson=start&slide=6&t=2.5", 390, 844],
    ["lesson=start&slide=6&mode=present&t=2.5", 1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, scene);
    await atRest(page);
    const before = await places();
    await cell.hover();
    await expect(page.locator("#caption:not(.spoken)")).toBeInViewport({ ratio: 1 });
    expect(await places(), scene).toEqual(before);
    await page.mouse.move(0, 0);
  }
});

warm("the timetable takes the stage, where it seeks and plays, and it goes into a handout", async ({ page }) => {
  await open(page, "graph=cp:3,3&t=0");
  await inDrawer(page, "view", "Show", "table");
  await expect(page.getByRole("img", { name: "G(3,3): the timetable" })).toBeVisible();
  await expect(page.locator("#timetable")).toBeHidden();
  await expect(page.locator("#scrub")).toBeVisible();
  await atRest(page);
  const start = await pixels(page);
  const [first, second, third] = [blue, orange, green].map((colour) => count(start, colour));
  // The factors send 10, 19 and 26 letters, and each of those is a filled square.
  expect([first > 5000, second > 1.5 * first, third > 1.2 * second]).toEqual([true, true, true]);

  const [x] = await placeOf(page, "17");
  const stage = await page.locator("#stage").boundingBox();
  await page.mouse.click(x, stage.y + stage.height / 2);
  expect(await time(page)).toBeCloseTo(16.5, 0);
  expect(await link(page)).toMatch(/#graph=cp:3,3&view=table&t=16\.\d+$/);
  expect(await stageTexts(page)).toContain("step 17 of 26");
  await page.mouse.move(0, 0);
  const sought = await pixels(page);
  expect(difference(start, sought)).toBeGreaterThan(1000);
  await button(page, "Play").click();
  await expect.poll(() => time(page), { intervals: [50] }).toBeGreaterThan(17);
  await button(page, "Pause").click();
  expect(difference(sought, await pixels(page))).toBeGreaterThan(1000);
  await inDrawer(page, "view", "Show", "both");
  await expect(page.locator("#timetable td.full")).toHaveCount(10 + 19 + 26);
  await expect(page.locator("#timetable")).toBeVisible();

  await present(page, "# The table\n\n```scene\ngraph=cp:3,3&view=table&t=0\n```");
  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  await page.keyboard.press("Control+p");
  const printed = page.locator("#handout .still > svg");
  await expect(printed).toContainText("layer 1: 10 steps");
  await expect(printed).toContainText("lower bound: 21 steps");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
});

warm("Explore shows the step once and the count once", async ({ page }) => {
  const pageTexts = () =>
    page
      .locator("#figure :is(p, button, label, span, output):not(.spoken, .spoken *, :has(p)):visible")
      .allTextContents();
  await open(page, "t=0");
  for (const [scene, step, delivered] of [
    ["t=2.5", "3 of 7", "36 of 132"],
    ["view=graph&t=2.5", "3 of 7", "36 of 132"],
    ["view=tiles&t=2.5", "3 of 7", "36 of 132"],
    ["view=table&t=2.5", "3 of 7", "36 of 132"],
    ["from=0&t=2.5", "3 of 7", "3 of 11"],
    ["task=sum&t=1.5", "2 of 4", "24 of 132"],
    ["task=broadcast&t=1.5", "2 of 4", "36 of 132"],
  ]) {
    await load(page, scene);
    await atRest(page);
    const shown = [...(await stageTexts(page)), ...(await pageTexts())];
    for (const fact of [step, delivered]) {
      expect(
        shown.filter((text) => text.includes(fact)),
        scene,
      ).toHaveLength(1);
      await expect(page.locator("#caption")).toContainText(fact); // for screen readers
    }
    expect((await page.locator("#caption").boundingBox()).width, scene).toBe(1);
  }
});

warm("on a projector the timetable's words are 20 px high, and fit their cells", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, "lesson=start&slide=6&mode=present");
  const words = page.locator("#timetable td.full > [aria-hidden]");
  await expect(words).toHaveCount(19);
  await expect(page.locator("#timetable")).toBeInViewport({ ratio: 1 });
  const faults = await words.evaluateAll((all) =>
    all
      .filter((word) => {
        const isSmall = Number.parseFloat(getComputedStyle(word.firstElementChild).fontSize) < 20;
        return isSmall || word.offsetWidth > word.parentElement.clientWidth;
      })
      .map((word) => word.textContent),
  );
  expect(faults).toEqual([]);
});

warm("on a phone a large graph opens on its graph", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [graph, lead] of [
    ["cp:4,3", "123"],
    ["cp:5,5", "12345"],
  ]) {
    await open(page, `graph=${graph}&t=0.5`);
    await atRest(page);
    await expect(page.locator("#stage")).toBeInViewport({ ratio: 1 });
    await expect(page.locator("#view")).toHaveValue("both");
    expect(await stageTexts(page)).toContain(`Bold: the packets from ${lead}`);
    const picture = await pixels(page);
    // Only the lead's arcs and tags have the factors' full colours.
    for (const colour of [blue, orange, green]) expect(count(picture, colour), graph).toBeGreaterThan(200);
    expect(await illegible(page)).toEqual([]);
  }
});
