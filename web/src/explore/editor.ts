// Moving cells of the timetable, by dragging, by two clicks, or by keyboard.
import { computed, effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, press } from "../core/dom";
import { watch } from "../core/reactive";
import { cellAt, page } from "./timetable";

const table = $("#timetable table");

interface Place {
  factor: number;
  step: number;
}

const find = ({ factor, step }: Place): HTMLElement | null =>
  table.querySelector(`[data-row="${factor}"] [data-step="${step}"]`);

/** Decides when the table is being edited: by its button, or because a slide or a link asks for it. */
function connectEditButton({ store, scenes }: App): void {
  const { scene, built, mode, editingTimetable: editing } = store;
  const editable = computed(() => {
    const { method, task } = built.value.summary;
    const { figure, exercise, race } = scene.value;
    return method === "words" && task === "transpose" && !figure && !exercise && !race;
  });
  const hasMoves = computed(() => scene.value.table.length > 0);
  const asked = computed(() =>
    mode.value === "explore" ? hasMoves.value : store.reading.controls.value.includes("edit"),
  );
  watch([asked], () => {
    // In Explore, restoring the table does not end the editing.
    if (asked.value || mode.value !== "explore") editing.value = asked.value && editable.value;
  });
  watch([editable], () => {
    editing.value &&= editable.value;
  });
  $("#edit").onclick = (): void => {
    editing.value = !editing.value;
  };
  $("#restore").onclick = () => scenes.change({ table: null, t: 0 });
  effect(() => {
    press($("#edit"), editing.value);
    $<HTMLButtonElement>("#edit").disabled = !editable.value;
    $("#restore").hidden = !hasMoves.value;
  });
}

export function connectEditor(app: App): void {
  const { store, scenes } = app;
  const editing = store.editingTimetable;
  let cursor: Place = { factor: 0, step: 1 };
  /** The cell that has been picked up. */
  let held: Place | undefined;
  let focused = false;
  /** Each key waits for the move before it, because it must find its cell in the new table. */
  let moving = Promise.resolve(true);

  const mark = (): void => {
    for (const cell of table.querySelectorAll("td.held, td[tabindex]")) {
      cell.classList.remove("held");
      if (cell !== find(cursor) || !editing.value) cell.removeAttribute("tabindex");
    }
    table.classList.toggle("editing", editing.value);
    if (!editing.value) return;
    if (held) find(held)?.classList.add("held");
    const cell = find(cursor) ?? table.querySelector("td");
    cell?.setAttribute("tabindex", "0");
    if (focused) cell?.focus({ preventScroll: true });
  };

  const move = async (from: Place, step: number): Promise<boolean> => {
    const { words, letter } = find(from)?.dataset ?? {};
    held = undefined;
    if (!words || step === from.step || !find({ ...from, step })) return false;
    // In a cell with several letters, the one moved last is the one to take.
    const edits = store.scene.value.table;
    const there = edits.findLast(([word, , at]) => at === from.step && words.split(" ").includes(String(word)));
    const [word, place] = there ?? [Number.parseInt(words, 10), Number(letter) + 1];
    cursor = { factor: from.factor, step };
    return scenes.change({ table: [...edits, [word, place, step]], t: step - 0.5 });
  };

  watch([page], mark);
  table.addEventListener("pointerdown", (event) => {
    const cell = editing.value && cellAt(event.target);
    if (!cell) return;
    if (held?.factor === cell.factor) move(held, cell.step);
    else if (cell.td.dataset.words) held = cursor = cell;
    mark();
  });
  table.addEventListener("pointerup", (event) => {
    const cell = held && cellAt(document.elementFromPoint(event.clientX, event.clientY));
    if (held && cell && cell.step !== held.step) move(held, cell.step);
  });
  for (const type of ["focusin", "pointerdown"]) {
    addEventListener(type, (event) => {
      focused = !!cellAt(event.target);
    });
  }
  table.addEventListener("keydown", (event) => {
    const across = ({ ArrowLeft: -1, ArrowRight: 1 } as Record<string, number>)[event.key] ?? 0;
    const down = ({ ArrowUp: -1, ArrowDown: 1 } as Record<string, number>)[event.key] ?? 0;
    if (!editing.value || !cellAt(event.target) || !(across || down)) return;
    event.preventDefault();
    moving = moving.then(() => {
      const next = { factor: cursor.factor + down, step: cursor.step + across };
      if (event.shiftKey) return move(cursor, next.step);
      if (find(next)) cursor = next;
      mark();
      return true;
    });
  });
  connectEditButton(app);
}
