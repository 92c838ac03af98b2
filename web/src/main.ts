// Starts the two Go programs, and connects the views to them.
import { addressedScene, connectAddress, linkTo } from "./address";
import { App } from "./app";
import { assetURL, Downloads } from "./assets";
import { connectDeck } from "./deck";
import { $ } from "./dom";
import { connectEditor } from "./editor";
import { connectEmbed, listenToHost, seen } from "./embed";
import { Engine } from "./engine";
import { connectExport } from "./export";
import { connectFactors } from "./factors";
import { connectFiles } from "./files";
import { connectGestures } from "./gestures";
import { connectGlossary } from "./glossary";
import { connectGraphs } from "./graphs";
import { connectKeys } from "./keys";
import { course, previewLesson } from "./lesson";
import { connectMatrix } from "./matrix";
import { connectMeasures } from "./measures";
import { hideProgress, showError, showProgress } from "./messages";
import { connectPicker } from "./picker";
import { connectPresent } from "./present";
import type { Summary } from "./protocol";
import { Reader } from "./reader";
import { connectRecovery } from "./recovery";
import { connectShare } from "./share";
import { Stage } from "./stage";
import { connectTimetable } from "./timetable";
import { connectToolbar } from "./toolbar";
import { connectTour } from "./tour";
import { connectTransport } from "./transport";

let running: App | undefined;

async function start(): Promise<App> {
  await seen();
  const downloads = new Downloads((done) => showProgress("Loading", done));
  const drawer = downloads.compile("stage.bin");
  const [engine, stage] = await Promise.all([
    downloads.compile("worker.bin").then((module) => new Engine(module)),
    drawer.then(Stage.start),
  ]);
  const app = new App(engine, stage);
  for (const connect of [
    connectFactors,
    connectAddress,
    connectGestures,
    connectToolbar,
    connectTransport,
    connectPicker,
    connectMeasures,
    connectMatrix,
    connectShare,
    connectEditor,
    connectTimetable,
    connectTour,
    connectGraphs,
    connectExport,
    connectEmbed,
  ]) {
    connect(app);
  }
  connectRecovery(app, await drawer);
  const reader = new Reader(app, await course());
  connectDeck(app, reader);
  connectFiles(app, reader);
  connectKeys(app, connectPresent(app, reader));
  new ResizeObserver(() => app.resize()).observe($("#stage"));
  matchMedia("(prefers-color-scheme: dark)").onchange = () => app.adjust("");
  $("#dismiss").onclick = (): void => {
    app.ready();
    app.sync();
  };
  app.on("built", () => {
    $("#poster").hidden = true;
    running = app;
  });
  await app.open(addressedScene());
  return app;
}

// Until the engine has parsed the scene, a glance at it picks the layout and the picture to wait with.
document.body.dataset.mode = /mode=(embed|present)/i.exec(addressedScene())?.[1]?.toLowerCase() ?? "explore";
$("#poster").hidden = !/^(graph=cp:3,2)?$/.test(addressedScene());
for (const link of document.querySelectorAll<HTMLAnchorElement>("a[data-file]"))
  link.href = assetURL(link.dataset.file ?? "");
connectGlossary();
// If the lessons fail to load, start() says so.
previewLesson(addressedScene(), () => !running).catch(() => {});
const started = start();
listenToHost(started);
started.catch((error: Error) => {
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
    summary: (): Summary | undefined => running?.built.summary,
    seek: (t: number): void => running?.seek(Number(t) || 0),
    time: (): number => running?.clock.t ?? 0,
    link: (): string => (running ? linkTo(running.now.text) : location.href),
  },
});
