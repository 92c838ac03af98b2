// The keys and buttons of a talk. Clickers send PageDown, PageUp, F5, Shift+F5, Esc and a full stop.
import { computed, effect, signal } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, setText } from "../core/dom";
import type { Shortcut } from "../core/keys";
import { showNotice } from "../core/messages";
import { watch } from "../core/reactive";
import { switchPointer } from "./pointer";
import { drawQR } from "./qr";
import type { Talk } from "./talk";

/** Milliseconds in which a second Esc leaves, a typed number waits for Enter, and the bar waits for the mouse. */
const patience = 3000;
const maxDigits = 4;
/** These lessons are not talks, so from them Present opens the lecturer's deck, or else the example. */
const notTalks = ["", "start", "contents", "glossary"];

/** Returns a function that calls `end` once it has not itself been called for a while. */
function afterPause(end: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(end, patience);
  };
}

export function connectControls(app: App, talk: Talk, windows: { overview(): void; speaker(): void }): Shortcut[] {
  const { store, scenes, player, reader } = app;
  const { reading, clock, presenting, writing } = store;
  const blank = $("#blank");
  const qr = $("#qr");
  /** Whether there is a talk to go back to. */
  const away = computed(() => !presenting.value && !!talk.place.value && !writing.value);
  /** The digits of a slide's number, until Enter is pressed. */
  const typed = signal("");
  let escaped = false;

  // A browser grants full screen only on a key or a click, so a link or a dropped deck gets it at the first one.
  let filled = false;
  const fillScreen = (): void => {
    if (navigator.userActivation?.isActive === false) return; // the key came from the speaker's window
    // If full screen is refused, the talk runs in the window.
    if (!filled && !writing.value) document.documentElement.requestFullscreen?.().catch(() => {});
    filled = true;
  };
  const isCovered = (): boolean => !blank.hidden || !qr.hidden;
  const uncover = (): void => {
    blank.hidden = true;
    qr.hidden = true;
  };
  const click = (direction: 1 | -1): void => {
    fillScreen();
    escaped = false;
    if (away.value) talk.resume();
    else if (isCovered()) uncover();
    else talk.turn(direction);
  };
  const enter = async (): Promise<void> => {
    filled = escaped = false;
    fillScreen();
    uncover();
    if (presenting.value) return;
    if (talk.place.value) {
      await talk.resume();
    } else if (notTalks.includes(store.scene.value.lesson)) {
      await reader.open(reading.deck.value ? "deck" : "lecture", "present");
    } else {
      const changed = await scenes.change({ mode: "present" });
      if (changed && reading.isDeck.value) await talk.jump(reading.index.value);
    }
  };
  const leave = (): void => {
    if (document.fullscreenElement) document.exitFullscreen();
    filled = escaped = false;
    uncover();
    showNotice("");
    scenes.change({ mode: null });
  };
  const stepOut = (): unknown => (isCovered() ? uncover() : scenes.change({ mode: "explore" }));
  const toggleQR = (): void => {
    drawQR(app);
    qr.hidden = !qr.hidden;
  };

  const forgetSoon = afterPause(() => {
    typed.value = "";
    escaped = false;
  });
  const type = (key: string): void => {
    const slides = reading.slides.value.length;
    const number = Number(typed.value);
    if (key === "Enter") {
      if (number >= 1 && number <= slides) talk.jump(number - 1);
      else showNotice(`There is no slide ${typed.value}; the last is ${slides}.`);
      typed.value = "";
    } else {
      typed.value = (typed.value + key).slice(-maxDigits);
    }
    forgetSoon();
  };
  const onEscape = (): void => {
    if (isCovered()) {
      uncover();
    } else if (escaped) {
      leave();
    } else {
      escaped = true;
      showNotice("Press Esc again to leave the talk.");
      forgetSoon();
    }
  };

  const enterByClick = (event: Event): void => {
    event.preventDefault();
    enter();
  };
  $("#present").onclick = $("#back-to-talk").onclick = enterByClick;
  $("#leave").onclick = leave;
  $("#slide-back").onclick = () => click(-1);
  $("#slide-on").onclick = blank.onclick = qr.onclick = () => click(1);
  $("#slide-play").onclick = () => player.play();
  $("#show-overview").onclick = windows.overview;
  $("#show-speaker").onclick = windows.speaker;
  $("#point").onclick = () => switchPointer();
  $("#step-out").onclick = stepOut;
  $("#show-qr").onclick = toggleQR;
  $("#slide-theme").onclick = () => $("#theme").click();
  // A button that kept the focus after a click would keep the bar on the screen at the next key.
  $("#slide-bar").onmousedown = (event) => event.preventDefault();
  const hideBarSoon = afterPause(() => document.body.toggleAttribute("data-idle", presenting.value));
  const showBar = (): void => {
    document.body.removeAttribute("data-idle");
    hideBarSoon();
  };
  for (const event of ["pointermove", "pointerdown"]) addEventListener(event, showBar);
  watch([presenting], () => {
    showBar();
    switchPointer(false);
  });
  effect(() => {
    const place = `${reading.index.value + 1} / ${reading.lesson.value?.slides.length ?? 1}`;
    setText($("#slide-count"), typed.value ? `Go to ${typed.value}: press Enter` : place);
  });
  effect(() => setText($("#slide-play"), clock.playing.value ? "Pause" : "Play"));
  effect(() => {
    const place = away.value ? talk.place.value : undefined;
    $("#back-to-talk").hidden = !place;
    if (place) setText($("#back-to-talk"), `Back to slide ${scenes.parse(place.scene, {}).slide + 1}`);
  });

  const back = (key: string): boolean => key === "PageUp" || key === "ArrowUp";
  const shortcut = (
    keys: string[],
    shown: string,
    does: string,
    action: Shortcut["action"],
    when = (): boolean => presenting.value,
  ): Shortcut => ({ keys, shown, does, action, when });
  return [
    shortcut(["p"], "P", "Present the lesson as slides, or return to the talk", enter, () =>
      ["read", "explore"].includes(store.mode.value),
    ),
    shortcut(
      ["PageDown", "PageUp"],
      "PgDn PgUp",
      "In a talk: the next or previous step or slide",
      (key) => click(back(key) ? -1 : 1),
      () => presenting.value || (away.value && store.mode.value === "explore"),
    ),
    shortcut(["ArrowDown", "ArrowUp"], "", "", (key) => click(back(key) ? -1 : 1)),
    // The arrows step the figure, by the page's basic shortcuts, and turn the slide only at its ends.
    shortcut(
      ["ArrowRight"],
      "",
      "",
      () => click(1),
      () => presenting.value && (!talk.hasFigure.value || clock.t.value >= clock.end.value),
    ),
    shortcut(
      ["ArrowLeft"],
      "",
      "",
      () => click(-1),
      () => presenting.value && (!talk.hasFigure.value || clock.t.value <= 0),
    ),
    shortcut(
      [" "],
      "",
      "",
      () => click(1),
      () => presenting.value && !talk.hasFigure.value,
    ),
    shortcut([..."0123456789"], "12 Enter", "In a talk: go to that slide", type),
    shortcut(["Enter"], "", "", type, () => presenting.value && typed.value !== ""),
    shortcut(["g"], "G", "In a talk: all the slides", windows.overview),
    shortcut(["n"], "N", "In a talk: the speaker's window, with the notes", windows.speaker),
    shortcut(["l"], "L", "In a talk: a large pointer", () => switchPointer()),
    shortcut(["e"], "E", "In a talk: step out to Explore", stepOut),
    shortcut(["b", "."], "B .", "In a talk: blank the screen", () => blank.toggleAttribute("hidden")),
    shortcut(["F5"], "F5", "In a talk: fill the screen", enter, () => presenting.value || away.value),
    shortcut(["q"], "Q", "Show a QR code for this scene", toggleQR, () => true),
    shortcut(["Escape"], "Esc Esc", "Leave the talk", onEscape, () => presenting.value || !qr.hidden),
  ];
}
