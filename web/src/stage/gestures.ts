// The pointer on the stage: point, click, pan, turn, pinch, and drag a vertex.
import type { App } from "../core/app";
import { $ } from "../core/dom";
import type { Pair } from "../core/protocol";
import type { Picked } from "../core/wire";
import { showAllOrigins } from "../explore/origins";
import { panOrTurn, zoom } from "./camera";

const stage = $("#stage");
/** Pixels that a press may wander and still be a click. */
const clickTolerance = 5;
/** Pixels by which a pointer may miss a vertex or a packet, and an arc. */
const reaches = { touch: { pick: 14, arc: 22 }, mouse: { pick: 5, arc: 12 } };
/** How much a wheel zooms: for each line, for each pixel, and for each pixel of a pinch on a touchpad. */
const wheelRates = { line: 0.06, pixel: 0.002, pinch: 0.008 };

const between = (a: Pair, b: Pair): Pair => [b[0] - a[0], b[1] - a[1]];
const middle = (a: Pair, b: Pair): Pair => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const apart = (a: Pair, b: Pair): number => Math.hypot(...between(a, b));
const reach = (event: PointerEvent) => (event.pointerType === "touch" ? reaches.touch : reaches.mouse);

function place(event: MouseEvent): Pair {
  const box = stage.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

/** Makes a packet the one that is followed, or lets go of it. */
function follow({ store, scenes }: App, { origin, destination }: Picked): void {
  const scene = store.scene.value;
  const [from, to] = (scene.task === "sum" ? [destination, origin] : [origin, destination]).map(String);
  scenes.change(scene.from === from && scene.to === to ? { to: null } : { from, to });
}

/** A click on a vertex hands it the lead. A second one shows it alone, and a third brings the others back. */
function chooseVertex(app: App, vertex: number): void {
  const { scene, board, lead, showsGraph } = app.store;
  const name = String(vertex);
  const canLead = board.value.job && showsGraph.value && !scene.value.from;
  if (name === scene.value.from) showAllOrigins(app);
  else if (canLead && vertex !== lead.value) app.scenes.change({ lead: name });
  else app.scenes.change({ from: name });
}

function click(app: App, picked: Picked): void {
  const { board, built } = app.store;
  if (picked.word >= 0 && board.value.job) follow(app, picked);
  else if (picked.vertex >= 0 && picked.vertex < built.value.summary.vertices) chooseVertex(app, picked.vertex);
}

export function connectGestures(app: App): void {
  const { store, scenes, display, player } = app;
  /** Where each pointer that is down was last. */
  const pointers = new Map<number, Pair>();
  let press: { at: Pair; picked: Picked; moved: boolean } | undefined;
  let pointed = "";
  const inExercise = (): boolean => !!store.scene.value.exercise;
  const pick = (event: PointerEvent): Picked =>
    display.stage.go.pick(place(event), store.clock.shown.value, reach(event).pick);

  /** The move in an exercise that a click would make. */
  const exerciseMove = (event: PointerEvent, { vertex }: Picked): string | undefined => {
    const { vertices, arcs } = store.built.value.exercise ?? {};
    const arc = arcs ? display.stage.go.pickArc(place(event), reach(event).arc) : -1;
    return vertices?.[vertex] || arcs?.[arc];
  };

  /** Goes to the step under the pointer, and tells whether there is one. The stage may be showing the timetable. */
  const scrub = (event: PointerEvent): boolean => {
    const t = display.stage.go.timeAt(place(event));
    if (t !== null) player.seek(t);
    return t !== null;
  };

  const hover = (event: PointerEvent): void => {
    const picked = pick(event);
    if (inExercise()) {
      stage.style.cursor = exerciseMove(event, picked) ? "pointer" : "";
      return;
    }
    stage.style.cursor = picked.vertex >= 0 || picked.word >= 0 ? "pointer" : "";
    if (JSON.stringify(picked) !== pointed) display.point(picked);
    pointed = JSON.stringify(picked);
  };

  const drag = (event: PointerEvent, before: Pair): void => {
    const at = place(event);
    if (press && !press.moved && apart(press.at, at) < clickTolerance) return;
    if (press) press.moved = true;
    if (inExercise() && pointers.size === 1) return;
    pointers.set(event.pointerId, at);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const factor = apart(at, other) / Math.max(1, apart(before, other));
      zoom(app, factor, middle(before, other), between(middle(before, other), middle(at, other)));
    } else if (press && press.picked.vertex >= 0 && store.board.value.movable && store.showsGraph.value) {
      scenes.takeGesture(display.stage.go.drag(press.picked.vertex, at));
    } else if (!scrub(event)) {
      panOrTurn(app, between(before, at), event.shiftKey);
    }
  };

  stage.onpointerdown = (event): void => {
    if (event.button !== 0) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
    press = pointers.size === 1 ? { at: place(event), picked: pick(event), moved: false } : undefined;
  };
  stage.onpointermove = (event): void => {
    const before = pointers.get(event.pointerId);
    if (before) drag(event, before);
    else hover(event);
  };
  stage.onpointerup = stage.onpointercancel = (event): void => {
    pointers.delete(event.pointerId);
    if (press && !press.moved && event.type === "pointerup") {
      const move = exerciseMove(event, press.picked);
      if (move) scenes.change(move, { undoable: false });
      if (!inExercise() && !scrub(event)) {
        click(app, press.picked);
        display.point(press.picked.factor >= 0 ? press.picked : {});
      }
    }
    press = undefined;
    pointed = "";
  };
  stage.onpointerleave = (event): void => {
    pointed = "";
    if (event.pointerType !== "touch") display.point();
  };
  const wheel = (event: WheelEvent): void => {
    // Beside a text, or in someone else's page, the wheel scrolls that unless Ctrl is held.
    if (["read", "embed"].includes(store.mode.value) && !event.ctrlKey) return;
    event.preventDefault();
    const rate = event.deltaMode ? wheelRates.line : event.ctrlKey ? wheelRates.pinch : wheelRates.pixel;
    zoom(app, Math.exp(-event.deltaY * rate), place(event));
  };
  stage.addEventListener("wheel", wheel, { passive: false });
}
