// A factor, a word or a vertex that the text names lights up in the figure while it is pointed at.
import type { App } from "../core/app";
import { $ } from "../core/dom";
import type { Hover } from "../core/protocol";

function mentioned({ target }: Event): Hover | undefined {
  const data = (name: string): string | undefined =>
    (target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
  const word = data("word");
  if (word) return { walk: word.split(".").map((letter) => Number(letter) - 1) };
  const label = data("vertex");
  if (label) return { label };
  const factor = data("factor");
  return factor ? { factor: Number(factor) } : undefined;
}

export function connectMentions({ store, display }: App): void {
  const enter = (event: Event): void => {
    const hover = mentioned(event);
    if (hover && !store.scene.value.exercise) display.point(hover);
  };
  const leave = (event: Event): void => {
    // A finger leaves as soon as it has tapped, so what it lit stays lit.
    if ((event as PointerEvent).pointerType !== "touch" && mentioned(event)) display.point();
  };
  for (const type of ["pointerover", "focusin"]) $("#lesson").addEventListener(type, enter);
  for (const type of ["pointerout", "focusout"]) $("#lesson").addEventListener(type, leave);
}
