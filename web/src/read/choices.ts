// The numbers in a sentence that the reader may change there.
import { computed } from "@preact/signals-core";
import type { App } from "../core/app";
import { type Child, el, refill } from "../core/dom";
import { watch } from "../core/reactive";
import { stepper } from "../explore/picker";
import type { Article } from "./article";

/** The graphs that a sentence offers. Explore has the rest. */
const offered: [graph: string, title: string][] = [
  ["cp:2,2", "G(2,2)"],
  ["cp:3,2", "G(3,2)"],
  ["cp:3,3", "G(3,3)"],
  ["petersen", "Petersen graph"],
  ["heawood", "Heawood graph"],
  ["hypercube:3", "Hypercube Q₃"],
  ["torus:4,6", "Torus 4×6"],
  ["paley:7", "Paley tournament of order 7"],
];

export function connectChoices({ store, reader }: App, article: Article): void {
  const { home } = store.reading;
  const control = (name: string, choose: (graph: string) => void): Child | undefined => {
    const { graph, built } = home.value;
    if (name !== "graph") {
      const param = built.picker.params.find((p) => p.name === name);
      return param && stepper(param, 0, choose, false);
    }
    const { title } = built.summary;
    const options: typeof offered = offered.some(([known]) => known === graph) ? offered : [[graph, title], ...offered];
    const menu = el(
      "select",
      { "aria-label": "The graph", "data-key": "graph" },
      ...options.map(([value, text]) => el("option", { value, selected: value === graph }, text)),
    );
    menu.onchange = () => choose(menu.value);
    return menu;
  };
  const homeKey = computed(() => home.value.key);
  watch([article.sections, homeKey], () => {
    for (const [index, section] of article.sections.value.entries()) {
      for (const span of section.querySelectorAll<HTMLElement>("[data-choice]")) {
        const made = control(span.dataset.choice ?? "", (graph) => reader.chooseGraph(index, graph));
        if (made) refill(span, [made]);
      }
    }
  });
}
