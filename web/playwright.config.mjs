import { defineConfig } from "@playwright/test";
import { chromium, origin } from "./tests/machine.mjs";

export default defineConfig({
  testDir: "tests",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    baseURL: `${origin}/course/spanfact/`,
    viewport: { width: 1366, height: 768 },
    // With no graphics card, Chromium composes a page faster by itself than through its software OpenGL.
    launchOptions: chromium("--disable-gpu-compositing"),
  },
  webServer: { command: "node tests/server.mjs", url: `${origin}/course/spanfact/` },
});
