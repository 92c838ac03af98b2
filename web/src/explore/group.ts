// A coset graph from a group: chosen by name with its elements clicked, or typed as permutations.
import type { App } from "../core/app";
import { $, button, type Child, el, press, range, refill, svgAddress } from "../core/dom";
import { isCancelled } from "../core/engine";
import { SceneError } from "../core/protocol";
import type { Chosen, Clicked, GroupElement } from "../core/wire";

/** Each kind of group: its title, the numbers offered, and the one to begin with. */
const kinds: Record<string, [title: string, numbers: number[], first: number]> = {
  cyclic: ["Cyclic", range(29, 2), 2],
  dihedral: ["Dihedral", range(18, 3), 4],
  quaternion: ["Quaternion", [], 8],
  alternating: ["Alternating", range(4, 3), 4],
  symmetric: ["Symmetric", range(5, 2), 4],
};

const dialog = $<HTMLDialogElement>("#group");
/** It opens on the rotation and the reflection of a square. */
let clicked: Clicked = { group: "dihedral:4", delta: [1, 4], h: [] };
let role: "delta" | "h" = "delta";
let chosen: Chosen | undefined;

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
  if (all.length < 3) controls.push(button("× another", () => set([...all, "cyclic:2"]), { "data-key": "more" }));
  if (all.length > 1) controls.push(button("Remove the last", () => set(all.slice(0, -1)), { "data-key": "fewer" }));
  return controls;
}

function chip(app: App, { name, order, coset, factor }: GroupElement, place: number): HTMLElement {
  const mine = clicked[role].includes(place);
  const toggle = (): Promise<void> => {
    const others = (list: number[]): number[] => list.filter((other) => other !== place);
    const next = { ...clicked, delta: others(clicked.delta), h: others(clicked.h) };
    return update(app, mine ? next : { ...next, [role]: [...next[role], place] });
  };
  const state = factor >= 0 ? "a generator" : coset === 0 ? "in H" : coset < 0 ? "not reached" : "reached";
  const made = button(name, toggle, {
    title: `Order ${order}; ${state}`,
    disabled: place === 0,
    "data-key": `element-${place}`,
  });
  press(made, mine);
  made.classList.toggle("generator", factor >= 0);
  made.classList.toggle("implied", factor >= 0 && !clicked.delta.includes(place));
  made.classList.toggle("unreached", coset < 0);
  if (coset === 0 && (place > 0 || clicked.h.length > 0)) made.append(el("small", {}, "in H"));
  if (factor >= 0) made.append(el("small", {}, "in Δ"));
  return made;
}

async function update(app: App, next = clicked): Promise<void> {
  const preview = $<HTMLImageElement>("#group-preview");
  clicked = next;
  refill($("#group-parts"), parts(app));
  try {
    chosen = (await app.engine.ask<Chosen>({ op: "group", clicked })).reply;
    if (next !== clicked) return;
    refill(
      $("#group-elements"),
      chosen.elements.map((element, place) => chip(app, element, place)),
    );
    $("#group-says").textContent = `${chosen.title}: ${chosen.says}`;
    $("#group-show").ariaDisabled = String(!chosen.scene);
    preview.classList.add("stale");
    preview.hidden = !chosen.scene;
    if (!chosen.scene) return;
    const scene = `${chosen.scene}&figure=graph&theme=${app.dark ? "dark" : "light"}`;
    const side = Math.min(320, preview.parentElement?.clientWidth || 320); // as large as it is shown, so that its labels keep their size
    const { bytes } = await app.engine.ask({ op: "export", format: "svg", scene, size: { X: side, Y: side } });
    if (next !== clicked) return;
    preview.src = svgAddress(new TextDecoder().decode(bytes));
    preview.classList.remove("stale");
  } catch (error) {
    if (isCancelled(error) || next !== clicked) return;
    $("#group-says").textContent = (error as Error).message;
    preview.hidden = true;
    if (chosen?.scene.includes(`group=${clicked.group}`)) return; // only the preview failed
    chosen = undefined;
    $("#group-show").ariaDisabled = "true";
    $("#group-elements").replaceChildren();
  }
}

/** Opens the dialog on the scene's group, if it has one. */
export function openGroup(app: App): void {
  $<HTMLDetailsElement>("#group-typed").open ||= app.built.family === "coset" && !app.built.clicked;
  dialog.showModal();
  update(app, app.built.clicked);
}

function connectTyped(app: App): void {
  const delta = $<HTMLTextAreaElement>("#delta");
  const subgroup = $<HTMLTextAreaElement>("#subgroup");
  const mend = $("#group-mend");
  const build = async (repair = ""): Promise<void> => {
    mend.hidden = true;
    try {
      const group = new URLSearchParams({ graph: "coset", delta: delta.value, h: subgroup.value, figure: "" });
      await app.load(repair, app.parse(app.now.text, String(group)).text);
      $("#group-error").textContent = "";
      dialog.close();
    } catch (error) {
      if (isCancelled(error)) return;
      app.ready();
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
  app.on("built", () => {
    if (app.built.family !== "coset") return;
    delta.value = app.built.delta;
    subgroup.value = app.built.h;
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
    app.change(`${chosen.scene}&figure=&play=1`);
  };
  connectTyped(app);
}
