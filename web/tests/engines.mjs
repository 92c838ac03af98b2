// The three browser engines, each behind the same few calls. Playwright can drive only its own builds of Firefox and WebKit.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium as playwright } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { chromium, program } from "./machine.mjs";

/** Playwright's pages and Puppeteer's have these calls in common. */
const fromPage = (page, browser, resize) => ({
  async open(address) {
    await page.goto("about:blank");
    await page.goto(address);
  },
  run: (script, argument) => page.evaluate(script, argument),
  click: (selector) => page.click(selector),
  press: (key) => page.keyboard.press(key),
  screenshot: async () => Buffer.from(await page.screenshot()),
  resize,
  close: () => browser.close(),
});

async function startChromium() {
  const browser = await playwright.launch(chromium());
  const page = await browser.newPage();
  return fromPage(page, browser, (size) => page.setViewportSize(size));
}

const firefox = process.env.FIREFOX ?? program("firefox-esr", "firefox");

async function startFirefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox });
  const page = await browser.newPage();
  return fromPage(page, browser, (size) => page.setViewport(size));
}

const miniBrowser = (existsSync("/usr/lib") ? readdirSync("/usr/lib") : [])
  .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
  .find(existsSync);

/** WebDriver's codes for keys. */
const keyCodes = { ArrowRight: "\ue014", PageDown: "\ue00f" };

/** WebKitGTK has no headless mode, so it gets a screen of its own. */
async function startWebKit() {
  const port = await findFreePort("127.0.0.1");
  const home = mkdtempSync(join(tmpdir(), "spanfact-webkit-"));
  const server = spawn(
    "xvfb-run",
    ["--auto-servernum", "--server-args=-screen 0 1920x1400x24", "WebKitWebDriver", `--port=${port}`],
    {
      env: { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", LIBGL_ALWAYS_SOFTWARE: "1", NO_AT_BRIDGE: "1" },
      stdio: "ignore",
      detached: true, // so that the screen, the driver and the browser can be ended as one group
    },
  );
  const close = () => {
    process.kill(-server.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await waitForServer(`http://127.0.0.1:${port}`, 30_000);
    const driver = await new Builder()
      .usingServer(`http://127.0.0.1:${port}`)
      .withCapabilities({
        browserName: "MiniBrowser",
        "webkitgtk:browserOptions": { binary: miniBrowser, args: ["--automation"] },
        timeouts: { script: 60_000 },
      })
      .build();
    return {
      async open(address) {
        await driver.get("about:blank");
        await driver.get(address);
      },
      run: (script, argument) => driver.executeScript(script, argument),
      click: (selector) => driver.findElement({ css: selector }).click(),
      press: (key) =>
        driver
          .actions()
          .sendKeys(keyCodes[key] ?? key)
          .perform(),
      screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
      async resize({ width, height }) {
        const toolbar = 40;
        await driver
          .manage()
          .window()
          .setRect({ width, height: height + toolbar });
      },
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

/** `missing` says what the machine lacks for an engine, if anything. */
export const engines = [
  { name: "Chromium", start: startChromium },
  { name: "Firefox", start: startFirefox, missing: !firefox && "there is no firefox on PATH" },
  {
    name: "WebKit",
    start: startWebKit,
    missing:
      !(miniBrowser && program("WebKitWebDriver") && program("xvfb-run")) &&
      "it needs Debian's packages webkit2gtk-driver, xvfb and xauth",
  },
];
