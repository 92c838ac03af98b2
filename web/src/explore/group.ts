// A coset graph from a group: chosen by name with its elements clicked, or typed as permutations.

import { isCancelled, Latest } from "../core/abort";
import type { App } from "../core/app";
import { $, button, type Child, el, press, range, refill, svgAddress } from "../core/dom";
import { SceneError } from "../core/protocol";
import { watch } from "../core/reactive";
import { type Chosen, type Clicked, type GroupElement, sceneQuery } from "../core/wire";

/** Each kind of group: its title, the numbers offered, and the one to begin with. */
const kinds: Record<string, [title: string, numbers: number[], first: number]> = {
  cyclic: ["Cyclic", range(29, 2), 2],
  dihedral: ["Dihedral", range(18, 3), 4],
  quaternion: ["Quaternion", [], 8],
  alternating: ["Alternating", range(4, 3), 4],
  symmetric: ["Symmetric", range(5, 2), 4],
};

/** The most groups in a product, and the most pixels to a side of the preview. */
const maxParts = 3;
const largestPreview = 320;

const preview = $<HTMLImageElement>("#group-preview");
const updates = new Latest();
const dialog = $<HTMLDialogElement>("#group");
/** It opens on the rotation and the reflection of a square. */
let clicked: Clicked = { group: "dihedral:4", delta: [1, 4], h: [] };
let role: "delta" | "h" = "delta";
/** The engine's last answer, and the group that it was about. */
let chosen: (Chosen & { group: string }) | undefined;

function parts(app: App): Child[] {
  const all = clicked.group.split(",");
  const set = (next: string[]): Promise<void> => update(app, { group: next.join(), delta: [], h: [] });
  const menu = (label: string, options: [value: string, text: string][], place: number): HTMLElement => {
    const made = el("select", { "aria-label": label, "data-key": `${label}-${place}` });
    made.append(...options.map(([value, text]) => el("option", { value, selected: value === all[place] }, text)));
    made.onchange = () => set(all.with(place, made.value));
    return made;
  };
  const controls = all.flatMap((part, place): Child[] => {
    const [name = "", number] = part.split(":");
    const named = Object.entries(kinds).map(([kind, [title, numbers, first]]): [string, string] => [
      kind === name ? part : numbers.length > 0 ? `${kind}:${first}` : kind,
      title,
    ]);
    const offered = kinds[name]?.[1] ?? [];
    const numbers = [...new Set([...offered, Number(number)])].map((n): [string, string] => [`${name}:${n}`, `${n}`]);
    return [
      place > 0 ? "×" : "",
      menu("Kind of group", named, place),
      offered.length > 0 ? menu("n", numbers, place) : "",
    ];
  });
  if (all.length < maxParts)
    controls.push(button("× another", () => set([...all, "cyclic:2"]), { "data-key": "more" }));
  if (all.length > 1) controls.push(button("Remove the last", () => set(all.slice(0, -1)), { "data-key": "fewer" }));
  return controls;
}

function chip(app: App, { name, order, coset, factor }: GroupElement, place: number): HTMLElement {
  const isClicked = clicked[role].includes(place);
  const toggle = (): Promise<void> => {
    const others = (list: number[]): number[] => list.filter((other) => other !== place);
    const next = { ...clicked, delta: others(clicked.delta), h: others(clicked.h) };
    return update(app, isClicked ? next : { ...next, [role]: [...next[role], place] });
  };
  const state = factor >= 0 ? "a generator" : coset === 0 ? "in H" : coset < 0 ? "not reached" : "reached";
  const made = button(name, toggle, {
    title: `Order ${order}; ${state}`,
    disabled: place === 0,
    "data-key": `element-${place}`,
  });
  press(made, isClicked);
  made.classList.toggle("generator", factor >= 0);
  made.classList.toggle("implied", factor >= 0 && !clicked.delta.includes(place));
  made.classList.toggle("unreached", coset < 0);
  if (coset === 0 && (place > 0 || clicked.h.length > 0)) made.append(el("small", {}, "in H"));
  if (factor >= 0) made.append(el("small", {}, "in Δ"));
  return made;
}

