// Whose packets are shown, and the controls of the view.
import { computed, effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, el, press, range, setText } from "../core/dom";
import { watch } from "../core/reactive";
import type { Scene } from "../core/wire";
import { resetCamera, zoom, zoomStep } from "../stage/camera";
import { showAllOrigins } from "./origins";

/** The most vertices that a menu lists. Others are chosen by clicking them. */
const maxListed = 1000;

export function nextView({ store, scenes }: App): void {
  const views: Scene["view"][] = ["both", "graph", "tiles"];
  const at = views.indexOf(store.shownView.value as Scene["view"]);
  if (store.board.value.job) scenes.change({ view: views[(at + 1) % views.length] });
}

/** Connects the menu of the scene's `from` or `to`. Its options are made only once an origin is chosen. */
function connectVertexMenu({ store, scenes, display }: App, key: "from" | "to", ...first: HTMLOptionElement[]): void {
  const menu = $<HTMLSelectElement>(`#${key}`);
  let listedFor = "";
  menu.onchange = () => scenes.change({ [key]: menu.value });
  effect(() => {
    const { from, boardKey, [key]: chosen } = store.scene.value;
    if (!from) return;
    if (listedFor !== boardKey || (chosen && !menu.querySelector(`[value="${chosen}"]`))) {
      const onBoard = store.board.value.vertices;
      const vertices = range(Math.min(maxListed, store.built.value.summary.vertices, onBoard));
      if (+chosen >= vertices.length && +chosen < onBoard) vertices.push(+chosen);
      menu.replaceChildren(...first, ...vertices.map((v) => el("option", { value: v }, display.stage.go.label(v))));
      listedFor = boardKey;
    }
    menu.value = chosen;
  });
}

function connectFactorMenu({ store, scenes }: App): void {
  const menu = $<HTMLSelectElement>("#only");
  const all = (): number[] => range(store.factors.value.length, 1);
  menu.onchange = () => scenes.change({ hide: all().filter((f) => menu.value && f !== Number(menu.value)) });
  const hidden = computed(() => store.scene.value.hide.join());
  watch([store.board, hidden], () => {
    const { hide } = store.scene.value;
    const shown = all().filter((f) => !hide.includes(f));
    const isSome = hide.length > 0 && shown.length !== 1;
    const some = isSome ? el("option", { value: "some", disabled: true }, "Some") : "";
    const each = store.factors.value.map(({ does }, f) =>
      el("option", { value: f + 1 }, `Only factor ${f + 1}${does && `: ${does}`}`),
    );
    menu.replaceChildren(el("option", { value: "" }, "All"), some, ...each);
    menu.value = isSome ? "some" : hide.length > 0 ? String(shown[0]) : "";
  });
}

function connectOrigins(app: App): void {
  const { store, scenes } = app;
  $("#all-origins").onclick = () => showAllOrigins(app);
  $("#one-origin").onclick = () => scenes.change({ from: store.scene.value.from || "0" });
  connectVertexMenu(app, "from");
  connectVertexMenu(app, "to", el("option", { value: "" }, "everyone"));
  effect(() => {
    const { from, task } = store.scene.value;
    const { scheduled } = store.board.value;
    press($("#all-origins"), !from);
    press($("#one-origin"), !!from);
    $("#origins").hidden = !scheduled;
    $("#focus").hidden = !from || !scheduled;
    const sum = task === "sum";
    setText($("#all-origins"), sum ? "All sums" : "All origins");
    setText($("#one-origin"), sum ? "One sum" : "One origin");
    setText($("label:has(#from) span"), sum ? "at" : "from");
    setText($("label:has(#to) span"), sum ? "from" : "to");
  });
}

export function connectToolbar(app: App): void {
  const { store, scenes } = app;
  const view = $<HTMLSelectElement>("#view");
  const layout = $<HTMLSelectElement>("#layout");
  connectOrigins(app);
  connectFactorMenu(app);
  view.onchange = () => scenes.change({ view: view.value as Scene["view"] });
  layout.onchange = (): void => {
    const hidesGraph = store.scene.value.view === "tiles";
    scenes.change({ layout: layout.value as Scene["layout"], view: hidesGraph ? "graph" : undefined });
  };
  $("#zoom-in").onclick = () => zoom(app, zoomStep);
  $("#zoom-out").onclick = () => zoom(app, 1 / zoomStep);
  $("#fit").onclick = () => resetCamera(app);
  $("#theme").onclick = () => scenes.changeView({ theme: store.dark.value ? "light" : "dark" });
  effect(() => {
    press($("#theme"), store.dark.value);
    layout.value = store.scene.value.layout;
    view.value = store.shownView.value;
    view.disabled = !store.board.value.job;
    for (const id of ["#zoom-in", "#zoom-out", "#fit"]) {
      $<HTMLButtonElement>(id).disabled = store.shownView.value === "tiles";
    }
  });
}
