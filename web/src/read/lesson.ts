// Puts a lesson's text on the page. This needs no WebAssembly.

import { course, findLesson } from "../core/course";
import { $, type Child, el } from "../core/dom";
import { colourFormulas } from "../core/factors";
import { fitWidths, minFont } from "../core/fit";
import type { Lesson, Slide } from "../core/wire";
import { contents, linkToLesson } from "./contents";
import { neighbour, paths, pathThrough } from "./paths";
import { solved } from "./progress";

export function slideView(slide: Slide): HTMLElement {
  const section = el("section", { class: "slide" });
  section.innerHTML = slide.html;
  colourFormulas(section);
  return section;
}

function labelledLink(label: string, to: Lesson | undefined): Child {
  const link = to && linkToLesson(to.ids[0] ?? "", to.title);
  link?.prepend(el("small", {}, `${label} `));
  return link ?? "";
}

/** The link at a lesson's end: to the next on its path, or else to the contents. */
function onwardLink(lesson: Lesson): Child {
  const path = pathThrough(lesson);
  const { name } = paths[path];
  const next = neighbour(course, lesson, 1);
  if (next) return labelledLink(path === "whole" ? "Next" : `${name}: next`, next);
  if (lesson.ids[0] === "contents") return "";
  const label = path === "whole" ? "All lessons" : `${name} ends here. The longer ways are in the`;
  return labelledLink(label, findLesson("contents"));
}

function moreLessons(lesson: Lesson): HTMLElement {
  const before = labelledLink("Before", neighbour(course, lesson, -1));
  return el("nav", { id: "onward", "aria-label": "More lessons" }, onwardLink(lesson), before);
}

/** Fits wide formulas in Read. A talk does not need this, because it fits each slide as it is shown. */
export function fitFormulas(): void {
  if (document.body.dataset.mode === "read") fitWidths($("#lesson"), minFont);
}

/** Makes the element of each slide. */
export function lessonSections(lesson: Lesson): HTMLElement[] {
  const sections = lesson.slides.map(slideView);
  const [id = ""] = lesson.ids;
  for (const [i, { exercises, anchor }] of lesson.slides.entries()) {
    if (!exercises) continue;
    sections[i]?.setAttribute("data-exercise", anchor || String(i));
    sections[i]?.toggleAttribute("data-solved", solved.has(`${id}/${anchor}`));
  }
  if (id === "contents") sections[0]?.append(contents(course));
  return sections;
}

export function showLesson(lesson: Lesson, sections: HTMLElement[]): void {
  const [id = ""] = lesson.ids;
  document.body.dataset.lessonOpen = id;
  $("#lesson").classList.toggle("reference", !lesson.slides.some((slide) => slide.scene));
  $("#lesson").replaceChildren(...sections, id === "deck" ? "" : moreLessons(lesson));
  fitFormulas();
  document.fonts.ready.then(fitFormulas); // Safari does not always say when a font has come
}

addEventListener("resize", fitFormulas);
document.fonts.addEventListener("loadingdone", fitFormulas);
