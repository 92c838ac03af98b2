// Whose packets are shown, and the controls of the view.
import { computed, effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, el, press, range, setText } from "../core/dom";
import { watch } from "../core/reactive";
import type { Scene } from "../core/wire";
import { resetCamera, zoom, zoomStep } from "../stage/camera";
import { showAllOrigins, showOneOrigin } from "./origins";

/** The most vertices that a menu lists. Others are chosen by clicking them. */
const maxListed = 1000;

export function nextView({ store, scenes }: App): void {
  const views: Scene["view"][] = ["both", "graph", "table", "tiles"];
  const at = views.indexOf(store.shownView.value as Scene["view"]);
  if (store.board.value.job) scenes.change({ view: views[(at + 1) % views.length] });
}

/**
 * Connects the menu of a key that names a vertex. `chosen` gives its value while the menu is in use, and the options
 * are made only then.
 */
function connectVertexMenu(
  { store, scenes, display }: App,
  key: "from" | "to" | "lead",
  chosen: () => string | undefined,
  ...first: HTMLOptionElement[]
): void {
  const menu = $<HTMLSelectElement>(`#${key}`);
  let listedFor = "";
  menu.onchange = () => scenes.change({ [key]: menu.value });
  effect(() => {
    const value = chosen();
    const { boardKey } = store.scene.value;
    if (value === undefined) return;
    if (listedFor !== boardKey || (value && !menu.querySelector(`[value="${value}"]`))) {
      const onBoard = store.board.value.vertices;
      const vertices = range(Math.min(maxListed, store.built.value.summary.vertices, onBoard));
      if (+value >= vertices.length && +value < onBoard) vertices.push(+value);
      menu.replaceChildren(...first, ...vertices.map((v) => el("option", { value: v }, display.stage.go.label(v))));
      listedFor = boardKey;
    }
    menu.value = value;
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
  const { store } = app;
  $("#all-origins").onclick = () => showAllOrigins(app);
  $("#one-origin").onclick = () => showOneOrigin(app);
  const { scene, board, lead, showsGraph, mode } = store;
  const offersLead = computed(
    () => mode.value === "explore" && board.value.job && showsGraph.value && !scene.value.from,
  );
  const chosenLead = (): string => (lead.value < 0 ? "none" : String(lead.value));
  connectVertexMenu(app, "from", () => scene.value.from || undefined);
  connectVertexMenu(
    app,
    "to",
    () => (scene.value.from ? scene.value.to : undefined),
    el("option", { value: "" }, "everyone"),
  );
  connectVertexMenu(
    app,
    "lead",
    () => (offersLead.value ? chosenLead() : undefined),
    el("option", { value: "none" }, "none"),
  );
  effect(() => {
    const { from, task } = store.scene.value;
    const { scheduled } = store.board.value;
    press($("#all-origins"), !from);
    press($("#one-origin"), !!from);
    $("#origins").hidden = !scheduled;
    $("#focus").hidden = !from || !scheduled;
    $("#leader").hidden = !offersLead.value;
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
    const hidesGraph = ["tiles", "table"].includes(store.scene.value.view);
    scenes.change({ layout: layout.value as Scene["layout"], view: hidesGraph ? null : undefined });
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
      $<HTMLButtonElement>(id).disabled = !store.showsGraph.value;
    }
  });
}
