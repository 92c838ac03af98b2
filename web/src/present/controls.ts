// The keys and buttons of a talk. Clickers send PageDown, PageUp, F5, Shift+F5, Esc and a full stop.
import type { App } from "../core/app";
import { $, setText } from "../core/dom";
import type { Shortcut } from "../core/keys";
import { showNotice } from "../core/messages";
import type { Reader } from "../read/reader";
import { switchPointer } from "./pointer";
import { drawQR } from "./qr";
import type { Talk } from "./talk";

/** Milliseconds in which a second Esc leaves, a typed number waits for Enter, and the bar waits for the mouse. */
const patience = 3000;

/** Returns a function that calls `end` once it has not itself been called for a while. */
function lull(end: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(end, patience);
  };
}

export function connectControls(
  app: App,
  reader: Reader,
  talk: Talk,
  windows: { overview(): void; speaker(): void },
): Shortcut[] {
  const [blank, qr] = [$("#blank"), $("#qr")];
  const presenting = (): boolean => talk.on;
  const away = (): boolean => !talk.on && !!talk.place && !talk.whole;
  let typed = "";
  let escaped = false;

  // A browser grants full screen only on a key or a click, so a link or a dropped deck gets it at the first one.
  let filled = false;
  const fillScreen = (): void => {
    if (navigator.userActivation?.isActive === false) return; // the key came from the speaker's window
    if (!filled && !talk.whole) document.documentElement.requestFullscreen?.().catch(() => {}); // a window serves too
    filled = true;
  };
  const uncover = (): boolean => {
    const covered = !blank.hidden || !qr.hidden;
    blank.hidden = qr.hidden = true;
    return covered;
  };
  const click = (direction: 1 | -1): void => {
    fillScreen();
    escaped = false;
    if (away()) talk.resume();
    else if (!uncover()) talk.turn(direction);
  };
  const enter = async (): Promise<void> => {
    filled = escaped = false;
    fillScreen();
    uncover();
    if (talk.on) return;
    if (talk.place) await talk.resume();
    // The front and the contents are no talk, so from there the lecturer's deck is shown, or the example.
    else if (["", "start", "contents", "glossary"].includes(app.scene.lesson))
      await reader.open(reader.deck ? "deck" : "lecture", "mode=present");
    else if ((await app.change("mode=present")) && reader.lesson === reader.deck) await talk.jump(reader.index);
  };
  const leave = (): void => {
    if (document.fullscreenElement) document.exitFullscreen();
    filled = escaped = false;
    uncover();
    showNotice("");
    app.change("mode=");
  };
  const stepOut = (): unknown => uncover() || app.change("mode=explore");
  const toggleQR = (): void => {
    drawQR(app);
    qr.hidden = !qr.hidden;
  };

  const count = (): void => {
    const slides = reader.lesson?.slides.length ?? 1;
    setText($("#slide-count"), typed ? `Go to ${typed}: press Enter` : `${reader.index + 1} / ${slides}`);
  };
  const forget = lull(() => {
    [typed, escaped] = ["", false];
    count();
  });
  const type = (key: string): void => {
    const slides = reader.lesson?.slides.length ?? 0;
    if (key !== "Enter") typed = (typed + key).slice(-4);
    else {
      if (+typed >= 1 && +typed <= slides) talk.jump(+typed - 1);
      else showNotice(`There is no slide ${typed}; the last is ${slides}.`);
      typed = "";
    }
    count();
    forget();
  };
  const onEscape = (): void => {
    if (uncover()) return;
    if (escaped) leave();
    else {
      escaped = true;
      showNotice("Press Esc again to leave the talk.");
      forget();
    }
  };

  const tabs = (event: Event): void => {
    if (!app.started) return;
    event.preventDefault();
    enter();
  };
  $("#present").onclick = $("#back-to-talk").onclick = tabs;
  $("#leave").onclick = leave;
  $("#slide-back").onclick = () => click(-1);
  $("#slide-on").onclick = blank.onclick = qr.onclick = () => click(1);
  $("#slide-play").onclick = () => app.play();
  $("#show-overview").onclick = windows.overview;
  $("#show-speaker").onclick = windows.speaker;
  $("#point").onclick = () => switchPointer();
  $("#step-out").onclick = stepOut;
  $("#show-qr").onclick = toggleQR;
  $("#slide-theme").onclick = () => $("#theme").click();
  // A button that kept the focus after a click would keep the bar on the screen at the next key.
  $("#slide-bar").onmousedown = (event) => event.preventDefault();
  const rest = lull(() => document.body.toggleAttribute("data-idle", talk.on));
  const stir = (): void => {
    document.body.removeAttribute("data-idle");
    rest();
  };
  for (const event of ["pointermove", "pointerdown"]) addEventListener(event, stir);
  let wasOn = false;
  talk.addEventListener("change", () => {
    count();
    setText($("#slide-play"), app.clock.playing ? "Pause" : "Play");
    $("#back-to-talk").hidden = !away();
    if (talk.place && away()) setText($("#back-to-talk"), `Back to slide ${app.parse(talk.place.scene, "").slide + 1}`);
    if (wasOn !== talk.on) {
      stir();
      switchPointer(false);
    }
    wasOn = talk.on;
  });

  const back = (key: string): boolean => /Up|Left/.test(key);
  const shortcut = (
    keys: string[],
    shown: string,
    does: string,
    action: Shortcut["action"],
    when = presenting,
  ): Shortcut => ({ keys, shown, does, action, when });
  return [
    shortcut(["p"], "P", "Present the lesson as slides, or return to the talk", enter, () =>
      ["read", "explore"].includes(app.scene.mode),
    ),
    shortcut(
      ["PageDown", "PageUp"],
      "PgDn PgUp",
      "In a talk: the next or previous step or slide",
      (key) => click(back(key) ? -1 : 1),
      () => talk.on || (away() && app.scene.mode === "explore"),
    ),
    shortcut(["ArrowDown", "ArrowUp"], "", "", (key) => click(back(key) ? -1 : 1)),
    // These work the figure while it has somewhere to go.
    shortcut(
      ["ArrowRight"],
      "",
      "",
      () => click(1),
      () => talk.on && (!talk.figured || app.clock.t >= app.clock.end),
    ),
    shortcut(
      ["ArrowLeft"],
      "",
      "",
      () => click(-1),
      () => talk.on && (!talk.figured || app.clock.t <= 0),
    ),
    shortcut(
      [" "],
      "",
      "",
      () => click(1),
      () => talk.on && !talk.figured,
    ),
    shortcut([..."0123456789"], "12 Enter", "In a talk: go to that slide", type),
    shortcut(["Enter"], "", "", type, () => talk.on && typed !== ""),
    shortcut(["g"], "G", "In a talk: all the slides", windows.overview),
    shortcut(["n"], "N", "In a talk: the speaker's window, with the notes", windows.speaker),
    shortcut(["l"], "L", "In a talk: a large pointer", () => switchPointer()),
    shortcut(["e"], "E", "In a talk: step out to Explore", stepOut),
    shortcut(["b", "."], "B .", "In a talk: blank the screen", () => blank.toggleAttribute("hidden")),
    shortcut(["F5"], "F5", "In a talk: fill the screen", enter, () => talk.on || away()),
    shortcut(["q"], "Q", "Show a QR code for this scene", toggleQR, () => true),
    shortcut(["Escape"], "Esc Esc", "Leave the talk", onEscape, () => talk.on || !qr.hidden),
  ];
}
