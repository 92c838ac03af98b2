// The keyboard. The help dialog is made from the same table of shortcuts, so it cannot fall behind.

import { switchOrigins } from "../explore/origins";
import { nextView } from "../explore/toolbar";
import { changeSpeed } from "../explore/transport";
import { panOrTurn, resetCamera, zoom, zoomStep } from "../stage/camera";
import type { App } from "./app";
import { $, el } from "./dom";

export interface Shortcut {
  keys: string[];
  /** Empty for keys that the help leaves out. */
  shown: string;
  does: string;
  action(key: string): unknown;
  when?(): boolean;
}

/** Pixels that one press pans by. */
const panStep = 60;

function basics(app: App): Shortcut[] {
  const { store, player } = app;
  const pans: Record<string, [number, number]> = {
    w: [0, panStep],
    a: [panStep, 0],
    s: [0, -panStep],
    d: [-panStep, 0],
  };
  // In Read these keys scroll the text, unless the focus is in the figure.
  const notScrolling = (): boolean => store.mode.value !== "read" || $("#figure").contains(document.activeElement);
  return [
    { keys: [" "], shown: "Space", does: "Play or pause", when: notScrolling, action: () => player.play() },
    {
      keys: ["ArrowLeft", "ArrowRight"],
      shown: "← →",
      does: "Step back or forward",
      action: (key) => player.step(key === "ArrowLeft" ? -1 : 1),
    },
    {
      keys: ["Home", "End"],
      shown: "Home End",
      does: "Go to the start or the end",
      when: notScrolling,
      action: (key) => player.seek(key === "Home" ? 0 : store.clock.end.value),
    },
    {
      keys: ["+", "=", "-", "−"],
      shown: "+ −",
      does: "Faster or slower",
      action: (key) => changeSpeed(app, "+=".includes(key) ? 1 : -1),
    },
    { keys: ["o"], shown: "O", does: "One origin or all", action: () => switchOrigins(app) },
    { keys: ["v"], shown: "V", does: "Next view: the graph, the timetable or the tiles", action: () => nextView(app) },
    {
      keys: ["z", "x"],
      shown: "Z X",
      does: "Zoom in or out",
      action: (key) => zoom(app, key === "z" ? zoomStep : 1 / zoomStep),
    },
    {
      keys: Object.keys(pans),
      shown: "W A S D",
      does: "Pan, or turn a solid",
      action: (key) => panOrTurn(app, pans[key] ?? [0, 0]),
    },
    { keys: ["f"], shown: "F", does: "Fit to the window", action: () => resetCamera(app) },
    { keys: ["?"], shown: "?", does: "This list", action: () => $<HTMLDialogElement>("#keys").showModal() },
  ];
}

/**
 * Whether the focused control needs the key for itself. Space presses a button only if the keyboard brought the focus
 * there.
 */
function controlNeeds(event: KeyboardEvent, byKeyboard: boolean): boolean {
  const target = event.target as HTMLElement;
  // The focus leaves a dialog if the button that had it is removed, so an open dialog counts wherever the focus is.
  const inDialog = document.querySelector("dialog:modal") !== null;
  if (inDialog || target.closest("dialog[open], textarea, input:not([type=range])")) return event.key !== "F5";
  if (target.matches("select")) return byKeyboard && !event.key.startsWith("Page");
  return event.key === " " && byKeyboard && target.matches("button, summary, [role=button]");
}

export function connectKeys(app: App, more: Shortcut[]): void {
  const shortcuts = [...more, ...basics(app)];
  $("#key-list").append(
    ...[...basics(app), ...more]
      .filter(({ shown }) => shown)
      .flatMap(({ shown, does }) => [
        el("dt", {}, ...shown.split(" ").map((key) => el("kbd", {}, key))),
        el("dd", {}, does),
      ]),
  );
  $("#help").onclick = () => $<HTMLDialogElement>("#keys").showModal();
  let byKeyboard = true;
  addEventListener("pointerdown", () => {
    byKeyboard = false;
  });
  addEventListener("keydown", (event) => {
    byKeyboard ||= event.key === "Tab";
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const shortcut = shortcuts.find((s) => s.keys.includes(key) && (s.when?.() ?? true));
    if (!shortcut || controlNeeds(event, byKeyboard)) return;
    event.preventDefault();
    shortcut.action(key);
  });
}
