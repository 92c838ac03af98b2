// Giving a talk, writing one, and handing it on.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { button, drawnBy, link, open, present, state, summary, test, time, toSlide, warm } from "./page.mjs";

const talk = `# Week 3

<!-- SECRET1 -->

## Steps

One

. . .

Two

\`\`\`scene
graph=cp:2,2&figure=walk:1.2
\`\`\`

Note: SECRET2 with $x^2$ and {{n}}

## Cube

It has {{n}} vertices.

\`\`\`scene
graph=hypercube:3&t=1
\`\`\`

::: notes
SECRET3
:::

## End

\`\`\`scene
none
\`\`\`
`;

const slideCount = (page) => page.locator("#slide-count");
const oneFile = pathToFileURL("../dist/spanfact.html").href;

for (const [where, address] of [
  ["a host", "./"],
  ["the one file", oneFile],
]) {
  test(`a whole talk from the speaker view, with a reload, on ${where}`, async ({ page, context }) => {
    await page.goto(`${address}#t=0`);
    await present(page, talk);
    const [speaker] = await Promise.all([context.waitForEvent("page"), button(page, "Speaker view").click()]);
    const at = async (slide, t, two, note) => {
      await expect(slideCount(page)).toHaveText(`${slide} / 4`);
      if (t !== null) await expect.poll(() => time(page)).toBe(t);
      await expect(page.getByText("Two", { exact: true })).toBeVisible({ visible: two });
      await expect(speaker.locator("#notes")).toHaveText(note);
      await expect(speaker.locator(".mirror .current")).toHaveText(await page.locator(".current").textContent());
      expect(`${await page.content()} ${page.url()} ${await page.title()}`).not.toContain("SECRET");
    };
    await at(1, null, false, "SECRET1");
    await expect(speaker.locator("#next-slide")).toContainText("Steps");
    await expect(speaker.locator("#next-slide svg text").first()).toBeVisible();
    const second = "SECRET2 with x2x2 and 6"; // a formula is there for the eye, and again for screen readers
    for (const place of [
      [2, 0, false, second],
      [2, 0, true, second],
      [2, 1, true, second],
    ]) {
      await speaker.keyboard.press("PageDown");
      await at(...place);
    }
    await page.reload();
    await at(2, 1, true, second);
    await expect(speaker.getByRole("status").first()).toHaveText("1 more click on this slide");
    await drawnBy(page, "webgl");
    if (address !== oneFile) await speaker.reload();
    await button(speaker, "Forward").click();
    await at(2, 2, true, second);
    await page.keyboard.press("PageDown");
    await at(3, 1, false, "SECRET3");
    await expect(speaker.locator(".mirror #stage svg")).toContainText("8 of 56 packets delivered");

    await speaker.keyboard.press("l");
    await expect(page.locator("#pointer")).toBeVisible();
    await speaker.locator(".mirror").hover();
    await expect.poll(async () => Math.abs((await page.locator("#pointer").boundingBox()).x - 656)).toBeLessThan(4);
    await speaker.keyboard.press("PageDown");
    await at(4, null, false, "No notes.");
    await expect(speaker.getByRole("timer")).not.toHaveText("0:00");
    await speaker.getByLabel("Go to a slide").selectOption({ index: 0 });
    await at(1, null, false, "SECRET1");
  });
}

