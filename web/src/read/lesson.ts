// Puts a lesson's text on the page. This needs no WebAssembly.

import { unpackJSON } from "../core/assets";
import { $, type Child, el } from "../core/dom";
import { colourFormulas } from "../core/factors";
import { leastFont, narrow } from "../core/fit";
import { once } from "../core/once";
import type { Lesson, Slide } from "../core/wire";
import { contents, linkToLesson } from "./contents";
import { neighbour, paths, pathThrough } from "./paths";
import { solved } from "./progress";

export const course = once(() => unpackJSON<Lesson[]>("lessons.bin"));

export const findLesson = (all: Lesson[], id: string): Lesson | undefined => all.find((l) => l.ids.includes(id));

/** A browser would break the line between a formula and the punctuation after it. */
function keepPunctuation(section: HTMLElement): void {
  for (const formula of section.querySelectorAll("math:not([display])")) {
    const after = formula.nextSibling;
    if (!(after instanceof Text) || !/^[.,;:)]/.test(after.data) || formula.textContent.length > 24) continue;
    const pair = el("span", { class: "unbroken" });
    after.splitText(1);
    formula.before(pair);
    pair.append(formula, after);
  }
}

export function slideView(slide: Slide): HTMLElement {
  const section = el("section", { class: "slide" });
  section.innerHTML = slide.html;
  colourFormulas(section);
  keepPunctuation(section);
  return section;
}

function waysOn(all: Lesson[], lesson: Lesson): HTMLElement {
  const [before, next] = [neighbour(all, lesson, -1), neighbour(all, lesson, 1)];
  const way = (kind: string, to: Lesson | undefined): Child => {
    const link = to && linkToLesson(to.ids[0] ?? "", to.title);
    link?.prepend(el("small", {}, `${kind} `));
    return link ?? "";
  };
  const onward = next
    ? way(pathThrough(lesson) === "whole" ? "Next" : `${paths[pathThrough(lesson)].name}: next`, next)
    : way(
        pathThrough(lesson) === "whole"
          ? "All lessons"
          : `${paths[pathThrough(lesson)].name} ends here. The longer ways are in the`,
        lesson.ids[0] === "contents" ? undefined : findLesson(all, "contents"),
      );
  return el("nav", { id: "onward", "aria-label": "More lessons" }, onward, way("Before", before));
}

/** Shrinks each displayed formula that has rows, and so cannot wrap, until it fits. */
const fitFormulas = (): void => narrow($("#lesson"), leastFont);

/** Shows a lesson, and returns the element of each slide. */
export function writeLesson(lesson: Lesson, all: Lesson[]): HTMLElement[] {
  const sections = lesson.slides.map(slideView);
  const [id = ""] = lesson.ids;
  for (const [i, { exercises, anchor }] of lesson.slides.entries()) {
    if (!exercises) continue;
    sections[i]?.setAttribute("data-exercise", anchor || String(i));
    sections[i]?.toggleAttribute("data-solved", solved.has(`${id}/${anchor}`));
  }
  if (id === "contents") sections[0]?.append(contents(all));
  document.body.dataset.lessonOpen = id;
  $("#lesson").classList.toggle("reference", !lesson.slides.some((slide) => slide.scene));
  $("#lesson").replaceChildren(...sections, id === "deck" ? "" : waysOn(all, lesson));
  fitFormulas();
  document.fonts.ready.then(fitFormulas);
  return sections;
}

addEventListener("resize", fitFormulas);
