// Zooming, panning and turning, for the pointer, the keys and the buttons.
import type { App } from "../core/app";
import type { Pair } from "../core/protocol";

/** How much one press of a key or a button zooms. */
export const zoomStep = 1.4;
/** Degrees that a solid turns for each pixel of a drag. */
const turnRate = 0.25;

/** A zoom about a point off the graph keeps the graph's own centre, which is not the stage's when a sheet is beside it. */
const offGraph: Pair = [-1, -1];

/** Zooms about a point of the stage, and then pans by some pixels. */
export function zoom({ scenes, display }: App, factor: number, about = offGraph, by: Pair = [0, 0]): void {
  scenes.takeGesture(display.stage.go.pan(by, factor, about));
}

/** Turns a solid as if it were dragged by some pixels, and pans anything else. */
export function panOrTurn(app: App, by: Pair, panOnly = false): void {
  const { store, scenes, display } = app;
  const turns = store.board.value.solid && !panOnly && store.showsGraph.value;
  if (turns) scenes.takeGesture(display.stage.go.turn([turnRate * by[0], turnRate * by[1]]));
  else zoom(app, 1, offGraph, by);
}

export function resetCamera({ scenes }: App): void {
  scenes.change({ cam: null, moved: null, turn: null }, { undoable: false });
}
