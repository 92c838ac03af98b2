// fflate, for a deck that comes as a zip. It is a script of its own, loaded only then.
import { unzipSync } from "fflate";

export type Unzip = typeof unzipSync;

Object.assign(window, { unzip: unzipSync });
