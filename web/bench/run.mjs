// Plays the same scenes in spanfact and its peers, and prints the table of docs/performance.md.
// Run it with ./build.sh bench. It leaves a screenshot of each contestant in web/bench/out.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chromium as browserType } from "@playwright/test";
import { buildSync } from "esbuild";
import { chromium, origin } from "../tests/machine.mjs";
import { firstSeconds } from "./first-seconds.mjs";
import { firstMotion, takeover } from "./motion.mjs";

const size = { width: 1280, height: 720 };
const [warmUp, seconds] = [3, 6];
/** Scenes with more than a graph in them, each with the plain graph that it is held against. */
const views = [
  ["cp:3,2", "cp:3,2&view=graph"],
  ["cp:3,2&view=job", "cp:3,2&view=graph"],
  ["mms:13", "mms:13&view=graph"],
  ["mms:13&view=tiles", "mms:13&view=graph"],
  ["cp:5,5&view=table", "cp:5,5&view=graph"],
  ["torus:8,16&view=graph&layout=solid", "torus:8,16&view=graph&layout=family"],
];
const out = "web/bench/out";
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const go = (args, env) =>
  execFileSync("go", args, { env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 1e8 });

function prepare() {
  mkdirSync(out, { recursive: true });
  go(["build", "-o", `${out}/empty.wasm`, "./web/bench/empty"], { GOOS: "js", GOARCH: "wasm" });
  copyFileSync(`${go(["env", "GOROOT"]).trim()}/lib/wasm/wasm_exec.js`, `${out}/go.js`);
  buildSync({ entryPoints: ["web/bench/peers.mjs"], bundle: true, minify: true, outfile: `${out}/peers.js` });
  writeFileSync(
    `${out}/peers.html`,
    `<!doctype html><body style="margin:0"><div style="height:100vh"></div><script src="peers.js"></script>`,
  );
  const start = `const go = new Go(); fetch("empty.wasm").then((r) => r.arrayBuffer()).then((b) => WebAssembly.instantiate(b, go.importObject)).then((r) => go.run(r.instance));`;
  writeFileSync(`${out}/empty.html`, `<!doctype html><body><script src="go.js"></script><script>${start}</script>`);
}

/** The graph as the page lays it out, from the DOT export. */
function sceneOf(graph) {
  const dot = go(["run", "./engine/cmd/spanfact", "dot", `graph=${graph}`]);
  return {
    points: [...dot.matchAll(/pos="([-\d.]+),([-\d.]+)"/g)].map(([, x, y]) => [+x, +y]),
    arcs: [...dot.matchAll(/(\d+) -> (\d+) \[color="(#\w+)"/g)].map(([, tail, head, colour]) => ({
      tail: +tail,
      head: +head,
      colour,
    })),
  };
}

/** Frames to a second, by the counter `drawn`, timed from one frame to another. */
async function rate(page, name) {
  await page.waitForFunction(() => window.drawn > 1, null, { timeout: 120_000 });
  await page.waitForTimeout(1000 * warmUp);
  const result = await page.evaluate(async (seconds) => {
    const nextFrame = async () => {
      for (const before = window.drawn; window.drawn === before; ) await new Promise(requestAnimationFrame);
      return [performance.now(), window.drawn];
    };
    const [start, first] = await nextFrame();
    await new Promise((done) => setTimeout(done, 1000 * seconds));
    const [end, last] = await nextFrame();
    return (1000 * (last - first)) / (end - start);
  }, seconds);
  await page.screenshot({ path: `${out}/${name.replace(/\W/g, "-")}.png`, timeout: 120_000 });
  await page.close();
  console.error(name, result.toFixed(1));
  return result;
}

/** Opens the page with a stage of the common size. It counts the animation frames in which WebGL draws. */
async function ours(browser, scene) {
  const page = await browser.newPage({ viewport: size });
  await page.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    let frame;
    window.drawn = 0;
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      if (frame !== top.document.timeline.currentTime) top.drawn++;
      frame = top.document.timeline.currentTime;
      return drawElements.apply(this, args);
    };
  });
  await page.goto(`${origin}/course/spanfact/#${scene}`);
  await page.waitForSelector("body[data-state=ready][data-renderer=webgl]", { timeout: 120_000 });
  const stage = await page.locator("#stage").boundingBox();
  if (scene.includes("embed"))
    await page.setViewportSize({ width: size.width, height: Math.round(2 * size.height - stage.height) });
  return page;
}

