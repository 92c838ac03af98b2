// Play, pause, step, scrub, speed and loop.
import { effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, el, press } from "../core/dom";
import { watch } from "../core/reactive";

const speeds = [0.25, 0.5, 1, 2, 4, 8, 16, 64, 256, 1024];

export function changeSpeed({ store, scenes }: App, direction: 1 | -1): void {
  const { speed } = store.scene.value;
  const next = direction > 0 ? speeds.find((s) => s > speed) : speeds.findLast((s) => s < speed);
  scenes.changeView({ speed: next ?? speed });
}

export function connectTransport({ store, scenes, player }: App): void {
  const { clock } = store;
  const speedMenu = $<HTMLSelectElement>("#speed");
  const scrub = $<HTMLInputElement>("#scrub");
  $("#start").onclick = () => player.seek(0);
  $("#back").onclick = () => player.step(-1);
  $("#play").onclick = () => player.play();
  $("#next").onclick = () => player.step(1);
  $("#end").onclick = () => player.seek(clock.end.value);
  $("#loop").onclick = () => scenes.changeView({ loop: !store.scene.value.loop });
  speedMenu.onchange = () => scenes.changeView({ speed: Number(speedMenu.value) });
  scrub.oninput = () => player.seek(scrub.valueAsNumber);

  effect(() => $("#play").setAttribute("aria-label", clock.playing.value ? "Pause" : "Play"));
  effect(() => {
    const { speed, loop } = store.scene.value;
    press($("#loop"), loop);
    if (speedMenu.value === String(speed)) return;
    const offered = [...new Set([...speeds, speed])].sort((a, b) => a - b);
    speedMenu.replaceChildren(...offered.map((s) => el("option", { value: s, selected: s === speed }, `${s}×`)));
  });
  // While it plays, a screen reader is not told of every step.
  watch([store.scene, clock.pausedAt], () => {
    document.body.toggleAttribute("data-still", clock.end.value === 0);
    scrub.max = String(clock.end.value);
    scrub.valueAsNumber = clock.shown.value; // the old maximum may have cut it short
    scrub.setAttribute("aria-valuetext", `step ${Math.ceil(clock.t.value)} of ${clock.end.value}`);
  });
  effect(() => {
    scrub.valueAsNumber = clock.shown.value;
  });
}
