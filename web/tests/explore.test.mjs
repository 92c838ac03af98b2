import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import {
  atRest,
  blue,
  button,
  count,
  difference,
  drawnBy,
  framesAsked,
  green,
  inDrawer,
  link,
  load,
  open,
  orange,
  pixels,
  red,
  sheet,
  state,
  summary,
  test,
  time,
  warm,
} from "./page.mjs";

test("it opens playing a verified transpose, for at most 5 MB, and rests when paused", async ({ page }) => {
  await page.clock.install();
  let downloaded = 0;
  page.on("response", (response) => {
    downloaded += Number(response.headers()["content-length"] ?? 0);
  });
  await open(page, "graph=cp:3,2");
  expect(await summary(page)).toMatchObject({ vertices: 12, degree: 3, theta: 7, time: 7, optimal: true });
  await expect(page.locator("#in-brief")).toHaveText("✓ verified, none faster");
  await expect.poll(() => time(page)).toBeGreaterThan(0.5);
  expect(await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight])).toEqual([1366, 768]);
  const entries = await page.evaluate(() => history.length);
  await expect.poll(() => time(page)).toBeGreaterThan(2);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.keyboard.press(" ");
  await atRest(page);
  const asked = await framesAsked(page);
  await page.clock.runFor(700);
  expect(await framesAsked(page)).toBe(asked);
  await page.keyboard.press("ArrowRight");
  expect(await framesAsked(page)).toBeGreaterThan(asked);
  expect(downloaded).toBeGreaterThan(3e6);
  expect(downloaded).toBeLessThanOrEqual(5e6);
});

warm("factors have their colours, and packets move", async ({ page }) => {
  await open(page, "t=0.3&view=graph&lead=none");
  const early = await pixels(page);
  for (const colour of [blue, orange, green]) expect(count(early, colour)).toBeGreaterThan(1500);
  await page.evaluate(() => window.spanfact.seek(0.7));
  expect(difference(early, await pixels(page))).toBeGreaterThan(3000);
  await page.evaluate(() => window.spanfact.seek(0.3));
  expect(difference(early, await pixels(page))).toBe(0);

  await page.getByRole("button", { name: /Isolate F ?2/ }).click();
  const isolated = await pixels(page);
  expect([count(isolated, blue), count(isolated, green), count(isolated, red)]).toEqual([0, 0, 0]);
  expect(count(isolated, orange)).toBeGreaterThan(1500);

  await load(page, "plan=naive&t=0.5");
  expect(count(await pixels(page), red)).toBeGreaterThan(1000);
  await expect(page.locator("#verdict")).not.toContainText("no conflict");
});

warm("keys and buttons work the clock", async ({ page }) => {
  await open(page, "t=2.5");
  for (const [key, t] of [
    ["ArrowRight", 3],
    ["ArrowRight", 4],
    ["ArrowLeft", 3],
    ["End", 7],
    ["ArrowRight", 7],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    expect(await time(page)).toBe(t);
  }
  await button(page, "Step forward").click();
  await expect(page.locator("#caption")).toHaveText("Step 1 of 7 · 36 of 132 delivered");
  await expect(page.locator("#traffic")).toHaveText("Now: 36 of 36 arcs busy");
  await page.locator('[data-row="0"] [data-step="5"]').click();
  expect(await time(page)).toBeCloseTo(4.5, 1);
  for (const key of ["+", "+", "-"]) await page.keyboard.press(key);
  await expect(page.locator("#speed")).toHaveValue("2");
  await inDrawer(page, "view", "Loop");
  await page.locator("#stage").focus();
  await page.keyboard.press(" ");
  await expect.poll(() => time(page)).toBe(7);
  await expect(button(page, "Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Play or pause");
});

warm("the views are linked", async ({ page }) => {
  await open(page, "t=0");
  const plain = await pixels(page);
  await page.locator('[data-row="2"] [data-step="5"]').hover();
  await expect(page.locator("#caption")).toHaveText("Every origin uses the word F1F3. In step 5 they all take F3.");
  await expect(page.locator("#timetable td.lit")).toHaveCount(2);
  expect(difference(plain, await pixels(page))).toBeGreaterThan(3000);
  await load(page, "view=tiles&t=0");
  const { left, top, side } = sheet(await pixels(page));
  await page.locator("#stage").click({ position: { x: left + (10.5 * side) / 12, y: top + side / 24 } });
  await expect(page.locator("#timetable td.lit")).toHaveCount(2);
  expect(await link(page)).toContain("from=0&to=10");
  await button(page, "All origins").click();
  expect(await link(page)).not.toContain("from");
});

test("a shared link restores everything seen", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "graph=circulant:4:1,2&view=graph&t=1.5");
  const { x, y, width, height } = await page.locator("#stage").boundingBox();
  await page.mouse.move(x + width / 2, y + 44 + 36);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 90, y + 160, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await page.mouse.wheel(0, 100);
  await button(page, "One origin").click();
  await page.getByRole("button", { name: /Isolate F ?2/ }).click({ modifiers: ["Shift"] });
  await button(page, "Share").click();
  await expect(page.locator("#share-status")).toHaveText("Link copied.");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(
    /#graph=circulant:4:1,2&from=0&view=graph&layout=textbook&moved=0:[-\d.:]+&hide=2&cam=[-\d.,]+&t=1.5$/,
  );
  await page.keyboard.press("Escape");
  const seen = await pixels(page);

  const other = await context.newPage();
  await other.goto(`${copied}).`);
  await drawnBy(other, "webgl");
  expect(difference(seen, await pixels(other))).toBeLessThan(20);
  expect(await link(other)).toBe(copied);
});

