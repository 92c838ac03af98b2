import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import {
  atRest,
  button,
  difference,
  drawnBy,
  drop,
  holdBack,
  illegible,
  inDrawer,
  link,
  load,
  open,
  pixels,
  scrollTo,
  state,
  summary,
  test,
  time,
  warm,
} from "./page.mjs";

/** Counts the bytes that a page has been sent. */
function meter(page) {
  const sent = { bytes: 0 };
  page.on("response", (response) => {
    sent.bytes += Number(response.headers()["content-length"] ?? 0);
  });
  return sent;
}

test("the front moves on 400 KB with no WebAssembly, and can be read meanwhile", async ({ page }) => {
  const sent = meter(page);
  const release = await holdBack(page, /(worker|stage|brotli)\.\w+\.bin/);
  await page.goto("./");
  await expect.poll(() => time(page)).toBeGreaterThan(0.1);
  const early = await pixels(page);
  const later = (await time(page)) + 0.4;
  await expect.poll(() => time(page), { intervals: [50] }).toBeGreaterThan(later);
  expect(difference(early, await pixels(page))).toBeGreaterThan(2000);
  expect(sent.bytes).toBeLessThanOrEqual(400_000);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.locator("#lesson")).toContainText("all 132 packets");
  await expect(page.locator("#lesson math")).toHaveCount(0);

  await page.getByRole("link", { name: "Contents" }).click();
  await page.getByRole("link", { name: /Theorem 17:/ }).click();
  await expect(page.locator("#lesson h2")).toContainText("Theorem 17");
  await state(page, "loading");
  release();
  await state(page, "ready");
  expect((await summary(page)).vertices).toBe(50);
  await page.goBack();
  await page.goBack();
  await expect(page.locator("body[data-hero] #lesson h2")).toContainText("Twelve computers");
  await expect(page).toHaveURL(/spanfact\/$/);
});

test("any other scene moves on 2.1 MB, and Ebitengine takes over where the canvas was", async ({ page }) => {
  const sent = meter(page);
  const release = await holdBack(page, /stage\.\w+\.bin/);
  await page.goto("./#lesson=theorem-1");
  await expect.poll(() => time(page)).toBeGreaterThan(0.2);
  await expect(page.locator("#lesson .live .heading")).toHaveCount(3);
  expect(sent.bytes).toBeLessThanOrEqual(2_100_000);
  await page.evaluate(() => window.spanfact.seek(2.5));
  await drawnBy(page, "canvas");
  const plain = await pixels(page);
  release();
  await drawnBy(page, "webgl");
  await expect(page.locator("#stage > canvas")).toHaveCount(0);
  expect(difference(plain, await pixels(page))).toBeLessThan(0.01 * plain.width * plain.height);
  expect(await time(page)).toBe(2.5);
});

