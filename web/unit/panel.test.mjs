import { expect, test } from "@playwright/test";
import { fillPanels } from "../src/read/panel";
import { Element, installDocument, settled } from "./document.mjs";

/** A slide with one panel, and an engine whose requests the test settles, even after they were cancelled. */
function setUp() {
  installDocument();
  const box = new Element();
  const slide = { querySelectorAll: () => [box] };
  const requests = [];
  const engine = {
    ask: (_, { signal }) => new Promise((resolve, reject) => requests.push({ resolve, reject, signal })),
  };
  const fill = (from, signal) => fillPanels({ engine }, slide, { boardKey: "", from }, { signal }).catch(() => {});
  return { box, requests, fill };
}

const panel = (title) => ({ reply: [{ title }] });

for (const failure of [new Error("no such vertex"), new DOMException("cancelled", "AbortError")]) {
  test(`an old request that fails with "${failure.message}" leaves a newer reply alone`, async () => {
    const { box, requests, fill } = setUp();
    fill("0");
    fill("1");
    const [older, newer] = requests;
    expect([older.signal.aborted, newer.signal.aborted]).toEqual([true, false]);
    older.reject(failure);
    await settled();
    expect(box.textContent).toBe("");
    newer.resolve(panel("From vertex 1"));
    await settled();
    expect(box.textContent).toBe("From vertex 1");
  });
}

test("a panel is asked for again only if its request was cancelled before the answer", async () => {
  const { box, requests, fill } = setUp();
  const [first, second] = [new AbortController(), new AbortController()];
  fill("0", first.signal);
  fill("0", first.signal);
  expect(requests).toHaveLength(1);
  first.abort();
  fill("0", second.signal);
  requests[1].resolve(panel("From vertex 0"));
  await settled();
  second.abort();
  await fill("0");
  expect([requests.length, box.textContent]).toEqual([2, "From vertex 0"]);
});

test("the latest request's error is shown in the panel", async () => {
  const { box, requests, fill } = setUp();
  const filled = fill("9");
  requests[0].reject(new Error("no such vertex"));
  await filled;
  expect(box.textContent).toBe("no such vertex");
});
