// The lessons. The page comes with their list, and fetches the slides of each when it is first needed.
import { unpackJSON } from "./assets";
import { $ } from "./dom";
import { katexStyle } from "./styles";
import type { Index, Lesson, LessonText } from "./wire";

export const siteIndex: Index = JSON.parse($("#index").textContent);

/** A lesson has no slides until it has been fetched. */
export const course: Lesson[] = siteIndex.lessons.map((entry) => ({ ...entry, slides: [] }));

export const findLesson = (id: string): Lesson | undefined => course.find((l) => l.ids.includes(id));

/** The id of the lesson that goes with a scene, or nothing. */
export function lessonOf({ lesson, mode }: { lesson: string; mode: string }): string {
  return lesson || (mode === "present" ? "theorem-1" : mode === "read" ? "start" : "");
}

/** Whether a lesson's slides have still to be fetched. */
export const isMissing = (id: string): boolean => findLesson(id)?.slides.length === 0;

/** Returns a lesson with its slides, or nothing if there is none with that id. */
export async function fetchLesson(id: string): Promise<Lesson | undefined> {
  const lesson = findLesson(id);
  if (!lesson || !isMissing(id)) return lesson;
  const [text] = await Promise.all([unpackJSON<LessonText>(`lesson-${lesson.ids[0]}.bin`), katexStyle()]);
  if (isMissing(id)) Object.assign(lesson, text);
  return lesson;
}
