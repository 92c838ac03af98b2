// Puts Ebitengine under the scene once it has come, and keeps a working stage there whatever happens to the graphics card or the screen.
import type { App } from "../core/app";
import { assetURL, Downloads } from "../core/assets";
import { pause } from "../core/dom";
import { showNotice } from "../core/messages";
import type { Rehearsal } from "../core/protocol";
import { Stage } from "./stage";

/** After this many losses of WebGL the page stops asking for it. */
const mostLosses = 3;

/**
 * Runs the stage's program once in a worker. A browser compiles each function when it is first called, and is slow to make
 * its first WebGL context. Both are shared between threads, so the page's own is spared most of that work.
 */
function rehearse(rehearsal: Rehearsal): Promise<void> {
  const worker = new Worker(assetURL("worker.js"));
  return new Promise((resolve) => {
    worker.onmessage = worker.onerror = resolve;
    worker.postMessage(rehearsal);
    setTimeout(resolve, 5000);
  }).then(async () => {
    await pause(1200); // the browser's optimiser is now busy on every core
    worker.terminate();
  });
}

/**
 * Starting Go, compiling the shaders and drawing the first frame each hold the page for a moment. While something
 * plays on the old stage, they are kept apart, so that no stutter is long.
 */
async function warmUp(app: App, stage: Stage): Promise<void> {
  const breathe = (): Promise<void> => pause(app.clock.playing && app.stage.working ? 700 : 0);
  await breathe();
  stage.warmUp();
  await breathe();
}

/** Returns the function that fetches Ebitengine, unless its program is given. `plain` is the program that draws without it. */
export function connectRecovery(app: App, plain: WebAssembly.Module, ebitengine?: WebAssembly.Module): () => unknown {
  let losses = 0;
  const watch = (): void => {
    app.stage.onStale = () => app.resize();
    app.stage.onLost = (): void => {
      if (++losses === mostLosses)
        showNotice("The graphics card keeps failing, so the picture is now drawn without it.");
      if (losses <= mostLosses) replace();
      else app.fail(new Error("The drawing program stopped."), undefined, replace);
    };
  };
  const retry = (again: () => Promise<void>) => (): unknown => {
    app.ready();
    return again();
  };
  const replace = async (): Promise<void> => {
    app.stage.onLost = (): void => {};
    try {
      const program = losses < mostLosses ? ebitengine : undefined;
      const stage = await Stage.start(program ?? plain, !program);
      await stage.started;
      if (program) await warmUp(app, stage);
      while (app.moving) await pause(100);
      const replaced = app.replaceStage(stage);
      watch();
      await replaced;
    } catch (error) {
      app.fail(error as Error, undefined, retry(replace));
    }
  };
  const fetchStage = async (): Promise<void> => {
    if (ebitengine) return;
    try {
      const program = await new Downloads(() => {}).compile("stage.bin");
      if (app.started) await rehearse({ program, board: app.board, scene: app.scene.text, view: app.view });
      ebitengine = program;
    } catch (error) {
      return app.fail(error as Error, undefined, retry(fetchStage), "The picture is drawn more slowly for now. ");
    }
    await replace();
  };
  // Ebitengine reads the screen's density once, and plugging in a projector changes it.
  const watchDensity = (): void => {
    const changed = (): unknown => replace().then(watchDensity);
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  };
  watch();
  watchDensity();
  return fetchStage;
}
