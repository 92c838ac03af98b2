// What the tests need from the machine.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const origin = `http://127.0.0.1:${process.env.SPANFACT_TEST_PORT ?? 8731}`;

/** Finds a program on PATH, or fails with the command that installs it. */
export function program(names, packages) {
  const found = names
    .flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name)))
    .find(existsSync);
  if (!found) throw new Error(`The tests need ${names[0]}. Install it with: sudo apt-get install ${packages}`);
  return found;
}

export const chromium = (...more) => ({
  executablePath: process.env.CHROMIUM ?? program(["chromium", "chromium-browser", "google-chrome"], "chromium"),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...more],
});
