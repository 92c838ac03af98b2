// Every change of scene goes through here. The engine is asked only if the change needs another board.
import { batch } from "@preact/signals-core";
import { lessonOf } from "../read/slides";
import type { Display } from "../stage/display";
import { isCancelled, Latest } from "./abort";
import { reducedMotion } from "./dom";
import type { Answer, Engine } from "./engine";
import { withProgress } from "./messages";
import { orThrow, SceneError } from "./protocol";
import type { Cause, Store } from "./store";
import { type Built, type Failure, type Scene, type SceneChange, sceneQuery } from "./wire";

/**
 * New values for some keys. A string is in the syntax of a link, and comes from outside the page's code: from the
 * address, a lesson or the engine. In a list, the later parts win.
 */
export type Change = SceneChange | string | (SceneChange | string)[];

const query = (change: Change): string =>
  [change]
    .flat()
    .map((part) => (typeof part === "string" ? part : sceneQuery(part)))
    .filter(Boolean)
    .join("&");

export interface LoadOptions {
  /** The scene to which the change applies. Without one, the change is a whole link. */
  base?: string;
  /** Whether it gets its own entry in the history, as it does by default. */
  undoable?: boolean;
  cause?: Cause;
}

export class Scenes {
  private readonly loads = new Latest();
  private readonly boards = new Latest();
  /** The keys that a gesture had to set, though the reader did not choose them. Another graph resets them. */
  private incidental: SceneChange = {};

  constructor(
    private readonly store: Store,
    private readonly display: Display,
    private readonly engine: Engine,
    private readonly fetchLesson: (id: string) => Promise<unknown>,
  ) {}

  /**
   * Aborted when the next scene is asked for. Other questions to the engine take it, so that no scene waits for them.
   */
  get untilNextLoad(): AbortSignal {
    return this.loads.signal;
  }

  /** Aborted when another board replaces the one on the stage, which a load that fails never does. */
  get untilNextBoard(): AbortSignal {
    return this.boards.signal;
  }

  /** Returns a scene with some keys changed, or what is wrong with that. */
  tryParse(base: string, change: Change): Scene | Failure {
    return this.display.stage.go.parse(base, query(change));
  }

  parse(base: string, change: Change): Scene {
    return orThrow(this.tryParse(base, change));
  }

  /** The keys that a change names. */
  keysOf(change: Change): string[] {
    return this.display.stage.go.given(query(change));
  }

  /** The scene on the stage, with the clock's time. */
  now(): Scene {
    const { scene, clock } = this.store;
    return this.parse(scene.value.text, { t: clock.t.value, play: clock.playing.value });
  }

  /** Changes some keys of the scene. It shows what went wrong, and tells whether all went well. */
  async change(change: Change, { undoable = true } = {}): Promise<boolean> {
    const { store } = this;
    const old = this.now();
    const next = this.tryParse(old.text, change);
    for (const key of this.keysOf(change)) delete this.incidental[key as keyof SceneChange];
    if ("error" in next) return this.open(change, { base: old.text, undoable });
    if (next.boardKey !== old.boardKey || store.reading.needsFetching(lessonOf(next))) {
      const base = next.graphKey === old.graphKey ? old : this.withoutIncidental(old);
      return this.open(change, { base: base.text, undoable });
    }
    batch(() => {
      this.cancel();
      if (undoable) store.undoableChanges.value++;
      this.show(next);
    });
    return true;
  }

  /** Changes how the scene is looked at, with no entry in the history and without disturbing a load under way. */
  changeView(change: Pick<SceneChange, "speed" | "loop" | "theme">): void {
    this.show(this.parse(this.now().text, change));
  }

  /** Takes the camera and the moved vertices from a scene that the stage returned for a gesture. */
  takeGesture(scene: Scene): void {
    for (const key of ["layout", "view"] as const) {
      if (scene[key] !== this.store.scene.value[key]) this.markIncidental(key);
    }
    batch(() => {
      this.store.cause.value = "other";
      this.store.scene.value = scene;
      this.display.sendView();
    });
  }