async function frameRates(browser) {
  const rates = {};
  const open = async (file) => {
    const page = await browser.newPage({ viewport: size });
    await page.goto(`${origin}/bench/${file}`);
    return page;
  };
  rates.empty = await rate(await open("empty.html"), "empty");
  const plain = ["mms:5", "mms:13", "mms:25", "cp:7,7"].flatMap((graph) => [graph, `${graph}&view=graph`]);
  for (const scene of new Set([...plain, ...views.flat()]))
    rates[scene] = await rate(await ours(browser, `graph=${scene}&mode=embed`), scene);
  for (const graph of ["mms:5", "mms:13"]) {
    for (const peer of ["sigma", "cytoscape", "cytoscape webgl"]) {
      const page = await open("peers.html");
      await page.evaluate(([peer, scene]) => window.play(peer, scene), [peer, sceneOf(graph)]);
      rates[`${graph} ${peer}`] = await rate(page, `${graph} ${peer}`);
    }
  }
  return rates;
}

/** The median milliseconds of work in a seek and its frame, for the first step and for the last. Then the frames drawn while paused. */
async function seeking(browser, graph) {
  const page = await ours(browser, `graph=${graph}&mode=embed&t=0`);
  await page.waitForTimeout(1000 * warmUp);
  const result = await page.evaluate(async () => {
    const times = [[], []];
    for (let i = 0; i < 60; i++) {
      await new Promise((done) => setTimeout(done, 60));
      // These two callbacks run just before and just after the one that draws.
      const frame = () => new Promise((done) => requestAnimationFrame(() => done(performance.now())));
      const [before, start] = [frame(), performance.now()];
      window.spanfact.seek(i % 2 ? window.spanfact.summary().time - 0.5 : 0.5);
      const seek = performance.now() - start;
      const [opened, closed] = await Promise.all([before, frame()]);
      times[i % 2].push(seek + closed - opened);
    }
    await new Promise((done) => setTimeout(done, 500));
    const before = window.drawn;
    await new Promise((done) => setTimeout(done, 2000));
    return [...times.map((all) => all.sort((a, b) => a - b)[15]), window.drawn - before];
  });
  await page.close();
  return result;
}

/** The resident bytes of the browser's page and graphics processes, after collecting garbage. */
async function resident(browser, page) {
  await page.waitForTimeout(2000);
  await page.requestGC();
  await page.waitForTimeout(2000);
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer" || type === "GPU").map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" }).match(/\d+/g);
  return kibibytes.reduce((sum, size) => sum + 1024 * size, 0);
}

/** The memory after 20 and after 200 changes among ten scenes, in a browser of its own. */
async function memory() {
  const browser = await browserType.launch(chromium());
  const page = await ours(browser, "t=0");
  const scenes =
    "cp:3,2 mms:5 cp:4,3&plan=best hypercube:5 mms:13 petersen torus:6,8&task=sum cp:5,5 kautz:2,4 mms:25".split(" ");
  const bytes = [];
  for (let change = 1; change <= 200; change++) {
    await page.evaluate((scene) => window.spanfact.load(scene), `graph=${scenes[change % 10]}&t=1.5`);
    if (change === 20 || change === 200) bytes.push(await resident(browser, page));
  }
  await browser.close();
  return bytes;
}

async function firstLoad(browser) {
  const page = await browser.newPage({ viewport: size });
  const sizes = [];
  page.on("response", (response) => sizes.push(response.body().then((body) => body.length)));
  await page.goto(`${origin}/course/spanfact/`);
  await page.waitForSelector("body[data-state=ready][data-renderer=webgl]");
  page.removeAllListeners("response"); // a later one would outlive the page
  const bytes = (await Promise.all(sizes)).reduce((a, b) => a + b);
  const best = await page.evaluate(async () => {
    const times = [];
    for (const graph of ["cp:4,4", "cp:5,3", "kautz:3,4", "torus:3,20", "desargues"]) {
      const start = performance.now();
      await window.spanfact.load(`graph=${graph}&plan=best&t=0`);
      times.push(`\`${graph}\` ${((performance.now() - start) / 1000).toFixed(2)} s`);
    }
    return times.join(", ");
  });
  const rings = await page.evaluate(async () => {
    const times = [];
    for (const graph of ["tutte-coxeter", "gp:30,1", "kneser:7,3", "mms:5", "cp:4,3"]) {
      await window.spanfact.load(`graph=${graph}&layout=family&t=0`);
      const start = performance.now();
      await window.spanfact.load(`graph=${graph}&layout=rings&t=0`);
      times.push(`\`${graph}\` ${((performance.now() - start) / 1000).toFixed(2)} s`);
    }
    return times.join(", ");
  });
  await page.close();
  return { bytes, best, rings };
}

/** For each graph and view: the rates of its first seconds, and its settled rate in a browser that has no WebGL. */
async function beginnings(browser) {
  const without = await browserType.launch(chromium("--disable-3d-apis"));
  const all = {};
  for (const graph of ["cp:4,3", "mms:13", "cp:5,4"]) {
    all[graph] = [];
    for (const view of ["default", "graph", "tiles"]) {
      const scene = view === "default" ? `graph=${graph}` : `graph=${graph}&view=${view}`;
      const { worst, settled } = await firstSeconds(browser, size, scene);
      all[graph].push({ view, worst, settled, plain: (await firstSeconds(without, size, scene, false)).settled });
    }
  }
  await without.close();
  return all;
}

