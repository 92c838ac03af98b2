// The page's client for a Go program in a worker.
import { type Bytes, type FromWorker, orThrow, type Question } from "./protocol";

export interface Answer<T> {
  reply: T;
  /** The board of a scene that was built, or the file that was exported. */
  bytes: Bytes;
}

export type Progress = (activity: string, done: number) => void;

export interface AskOptions {
  /** Cancels the question, and rejects its promise at once. */
  signal?: AbortSignal;
  progress?: Progress;
  /** The file that the question is about. */
  bytes?: Bytes;
}

interface Job extends AskOptions {
  question: Question;
  resolve(answer: Answer<object>): void;
  reject(error: unknown): void;
  retried?: boolean;
}

/** Milliseconds that cancelled work may run on before its worker is replaced. */
const gracePeriod = 250;
/** Milliseconds that a worker may take to acknowledge a question, and to report progress after that. */
const acknowledgeWithin = 8000;
const progressWithin = 120_000;
/**
 * WebAssembly never gives memory back, and a phone ends a tab that holds too much. So a worker that has grown past
 * this many bytes is ended, once it has had no question for so many milliseconds.
 */
const largeMemory = 64e6;
const idlePeriod = 3000;

/** The engine in its worker. It answers one question at a time, in order. */
export class Engine {
  /** After one has failed or was ended, there is none until the next question. */
  private worker?: Worker;
  private waiting: Job[] = [];
  private running?: Job;
  private graceTimer = 0;
  private idleTimer = 0;
  private silenceTimer = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly startWorker: () => Worker,
  ) {
    this.worker = this.spawn();
  }

  ask<T>(question: Question, options: AskOptions = {}): Promise<Answer<T>> {
    const { signal } = options;
    const answered = new AbortController();
    const answer = new Promise<Answer<T>>((resolve, reject) => {
      signal?.throwIfAborted();
      const job: Job = { ...options, question, resolve: resolve as Job["resolve"], reject };
      signal?.addEventListener("abort", () => this.cancel(job), { signal: answered.signal });
      this.waiting.push(job);
      this.startNext();
    });
    return answer.finally(() => answered.abort());
  }

  /** Another engine, in a worker of its own. */
  twin(): Engine {
    return new Engine(this.module, this.startWorker);
  }

  /** Go cannot be interrupted, so work that does not end soon is ended with its worker. */
  private cancel(job: Job): void {
    job.reject(job.signal?.reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (job === this.running) this.graceTimer = setTimeout(() => this.restart(), gracePeriod);
  }

  private spawn(): Worker {
    const worker = this.startWorker();
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.receive(data);
    worker.onerror = (event): void => this.died(event.message || "its script did not load");
    worker.postMessage({ module: this.module });
    return worker;
  }

  private startNext(): void {
    if (this.running) return;
    const job = this.waiting.shift();
    if (!job) return;
    this.running = job;
    clearTimeout(this.idleTimer);
    this.worker ??= this.spawn();
    this.expectMessage(acknowledgeWithin);
    this.worker.postMessage({ question: JSON.stringify(job.question), bytes: job.bytes ?? new Uint8Array() });
  }

  /** The browser may end a worker without telling the page, so a long silence counts as a failure. */
  private expectMessage(milliseconds: number): void {
    clearTimeout(this.silenceTimer);
    this.silenceTimer = setTimeout(() => this.died("it does not answer"), milliseconds);
  }

  private receive(message: FromWorker): void {
    const job = this.running;
    if ("died" in message) {
      this.died(message.died);
    } else if (job && "activity" in message) {
      this.expectMessage(progressWithin);
      if (message.activity && !job.signal?.aborted) job.progress?.(message.activity, message.done);
    } else if (job && "reply" in message) {
      try {
        job.resolve({ reply: orThrow(JSON.parse(message.reply)), bytes: message.bytes });
      } catch (error) {
        job.reject(error);
      }
      if (message.memory > largeMemory) this.idleTimer = setTimeout(() => this.endWorker(), idlePeriod);
      this.finish();
    }
  }

  /** The question that was being answered gets one more try, in a new worker. */
  private died(why: string): void {
    const job = this.running;
    if (job?.retried) {
      job.reject(new Error(`The engine failed twice on this scene (${why}).`));
    } else if (job && !job.signal?.aborted) {
      job.retried = true;
      this.waiting.unshift(job);
    }
    this.restart();
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private restart(): void {
    this.endWorker();
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.graceTimer);
    clearTimeout(this.silenceTimer);
    this.running = undefined;
    this.startNext();
  }
}
