// Paints whole frames on a 2D canvas: until Ebitengine has come, without WebGL, and for exports.
import { el } from "../core/dom";
import type { Shapes, Versions } from "../core/wire";
import { Brush } from "./brush";

function newContext(): CanvasRenderingContext2D {
  // This hint keeps the painting on the processor. Thousands of small paths are slow on a graphics card, and the card
  // may be what failed.
  return el("canvas").getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
}

export class Painter {
  private readonly screen = newContext();
  /** The ground and the sheet of tiles, which are painted again only when they change. */
  private readonly backdrop = newContext();
  private readonly pixels = newContext();
  private versions?: Versions;
  private size: [width: number, height: number] = [1, 1];
  private scale = 1;

  readonly canvas = this.screen.canvas;

  /** Prepares for frames of a new size. `scale` is the canvas's pixels to one of the frame's. */
  resize(width: number, height: number, scale: number): void {
    this.size = [Math.round(width * scale), Math.round(height * scale)];
    this.scale = scale;
    this.versions = undefined;
  }

  /** Paints a frame. `make` is told which layers are painted already, so that it can leave them out. */
  paint(make: (have?: Versions) => Shapes): Shapes {
    const frame = make(this.versions);
    const { screen, backdrop } = this;
    // A canvas goes blank when it is resized, so that waits until there is a frame to put on it.
    for (const { canvas } of [screen, backdrop]) setSize(canvas, ...this.size);
    if (frame.ground.words) this.paintPaper(frame);
    const brush = new Brush(backdrop, this.scale);
    brush.paint(frame.ground);
    brush.paint(frame.sheet);
    screen.globalCompositeOperation = "copy";
    screen.drawImage(backdrop.canvas, 0, 0);
    screen.globalCompositeOperation = "source-over";
    new Brush(screen, this.scale).paint(frame.overlay);
    this.versions = { version: frame.version, sheetVersion: frame.sheetVersion };
    return frame;
  }

  /** Frees the canvases' memory at once, because iOS counts it against the page until they are collected. */
  close(): void {
    this.canvas.remove();
    for (const { canvas } of [this.screen, this.backdrop, this.pixels]) setSize(canvas, 0, 0);
  }

  /** Covers the backdrop with what lies under the ground. */
  private paintPaper({ paper, pixels }: Shapes): void {
    const { backdrop } = this;
    if (pixels) {
      setSize(this.pixels.canvas, pixels.width, pixels.height);
      this.pixels.putImageData(pixels, 0, 0);
      backdrop.imageSmoothingEnabled = false;
      backdrop.drawImage(this.pixels.canvas, 0, 0, ...this.size);
    } else {
      backdrop.fillStyle = paper;
      backdrop.fillRect(0, 0, ...this.size);
    }
  }
}

export function setSize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}