function report(rates, seeks, [early, late], { bytes, best, rings }, { front, other, lesson, held, begun }) {
  const fps = (name) => rates[name].toFixed(1);
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  const ratio = (a, b) => `${(a / b).toFixed(2)}×`;
  const both = (graph) => `${fps(graph)} as it opens, ${fps(`${graph}&view=graph`)} as the graph alone`;
  const slower = (graph) => Math.min(rates[graph], rates[`${graph}&view=graph`]);
  row("Measure", "Measured", "Result", "Target");
  row("---", "---", "--:", "---");
  for (const [graph, target] of [
    ["mms:13", "10× the faster peer"],
    ["mms:5", "1× the faster peer"],
  ]) {
    const peers = ["sigma", "cytoscape", "cytoscape webgl"].map((peer) => `${graph} ${peer}`);
    const measured = `${both(graph)}; sigma.js ${fps(peers[0])}; Cytoscape.js ${fps(peers[1])}, or ${fps(peers[2])} with WebGL`;
    row(
      `Frames/s, \`${graph}\``,
      measured,
      ratio(slower(graph), Math.max(...peers.map((peer) => rates[peer]))),
      target,
    );
  }
  for (const graph of ["mms:25", "cp:7,7"]) {
    row(
      `Frames/s, \`${graph}\``,
      `${both(graph)}; empty frame ${fps("empty")}`,
      ratio(slower(graph), rates.empty),
      "0.5× an empty frame",
    );
  }
  for (const [scene, plain] of views) {
    row(
      `Frames/s, \`${scene}\``,
      `${fps(scene)}; plain ${fps(plain)}`,
      ratio(rates[scene], rates[plain]),
      "0.8× the plain graph",
    );
  }
  for (const [graph, [first, last]] of Object.entries(seeks)) {
    row(
      `Seek, \`${graph}\``,
      `first step ${first.toFixed(1)} ms; last ${last.toFixed(1)} ms`,
      ratio(last, first),
      "at most 1×",
    );
  }
  row("Frames drawn in 2 s, paused", "", Math.max(...Object.values(seeks).map((s) => s[2])), "0");
  row(
    "Memory",
    `${(early / 1e6).toFixed(0)} MB after 20 changes; ${(late / 1e6).toFixed(0)} MB after 200`,
    ratio(late, early),
    "at most 1.2×",
  );
  const motion = ({ seconds, bytes }) => [`after ${seconds.toFixed(1)} s`, `${(bytes / 1e6).toFixed(2)} MB`];
  row("First motion, the front", ...motion(front), "at most 0.4 MB");
  row("First motion, `cp:4,3`", ...motion(other), "at most 2.1 MB");
  row("First motion, `theorem-1`", ...motion(lesson), "at most 2.1 MB");
  for (const [name, key, target] of [
    ["Worst two seconds", "worst", "0.4× the settled rate"],
    ["Without WebGL", "plain", "0.5× the rate with it"],
  ]) {
    for (const [graph, views] of Object.entries(begun)) {
      const measured = views.map((v) => `${v.view} ${v[key].toFixed(1)} of ${v.settled.toFixed(1)}`).join("; ");
      row(`${name}, \`${graph}\``, measured, ratio(Math.min(...views.map((v) => v[key] / v.settled)), 1), target);
    }
  }
  row("Longest pause as Ebitengine takes over", "", `${(held / 1000).toFixed(2)} s`, "none felt");
  row("Download, with Ebitengine", "", `${(bytes / 1e6).toFixed(2)} MB`, "at most 5 MB");
  row("`plan=best` in the page", best, "", "about 1 s");
  row("`layout=rings` in the page", rings, "", "under 1 s");
}

prepare();
const server = spawn("node", ["web/tests/server.mjs"]);
await once(server.stdout, "data");
const browser = await browserType.launch(chromium());
try {
  console.log(`Chromium ${browser.version()}, ${size.width}×${size.height}\n`);
  const rates = await frameRates(browser);
  const seeks = { "mms:5": await seeking(browser, "mms:5"), "cp:7,7": await seeking(browser, "cp:7,7") };
  const start = {
    front: await firstMotion(browser, size, ""),
    other: await firstMotion(browser, size, "graph=cp:4,3"),
    lesson: await firstMotion(browser, size, "lesson=theorem-1"),
    held: await takeover(browser, size),
    begun: await beginnings(browser),
  };
  report(rates, seeks, await memory(), await firstLoad(browser), start);
} finally {
  await browser.close();
  server.kill();
}
