// How the clicker goes through a slide's text: what waits behind a pause, and what is out of sight.
import { wideParts } from "../core/fit";

/** The part of a box's height, and of its width, that one press scrolls by. */
const pageDown = 0.85;
const pageAcross = 0.8;
/** The part of such a page that is kept in sight below a step. */
const margin = 0.1;
/** Scrolling by fewer pixels than this is not worth a press. */
const minScroll = 2;

/** Everything after an element, up to the end of its slide. */
function after(mark: Element): Element[] {
  const all: Element[] = [];
  for (let at: Element | null = mark; at && !at.matches(".slide"); at = at.parentElement)
    for (let next = at.nextElementSibling; next; next = next.nextElementSibling) all.push(next);
  return all;
}

/** The elements that a mark holds back. */
function marked(mark: Element): Element[] {
  if (mark.matches(".pause")) return after(mark);
  if (mark.matches("li") && mark.closest(".nonincremental")) return [];
  if (!mark.matches(".fragment-mark")) return [mark];
  // reveal.js means the element that the comment is in, or else the one before it.
  const parent = mark.closest("li") ?? (mark.parentElement as Element);
  return [parent.childNodes.length > 1 ? parent : (parent.previousElementSibling ?? parent)];
}

/** What each press shows. */
function findSteps(slide: Element): Element[][] {
  const steps: Element[][] = [];
  const marks = ".pause, .fragment, .fragment-mark, .incremental > li, div.incremental li, details.proof";
  for (const mark of slide.querySelectorAll(marks)) {
    const step = marked(mark);
    const last = steps.at(-1);
    const first = step[0];
    const before = last?.[0];
    if (!first) continue;
    // A pause just before a list's first item would be a press that shows nothing.
    const opens = before?.contains(first) && before.textContent.trim().startsWith(first.textContent.trim());
    if (opens && !first.matches("details")) last?.push(...step);
    else steps.push(step);
  }
  return steps;
}

export class Steps {
  /** How many have been taken. */
  taken = 0;
  private readonly all: Element[][];

  /** `box` is the element in which the slide scrolls. */
  constructor(
    private readonly box: HTMLElement,
    readonly slide: HTMLElement,
  ) {
    this.all = findSteps(slide);
  }

  get left(): number {
    return this.all.length - this.taken;
  }

  take(count: number): void {
    this.taken = Math.min(count, this.all.length);
    for (const element of this.all.flat()) element.classList.remove("veiled");
    for (const [i, step] of this.all.entries()) {
      const fold = step.length === 1 && step[0] instanceof HTMLDetailsElement ? step[0] : undefined;
      if (fold) {
        fold.open = i < this.taken;
      } else if (i >= this.taken) {
        for (const element of step) element.classList.add("veiled");
      }
    }
  }

  /** Scrolls down to a place, with every wide box at its left edge, and tells whether the text moved. */
  scrollTo(top: number): boolean {
    const before = this.box.scrollTop;
    this.box.scrollTop = top;
    if (Math.abs(this.box.scrollTop - before) < minScroll && top !== 0) return false;
    for (const part of this.wide()) part.scrollLeft = 0;
    return this.box.scrollTop !== before;
  }

  /** Shows the next or the previous part of the text, and tells whether there was one. */
  move(direction: 1 | -1): boolean {
    const { box } = this;
    const view = box.getBoundingClientRect();
    const page = pageDown * view.height;
    for (const part of this.wide()) {
      const { top, bottom } = part.getBoundingClientRect();
      const room = direction > 0 ? part.scrollWidth - part.clientWidth - part.scrollLeft : part.scrollLeft;
      if (room < minScroll || top >= view.bottom || bottom <= view.top || part.closest(".veiled")) continue;
      const before = part.scrollLeft;
      part.scrollLeft += direction * pageAcross * part.clientWidth;
      if (part.scrollLeft !== before) return true;
    }
    const step = this.all[direction > 0 ? this.taken : this.taken - 1]?.[0]?.getBoundingClientRect();
    const far = !step || (direction > 0 ? step.top > view.bottom + margin * page : step.bottom < view.top);
    const scrolled = far && this.scrollTo(box.scrollTop + direction * page);
    if (scrolled) return true;
    if (!step) return false;
    this.take(this.taken + direction);
    if (direction > 0 && step.bottom > view.bottom)
      this.scrollTo(box.scrollTop + Math.min(step.top - view.top, step.bottom - view.bottom + margin * page));
    return true;
  }

  private wide(): HTMLElement[] {
    return [...this.slide.querySelectorAll<HTMLElement>(wideParts), this.box];
  }
}
