// Puts a lesson's text on the page. This needs no WebAssembly.

import { course, findLesson } from "../core/course";
import { $, type Child, el } from "../core/dom";
import { colourFormulas } from "../core/factors";
import { leastFont, narrow } from "../core/fit";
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

function waysOn(lesson: Lesson): HTMLElement {
  const [before, next] = [neighbour(course, lesson, -1), neighbour(course, lesson, 1)];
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
        lesson.ids[0] === "contents" ? undefined : findLesson("contents"),
      );
  return el("nav", { id: "onward", "aria-label": "More lessons" }, onward, way("Before", before));
}

/** In a talk, each slide is fitted as it is shown. */
export function fitFormulas(): void {
  if (document.body.dataset.mode === "read") narrow($("#lesson"), leastFont);
}

/** Shows a lesson, and returns the element of each slide. */
export function writeLesson(lesson: Lesson): HTMLElement[] {
  const sections = lesson.slides.map(slideView);
  const [id = ""] = lesson.ids;
  for (const [i, { exercises, anchor }] of lesson.slides.entries()) {
    if (!exercises) continue;
    sections[i]?.setAttribute("data-exercise", anchor || String(i));
    sections[i]?.toggleAttribute("data-solved", solved.has(`${id}/${anchor}`));
  }
  if (id === "contents") sections[0]?.append(contents(course));
  document.body.dataset.lessonOpen = id;
  $("#lesson").classList.toggle("reference", !lesson.slides.some((slide) => slide.scene));
  $("#lesson").replaceChildren(...sections, id === "deck" ? "" : waysOn(lesson));
  fitFormulas();
  document.fonts.ready.then(fitFormulas); // Safari does not always say when a font has come
  return sections;
}

addEventListener("resize", fitFormulas);
document.fonts.addEventListener("loadingdone", fitFormulas);