warm("the figure follows the text both ways, with only the controls spoken of", async ({ page }) => {
  await open(page, "lesson=start");
  const entries = await page.evaluate(() => history.length);
  const seen = [];
  for (const slide of [3, 5, 6, 5, 3]) {
    await scrollTo(page, slide);
    seen.push([(await link(page)).replace(/.*#|&t=.*|&play=./g, ""), await page.locator("#timetable").isVisible()]);
    await expect(page.locator("#stage")).toBeInViewport({ ratio: 1 });
  }
  expect(seen.slice(0, 3)).toEqual([
    ["graph=cp:3,2&plan=naive&lesson=start&slide=3", false],
    ["graph=cp:3,2&lesson=start&slide=5&lead=none&layout=factors", false],
    ["graph=cp:3,2&lesson=start&slide=6&from=0&view=graph", true],
  ]);
  expect(seen.slice(3)).toEqual([seen[1], seen[0]]);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await expect(page.locator("#lesson")).toContainText("These are 360 computers");
});

warm("a vertex, a word and a factor in the text light up", async ({ page }) => {
  for (const [scene, mention] of [
    ["lesson=start&slide=6", "[data-word]"],
    ["lesson=start&slide=4", '[data-vertex="43"]'],
    ["lesson=spanning&slide=1", ".katex[data-word]"],
    ["lesson=theorem-4&slide=4", '[data-factor="1"]'],
  ]) {
    await open(page, scene);
    await expect.poll(() => link(page)).toMatch(/from=0|figure=graph|cp:2,2/);
    await page.mouse.move(0, 0);
    await page.evaluate(() => window.spanfact.seek(0));
    await atRest(page);
    const plain = await pixels(page);
    await page.locator(`#lesson .current ${mention}`).first().hover();
    expect(difference(plain, await pixels(page)), scene).toBeGreaterThan(200);
  }
});

warm("Explore carries the scene there and back, and Back keeps the place", async ({ page }) => {
  await open(page, "lesson=theorem-5");
  await scrollTo(page, 7);
  await button(page.locator("#lesson"), "Increase d").click();
  await expect(page.locator("#lesson output").first()).toHaveText("d = 4");
  const place = await page.evaluate(() => scrollY);
  await page.getByRole("link", { name: "Open in Explore" }).click();
  await expect(page.locator("#lesson")).toBeHidden();
  expect(await link(page)).toMatch(/cp:4,3&lesson=theorem-5&figure=tree:all&mode=explore&slide=7/);
  await page.getByRole("link", { name: "Read", exact: true }).click();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(place);

  await page.locator("#onward a").first().click();
  await expect(page.locator("#lesson h2")).toContainText("Lemmas 6 to 10");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect(page.locator("#lesson .current h3")).toHaveText("Check it");
  await expect(page.locator("#lesson .current h3")).toBeInViewport();

  await page.getByRole("link", { name: "Contents" }).click();
  await expect(page.locator("#contents li:has(.read)", { hasText: "(c,t) tree" })).toHaveCount(1);
  await page.locator("#contents li > a", { hasText: "Theorem 4" }).hover();
  await expect(page.locator("#contents .needed > a", { hasText: /Fact 1|Theorem 17/ })).toHaveText([/Fact 1/]);
  await load(page, "lesson=theorem-1");
  await page.locator("#lesson [data-term=factor]").click();
  await expect(page.locator("#term")).toContainText("leaves every vertex once");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("the figure is pinned above the text, and no formula or text is cut or tiny", async ({ page }) => {
    await open(page, "lesson=theorem-1");
    await scrollTo(page, 3);
    const [figure, heading] = await Promise.all(["#figure", ".current h3"].map((s) => page.locator(s).boundingBox()));
    expect([figure.y < 60, figure.y + figure.height <= heading.y, heading.y < 600]).toEqual([true, true, true]);
    for (const file of readdirSync("../dist/lessons").filter((name) => name.endsWith(".html"))) {
      await load(page, `lesson=${file.replace(".html", "")}&play=0`);
      await page.evaluate(() => document.fonts.ready);
      const faults = await page.locator("#lesson :is(.katex-base, .display, p, li, td, small)").evaluateAll((all) =>
        all
          .filter((e) => {
            const small =
              !e.closest(".katex") && !e.matches(".display") && Number.parseFloat(getComputedStyle(e).fontSize) < 13;
            const wide = e.matches(".display")
              ? e.scrollWidth > e.clientWidth + 1
              : e.getBoundingClientRect().right > innerWidth;
            return small || (wide && !e.closest(".scroller"));
          })
          .map((e) => e.textContent),
      );
      expect.soft(faults, file).toEqual([]);
      await expect(page.locator("#lesson .live:empty")).toHaveCount(0);
      expect.soft(await illegible(page), file).toEqual([]);
    }
    await page.setViewportSize({ width: 320, height: 640 });
    for (const scene of ["lesson=measures", "lesson=imbalance", "t=1"]) {
      await load(page, scene);
      await expect(page.locator("#lesson .live:empty")).toHaveCount(0);
      await expect.poll(() => illegible(page), scene).toEqual([]);
    }
    for (const show of [() => drop(page, "ring.txt", "a b\nb c\nc a\n"), () => inDrawer(page, "graph", "A group")]) {
      await show();
      await expect
        .poll(() =>
          page
            .locator("dialog[open] img")
            .first()
            .evaluate((img) => img.naturalWidth),
        )
        .toBeGreaterThan(0);
      expect(await illegible(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });

  test("the front's film has no tiny text on a stage smaller than it was made for", async ({ page }) => {
    await holdBack(page, /(worker|stage|brotli)\.\w+\.bin/);
    for (const [width, height] of [
      [360, 740],
      [1024, 768],
      [740, 360],
    ]) {
      await page.setViewportSize({ width, height });
      await page.goto("./");
      await expect.poll(() => time(page)).toBeGreaterThan(0.1);
      expect(await illegible(page), `${width} px`).toEqual([]);
      if (height > 700) await expect(page.locator("#opening-film text", { hasText: /^43$/ }).first()).toBeVisible();
    }
  });
});

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("each lesson is a plain page with figures, and the site has a card", async ({ page, request }) => {
    await page.goto("./");
    const picture = await page.locator('meta[property="og:image"]').getAttribute("content");
    expect(String((await (await request.get(picture)).body()).subarray(1, 4))).toBe("PNG");
    await page.getByRole("link", { name: "Contents" }).click();
    await page.getByRole("link", { name: /Theorem 5:/ }).click();
    await expect(page).toHaveTitle(/Theorem 5/);
    await expect(page.locator('meta[name="description"]')).toHaveAttribute("content", /how long a transpose/);
    await expect(page.locator("h1")).toHaveCount(1);
    await expect(page.locator(".katex-html").first()).toBeVisible();
    await expect(page.locator(".live td").first()).toBeVisible();
    expect(await page.locator("figure img").evaluateAll((all) => all.map((img) => img.naturalWidth))).toEqual(
      Array(8).fill(760),
    );
    for (const [width, drawn] of [
      [1366, 760],
      [780, 760],
      [600, 320],
      [320, 320],
    ]) {
      await page.setViewportSize({ width, height: 800 });
      const figure = page.locator("figure img").first();
      await expect.poll(() => figure.evaluate((img) => img.naturalWidth)).toBe(drawn);
      expect((await figure.boundingBox()).width, `${width} px`).toBeGreaterThanOrEqual(drawn);
      expect(await illegible(page), `${width} px`).toEqual([]);
    }
    await page.getByRole("link", { name: "Theorem 3", exact: true }).click();
    await expect(page).toHaveTitle(/Theorem 3/);
  });
});
