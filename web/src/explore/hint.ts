// The line beside the origins: which graph this is, and what to try on it.
import { effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, setText } from "../core/dom";
import type { Store } from "../core/store";

function advice({ scene, shownView, showsGraph, board }: Store): string {
  const { figure, exercise, from, task } = scene.value;
  if (figure || exercise || from || !board.value.job) return "";
  if (showsGraph.value) return "Click a vertex to hand it the lead.";
  if (shownView.value === "table") return "Click a step to go there.";
  return task === "transpose" ? "Click a tile to follow it." : "";
}

export function connectHint({ store, scenes }: App): void {
  $("#no-figure").onclick = () => scenes.change({ figure: null, exercise: null, t: 0, loop: null, play: true });
  effect(() => {
    const { figure, exercise, from } = store.scene.value;
    $("#no-figure").hidden = !figure && !exercise;
    $("#hint").hidden = !!from && store.board.value.scheduled;
    setText($("#hint b"), `${store.built.value.summary.title}.`);
    setText($("#hint span"), advice(store));
  });
}
