import { expect, test } from "@playwright/test";
import { Element, installDocument, settled } from "./document.mjs";

for (const failure of [new Error("no such vertex"), new DOMException("cancelled", "AbortError")]) {
  test(`an old request that fails with "${failure.message}" leaves a newer reply alone`, async () => {
    installDocument();
    document.querySelector = () => ({ textContent: "{}" });
    const { enliven } = await import("../src/read/panel");
    const box = new Element();
    const slide = { querySelectorAll: (selector) => (selector === "[data-live]" ? [box] : []) };
    const requests = [];
    const engine = { ask: () => new Promise((resolve, reject) => requests.push({ resolve, reject })) };
    for (const from of ["0", "1"]) enliven({}, [slide], () => {}, { drawingKey: "", from }, engine);

    const [older, newer] = requests;
    older.reject(failure);
    await settled();
    expect(box.textContent).toBe("");
    newer.resolve({ reply: [{ title: "From vertex 1" }] });
    await settled();
    expect(box.textContent).toBe("From vertex 1");
  });
}
