// As much of a browser as the tested code touches.

export class Element {
  dataset = {};
  children = [];

  setAttribute() {}
  removeAttribute() {}
  contains = () => false;

  append(...children) {
    this.children.push(...children);
  }

  replaceChildren(...children) {
    this.children = children;
  }

  get textContent() {
    return this.children.map((child) => child.textContent ?? child).join("");
  }

  set textContent(text) {
    this.children = [text];
  }
}

/** Gives Node a document in which every selector finds an element. */
export function installDocument({ reducedMotion = false } = {}) {
  globalThis.matchMedia = (query) => ({ matches: reducedMotion && query.includes("reduced-motion") });
  globalThis.document = { createElement: () => new Element(), querySelector: () => new Element() };
}

/** Waits until every promise that can settle has done so. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));
