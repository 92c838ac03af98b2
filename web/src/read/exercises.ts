// The exercises of the open lesson. The engine sets and judges them; this adds their buttons and keeps the score.
import { isCancelled } from "../core/abort";
import type { App } from "../core/app";
import { $, button, el } from "../core/dom";
import { writeColoured } from "../core/factors";
import { watch } from "../core/reactive";
import { type Exercise, type Panel, resetExample, type Slide, sceneQuery } from "../core/wire";
import type { Article } from "./article";
import { fillPanels } from "./panel";
import { solved } from "./progress";

/** Which of its exercises a slide is on, if not the first. */
const chosen = new WeakMap<Slide, Exercise>();
/** The exercises whose solutions were put on the figure. */
const revealed = new WeakSet<Exercise>();

const currentExercise = (slide: Slide): Exercise => chosen.get(slide) ?? (slide.exercises?.[0] as Exercise);

/** Has the engine work through the solution, if the slide's is unfolded. */
async function showWorking({ scenes, engine }: App, section: HTMLElement, exercise: Exercise): Promise<void> {
  const line = section.querySelector<HTMLElement>("details[open] [data-worked]");
  if (!line) return;
  try {
    const scene = scenes.parse(exercise.scene, { answer: exercise.solution }).text;
    const signal = scenes.untilNextLoad;
    const { reply } = await engine.ask<Panel[]>({ op: "panels", scene, panels: ["exercise"] }, { signal });
    writeColoured(line, reply[0]?.note ?? "");
  } catch (error) {
    if (!isCancelled(error)) line.textContent = (error as Error).message;
  }
}

function addButtons(app: App, section: HTMLElement, slide: Slide, index: number): void {
  const { exercises = [] } = slide;
  const solution = section.querySelector<HTMLDetailsElement>("details.solution");
  const another = (): void => {
    const next = exercises[(exercises.indexOf(currentExercise(slide)) + 1) % exercises.length] as Exercise;
    chosen.set(slide, next);
    solution?.removeAttribute("open");
    app.reader.changeFrom(index, [resetExample, next.scene]);
  };
  const reveal = (): void => {
    const exercise = currentExercise(slide);
    revealed.add(exercise);
    app.reader.changeFrom(index, { answer: exercise.solution, t: 0, play: true });
  };
  solution?.append(button("Show it on the figure", reveal));
  solution?.addEventListener("toggle", () => showWorking(app, section, currentExercise(slide)));
  const { id, isDeck } = app.store.reading;
  const href = `#${sceneQuery({ lesson: id.value, slide: index })}`;
  const link = isDeck.value ? "" : el("a", { href }, "Link to this exercise");
  const row = el("p", { class: "row" }, exercises.length > 1 ? button("Another one", another) : "", link);
  section.insertBefore(row, section.querySelector(":scope > .spoiled"));
}

/** If the scene is an attempt at an exercise of the current slide, keeps it for when the reader comes back. */
function recordAttempt({ store, scenes }: App, article: Article): void {
  const { reading } = store;
  const scene = store.scene.value;
  const slide = reading.slide.value;
  if (!scene.lesson || !scene.exercise || !slide?.exercises) return;
  const exercise = [currentExercise(slide), ...slide.exercises].find((candidate) => {
    const set = scenes.tryParse("", candidate.scene);
    return !("error" in set) && set.graphKey === scene.graphKey && set.exercise === scene.exercise;
  });
  if (!exercise) return;
  const { from, to, answer } = scene;
  chosen.set(slide, exercise);
  reading.attempts.set(slide, scenes.parse(exercise.scene, { from, to, answer }).text);
  if (!store.built.value.exercise?.solved) return;
  article.sections.value[reading.index.value]?.toggleAttribute("data-solved", true);
  const unaided = !revealed.has(exercise) && answer !== "solution";
  if (unaided && scene.lesson !== "deck") solved.add(`${reading.id.value}/${slide.anchor}`);
}

/** In Explore there is no slide, so the exercise has a panel in a drawer. */
function connectOwnPanel(app: App): void {
  const { store, scenes } = app;
  const holder = $("#own-exercise");
  const change = (patch: string): unknown => scenes.change(patch, { undoable: false });
  watch([store.scene, store.pending], () => {
    const scene = store.scene.value;
    holder.hidden = !scene.exercise || scene.mode !== "explore";
    if (holder.hidden || store.pending.value) return;
    fillPanels(app, holder, scene, { signal: scenes.untilNextLoad, change }).catch((error) => store.fail(error));
  });
}

export function connectExercises(app: App, article: Article): void {
  const { scene, reading } = app.store;
  watch([article.sections], () => {
    for (const [i, section] of article.sections.value.entries()) {
      const slide = reading.slides.value[i];
      if (slide?.exercises) addButtons(app, section, slide, i);
    }
  });
  watch([scene, reading.slide], () => recordAttempt(app, article));
  connectOwnPanel(app);
}
