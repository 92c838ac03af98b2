// Shows the live parts of a lesson, which the engine computes.

import { Latest } from "../core/abort";
import type { App } from "../core/app";
import { $, button, type Child, el, refill } from "../core/dom";
import { isCancelled } from "../core/engine";
import { coloured } from "../core/factors";
import type { Control, Panel, PanelCell } from "../core/wire";
import { barChart, plot } from "./charts";

const phrase = (text: string): HTMLElement => el("span", {}, ...coloured(text));

/** Changes the scene that a panel was made for. */
type Change = (patch: string) => unknown;

function menu(label: string, options: string[], value: string, apply: (chosen: string) => unknown): HTMLElement {
  const entries = options.map((text, i) => el("option", { value: i, selected: String(i) === value }, text));
  const blank = value ? "" : el("option", { value: "", selected: true }, "…");
  const made = el("select", { "data-key": label }, blank, ...entries);
  made.onchange = () => made.value && apply(made.value);
  return el("label", {}, label, " ", made);
}

/** A field with a button. Going through the values of a menu, or typing a number, is not yet an answer. */
function confirmed(field: HTMLElement, word: string, apply: (value: string) => unknown): HTMLElement {
  const form = el("form", { class: "typed" }, field, el("button", { "data-key": word }, word));
  form.onsubmit = (event): void => {
    event.preventDefault();
    const { value } = form.elements[0] as HTMLInputElement;
    if (value) apply(value);
  };
  return form;
}

function control(
  app: App,
  change: Change,
  panel: Panel,
  { kind, label, patch, value = "", options = [] }: Control,
): HTMLElement {
  const apply = (chosen: string): unknown => change(patch.replace("*", chosen));
  if (kind === "button") return button(phrase(label), () => apply(""), { "data-key": label });
  if (kind === "menu") return menu(label, options, value, apply);
  if (kind === "vertex")
    return confirmed(
      menu(label, options, "", () => {}),
      "Mark",
      (v) => change(panel.vertices?.[+v] ?? ""),
    );
  if (kind === "number") {
    const number = el("input", { type: "number", min: 0, max: 999_999_999, required: true, value, "data-key": label });
    return confirmed(el("label", { class: "typed" }, label, number), "Check", (typed) => apply(String(+typed)));
  }
  const field = el("input", { value, placeholder: "1 2", "data-key": label });
  const figures = app.factors.length > 9 ? /\d+/g : /\d/g;
  field.onchange = () => apply((field.value.normalize("NFKC").match(figures) ?? []).join("."));
  return el("label", { class: "typed" }, label, field);
}

function cell(app: App, change: Change, given: PanelCell, heading: boolean, key: string): HTMLElement {
  const { text, bad, current, sent, patch, says, vertices, arcs } = given;
  const words = phrase(text);
  if (sent) words.children[sent - 1]?.classList.add("sent");
  const content = patch ? button(words, () => change(patch), { title: says, "data-key": key }) : words;
  if (patch && says) content.append(el("span", { class: "spoken" }, `: ${says}`));
  const made = el(heading && text ? "th" : "td", {}, content);
  for (const [name, on] of Object.entries({ bad, next: current, placed: sent, wordy: heading && text.length > 10 }))
    if (on) made.classList.add(name);
  if (bad) made.append(el("span", { class: "spoken" }, " (wrong)"));
  if (vertices) {
    made.tabIndex = 0;
    made.onpointerenter = made.onfocus = () => app.point({ vertices, arcs });
    made.onpointerleave = made.onblur = () => app.point();
  }
  return made;
}

