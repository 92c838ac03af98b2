// The ways through the lessons, and the one that the reader is on.
import type { Lesson } from "../core/wire";

export const paths = {
  short: { name: "The 20-minute path", gives: "The job, and the paper's main idea with its proof." },
  lecture: { name: "The one-lecture path", gives: "That, then how good a plan is, and which graphs have one." },
  whole: { name: "The whole paper", gives: "Every result in order, and what lies past the paper." },
};

export type Path = keyof typeof paths;

/** Whether a part of the course is for looking things up, as a lesson's front matter says. */
export const isReference = (part: string): boolean => part === "Reference";

let chosen: Path = "whole";

export function choosePath(path: Path): void {
  chosen = path;
}

export const lessonsOn = (all: Lesson[], path: Path): Lesson[] =>
  all.filter((l) => (path === "whole" ? !isReference(l.part) || l.ids[0] === "errata" : l.paths?.includes(path)));

/** The chosen path if the lesson is on it, and otherwise the whole paper. */
export const pathThrough = (lesson: Lesson | undefined): Path => (lesson?.paths?.includes(chosen) ? chosen : "whole");

/** The lesson before or after one. */
export function neighbour(all: Lesson[], lesson: Lesson | undefined, direction: 1 | -1): Lesson | undefined {
  const path = lessonsOn(all, pathThrough(lesson));
  const at = lesson ? path.indexOf(lesson) : -1;
  return at < 0 ? undefined : path[at + direction];
}
