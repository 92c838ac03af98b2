import { chromium as browserType, expect } from "@playwright/test";
import { chromium, origin } from "./machine.mjs";
import {
  blue,
  button,
  count,
  difference,
  download,
  drawnBy,
  drop,
  load,
  open,
  orange,
  pixels,
  state,
  summary,
  test,
  time,
  warm,
} from "./page.mjs";

const canvas = (page) => page.frameLocator("#stage iframe").locator("canvas");

test("without WebGL the same picture is painted on a canvas, and steps and plays", async ({ page }) => {
  await open(page, "t=2.5");
  const drawn = await pixels(page);
  const browser = await browserType.launch(chromium("--disable-3d-apis"));
  const plain = await browser.newPage({ baseURL: `${origin}/course/spanfact/`, viewport: page.viewportSize() });
  const errors = [];
  plain.on("pageerror", (error) => errors.push(error.message));
  await Promise.all([
    plain.waitForEvent("console", (m) => /without WebGL/.test(m.text())),
    open(plain, "t=2.5", "canvas"),
  ]);
  await expect(plain.locator("#stage > canvas")).toHaveCount(1);
  const still = await pixels(plain);
  expect(difference(drawn, still)).toBeLessThan(0.01 * still.width * still.height);
  await plain.keyboard.press("ArrowRight");
  await expect.poll(async () => difference(still, await pixels(plain))).toBeGreaterThan(2000);
  await plain.setViewportSize({ width: 1200, height: 700 });
  await plain.keyboard.press(" ");
  await expect.poll(() => time(plain)).toBeGreaterThan(3.3);
  expect(errors).toEqual([]);
  await browser.close();
});

test("a lost WebGL context comes back to the same scene, and in the end gives way to a canvas", async ({ page }) => {
  await open(page, "graph=petersen&from=2&t=1.5");
  const before = await pixels(page);
  for (let loss = 1; loss <= 3; loss++) {
    const old = await page.locator("#stage iframe").last().elementHandle();
    await canvas(page).evaluate((c) => c.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await expect.poll(() => old.evaluate((frame) => frame.isConnected)).toBe(false);
    if (loss < 3) await expect.poll(async () => difference(before, await pixels(page))).toBe(0);
  }
  await drawnBy(page, "canvas");
  expect(difference(before, await pixels(page))).toBeLessThan(0.01 * before.width * before.height);
  expect(await time(page)).toBe(1.5);
});

warm("a dead worker is replaced, whether it crashes or falls silent", async ({ page }) => {
  await open(page, "t=1");
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      throw new Error("out of memory");
    };
  });
  expect((await load(page, "graph=petersen&t=0")).vertices).toBe(10);
  await page
    .workers()
    .at(-1)
    .evaluate(() => self.close())
    .catch(() => {});
  expect((await load(page, "graph=mms:5&t=0")).vertices).toBe(50);
});

test("a failed download says so, and a retry ends at the same scene", async ({ page }) => {
  await page.route(/worker\.\w+\.bin/, (route) => route.abort(), { times: 1 });
  await page.route(/stage\.\w+\.bin/, (route) => route.abort(), { times: 1 });
  await page.route(/files\.\w+\.bin/, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto("./#graph=petersen&t=2");
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await expect(page.locator("#progress")).toBeHidden();
  await button(page, "Try again").click();
  await expect(page.getByRole("alert")).toContainText("drawn more slowly");
  await drawnBy(page, "canvas");
  await button(page, "Try again").click();
  await state(page, "ready");
  await drawnBy(page, "webgl");
  expect([(await summary(page)).vertices, await time(page)]).toEqual([10, 2]);
  await drop(page, "square.g6", "Cl");
  await expect(page.getByRole("alert")).toContainText("503");
  await button(page, "Try again").click();
  await button(page, "Show it").click();
  await expect(page.locator("#size")).toContainText("4 vertices");
});

test("it runs under a strict Content-Security-Policy", async ({ page }) => {
  const refusals = [];
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && refusals.push(message.text()));
  await page.goto("/strict/#lead=none&t=1.5");
  await drawnBy(page, "webgl");
  expect(count(await pixels(page), orange)).toBeGreaterThan(1500);
  await button(page, "Export").click();
  expect((await download(page, "PNG")).bytes.length).toBeGreaterThan(50_000);
  await drop(page, "deck.md", "# A $\\oint x$\n\n```scene\ngraph=petersen&lead=none\n```");
  await expect(page.locator("#title")).toHaveText("Petersen graph");
  expect(count(await pixels(page), blue)).toBeGreaterThan(1000);
  expect(refusals).toEqual([]);
});

test("the address stays within Safari's limit on history writes, and survives a refusal", async ({ page }) => {
  await page.addInitScript(() => {
    window.writes = [];
    window.refusals = 0;
    for (const how of ["pushState", "replaceState"]) {
      const write = history[how].bind(history);
      history[how] = (...args) => {
        if (window.refusals > 0) {
          window.refusals--;
          throw new DOMException("Attempt to use history too often", "SecurityError");
        }
        window.writes.push(performance.now());
        write(...args);
      };
    }
  });
  await open(page, "t=0");
  await page.evaluate(() => {
    for (let i = 0; i < 150; i++) {
      document.querySelector(i % 2 ? "#all-origins" : "#one-origin").click();
      window.spanfact.seek(i / 50);
    }
  });
  await expect(page).toHaveURL(/#graph=cp:3,2&t=2\.98$/);
  const writes = await page.evaluate(() => window.writes);
  // At this pace, 30 seconds hold fewer than 100.
  expect(writes.length).toBeLessThanOrEqual(21 + (writes.at(-1) - writes[0]) / 400);

  await page.evaluate(() => {
    window.refusals = 1;
  });
  await load(page, "graph=petersen&t=1");
  await expect.poll(() => page.evaluate(() => window.refusals)).toBe(0);
  await expect(page).toHaveURL(/#graph=petersen&t=1$/);
});