warm("no key of a clicker loses the talk, and a question returns to it", async ({ page }) => {
  await open(page, "t=0");
  await page.evaluate(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks++;
      return { release: () => window.locks-- };
    };
  });
  await present(page, talk);
  for (const key of ["PageDown", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await expect.poll(() => time(page)).toBe(1);
  const place = await link(page);
  for (const key of ["F5", "Escape", "Shift+F5", "Escape", "F5", ".", "."]) await page.keyboard.press(key);
  expect(await link(page)).toBe(place);
  expect(await page.evaluate(() => window.locks)).toBe(1);

  await page.keyboard.press("e");
  await page.getByLabel("Family of graphs").selectOption("petersen");
  await expect(page.locator("#title")).toHaveText("Petersen graph");
  expect(await page.evaluate(() => window.locks)).toBe(0);
  await button(page, "Back to slide 2").click();
  await expect.poll(() => link(page)).toBe(place);
  await expect(page.getByText("Two", { exact: true })).toBeVisible();
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  await expect(page.locator("#top")).toBeVisible();
  await page.keyboard.press("F5");
  await expect.poll(() => link(page)).toBe(place);

  await page.keyboard.press("g");
  await expect(page.locator("#all-slides svg")).toHaveCount(2);
  await button(page, "3 Cube").click();
  await expect(page.locator(".current")).toContainText("It has 8 vertices");
  await toSlide(page, 4);
  await expect(page.locator("#stage")).toBeHidden();
  for (const key of ["9", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator("#notice")).toHaveText("There is no slide 9; the last is 4.");
});

const saved = async (page, name) => (await Promise.all([page.waitForEvent("download"), button(page, name).click()]))[0];

test("the editor previews, lists problems, inserts a scene, and loses nothing", async ({ page }) => {
  await open(page, "lesson=lecture&mode=present");
  await button(page, "Your slides").click();
  await button(page, "Write new slides").click();
  const text = page.getByLabel("The slides, in Markdown");
  await expect(text).toBeFocused();
  await text.fill(
    "# A\n\n$\\frac{1}$\n\n```scene\ngraph=mms:7\n```\n\n---\n\n# B\n\n![](x.png) {{nope}}\n<!-- $\\SECRET$ -->\n```scene\nt=1\n```",
  );
  await expect(page.locator("#problems li")).toHaveText([
    /^Line 3A formula is broken/,
    /^Line 6mms:7/,
    /^Line 13The picture x.png/,
    /^Line 13{{nope}}/,
    "Line 14A note has a formula that is broken.",
  ]);
  await expect(slideCount(page)).toHaveText("2 / 2");
  await button(page, "Line 3").click();
  await expect(slideCount(page)).toHaveText("1 / 2");

  await text.fill("# A\n\nx\n\n---\n\n# B\n");
  await expect(page.locator("#kept")).toContainText("Safari erases it after a week");
  await text.press("Control+Home");
  await expect(page.locator(".current")).toHaveText("A x");
  await button(page, "Choose a scene").click();
  await page.getByLabel("Family of graphs").selectOption("petersen");
  await expect(page.locator("#title")).toHaveText("Petersen graph");
  await page.evaluate(() => window.spanfact.seek(2));
  await button(page, "Insert this scene").click();
  const written = "# A\n\nx\n\n```scene\ngraph=petersen&t=2\n```\n\n---\n\n# B\n";
  await expect(text).toHaveValue(written);
  await expect(page.locator("body")).toHaveAttribute("data-mode", "present");
  await text.press("Control+End");
  await text.pressSequentially("last");
  await page.reload();
  await expect(text).toHaveValue(`${written}last`);

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await text.fill("# Größe");
  await expect(page.locator("#kept")).toContainText("Not kept");
  await expect(page.locator(".current")).toHaveText("Größe");
  const file = await saved(page, "Save as .md");
  expect([file.suggestedFilename(), readFileSync(await file.path(), "utf8")]).toEqual(["größe.md", "# Größe"]);

  const later = await page.context().newPage();
  await later.goto("./#lesson=lecture&mode=present");
  await state(later, "ready");
  await button(later, "Your slides").click();
  await button(later, "Edit A").click();
  await expect(later.getByLabel("The slides, in Markdown")).toHaveValue(`${written}last`);
});

test("a deck goes on as a link, a file and a handout, with its notes only if asked", async ({
  page,
  context,
}, info) => {
  await open(page, "t=0");
  await present(page, talk);
  await toSlide(page, 3);
  await button(page, "Your slides").click();
  const links = [];
  for (const notes of [false, true]) {
    await page.getByLabel("Include the speaker's notes").setChecked(notes);
    await button(page, "Copy a link").click();
    links.push(await page.getByLabel("Link", { exact: true }).inputValue());
  }
  await expect(page.locator("#deck-link .warning")).toHaveCount(0);
  await page.getByLabel("Include the speaker's notes").uncheck();
  await (await saved(page, "Save as one HTML file")).saveAs(info.outputPath("talk.html"));

  await page.evaluate(() => {
    window.print = () => dispatchEvent(new Event("beforeprint"));
  });
  const handout = page.locator("#handout");
  await button(page, "Print a handout").click();
  await expect(handout.locator(".handout-slide")).toHaveText([
    /Week 3/,
    /Steps.*One.*Two/s,
    /It has 8 vertices/,
    /End/,
  ]);
  await expect(handout.locator(".still > svg")).toHaveCount(2);
  await expect(handout).not.toContainText("SECRET");
  expect((await page.pdf()).toString("latin1")).not.toContain("/Subtype /Image");
  await button(page, "Your slides").click();
  await page.getByLabel("Include the speaker's notes").check();
  await button(page, "Print a handout").click();
  await expect(handout).toContainText("SECRET2 with x2x2 and 6");

  await present(page, `# Wide\n\n$$${"a_1+".repeat(60)}z$$`);
  await page.keyboard.press("Control+p");
  const formula = handout.locator(".display");
  await expect.poll(() => formula.evaluate((box) => box.scrollWidth - box.clientWidth)).toBeLessThan(2);

  const noise = (length) => `# Noise\n\n${Array.from({ length }, (_, k) => Math.sin(k)).join("\n")}`;
  await present(page, noise(300));
  await button(page, "Your slides").click();
  await button(page, "Copy a link").click();
  await expect(page.locator("#deck-link .warning")).toContainText("cut one above 2,000");
  expect((await saved(page, "Save the file instead")).suggestedFilename()).toBe("noise.html");
  await page.keyboard.press("Escape");
  await present(page, noise(9000));
  await button(page, "Your slides").click();
  await button(page, "Copy a link").click();
  await expect(page.locator("#deck-status")).toContainText("the limit is 30,000");

  const other = await context.newPage();
  const file = pathToFileURL(info.outputPath("talk.html")).href;
  for (const [address, notes] of [
    [links[0], false],
    [links[1], true],
    [file, false],
  ]) {
    await other.goto(address);
    await expect(slideCount(other)).toHaveText("1 / 4");
    await expect(other).not.toHaveURL(/deck=/);
    await toSlide(other, 3);
    expect((await summary(other)).vertices).toBe(8);
    await button(other, "Your slides").click();
    await button(other, "Edit").click();
    await expect(other.locator("#deck-text")).toHaveValue(
      notes ? talk : talk.replace(/SECRET1|SECRET2.*|SECRET3/g, "…"),
    );
    await button(other, "Done").click();
  }
  await other.goto(links[0].slice(0, -20));
  await expect(other.locator("#error")).toContainText("cut short");
});

warm("the released links to decks open whole", async ({ page }) => {
  const links = readFileSync("../engine/testdata/links.txt", "utf8").match(/(?<= ).*deck=1.*/g);
  expect(links.length).toBeGreaterThan(0);
  await open(page, links[0]);
  await expect(page.locator(".current")).toHaveText("Größe 10 x2x2");
  await expect(page.locator(".current img")).toHaveAttribute("src", /^data:image\/svg/);
});
