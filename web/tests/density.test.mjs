// Dense screens and projectors.
import { expect } from "@playwright/test";
import { eavesdrop, load, open, pixels, test } from "./page.mjs";

/**
 * Cuts two pictures into squares, and returns the places of those whose mean colours differ.
 * A missing letter shows in that, and an edge that falls one pixel to the side does not.
 */
function unlikeSquares(a, b, side) {
  const mean = ({ data, width }, left, top, channel) => {
    let sum = 0;
    for (let y = top; y < top + side; y++)
      for (let x = left; x < left + side; x++) sum += data[4 * (y * width + x) + channel];
    return sum / side ** 2;
  };
  const unlike = [];
  for (let top = 0; top + side <= a.height; top += side) {
    for (let left = 0; left + side <= a.width; left += side) {
      if ([0, 1, 2].some((k) => Math.abs(mean(a, left, top, k) - mean(b, left, top, k)) > 28)) unlike.push([left, top]);
    }
  }
  return unlike;
}

/** Lays the SVG of the frame over the stage, and returns a picture of the stage before and after. */
async function beforeAndAfterSVG(page) {
  const drawn = await pixels(page);
  await page.evaluate(() => {
    const { ground, sheet, overlay } = window.svgOfFrame();
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    svg.innerHTML = ground + sheet + overlay;
    svg.style.background = "var(--paper)";
    document.querySelector("#stage").append(svg);
  });
  const vector = await pixels(page);
  await page.locator("#stage > svg").evaluate((svg) => svg.remove());
  return [drawn, vector];
}

for (const [name, width, height, deviceScaleFactor] of [
  ["a plain laptop", 1366, 768, 1],
  ["a MacBook", 1440, 900, 2],
  ["a phone on its side", 932, 430, 3],
  ["a 4K projector", 3840, 2160, 1],
]) {
  test.describe(`on ${name}`, () => {
    test.use({ viewport: { width, height }, deviceScaleFactor });

    test("Ebitengine's frame agrees with the SVG of the same frame", async ({ page }) => {
      await page.addInitScript(eavesdrop);
      await open(page, "t=2.5&mode=embed");
      for (const scene of ["t=2.5", "graph=cp:3,3&race=1&t=9.5&theme=dark", "graph=petersen&cam=0,-0.9,3&t=1.5"]) {
        await load(page, `${scene}&mode=embed`);
        const side = Math.round(12 * deviceScaleFactor * Math.max(1, width / 1440));
        expect(unlikeSquares(...(await beforeAndAfterSVG(page)), side), scene).toEqual([]);
      }
    });
  });
}
