// A copy of what the audience sees, for the speaker's window. It has the same markup, so the same styles lay it out.
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import { scrollingParts } from "../core/fit";
import { watch } from "../core/reactive";
import type { Versions } from "../core/wire";
import type { Stage } from "../stage/stage";
import type { News } from "./notes-window";

/** Above this many arcs the speaker sees a sample, because the figure is sent as SVG. */
const maxArcs = 1500;

/** Copies what can be seen of a node, with the stage left empty. */
function copy<T extends Node>(node: T): T {
  const made = node.cloneNode(false) as T;
  for (const child of node.childNodes) {
    const unseen =
      child instanceof HTMLElement &&
      (child.matches("#stage, #messages") || getComputedStyle(child).display === "none");
    if (!unseen) made.appendChild(copy(child));
    else if (child.id === "stage") made.appendChild(el("div", { id: "stage" }));
  }
  return made;
}

export class Mirror {
  private versions?: Versions;
  private filmed = "";
  private stage?: Stage;
  private drawnAt = -1;

  constructor(private readonly app: App) {
    watch([app.store.board], () => this.forget());
  }

  /**
   * Makes the next figure come with all its layers. That is needed when the window, or the stage's copy of the picture,
   * is new.
   */
  forget(): void {
    this.filmed = "";
  }

  /** The text and the layout. */
  screen(): News["screen"] {
    const main = $("main");
    const screen = el("div", { class: "screen", inert: true }, copy(main));
    Object.assign(screen.dataset, document.body.dataset);
    return {
      html: screen.outerHTML,
      size: [main.clientWidth, main.clientHeight],
      scrolls: [...main.querySelectorAll(scrollingParts)].map((part) => [part.scrollLeft, part.scrollTop]),
    };
  }

  /** The figure, unless it is as it was. */
  figure(): News["figure"] {
    const { store, display } = this.app;
    const { stage } = display;
    const { text } = store.scene.value;
    const view = { ...display.viewport, pixelRatio: 0, maxArcs };
    const filmed = JSON.stringify([text, view]);
    if (filmed !== this.filmed || stage !== this.stage) {
      stage.go.film(text, view);
      this.stage = stage; // Ebitengine may have taken over
      this.filmed = filmed;
      this.versions = undefined;
      this.drawnAt = -1;
    }
    const t = document.hidden ? store.clock.t.value : store.clock.shown.value; // a hidden page gets no frames
    if (t === this.drawnAt) return;
    this.drawnAt = t;
    const { ground, sheet, overlay, version, sheetVersion } = stage.go.filmSVG(t, this.versions);
    this.versions = { version, sheetVersion };
    return { html: copy($("#figure")).innerHTML, layers: [ground, sheet, overlay] };
  }
}
