// The one line under the stage: what the picture does not say itself, what is pointed at, and the verdict.
import { computed, effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, commas, setText } from "../core/dom";
import { writeColoured } from "../core/factors";
import { watch } from "../core/reactive";
import type { Summary } from "../core/wire";

function inBrief({ verified, time, lowerBound }: Summary): string {
  if (!verified) return "✗ this plan breaks the rules";
  return time === lowerBound ? "✓ verified, none faster" : `✓ verified; no plan can beat ${commas(lowerBound)} steps`;
}

function describeStage({ title, vertices, degree }: Summary, view: string): string {
  if (view === "table") return `${title}: the timetable, with a row for each of ${degree} factors`;
  if (view === "chart") return `${title}: a chart`;
  return `${title}: ${vertices} vertices, with the arcs coloured by ${degree} factors`;
}

export function connectStatus({ store, display }: App): void {
  const { clock, scene, board, hover } = store;
  const caption = $("#caption");
  let written = "";
  // During play the line changes only when a step begins or ends, and so does this number.
  const phase = computed(() => Math.floor(clock.shown.value) + Math.ceil(clock.shown.value));
  const pictureCounts = computed(() => store.shown.value.counts);
  watch([phase, clock.pausedAt, scene, hover, pictureCounts], () => {
    const { go } = display.stage;
    const text = hover.value?.text || go.status(clock.shown.value);
    caption.setAttribute("aria-live", clock.playing.value ? "off" : "polite");
    if (text !== written) writeColoured(caption, text);
    written = text;
    // Where the picture gives the step and the count, the line is there for screen readers alone.
    caption.classList.toggle("spoken", pictureCounts.value && !hover.value?.text);
    caption.classList.toggle("passing", pictureCounts.value && !!hover.value?.text);
    const isWholeJob = board.value.job && !scene.value.from;
    setText($("#traffic"), isWholeJob ? `Now: ${go.traffic(clock.shown.value)}` : "");
  });
  effect(() => {
    $("#stage").ariaLabel = describeStage(store.built.value.summary, store.shownView.value);
  });
  effect(() => {
    const { summary } = store.built.value;
    const { exercise, figure } = scene.value;
    // With a figure on the stage, the schedule's verdict would seem to be about that.
    setText($("#in-brief"), exercise ? "the exercise" : figure ? "measures" : inBrief(summary));
    $("#in-brief").classList.toggle("problem", !summary.verified && !figure);
  });
}
