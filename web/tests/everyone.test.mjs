import { expect } from "@playwright/test";
import axe from "axe-core";
import { atRest, button, inDrawer, link, load, open, pixels, present, test, time, warm } from "./page.mjs";

warm("axe finds nothing serious in either theme", async ({ page }) => {
  warm.setTimeout(180_000);
  await open(page, "t=0");
  await page.evaluate(axe.source);
  const audit = async (what) => {
    const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, resultTypes: ["violations"] }));
    const serious = violations.filter((v) => v.impact === "serious" || v.impact === "critical");
    expect.soft(serious.map((v) => `${what}: ${v.id} ${v.nodes.slice(0, 3).map((n) => n.target)}`)).toEqual([]);
  };
  for (const theme of ["light", "dark"]) {
    for (const scene of [
      "from=0",
      "plan=naive&lesson=errata&graph=mms:5",
      "lesson=spanning&mode=present",
      "mode=embed",
      "view=table",
      "lesson=contents",
      "lesson=start",
      "graph=cp:3,3&plan=best",
    ]) {
      await load(page, `${scene}&theme=${theme}&t=1`);
      await expect(page.locator(".live:empty:visible")).toHaveCount(0);
      await audit(`${theme} ${scene}`);
    }
    for (const name of ["Graphs", "Plan: best", "View"]) {
      await button(page, name).click();
      await audit(`${theme} ${name}`);
    }
    for (const name of ["Examples", "A group", "Export", "Share", "Help and keys"]) {
      const drawer = { Examples: "graph", "A group": "graph", "Help and keys": "view" }[name];
      await (drawer ? inDrawer(page, drawer, name) : button(page, name).click());
      await expect(page.locator("dialog[open]")).toBeVisible();
      await audit(`${theme} ${name}`);
      await page.keyboard.press("Escape");
    }
    await present(page, "# A\n\n![](gone.png) $x$\n\n```scene\nt=1\n```");
    for (const name of ["Overview", "Your slides", "Edit"]) {
      if (name === "Your slides") await page.keyboard.press("Escape");
      await button(page, name).click();
      await audit(`${theme} ${name}`);
    }
    await button(page, "Done").click();
    await expect(page.locator("#writer")).toBeHidden();
  }
});

test("keyboard and screen reader", async ({ page }) => {
  await open(page, "t=2");
  const reached = new Set();
  for (let press = 0; press < 60; press++) {
    await page.keyboard.press("Tab");
    const [name, outline] = await page.evaluate(() => [
      document.activeElement.id || document.activeElement.tagName,
      getComputedStyle(document.activeElement).outlineStyle,
    ]);
    if (name === "BODY") break; // past the last control
    if (!name.startsWith("drawer-")) expect(outline, name).not.toBe("none");
    reached.add(name);
    const opens = await page.evaluate(() => document.activeElement.getAttribute("aria-controls"));
    if (name === "one-origin" || (opens === "drawer-plan" && !reached.has("race"))) await page.keyboard.press("Enter");
  }
  expect([...reached]).toEqual(
    expect.arrayContaining(["family", "share", "from", "to", "stage", "play", "scrub", "race", "read"]),
  );
  await page.locator("#drawer-plan .close").dispatchEvent("click");
  await pixels(page); // the stage has its width back
  await page.locator("#stage").focus();
  for (const key of ["z", "a", "o"]) await page.keyboard.press(key);
  expect(await link(page)).toMatch(/#graph=cp:3,2&view=both&layout=textbook&cam=-0\.\d+,0,1.4&t=2$/);

  await expect(page.getByRole("img", { name: "G(3,2): 12 vertices" })).toBeVisible();
  await expect(page.locator('#caption[aria-live="polite"]')).toContainText("Step 2 of 7");
  const table = page.getByRole("table", { name: /each factor carries/ });
  await expect(table.getByRole("rowheader")).toHaveCount(3);
  await expect(table.getByRole("cell", { name: "F₁F₂" })).toHaveCount(2);
  await page.keyboard.press(" ");
  await expect(page.locator("#caption")).toHaveAttribute("aria-live", "off");
});

warm("reduced motion starts paused", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "graph=cp:3,2");
  await atRest(page);
  expect(await time(page)).toBe(0);
  await button(page, "Play").click();
  await expect.poll(() => time(page)).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("the layout stacks, the picture is sharp, and touch works", async ({ page, context }) => {
    await open(page, "t=1");
    const [stage, play] = await Promise.all(["#stage", "#play"].map((s) => page.locator(s).boundingBox()));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(
      await page
        .frameLocator("#stage iframe")
        .locator("canvas")
        .evaluate((c) => c.width),
    ).toBe(2 * 390);
    await expect(page.locator("#hint")).toHaveText("G(3,2). Click a vertex to hand it the lead.");
    expect(stage.y + stage.height).toBeLessThan(play.y);
    expect(play.y + play.height).toBeLessThan(844);
    for (const control of await page.locator(":is(#top, #toolbar, #transport) :is(button, select):visible").all()) {
      const { width, height } = await control.boundingBox();
      expect([width >= 33, height >= 44], await control.evaluate((c) => c.outerHTML)).toEqual([true, true]);
    }
    for (const drawer of ["Graphs", "Plan", "View"]) {
      await button(page, drawer).tap();
      const cut = (all) =>
        all.filter((c) => c.scrollWidth > c.clientWidth + 1 || c.offsetHeight < 44).map((c) => c.outerHTML);
      expect(await page.locator(".drawer :is(button, select):visible").evaluateAll(cut)).toEqual([]);
    }
    await button(page, "Close the drawer").tap();
    await button(page, "Step forward").tap();
    expect(await time(page)).toBe(2);
    await page.locator('[data-row="2"] [data-step="5"]').tap();
    await expect(page.locator("#caption")).toHaveText("Every origin uses the word F1F3. In step 5 they all take F3.");

    await page.locator("#stage").scrollIntoViewIfNeeded();
    const touch = await context.newCDPSession(page);
    const { y, height } = await page.locator("#stage").boundingBox();
    for (const [type, apart] of [
      ["touchStart", 40],
      ["touchMove", 60],
      ["touchMove", 80],
      ["touchEnd", 0],
    ]) {
      const touchPoints = apart ? [-1, 1].map((side, id) => ({ id, x: 195 + side * apart, y: y + height / 2 })) : [];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect.poll(() => link(page)).toMatch(/cam=[-\d.]+,[-\d.]+,(2|1\.99\d*|2\.00\d*)&/);
  });
});
