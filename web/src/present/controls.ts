// Present mode: one slide at a time, worked with a clicker.
import { renderSVG } from "uqr";
import { linkTo } from "../core/address";
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import type { Shortcut } from "../core/keys";
import type { Reader } from "../read/reader";

/** A clicker goes through every step of a short animation, and the first few of a long one. */
const shortRun = 8;
const firstFew = 3;

/** The link for other people: this scene, with its lesson if that is being shown and they have it too. */
export function publicLink(app: App, patch = ""): string {
  const { lesson, mode, graphKey } = app.scene;
  const reading = lesson !== "deck" && (mode === "read" || mode === "present");
  return linkTo(app.parse(app.now.text, `${patch}&mode=${reading ? "" : `&${graphKey}&lesson=`}`).text);
}

function drawQR(app: App): void {
  const link = publicLink(app);
  const local = !location.protocol.startsWith("http") || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  let caption = local
    ? "This address is on this computer only. Publish the site so that phones can open it."
    : link.split("#")[0];
  try {
    const src = `data:image/svg+xml,${encodeURIComponent(renderSVG(link, { border: 4, ecc: "L" }))}`;
    $("#qr div").replaceChildren(el("img", { src, alt: "A QR code for this scene" }));
  } catch {
    $("#qr div").replaceChildren();
    caption = "This scene's link is too long for a QR code. Use Share instead.";
  }
  $("#qr figcaption").textContent = caption ?? "";
}

/** Shrinks the type of a slide that would not fit. */
function fitSlide(): void {
  const article = $("#lesson");
  const fits = (box: Element): boolean => box.scrollWidth <= box.clientWidth + 1;
  for (let size = 1; size > 0.55; size -= 0.04) {
    article.style.setProperty("--fit", String(size));
    const wide = [...article.querySelectorAll(".current :is(.display, .scroller)")];
    if (document.body.dataset.mode !== "present" || (article.scrollHeight <= article.clientHeight && wide.every(fits)))
      return;
  }
}

export function connectPresent(app: App, reader: Reader): Shortcut[] {
  const presenting = (): boolean => app.scene.mode === "present";
  const [blank, qr] = [$("#blank"), $("#qr")];
  let presses = Promise.resolve();

  /** The times between which the clicker steps on this slide. */
  const span = (): [start: number, stop: number] => {
    const scene = reader.lesson?.slides[reader.index]?.scene ?? "";
    const parsed = app.stage.go.parse("play=0", scene);
    const { t } = app.clock;
    const spoiled = "error" in parsed || document.querySelector(".current .spoiled");
    if (spoiled || (!scene && reader.index > 0) || app.stage.go.given(scene).includes("t") || app.clock.playing)
      return [t, t];
    return [0, app.clock.end <= shortRun ? app.clock.end : firstFew];
  };

  const turn = async (direction: 1 | -1): Promise<void> => {
    const [start, stop] = span();
    if (direction > 0 ? app.clock.t < stop : app.clock.t > start) return app.step(direction);
    const index = reader.index + direction;
    const next = reader.neighbour(direction)?.ids[0];
    if (reader.lesson?.slides[index]) await reader.go(index);
    else if (next) {
      await reader.open(next);
      if (direction < 0) await reader.go((reader.lesson?.slides.length ?? 1) - 1);
    } else return;
    if (direction < 0 && !app.clock.playing) app.seek(span()[1]);
  };

  // A browser grants full screen only on a key or a click, so a link or a dropped deck gets it at the first one.
  let filled = false;
  const fillScreen = (): void => {
    if (!filled) document.documentElement.requestFullscreen?.().catch(() => {}); // a window serves too
    filled = true;
  };

  const click = (direction: 1 | -1): void => {
    fillScreen();
    if (!blank.hidden || !qr.hidden) blank.hidden = qr.hidden = true;
    else presses = presses.then(() => turn(direction));
  };

  const enter = (): void => {
    fillScreen();
    // The front and the contents are no talk, so from there the example is shown.
    if (["", "start", "contents", "glossary"].includes(app.scene.lesson)) reader.open("lecture", "mode=present");
    else app.change("mode=present");
  };
  const leave = (): void => {
    if (document.fullscreenElement) document.exitFullscreen();
    filled = false;
    blank.hidden = qr.hidden = true;
    app.change("mode=");
  };
  const toggleQR = (): void => {
    drawQR(app);
    qr.hidden = !qr.hidden;
  };

  $("#present").onclick = (event): void => {
    if (!app.started) return;
    event.preventDefault();
    enter();
  };
  $("#leave").onclick = leave;
  $("#slide-back").onclick = () => click(-1);
  $("#slide-on").onclick = blank.onclick = qr.onclick = () => click(1);
  $("#show-qr").onclick = toggleQR;
  $("#slide-theme").onclick = () => $("#theme").click();
  // In full screen the browser keeps Esc for itself.
  document.onfullscreenchange = () => !document.fullscreenElement && presenting() && leave();
  $("#lesson").addEventListener("change", fitSlide);
  addEventListener("resize", fitSlide);
  app.on("scene", () => {
    $("#slide-count").textContent = `${reader.index + 1} / ${reader.lesson?.slides.length ?? 1}`;
    if (presenting()) fitSlide();
  });

  return [
    {
      keys: ["p"],
      shown: "P",
      does: "Present the lesson as slides",
      when: () => ["read", "explore"].includes(app.scene.mode),
      action: enter,
    },
    {
      keys: ["PageDown", "PageUp"],
      shown: "PgDn PgUp",
      does: "Next or previous step or slide, when presenting",
      when: presenting,
      action: (key) => click(key === "PageUp" ? -1 : 1),
    },
    {
      keys: ["b", "."],
      shown: "B",
      does: "Blank the screen, when presenting",
      when: presenting,
      action: () => blank.toggleAttribute("hidden"),
    },
    { keys: ["q"], shown: "Q", does: "Show a QR code for this scene", action: toggleQR },
    {
      keys: ["Escape"],
      shown: "Esc",
      does: "Stop presenting",
      when: () => presenting() || !qr.hidden,
      action: () => (qr.hidden ? leave() : toggleQR()),
    },
  ];
}
