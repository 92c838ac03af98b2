// The reader's navigation, on the real store and the real loading of scenes. Only the two Go programs are stood in for.
import { expect, test } from "@playwright/test";
import { SceneError } from "../src/core/protocol";
import { Scenes } from "../src/core/scenes";
import { Store } from "../src/core/store";
import { Reader } from "../src/read/reader";
import { installDocument, settled } from "./document.mjs";

const slide = (scene = "", more = {}) => ({ html: "", anchor: "", scene, ...more });
const lesson = (ids, slides, more = {}) => ({ ids, slides, part: "Paper", rests: [], ...more });

const course = [
  lesson(
    ["routes", "lemma-2"],
    [
      slide(),
      slide("from=0"),
      slide("", { anchor: "lemma-2" }),
      slide("exercise=walk", { exercises: [{}] }),
      slide(),
      slide("graph=petersen&theme=light"),
      slide("graph=impossible"),
      slide("", { bare: true }),
    ],
  ),
  lesson(["cycles"], [slide(), slide("graph=torus:5")], { needs: "cp" }),
];

const defaults = { graph: "cp:3,2", lesson: "", mode: "", from: "", figure: "", exercise: "", answer: "", theme: "" };

/** A small stand-in for the scene parser. Every lesson's example is the default graph. */
function parse(base, change) {
  const keys = Object.fromEntries(new URLSearchParams(base));
  const given = Object.fromEntries(new URLSearchParams(change));
  const bringsExample = given.lesson && given.lesson !== keys.lesson && !given.graph;
  if (bringsExample) Object.assign(keys, { graph: "", from: "", slide: "" });
  const set = Object.entries({ ...keys, ...given }).filter(([, value]) => value);
  const scene = { ...defaults, ...Object.fromEntries(set) };
  return {
    ...scene,
    mode: scene.mode || (scene.lesson ? "read" : "explore"),
    slide: Number(scene.slide ?? 0),
    t: Number(scene.t ?? 0),
    play: scene.play !== "0",
    text: String(new URLSearchParams([["graph", scene.graph], ...set])),
    graphKey: `graph=${scene.graph}`,
    boardKey: [scene.graph, scene.exercise, scene.answer].join(),
    notices: [],
  };
}

async function setUp(link, options) {
  installDocument(options);
  const engine = {
    built: [],
    async ask({ scene }, { signal }) {
      const { graph } = parse(scene, "");
      this.built.push(graph);
      await settled();
      signal.throwIfAborted();
      if (graph === "impossible") throw new SceneError({ error: "no such graph" });
      const notices = ["view", "hide"].filter((key) => parse(scene, "")[key]).map((key) => `Ignored ${key}.`);
      return { reply: { scene, family: graph.split(":")[0], summary: { notices } } };
    },
  };
  const go = { parse, given: (text) => [...new URLSearchParams(text).keys()] };
  const display = { stage: { go }, load: () => ({ time: 6, rate: 1 }), showScene() {} };
  const store = new Store(course);
  const scenes = new Scenes(store, display, engine, async () => {});
  const reader = new Reader(store, scenes);
  await scenes.openOrThrow(link);
  await reader.followLink(store.link.value.keys);
  /** The current slide, and the graph and origin on the stage. */
  const at = () => [store.reading.index.value, store.scene.value.graph, store.scene.value.from];
  return { store, reading: store.reading, scenes, reader, engine, at };
}

test("a slide without a scene shows the last one before it that is not an exercise", async () => {
  const { store, reader, at } = await setUp("lesson=routes");
  await reader.go(3);
  expect(store.scene.value.exercise).toBe("walk");
  await reader.go(4);
  expect([...at(), store.scene.value.exercise]).toEqual([4, "cp:3,2", "0", ""]);
  await reader.go(0);
  expect(at()).toEqual([0, "cp:3,2", ""]);
  expect(store.undoableChanges.value).toBe(0);
});

test("a scene that the next slide shares plays on, unless it is restarted", async () => {
  const { store, reader, engine } = await setUp("lesson=routes&slide=1");
  store.clock.set(2.5);
  engine.built = [];
  await reader.go(2);
  expect([store.reading.index.value, store.clock.t.value, engine.built]).toEqual([2, 2.5, []]);
  await reader.restart();
  expect(store.clock.t.value).toBe(0);
});

test("scrolling back before a slide's scene has come leaves the reader where they stopped", async () => {
  const { store, reader, at } = await setUp("lesson=routes&slide=1");
  await Promise.all([reader.go(5), reader.go(2)]);
  expect([...at(), store.state.value]).toEqual([2, "cp:3,2", "0", "ready"]);
});

test("moving on does not lose a slide's scene that is still on its way", async () => {
  const { reader, at } = await setUp("lesson=routes&slide=1&from=7");
  await Promise.all([reader.restart(), reader.go(2)]);
  expect(at()).toEqual([2, "cp:3,2", "0"]);
});

