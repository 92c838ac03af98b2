// Until the engine has come, a glance at the address picks the mode and the lesson. Links work by changing the address.
import { addressedValue } from "../core/address";
import { fetchLesson, findLesson, lessonOf } from "../core/course";
import { $ } from "../core/dom";
import { fitSlide } from "../core/fit";
import { writeLesson } from "./lesson";
import { firstSlide, reveal, slideInView, watchHero } from "./place";
import { showStill } from "./still";

function addressed(): { mode: string; id: string } {
  const named = ["read", "explore", "present", "embed"].find((name) => name === addressedValue("mode"));
  const mode = named ?? (addressedValue("lesson") ? "read" : "explore");
  return { mode, id: lessonOf({ lesson: addressedValue("lesson"), mode }) };
}

const addressedSlide = (): number =>
  firstSlide(findLesson(addressed().id), addressed().id, Number(addressedValue("slide")) || 0);

/** Shows one slide, as a talk would. */
function present(index: number, figured: boolean): void {
  const sections = [...document.querySelectorAll("#lesson > .slide")];
  for (const [i, section] of sections.entries()) section.classList.toggle("current", i === index);
  $("main").dataset.layout = figured ? "beside" : "text";
  if (sections[index]) fitSlide(sections[index]);
}

/** Resolves once the addressed lesson and its still are on screen, or have failed to come. */
export function preview(waiting: () => boolean, filmPlays: () => boolean): Promise<void> {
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
    const another = document.body.dataset.lessonOpen !== id;
    if (another) {
      document.body.dataset.lessonOpen = id;
      $("#lesson").replaceChildren();
      watchHero();
    }
    const lesson = await fetchLesson(id);
    if (!waiting() || addressed().id !== id) return;
    if (lesson && another) writeLesson(lesson);
    reveal(addressedSlide());
    await illustrate();
  };
  // If a lesson fails to come, the page's start says so.
  const refresh = (): Promise<void> => show().catch(() => {});
  addEventListener("hashchange", refresh);
  addEventListener("click", (event) => {
    const id = (event.target as Element).closest<HTMLElement>("a[data-lesson]")?.dataset.lesson;
    if (!id || !waiting() || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    location.hash = `lesson=${id}`;
  });
  addEventListener("scroll", () => {
    watchHero();
    if (!waiting() || addressed().mode !== "read" || slideInView() === addressedSlide()) return;
    // The engine will open the address, so that must follow a reader who does not wait for it.
    try {
      history.replaceState(null, "", `${location.pathname}#lesson=${addressed().id}&slide=${slideInView()}`);
    } catch {
      // Then the engine opens the place that the address has.
    }
    illustrate();
  });
  return refresh();
}
