// The d×T table, which is also the legend and a scrubber. For a direct schedule a cell shows how busy its factor is.

import type { App } from "../core/app";
import { $, button, clamp, el, range, refill } from "../core/dom";
import { coloured, colourOf, factorName } from "../core/factors";
import type { Cell, Factor } from "../core/wire";

const box = $("#timetable");
const table = $<HTMLTableElement>("#timetable table");
/** The width of the row headings in rem, and the most cells in the page at once. */
const heading = 4;
const mostCells = 3000;
/** With more factors than this, rows are too thin for buttons. The drawer View can still isolate one. */
const mostButtons = 7;

export const rem = (): number => Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

/** The factor and step of the cell that an element is in. */
export function cellAt(target: EventTarget | null): { td: HTMLElement; factor: number; step: number } | undefined {
  const td = (target as Element | null)?.closest<HTMLElement>("#timetable td");
  return td ? { td, factor: Number(td.parentElement?.dataset.row), step: Number(td.dataset.step) } : undefined;
}

function isolate(app: App, factor: number, hideOnly: boolean): void {
  const { hide } = app.scene;
  const others = range(app.factors.length, 1).filter((f) => f !== factor);
  let next = hide.join() === others.join() ? [] : others;
  if (hideOnly) next = hide.includes(factor) ? hide.filter((f) => f !== factor) : [...hide, factor];
  app.change(`hide=${next}`);
}

function rowHeading(app: App, factor: Factor, f: number): HTMLElement {
  if (app.factors.length > mostButtons || app.scene.mode === "read") {
    const label = el(
      "span",
      { class: "name", title: `Factor ${f + 1}. ${factor.does}` },
      el("span", { class: `swatch shape-${factor.shape}` }),
      factorName(f),
    );
    label.onpointerenter = () => app.point({ factor: f });
    return el("th", { scope: "row" }, label);
  }
  const name = button(
    el("span", { class: `swatch shape-${factor.shape}` }),
    (event) => isolate(app, f + 1, event.shiftKey),
    {
      class: "name",
      title: `Factor ${f + 1}. ${factor.does}\nClick to isolate, Shift-click to hide`,
      "aria-pressed": String(app.scene.hide.length > 0 && !app.scene.hide.includes(f + 1)),
      "data-key": `factor-${f}`,
    },
  );
  name.append(el("span", { class: "spoken" }, "Isolate "), factorName(f));
  name.onpointerenter = name.onfocus = () => app.point({ factor: f });
  name.onblur = () => app.point();
  return el("th", { scope: "row" }, name);
}

/** A cell is `roomy` if its word fits in it. */
function cellView({ busy, entries }: Cell, step: number, roomy: boolean): HTMLElement {
  const entry = entries.at(-1);
  const words = entries.map((e) => e.word).reverse();
  const td = el("td", { "data-step": step, "data-words": words.join(" "), "data-letter": entry?.letter });
  const spoken = entries.slice(0, 8).map((e) => e.text);
  if (!entry) {
    td.style.setProperty("--busy", `${Math.round(100 * busy)}%`);
    td.className = "share";
    if (busy > 0) spoken.push(`${Math.round(100 * busy)}% busy`);
  } else if (entries.length > 1) {
    td.className = "clash";
    if (roomy) td.append(el("span", { "aria-hidden": "true" }, `×${entries.length}`));
  } else {
    td.className = "full";
    const letters = coloured(entry.text).filter((part) => typeof part !== "string");
    (letters[entry.letter] as HTMLElement | undefined)?.classList.add("sent");
    if (roomy) td.append(el("span", { "aria-hidden": "true" }, ...letters));
  }
  td.append(el("span", { class: "spoken" }, spoken.join(" and ")));
  return td;
}

/** Empty columns to move cells into, while the table is being edited. */
const spare = (): number => ($("#edit").getAttribute("aria-pressed") === "true" ? 2 : 0);