function view(app: App, change: Change, panel: Panel): Child[] {
  const parts: Child[] = [el("p", { class: "heading" }, phrase(panel.title))];
  if (panel.controls)
    parts.push(el("div", { class: "row" }, ...panel.controls.map((c) => control(app, change, panel, c))));
  if (panel.bars) parts.push(barChart(panel.bars));
  if (panel.plot) parts.push(plot(panel.plot));
  if (panel.rows) {
    const rows = panel.rows.map((row, i) =>
      el(
        "tr",
        {},
        ...row.map((c, k) => cell(app, change, c, k === 0 || (i === 0 && !c.vertices && !c.patch), `${i} ${k}`)),
      ),
    );
    const table = el("table", { class: panel.dense && "dense" }, el("tbody", {}, ...rows));
    table.onkeydown = (event): void => {
      const buttons = [...table.querySelectorAll("button")];
      const [at, way] = [
        buttons.indexOf(event.target as HTMLButtonElement),
        ["ArrowLeft", "", "ArrowRight"].indexOf(event.key),
      ];
      if (at < 0 || way < 0) return;
      event.preventDefault();
      buttons[at + way - 1]?.focus();
    };
    parts.push(el("div", { class: "scroller", tabindex: 0 }, table));
  }
  const [verdict, sign] = panel.solved ? ["right", "✓ "] : panel.wrong ? ["wrong", "✗ "] : ["", ""];
  if (panel.note) parts.push(el("p", { class: verdict }, sign, ...coloured(panel.note)));
  if (panel.checked > 0) {
    const count = panel.failed ? `✗ ${panel.failed} of ${panel.checked} differ` : `✓ ${panel.checked} checked`;
    (parts[0] as HTMLElement).append(el("span", { class: panel.failed > 0 ? "count problem" : "count" }, count));
  }
  return parts;
}

/** Refills a panel. If the control in use has gone, the focus stays in the panel, and an exercise's verdict is read out. */
function replace(box: HTMLElement, parts: Child[], note = ""): void {
  const focused = box.contains(document.activeElement);
  refill(box, parts);
  if (!focused) return;
  if (!box.contains(document.activeElement) || (box.querySelector(".next button") && !box.querySelector(".wrong")))
    (box.querySelector<HTMLElement>(".next button") ?? box.querySelector("button"))?.focus({ preventScroll: true });
  if (box.dataset.live === "exercise") $("#said").textContent = note;
}

export function writeValues(slides: HTMLElement[], values: Record<string, string>): void {
  for (const span of slides.flatMap((slide) => [...slide.querySelectorAll<HTMLElement>("[data-value]")])) {
    const name = span.dataset.value ?? "";
    span.textContent = Object.hasOwn(values, name) ? String(values[name]) : `{{${name}}}`;
  }
}

const requests = new WeakMap<HTMLElement, Latest>();

/**
 * Fills in the live values and panels of some slides, for the scene on the stage or for another.
 * It tells whether it got to the end before a later change cancelled it.
 */
export async function enliven(
  app: App,
  slides: HTMLElement[],
  act: (box: HTMLElement, patch: string) => unknown,
  scene = app.scene,
  engine = app.engine,
): Promise<boolean> {
  const all = (selector: string): HTMLElement[] =>
    slides.flatMap((slide) => [...slide.querySelectorAll<HTMLElement>(selector)]);
  const wanted = `${scene.drawingKey} ${scene.from}`;
  const fill = async (box: HTMLElement): Promise<boolean> => {
    box.dataset.shows = wanted;
    const latest = requests.get(box) ?? new Latest();
    requests.set(box, latest);
    const signal = latest.start();
    try {
      const { reply } = await engine.ask<Panel[]>({
        op: "panels",
        scene: scene.text,
        panels: [box.dataset.live ?? ""],
      });
      if (!signal.aborted)
        replace(
          box,
          view(app, (patch) => act(box, patch), reply[0] as Panel),
          reply[0]?.note,
        );
    } catch (error) {
      if (signal.aborted) return false;
      if (isCancelled(error)) {
        delete box.dataset.shows;
        return false;
      }
      box.replaceChildren(el("p", { class: "problem" }, (error as Error).message));
    }
    return true;
  };
  const jobs = all("[data-live]")
    .filter((box) => box.dataset.shows !== wanted)
    .map(fill);
  if (scene === app.scene) writeValues(slides, app.built.values);
  else if (all("[data-value]").length > 0) {
    const asked = engine.ask<Record<string, string>>({ op: "values", scene: scene.text });
    jobs.push(
      asked
        .then(({ reply }) => writeValues(slides, reply))
        .then(
          () => true,
          (error) => !isCancelled(error),
        ),
    );
  }
  return (await Promise.all(jobs)).every(Boolean);
}
