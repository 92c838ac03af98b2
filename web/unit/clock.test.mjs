import { expect, test } from "@playwright/test";
import { effect, signal } from "@preact/signals-core";
import { Clock } from "../src/core/clock";

function clockWith(timing = {}) {
  return new Clock(signal({ end: 6, pace: 1, speed: 1, loop: true, dwell: 0, linger: 0, ...timing }));
}

/** Lets time pass in frames of an eighth of a second, which floating point adds exactly. */
function run(clock, seconds, nothingToSee) {
  for (let frame = 0; frame < 8 * seconds; frame++) clock.tick(1 / 8, nothingToSee);
  return clock.t.value;
}

test("it plays at its pace times its speed, and stands still when paused", () => {
  const clock = clockWith({ pace: 0.5, speed: 4 });
  expect(run(clock, 1)).toBe(0);
  clock.play(true);
  expect([run(clock, 1.5), clock.shown.value]).toEqual([3, 3]);
  clock.play(false);
  expect([run(clock, 1), clock.moving]).toEqual([3, false]);
});

test("a time outside the scene is clamped", () => {
  const clock = clockWith();
  clock.set(99);
  expect(clock.t.value).toBe(6);
  clock.set(-1);
  expect(clock.t.value).toBe(0);
});

test("without a loop it pauses at the end, and playing again starts over", () => {
  const clock = clockWith({ loop: false });
  clock.set(5, true);
  expect([run(clock, 3), clock.pausedAt.value]).toEqual([6, 6]);
  clock.play(true);
  expect(run(clock, 1)).toBe(1);
});

test("a scene with no steps does not loop for ever", () => {
  const clock = clockWith({ end: 0 });
  clock.play(true);
  run(clock, 1);
  expect(clock.moving).toBe(false);
});

test("a loop rests at its end, and longer if it has a finale", () => {
  for (const linger of [0, 3]) {
    const clock = clockWith({ linger });
    clock.set(6, true);
    expect(run(clock, 1.5 + linger)).toBe(6);
    expect([run(clock, 1 / 8), clock.playing.value]).toEqual([0, true]);
  }
});

test("a figure dwells on each whole step, and never skips one", () => {
  const clock = clockWith({ dwell: 1, pace: 100 });
  clock.play(true);
  expect([run(clock, 1), run(clock, 1 / 8), run(clock, 1), run(clock, 1 / 8)]).toEqual([0, 1, 1, 2]);
});

test("it hurries while there is nothing to see", () => {
  const clock = clockWith({ end: 100 });
  clock.play(true);
  expect(run(clock, 2, () => clock.t.value < 8)).toBe(9);
});

test("a step by hand pauses at the next whole step, and the picture follows", () => {
  const clock = clockWith();
  clock.set(2.5, true);
  clock.step(-1, false);
  expect([clock.pausedAt.value, clock.shown.value]).toEqual([2, 2]);
  clock.step(1, true);
  expect([clock.pausedAt.value, clock.shown.value, clock.moving]).toEqual([3, 2, true]);
  run(clock, 0.25);
  expect(clock.shown.value).toBeCloseTo(2.45, 1);
  run(clock, 0.5);
  expect([clock.shown.value, clock.moving]).toEqual([3, false]);
});

test("a view that follows the paused time does no work during play", () => {
  const clock = clockWith();
  const seen = [];
  effect(() => void seen.push(clock.pausedAt.value));
  clock.play(true);
  run(clock, 2);
  clock.set(4, false);
  expect(seen).toEqual([0, undefined, 4]);
});
