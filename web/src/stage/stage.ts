import { $, el } from "../core/dom";
import { startGo } from "../core/go";
import type { StageProgram } from "../core/protocol";
import { loadScript } from "../core/scripts";
import type { Motion, Shown, View } from "../core/wire";
import { stageFont, textStyle } from "./brush";
import { Painter } from "./painter";

/** The context in which the browser sets Ebitengine's text. It is the page's, and so has the page's fonts. */
function makePen(width: number, height: number): CanvasRenderingContext2D | null {
  const context = el("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  return context && Object.assign(context, textStyle);
}

/** Changes what Ebitengine finds in its window. */
function adaptWindow(scope: Window): void {
  // The shaders smooth their own edges, so the multisampling and the buffers that Ebitengine asks for only cost time.
  const { prototype } = (scope as Window & typeof globalThis).HTMLCanvasElement;
  const { getContext } = prototype;
  Object.assign(prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options: object) {
      return getContext.call(this, kind, { ...options, antialias: false, depth: false, stencil: false });
    },
  });
  // Ebitengine polls gamepads, which throws where a host page forbids them.
  Object.assign(scope.navigator, { getGamepads: () => [] });
}

/**
 * The Go program that draws, in its iframe. The page owns the pointer, the keys
 * and the clock: Ebitengine gets an animation frame only when there is something new to show.
 * Until Ebitengine has come, and without WebGL, the same frames are painted on a 2D canvas.
 */
export class Stage {
  go!: StageProgram;
  /** Whether it can still draw. */
  working = true;
  /** Called when the frame on screen is out of date, though the scene is the same. */
  onStale = (): void => {};
  /** Called when the stage can no longer draw, and must be replaced. */
  onLost = (): void => {};
  /** Ebitengine's request for an animation frame, which the page grants only when it draws. */
  private tick?: FrameRequestCallback;
  /** Whether the page drew while Ebitengine had no request in, so that its next one must be granted. */
  private frameOwed = false;
  /** Paints the frames when there is no Ebitengine. */
  private painter?: Painter;

  private hasDrawn = (): void => {};
  private hasStarted = (): void => {};
  /** Resolves once a frame is on screen. */
  readonly drawn = new Promise<void>((resolve) => {
    this.hasDrawn = resolve;
  });
  /** Resolves once Ebitengine asks for its first frame, or has failed. */
  readonly started = new Promise<void>((resolve) => {
    this.hasStarted = resolve;
  });

  private constructor(private readonly frame: HTMLIFrameElement) {}

  /** Starts a stage under any that is there. A plain one has no Ebitengine, and takes the worker's program. */
  static async start(module: WebAssembly.Module, plain = false): Promise<Stage> {
    const frame = el("iframe", { title: "Drawing", tabindex: -1, inert: true, srcdoc: "<!doctype html>" });
    const stage = new Stage(frame);
    $("#stage").prepend(frame);
    await new Promise((resolve) => frame.addEventListener("load", resolve));
    const scope = frame.contentWindow as Window;
    try {
      // Ebitengine caches each text as it was first set, so the font's Greek letters must be here before it starts.
      const font = document.fonts.load(stageFont(12), plain ? "a" : "aθ").catch(() => []);
      await Promise.all([loadScript(scope.document, "go.js"), font]);
    } catch (error) {
      frame.remove();
      throw error;
    }
    Object.assign(scope, {
      // Go checks these with instanceof, and everything it is handed comes from this window.
      WebAssembly,
      Uint8Array,
      Uint8ClampedArray,
      ImageData,
      plain,
      makePen,
      stageFont,
      requestAnimationFrame: (tick: FrameRequestCallback): number => stage.takeFrameRequest(tick),
      graphicsFailed: (): void => stage.fallBack(),
    });
    adaptWindow(scope);
    // On a lost context Ebitengine would reload its own window, which would come back empty. So it is not told.
    const lost = (event: Event): void => {
      event.stopImmediatePropagation();
      stage.lose();
    };
    scope.addEventListener("webglcontextlost", lost, true);
    // Ebitengine draws when its window is resized, and panics then if it has no graphics.
    scope.addEventListener("resize", (event) => stage.painter && event.stopImmediatePropagation(), true);
    stage.go = await startGo(scope, module, () => stage.lose());
    if (plain) stage.fallBack();
    return stage;
  }

  /** Whether it draws without Ebitengine. */
  get plain(): boolean {
    return this.painter !== undefined;
  }

  /** Draws the picture at a time, and tells whether it asks for another frame. */
  draw(t: number, motion: Partial<Motion>): boolean {
    const unfinished = this.go.seek(t, motion);
    if (this.painter) {
      this.painter.paint((have) => this.go.shapes(have));
      this.markDrawn("canvas");
    } else this.flush();
    return unfinished;
  }

  /** Lets Ebitengine run once with nothing to draw, in which it makes its shaders. */
  warmUp(): void {
    const tick = this.tick;
    this.tick = undefined;
    tick?.(performance.now());
  }

  /** Sets how the picture is looked at, and returns the view and the factors' colours that follow from that. */
  view(scene: string, view: View): Shown {
    this.painter?.resize(view.width, view.height, view.pixelRatio);
    return this.go.view(scene, view);
  }

  close(): void {
    this.onLost = (): void => {};
    this.frame.remove();
    this.painter?.close();
    this.hasDrawn(); // or else the stage that this one was replacing would never be closed
  }

  private lose(): void {
    this.working = false;
    this.onLost();
  }

  private fallBack(): void {
    this.painter = new Painter();
    this.frame.style.visibility = "hidden";
    this.frame.after(this.painter.canvas);
    this.hasStarted();
    // Go is still on the stack, so the page must not call back into it yet.
    queueMicrotask(() => this.onStale());
  }

  private flush(): void {
    const tick = this.tick;
    this.tick = undefined;
    this.frameOwed = !tick;
    tick?.(performance.now());
    if (tick) this.markDrawn("webgl");
  }

  private markDrawn(renderer: string): void {
    if (document.body.dataset.renderer !== renderer) document.body.dataset.renderer = renderer;
    this.hasDrawn();
  }

  private takeFrameRequest(tick: FrameRequestCallback): number {
    this.tick = tick;
    this.hasStarted();
    return this.frameOwed ? requestAnimationFrame(() => this.flush()) : 0;
  }
}
