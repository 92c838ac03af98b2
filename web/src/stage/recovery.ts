// Puts Ebitengine under the scene once it has come, and keeps a working stage there whatever happens to the graphics
// card or the screen.
import type { App } from "../core/app";
import { compile } from "../core/brotli";
import { pause } from "../core/dom";
import { showNotice } from "../core/messages";
import { holdLessons } from "../core/offline";
import type { Rehearsal } from "../core/protocol";
import { startWorker } from "../core/scripts";
import { Stage } from "./stage";

/**
 * After this many losses of WebGL within so many milliseconds, the page stops asking for it. Losses that are far apart
 * do not count, because a phone loses it whenever it sleeps.
 */
const maxLosses = 3;
const lossWindow = 120_000;
/** Milliseconds of undisturbed play between the steps of a takeover. */
const playBetweenSteps = 700;
/** Milliseconds between looks at whether a transition has ended. */
const motionPoll = 100;
/** Milliseconds that a rehearsal may take, and for which the browser's optimiser is then busy on every core. */
const longestRehearsal = 5000;
const optimising = 1200;

/**
 * Runs the stage's program once in a worker. A browser compiles each function when it is first called, and is slow
 * to make its first WebGL context. Both are shared between threads, so the page's thread is spared most of that work.
 */
async function rehearse(rehearsal: Rehearsal): Promise<void> {
  const worker = startWorker();
  await new Promise((resolve) => {
    worker.onmessage = worker.onerror = resolve;
    worker.postMessage(rehearsal);
    setTimeout(resolve, longestRehearsal);
  });
  await pause(optimising);
  worker.terminate();
}

export class Recovery {
  /** The times of the recent losses. */
  private losses: number[] = [];
  private givenUp = false;
  /** Stages are replaced one at a time. */
  private queue = Promise.resolve();

  /** `plain` is the program that draws without Ebitengine. */
  constructor(
    private readonly app: App,
    private readonly plain: WebAssembly.Module,
    private ebitengine?: WebAssembly.Module,
  ) {
    this.watchStage();
    this.watchDensity();
    document.fonts.addEventListener("loadingdone", () => app.display.stage.plain && app.display.sendView());
  }

  /** Fetches Ebitengine, unless it is here, and lets it take over. By then no scene or lesson needs the network. */
  async fetchStage(): Promise<void> {
    const { store, display } = this.app;
    if (this.ebitengine) return;
    try {
      const program = await compile("stage.bin");
      const rehearsed =
        store.started.value &&
        rehearse({ program, board: store.board.value.bytes, scene: store.scene.value.text, view: display.viewport });
      await Promise.all([rehearsed, holdLessons()]);
      this.ebitengine = program;
    } catch (error) {
      holdLessons();
      return this.fail(error, () => this.fetchStage(), "The picture is drawn more slowly for now. ");
    }
    await this.replace();
  }

  private watchStage(): void {
    const { stage } = this.app.display;
    stage.onStale = () => this.app.display.sendView();
    stage.onLost = (): void => {
      stage.onLost = (): void => {};
      this.lost();
    };
    if (!stage.working) stage.onLost();
  }

  /** Ebitengine reads the screen's density once, and plugging in a projector changes it. */
  private watchDensity(): void {
    const changed = (): void => {
      this.watchDensity();
      if (this.ebitengine && !this.givenUp) this.replace();
      else this.app.display.sendView();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  private lost(): void {
    const now = Date.now();
    this.losses = [...this.losses.filter((then) => now - then < lossWindow), now];
    if (this.losses.length > maxLosses) {
      this.fail(new Error("The drawing program stopped."), () => this.replace());
      return;
    }
    if (this.losses.length === maxLosses) {
      this.givenUp = true;
      showNotice("The graphics card keeps failing, so the picture is now drawn without it.");
    }
    this.replace();
  }

  private replace(): Promise<void> {
    this.queue = this.queue.then(() => this.swap()).catch((error) => this.fail(error, () => this.replace()));
    return this.queue;
  }

  private async swap(): Promise<void> {
    const { display, player } = this.app;
    const program = this.givenUp ? undefined : this.ebitengine;
    const stage = await Stage.start(program ?? this.plain, !program);
    await stage.started;
    // Starting Go, making the shaders and drawing the first frame each block the page briefly, so they are kept apart.
    await this.letPlay();
    stage.warmUp();
    await this.letPlay();
    while (player.motions.running() && display.stage.working) await pause(motionPoll);
    if (!stage.working) {
      stage.close();
      return this.lost();
    }
    const replaced = display.replaceStage(stage);
    this.watchStage();
    // This is not awaited, because a hidden page draws nothing, and would hold up the next replacement.
    replaced.catch((error) => this.fail(error, () => this.replace()));
  }

  private letPlay(): Promise<void> {
    const { store, display } = this.app;
    return pause(store.clock.playing.value && display.stage.working ? playBetweenSteps : 0);
  }

  private fail(error: unknown, again: () => unknown, prefix = ""): void {
    const retry = (): unknown => {
      this.app.store.clearFailure();
      return again();
    };
    this.app.store.fail(error, { retry, prefix });
  }
}
