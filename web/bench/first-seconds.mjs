// How smoothly a scene plays from its first motion on, while Ebitengine comes and takes over, and where it never does.
import { origin } from "../tests/machine.mjs";

const span = 2000;
/** Milliseconds after the takeover, or after the first motion if there is none, at which the rate counts as settled. */
const settled = [4000, 8000];

/** Runs in the page. It notes the time of each animation frame from the first motion on, and of Ebitengine's first. */
export function watchFrames() {
  if (window !== top) return;
  window.watched = { frames: [] };
  const note = () => {
    const now = performance.now();
    if (window.watched.frames.length > 0 || window.spanfact?.time() > 0) window.watched.frames.push(now);
    if (document.body?.dataset.renderer === "webgl") window.watched.takeover ??= now;
    requestAnimationFrame(note);
  };
  requestAnimationFrame(note);
}

/** Runs in the page, and resolves with what was noted once the rate has had time to settle. */
export async function framesWatched([webgl, wait]) {
  const start = () => (webgl ? window.watched.takeover : window.watched.frames[0]);
  while (!(performance.now() > start() + wait)) await new Promise((done) => setTimeout(done, 200));
  return { frames: window.watched.frames, start: start() };
}

/** Frames to a second: in the worst two seconds before the rate has settled, and after. */
export function rates({ frames, start }) {
  const between = (from, to) => (1000 * frames.filter((at) => at > from && at <= to).length) / (to - from);
  const early = frames.filter((at) => at + span <= start + settled[0]);
  return {
    worst: Math.min(...early.map((at) => between(at, at + span))),
    settled: between(start + settled[0], start + settled[1]),
  };
}

/** Opens a scene with an empty cache, and returns its rates. */
export async function firstSeconds(browser, viewport, scene, webgl = true) {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(watchFrames);
  await page.goto(`${origin}/course/spanfact/#${scene}`);
  const watched = await page.evaluate(framesWatched, [webgl, settled[1]]);
  await page.close();
  return { ...rates(watched), watched };
}
