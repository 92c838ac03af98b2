// The d×T table, which is also the legend and a scrubber. For a direct schedule a cell shows how busy its factor is.
import { computed, effect, signal } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, button, clamp, el, range, refill } from "../core/dom";
import { coloured, colourOf, factorName } from "../core/factors";
import { watch, watchLater } from "../core/reactive";
import type { Board, Store } from "../core/store";
import type { Cell, Factor } from "../core/wire";

const box = $("#timetable");
const table = $<HTMLTableElement>("#timetable table");
const playhead = $("#playhead");

/** The most cells in the document at once, and the least width of one in pixels. */
const maxCells = 3000;
const narrowestCell = 5;
/** The steps on a page, if they do not all fit. */
const stepsPerPage = 50;
/** With more factors than this, rows are too thin for buttons. The View drawer can still isolate one. */
const maxButtons = 7;
/** Empty columns to move cells into, while the table is being edited. */
const spareColumns = 2;
/** The most words of one cell that a screen reader is told. */
const maxSpoken = 8;
/** Widths in the unit of the style sheet. A step's number and a word each need a margin, and so much for each character. */
const widths = {
  heading: 4,
  narrowCell: 0.6,
  tightDigit: 0.5,
  digit: 0.55,
  numberMargin: 0.7,
  letter: 0.45,
  wordMargin: 0.2,
};
/** A click at the table's left edge goes this part of the way in, so that it still lands in the first step. */
const minScrub = 0.001;

/** The steps that the table shows. */
interface Page {
  first: number;
  count: number;
  /** The steps on all pages. */
  total: number;
  /** The width of all the cells, in pixels. */
  width: number;
}

/** What the table shows, or nothing while it is hidden. It is set whenever the cells have been made anew. */
export const page = signal<Page | undefined>();

/** The table's unit of length in pixels, which is larger on a slide. */
const unit = (): number => Number.parseFloat(getComputedStyle(box).fontSize);

/** The factor and step of the cell that an element is in. */
export function cellAt(target: EventTarget | null): { td: HTMLElement; factor: number; step: number } | undefined {
  const td = (target as Element | null)?.closest<HTMLElement>("#timetable td");
  return td ? { td, factor: Number(td.parentElement?.dataset.row), step: Number(td.dataset.step) } : undefined;
}

function isolate({ store, scenes }: App, factor: number, hideOnly: boolean): void {
  const { hide } = store.scene.value;
  const others = range(store.factors.value.length, 1).filter((f) => f !== factor);
  if (hideOnly) scenes.change({ hide: hide.includes(factor) ? hide.filter((f) => f !== factor) : [...hide, factor] });
  else scenes.change({ hide: hide.join() === others.join() ? [] : others });
}

function rowHeading(app: App, factor: Factor, f: number): HTMLElement {
  const { store, display } = app;
  const { hide, mode } = store.scene.value;
  const swatch = el("span", { class: `swatch shape-${factor.shape}` });
  const title = `Factor ${f + 1}. ${factor.does}`;
  if (store.factors.value.length > maxButtons || mode === "read") {
    const label = el("span", { class: "name", title }, swatch, factorName(f));
    label.onpointerenter = () => display.point({ factor: f });
    return el("th", { scope: "row" }, label);
  }
  const name = button(swatch, (event) => isolate(app, f + 1, event.shiftKey), {
    class: "name",
    title: `${title}\nClick to isolate, Shift-click to hide`,
    "aria-pressed": String(hide.length > 0 && !hide.includes(f + 1)),
    "data-key": `factor-${f}`,
  });
  name.append(el("span", { class: "spoken" }, "Isolate "), factorName(f));
  name.onpointerenter = name.onfocus = () => display.point({ factor: f });
  name.onblur = () => display.point();
  return el("th", { scope: "row" }, name);
}

function cellView({ busy, entries }: Cell, step: number, wordFits: boolean): HTMLElement {
  const entry = entries.at(-1);
  const words = entries.map((e) => e.word).reverse();
  const td = el("td", { "data-step": step, "data-words": words.join(" "), "data-letter": entry?.letter });
  const spoken = entries.slice(0, maxSpoken).map((e) => e.text);
  if (!entry) {
    td.style.setProperty("--busy", `${Math.round(100 * busy)}%`);
    td.className = "share";
    if (busy > 0) spoken.push(`${Math.round(100 * busy)}% busy`);
  } else if (entries.length > 1) {
    td.className = "clash";
    if (wordFits) td.append(el("span", { "aria-hidden": "true" }, `×${entries.length}`));
  } else {
    td.className = "full";
    const letters = coloured(entry.text).filter((part) => typeof part !== "string");
    (letters[entry.letter] as HTMLElement | undefined)?.classList.add("sent");
    if (wordFits) td.append(el("span", { "aria-hidden": "true" }, ...letters));
  }
  td.append(el("span", { class: "spoken" }, spoken.join(" and ")));
  return td;
}

/** The page that fits the box and holds the present step. */
function choosePage({ clock, board, factors, editingTimetable }: Store): Page {
  const total = board.value.scheduled ? clock.end.value + (editingTimetable.value ? spareColumns : 0) : 0;
  const width = box.clientWidth - widths.heading * unit();
  const fitting = Math.floor(Math.min(width / narrowestCell, maxCells / factors.value.length));
  const count = fitting < total ? clamp(fitting, 1, stepsPerPage) : total;
  const pagesBefore = Math.floor((Math.ceil(clock.shown.value) - 1) / count);
  const first = count && clamp(pagesBefore * count + 1, 1, total - count + 1);
  return { first, count, total, width };
}

