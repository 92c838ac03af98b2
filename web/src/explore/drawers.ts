// The labelled drawers of Explore. One is open at a time.
import { effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, setText } from "../core/dom";
import { watch } from "../core/reactive";
import type { TimelessScene } from "../core/store";

const openers = [...document.querySelectorAll<HTMLElement>('[aria-controls^="drawer-"]')];
const drawerOf = (opener: HTMLElement): HTMLElement => $(`#${opener.getAttribute("aria-controls")}`);

/** Opens the drawer with a name, and closes the others. */
export function openDrawer(name = ""): void {
  for (const opener of openers) {
    const drawer = drawerOf(opener);
    const open = drawer.id === `drawer-${name}`;
    if (!open && drawer.contains(document.activeElement)) opener.focus();
    drawer.hidden = !open;
    opener.ariaExpanded = String(open);
  }
}

/** The drawer that a link is about, if any. */
function needed({ edited, plan, race, figure, exercise }: TimelessScene): string {
  if (exercise || plan === "search" || figure === "bound" || (plan === "best" && !race)) return "measures";
  return edited ? "plan" : "";
}

/** The settings in the Plan drawer that differ from the defaults, which its tab shows. */
function unusual({ task, plan, race, figure }: TimelessScene): string {
  const plans: Record<string, string> = { best: "best", naive: "no waiting", search: "search" };
  return [task !== "transpose" && task, race ? "race" : plans[plan], figure === "bound" && "bottleneck"]
    .filter(Boolean)
    .join(", ");
}

export function connectDrawers({ store, scenes }: App): void {
  for (const opener of openers) {
    const drawer = drawerOf(opener);
    opener.onclick = (): void => {
      if (store.mode.value !== "explore") scenes.change({ mode: "explore" });
      openDrawer(drawer.hidden ? drawer.id.replace("drawer-", "") : "");
      if (!drawer.hidden) drawer.focus({ preventScroll: true });
    };
    drawer.tabIndex = -1;
    (drawer.querySelector(".close") as HTMLElement).onclick = () => openDrawer();
    drawer.onkeydown = (event): void => {
      if (event.key === "Escape") openDrawer();
    };
  }
  const { scene, mode } = store;
  watch([store.link], () => {
    if (store.link.value && mode.value === "explore") openDrawer(needed(scene.value));
  });
  watch([mode], () => {
    if (mode.value === "explore" && scene.value.exercise) openDrawer("measures");
  });
  effect(() => {
    const settings = unusual(scene.value);
    setText($('[aria-controls="drawer-plan"]'), settings ? `Plan: ${settings}` : "Plan");
  });
}
