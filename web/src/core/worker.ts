// The Web Worker that runs the engine.
import { type Running, startGo } from "./go";
import type { Bytes, FromWorker, Rehearsal, StageProgram, ToWorker } from "./protocol";

interface Program {
  answer(question: string, bytes: Bytes, progress: (activity: string, done: number) => void): [string, Bytes];
}

/** A time at which packets are moving, so that the code that draws them runs too. */
const midStep = 1.5;

const post = (message: FromWorker, transfer: Transferable[] = []): void => self.postMessage(message, { transfer });
let program: Promise<Running<Program>>;

/**
 * Makes one frame with the stage's program, and a WebGL context, because the browser is slow the first time that it
 * does either.
 */
async function rehearse({ program, board, scene, view }: Rehearsal): Promise<void> {
  // Ebitengine sets up its document as the program starts. A worker has none, so it gets a proxy that accepts any use.
  const anything: object = new Proxy(() => {}, { get: () => anything, apply: () => anything, set: () => true });
  const Document = { prototype: Object.defineProperty({}, "hidden", { get: () => true }) };
  Object.assign(self, { rehearsal: true, window: anything, document: anything, Document });
  const stage = await startGo<StageProgram>(self, program, () => {});
  stage.load(board);
  stage.view(scene, view);
  stage.seek(midStep, {});
  if (self.OffscreenCanvas) new OffscreenCanvas(1, 1).getContext("webgl2")?.finish();
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if ("program" in data) return rehearse(data).finally(() => post({ activity: "", done: 1 }));
  if ("module" in data) {
    program = startGo(self, data.module, () => post({ died: "the engine stopped" }));
    return;
  }
  try {
    const progress = (activity: string, done: number): void => post({ activity, done });
    progress("", 0);
    const { answer, memory } = await program;
    const [reply, bytes] = answer(data.question, data.bytes, progress);
    post({ reply, bytes, memory: memory.buffer.byteLength }, [bytes.buffer]);
  } catch (error) {
    post({ died: String(error) });
  }
};
