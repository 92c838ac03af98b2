// The front's animation, which the site builder made with the engine. It plays until the engine itself has come.
import { addressedValue } from "../core/address";
import type { App } from "../core/app";
import { unpackJSON } from "../core/assets";
import { $, el, reducedMotion } from "../core/dom";
import { minFont } from "../core/fit";
import type { Opening as Film } from "../core/wire";

/** Text that is at least this part of the legible size is enlarged, and smaller text is removed. */
const minEnlarged = 0.85;

/** Mends the text of a picture that is shown on a smaller stage than it was made for. */
export function keepLegible(holder: HTMLElement): void {
  const svg = holder.querySelector("svg");
  if (!svg) return;
  const least = minFont / (svg.getScreenCTM()?.a || 1);
  for (const text of svg.querySelectorAll("text")) {
    const size = Number(text.getAttribute("font-size"));
    if (size < minEnlarged * least) text.remove();
    else if (size < least) text.setAttribute("font-size", String(least));
  }
}

/** The theme that the address or the system asks for. */
export function addressedTheme(): string {
  if (["light", "dark"].includes(addressedValue("theme"))) return addressedValue("theme");
  return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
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

  /** Whether the address is the front's. */
  get wanted(): boolean {
    const plain = !addressedValue("mode") && !addressedValue("t") && !Number(addressedValue("slide"));
    return addressedValue("lesson") === "start" && ["", "cp:3,2"].includes(addressedValue("graph")) && plain;
  }

  /** Starts it, if it is wanted. Without it the page still works, so it never fails. */
  async play(): Promise<void> {
    if (!this.wanted) return;
    const stage = $("#stage");
    const name = `opening-${stage.clientWidth > stage.clientHeight ? "wide" : "tall"}-${addressedTheme()}.bin`;
    this.film = await unpackJSON<Film>(name).catch(() => undefined);
    this.holder.innerHTML = this.film?.svg ?? "";
    stage.append(this.holder);
    this.svg = this.holder.querySelector("svg") ?? undefined;
    keepLegible(this.holder);
    if (reducedMotion()) this.svg?.pauseAnimations();
  }

  /** Hands over to the first scene, which goes on from the same moment. */
  handOver({ store, player }: App): void {
    const { lesson, slide } = store.scene.value;
    if (lesson === "start" && slide === 0 && store.clock.t.value === 0) player.continueFrom(this.time);
    this.holder.remove();
  }
}
