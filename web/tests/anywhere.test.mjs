import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { blue, button, count, download, drop, green, open, pixels, state, summary, test, time } from "./page.mjs";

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
  await page.evaluate(() => window.spanfact.seek(0.5)); // in later steps the blue arcs are idle, and so faint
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