function render(app: App, { first, count, total, width }: Page): void {
  const { store, display } = app;
  const factors = store.factors.value;
  const cellWidth = width / count / unit();
  const digits = String(first + count).length;
  const numberWidth = widths.numberMargin + widths.digit * digits;
  const numberEvery = [1, 2, 5, 10, 20, 50].find((k) => k * cellWidth >= numberWidth) ?? 100;
  const columns = range(count, first).map((step) => ({ step, cells: display.stage.go.column(step) }));
  const words = columns.flatMap(({ cells }) => cells.map((cell) => cell.entries.at(-1)?.text ?? ""));
  const isTall = factors.length > maxButtons;
  const wordsFit = !isTall && words.every((word) => widths.wordMargin + widths.letter * word.length <= cellWidth);
  const head = columns.map(({ step }) =>
    el("th", { scope: "col" }, el("span", { class: step % numberEvery ? "spoken" : "tick" }, String(step))),
  );
  const rows = factors.map((factor, f) => {
    const cells = columns.map(({ step, cells }) => cellView(cells[f] as Cell, step, wordsFit));
    const row = el("tr", { "data-row": f }, rowHeading(app, factor, f), ...cells);
    row.style.setProperty("--colour", colourOf(f));
    row.classList.toggle("muted", store.scene.value.hide.includes(f + 1));
    return row;
  });
  box.classList.toggle("legend", count === 0);
  box.classList.toggle("narrow", cellWidth < widths.narrowCell);
  box.classList.toggle("tight", cellWidth < widths.tightDigit * digits);
  box.classList.toggle("tall", isTall && count > 0);
  box.style.setProperty("--rows", String(factors.length));
  const hasSpare = store.editingTimetable.value && count === total;
  $("#timeline").classList.toggle("tabled", count > 0 && count === total);
  $("#timeline").style.setProperty("--used", String(hasSpare ? store.clock.end.value / total : 1));
  const direct = store.built.value.summary.method === "direct";
  const caption = direct ? "How busy each factor is in each step" : "The word that each factor carries in each step";
  refill(table, [
    el("caption", { class: "spoken" }, caption),
    el("thead", {}, el("tr", {}, el("th", { scope: "col" }, direct ? "busy" : "step"), ...head)),
    el("tbody", {}, ...rows),
  ]);
}

/** Marks the cells of the word that is pointed at or followed, or the row of the factor that is pointed at. */
function light({ store, display }: App): void {
  const { word = -1, factor = -1 } = store.hover.value ?? {};
  for (const lit of table.querySelectorAll(".lit")) lit.classList.remove("lit");
  const followed = `[data-words~="${display.stage.go.followed()}"], [data-row="${factor}"]`;
  for (const lit of table.querySelectorAll(word >= 0 ? `[data-words~="${word}"]` : followed)) lit.classList.add("lit");
}

function connectPointer({ store, display, player }: App): void {
  table.addEventListener("pointerover", (event) => {
    const cell = cellAt(event.target);
    if (cell)
      display.point({ word: Number.parseInt(cell.td.dataset.words || "-1", 10), factor: cell.factor, step: cell.step });
  });
  table.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && display.point());
  const scrub = (event: PointerEvent): void => {
    if (event.buttons !== 1 || store.editingTimetable.value || !page.value || !cellAt(event.target)) return;
    const { first, count, width } = page.value;
    const x = event.clientX - table.getBoundingClientRect().left - widths.heading * unit();
    player.seek(first - 1 + clamp(x / width, minScrub, 1) * count);
  };
  table.addEventListener("pointerdown", scrub);
  table.addEventListener("pointermove", scrub);
}

export function connectTimetable(app: App): void {
  const { store } = app;
  const { clock } = store;
  const step = computed(() => Math.max(1, Math.ceil(clock.shown.value)));
  /** The present step, if it is on another page. */
  const stepOffPage = computed(() => {
    const { first = 0, count = 0 } = page.value ?? {};
    return count > 0 && (step.value < first || step.value >= first + count) ? step.value : undefined;
  });
  /** What the cells were made from. They are many, so they are made again only if that has changed. */
  let rendered: { board: Board; key: string } | undefined;

  const update = (): void => {
    if (box.clientWidth === 0) {
      $("#timeline").classList.remove("tabled");
      page.value = undefined;
      return;
    }
    const next = choosePage(store);
    const { hide, mode } = store.scene.value;
    const key = JSON.stringify([next, hide, mode, store.editingTimetable.value]);
    if (page.value && rendered?.key === key && rendered.board === store.board.value) return;
    rendered = { board: store.board.value, key };
    render(app, next);
    page.value = next;
  };
  watchLater([store.scene, store.editingTimetable, stepOffPage], update);
  new ResizeObserver(() => requestAnimationFrame(update)).observe(box);

  watch([page, store.scene, store.hover], () => light(app));
  // The playhead is a frame round the present column, so that it strikes through no word.
  effect(() => {
    if (!page.value) return;
    const { first, count, width } = page.value;
    playhead.style.width = `${width / count}px`;
    playhead.style.transform = `translateX(${((step.value - first) / count) * width}px)`;
    playhead.hidden = clock.shown.value === 0;
  });
  connectPointer(app);
}
