import { assetURL } from "./assets";
import { type Bytes, type FromWorker, orThrow, type Question } from "./protocol";

export interface Answer<T> {
  reply: T;
  attachment: Bytes;
}

export type Progress = (activity: string, done: number) => void;

interface Job {
  question: Question;
  attachment: Bytes;
  progress?: Progress;
  resolve(answer: Answer<object>): void;
  reject(error: Error): void;
  retried?: boolean;
}

export const cancelled = (): Error => new DOMException("A later change replaced this one.", "AbortError");
export const isCancelled = (error: unknown): boolean => (error as Error).name === "AbortError";

/** How long cancelled work may run on, in milliseconds, before its worker is replaced. */
const grace = 250;

/** The engine in its worker. It answers one question at a time, in order. */
export class Engine {
  private worker: Worker;
  private waiting: Job[] = [];
  private running?: Job;
  private timer = 0;

  constructor(private readonly module: WebAssembly.Module) {
    this.worker = this.spawn();
  }

  ask<T>(question: Question, progress?: Progress, attachment: Bytes = new Uint8Array()): Promise<Answer<T>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ question, attachment, progress, resolve: resolve as Job["resolve"], reject });
      this.next();
    });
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
    const worker = new Worker(assetURL("worker.js"));
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.receive(data);
    worker.onerror = (event): void => this.receive({ died: event.message ?? "its script did not load" });
    worker.postMessage({ module: this.module });
    return worker;
  }

  private next(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (this.running) {
      this.worker.postMessage({ question: JSON.stringify(this.running.question), attachment: this.running.attachment });
    }
  }

  private receive(message: FromWorker): void {
    const job = this.running;
    if (!job) return;
    if ("activity" in message) {
      job.progress?.(message.activity, message.done);
    } else if ("died" in message) {
      if (job.retried) job.reject(new Error(`The engine failed twice on this scene (${message.died}).`));
      else this.waiting.unshift({ ...job, retried: true });
      this.restart();
    } else {
      try {
        job.resolve({ reply: orThrow(JSON.parse(message.reply)), attachment: message.attachment });
      } catch (error) {
        job.reject(error as Error);
      }
      this.finish();
    }
  }

  private restart(): void {
    this.worker.terminate();
    this.worker = this.spawn();
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.running = undefined;
    this.next();
  }
}
