// Paints one layer of a frame on a 2D canvas. engine/viewer/shapes.go packs the layer.
import { el } from "../core/dom";
import type { Packed } from "../core/wire";

/** The font of all text on the stage. */
export const stageFont = (pixels: number): string => `600 ${pixels}px Inter, system-ui, sans-serif`;

/**
 * Without geometricPrecision, a machine that hints its fonts makes a line wider or narrower than the engine expects.
 */
export const textStyle = { textAlign: "center", textRendering: "geometricPrecision" };

/** How far below the middle of a text its baseline lies, in ems. */
const baseline = 0.36;

const cssColours = new Map<number, string>();
const maxColours = 4096;

/**
 * Writes a colour whose bytes are red, green, blue and opacity. The strings are cached, because a browser parses one
 * faster if it has seen it before.
 */
function cssColour(colour: number): string {
  let written = cssColours.get(colour);
  if (!written) {
    if (cssColours.size >= maxColours) cssColours.clear();
    written = `#${colour.toString(16).padStart(8, "0")}`;
    cssColours.set(colour, written);
  }
  return written;
}

export class Brush {
  private numbers = new Float32Array();
  private bytes = new Uint8Array();
  private at = 0;
  private texts: string[] = [];
  /** Setting a style is slow, so the brush remembers those that the context has. */
  private current: { fillStyle?: number; strokeStyle?: number; font?: number } = {};
  private colour = 0;
  private readonly grid = el("canvas");

  /** `scale` is the canvas's pixels to one of the frame's. */
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: number,
  ) {}

  paint({ words, texts }: Packed): void {
    if (!words) return;
    const colours = new DataView(words.buffer);
    this.bytes = words;
    this.numbers = new Float32Array(words.buffer);
    this.texts = texts.toReversed();
    this.current = {};
    Object.assign(this.context, textStyle);
    const kinds = [this.curve, this.polygon, this.box, this.pill, this.specks, this.cells, this.text];
    for (this.at = 0; this.at < this.numbers.length; ) {
      const kind = kinds[this.number()];
      this.colour = colours.getUint32(4 * this.at);
      this.at++;
      kind?.call(this);
    }
  }

  private number(): number {
    return this.numbers[this.at++] as number;
  }

  /** The next number, in the canvas's pixels. */
  private length(): number {
    return this.number() * this.scale;
  }

  /** The next number, as the nearest edge between two pixels. A tie goes the way that it does in WebGL. */
  private edge(): number {
    return Math.ceil(this.length() - 0.5);
  }

  private useColour(style: "fillStyle" | "strokeStyle"): void {
    if (this.current[style] === this.colour) return;
    this.current[style] = this.colour;
    this.context[style] = cssColour(this.colour);
  }

  /** Outlines the path, or fills it if the outline has no width. */
  private finish(outline: number): void {
    if (outline > 0) {
      this.useColour("strokeStyle");
      this.context.lineWidth = outline;
      this.context.stroke();
    } else {
      this.useColour("fillStyle");
      this.context.fill();
    }
  }

  private curve(): void {
    const width = this.length();
    this.context.beginPath();
    this.context.moveTo(this.length(), this.length());
    this.context.quadraticCurveTo(this.length(), this.length(), this.length(), this.length());
    if (width > 0) this.finish(width);
  }

  private polygon(): void {
    const outline = this.length();
    const corners = this.number();
    this.context.beginPath();
    for (let i = 0; i < corners; i++) this.context.lineTo(this.length(), this.length());
    this.context.closePath();
    this.finish(outline);
  }

  /** An upright rectangle. It covers whole pixels, so that no seam shows between two that abut. */
  private box(): void {
    const left = this.edge();
    const top = this.edge();
    const right = this.edge();
    const bottom = this.edge();
    this.useColour("fillStyle");
    this.context.fillRect(left, top, right - left, bottom - top);
  }

  private pill(): void {
    const outline = this.length();
    const x = this.length();
    const y = this.length();
    const radius = Math.max(0, this.length());
    const stretch = this.length();
    this.context.beginPath();
    if (stretch > 0)
      this.context.roundRect(x - radius - stretch, y - radius, 2 * (radius + stretch), 2 * radius, radius);
    else this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.finish(outline);
  }

  private specks(): void {
    this.useColour("fillStyle");
    for (let left = this.number(); left > 0; left--) {
      const x = this.length();
      const y = this.length();
      const side = this.length();
      this.context.fillRect(x - side / 2, y - side / 2, side, side);
    }
  }

  /** A grid, by way of a small picture with a pixel for each cell. */
  private cells(): void {
    const [left, top, right, bottom] = [this.length(), this.length(), this.length(), this.length()];
    const picture = new ImageData(this.number(), this.number());
    const { width, height } = picture;
    const pixels = new DataView(picture.data.buffer);
    for (let cell = 0; cell < width * height; cell++) {
      if (this.bytes[4 * this.at + cell]) pixels.setUint32(4 * cell, this.colour);
    }
    this.at += Math.ceil((width * height) / 4);
    Object.assign(this.grid, { width, height });
    this.grid.getContext("2d", { willReadFrequently: true })?.putImageData(picture, 0, 0);
    this.context.imageSmoothingEnabled = false;
    this.context.drawImage(this.grid, left, top, right - left, bottom - top);
  }

  private text(): void {
    const size = Math.round(Math.round(this.number()) * this.scale);
    const x = Math.round(this.length());
    const y = Math.round(this.length());
    if (this.current.font !== size) this.context.font = stageFont(size);
    this.current.font = size;
    this.useColour("fillStyle");
    this.context.fillText(this.texts.pop() ?? "", x, y + Math.round(baseline * size));
  }
}
