// Keeps the stage's program in step with the store. Views ask that program for captions and cells, so it is told of a
// scene in the same batch as the store is, before any of them runs.
import { batch } from "@preact/signals-core";
import { $ } from "../core/dom";
import { type Bytes, type Hover, orThrow } from "../core/protocol";
import { afterLayout } from "../core/reactive";
import type { Board, Store, TimelessScene } from "../core/store";
import type { View } from "../core/wire";
import { Player } from "./player";
import type { Stage } from "./stage";

/** On a stage larger than this, in pixels, the text grows with the picture. In a talk it must be read from afar. */
const usualSize = { width: 1000, height: 540 };
const talkSize = { width: 640, height: 440 };

const element = $("#stage");

interface Told {
  scene: TimelessScene;
  board: Board;
}

/** Whether the vertices of one graph stand elsewhere after a change. */
function verticesMove(before: Told, { scene, board }: Told): boolean {
  if (before.scene.graphKey !== scene.graphKey) return false;
  if (["factors", "cycles"].includes(scene.layout) && before.scene.hide.join() !== scene.hide.join()) return true;
  if (before.board === board) return before.scene.view !== scene.view;
  return before.board.layout !== board.layout || board.layout === "layers"; // layers are counted from the origin
}

export class Display {
  readonly player: Player;
  /** What the stage's program was last told. */
  private told?: Told & { viewport: View };

  constructor(
    private readonly store: Store,
    public stage: Stage,
  ) {
    this.player = new Player(store, () => this.stage);
    new ResizeObserver(() => this.sendView()).observe(element);
    const darkScheme = matchMedia("(prefers-color-scheme: dark)");
    store.systemIsDark.value = darkScheme.matches;
    darkScheme.onchange = () =>
      batch(() => {
        store.systemIsDark.value = darkScheme.matches;
        this.sendView();
      });
  }

  /** The stage's size, theme and scale of text. */
  get viewport(): View {
    const width = element.clientWidth || 1;
    const height = element.clientHeight || 1;
    const base = this.store.presenting.value ? talkSize : usualSize;
    const textScale = Math.max(1, Math.min(width / base.width, height / base.height));
    return { width, height, dark: this.store.dark.value, textScale, pixelRatio: devicePixelRatio, maxArcs: 0 };
  }

  load(bytes: Bytes): Board {
    return { ...orThrow(this.stage.go.load(bytes)), bytes };
  }

  /** Shows the store's scene, with a glide if its vertices move. */
  showScene(): void {
    const scene = this.store.scene.value;
    const board = this.store.board.value;
    const { motions } = this.player;
    const isNewBoard = board !== this.told?.board;
    if (isNewBoard) motions.stop("glide", "finale");
    if (isNewBoard || scene.from) motions.stop("copies");
    // This is called even when nothing moves, so that the program lets go of the previous board.
    const glides = this.stage.go.glide(!!this.told && verticesMove(this.told, { scene, board }));
    if (glides) motions.start("glide");
    this.player.skipFinale();
    // These decide the stage's size, so they cannot wait for the views.
    document.body.dataset.mode = scene.mode;
    document.body.toggleAttribute("data-table-on-stage", scene.view === "table" && board.scheduled);
    this.sendView();
    afterLayout(() => {
      // The views may have given the stage back the size that it had a moment ago, which no observer would report.
      const { width, height } = this.viewport;
      if (width !== this.told?.viewport.width || height !== this.told.viewport.height) this.sendView();
      if (isNewBoard) this.player.draw();
    });
  }

  /** Tells the stage's program the scene, the size and the theme. Every change of these reaches it this way. */
  sendView(): void {
    const { store, player } = this;
    if (!store.started.value) return;
    const { viewport } = this;
    const scene = store.scene.value;
    const shown = this.stage.view(scene.text, viewport);
    this.told = { scene, board: store.board.value, viewport };
    store.shown.value = shown;
    player.wake();
  }

  /** Lights up what is pointed at, or with no argument nothing. */
  point(hover: Hover = {}): void {
    this.store.hover.value = this.stage.go.hover(hover);
    this.player.wake();
  }

  /** Carries the scene over to a new stage. The old one stays in sight until the new one has drawn. */
  async replaceStage(stage: Stage): Promise<void> {
    const { started, board, hover } = this.store;
    const old = this.stage;
    this.stage = stage;
    this.player.motions.stop("glide", "copies");
    if (started.value) {
      stage.go.load(board.value.bytes);
      this.sendView();
      if (hover.value) this.point(hover.value);
      await stage.drawn;
    }
    old.close();
  }
}
