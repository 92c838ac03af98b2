/** Returns the element that index.html is known to hold. */
export function $<T extends HTMLElement = HTMLElement>(selector: string): T {
  const found = document.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export type Child = Node | string;

/** Makes an element. Strings become text, never markup. */
export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string | number | boolean | undefined> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children);
  return element;
}

export function button(
  label: Child,
  action: (event: MouseEvent) => unknown,
  attributes: Parameters<typeof el>[1] = {},
): HTMLButtonElement {
  const made = el("button", { type: "button", ...attributes }, label);
  made.onclick = action;
  return made;
}

/** Replaces an element's children, and keeps the keyboard's focus on the child with the same `data-key`. */
export function refill(parent: HTMLElement, children: Child[]): void {
  const focused = document.activeElement;
  const key = parent.contains(focused) ? focused?.getAttribute("data-key") : null;
  parent.replaceChildren(...children);
  if (key) parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

export function press(element: HTMLElement, pressed: boolean): void {
  element.setAttribute("aria-pressed", String(pressed));
}

/** Sets text only if it differs, because setting it makes the browser lay out the page again. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export const commas = (n: number): string => n.toLocaleString("en");

export const clamp = (x: number, least: number, most: number): number => Math.min(Math.max(x, least), most);

export const range = (count: number, first = 0): number[] => Array.from({ length: count }, (_, i) => first + i);

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

export const reducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** An address at which an <img> shows some SVG. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export function dataURL(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** The text of an element, with each formula in it once. KaTeX writes one for the eye and one for screen readers. */
export function plainText(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  for (const layout of copy.querySelectorAll(".katex-html")) layout.remove();
  return copy.textContent.trim();
}
