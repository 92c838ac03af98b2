// What the browser tests share.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { origin } from "./machine.mjs";

/** Fails a test on an uncaught error, or on a request to another host. */
async function watched(page, use) {
  const problems = [];
  const onError = (error) => problems.push(error.message);
  const onRequest = (request) =>
    request.url().startsWith("http") && !request.url().startsWith(origin) && problems.push(request.url());
  page.on("pageerror", onError).on("request", onRequest);
  await use(page);
  page.off("pageerror", onError).off("request", onRequest);
  expect(problems).toEqual([]);
}

/** A test with a page of its own. */
export const test = base.extend({ page: ({ page }, use) => watched(page, use) });

/** A test on a page that is already running, which saves the seconds that Go takes to start. */
export const warm = base.extend({
  kept: [
    async ({ browser }, use, { project }) => {
      const page = await browser.newPage(project.use);
      await page.addInitScript(eavesdrop);
      await use(page);
    },
    { scope: "worker" },
  ],
  page: async ({ kept }, use) => {
    await watched(kept, use);
    await kept.keyboard.press("Escape");
    await kept.evaluate(() => window.spanfact.load("t=0"));
  },
});

export const state = (page, value) => expect(page.locator("body")).toHaveAttribute("data-state", value);

export async function open(page, scene = "", renderer = "webgl") {
  if (page.url().startsWith(origin)) await load(page, scene);
  else await page.goto(scene ? `./#${scene}` : "./");
  await state(page, "ready");
  await drawnBy(page, renderer);
}

export const drawnBy = (page, renderer) => expect(page.locator("body")).toHaveAttribute("data-renderer", renderer);

/** Presses a button in one of Explore's drawers, or sets a menu there, and closes the drawer again. */
export async function inDrawer(page, drawer, name, option) {
  const opener = page.locator(`[aria-controls="drawer-${drawer}"]`);
  if ((await opener.getAttribute("aria-expanded")) !== "true") await opener.click();
  const within = page.locator(`#drawer-${drawer}`);
  if (option === undefined) await button(within, name).click();
  else await within.getByLabel(name, { exact: true }).selectOption(option);
  await within.locator(".close").dispatchEvent("click");
}

/** Scrolls a slide of the lesson to the top of the text, and waits for the figure to follow. */
export async function scrollTo(page, index) {
  await page
    .locator("#lesson > .slide")
    .nth(index)
    .evaluate((slide) => {
      const top =
        document.querySelector("#top").offsetHeight +
        Number.parseFloat(getComputedStyle(slide.parentElement).scrollMarginTop);
      dispatchEvent(new Event("wheel"));
      scrollBy(0, slide.getBoundingClientRect().top - top);
    });
  await expect(page.locator("#lesson > .slide").nth(index)).toHaveClass(/current/);
  await state(page, "ready");
}

export const load = (page, scene) => page.evaluate((text) => window.spanfact.load(text), scene);
export const time = (page) => page.evaluate(() => window.spanfact.time());
export const summary = (page) => page.evaluate(() => window.spanfact.summary());
export const link = (page) => page.evaluate(() => window.spanfact.link());
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** How many animation frames the page has asked for since this was first called. */
export const framesAsked = (page) =>
  page.evaluate(() => {
    if (!window.frameMeter) {
      const meter = { asked: 0, ask: requestAnimationFrame.bind(window) };
      window.frameMeter = meter;
      window.requestAnimationFrame = (callback) => {
        meter.asked++;
        return meter.ask(callback);
      };
    }
    return window.frameMeter.asked;
  });

/** Waits until nothing moves, which is when two frames pass without the page asking for one. */
export async function atRest(page) {
  await framesAsked(page);
  const askedMeanwhile = () =>
    page.evaluate(async () => {
      const { asked, ask } = window.frameMeter;
      await new Promise((done) => ask(() => ask(done)));
      return window.frameMeter.asked - asked;
    });
  await expect.poll(askedMeanwhile, { intervals: [50] }).toBe(0);
}

export async function pixels(page, selector = "#stage") {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return PNG.sync.read(await page.locator(selector).screenshot());
}

export const [blue, orange, green, red] = [
  [0x00, 0x67, 0xb8],
  [0xdc, 0x5f, 0x00],
  [0x00, 0x8a, 0x5e],
  [0xd0, 0x02, 0x1b],
];

export function count({ data }, colour) {
  let found = 0;
  for (let i = 0; i < data.length; i += 4) found += colour.every((x, k) => Math.abs(data[i + k] - x) < 14);
  return found;
}