test("the reader's graph and theme outlast a slide that names its own", async () => {
  const { store, scenes, reader, at } = await setUp("lesson=routes&slide=1");
  await reader.chooseGraph(1, "heawood");
  scenes.changeView({ theme: "dark" });
  await reader.go(5);
  expect([...at(), store.dark.value]).toEqual([5, "petersen", "", false]);
  await reader.go(1);
  expect([...at(), store.dark.value]).toEqual([1, "heawood", "0", true]);
});

test("a lesson that needs one family uses its example in place of another graph", async () => {
  const { reader } = await setUp("lesson=cycles&graph=heawood");
  expect(reader.sceneOf(0).graph).toBe("cp:3,2");
  await reader.chooseGraph(0, "cp:4,2");
  expect(reader.sceneOf(0).graph).toBe("cp:4,2");
});

test("a link that names only a place gets that slide's scene, and any other keeps its own", async () => {
  expect((await setUp("lesson=routes&slide=5")).at()).toEqual([5, "petersen", ""]);
  expect((await setUp("lesson=lemma-2")).at()).toEqual([2, "cp:3,2", "0"]);
  expect((await setUp("lesson=routes&slide=5&graph=heawood")).at()).toEqual([5, "heawood", ""]);
});

test("a link past the end opens the last slide, and says so", async () => {
  const { store, at } = await setUp("lesson=cycles&slide=9");
  expect(at()).toEqual([1, "torus:5", ""]);
  expect(store.notices.value).toEqual(["There is no slide 9, so this is the last, 1."]);
});

test("an attempt at an exercise comes back with its slide, and leaves the lesson as it was", async () => {
  const { store, reading, reader } = await setUp("lesson=routes&slide=3");
  reading.attempts.set(reading.slide.value, "exercise=walk&answer=1.2");
  await reader.go(1);
  await reader.go(3);
  expect([store.scene.value.answer, course[0].slides[3].scene]).toEqual(["1.2", "exercise=walk"]);
});

test("a move in an exercise does not repeat a notice, but gives a new one", async () => {
  const link = "exercise=walk&answer=1&view=tiles";
  const { store, scenes } = await setUp(link);
  expect(store.notices.value).toEqual(["Ignored view."]);
  await scenes.change({ hide: [1] });
  await scenes.change({ answer: "1.2" });
  expect(store.notices.value).toEqual(["Ignored hide."]);
  await scenes.change({ answer: "1.2.3" });
  expect(store.notices.value).toEqual([]);
  await scenes.open(link);
  expect(store.notices.value).toEqual(["Ignored view."]);
});

test("a scene that the engine refuses spoils only its own slide, until the lesson is left", async () => {
  const { store, reader, at } = await setUp("lesson=routes&slide=5");
  expect(reader.hasFigure(6)).toBe(true);
  await reader.go(6);
  expect([...at(), store.state.value, reader.hasFigure(6)]).toEqual([6, "petersen", "", "ready", false]);
  expect([...reader.problems.value]).toEqual([[course[0].slides[6], { message: "no such graph", fatal: true }]]);
  await reader.open("cycles", "read");
  await reader.open("routes", "read");
  expect(reader.problems.value.size).toBe(0);
});

test("a slide plays by itself in Read, but not in a talk or with reduced motion", async () => {
  const plays = async (...given) => (await setUp(...given)).store.clock.playing.value;
  expect(await plays("lesson=routes&slide=1")).toBe(true);
  expect(await plays("lesson=routes&slide=1&mode=present")).toBe(false);
  expect(await plays("lesson=routes&slide=1", { reducedMotion: true })).toBe(false);
});

test("the next lesson gets an entry in the history, and stays open through a scene without one", async () => {
  const { store, reading, scenes, reader } = await setUp("lesson=routes&slide=5");
  expect(reader.neighbour(-1)).toBeUndefined();
  await reader.open(reader.neighbour(1).ids[0], "read");
  expect([reading.id.value, reading.index.value, store.undoableChanges.value]).toEqual(["cycles", 0, 1]);
  await scenes.openOrThrow("graph=heawood");
  expect([reading.id.value, store.showsText.value]).toEqual(["cycles", false]);
});

test("in a deck only a slide that asks for a figure, or follows one that did, has one", async () => {
  const { reading, reader, at } = await setUp("graph=heawood");
  reading.deck.value = lesson(["deck"], [slide(), slide("from=1"), slide(), slide("", { bare: true }), slide()]);
  await reader.openDeck(2);
  expect(at()).toEqual([2, "cp:3,2", "1"]);
  expect([0, 1, 2, 3, 4].map((index) => reader.hasFigure(index))).toEqual([false, true, true, false, false]);
});
