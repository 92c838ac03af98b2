// The list of lessons, and which of them have been read.
import { isOneFile } from "../core/assets";
import { el } from "../core/dom";
import { type Lesson, sceneQuery } from "../core/wire";
import { choosePath, isReference, lessonsOn, type Path, paths } from "./paths";
import { read, solved } from "./progress";

export const linkToLesson = (id: string, text: string): HTMLElement =>
  el("a", { href: `#${sceneQuery({ lesson: id })}`, "data-lesson": id }, text);

function pathCard(all: Lesson[], path: Path): HTMLElement {
  const lessons = lessonsOn(all, path);
  const first = lessons.find((l) => !read.has(l.ids[0] ?? "")) ?? lessons[0];
  const card = linkToLesson(first?.ids[0] ?? "", paths[path].name);
  card.append(
    el(
      "small",
      {},
      `${paths[path].gives} ${lessons.length} lessons${first === lessons[0] ? "" : `; next is “${first?.title}”`}.`,
    ),
  );
  card.onclick = () => choosePath(path);
  return card;
}

function progress({ ids: [id = ""], exercises = [] }: Lesson): string {
  const count = exercises.filter((anchor) => solved.has(`${id}/${anchor}`)).length;
  return [read.has(id) && "✓ read", count > 0 && `${count} of ${exercises.length} solved`].filter(Boolean).join(", ");
}

/** The lessons by part, each with what it rests on. */
export function contents(all: Lesson[]): HTMLElement {
  const find = (id: string): Lesson | undefined => all.find((l) => l.ids.includes(id));
  const rows = new Map<Lesson, HTMLElement>();
  /** Marks a lesson and everything that it rests on. */
  const light = (lesson: Lesson | undefined): void => {
    const row = lesson && rows.get(lesson);
    if (!row || row.classList.contains("needed")) return;
    row.classList.add("needed");
    for (const id of lesson.rests) light(find(id));
  };
  for (const lesson of all.filter((l) => l.ids[0] !== "contents")) {
    const [first = ""] = lesson.ids;
    const rests = lesson.rests.flatMap((id, i) => [
      i ? ", " : "rests on ",
      linkToLesson(id, find(id)?.title.split(":")[0] ?? id),
    ]);
    const done = progress(lesson) && el("span", { class: "read" }, progress(lesson));
    const row = el("li", {}, linkToLesson(first, lesson.title), done, el("small", {}, ...rests));
    for (const type of ["pointerenter", "focusin"]) {
      row.addEventListener(type, () => {
        for (const other of rows.values()) other.classList.remove("needed");
        light(lesson);
      });
    }
    rows.set(lesson, row);
  }
  const parts = [...new Set([...rows.keys()].map((l) => l.part))].sort(
    (a, b) => Number(isReference(a)) - Number(isReference(b)),
  );
  const group = (part: string): HTMLElement[] => [
    el("h3", {}, part),
    el("ul", {}, ...[...rows].filter(([l]) => l.part === part).map(([, row]) => row)),
  ];
  const plain = isOneFile
    ? ""
    : el(
        "p",
        {},
        "For printing, each lesson is also ",
        el("a", { href: "lessons/contents.html" }, "a plain page"),
        ".",
      );
  const cards = (Object.keys(paths) as Path[]).map((path) => pathCard(all, path));
  return el(
    "div",
    { id: "contents" },
    el("nav", { id: "paths", "aria-label": "Ways through" }, ...cards),
    ...parts.flatMap(group),
    plain,
  );
}
