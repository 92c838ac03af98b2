// Read, Explore and Present: the tabs, the title of the window, and the theme.
import { effect } from "@preact/signals-core";
import type { App } from "./app";
import { $, setText } from "./dom";

export function connectModes({ store, scenes, reader }: App): void {
  const { lesson } = store.reading;
  const link = (selector: string, action: () => unknown): void => {
    $(selector).onclick = (event): void => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    };
  };
  // The scene keeps its lesson and slide in Explore, so Read comes back to the same figure and place.
  const explore = (): unknown => scenes.change({ mode: "explore" });
  link("#explore", explore);
  link("#to-explore", explore);
  link("#read", () => {
    if (store.mode.value === "read") reader.open("start", "read");
    else if (store.scene.value.lesson) scenes.change({ mode: "read" });
    else reader.open(lesson.value?.ids[0] ?? "start", "read");
  });
  effect(() => {
    for (const tab of document.querySelectorAll("#modes a")) {
      tab.ariaCurrent = tab.id === store.mode.value ? "page" : null;
    }
  });
  effect(() => {
    const title = store.showsText.value ? lesson.value?.title : store.built.value.summary.title;
    setText($("title"), `${title} · spanfact`);
  });
  effect(() => {
    document.documentElement.dataset.theme = store.dark.value ? "dark" : "light";
  });
}
