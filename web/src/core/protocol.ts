// How the page calls the Go programs. What they say to each other is in wire.ts.
import type {
  BoardFacts,
  Cell,
  Described,
  EngineQuestion,
  Failure,
  FilesQuestion,
  Layers,
  Lit,
  Motion,
  Picked,
  Scene,
  Shapes,
  Shown,
  Versions,
  View,
} from "./wire";

export type Question = EngineQuestion | FilesQuestion;

export type Bytes = Uint8Array<ArrayBuffer>;

/** Asks a worker to draw one frame with the stage's program, so that the browser compiles it. */
export type Rehearsal = { program: WebAssembly.Module; board: Bytes; scene: string; view: View };
export type ToWorker = Rehearsal | { module: WebAssembly.Module } | { question: string; bytes: Bytes };
/** `memory` is the bytes that the program has taken so far. */
export type FromWorker =
  { activity: string; done: number } | { reply: string; bytes: Bytes; memory: number } | { died: string };

export type Pair = [x: number, y: number];

/** What is pointed at. A field that does not apply is absent or −1. */
export type Hover = Partial<Lit>;

export interface StageProgram {
  parse(scene: string, patch: string): Scene | Failure;
  /** The keys of a scene that a text names. */
  given(text: string): string[];
  load(board: Uint8Array): BoardFacts | Failure;
  view(scene: string, view: View): Shown;
  /**
   * Call this before each new view. If `wanted`, it notes where the vertices stand, and tells whether they can glide
   * from there.
   */
  glide(wanted: boolean): boolean;
  /** Notes the origin whose routes are to be copied, and tells whether that can be shown. */
  copyFrom(origin: number): boolean;
  /** Makes the frame for a time, and tells whether it asks for another. */
  seek(t: number, motion: Partial<Motion>): boolean;
  /** The frame that the last seek made. */
  shapes(have?: Versions): Shapes;
  /** Makes a copy of the picture for an export. */
  film(scene: string, view: View): void;
  filmShapes(t: number, motion: Partial<Motion>, have?: Versions): Shapes;
  filmSVG(t: number, have?: Versions): Layers;
  /** What the packets of a schedule are doing. */
  traffic(t: number): string;
  /** A figure's caption, or the step of a schedule with its deliveries. */
  status(t: number): string;
  /** Whether the packet that is followed is standing still for several steps. */
  waiting(t: number): boolean;
  /** The arc near a point, or −1. */
  pickArc(at: Pair, reach: number): number;
  label(vertex: number): string;
  /** The word of the packet that is followed, or −1. */
  followed(): number;
  where(vertex: number): Pair;
  column(step: number): Cell[];
  /** The time at a point of the timetable, if the stage shows that. */
  timeAt(at: Pair): number | null;
  hover(hover: Hover): Described;
  pick(at: Pair, t: number, reach: number): Picked;
  pan(by: Pair, zoom: number, about: Pair): Scene;
  drag(vertex: number, to: Pair): Scene;
  turn(degrees: Pair): Scene;
}

/** An error in what the reader asked for, perhaps with a change to the scene that mends it. */
export class SceneError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.error);
  }
}

export function orThrow<T extends object>(result: T | Failure): T {
  if ("error" in result) throw new SceneError(result);
  return result;
}
