import { expect } from "@playwright/test";
import { button, difference, download, inDrawer, load, open, pixels, spanfact, summary, warm } from "./page.mjs";

warm("the page and the command line make the same schedule", async ({ page }) => {
  await open(page, "t=0");
  for (const scene of [
    "graph=cp:4,4&plan=best",
    "graph=cp:4,3&plan=best",
    "graph=kautz:2,6&plan=best",
    "graph=kautz:3,3&task=sum&plan=best",
    "graph=desargues&plan=search",
  ]) {
    expect(await load(page, scene)).toEqual(JSON.parse(spanfact(["summary", scene])));
    await button(page, "Export").click();
    expect(String((await download(page, "CSV of sends")).bytes) === spanfact(["sends", scene]), scene).toBe(true);
    await page.keyboard.press("Escape");
  }
});

warm("best, bottleneck, race, sum and search", async ({ page }) => {
  await open(page, "graph=cp:4,3&t=0");
  await expect(page.locator("#verdict")).toContainText("Up to 4 steps slower than possible");
  const plain = await pixels(page);
  await inDrawer(page, "plan", "Bottleneck");
  await expect(page.locator("#caption")).toContainText("it takes 43 steps");
  expect(difference(plain, await pixels(page))).toBeGreaterThan(3000);

  await inDrawer(page, "plan", "Best");
  await expect(page.locator("#verdict")).toContainText("No schedule is faster");
  await expect(page.locator("#timetable td.share")).toHaveCount(4 * 43);
  await load(page, "graph=cp:4,3&plan=best&from=0&to=59&t=43");
  await expect(page.locator("#caption")).toContainText("123 → 543 has arrived");
  await expect(page.locator("#view")).toHaveValue("both");

  await load(page, "graph=cp:3,3&t=0");
  await inDrawer(page, "plan", "Race");
  await expect(page.locator("#method")).toContainText("The paper's way takes 26");
  await page.evaluate(() => window.spanfact.seek(23.5));
  await expect(page.locator("#traffic")).toContainText("and 0 of 72 arcs busy");

  await load(page, "graph=desargues&t=0");
  await inDrawer(page, "plan", "Sum");
  await expect.poll(async () => (await summary(page)).task).toBe("sum");
  await inDrawer(page, "plan", "Search");
  await expect(page.locator("#method")).toHaveText("Spanning factorization: found. Short one: none exists.");
});

warm("a long search shows the best so far, and can be cancelled", async ({ page }) => {
  await open(page, "graph=cp:6,4&t=0");
  await inDrawer(page, "plan", "Best");
  await expect(page.locator("#progress")).toContainText(/Best so far: \d+ steps; the bound is 578/);
  await page.locator("#cancel").click();
  await expect(page.locator("#progress")).toBeHidden();
  expect((await summary(page)).time).toBe(638);
  expect((await load(page, "graph=petersen")).vertices).toBe(10);
});
