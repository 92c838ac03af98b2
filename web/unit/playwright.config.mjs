// Runs the tests of this folder in Node. Playwright is here only as a runner that reads TypeScript.
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: ".",
  outputDir: "../test-results/unit",
  timeout: 10_000,
  workers: 1,
  reporter: "list",
});
