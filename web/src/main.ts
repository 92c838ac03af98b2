// Shows what it can at once, starts the Go programs, and opens the scene in the address.
import { addressedScene, connectAddress, linkTo } from "./core/address";
import { connectAlerts } from "./core/alerts";
import type { App } from "./core/app";
import { hold, isOneFile } from "./core/assets";
import { compile } from "./core/brotli";
import { course, fetchLesson } from "./core/course";
import { Engine } from "./core/engine";
import { hideProgress, showError, showProgress } from "./core/messages";
import { linkFiles } from "./core/offline";
import { watch } from "./core/reactive";
import { Scenes } from "./core/scenes";
import { startWorker } from "./core/scripts";
import { Store } from "./core/store";
import type { Summary } from "./core/wire";
import { connectFiles } from "./explore/files";
import { OwnDeck } from "./present/deck";
import { interruptedScene } from "./present/talk";
import { connectGlossary } from "./read/glossary";
import { preview } from "./read/preview";
import { Reader } from "./read/reader";
import { removeStill } from "./read/still";
import { firstOnScreen, listenToHost } from "./share/embed";
import { Display } from "./stage/display";
import { Opening } from "./stage/opening";
import { Recovery } from "./stage/recovery";
import { Stage } from "./stage/stage";
import { connectViews } from "./views";

/** What the browser lacks. support.ts has already said so. */
const { lacks } = document.body.dataset;

const store = new Store(course);
const opening = new Opening();
let app: App;
let deck: OwnDeck;

/**
 * The worker's program comes alone, since it can also draw, on a 2D canvas. Ebitengine follows once something moves.
 */
async function downloadWorker(): Promise<WebAssembly.Module> {
  const progress = (done: number): void => showProgress("Loading the engine", done);
  progress(0);
  const scripts = Promise.all([hold("worker.js"), hold("go.js")]);
  scripts.catch(() => {}); // it is reported below, once the progress bar has stopped
  const program = await compile("worker.bin", progress);
  await scripts;
  return program;
}

function makeApp(engine: Engine, stage: Stage): App {
  const display = new Display(store, stage);
  const scenes = new Scenes(store, display, engine, fetchLesson);
  return { store, scenes, display, player: display.player, reader: new Reader(store, scenes), engine };
}

async function start(previewed: unknown): Promise<App> {
  if (lacks) throw new Error(lacks);
  await firstOnScreen();
  // These come first, because on a slow line the engine's download would hold them up.
  await Promise.all([previewed, opening.play()]);
  const workerProgram = await downloadWorker();
  const stageProgram = isOneFile ? await compile("stage.bin") : undefined;
  const engine = new Engine(workerProgram, startWorker);
  app = makeApp(engine, await Stage.start(stageProgram ?? workerProgram, !stageProgram));
  deck = new OwnDeck(app);
  const recovery = new Recovery(app, workerProgram, stageProgram);
  connectAlerts(app);
  connectAddress(app);
  connectFiles(app, deck);
  watch([store.started], () => {
    if (!store.started.value) return;
    opening.handOver(app);
    removeStill();
    connectViews(app, deck);
  });
  await app.scenes.open(interruptedScene ?? addressedScene());
  recovery.fetchStage();
  return app;
}

linkFiles();
connectGlossary();
const previewed =
  "DecompressionStream" in window &&
  preview(
    () => !store.started.value,
    () => !lacks && opening.wanted,
  );
const started = start(previewed);
listenToHost(started);
started.catch((error: Error) => {
  if (lacks) return;
  hideProgress();
  document.body.dataset.state = "error";
  showError(error.message, { label: "Try again", action: () => location.reload() });
});

Object.assign(window, {
  spanfact: {
    async load(scene: string): Promise<Summary> {
      const { scenes } = await started;
      try {
        return (await scenes.openOrThrow(String(scene))).summary;
      } catch (error) {
        scenes.report(error, String(scene));
        throw error;
      }
    },
    async present(markdown: string): Promise<number> {
      await started;
      try {
        return await deck.present(String(markdown));
      } catch (error) {
        store.fail(error, { prefix: "The deck: " });
        throw error;
      }
    },
    summary: (): Summary | undefined => (store.started.value ? store.built.value.summary : undefined),
    seek(t: number): void {
      if (store.started.value) app.player.seek(Number(t) || 0);
    },
    time: (): number => (store.started.value ? store.clock.t.value : opening.time),
    link: (): string => (store.started.value ? linkTo(app.scenes.now().text) : location.href),
  },
});
