// Shows what it can at once, starts the Go programs, and connects the views to them.
import { addressedScene, connectAddress, linkTo } from "./core/address";
import { App } from "./core/app";
import { hold, isOneFile } from "./core/assets";
import { compile } from "./core/brotli";
import { $ } from "./core/dom";
import { Engine } from "./core/engine";
import { connectFactors } from "./core/factors";
import { connectKeys } from "./core/keys";
import { hideProgress, showError, showProgress } from "./core/messages";
import { connectModes } from "./core/modes";
import { linkFiles } from "./core/offline";
import type { Summary } from "./core/wire";
import { connectDrawers } from "./explore/drawers";
import { connectEditor } from "./explore/editor";
import { connectFiles } from "./explore/files";
import { connectGallery } from "./explore/gallery";
import { connectGraphs } from "./explore/graphs";
import { connectGroup } from "./explore/group";
import { connectHint } from "./explore/hint";
import { connectMeasures } from "./explore/measures";
import { connectPicker } from "./explore/picker";
import { connectStatus } from "./explore/status";
import { connectTimetable } from "./explore/timetable";
import { connectToolbar } from "./explore/toolbar";
import { connectTransport } from "./explore/transport";
import { OwnDeck } from "./present/deck";
import { connectPresent } from "./present/present";
import { interrupted } from "./present/talk";
import { connectChoices } from "./read/choices";
import { connectExercises } from "./read/exercises";
import { connectFollowing } from "./read/follow";
import { connectGlossary } from "./read/glossary";
import { connectMentions } from "./read/mentions";
import { preview } from "./read/preview";
import { Reader } from "./read/reader";
import { removeStill } from "./read/still";
import { connectEmbed, listenToHost, seen } from "./share/embed";
import { connectExport } from "./share/export";
import { connectShare } from "./share/share";
import { connectGestures } from "./stage/gestures";
import { Opening } from "./stage/opening";
import { Recovery } from "./stage/recovery";
import { Stage } from "./stage/stage";

let running: App | undefined;
let deck: OwnDeck;
const opening = new Opening();

/** What the browser lacks. support.ts has already said so. */
const { lacks } = document.body.dataset;

async function start(previewed: unknown): Promise<App> {
  if (lacks) throw new Error(lacks);
  await seen();
  // On a slow line the engine would crowd these out.
  await Promise.all([previewed, opening.play()]);
  // The worker's program comes alone, since it can draw on a 2D canvas. Ebitengine follows once something moves.
  const progress = (done: number): void => showProgress("Loading the engine", done);
  progress(0);
  const scripts = Promise.all([hold("worker.js"), hold("go.js")]);
  scripts.catch(() => {}); // it is reported below, once the progress bar has stopped
  const plain = await compile("worker.bin", progress);
  await scripts;
  const early = isOneFile ? await compile("stage.bin") : undefined;
  const app = new App(new Engine(plain), await Stage.start(early ?? plain, !early));
  for (const connect of [
    connectFactors,
    connectAddress,
    connectGestures,
    connectToolbar,
    connectHint,
    connectStatus,
    connectTransport,
    connectPicker,
    connectMeasures,
    connectDrawers,
    connectGroup,
    connectGallery,
    connectShare,
    connectEditor,
    connectTimetable,
    connectGraphs,
    connectExport,
    connectEmbed,
    connectMentions,
  ]) {
    connect(app);
  }
  const recovery = new Recovery(app, plain, early);
  const reader = new Reader(app);
  for (const connect of [connectExercises, connectFollowing, connectChoices, connectModes]) connect(app, reader);
  deck = new OwnDeck(app, reader);
  connectFiles(app, deck);
  connectKeys(app, connectPresent(app, reader, deck));
  new ResizeObserver(() => app.resize()).observe($("#stage"));
  matchMedia("(prefers-color-scheme: dark)").onchange = () => app.adjust("");
  $("#dismiss").onclick = (): void => {
    app.ready();
    app.sync();
  };
  app.on("built", () => {
    if (!running) opening.giveWay(app);
    removeStill();
    running = app;
  });
  await app.open(interrupted ?? addressedScene());
  recovery.fetchStage();
  return app;
}

linkFiles();
connectGlossary();
const started = start(
  "DecompressionStream" in window &&
    preview(
      () => !running,
      () => !lacks && opening.wanted,
    ),
);
listenToHost(started);
started.catch((error: Error) => {
  if (lacks) return;
  hideProgress();
  showError(error.message, { label: "Try again", action: () => location.reload() });
});

Object.assign(window, {
  spanfact: {
    async load(scene: string): Promise<Summary> {
      const app = await started;
      return app.load(String(scene)).catch((error: Error) => {
        app.report(error, String(scene));
        throw error;
      });
    },
    async present(markdown: string): Promise<number> {
      const app = await started;
      return deck.present(String(markdown)).catch((error: Error) => {
        app.fail(error, undefined, undefined, "The deck: ");
        throw error;
      });
    },
    summary: (): Summary | undefined => running?.built.summary,
    seek: (t: number): void => running?.seek(Number(t) || 0),
    time: (): number => running?.clock.t ?? opening.time,
    link: (): string => (running ? linkTo(running.now.text) : location.href),
  },
});
