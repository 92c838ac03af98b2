// The line beside the origins: which graph this is, and what to try on it.
import type { App } from "../core/app";
import { $, commas, setText } from "../core/dom";

function advice({ scene, shows, built, drawing }: App): string {
  if (scene.figure || scene.exercise || scene.from || !drawing.job) return "";
  if (shows === "graph") return "To follow a packet, choose an origin.";
  const follow = scene.task === "transpose" ? "Click a tile to follow it." : "";
  const arcs = commas(built.summary.vertices * built.summary.degree);
  return shows === "tiles" ? `${follow} View shows the ${arcs} arcs.` : follow;
}

export function connectHint(app: App): void {
  $("#no-figure").onclick = () => app.change("figure=&exercise=&t=0&loop=&play=1");
  const advise = (): void => setText($("#hint span"), advice(app));
  app.on("shows", advise);
  app.on("scene", () => {
    const { scene } = app;
    $("#no-figure").hidden = !scene.figure && !scene.exercise;
    $("#hint").hidden = !!scene.from && app.drawing.scheduled;
    setText($("#hint b"), `${app.built.summary.title}.`);
    advise();
  });
}