warm("the picker, the gallery and the history", async ({ page }) => {
  await open(page, "graph=cp:3,3&t=2");
  await expect(button(page, "Increase D")).toHaveAttribute("aria-disabled", "true");
  await button(page, "Increase d").click();
  await expect(page.locator("#title")).toHaveText("G(4,3)");
  await page.locator("#family").selectOption("mms");
  await expect(page.locator("#exact option").nth(3)).toHaveText("17");
  await page.goBack();
  await page.goBack();
  await expect(page.locator("#title")).toHaveText("G(3,3)");
  expect(await time(page)).toBe(2);
  await page.goForward();
  await page.reload();
  await expect(page.locator("#title")).toHaveText("G(4,3)");
  await inDrawer(page, "graph", "Examples");
  await page.getByRole("button", { name: /Petersen graph/ }).click();
  await expect(page.locator("#title")).toHaveText("Petersen graph");
});

warm("a group that breaks a condition is explained and mended", async ({ page }) => {
  await open(page, "t=0");
  await page.locator("#family").selectOption("coset");
  await page.getByText("Or type permutations").click();
  await page.locator("#delta").fill("Group([ (1,2) ])");
  await page.locator("#subgroup").fill("(2,3,4)");
  await button(page, "Build the graph").click();
  await expect(page.locator("#group-error")).toContainText("condition (ii) fails");
  await page.locator("#group-mend").click();
  await expect(page.locator("#size")).toContainText("8 vertices");
});

test("a bad link is explained, stays text, and keeps the last good scene", async ({ page }) => {
  await page.goto("./?graph=mms:7");
  await state(page, "error");
  await expect(page.getByRole("alert")).toContainText("the nearest are 5 and 9");
  await load(page, "graph=petersen&lead=none&t=1&colour=red");
  await expect(page.locator("#notice")).toContainText('unknown key "colour"');
  await page.goto("./#from=<img src=x onerror=alert(1)>x");
  await expect(page.getByRole("alert")).toContainText("<img src=x");
  await expect(page.locator("#error img")).toHaveCount(0);
  await expect(load(page, "graph=hypercube:64")).rejects.toThrow("the limit is 65,536");
  expect(await summary(page)).toMatchObject({ vertices: 10 });
  await drawnBy(page, "webgl");
  expect(count(await pixels(page), blue)).toBeGreaterThan(1000);
});

warm("long work shows progress, and the next change cancels it", async ({ page }) => {
  await open(page, "t=0");
  const slow = load(page, "graph=mms:157").catch((error) => error.message);
  await expect(page.locator("#progress")).toBeVisible();
  await button(page, "Increase d").click();
  expect(await slow).toContain("replaced");
  await expect(page.locator("#title")).toHaveText("G(4,2)");
  await expect(page.locator("#progress")).toBeHidden();
});

warm("released links still open", async ({ page }) => {
  await open(page, "t=0");
  for (const line of readFileSync("../engine/testdata/links.txt", "utf8").split("\n")) {
    const [vertices, scene] = line.split(" ");
    if (!scene || line.startsWith("#")) continue;
    expect((await load(page, scene)).vertices, scene).toBe(Number(vertices));
    await expect(page.locator("#notice")).toHaveText(scene.includes("broadcast&words") ? /^Ignored words/ : "");
  }
});

warm("a value with no effect gets a notice", async ({ page }) => {
  for (const [scene, notice] of [
    ["words=5:1.1.1&task=sum&t=0", "Ignored words"],
    ["moved=99:1:1&colour=red&t=0", /unknown key "colour".*vertex 99/],
    ["figure=carry:banana&t=0", "banana"],
    ["lesson=fact-2&slide=40&t=0", "no slide 40"],
    ["t=0", /^$/],
  ]) {
    await open(page, scene);
    await expect(page.locator("#notice")).toContainText(notice);
  }
});

warm("a drawer opens by itself only when a link needs it, and its tab tells its state", async ({ page }) => {
  for (const [scene, wanted] of [
    ["graph=desargues&plan=search&t=0", ["Measures"]],
    ["table=1.1:7&t=0", ["Plan"]],
    ["graph=cp:3,3&race=1&t=0", []],
  ]) {
    await open(page, scene);
    expect(await page.locator(".drawer:visible").evaluateAll((all) => all.map((d) => d.ariaLabel)), scene).toEqual(
      wanted,
    );
  }
  await expect(button(page, "Plan: race")).toBeVisible();
  await page.locator("#in-brief").click();
  await expect(page.locator("#chain")).toContainText("steps that this plan takes");
  await page.keyboard.press("Escape");
  await expect(page.locator("#in-brief")).toBeFocused();
  await expect(page.locator(".drawer:visible")).toHaveCount(0);
});
