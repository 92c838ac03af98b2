// A network that is slow, fails, or leads to a newer site; and a browser that lacks something.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import {
  blue,
  button,
  count,
  download,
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
} from "./page.mjs";

const lessons = readdirSync("../dist/lessons").flatMap((name) => name.match(/^(.*)\.html$/)?.[1] ?? []);
const programs = /(worker|stage|brotli)\.\w+\.bin/;

/** Pulls the plug, and returns the list of whatever is missed from then on. The server lets nothing be cached. */
async function unplug(context) {
  const missed = [];
  await context.setOffline(true);
  context.on("requestfailed", (request) => request.url().startsWith("http") && missed.push(request.url()));
  return missed;
}

async function cancelAScene(page) {
  const worker = page.workers()[0];
  load(page, "graph=cp:6,4&plan=best").catch(() => {});
  await Promise.all([worker.waitForEvent("close"), button(page, "Cancel").click()]);
}

test("a page that has loaded needs no network for any scene or lesson, nor for a projector", async ({
  page,
  context,
}) => {
  await page.goto("/documented/#t=1");
  await drawnBy(page, "webgl");
  const missed = await unplug(context);
  await cancelAScene(page);
  expect((await load(page, "graph=petersen&t=1.5")).vertices).toBe(10);

  const laptop = await page.locator("#stage iframe").elementHandle();
  const screen = await context.newCDPSession(page);
  await screen.send("Emulation.setDeviceMetricsOverride", {
    width: 1280,
    height: 720,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(() => laptop.evaluate((frame) => frame.isConnected)).toBe(false);
  await expect(page.frameLocator("#stage iframe").locator("canvas")).toHaveAttribute("width", "2560");
  await screen.send("Emulation.setDeviceMetricsOverride", {
    width: 1280,
    height: 720,
    deviceScaleFactor: 1,
    mobile: false,
  });

  await inDrawer(page, "graph", "Examples");
  await page.locator("#cards button").last().click();
  for (const id of lessons) {
    await load(page, `lesson=${id}&play=0`);
    await expect(page.locator("#lesson h2").first()).toBeVisible();
    await page.locator("#lesson").evaluate((text) => {
      for (const fold of text.querySelectorAll("details")) fold.open = true;
      text.getBoundingClientRect(); // the layout asks for any font that it lacks
      return document.fonts.ready;
    });
  }
  await state(page, "ready");
  expect(missed).toEqual([]);
});

test("once a talk is open, nothing in it needs the network", async ({ page, context }) => {
  await open(page, "lesson=lecture&mode=present");
  // The example's link is the last thing to be pointed at memory.
  await expect(page.locator('[data-file="lecture.md"]')).toHaveAttribute("href", /^blob:/);
  const missed = await unplug(context);

  const deck = `${String.raw`# Late $\mathfrak{S}_n$ and $\dv{f}{x}$`}\n\n\`\`\`scene\ngraph=petersen\n\`\`\`\n\nNote: Say $x^2$.`;
  await drop(page, "talk.zip", zipSync({ "talk.md": Buffer.from(deck) }));
  await expect(page.locator(".current :is(.katex, .tex > math)")).toHaveCount(2);
  const [speaker] = await Promise.all([context.waitForEvent("page"), button(page, "Speaker view").click()]);
  await expect(speaker.locator("#notes .katex-html")).toBeVisible();
  await expect(speaker.locator("#speaker")).toHaveCSS("display", "grid");
  expect(await speaker.evaluate(async () => (await document.fonts.load("italic 9px KaTeX_Math")).length)).toBe(1);

  await page.keyboard.press("g");
  await expect(page.locator("#all-slides .still svg")).toHaveCount(1);
  await page.keyboard.press("g");
  await page.keyboard.press("e");
  await button(page, "Export").click();
  await page.locator("#film-to").fill("1");
  expect(String((await download(page, "GIF")).bytes.subarray(0, 3))).toBe("GIF");
  expect(missed).toEqual([]);
});

test("scripts come from the host if a policy on the page alone forbids those from memory", async ({ page }) => {
  await page.route("**/spanfact/", async (route) => {
    const headers = { "content-type": "text/html", "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await open(page, "graph=petersen&lead=none&t=1.5");
  expect(count(await pixels(page), blue)).toBeGreaterThan(1000);
});

test("after the site is published anew, a reload is offered that keeps the place", async ({ page }) => {
  await open(page, "lesson=theorem-1");
  await scrollTo(page, 2);
  await page.evaluate(() => window.spanfact.seek(1.5));
  const place = await link(page);
  await page.route(/files\.\w+\.bin/, (route) => route.fulfill({ status: 404 }));
  await drop(page, "square.g6", "Cl");
  await expect(page.getByRole("alert")).toContainText("has been updated");
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await state(page, "ready");
  expect([await link(page), await time(page)]).toEqual([place, 1.5]);
  await expect(page.locator("#lesson > .slide").nth(2)).toBeInViewport();
});

test("a link to a lesson shows its text and a still of its figure before any WebAssembly", async ({ page }) => {
  const release = await holdBack(page, programs);
  const still = page.locator("#stage #still svg");
  await page.goto("./#lesson=theorem-14&slide=2&theme=dark");
  await expect(page.locator("#lesson > .slide").nth(2)).toBeInViewport();
  await expect(page.locator("#lesson .katex-html").first()).toBeVisible();
  await expect(still.locator("> rect")).toHaveAttribute("fill", "#10141c");

  await page.goto("./#lesson=lecture&mode=present&slide=9");
  await expect(page.locator("#lesson > .slide").nth(9)).toBeVisible();
  await expect(still.locator("> rect")).toHaveAttribute("fill", /#/);
  await page.goto("./#lesson=theorem-1&graph=petersen");
  await expect(still).toHaveCount(0); // it would show another graph

  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("./#lesson=theorem-1&theme=light");
  await expect(still).toHaveAttribute("width", "340");
  expect(count(await pixels(page), blue)).toBeGreaterThan(200);
  expect(await illegible(page)).toEqual([]);
  release();
  await state(page, "ready");
  await expect(still).toHaveCount(0);
});

for (const lack of ["WebAssembly", "DecompressionStream"]) {
  test(`without ${lack} the page says so, and leads to the plain lesson`, async ({ page }) => {
    await page.addInitScript((name) => delete window[name], lack);
    await page.goto("./#lesson=lemma-7&slide=3");
    await expect(page.getByRole("alert")).toContainText(lack);
    await expect(button(page, "Try again")).toBeHidden();
    await page.getByRole("link", { name: "Read with still figures" }).click();
    await expect(page).toHaveTitle(/Lemmas 6–10/);
    await expect(page.locator("section").nth(3)).toBeInViewport();
  });
}

test("a query with no key of ours is passed over in silence", async ({ page }) => {
  await page.goto("./?fbclid=IwAR0x&utm_source=mail");
  await expect(page.locator("#opening-film svg")).toBeVisible();
  await state(page, "ready");
  await expect(page.locator("body[data-hero] #lesson h2")).toContainText("Twelve computers");
  await expect(page.locator("#notice")).toBeEmpty();
  for (const [address, notice] of [
    ["?utm_source=mail#graph=petersen", ""],
    ["?petersen", ""],
    ["?graph=petersen&frm=0", /frm/],
  ]) {
    await page.goto(`./${address}`);
    await state(page, "ready");
    expect((await summary(page)).vertices, address).toBe(10);
    await expect(page.locator("#notice")).toHaveText(notice);
  }
});

test("the licence notices name the parts within the libraries", () => {
  const file = readdirSync("../dist/assets").find((name) => name.startsWith("licences."));
  const notices = readFileSync(`../dist/assets/${file}`, "utf8");
  for (const part of ["Dropbox, Inc.", "the Brotli Authors", "github.com/Vanilagy/mediabunny", "Design Science"])
    expect(notices).toContain(part);
});
