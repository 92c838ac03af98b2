// Until the engine has come, the mode and the lesson are read from the address, and links work by changing it.
import { Latest } from "../core/abort";
import { addressedValue } from "../core/address";
import { fetchLesson, findLesson } from "../core/course";
import { $ } from "../core/dom";
import { fitSlide } from "../core/fit";
import { sceneQuery } from "../core/wire";
import { lessonSections, showLesson } from "./lesson";
import { scrollToSlide, slideInView, updateHero } from "./place";
import { lessonOf, linkedSlide } from "./slides";
import { showStill } from "./still";

function addressed(): { mode: string; id: string } {
  const named = ["read", "explore", "present", "embed"].find((name) => name === addressedValue("mode"));
  const mode = named ?? (addressedValue("lesson") ? "read" : "explore");
  return { mode, id: lessonOf({ lesson: addressedValue("lesson"), mode }) };
}

const addressedSlide = (): number =>
  linkedSlide(findLesson(addressed().id), addressed().id, Number(addressedValue("slide")) || 0);

/** Shows one slide, as a talk would. */
function present(index: number, hasFigure: boolean): void {
  const sections = [...document.querySelectorAll("#lesson > .slide")];
  for (const [i, section] of sections.entries()) section.classList.toggle("current", i === index);
  $("main").dataset.layout = hasFigure ? "beside" : "text";
  if (sections[index]) fitSlide(sections[index]);
}

/** Resolves once the addressed lesson and its still are on screen, or have failed to come. */
export function preview(waiting: () => boolean, filmPlays: () => boolean): Promise<void> {
  const showings = new Latest();
  const illustrate = async (): Promise<void> => {
    const { mode, id } = addressed();
    const index = addressedSlide();
    const lesson = mode === "read" || mode === "present" ? findLesson(id) : undefined;
    if (mode === "present") present(index, !!lesson?.stills?.[index]);
    await showStill(filmPlays() ? undefined : lesson, index);
  };
  const show = async (): Promise<void> => {
    if (!waiting()) return;
    const { mode, id } = addressed();
    document.body.dataset.mode = mode;
    if (["light", "dark"].includes(addressedValue("theme")))
      document.documentElement.dataset.theme = addressedValue("theme");
    const signal = showings.start();
    if (document.body.dataset.lessonOpen !== id) {
      document.body.dataset.lessonOpen = id;
      $("#lesson").replaceChildren();
      updateHero();
    }
    const lesson = await fetchLesson(id);
    if (signal.aborted || !waiting()) return;
    if (lesson && !$("#lesson").hasChildNodes()) showLesson(lesson, lessonSections(lesson));
    scrollToSlide(addressedSlide());
    await illustrate();
  };
  // If a lesson fails to come, loading the first scene fails too, and reports it.
  const refresh = (): Promise<void> => show().catch(() => {});
  addEventListener("hashchange", refresh);
  addEventListener("click", (event) => {
    const id = (event.target as Element).closest<HTMLElement>("a[data-lesson]")?.dataset.lesson;
    if (!id || !waiting() || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    location.hash = sceneQuery({ lesson: id });
  });
  addEventListener("scroll", () => {
    updateHero();
    if (!waiting() || addressed().mode !== "read" || slideInView() === addressedSlide()) return;
    // The engine will open whatever the address says, so the address must keep up with a reader who scrolls on.
    try {
      const place = sceneQuery({ lesson: addressed().id, slide: slideInView() });
      history.replaceState(null, "", `${location.pathname}#${place}`);
    } catch {
      // The history refused, so the engine will open an earlier slide.
    }
    illustrate();
  });
  return refresh();
}