  /** Says that the reader did not choose a key's value, so that it is reset for another graph. */
  markIncidental(key: keyof SceneChange): void {
    this.incidental[key] = null;
  }

  /** Has the engine build a scene, and shows it. Errors are thrown, for the caller to show. */
  async openOrThrow(change: Change, { base = "", undoable = true, cause = "other" }: LoadOptions = {}): Promise<Built> {
    const { store } = this;
    const signal = this.loads.start();
    store.pending.value = cause;
    try {
      const asked = this.parse(base, change);
      store.state.value = "loading";
      const [answer] = await Promise.all([this.build(asked.text, signal), this.fetchLesson(lessonOf(asked))]);
      signal.throwIfAborted();
      if (!base) this.incidental = {};
      // Each move in an exercise is a new scene, whose notices would otherwise come up again and again.
      const isMove = base && this.keysOf(change).includes("answer");
      const known = (isMove && store.built.value?.summary.notices) || [];
      const notices = (answer.reply.summary.notices ?? []).filter((notice) => !known.includes(notice));
      batch(() => {
        store.pending.value = undefined;
        store.clearFailure();
        store.notices.value = [...asked.notices, ...notices];
        if (undoable && store.started.value) store.undoableChanges.value++;
        if (!base) store.link.value = { keys: this.keysOf(change) };
        this.showBuilt(answer, cause);
      });
      return answer.reply;
    } catch (error) {
      signal.throwIfAborted(); // a later load has taken over, so this one's failure no longer matters
      store.pending.value = undefined;
      throw error;
    }
  }

  /** Like `openOrThrow`, but it shows what went wrong, and tells whether all went well. */
  async open(change: Change, options: LoadOptions = {}): Promise<boolean> {
    try {
      await this.openOrThrow(change, options);
      return true;
    } catch (error) {
      await this.report(error, change, options.base);
      return false;
    }
  }

  /** Says why a scene did not load. The last good scene stays, and before there is one the default stands in. */
  async report(error: unknown, change: Change, base = ""): Promise<void> {
    if (isCancelled(error)) return;
    const needsStandIn = !this.store.started.value && error instanceof SceneError;
    const standIn = needsStandIn ? await this.build("", this.untilNextLoad) : undefined;
    this.store.fail(error, {
      mend: (repair) => this.open(repair, { base: this.parse(base, change).text }),
      retry: () => this.open(change, { base }),
    });
    if (standIn) this.showBuilt(standIn, "other");
  }

  /** Gives up any load under way, and clears any error. The scene on the stage stays. */
  cancel(): void {
    if (this.store.pending.value) this.loads.start();
    batch(() => {
      this.store.pending.value = undefined;
      this.store.clearFailure();
    });
  }

  private withoutIncidental(scene: Scene): Scene {
    const resets = this.incidental;
    this.incidental = {};
    return this.parse(scene.text, resets);
  }

  private build(scene: string, signal: AbortSignal): Promise<Answer<Built>> {
    const giveUp = (): unknown => (this.store.started.value ? this.cancel() : this.open(""));
    return withProgress((progress) => this.engine.ask({ op: "build", scene }, { signal, progress }), giveUp);
  }

  private showBuilt({ reply, bytes }: Answer<Built>, cause: Cause): void {
    const { store } = this;
    const staysPaused = reducedMotion() && !store.clock.playing.value;
    const scene = this.parse(reply.scene, staysPaused ? { play: false } : {});
    this.boards.start();
    const board = this.display.load(bytes);
    batch(() => {
      store.built.value = reply;
      store.board.value = board;
      store.hover.value = undefined;
      this.show(scene, cause);
    });
  }

  /** Gives the scene's time to the clock, and the rest to the store. */
  private show(scene: Scene, cause: Cause = "other"): void {
    const { store } = this;
    const timeless = this.parse(scene.text, { t: null, play: null });
    batch(() => {
      store.cause.value = cause;
      store.scene.value = timeless;
      store.clock.set(scene.t, scene.play);
      this.display.showScene();
    });
  }
}
