// What follows from a lesson's slides alone.
import type { Lesson, Slide } from "../core/wire";

/** The id of the lesson that goes with a scene, or nothing. */
export function lessonOf({ lesson, mode }: { lesson: string; mode: string }): string {
  return lesson || (mode === "present" ? "theorem-1" : mode === "read" ? "start" : "");
}

/** The slide that a link opens. A link to a lemma that shares a lesson with others opens at the lemma's anchor. */
export function linkedSlide(lesson: Lesson | undefined, id: string, slide: number): number {
  const slides = lesson?.slides ?? [];
  const anchored = lesson?.ids.includes(id, 1) ? slides.findIndex(({ anchor }) => anchor === id) : 0;
  return Math.min(slides.length - 1, slide || Math.max(0, anchored));
}

/**
 * The slide whose scene a slide shows: itself, or else the last one before it that has a scene and is not an exercise.
 */
export function sourceSlide(slides: Slide[], index: number): Slide | undefined {
  return slides.findLast((slide, i) => slide.scene && (slide.exercises ? i === index : i <= index));
}
