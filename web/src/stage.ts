import { loadScript } from "./assets";
import { $, el } from "./dom";
import { startGo } from "./go";
import type { StageProgram } from "./protocol";

type FrameWindow = Window & typeof globalThis;

function pen(): CanvasRenderingContext2D | null {
  const context = el("canvas", { width: 1024, height: 256 }).getContext("2d", { willReadFrequently: true });
  if (context) context.textAlign = "center";
  return context;
}

/**
 * The Go program that draws, in its iframe. The page owns the pointer, the keys
 * and the clock: Ebitengine gets an animation frame only when there is something new to show.
 */
export class Stage {
  private tick?: FrameRequestCallback;
  private owed = false;
  go!: StageProgram;

  private constructor(private readonly frame: HTMLIFrameElement) {}

  static async start(module: WebAssembly.Module): Promise<Stage> {
    const frame = el("iframe", { title: "Drawing", tabindex: -1, inert: true, srcdoc: "<!doctype html>" });
    const stage = new Stage(frame);
    $("#stage").prepend(frame);
    await new Promise((resolve) => frame.addEventListener("load", resolve));
    await Promise.all([
      loadScript(stage.window.document, "go.js"),
      document.fonts.load("600 12px Inter").catch(() => []),
    ]);
    Object.assign(stage.window, {
      // Go checks these with instanceof, and everything it is handed comes from this window.
      WebAssembly,
      Uint8Array,
      Uint8ClampedArray,
      pen: pen(),
      requestAnimationFrame: (tick: FrameRequestCallback): number => stage.offer(tick),
      graphicsFailed: (): void => {},
    });
    stage.go = await startGo(stage.window, module, () => {});
    return stage;
  }

  private get window(): FrameWindow {
    return this.frame.contentWindow as FrameWindow;
  }

  /** Draws the picture at a time, and tells whether it asks for another frame. */
  draw(t: number): boolean {
    const unfinished = this.go.seek(t);
    this.flush();
    return unfinished;
  }

  private flush(): void {
    const tick = this.tick;
    this.tick = undefined;
    this.owed = !tick;
    tick?.(performance.now());
  }

  private offer(tick: FrameRequestCallback): number {
    this.tick = tick;
    return this.owed ? requestAnimationFrame(() => this.flush()) : 0;
  }
}
