// The page's state. Views derive what they show from it; `Scenes`, `Display`, `Player` and `Reader` change it.
import { batch, computed, type Signal, signal } from "@preact/signals-core";
import { Reading } from "../read/reading";
import { isCancelled } from "./abort";
import { Clock, type Timing } from "./clock";
import { motionSeconds } from "./motion";
import type { Bytes } from "./protocol";
import type { BoardFacts, Built, Described, Lesson, Scene, Shown } from "./wire";

/** A scene without its time, which is in the clock. `Scenes.now` puts the two together. */
export type TimelessScene = Omit<Scene, "t" | "play">;

/** The bytes that the engine makes for the stage to draw from, and what the stage found in them. */
export interface Board extends BoardFacts {
  bytes: Bytes;
}

/** Why a scene was asked for: a slide has it, a lesson opens on it, or anything else. */
export type Cause = "slide" | "lesson" | "other";

/** What the reader can be offered with an error. */
export interface Remedies {
  /** Applies the change to the scene that the engine suggests. */
  mend?: (repair: string) => unknown;
  /** Tries again, if the input was not at fault. */
  retry?: () => unknown;
  /** Goes before the error's message. */
  prefix?: string;
}

/** Seconds to stay on each step of a figure, and on the finished transpose. */
const figureDwell = 1.6;
const finaleRest = 1;

/** A signal that the first scene sets. Views are connected only after that, so they never find it empty. */
const fromFirstScene = <T>(): Signal<T> => signal(undefined as T);

export class Store {
  readonly scene = fromFirstScene<TimelessScene>();
  /** What the engine made of the scene. */
  readonly built = fromFirstScene<Built>();
  readonly board = fromFirstScene<Board>();
  readonly cause = signal<Cause>("other");
  /** The cause of the scene that the engine is working on, if there is one. */
  readonly pending = signal<Cause | undefined>();
  /** The last scene that came whole from a link: the keys that it named. */
  readonly link = signal<{ keys: string[] } | undefined>();
  /** Counts the changes that Back should undo. */
  readonly undoableChanges = signal(0);

  /** What the stage has settled that the scene may leave open, such as the view and the lead. */
  readonly shown = signal<Shown>({ view: "graph", graph: true, lead: -1, counts: false, factors: [] });
  readonly shownView = computed(() => this.shown.value.view);
  readonly showsGraph = computed(() => this.shown.value.graph);
  /** The origin whose packets are bold among all the others, or −1. */
  readonly lead = computed(() => this.shown.value.lead);
  readonly factors = computed(() => this.shown.value.factors);
  readonly hover = signal<Described | undefined>();
  readonly systemIsDark = signal(false);
  readonly editingTimetable = signal(false);
  /** Whether the deck's editor is open. */
  readonly writing = signal(false);

  readonly state = signal<"loading" | "ready" | "error">("loading");
  readonly failure = signal<({ error: Error } & Remedies) | undefined>();
  /** What had no effect in the scene that was last loaded. */
  readonly notices = signal<string[]>([]);

  /** Whether there is a scene yet. */
  readonly started = computed(() => this.scene.value !== undefined);
  readonly mode = computed(() => this.scene.value.mode);
  readonly presenting = computed(() => this.mode.value === "present");
  /** Whether the mode shows a lesson's text. */
  readonly showsText = computed(() => this.mode.value === "read" || this.presenting.value);
  readonly dark = computed(() => {
    const { theme } = this.scene.value;
    return theme ? theme === "dark" : this.systemIsDark.value;
  });
  /** Whether the end of play turns the tiles over. */
  readonly hasFinale = computed(() => {
    const { task, race } = this.scene.value;
    return ["tiles", "job"].includes(this.shownView.value) && task === "transpose" && !race;
  });

  private readonly timing = computed((): Timing => {
    const { speed, loop } = this.scene.value;
    const { time, rate, scheduled } = this.board.value;
    const dwell = scheduled ? 0 : figureDwell;
    const linger = this.hasFinale.value ? motionSeconds.finale + finaleRest : 0;
    return { end: time, pace: rate, speed, loop, dwell, linger };
  });

  readonly clock = new Clock(this.timing);
  /** The open lesson, and the place in it. */
  readonly reading: Reading;

  constructor(course: Lesson[]) {
    this.reading = new Reading(this, course);
  }

  /** Adds to the notices about the scene. */
  notify(...notices: string[]): void {
    this.notices.value = [...this.notices.value, ...notices];
  }

  /** Shows an error, unless it only says that some work was cancelled. */
  fail(error: unknown, remedies: Remedies = {}): void {
    if (isCancelled(error)) return;
    batch(() => {
      this.failure.value = { error: error as Error, ...remedies };
      this.state.value = "error";
    });
  }

  clearFailure(): void {
    batch(() => {
      this.failure.value = undefined;
      this.state.value = this.pending.value ? "loading" : "ready";
    });
  }
}
