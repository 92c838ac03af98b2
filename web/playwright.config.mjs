import { defineConfig } from "@playwright/test";
import { chromium, origin } from "./tests/machine.mjs";

export default defineConfig({
  testDir: "tests",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    baseURL: `${origin}/course/spanfact/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: chromium(),
  },
  webServer: { command: "node tests/server.mjs", url: `${origin}/course/spanfact/` },
});
