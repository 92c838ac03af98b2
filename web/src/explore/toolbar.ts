// Whose packets are shown, and the controls of the view.
import type { App } from "../core/app";
import { $, el, press, range, setText } from "../core/dom";
import { zoom } from "../stage/gestures";

/** The most vertices that a menu lists. Others are chosen by clicking them. */
const listed = 1000;

export function switchOrigins(app: App): void {
  if (app.scene.from) app.allOrigins();
  else app.change("from=0");
}

export function nextView(app: App): void {
  const views = ["both", "graph", "tiles"];
  if (app.drawing.job) app.change(`view=${views[(views.indexOf(app.shows) + 1) % views.length]}`);
}

function vertexMenu(app: App, menu: HTMLSelectElement, chosen: string, first: HTMLOptionElement[]): void {
  if (menu.dataset.graph !== app.scene.drawingKey || (chosen && !menu.querySelector(`[value="${chosen}"]`))) {
    const vertices = range(Math.min(listed, app.built.summary.vertices, app.drawing.vertices));
    if (+chosen >= vertices.length && +chosen < app.drawing.vertices) vertices.push(+chosen);
    menu.replaceChildren(...first, ...vertices.map((v) => el("option", { value: v }, app.stage.go.label(v))));
    menu.dataset.graph = app.scene.drawingKey;
  }
  menu.value = chosen;
}

function factorMenu(app: App, menu: HTMLSelectElement): void {
  const shown = range(app.factors.length, 1).filter((f) => !app.scene.hide.includes(f));
  const key = `${app.scene.drawingKey} ${app.scene.hide}`;
  if (menu.dataset.shows === key) return;
  menu.dataset.shows = key;
  const some =
    app.scene.hide.length > 0 && shown.length !== 1 ? [el("option", { value: "some", disabled: true }, "Some")] : [];
  const each = app.factors.map(({ does }, f) =>
    el("option", { value: f + 1 }, `Only factor ${f + 1}${does && `: ${does}`}`),
  );
  menu.replaceChildren(el("option", { value: "" }, "All"), ...some, ...each);
  menu.value = some.length > 0 ? "some" : app.scene.hide.length > 0 ? String(shown[0]) : "";
}

export function connectToolbar(app: App): void {
  const from = $<HTMLSelectElement>("#from");
  const to = $<HTMLSelectElement>("#to");
  const layout = $<HTMLSelectElement>("#layout");
  $("#all-origins").onclick = () => app.allOrigins();
  $("#one-origin").onclick = () => app.change(`from=${app.scene.from || 0}`);
  from.onchange = () => app.change(`from=${from.value}`);
  to.onchange = () => app.change(`to=${to.value}`);
  const view = $<HTMLSelectElement>("#view");
  view.onchange = () => app.change(`view=${view.value}`);
  layout.onchange = () => app.change(`layout=${layout.value}${app.scene.view === "tiles" ? "&view=graph" : ""}`);
  const only = $<HTMLSelectElement>("#only");
  only.onchange = () =>
    app.change(`hide=${range(app.factors.length, 1).filter((f) => only.value && f !== Number(only.value))}`);
  $("#zoom-in").onclick = () => zoom(app, 1.4);
  $("#zoom-out").onclick = () => zoom(app, 1 / 1.4);
  $("#fit").onclick = () => app.change("cam=&moved=&turn=", false);
  $("#theme").onclick = () => app.adjust(`theme=${app.dark ? "light" : "dark"}`);

  const followView = (): void => {
    view.value = app.shows;
    for (const id of ["#zoom-in", "#zoom-out", "#fit"]) $<HTMLButtonElement>(id).disabled = app.shows === "tiles";
  };
  app.on("shows", followView);
  app.on("scene", () => {
    const { scene } = app;
    press($("#all-origins"), !scene.from);
    press($("#one-origin"), !!scene.from);
    press($("#theme"), app.dark);
    $("#origins").hidden = !app.drawing.scheduled;
    $("#focus").hidden = !scene.from || !app.drawing.scheduled;
    const sum = scene.task === "sum";
    setText($("#all-origins"), sum ? "All sums" : "All origins");
    setText($("#one-origin"), sum ? "One sum" : "One origin");
    setText($("label:has(#from) span"), sum ? "at" : "from");
    setText($("label:has(#to) span"), sum ? "from" : "to");
    factorMenu(app, only);
    layout.value = scene.layout;
    followView();
    view.disabled = !app.drawing.job;
    if (scene.from) {
      vertexMenu(app, from, scene.from, []);
      vertexMenu(app, to, scene.to, [el("option", { value: "" }, "everyone")]);
    }
  });
}
