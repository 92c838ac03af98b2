import { expect } from "@playwright/test";
import {
  button,
  count,
  drop,
  eavesdrop,
  link,
  load,
  open,
  pixels,
  placeOf,
  red,
  scrollTo,
  test,
  warm,
} from "./page.mjs";

const exercise = (page, name) => page.locator(`#lesson [data-exercise="${name}"]`);
const solved = (card) => expect(card).toHaveAttribute("data-solved");

/** Scrolls to an exercise of the open lesson. */
async function reach(page, name) {
  const card = exercise(page, name);
  await scrollTo(page, await card.evaluate((e) => [...e.parentElement.children].indexOf(e)));
  await expect.poll(() => link(page)).toContain("exercise=");
  return card;
}

/** Presses buttons of a card in turn, each once the engine has judged the last. */
async function press(page, card, ...names) {
  for (const name of names) {
    const before = await card.locator(".live").innerHTML();
    await card.locator(".live").getByRole("button", { name }).first().click();
    await expect.poll(() => card.locator(".live").innerHTML()).not.toBe(before);
  }
  await page.mouse.move(0, 0);
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("vertices and arcs answer to a touch, with storage blocked", async ({ page }) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    });
    await page.addInitScript(eavesdrop);
    await open(page, "lesson=spanning");
    const walk = await reach(page, "walk");
    await page.touchscreen.tap(...(await placeOf(page, 31)));
    await expect(walk).toContainText("12 → 31.");
    await page.touchscreen.tap(...(await placeOf(page, 23)));
    await solved(walk);

    await load(page, "lesson=start");
    const colour = await reach(page, "colour");
    const [from, to] = [await placeOf(page, 0), await placeOf(page, 1)];
    await page.touchscreen.tap((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    await expect(colour).toContainText("1 of 10 arcs");
    await page.getByRole("link", { name: "Contents" }).click();
    await expect(page.locator("#contents")).toContainText("1 of 3 solved");
  });
});

test("a wrong answer is shown, a right one is kept, and an attempt has a link", async ({ page }) => {
  await open(page, "lesson=schedule");
  const card = await reach(page, "fill");
  const put = (...steps) => press(page, card, ...steps.map((step) => `Put it in step ${step}`));
  expect(count(await pixels(page), red)).toBe(0);
  await put(2, 3, 5, 4);
  await expect(card.locator(".wrong")).toContainText("cannot leave 21 in step 4");
  expect(count(await pixels(page), red)).toBeGreaterThan(500);
  await expect(card).not.toHaveAttribute("data-solved");

  await scrollTo(page, 1);
  await reach(page, "fill");
  await expect(page).toHaveURL(/answer=2.3.5.4/);
  await page.reload();
  await expect(card.locator(".wrong")).toBeVisible();
  await press(page, card, "Take it out of step 5");
  await put(3, 1, 4, 2, 5);
  await solved(card);
  await expect(page.locator("#caption")).toContainText("delivered");
  expect(await page.evaluate(() => JSON.parse(localStorage["spanfact-solved"]))).toEqual({
    version: 1,
    exercises: ["schedule/fill"],
  });
  await load(page, "lesson=theorem-1");
  await load(page, "lesson=schedule");
  await solved(card);
  await expect(exercise(page, "mend")).not.toHaveAttribute("data-solved");
});

warm("an exercise is done by keyboard, and has a hint, a solution and others like it", async ({ page }) => {
  await open(page, "lesson=measures");
  const card = await reach(page, "theta");
  await card.getByRole("spinbutton").focus();
  await page.keyboard.type("6\n");
  await expect(page.locator("#said")).toContainText("6 steps offer only 216 crossings");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("7\n");
  await solved(card);
  await button(card, "Another one").click();
  await expect(card.locator(".heading")).toContainText("Circulant");
  await card.getByText("Hint").click();
  await expect(card.getByText("All the vertices are alike")).toBeVisible();
  await card.getByText("Solution", { exact: true }).click();
  await expect(card.locator("[data-worked]")).toContainText("⌈84 / 14⌉ = 6");
  await button(card, "Show it on the figure").click();
  await expect(card.getByRole("spinbutton")).toHaveValue("6");

  await load(page, "lesson=theorem-3");
  const route = await reach(page, "route");
  await route.getByRole("button", { name: "+ F4" }).focus();
  await page.keyboard.press("Enter");
  await expect(route).toContainText("123 → 512.");
  for (const key of ["Shift+Tab", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
  await solved(route);
});

warm("a deck can hold an exercise, and so can a bare link", async ({ page }) => {
  await open(page, "graph=paley:5&exercise=pick:root");
  await button(page.locator("#own-exercise"), "3").click();
  await expect(page.locator("#caption")).toHaveText("✓ Solved.");
  await drop(page, "talk.md", "# Try\n\n```exercise\ngraph=paley:7&exercise=pick:inverse.2\n```\n");
  const card = exercise(page, "0");
  await press(page, card, /^3$/);
  await expect(card).toContainText("3 times 2 is 6");
  await press(page, card, /^4$/);
  await solved(card);
});

warm("a path leads past the lessons that are not on it", async ({ page }) => {
  await open(page, "lesson=contents");
  await page.getByRole("link", { name: /The 20-minute path/ }).click();
  await expect(page.locator("#onward a").first()).toContainText("The 20-minute path: next");
  await page.getByRole("link", { name: "Contents" }).click();
  await page.getByRole("link", { name: "The job, and the idea", exact: true }).click();
  await expect(page.locator("#onward a").first()).toContainText("Spanning factorizations");
  await page.getByRole("link", { name: "Contents" }).click();
  await page.getByRole("link", { name: /The whole paper/ }).click();
  await expect(page.locator("#onward a").first()).toContainText("Next");
});
