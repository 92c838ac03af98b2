// A copy of what the audience sees, for the speaker's window. It has the same markup, so the same styles lay it out.
import type { App } from "../core/app";
import { $, el } from "../core/dom";
import { scrolling } from "../core/fit";
import type { Versions } from "../core/wire";
import type { Stage } from "../stage/stage";
import type { News } from "./notes-window";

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
  private drawn = -1;

  constructor(private readonly app: App) {
    app.on("built", () => this.forget());
  }

  /** Makes the next figure whole, since the other window or the stage's copy of the picture is new. */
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
      scrolls: [...main.querySelectorAll(scrolling)].map((part) => [part.scrollLeft, part.scrollTop]),
    };
  }

  /** The figure, unless it is as it was. */
  figure(): News["figure"] {
    const { app } = this;
    const view = { ...app.view, pixels: 0, mostArcs: 1500 };
    const filmed = JSON.stringify([app.parse(app.scene.text, "t=&play=").text, view]);
    if (filmed !== this.filmed || app.stage !== this.stage) {
      this.stage = app.stage; // Ebitengine may have taken over
      app.stage.go.film(app.scene.text, view);
      [this.filmed, this.versions, this.drawn] = [filmed, undefined, -1];
    }
    const t = document.hidden ? app.clock.t : app.clock.shown; // a hidden page gets no frames
    if (t === this.drawn) return;
    this.drawn = t;
    const { ground, sheet, overlay, version, sheetVersion } = app.stage.go.filmSVG(t, this.versions);
    this.versions = { version, sheetVersion };
    return { html: copy($("#figure")).innerHTML, layers: [ground, sheet, overlay] };
  }
}
