// Choosing a graph by its family and parameters.

import { effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, button, type Child, el, refill } from "../core/dom";
import type { Param } from "../core/wire";
import { openGroup } from "./group";

/**
 * A parameter with a button on each side. If it is `named`, its meaning is written before it; in a lesson the sentence
 * says that.
 */
export function stepper(param: Param, place: number, choose: (graph: string) => void, named = true): HTMLElement {
  const at = param.values.indexOf(param.value);
  const arrow = (sign: string, word: string, graph?: string): HTMLElement =>
    button(sign, () => graph && choose(graph), {
      class: "square",
      "aria-label": `${word} ${param.name}`,
      "aria-disabled": String(!graph),
      title: !graph && `With the other numbers as they are, ${param.name} can go no further`,
      "data-key": `${word}-${place}`,
    });
  return el(
    "span",
    { class: "stepper" },
    named ? el("span", {}, `${param.means} `, el(param.means ? "i" : "span", {}, param.name)) : "",
    arrow("−", "Decrease", param.graphs[at - 1]),
    el("output", { "aria-label": param.name }, ...(named ? [] : [el("i", {}, param.name), " = "]), String(param.value)),
    arrow("+", "Increase", param.graphs[at + 1]),
  );
}

/** A menu of all the values of a parameter. */
function menu(param: Param, place: number, choose: (graph: string) => void): Child[] {
  const options = param.values.map((value, i) =>
    el("option", { value: param.graphs[i], selected: value === param.value }, String(value)),
  );
  const made = el("select", { id: `exact-${place}`, "data-key": `value-${place}` }, ...options);
  made.onchange = () => choose(made.value);
  return [el("label", { for: made.id }, `${param.means} ${param.name}`), made];
}

export function connectPicker(app: App): void {
  const { store, scenes } = app;
  const family = $<HTMLSelectElement>("#family");
  const choose = (graph: string): unknown => scenes.change({ graph });
  family.onchange = (): void => {
    const example = family.selectedOptions[0]?.dataset.example;
    if (example) scenes.change({ graph: example, figure: null });
    else if (family.value === "file") $<HTMLDialogElement>("#opening").showModal();
    else openGroup(app);
    if (!example) family.value = store.built.value.family;
  };
  $("#choose-group").onclick = () => openGroup(app);
  effect(() => {
    const { params, more, fewer } = store.built.value.picker;
    const controls: Child[] = params.map((param, place) => stepper(param, place, choose));
    const last = params.at(-1)?.name;
    const row = el("div", { class: "row" });
    if (more) row.append(button(`Add a ${last}`, () => choose(more), { "data-key": "more" }));
    if (fewer) row.append(button(`Remove a ${last}`, () => choose(fewer), { "data-key": "fewer" }));
    const fields = el("div", { class: "fields" }, ...params.flatMap((param, place) => menu(param, place, choose)));
    refill($("#exact"), params.length > 0 ? [el("h2", {}, "This graph"), fields, row] : []);
    if (store.built.value.family === "coset") controls.push(button("Change the generators", () => openGroup(app)));
    family.value = store.built.value.family;
    refill($("#params"), controls);
  });
}
