// The pointer on the stage: point, click, pan, turn, pinch, and drag a vertex.

import type { App } from "../core/app";
import { $ } from "../core/dom";
import type { Pair } from "../core/protocol";
import type { Picked } from "../core/wire";

const stage = $("#stage");
/** Pixels that a press may wander and still be a click. */
const wobble = 5;

const between = (a: Pair, b: Pair): Pair => [b[0] - a[0], b[1] - a[1]];
const middle = (a: Pair, b: Pair): Pair => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const apart = (a: Pair, b: Pair): number => Math.hypot(...between(a, b));

function place(event: MouseEvent): Pair {
  const box = stage.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

export function zoom(app: App, factor: number, by: Pair = [0, 0]): void {
  app.look(app.stage.go.pan(by, factor, [stage.clientWidth / 2, stage.clientHeight / 2]));
}

/** Turns a solid as if dragged by some pixels, and pans anything else. */
export function panOrTurn(app: App, by: Pair, panOnly = false): void {
  const degrees = 0.25;
  if (app.drawing.solid && !panOnly && app.shows !== "tiles")
    app.look(app.stage.go.turn([degrees * by[0], degrees * by[1]]));
  else zoom(app, 1, by);
}

/** Makes a packet the one that is followed, or lets go of it. */
export function follow(app: App, { origin, destination }: Picked): void {
  const [from, to] = app.scene.task === "sum" ? [destination, origin] : [origin, destination];
  const followed = app.scene.from === String(from) && app.scene.to === String(to);
  app.change(followed ? "to=" : `from=${from}&to=${to}`);
}

function click(app: App, picked: Picked): void {
  const { from } = app.scene;
  if (picked.word >= 0 && app.drawing.job) follow(app, picked);
  else if (picked.vertex >= 0 && picked.vertex < app.built.summary.vertices) {
    if (from === String(picked.vertex)) app.allOrigins();
    else app.change(`from=${picked.vertex}`);
  }
}

export function connectGestures(app: App): void {
  const pointers = new Map<number, Pair>();
  let press: { at: Pair; picked: Picked; moved: boolean } | undefined;
  let pointed = "";
  const pick = (event: PointerEvent): Picked =>
    app.stage.go.pick(place(event), app.clock.shown, event.pointerType === "touch" ? 14 : 5);

  /** The move in an exercise that a click would make. */
  const move = (event: PointerEvent, { vertex }: Picked): string | undefined => {
    const { vertices, arcs } = app.built.exercise ?? {};
    const arc = arcs ? app.stage.go.pickArc(place(event), event.pointerType === "touch" ? 22 : 12) : -1;
    return vertices?.[vertex] || arcs?.[arc];
  };

  stage.onpointerdown = (event): void => {
    if (event.button !== 0 || !app.started) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
    press = pointers.size === 1 ? { at: place(event), picked: pick(event), moved: false } : undefined;
  };
  stage.onpointermove = (event): void => {
    if (!app.started) return;
    const at = place(event);
    const before = pointers.get(event.pointerId);
    if (!before) {
      const picked = pick(event);
      if (app.scene.exercise) {
        stage.style.cursor = move(event, picked) ? "pointer" : "";
        return;
      }
      stage.style.cursor = picked.vertex >= 0 || picked.word >= 0 ? "pointer" : "";
      if (JSON.stringify(picked) !== pointed) app.point(picked);
      pointed = JSON.stringify(picked);
      return;
    }
    if (press && !press.moved && apart(press.at, at) < wobble) return;
    if (press) press.moved = true;
    if (app.scene.exercise && pointers.size === 1) return;
    pointers.set(event.pointerId, at);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const factor = apart(at, other) / Math.max(1, apart(before, other));
      app.look(app.stage.go.pan(between(middle(before, other), middle(at, other)), factor, middle(before, other)));
    } else if (press && press.picked.vertex >= 0 && app.drawing.movable && app.shows !== "tiles") {
      app.look(app.stage.go.drag(press.picked.vertex, at));
    } else panOrTurn(app, between(before, at), event.shiftKey);
  };
  stage.onpointerup = stage.onpointercancel = (event): void => {
    pointers.delete(event.pointerId);
    if (press && !press.moved && event.type === "pointerup") {
      const patch = move(event, press.picked);
      if (patch) app.change(patch, false);
      if (!app.scene.exercise) {
        click(app, press.picked);
        app.point(press.picked.factor >= 0 ? press.picked : {});
      }
    }
    press = undefined;
    pointed = "";
  };
  stage.onpointerleave = (event): void => {
    pointed = "";
    if (event.pointerType !== "touch") app.point();
  };
  stage.addEventListener(
    "wheel",
    (event) => {
      // Beside a text, or in someone else's page, the wheel scrolls that unless Ctrl is held.
      if (!app.started || (["read", "embed"].includes(app.scene.mode) && !event.ctrlKey)) return;
      event.preventDefault();
      const notches = event.deltaY * (event.deltaMode ? 0.06 : event.ctrlKey ? 0.008 : 0.002);
      app.look(app.stage.go.pan([0, 0], Math.exp(-notches), place(event)));
    },
    { passive: false },
  );
}
