// What a phone has little of: room on the screen, and memory.
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { blue, button, count, download, drawnBy, illegible, load, open, test } from "./page.mjs";

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true });

  test("the stage makes room for a drawer", async ({ page }) => {
    await open(page, "graph=petersen&exercise=pick:distance.1");
    for (const [width, height] of [
      [390, 844],
      [360, 640],
      [667, 375],
    ]) {
      await page.setViewportSize({ width, height });
      for (const name of ["measures", "view", "plan"]) {
        const drawer = page.locator(`#drawer-${name}`);
        if (!(await drawer.isVisible())) await page.locator(`[aria-controls="drawer-${name}"]`).click();
        await expect(drawer).toBeInViewport({ ratio: 1 });
        await expect(page.locator("#stage")).toBeInViewport({ ratio: 1 });
        const [stage, over] = [await page.locator("#stage").boundingBox(), await drawer.boundingBox()];
        const apart = stage.y + stage.height <= over.y + 1 || stage.x + stage.width <= over.x + 1;
        expect([apart, Math.min(stage.width, stage.height) > 200], `${name} at ${width}`).toEqual([true, true]);
        expect(await illegible(page)).toEqual([]);
      }
    }
  });
});

test("an export stays within the largest canvas of iOS, and says so", async ({ page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...given) {
      return this.width * this.height > 4096 ** 2 ? null : getContext.apply(this, given);
    };
  });
  await open(page, "lead=none&t=2.5");
  await button(page, "Export").click();
  for (const [asked, made, said] of [
    [4200, 4200, /png\.$/],
    [8000, 4096, /4,096 pixels wide/],
  ]) {
    await page.locator("#png-width").fill(String(asked));
    const picture = PNG.sync.read((await download(page, "PNG")).bytes);
    expect(picture.width).toBe(made);
    expect(count(picture, blue)).toBeGreaterThan(10_000);
    await expect(page.locator("#export-status")).toHaveText(said);
  }
});

test("a worker that has grown large is let go, and a small one stays", async ({ page }) => {
  await page.clock.install();
  await open(page, "t=0");
  const before = new Set(page.workers());
  await load(page, "graph=cp:8,6&t=0");
  await expect.poll(() => page.workers().filter((worker) => before.has(worker)).length).toBeLessThan(before.size);
  expect((await load(page, "graph=petersen&t=0")).vertices).toBe(10);
  const small = page.workers();
  await page.clock.runFor(4000);
  await load(page, "graph=heawood&t=0"); // if the worker had been ended, this would start another
  expect(page.workers().map((worker) => small.includes(worker))).toEqual(small.map(() => true));
});

test("losses of WebGL that are far apart do not add up", async ({ page }) => {
  await open(page, "graph=petersen&t=1.5");
  for (let hour = 1; hour <= 4; hour++) {
    await page.evaluate(() => {
      const later = Date.now() + 3600_000;
      Date.now = () => later;
    });
    const old = await page.locator("#stage iframe").elementHandle();
    const canvas = page.frameLocator("#stage iframe").locator("canvas");
    await canvas.evaluate((c) => c.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await expect.poll(() => old.evaluate((frame) => frame.isConnected)).toBe(false);
  }
  await drawnBy(page, "webgl");
  await expect(page.locator("#notice")).toBeEmpty();
});
