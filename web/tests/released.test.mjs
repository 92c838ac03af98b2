// What people stored with a release. Each file in released/ holds a deck's link and a browser's storage, as that release wrote them.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { origin } from "./machine.mjs";
import { button, load, state, summary, test, toSlide } from "./page.mjs";

const { link, ...stored } = JSON.parse(readFileSync("tests/released/6da38d6.json", "utf8"));

test.use({ storageState: { cookies: [], origins: [{ origin, ...stored }] } });

async function expectWholeDeck(page, slides) {
  await expect(page.locator("#slide-count")).toContainText(`/ ${slides}`);
  await toSlide(page, 2);
  const slide = page.locator("#lesson .current");
  await expect(slide).toContainText("It has 10 vertices");
  await expect(slide.locator("math")).toContainText(/θ.*dist/);
  await expect(slide.locator("img")).toHaveAttribute("src", /^data:image\/svg/);
  expect((await summary(page)).vertices).toBe(10);
  await toSlide(page, 3);
  await expect(slide).toContainText("(1)");
  await expect(slide.locator("[data-live=exercise] button").first()).toBeVisible();
  await expect(page.locator("#problem-count")).toBeEmpty();
}

test("a deck's link, a draft and saved progress from 6da38d6 open whole", async ({ page }) => {
  await page.goto(`./#${link}`);
  await expectWholeDeck(page, 3);

  await button(page, "Your slides").click();
  await button(page, "Edit Größe und Übung").click();
  await expect(page.locator("#deck-text")).toHaveValue(/Ask for a guess first.*Typed later/s);
  await button(page, "Done").click();
  await expectWholeDeck(page, 4);

  await load(page, "lesson=start");
  await expect(page.locator("[data-solved]")).toHaveText([/Colour a network/]);
  await load(page, "lesson=contents");
  await state(page, "ready");
  await expect(page.locator("#contents li:has(.read) > a").last()).toContainText("Theorem 1:");
});
