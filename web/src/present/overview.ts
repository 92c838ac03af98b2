// All the slides at a glance.

import type { App } from "../core/app";
import { $, button, el } from "../core/dom";
import { fitCard } from "../core/fit";
import { watch } from "../core/reactive";
import { type Stills, slideTitle } from "./stills";
import type { Talk } from "./talk";

/** Returns a function that opens the overview. */
export function connectOverview({ store }: App, talk: Talk, stills: Stills): () => void {
  const { slides, index } = store.reading;
  const dialog = $<HTMLDialogElement>("#overview");
  const grid = $("#all-slides");
  const inSight = new Set<Element>();
  const finished = new WeakSet<Element>();
  const paint = (): void => {
    for (const choice of inSight) {
      const slide = slides.value[[...grid.children].indexOf(choice)];
      if (!slide || finished.has(choice)) continue;
      const card = stills.card(slide);
      choice.firstElementChild?.replaceWith(card);
      fitCard(card);
      if (stills.get(slide)) finished.add(choice);
    }
  };
  const watcher = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) inSight.add(target);
      else inSight.delete(target);
    }
    paint();
  });
  watch([stills.newest], paint);
  dialog.onclose = (): void => {
    watcher.disconnect();
    inSight.clear();
    grid.replaceChildren();
  };
  dialog.onkeydown = (event): void => {
    const across = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
    const ways = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, ArrowUp: -across, ArrowDown: across };
    const way = ways[event.key as keyof typeof ways];
    const choices = [...grid.querySelectorAll("button")];
    if (way) choices[choices.indexOf(event.target as HTMLButtonElement) + way]?.focus();
    else if (event.key === "g") dialog.close();
    else return;
    event.preventDefault();
  };
  return () => {
    const choices = slides.value.map((slide, i) => {
      const choose = (): void => {
        dialog.close();
        talk.jump(i);
      };
      const choice = button(el("div", { class: "card" }), choose, { "aria-current": i === index.value && "true" });
      choice.append(el("span", {}, el("b", {}, String(i + 1)), ` ${slideTitle(slide)}`));
      watcher.observe(choice);
      return choice;
    });
    grid.replaceChildren(...choices);
    dialog.showModal();
    choices[index.value]?.focus();
  };
}