export function connectTimetable(app: App): void {
  let first = 1;
  let count = 0;
  let drawn = "";
  let width = 0;

  const render = (): void => {
    const d = app.factors.length;
    if (box.clientWidth === 0) {
      $("#timeline").classList.remove("tabled");
      drawn = "";
      return;
    }
    const steps = app.drawing.scheduled ? app.clock.end + spare() : 0;
    width = box.clientWidth - heading * rem();
    count = clamp(Math.floor(Math.min(width / 5, mostCells / d)), Math.min(1, steps), steps);
    if (count < steps) count = Math.min(count, 50);
    first = count && clamp(Math.floor((Math.ceil(app.clock.shown) - 1) / count) * count + 1, 1, steps - count + 1);
    const key = [first, count, width, app.scene.hide, app.scene.mode, spare()].join();
    if (key === drawn) return;
    drawn = key;
    const each = width / count / rem();
    const every = [1, 2, 5, 10, 20, 50].find((k) => k * each >= 0.7 + 0.55 * String(first + count).length) ?? 100;
    const columns = range(count, first).map((step) => ({ step, cells: app.stage.go.column(step) }));
    const words = columns.flatMap(({ cells }) => cells.map((cell) => cell.entries.at(-1)?.text ?? ""));
    const roomy = d <= mostButtons && words.every((word) => 0.2 + 0.45 * word.length <= each);
    const head = columns.map(({ step }) =>
      el("th", { scope: "col" }, el("span", { class: step % every ? "spoken" : "tick" }, String(step))),
    );
    const rows = app.factors.map((factor, f) => {
      const cells = columns.map(({ step, cells }) => cellView(cells[f] as Cell, step, roomy));
      const row = el("tr", { "data-row": f }, rowHeading(app, factor, f), ...cells);
      row.style.setProperty("--colour", colourOf(f));
      row.classList.toggle("muted", app.scene.hide.includes(f + 1));
      return row;
    });
    const direct = app.built.summary.method === "direct";
    box.className = [
      count === 0 && "legend",
      each < 0.6 && "narrow",
      each < 0.5 * String(first + count).length && "tight",
      d > mostButtons && count > 0 && "tall",
    ]
      .filter(Boolean)
      .join(" ");
    $("#timeline").classList.toggle("tabled", count > 0 && count === steps);
    box.style.setProperty("--rows", String(d));
    $("#timeline").style.setProperty("--used", String(spare() && count === steps ? app.clock.end / steps : 1));
    refill(table, [
      el(
        "caption",
        { class: "spoken" },
        direct ? "How busy each factor is in each step" : "The word that each factor carries in each step",
      ),
      el("thead", {}, el("tr", {}, el("th", { scope: "col" }, direct ? "busy" : "step"), ...head)),
      el("tbody", {}, ...rows),
    ]);
    light();
    table.dispatchEvent(new Event("render"));
  };

  const light = (): void => {
    const { word = -1, factor = -1 } = app.hover ?? {};
    for (const lit of table.querySelectorAll(".lit")) lit.classList.remove("lit");
    const followed = app.stage.go.followed();
    const selector = `[data-words~="${word >= 0 ? word : followed}"], [data-row="${word >= 0 ? -1 : factor}"]`;
    for (const lit of table.querySelectorAll(selector)) lit.classList.add("lit");
  };

  app.on("built", () => {
    drawn = "";
  });
  app.on("scene", () => {
    render();
    light();
  });
  app.on("hover", light);
  app.on("frame", () => {
    const step = Math.max(1, Math.ceil(app.clock.shown));
    if (count > 0 && (step < first || step >= first + count)) render();
    const now = table.tHead?.rows[0]?.cells[step - first + 1];
    if (!now?.classList.contains("now")) {
      table.querySelector(".now")?.classList.remove("now");
      now?.classList.add("now");
    }
    $("#playhead").style.transform = `translateX(${((app.clock.shown - first + 1) / count) * width}px)`;
  });
  new ResizeObserver(() => requestAnimationFrame(() => app.started && render())).observe(box);

  table.addEventListener("pointerover", (event) => {
    const cell = cellAt(event.target);
    if (cell) app.point({ word: Number.parseInt(cell.td.dataset.words || "-1", 10), factor: cell.factor });
  });
  table.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && app.point());
  const scrub = (event: PointerEvent): void => {
    if (event.buttons !== 1 || spare() > 0 || !cellAt(event.target)) return;
    const x = event.clientX - table.getBoundingClientRect().left - heading * rem();
    app.seek(first - 1 + clamp(x / width, 0.001, 1) * count);
  };
  table.addEventListener("pointerdown", scrub);
  table.addEventListener("pointermove", scrub);
}
