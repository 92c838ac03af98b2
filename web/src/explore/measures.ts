// The drawer of measures: the chain θ ≤ mean ≤ max ≤ τ, and the verifier's verdict. Also the drawer of plans.
import { effect } from "@preact/signals-core";
import type { App } from "../core/app";
import { $, type Child, commas, el, press } from "../core/dom";
import type { Built, Outcomes, Summary } from "../core/wire";
import { openDrawer } from "./drawers";

type Link = [name: string, value: number, meaning: string];

/** A chain of inequalities, with the meaning of each number. */
function chain(links: Link[]): HTMLElement {
  const rows = links.map(([name, value, meaning], i) => {
    const sign = i === 0 ? "" : (["<", "=", ">"][Math.sign((links[i - 1]?.[1] ?? 0) - value) + 1] ?? "");
    return el(
      "tr",
      {},
      el("td", { class: "sign" }, sign),
      el("td", {}, el("b", {}, commas(value))),
      el("th", { scope: "row" }, name),
      el("td", {}, meaning),
    );
  });
  return el("table", { id: "chain" }, el("tbody", {}, ...rows));
}

/** Each property says that two measures are equal. */
const properties = {
  short: ["the mean load", "θ"],
  balanced: ["the largest load", "the mean"],
  optimal: ["the largest load", "θ"],
  minimum: ["the time", "the largest load"],
} as const;

function verdicts(summary: Summary): HTMLElement {
  const items = Object.entries(properties).map(([name, [left, right]]) => {
    const holds = summary[name as keyof typeof properties];
    return el(
      "li",
      { class: holds ? "holds" : "fails" },
      el("b", {}, holds ? name : `not ${name}`),
      `: ${left} ${holds ? "is" : "is not"} ${right}`,
    );
  });
  return el("ul", { id: "verdicts" }, ...items);
}

function figures(summary: Summary): Child[] {
  const theta: Link = ["θ", summary.theta, "steps at least, from the distances alone"];
  const bound: Link = ["bound", summary.lowerBound, "steps at least, for any plan"];
  const tau: Link = ["τ", summary.time, "steps that this plan takes"];
  if (summary.task !== "transpose") return [chain([bound, tau])];
  if (summary.method === "direct") return [chain([theta, bound, tau])];
  const mean: Link = ["mean", summary.mean ?? 0, "load: a factor's uses in the words, on average"];
  return [chain([theta, mean, ["max", summary.max ?? 0, "load, of the busiest factor"], tau]), verdicts(summary)];
}

function verdict({ verified, replayed, fault, time, lowerBound }: Summary): HTMLElement {
  if (!verified) return el("p", { id: "verdict", class: "bad" }, el("b", {}, "Rejected."), ` ${fault}`);
  const gap = time - lowerBound;
  const speed =
    gap === 0
      ? "No schedule is faster."
      : `Up to ${commas(gap)} ${gap === 1 ? "step" : "steps"} slower than possible: the bound is ${commas(lowerBound)}.`;
  const how = replayed ? "Every packet was replayed" : "Checked against the conditions of Theorem 1";
  return el("p", { id: "verdict", class: "good" }, el("b", {}, "Verified: no conflict."), ` ${how}. ${speed}`);
}

const outcomes: Record<Outcomes["short"], string> = {
  found: "found",
  none: "none exists",
  unknown: "unknown, out of budget",
};

/** Says where the schedule comes from, unless it is simply the paper's. */
function method({ summary, searched }: Built): string {
  const { search, paperTime = 0, time, task } = summary;
  const direct = summary.method === "direct";
  if (search) return `Spanning factorization: ${outcomes[search.spanning]}. Short one: ${outcomes[search.short]}.`;
  if (paperTime > time)
    return `${direct ? "Routed packet by packet" : "Other words, same factors"}. The paper's way takes ${commas(paperTime)}.`;
  if (direct && task !== "transpose") return "No word list forms a tree here, so origins get trees of their own.";
  if (direct) return "No spanning word list was found, so packets are routed one by one on shortest paths.";
  return searched ? "Factors by matchings; words by search." : "";
}

export function connectMeasures({ store, scenes }: App): void {
  const { scene, built } = store;
  const choices = (["plan", "task"] as const).flatMap((key) =>
    [...document.querySelectorAll<HTMLElement>(`[data-${key}]`)].map((button) => ({ key, button })),
  );
  for (const { key, button } of choices) {
    button.onclick = () => scenes.change({ [key]: button.dataset[key], figure: null, play: true });
  }
  $("#bottleneck").onclick = () =>
    scenes.change(scene.value.figure === "bound" ? { figure: null, play: true } : { figure: "bound" });
  $("#race").onclick = () => scenes.change({ race: !scene.value.race, figure: null, t: 0, play: true });
  $("#search").onclick = async (): Promise<void> => {
    const changed = await scenes.change({ plan: "search", task: null, figure: null, play: true });
    if (changed) openDrawer("measures");
  };
  effect(() => {
    const { summary } = built.value;
    $("#title").textContent = summary.title;
    $("#size").textContent =
      `${commas(summary.vertices)} vertices · degree ${summary.degree} · diameter ${commas(summary.diameter)}`;
    const origin = el("p", { id: "method" }, method(built.value));
    $("#measures").replaceChildren(verdict(summary), ...figures(summary), origin);
  });
  effect(() => {
    for (const { key, button } of choices) press(button, button.dataset[key] === scene.value[key]);
    press($("#bottleneck"), scene.value.figure === "bound");
    press($("#race"), scene.value.race);
    press($("#search"), scene.value.plan === "search");
  });
}
