// In Read, the figure follows the slide in view, and the page scrolls to a slide that is reached in any other way.
import { computed } from "@preact/signals-core";
import { Latest } from "../core/abort";
import type { App } from "../core/app";
import { $ } from "../core/dom";
import { watchLater } from "../core/reactive";
import type { Article } from "./article";
import { scrollToSlide, slideInView, updateHero } from "./place";
import { read } from "./progress";

/** Milliseconds that scrolling must pause before the figure changes. */
const scrollPause = 70;

interface Place {
  mode: string;
  id: string;
  index: number;
}

export function connectFollowing({ store, reader }: App, article: Article): void {
  const { reading } = store;
  const place = computed((): Place => ({ mode: store.mode.value, id: reading.id.value, index: reading.index.value }));
  /** The place that the page's scrolling is known to agree with, and the link that had been opened by then. */
  let agreed: Place | undefined;
  let agreedLink = store.link.value;
  /** The slide that the figure is on its way to. */
  let destination: number | undefined;
  const journeys = new Latest();
  /** Whether the page is holding a slide in view while the panels above it fill in. */
  let holding = false;
  /** The slide that was in view when the reader last used a control in the text. Until it leaves, the figure stays. */
  let inUse: number | undefined;
  /** How far the page was scrolled at each slide, for Back. */
  const scrolls = new Map<string, number>();
  const scrollKey = (): string => JSON.stringify(place.value);

  const followScrolling = async (): Promise<void> => {
    if (store.mode.value !== "read" || holding || store.pending.value === "lesson" || !reading.lesson.value) return;
    const index = slideInView();
    if (index === reading.slides.value.length - 1) read.add(reading.id.value);
    if (index !== inUse) inUse = undefined;
    if (inUse === undefined && index !== (destination ?? reading.index.value)) {
      const signal = journeys.start();
      destination = index;
      await reader.go(index);
      if (!signal.aborted) destination = undefined;
    }
    scrolls.set(scrollKey(), scrollY);
  };

  const scrollToCurrent = (): void => {
    const index = reading.index.value;
    const known = index > 0 ? scrolls.get(scrollKey()) : undefined;
    if (known !== undefined) scrollTo({ top: known });
    if (known === undefined || slideInView() !== index) scrollToSlide(index);
  };

  const followPlace = (before: Place | undefined, { mode, id, index }: Place): void => {
    if (before?.mode !== mode || before.id !== id) inUse = undefined;
    if (mode === "read") {
      const readerIsThere = destination !== undefined || inUse !== undefined || (!before && slideInView() === index);
      if (!readerIsThere) {
        holding = index > 0;
        scrollToCurrent();
      }
    } else if (before?.mode === "read") {
      scrollTo({ top: 0 });
    }
    updateHero();
  };

  watchLater([place, store.link], () => {
    if (place.value !== agreed) followPlace(agreed, place.value);
    if (store.link.value !== agreedLink && inUse !== undefined) {
      inUse = undefined;
      scrollToCurrent();
    }
    agreed = place.value;
    agreedLink = store.link.value;
  });
  watchLater([article.filled], () => {
    if (!article.filled.value) return;
    if (holding && store.mode.value === "read") scrollToCurrent();
    holding = false;
  });

  history.scrollRestoration = "manual";
  let timer = 0;
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = window.setTimeout(followScrolling, scrollPause);
  });
  const letGo = (): void => {
    holding = false;
  };
  for (const type of ["wheel", "touchstart", "keydown", "pointerdown", "change"]) {
    addEventListener(type, letGo, { passive: true });
  }
  const noteUse = ({ target }: Event): void => {
    if ((target as Element).closest("button, input, select, summary")) inUse = slideInView();
  };
  for (const type of ["click", "change"]) $("#lesson").addEventListener(type, noteUse, true);
}
