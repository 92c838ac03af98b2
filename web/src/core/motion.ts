// The animated transitions between pictures. They are not part of the scene, and with reduced motion they are skipped.
import { reducedMotion } from "./dom";
import type { Motion } from "./wire";

/** How long each takes. */
export const motionSeconds: Motion = { glide: 0.9, copies: 4.5, finale: 2.2 };

export class Motions {
  private readonly started = new Map<keyof Motion, number | undefined>();

  /** Starts a transition with the next frame. */
  start(kind: keyof Motion): void {
    if (!reducedMotion()) this.started.set(kind, undefined);
  }

  stop(...kinds: (keyof Motion)[]): void {
    for (const kind of kinds) this.started.delete(kind);
  }

  running(kind?: keyof Motion): boolean {
    return kind ? this.started.has(kind) : this.started.size > 0;
  }

  /** The part of each transition that is still to come. */
  left(): Partial<Motion> {
    const now = performance.now();
    const left: Partial<Motion> = {};
    for (const [kind, start = now] of this.started) {
      const part = 1 - (now - start) / (1000 * motionSeconds[kind]);
      if (part > 0) {
        left[kind] = part;
        this.started.set(kind, start);
      } else {
        this.started.delete(kind);
      }
    }
    return left;
  }
}
