// Runs the clock and draws the frames. It asks the browser for a frame only while something moves.
import { reducedMotion } from "../core/dom";
import { Motions } from "../core/motion";
import type { Store } from "../core/store";
import type { Stage } from "./stage";

/** A frame that comes later than this, in seconds, does not make the clock jump further. */
const longestFrame = 0.25;

export class Player {
  readonly motions = new Motions();
  /** The scene's time in the last frame. The finale starts when that passes the end. */
  private drawnAt = 0;
  /** When the last frame was, if this one follows it directly. */
  private lastFrame?: number;
  private frameRequested = false;
  private asleep = false;

  constructor(
    private readonly store: Store,
    private readonly stage: () => Stage,
  ) {}

  play(on = !this.store.clock.playing.value): void {
    this.store.clock.play(on);
    this.wake();
  }

  /** Pauses at a time. */
  seek(t: number): void {
    this.motions.stop("copies", "finale");
    this.store.clock.set(t, false);
    this.skipFinale();
    this.wake();
  }

  /** Goes to a time, and plays on if it was playing. */
  continueFrom(t: number): void {
    this.store.clock.set(t);
    this.wake();
  }

  step(direction: 1 | -1): void {
    this.motions.stop("copies");
    this.store.clock.step(direction, !reducedMotion());
    this.wake();
  }

  /** Says that the clock jumped to its present time. The finale is only for play that runs into the end. */
  skipFinale(): void {
    this.drawnAt = this.store.clock.t.value;
  }

  /** Stops asking for frames, or starts again where it was. */
  sleep(asleep: boolean): void {
    this.asleep = asleep;
    this.wake();
  }

  /** Asks for a frame. */
  wake(): void {
    if (this.asleep) {
      this.lastFrame = undefined;
    } else if (!this.frameRequested && this.store.started.value) {
      this.frameRequested = true;
      requestAnimationFrame(this.frame);
    }
  }

  /** Draws a frame at once, and tells whether the picture asks for another. */
  draw(): boolean {
    const { clock, hasFinale } = this.store;
    const t = clock.shown.value;
    if (t < clock.end.value) this.motions.stop("finale");
    else if (this.drawnAt < clock.end.value && hasFinale.value) this.motions.start("finale");
    this.drawnAt = t;
    const unfinished = this.stage().draw(t, this.motions.left());
    return unfinished || this.motions.running();
  }

  private readonly frame = (now: number): void => {
    const { clock } = this.store;
    const seconds = Math.min(longestFrame, (now - (this.lastFrame ?? now)) / 1000);
    const waitsForCopies = clock.playing.value && this.motions.running("copies");
    this.frameRequested = false;
    clock.tick(waitsForCopies ? 0 : seconds, this.followedPacketWaits);
    const again = this.draw() || clock.moving;
    this.lastFrame = again ? now : undefined;
    if (again) this.wake();
  };

  private readonly followedPacketWaits = (): boolean =>
    !!this.store.scene.value.to && this.stage().go.waiting(this.store.clock.t.value);
}
