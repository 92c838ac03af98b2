// Turns a panel that the engine computed into elements.
import type { App } from "../core/app";
import { button, type Child, el } from "../core/dom";
import { coloured } from "../core/factors";
import type { Control, Panel, PanelCell } from "../core/wire";

export interface PanelContext {
  app: App;
  /** Changes the scene that the panel was made for. */
  change(patch: string): unknown;
}

const largestAnswer = 999_999_999;
/** A row's heading with more letters than this may wrap. */
const shortHeading = 10;

const phrase = (text: string): HTMLElement => el("span", {}, ...coloured(text));

function menu(label: string, options: string[], value: string, apply?: (chosen: string) => unknown): HTMLElement {
  const entries = options.map((text, i) => el("option", { value: i, selected: String(i) === value }, text));
  const blank = value ? "" : el("option", { value: "", selected: true }, "…");
  const made = el("select", { "data-key": label }, blank, ...entries);
  made.onchange = () => made.value && apply?.(made.value);
  return el("label", {}, label, " ", made);
}

/** A field with a button, because going through the values of a menu, or typing a number, is not yet an answer. */
function confirmed(field: HTMLElement, word: string, apply: (value: string) => unknown): HTMLElement {
  const form = el("form", { class: "typed" }, field, el("button", { "data-key": word }, word));
  form.onsubmit = (event): void => {
    event.preventDefault();
    const { value } = form.elements[0] as HTMLInputElement;
    if (value) apply(value);
  };
  return form;
}

function control({ app, change }: PanelContext, panel: Panel, given: Control): HTMLElement {
  const { kind, label, patch, value = "", options = [] } = given;
  const apply = (chosen: string): unknown => change(patch.replace("*", chosen));
  switch (kind) {
    case "button":
      return button(phrase(label), () => apply(""), { "data-key": label });
    case "menu":
      return menu(label, options, value, apply);
    case "vertex":
      return confirmed(menu(label, options, ""), "Mark", (vertex) => change(panel.vertices?.[+vertex] ?? ""));
    case "number": {
      const field = el("input", {
        type: "number",
        min: 0,
        max: largestAnswer,
        required: true,
        value,
        "data-key": label,
      });
      return confirmed(el("label", { class: "typed" }, label, field), "Check", (typed) => apply(String(+typed)));
    }
    case "word": {
      const field = el("input", { value, placeholder: "1 2", "data-key": label });
      // While every factor has one digit, "12" can only mean two letters.
      const letters = app.store.factors.value.length > 9 ? /\d+/g : /\d/g;
      field.onchange = () => apply((field.value.normalize("NFKC").match(letters) ?? []).join("."));
      return el("label", { class: "typed" }, label, field);
    }
  }
}

function cell({ app, change }: PanelContext, given: PanelCell, heading: boolean, key: string): HTMLElement {
  const { text, bad, current, sent, patch, says, vertices, arcs } = given;
  const words = phrase(text);
  if (sent) words.children[sent - 1]?.classList.add("sent");
  const content = patch ? button(words, () => change(patch), { title: says, "data-key": key }) : words;
  if (patch && says) content.append(el("span", { class: "spoken" }, `: ${says}`));
  const made = el(heading && text ? "th" : "td", {}, content);
  const classes = { bad, next: current, placed: sent, wordy: heading && text.length > shortHeading };
  for (const [name, on] of Object.entries(classes)) made.classList.toggle(name, !!on);
  if (bad) made.append(el("span", { class: "spoken" }, " (wrong)"));
  if (vertices) {
    made.tabIndex = 0;
    made.onpointerenter = made.onfocus = () => app.display.point({ vertices, arcs });
    made.onpointerleave = made.onblur = () => app.display.point();
  }
  return made;
}

function table(context: PanelContext, rows: PanelCell[][], dense?: boolean): HTMLElement {
  const rowViews = rows.map((row, i) => {
    const isHeading = (given: PanelCell, k: number): boolean => k === 0 || (i === 0 && !given.vertices && !given.patch);
    return el("tr", {}, ...row.map((given, k) => cell(context, given, isHeading(given, k), `${i} ${k}`)));
  });
  const made = el("table", { class: dense && "dense" }, el("tbody", {}, ...rowViews));
  made.onkeydown = (event): void => {
    const buttons = [...made.querySelectorAll("button")];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (at < 0 || !direction) return;
    event.preventDefault();
    buttons[at + direction]?.focus();
  };
  return el("div", { class: "scroller", tabindex: 0 }, made);
}

function heading({ title, checked, failed }: Panel): HTMLElement {
  const made = el("p", { class: "heading" }, phrase(title));
  if (checked > 0) {
    const count = failed ? `✗ ${failed} of ${checked} differ` : `✓ ${checked} checked`;
    made.append(el("span", { class: failed ? "count problem" : "count" }, count));
  }
  return made;
}

export function panelView(context: PanelContext, panel: Panel): Child[] {
  const parts: Child[] = [heading(panel)];
  const controls = panel.controls?.map((given) => control(context, panel, given));
  if (controls) parts.push(el("div", { class: "row" }, ...controls));
  if (panel.rows) parts.push(table(context, panel.rows, panel.dense));
  const [verdict, sign] = panel.solved ? ["right", "✓ "] : panel.wrong ? ["wrong", "✗ "] : ["", ""];
  if (panel.note) parts.push(el("p", { class: verdict }, sign, ...coloured(panel.note)));
  return parts;
}
