import type { Reader } from "../read/reader";
import type { Display } from "../stage/display";
import type { Player } from "../stage/player";
import type { Engine } from "./engine";
import type { Scenes } from "./scenes";
import type { Store } from "./store";

/** What a view is given: the store to read, and the objects through which it changes the store. */
export interface App {
  store: Store;
  /** Loads and changes the scene. */
  scenes: Scenes;
  /** Plays, steps and seeks. */
  player: Player;
  /** Keeps the stage in step with the store. */
  display: Display;
  /** Moves through lessons. */
  reader: Reader;
  engine: Engine;
}