/** Finds the first sheet of tiles in a picture of the stage, by the blue of its top left corner. */
export function sheet({ data, width }) {
  const sky = (i) => [0x5b, 0x7f, 0xb4].every((x, k) => Math.abs(data[4 * i + k] - x) < 3);
  let first = 0;
  while (first < data.length / 4 && !sky(first)) first++;
  let last = first;
  for (let i = first; i < first - (first % width) + width / 2; i++) if (data[4 * i] < 0xcb) last = i;
  return { left: first % width, top: Math.floor(first / width), side: last - first + 1 };
}

export function difference(a, b) {
  let found = 0;
  for (let i = 0; i < a.data.length; i += 4)
    found += [0, 1, 2].some((k) => Math.abs(a.data[i + k] - b.data[i + k]) > 60);
  return found;
}

export async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(bytes)]],
  );
  await page.dispatchEvent("#stage", "drop", { dataTransfer });
}

/** Runs the command line, which the first call builds. */
export function spanfact(args, input) {
  const binary = resolve("test-results/spanfact");
  if (!existsSync(binary)) execFileSync("go", ["build", "-o", binary, "./engine/cmd/spanfact"], { cwd: ".." });
  return execFileSync(binary, args, { input, encoding: "utf8", maxBuffer: 1e8, stdio: "pipe" });
}

/** Makes an export from the open Export dialog, and returns its name and bytes. */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download", { timeout: 60_000 }), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const present = (page, text) => page.evaluate((markdown) => window.spanfact.present(markdown), text);

/** Types the number of a slide, as a lecturer would. */
export async function toSlide(page, number) {
  for (const key of [...String(number), "Enter"]) await page.keyboard.press(key);
  await expect(page.locator("#slide-count")).toHaveText(new RegExp(`^${number} /`));
  await state(page, "ready");
}

/** Lists text that is under 13 px as it is shown or that leaves its SVG, a shrunk picture with text in a dialog, and a page that is wider than its window. */
export const illegible = (page) =>
  page.evaluate(() => {
    const faults = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
    for (const e of document.querySelectorAll("body *:not(math *, .katex *, sub, sup, tspan, .spoken)")) {
      const written =
        e.matches("math, .katex") || [...e.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
      if (!written || !e.checkVisibility({ visibilityProperty: true })) continue;
      const size = Number.parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1);
      if (size < 12.99) faults.push(`${e.textContent}: ${size} px`);
      const [box, frame] = [e, e.ownerSVGElement].map((part) => part?.getBoundingClientRect());
      if (frame && box.width > 0 && (box.left < frame.left - 1 || box.right > frame.right + 1))
        faults.push(`${e.textContent}: cut off`);
    }
    for (const img of document.querySelectorAll('dialog[open] img[src^="data:image/svg"]'))
      if (img.clientWidth < img.naturalWidth && img.src.includes("%3Ctext"))
        faults.push(`a picture shrunk to ${img.clientWidth} px`);
    return faults;
  });

/** A script for the stage's frame. It gives the page `svgOfFrame`, which asks the stage's program for the SVG of what it shows. */
export function eavesdrop() {
  if (window === top) return;
  Object.defineProperty(window, "programReady", {
    set(ready) {
      window.ready = ready;
    },
    get: () => (program) => {
      const view = (...given) => {
        top.svgOfFrame = () => {
          program.film(...given);
          return program.filmSVG(top.spanfact.time(), undefined);
        };
        return program.view(...given);
      };
      window.ready({ ...program, view });
    },
  });
}

/** The texts on the stage, of a warm page or another that has `eavesdrop`. */
export const stageTexts = (page) =>
  page.evaluate(() => {
    const { ground, sheet, overlay } = window.svgOfFrame();
    const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    svg.innerHTML = ground + sheet + overlay;
    return [...svg.querySelectorAll("text")].map((text) => text.textContent);
  });

/** Where the stage first writes a label, in the window. This too needs `eavesdrop`. */
export async function placeOf(page, label) {
  const { ground } = await page.evaluate(() => window.svgOfFrame());
  const [, x, y] = new RegExp(`<text x="(\\d+)" y="(\\d+)"[^>]*>${label}<`).exec(ground);
  const stage = await page.locator("#stage").boundingBox();
  const aboveBaseline = 5;
  return [stage.x + Number(x), stage.y + Number(y) - aboveBaseline];
}

/** Holds back the downloads that match, and returns the function that lets them go. */
export async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}
