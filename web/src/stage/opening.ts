// The front's animation, which the site builder made with the engine. It plays until the engine itself has come.
import { glance } from "../core/address";
import type { App } from "../core/app";
import { unpackJSON } from "../core/assets";
import { $, el, reducedMotion } from "../core/dom";
import { leastFont } from "../core/fit";
import type { Opening as Film } from "../core/wire";

/** On a stage smaller than the film, enlarges text that is only a little too small, and removes what is smaller still. */
function keepLegible(svg: SVGSVGElement): void {
  const least = leastFont / (svg.getScreenCTM()?.a || 1);
  for (const text of svg.querySelectorAll("text")) {
    const size = Number(text.getAttribute("font-size"));
    if (size < 0.85 * least) text.remove();
    else if (size < least) text.setAttribute("font-size", String(least));
  }
}

export class Opening {
  private readonly holder = el("div", { id: "opening-film" });
  private film?: Film;
  private svg?: SVGSVGElement;

  /** The steps completed. */
  get time(): number {
    if (!this.film || !this.svg) return 0;
    const loop = Number.parseFloat(this.svg.querySelector("[dur]")?.getAttribute("dur") ?? "1");
    return Math.min(this.film.time, (this.svg.getCurrentTime() % loop) * this.film.rate);
  }

  /** Starts it, if the address is the front's. Without it the page still works, so it never fails. */
  async play(): Promise<void> {
    if (glance("lesson") !== "start" || !["", "cp:3,2"].includes(glance("graph")) || glance("mode") || glance("t"))
      return;
    const stage = $("#stage");
    const dark = glance("theme") ? glance("theme") === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const name = `opening-${stage.clientWidth > stage.clientHeight ? "wide" : "tall"}-${dark ? "dark" : "light"}.bin`;
    this.film = await unpackJSON<Film>(name).catch(() => undefined);
    this.holder.innerHTML = this.film?.svg ?? "";
    stage.append(this.holder);
    this.svg = this.holder.querySelector("svg") ?? undefined;
    if (this.svg) keepLegible(this.svg);
    if (reducedMotion()) this.svg?.pauseAnimations();
  }

  /** Hands over to the first scene, which goes on from the same moment. */
  giveWay(app: App): void {
    const { lesson, slide, t } = app.scene;
    if (lesson === "start" && slide === 0 && t === 0) app.clock.seek(this.time);
    this.holder.remove();
  }
}
