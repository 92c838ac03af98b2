// What the browser tests share.
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { origin } from "./machine.mjs";

/** Every test fails on an uncaught error, or on a request to another host. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => {
      if (request.url().startsWith("http") && !request.url().startsWith(origin)) problems.push(request.url());
    });
    await use(page);
    expect(problems).toEqual([]);
  },
});

export const state = (page, value) => expect(page.locator("body")).toHaveAttribute("data-state", value);

export async function open(page, scene = "") {
  await page.goto(scene ? `./#${scene}` : "./");
  await state(page, "ready");
}

export const load = (page, scene) => page.evaluate((text) => window.spanfact.load(text), scene);
export const time = (page) => page.evaluate(() => window.spanfact.time());
export const summary = (page) => page.evaluate(() => window.spanfact.summary());
export const link = (page) => page.evaluate(() => window.spanfact.link());
export const button = (page, name) => page.getByRole("button", { name, exact: true });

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
