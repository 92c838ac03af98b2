import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";
import { origin, program, requireTools } from "./machine.mjs";
import {
  blue,
  button,
  count,
  difference,
  download,
  drop,
  green,
  open,
  pixels,
  state,
  summary,
  test,
  time,
} from "./page.mjs";

test("the one file runs offline, and shares a copy of itself", async ({ page, context }, info) => {
  await open(page, "t=0");
  await button(page, "Share").click();
  await expect(page.getByLabel("Embed", { exact: true })).toHaveValue(/<iframe src=".*#graph=cp:3,2&amp;mode=embed/);
  const [offered] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /one file/ }).click(),
  ]);
  copyFileSync(await offered.path(), info.outputPath("one file.html"));
  await context.setOffline(true);

  await page.goto(`${pathToFileURL(info.outputPath("one file.html"))}#lesson=theorem-14`);
  await state(page, "ready");
  await expect(page.locator("[data-live=S]")).toContainText("18 checked");
  await drop(page, "square.g6", "Cl");
  await button(page, "Show it").click();
  await expect(page.locator("body")).toHaveAttribute("data-mode", "explore");
  await expect(page.locator("#size")).toContainText("4 vertices");
  expect(count(await pixels(page), blue)).toBeGreaterThan(500);
  await button(page, "Export").click();
  await page.locator("#film-to").fill("1");
  expect(String((await download(page, "GIF")).bytes.subarray(0, 6))).toBe("GIF89a");
  await page.keyboard.press("Escape");

  await button(page, "Share").click();
  const [copy] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save a copy with this scene").click(),
  ]);
  await copy.saveAs(info.outputPath("sent.html"));
  await page.goto(String(pathToFileURL(info.outputPath("sent.html"))));
  await state(page, "ready");
  expect(await summary(page)).toMatchObject({ vertices: 4, verified: true });
});

test("embeds obey their host, rest out of sight, and steal nothing", async ({ page }) => {
  await page.goto("/host/course.html");
  const [near, far] = ["petersen", "mms"].map((graph) => page.frames().find((frame) => frame.url().includes(graph)));
  const ask = (message) => page.evaluate((m) => window.ask("near", m), message);
  await state(near, "ready");
  await expect(near.locator("#top")).toBeHidden();
  await expect(page.locator("#answer")).toBeFocused();
  expect(await page.evaluate(() => [scrollY, history.length])).toEqual([0, 2]);
  await expect.poll(() => page.workers().length).toBe(1);

  expect(await ask({ spanfact: "load", scene: "graph=cp:4,2&t=1&colour=red&moved=99:1:1" })).toMatchObject({
    spanfact: "done",
    t: 1,
    summary: { vertices: 20 },
    notices: [expect.stringContaining("vertex 99"), expect.stringContaining("colour")],
  });
  await expect(near.locator("#notice")).toContainText(/vertex 99.*colour/);
  await expect(near.locator("#notice")).toBeInViewport();
  await expect(near.locator("#top")).toBeHidden();
  expect(await ask({ spanfact: "load", scene: "graph=mms:7" })).toMatchObject({
    spanfact: "error",
    message: /5 and 9/,
  });
  expect(await ask({ spanfact: "seek", t: 3 })).toMatchObject({ t: 3, playing: false });
  await ask({ spanfact: "play" });
  await expect.poll(() => time(near)).toBeGreaterThan(3.1);

  await page.mouse.move(400, 300);
  await page.mouse.wheel(0, 4000);
  await state(far, "ready");
  const [resting, start] = [await time(near), await time(far)];
  await expect.poll(() => time(far)).toBeGreaterThan(start + 0.5);
  expect(await time(near)).toBe(resting);
});

test("the manual's snippet drives Share's iframe, before that has loaded and after", async ({ page }) => {
  const snippet = /```js\n(.*?)```/s.exec(readFileSync("../docs/hosting.md", "utf8"))[1];
  await open(page, "t=0");
  await button(page, "Share").click();
  const iframe = await page.getByLabel("Embed", { exact: true }).inputValue();
  const body = `<!doctype html><div style="height: 20000px"></div>${iframe}<script>${snippet}</script>`;
  await page.route("**/host/lazy.html", (route) => route.fulfill({ contentType: "text/html", body }));
  const logged = [];
  page.on("console", (message) => message.type() === "log" && logged.push(message.text()));

  await page.goto("/host/lazy.html");
  expect(page.frames().filter((frame) => frame.url().includes("embed"))).toEqual([]);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect.poll(() => logged).toEqual([expect.stringMatching(/H₅.* 3$/)]);
  await page.addScriptTag({ content: `{${snippet}}` });
  await expect.poll(() => logged).toHaveLength(2);
});

test("an embed plays inside reveal.js, which keeps its keys", async ({ page }) => {
  await page.goto("/host/talk.html");
  await page.waitForFunction(() => window.Reveal.isReady());
  await page.keyboard.press("ArrowRight");
  const embed = page.frameLocator("iframe");
  await state(embed, "ready");
  await expect(embed.locator("#caption")).toContainText("Step 2 of 4");
  expect(count(await pixels(page, ".reveal"), green)).toBeGreaterThan(500);
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("heading", { name: "Last" })).toBeVisible();
});

test("the main path works in Firefox", async () => {
  const executablePath = process.env.FIREFOX ?? program("firefox-esr", "firefox");
  if (!executablePath && !requireTools) {
    console.log("Skipped the Firefox test: there is no firefox on PATH.");
    test.skip();
  }
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${origin}/course/spanfact/`);
    await page.waitForFunction(() => window.spanfact?.time() > 0.2, { timeout: 60_000 });
    await page.waitForFunction(() => window.spanfact.summary(), { timeout: 60_000 });
    await page.click("#explore");
    await page.waitForFunction(() => document.body.dataset.mode === "explore");
    const shot = async (t) => {
      await page.evaluate(async (t) => {
        window.spanfact.seek(t);
        await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      }, t);
      return PNG.sync.read(Buffer.from(await (await page.$("#stage")).screenshot()));
    };
    const early = await shot(0.3);
    expect(count(early, blue)).toBeGreaterThan(1500);
    expect(difference(early, await shot(0.7))).toBeGreaterThan(3000);
    await page.keyboard.press("ArrowRight");
    await page.click('[aria-controls="drawer-plan"]');
    await page.click('[data-plan="naive"]');
    await page.waitForFunction(() => window.spanfact.summary().verified === false);
    expect((await page.evaluate(() => window.spanfact.load("graph=cp:3,3&plan=best&t=4"))).time).toBe(21);
    await page.click("#share");
    await page.goto((await page.$eval(".snippet input", (field) => field.value)).replace("#", "?"));
    await page.waitForFunction(() => window.spanfact?.time() === 4, { timeout: 60_000 });
  } finally {
    await browser.close();
  }
});
