import { compile } from "./brotli";
import { hideProgress, showProgress } from "./messages";
import { once } from "./once";
import { type Bytes, type FromWorker, orThrow, type Question } from "./protocol";
import { startWorker } from "./scripts";

export interface Answer<T> {
  reply: T;
  bytes: Bytes;
}

export type Progress = (activity: string, done: number) => void;

interface Job {
  question: Question;
  bytes: Bytes;
  progress?: Progress;
  resolve(answer: Answer<object>): void;
  reject(error: Error): void;
  retried?: boolean;
}

export const cancelled = (): Error => new DOMException("A later change replaced this one.", "AbortError");
export const isCancelled = (error: unknown): boolean => (error as Error).name === "AbortError";

/** How long cancelled work may run on, in milliseconds, before its worker is replaced. */
const grace = 250;
/** How long a worker may take to acknowledge a question, and to report progress after that. */
const silence = 8000;
const longSilence = 120_000;
/**
 * WebAssembly never gives memory back, and a phone ends a tab that holds too much. So a worker that has grown past
 * this many bytes is let go, once it has had no question for so many milliseconds.
 */
const largeMemory = 64e6;
const idle = 3000;

/** The engine in its worker. It answers one question at a time, in order. */
export class Engine {
  /** There is none from when one has failed or was let go until the next question. */
  private worker?: Worker;
  private waiting: Job[] = [];
  private running?: Job;
  private timer = 0;
  private retirement = 0;
  private heard = 0;
  private watchdog = 0;

  constructor(private readonly module: WebAssembly.Module) {
    this.worker = this.spawn();
  }

  ask<T>(question: Question, progress?: Progress, bytes: Bytes = new Uint8Array()): Promise<Answer<T>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ question, bytes, progress, resolve: resolve as Job["resolve"], reject });
      this.next();
    });
  }

  /** Another engine, in a worker of its own. */
  twin(): Engine {
    return new Engine(this.module);
  }

  /** Drops every question. Go cannot be interrupted, so work that goes on is ended with its worker. */
  cancel(): void {
    for (const job of this.waiting.splice(0)) job.reject(cancelled());
    if (!this.running || this.timer) return;
    this.running.reject(cancelled());
    this.running.progress = undefined;
    this.running.retried = true;
    this.timer = window.setTimeout(() => this.restart(), grace);
  }

  private spawn(): Worker {
    const worker = startWorker();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.receive(data);
    worker.onerror = (event): void => this.receive({ died: event.message || "its script did not load" });
    worker.postMessage({ module: this.module });
    return worker;
  }

  private next(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    clearInterval(this.watchdog);
    if (this.running) {
      clearTimeout(this.retirement);
      this.worker ??= this.spawn();
      // A worker that the browser ends makes no sound. A live one acknowledges a question at once.
      const asked = performance.now();
      this.watchdog = window.setInterval(() => {
        if (this.heard < asked || performance.now() - this.heard > longSilence)
          this.receive({ died: "it does not answer" });
      }, silence);
      this.worker.postMessage({ question: JSON.stringify(this.running.question), bytes: this.running.bytes });
    }
  }

  private receive(message: FromWorker): void {
    const job = this.running;
    if ("died" in message) this.dismiss();
    if (!job) return;
    this.heard = performance.now();
    if ("activity" in message) {
      if (message.activity) job.progress?.(message.activity, message.done);
    } else if ("died" in message) {
      if (job.retried) job.reject(new Error(`The engine failed twice on this scene (${message.died}).`));
      else this.waiting.unshift({ ...job, retried: true });
      this.restart();
    } else {
      try {
        job.resolve({ reply: orThrow(JSON.parse(message.reply)), bytes: message.bytes });
      } catch (error) {
        job.reject(error as Error);
      }
      if (message.memory > largeMemory) this.retirement = window.setTimeout(() => this.dismiss(), idle);
      this.finish();
    }
  }

  private dismiss(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private restart(): void {
    this.dismiss();
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.running = undefined;
    this.next();
  }
}

/** The program that reads a reader's own files. It speaks as the engine does, and is fetched when first needed. */
export const fileReader = once(async () => {
  const progress = (done: number): void => showProgress("Loading the file readers", done);
  return new Engine(await compile("files.bin", progress).finally(hideProgress));
});
