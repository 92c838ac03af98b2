import { mock } from "node:test";
import { expect, test } from "@playwright/test";
import { Engine } from "../src/core/engine";
import { SceneError } from "../src/core/protocol";
import { settled } from "./document.mjs";

/** A worker that does only what the test tells it to. */
class FakeWorker {
  scenes = [];
  terminated = false;

  postMessage({ question }) {
    if (question) this.scenes.push(JSON.parse(question).scene);
  }

  terminate() {
    this.terminated = true;
  }

  say(data) {
    this.onmessage({ data });
  }

  reply(value, memory = 1e6) {
    this.say({ reply: JSON.stringify(value), bytes: new Uint8Array([7]), memory });
  }
}

function setUp() {
  const workers = [];
  const engine = new Engine({}, () => {
    workers.push(new FakeWorker());
    return workers.at(-1);
  });
  /** Resolves to the answer or to the error. */
  const ask = (scene, options) => engine.ask({ op: "build", scene }, options).catch((error) => error);
  return { workers, ask };
}

/** What a promise has come to by now. A test must not wait longer, since its own timeout is stopped with the timers. */
const outcome = (promise) => Promise.race([promise, settled().then(() => "unanswered")]);

/** Lets some milliseconds pass on timers that are otherwise stopped. */
const wait = (milliseconds) => mock.timers.tick(milliseconds);

test.beforeEach(() => mock.timers.enable({ apis: ["setTimeout"] }));
test.afterEach(() => mock.timers.reset());

test("questions go to the worker one at a time, in order", async () => {
  const { workers, ask } = setUp();
  const answers = [ask("a"), ask("b")];
  expect(workers[0].scenes).toEqual(["a"]);
  workers[0].reply({ n: 1 });
  workers[0].reply({ n: 2 });
  expect(workers[0].scenes).toEqual(["a", "b"]);
  expect(await outcome(answers[0])).toEqual({ reply: { n: 1 }, bytes: new Uint8Array([7]) });
  expect((await outcome(answers[1])).reply).toEqual({ n: 2 });
});

test("a refusal becomes an error that carries its repair", async () => {
  const { workers, ask } = setUp();
  const answer = ask("mms:7");
  workers[0].reply({ error: "q must be 1 mod 4", repair: "graph=mms:5" });
  expect(await outcome(answer)).toBeInstanceOf(SceneError);
  expect((await outcome(answer)).failure.repair).toBe("graph=mms:5");
});

test("a question that is cancelled before its turn is never sent, and the others stay", async () => {
  const { workers, ask } = setUp();
  const controller = new AbortController();
  const answers = [ask("a"), ask("b", { signal: controller.signal }), ask("c")];
  controller.abort();
  answers.push(ask("d", { signal: controller.signal }));
  wait(1000);
  workers[0].reply({});
  workers[0].reply({});
  expect((await Promise.all(answers.map(outcome))).map(({ name }) => name)).toEqual([
    undefined,
    "AbortError",
    undefined,
    "AbortError",
  ]);
  expect(workers.map(({ scenes }) => scenes)).toEqual([["a", "c"]]);
});

test("cancelled work that ends soon keeps its worker, and its answer goes to nobody", async () => {
  const { workers, ask } = setUp();
  const controller = new AbortController();
  const progress = [];
  const cancelled = ask("a", { signal: controller.signal, progress: (activity) => progress.push(activity) });
  const next = ask("b");
  workers[0].say({ activity: "Factoring", done: 0.1 });
  controller.abort();
  expect((await outcome(cancelled)).name).toBe("AbortError");
  workers[0].say({ activity: "Routing", done: 0.5 });
  workers[0].reply({ scene: "a" });
  wait(1000);
  workers[0].reply({ scene: "b" });
  expect((await outcome(next)).reply).toEqual({ scene: "b" });
  expect([progress, workers.length]).toEqual([["Factoring"], 1]);
});

test("cancelled work that runs on is ended with its worker", () => {
  const { workers, ask } = setUp();
  const controller = new AbortController();
  ask("a", { signal: controller.signal });
  ask("b");
  controller.abort();
  wait(249);
  expect(workers[0].terminated).toBe(false);
  wait(1);
  expect([workers[0].terminated, workers[1].scenes]).toEqual([true, ["b"]]);
});

test("cancelled work is not tried again when its worker dies", () => {
  const { workers, ask } = setUp();
  const controller = new AbortController();
  ask("a", { signal: controller.signal });
  ask("b");
  controller.abort();
  workers[0].say({ died: "out of memory" });
  wait(1000);
  expect([workers[1].scenes, workers[1].terminated]).toEqual([["b"], false]);
});

test("a question whose worker dies is tried once more, and then fails", async () => {
  const { workers, ask } = setUp();
  const answers = [ask("a"), ask("b")];
  workers[0].say({ died: "out of memory" });
  workers[1].onerror({ message: "stack overflow" });
  expect((await outcome(answers[0])).message).toBe("The engine failed twice on this scene (stack overflow).");
  expect(workers.map(({ scenes }) => scenes)).toEqual([["a"], ["a"], ["b"]]);
});

test("a silent worker is replaced, but one that has acknowledged gets much longer", () => {
  const { workers, ask } = setUp();
  ask("a");
  wait(8000);
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
  workers[1].say({ activity: "", done: 0 });
  wait(119_000);
  expect(workers[1].terminated).toBe(false);
  wait(1000);
  expect(workers[1].terminated).toBe(true);
});

test("a worker that has grown large is ended once it is idle", () => {
  const { workers, ask } = setUp();
  ask("small");
  workers[0].reply({});
  wait(200_000);
  ask("large");
  workers[0].reply({}, 100e6);
  wait(2000);
  ask("soon after");
  wait(2000);
  expect(workers[0].terminated).toBe(false);
  workers[0].reply({}, 100e6);
  wait(3000);
  expect(workers[0].terminated).toBe(true);
  ask("later");
  expect(workers[1].scenes).toEqual(["later"]);
});
