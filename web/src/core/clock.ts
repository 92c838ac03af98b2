import { batch, computed, type ReadonlySignal, signal } from "@preact/signals-core";
import { clamp } from "./dom";

/** Seconds that a loop rests at its end. */
const restSeconds = 1.5;
/** Seconds that the picture takes to follow one step by hand. */
const stepSeconds = 0.55;
/** Steps to a second while there is nothing to see. */
const hurriedRate = 8;
/** Times that are closer than this count as equal. */
const tolerance = 1e-6;

/** How time passes in a scene. */
export interface Timing {
  /** The last step. */
  end: number;
  /** Steps to a second at speed 1. */
  pace: number;
  speed: number;
  loop: boolean;
  /** Seconds to stay on each whole step, so that a figure's caption can be read. */
  dwell: number;
  /** Seconds more to rest at the end of a loop. */
  linger: number;
}

/** The time of the scene, which is kept nowhere else. The player calls `tick` once for each frame. */
export class Clock {
  /** Steps completed. */
  readonly t = signal(0);
  /** The time on screen, which trails `t` for a moment after a step by hand. */
  readonly shown = signal(0);
  readonly playing = signal(false);
  /** The time while it is paused. A view follows this if it has no need to run in every frame. */
  readonly pausedAt = computed(() => (this.playing.value ? undefined : this.t.value));
  readonly end = computed(() => this.timing.value.end);
  /** Steps to a second. */
  readonly rate = computed(() => this.timing.value.speed * this.timing.value.pace);
  /** Seconds spent on the present whole step. */
  private rested = 0;

  constructor(private readonly timing: ReadonlySignal<Timing>) {}

  /** Whether the time on screen will be another in the next frame. */
  get moving(): boolean {
    return this.playing.value || this.shown.value !== this.t.value;
  }

  /** Goes to a time, and plays or pauses there. */
  set(t: number, playing = this.playing.value): void {
    this.rested = 0;
    batch(() => {
      this.t.value = clamp(t, 0, this.end.value);
      this.shown.value = this.t.value;
      this.playing.value = playing;
    });
  }

  /** Pauses at the next whole step in a direction. If `gradually`, the picture follows over the next frames. */
  step(direction: 1 | -1, gradually: boolean): void {
    const from = this.t.value;
    batch(() => {
      this.set(direction > 0 ? Math.floor(from) + 1 : Math.ceil(from) - 1, false);
      if (gradually) this.shown.value = from;
    });
  }

  /** Plays or pauses. Play that has reached the end starts again. */
  play(on: boolean): void {
    if (on && this.t.value >= this.end.value) this.set(0, true);
    else this.playing.value = on;
  }

  /** Lets some seconds pass. Play hurries while `nothingToSee` holds. */
  tick(seconds: number, nothingToSee: () => boolean = () => false): void {
    batch(() => {
      if (this.playing.value) this.advance(seconds, nothingToSee);
      else this.catchUp(seconds);
    });
  }

  private advance(seconds: number, nothingToSee: () => boolean): void {
    const { end, speed, loop, dwell, linger } = this.timing.value;
    const t = this.t.value;
    if (t < end && Number.isInteger(t) && this.rested < dwell) {
      this.rested += seconds * speed;
    } else if (t < end) {
      const stop = dwell ? Math.floor(t) + 1 : end;
      const least = nothingToSee() ? Math.min(1, hurriedRate * seconds) : 0;
      this.rested = 0;
      this.t.value = Math.min(stop, t + Math.max(seconds * this.rate.value, least));
    } else if (!loop || end === 0) {
      this.playing.value = false;
    } else {
      this.rested += seconds;
      if (this.rested > restSeconds + dwell + linger) this.set(0);
    }
    this.shown.value = this.t.value;
  }

  private catchUp(seconds: number): void {
    const reach = seconds / (this.timing.value.dwell ? 2 * stepSeconds : stepSeconds);
    const gap = this.t.value - this.shown.value;
    if (Math.abs(gap) < reach + tolerance) this.shown.value = this.t.value;
    else this.shown.value += Math.sign(gap) * reach;
  }
}
