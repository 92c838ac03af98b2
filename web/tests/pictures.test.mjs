import { expect } from "@playwright/test";
import {
  atRest,
  button,
  count,
  difference,
  framesAsked,
  link,
  load,
  open,
  pixels,
  summary,
  time,
  warm,
} from "./page.mjs";

const [sail, sea] = [
  [0xc9, 0x3a, 0x35],
  [0x2f, 0x6f, 0x92],
];

/** The part of a picture between two fractions of its width. */
function columns({ data, width }, from, to) {
  return { data: data.filter((_, i) => (i >> 2) % width >= from * width && (i >> 2) % width < to * width) };
}

/** The picture on the stage once nothing moves. */
async function settled(page) {
  await atRest(page);
  const picture = await pixels(page);
  expect(difference(picture, await pixels(page))).toBe(0);
  return picture;
}

warm("one sheet empties as the other fills, and the end turns the drawing over", async ({ page }) => {
  await open(page, "graph=cp:4,3&t=0");
  await expect(page.locator("#view")).toHaveValue("both");
  await load(page, "graph=cp:4,3&view=tiles&t=0");
  const at = async (t) => {
    await page.evaluate((t) => window.spanfact.seek(t), t);
    const all = await pixels(page);
    return [count(columns(all, 0, 0.5), sail), count(columns(all, 0.5, 1), sail)];
  };
  const [[whole, none], [, some], [gone, most]] = [await at(0), await at(35), await at(46)];
  expect(whole).toBeGreaterThan(2000);
  expect([none < whole / 20, some > whole / 5, most > 1.2 * some, gone]).toEqual([true, true, true, 0]);

  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(() => document.querySelector("#scrub").value === "47");
  const turning = await pixels(page);
  const turned = await settled(page);
  expect(difference(turning, turned)).toBeGreaterThan(10_000);
  expect(count(columns(turned, 0.5, 0.8), sea)).toBe(0); // the sea is now on the right
  await load(page, "graph=cp:4,3&view=tiles&t=47");
  expect(difference(turned, await pixels(page))).toBe(0);
});

warm("a change of layout glides, and cuts with reduced motion", async ({ page }) => {
  /** How many frames the page draws for a change. */
  const frames = async (layout) => {
    const before = await framesAsked(page);
    await page.locator("#layout").selectOption(layout);
    await expect.poll(() => link(page)).toContain(`layout=${layout}`);
    await atRest(page);
    return (await framesAsked(page)) - before;
  };
  await open(page, "view=graph&t=0");
  await button(page, "View").click();
  const gliding = await frames("factors");
  const glided = await settled(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await frames("solid");
  expect(gliding).toBeGreaterThan((await frames("factors")) + 2);
  expect(difference(glided, await pixels(page))).toBe(0);
  await page.emulateMedia({ reducedMotion: null });
});

warm("a solid turns by dragging and by keys, and its link keeps the turn", async ({ page }) => {
  // A torus that is given by its group has no textbook drawing, so it opens as a solid.
  await open(page, "graph=coset&delta=1.2.3.4.5.6.7.8,9.10.11.12.13.14.15.16.17.18.19.20&t=0");
  const before = await settled(page);
  const { x, y, height } = await page.locator("#stage").boundingBox();
  await page.mouse.move(x + 100, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 220, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await page.keyboard.press("w");
  const address = await link(page);
  expect(address).toContain("view=both&layout=solid&turn=30,15");
  const turned = await pixels(page);
  expect(difference(before, turned)).toBeGreaterThan(3000);
  await page.locator("#family").selectOption("petersen");
  await expect.poll(() => link(page)).not.toMatch(/coset|layout|view|turn/);
  await load(page, address);
  expect(difference(turned, await settled(page))).toBe(0);
});

warm("one origin's tree is copied to all before play goes on", async ({ page }) => {
  await open(page, "from=0&t=1&play=1&speed=0.5");
  await button(page, "All origins").click();
  await expect(button(page, "All origins")).toHaveAttribute("aria-pressed", "true");
  const [held, tree] = [await time(page), await pixels(page)];
  const movesWhileHeld = async () => [difference(tree, await pixels(page)) > 2000, await time(page)];
  await expect.poll(movesWhileHeld, { intervals: [50] }).toEqual([true, held]);
  await expect.poll(() => time(page)).toBeGreaterThan(held);
});

warm("a coset graph is made by clicking", async ({ page }) => {
  await open(page, "t=0");
  await page.locator("#family").selectOption("coset");
  await expect(page.locator("#group-says")).toContainText("8 vertices, of degree 2");
  await expect(page.locator("#group-preview")).toHaveAttribute("src", /Q/);
  await page.getByLabel("Kind of group").selectOption("symmetric:4");
  await expect(page.locator("#group-says")).toContainText("Click an element");
  await button(page, "(12)").click();
  await expect(page.locator("#group-says")).toContainText("reaches 2 of the 24");
  await button(page, "Click a subgroup H").click();
  await button(page, "(23)").click();
  await button(page, "(34)").click();
  await expect(page.locator("#group-says")).toContainText("4 vertices, of degree 3");
  await expect(page.locator("#group-elements .implied")).toHaveCount(2);
  await button(page, "Show this graph").click();
  await expect(page.locator("#title")).toHaveText("Coset graph of S₄");
  expect(await summary(page)).toMatchObject({ vertices: 4, degree: 3, time: 1 });

  await load(page, "group=quaternion&delta=1.2.5.6-3.4.7.8,1.3.5.7-2.8.6.4&from=k&t=0");
  await button(page, "Change the generators").click();
  await expect(page.locator("#group-elements [aria-pressed=true], #group-elements .generator")).toHaveText([
    /^i/,
    /^j/,
  ]);
});
