// A pointer that the back row can see.
import { $, press } from "../core/dom";

const ring = $("#pointer");

/** Puts the ring at a place in the window, or with none takes it away. */
export function pointAt(at?: [x: number, y: number]): void {
  ring.hidden = !at;
  if (at) ring.style.translate = `${at[0]}px ${at[1]}px`;
}

export const pointing = (): boolean => document.body.hasAttribute("data-pointing");

let mouse: [x: number, y: number] = [innerWidth / 2, innerHeight / 2];

export function switchPointer(on = !pointing()): void {
  document.body.toggleAttribute("data-pointing", on);
  press($("#point"), on);
  pointAt(on ? mouse : undefined);
}

addEventListener("pointermove", ({ clientX, clientY }) => {
  mouse = [clientX, clientY];
  if (pointing()) pointAt(mouse);
});
