// The facts beside the stage: the chain θ ≤ mean ≤ max ≤ τ, and the verifier's verdict.
import type { App } from "./app";
import { $, type Child, commas, el, press } from "./dom";
import type { Built, Summary } from "./protocol";

type Link = [name: string, value: number, meaning: string];

function chain(links: Link[]): HTMLElement {
  const parts = links.flatMap(([name, value, meaning], i) => {
    const before = links[i - 1]?.[1];
    const link = el("span", { class: "link", title: meaning }, el("i", {}, name), el("b", {}, commas(value)));
    return before === undefined
      ? [link]
      : [el("span", { class: "sign" }, ["<", "=", ">"][Math.sign(before - value) + 1] ?? ""), link];
  });
  const digits = links.reduce((sum, link) => sum + commas(link[1]).length, 0);
  return el("p", { id: "chain", class: digits > 18 ? "longest" : digits > 11 ? "long" : "" }, ...parts);
}

const properties = {
  short: "the mean load is θ",
  balanced: "the largest load is the mean",
  optimal: "the largest load is θ",
  minimum: "the time is the largest load",
} as const;

function verdicts(summary: Summary): HTMLElement {
  const items = Object.entries(properties).map(([name, meaning]) => {
    const holds = summary[name as keyof typeof properties];
    return el("li", { class: holds ? "holds" : "fails", title: `${name}: ${meaning}` }, holds ? name : `not ${name}`);
  });
  return el("ul", { id: "verdicts" }, ...items);
}

function measures({ summary, searched }: Built): Child[] {
  const theta: Link = ["θ", summary.theta, "The bound from distances: no transpose is faster"];
  const tau: Link = ["τ", summary.time, "The steps that this schedule takes"];
  const parts: Child[] = [];
  if (summary.method === "words") {
    const mean: Link = ["mean", summary.mean ?? 0, "The mean load of a factor, rounded up"];
    parts.push(
      chain([theta, mean, ["max", summary.max ?? 0, "The load of the busiest factor"], tau]),
      verdicts(summary),
    );
  } else {
    parts.push(chain([theta, tau]));
  }
  const checked = summary.replayed ? "Every packet was replayed." : "Checked against the conditions of Theorem 1.";
  parts.push(
    summary.verified
      ? el("p", { id: "verdict", class: "good" }, el("b", {}, "Verified: no conflict."), ` ${checked}`)
      : el("p", { id: "verdict", class: "bad" }, el("b", {}, "Rejected."), ` ${summary.fault}`),
  );
  if (summary.method === "direct") {
    parts.push(
      el("p", { id: "method" }, "No spanning word list was found, so packets are routed one by one on shortest paths."),
    );
  } else if (searched) {
    parts.push(el("p", { id: "method" }, "Factors by matchings; words by search."));
  }
  return parts;
}

export function connectMeasures(app: App): void {
  const plans = [...document.querySelectorAll<HTMLElement>("[data-plan]")];
  for (const choice of plans) choice.onclick = () => app.change(`plan=${choice.dataset.plan}&figure=`);
  app.on("built", () => {
    const { title, vertices, degree, diameter } = app.built.summary;
    $("#title").textContent = title;
    $("#facts").classList.toggle("aside", app.scene.figure !== "");
    $("#size").textContent = `${commas(vertices)} vertices · degree ${degree} · diameter ${commas(diameter)}`;
    $("#measures").replaceChildren(...measures(app.built));
    for (const choice of plans) press(choice, choice.dataset.plan === app.scene.plan);
  });
}
