// Draws frames for export, at any size and at its own pace, from a copy of the stage's picture.

import type { App } from "../core/app";
import { el, pause } from "../core/dom";
import { motionSeconds } from "../core/motion";
import { once } from "../core/once";
import { loadScript } from "../core/scripts";
import type { Motion, View } from "../core/wire";
import { stageFont } from "../stage/brush";
import { Painter, setSize } from "../stage/painter";
import type { Stage } from "../stage/stage";
import type { Encoders } from "./encoders";

/** Above this many arcs a frame shows a sample, and its caption says so. */
const maxArcs = 60_000;
const maxFrames = 6000;
const formats = { video: { width: 1280, perSecond: 30 }, gif: { width: 640, perSecond: 20 } };
/** The height of the band that holds a caption, as a part of the width. */
const bandHeight = 1 / 18;
/** The caption's size and its baseline as parts of the band, and its greatest width as a part of the film's. */
const captionLayout = { size: 0.45, baseline: 0.4, width: 0.96 };

class Film {
  readonly canvas: HTMLCanvasElement;
  private readonly painter = new Painter();
  private readonly band: number;
  private readonly scene: string;
  private readonly view: View;
  /** The stage whose program holds the copy. */
  private stage?: Stage;

  /** A captioned film has a band below the picture. */
  constructor(
    private readonly app: App,
    private readonly width: number,
    captioned: boolean,
  ) {
    const { store, display } = app;
    const view = { ...display.viewport, pixelRatio: 0, maxArcs };
    const height = 2 * Math.round((width * view.height) / view.width / 2);
    const { vertices, degree } = store.built.value.summary;
    const sampled = store.showsGraph.value && vertices * degree > maxArcs;
    this.band = captioned || sampled ? 2 * Math.round((width * bandHeight) / 2) : 0;
    this.canvas = this.band ? el("canvas", { width, height: height + this.band }) : this.painter.canvas;
    this.scene = store.scene.value.text;
    this.view = view;
  }

  draw(t: number, motion: Partial<Motion> = {}): void {
    const { stage } = this.app.display;
    if (stage !== this.stage) this.startOn(stage);
    const { paper, caption } = this.painter.paint((have) => stage.go.filmShapes(t, motion, have));
    if (!this.band) return;
    const { width, height } = this.canvas;
    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.fillStyle = paper;
    context.fillRect(0, 0, width, height);
    context.drawImage(this.painter.canvas, 0, 0);
    context.fillStyle = getComputedStyle(document.body).color;
    context.textAlign = "center";
    context.font = stageFont(captionLayout.size * this.band);
    context.fillText(caption, width / 2, height - captionLayout.baseline * this.band, captionLayout.width * width);
  }

  close(): void {
    this.painter.close();
    setSize(this.canvas, 0, 0);
  }

  /** Has a stage make the copy. A film can outlast its stage, as when Ebitengine takes over or WebGL is lost. */
  private startOn(stage: Stage): void {
    const { view } = this;
    this.stage = stage;
    this.painter.resize(view.width, view.height, this.width / view.width);
    stage.go.film(this.scene, view);
  }
}

/** Every browser allows a canvas with this side, and iOS allows none with more pixels. */
const safeSide = 4096;

/** A canvas that is too large gives no error and stays blank, so this paints its last pixel and reads it back. */
function allowsCanvas(width: number, height: number): boolean {
  const canvas = el("canvas", { width, height });
  try {
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context?.fillRect(width - 1, height - 1, 1, 1);
    return !!context?.getImageData(width - 1, height - 1, 1, 1).data[3];
  } catch {
    return false;
  } finally {
    setSize(canvas, 0, 0);
  }
}

/** The width that was asked for, or a smaller one if this browser cannot make a picture that large. */
export function allowedWidth({ display }: App, width: number): number {
  const view = display.viewport;
  const height = Math.ceil(width * (view.height / view.width + bandHeight));
  const longer = Math.max(width, height);
  return longer <= safeSide || allowsCanvas(width, height) ? width : Math.floor((width * safeSide) / longer);
}

export async function still(app: App, width: number): Promise<Blob> {
  const film = new Film(app, width, false);
  film.draw(app.store.clock.t.value);
  const file = await new Promise<Blob | null>((resolve) => film.canvas.toBlob(resolve));
  film.close();
  if (!file) throw new Error("This browser cannot make a picture that large. Choose a smaller width.");
  return file;
}

const loadEncoders = once(async () => {
  await loadScript(document, "encoders.js");
  return (window as unknown as { encoders: Encoders }).encoders;
});

/** Records the animation between two times. Each frame is drawn for its own time, so a slow machine drops none. */
export async function record(
  app: App,
  kind: "video" | "gif",
  [from, to]: [number, number],
  progress: (done: number) => void,
  signal: AbortSignal,
): Promise<[file: Blob, extension: string]> {
  const { clock, hasFinale } = app.store;
  const { width, perSecond } = formats[kind];
  const frames = Math.max(1, Math.round(((to - from) / clock.rate.value) * perSecond));
  if (to <= from) throw new Error("The animation must end later than it starts.");
  if (frames > maxFrames)
    throw new Error(
      `That takes ${frames} frames, and the limit is ${maxFrames}. Choose fewer steps, or a higher speed.`,
    );
  const encoders = await loadEncoders();
  const film = new Film(app, allowedWidth(app, width), true);
  const recorder = await encoders[kind](film.canvas);
  try {
    const last =
      frames + (to === clock.end.value && hasFinale.value ? Math.round(motionSeconds.finale * perSecond) : 0);
    for (let frame = 0; frame <= last; frame++) {
      signal.throwIfAborted();
      if (frame < frames) film.draw(from + ((to - from) * frame) / frames);
      else film.draw(to, { finale: (last - frame) / Math.max(1, last - frames) });
      await recorder.add(frame / perSecond, frame < last ? 1 / perSecond : 1);
      progress(frame / last);
      await pause(0); // so that the page can show the progress, and notice a click on Cancel
    }
  } catch (error) {
    await recorder.abandon();
    throw error;
  } finally {
    film.close();
  }
  return recorder.finish();
}