async function showPreview({ store, engine }: App, groupScene: string, signal: AbortSignal): Promise<void> {
  const scene = `${groupScene}&${sceneQuery({ figure: "graph", theme: store.dark.value ? "dark" : "light" })}`;
  // It is drawn as large as it is shown, so that its labels keep their size.
  const side = Math.min(largestPreview, preview.parentElement?.clientWidth || largestPreview);
  const { bytes } = await engine.ask({ op: "export", format: "svg", scene, size: { X: side, Y: side } }, { signal });
  preview.src = svgAddress(new TextDecoder().decode(bytes));
  preview.classList.remove("stale");
}

async function update(app: App, next = clicked): Promise<void> {
  const signal = updates.start(app.scenes.untilNextLoad);
  clicked = next;
  refill($("#group-parts"), parts(app));
  try {
    const answer = (await app.engine.ask<Chosen>({ op: "group", clicked }, { signal })).reply;
    chosen = { ...answer, group: next.group };
    const chips = answer.elements.map((element, place) => chip(app, element, place));
    refill($("#group-elements"), chips);
    $("#group-says").textContent = `${answer.title}: ${answer.says}`;
    $("#group-show").ariaDisabled = String(!answer.scene);
    preview.classList.add("stale");
    preview.hidden = !answer.scene;
    if (answer.scene) await showPreview(app, answer.scene, signal);
  } catch (error) {
    if (isCancelled(error)) return;
    $("#group-says").textContent = (error as Error).message;
    preview.hidden = true;
    if (chosen?.scene && chosen.group === clicked.group) return; // the elements on show are still those of this group
    chosen = undefined;
    $("#group-show").ariaDisabled = "true";
    $("#group-elements").replaceChildren();
  }
}

/** Opens the dialog on the scene's group, if it has one. */
export function openGroup(app: App): void {
  const built = app.store.built.value;
  $<HTMLDetailsElement>("#group-typed").open ||= built.family === "coset" && !built.clicked;
  dialog.showModal();
  update(app, built.clicked);
}

function connectTyped({ store, scenes }: App): void {
  const delta = $<HTMLTextAreaElement>("#delta");
  const subgroup = $<HTMLTextAreaElement>("#subgroup");
  const mend = $("#group-mend");
  const build = async (repair = ""): Promise<void> => {
    mend.hidden = true;
    try {
      const group = { graph: "coset", delta: delta.value, h: subgroup.value, figure: null };
      await scenes.openOrThrow(repair, { base: scenes.parse(scenes.now().text, group).text });
      $("#group-error").textContent = "";
      dialog.close();
    } catch (error) {
      if (isCancelled(error)) return;
      store.clearFailure();
      $("#group-error").textContent = (error as Error).message;
      const failure = error instanceof SceneError ? error.failure : undefined;
      mend.hidden = !failure?.repair;
      mend.textContent = failure?.repairLabel ?? "";
      mend.onclick = () => build(failure?.repair);
    }
  };
  $("#group-form").onsubmit = (event): void => {
    event.preventDefault();
    build();
  };
  watch([store.built], () => {
    const built = store.built.value;
    if (built.family !== "coset") return;
    delta.value = built.delta;
    subgroup.value = built.h;
  });
}

export function connectGroup(app: App): void {
  const roles = [...dialog.querySelectorAll<HTMLElement>("[data-role]")];
  for (const choice of roles) {
    choice.onclick = (): void => {
      role = choice.dataset.role === "h" ? "h" : "delta";
      for (const other of roles) press(other, other === choice);
      update(app);
    };
  }
  $("#group-clear").onclick = () => update(app, { ...clicked, delta: [], h: [] });
  $("#group-show").onclick = (): void => {
    if (!chosen?.scene) return;
    dialog.close();
    app.scenes.change([chosen.scene, { figure: null, play: true }]);
  };
  connectTyped(app);
}
