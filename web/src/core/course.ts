// The lessons. The page comes with their list, and fetches the slides of each when it is first needed.
import { unpackJSON } from "./assets";
import { $ } from "./dom";
import { katexStyle } from "./styles";
import type { Index, Lesson, LessonText } from "./wire";

const siteIndex: Index = JSON.parse($("#index").textContent);

/** A lesson has no slides until it has been fetched. */
export const course: Lesson[] = siteIndex.lessons.map((entry) => ({ ...entry, slides: [] }));

export const findLesson = (id: string): Lesson | undefined => course.find((l) => l.ids.includes(id));

/** Returns a lesson with its slides, or nothing if there is none with that id. */
export async function fetchLesson(id: string): Promise<Lesson | undefined> {
  const lesson = findLesson(id);
  if (!lesson || lesson.slides.length > 0) return lesson;
  const [text] = await Promise.all([unpackJSON<LessonText>(`lesson-${lesson.ids[0]}.bin`), katexStyle()]);
  if (lesson.slides.length === 0) Object.assign(lesson, text); // unless another call got here first
  return lesson;
}
