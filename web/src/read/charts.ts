// The two charts that lessons use.

import { type Child, commas } from "../core/dom";
import { colourOf } from "../core/factors";
import type { Bars, Dot } from "../core/wire";

/** Sizes in the units of each chart's viewBox. `markLetter` and `digit` are the widths of a character. */
const barBox = { right: 302, floor: 98, top: 20, widestBar: 56, narrowestLabelled: 22, markLetter: 9, digit: 11 };
const plotBox = { left: 30, right: 284, floor: 140, top: 24 };

function svg(tag: string, attributes: Record<string, string | number>, ...children: Child[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const text = (x: number, y: number, words: string, anchor = "middle"): SVGElement =>
  svg("text", { x, y, "text-anchor": anchor }, words);

/** A bar for each factor's load, against a line. */
export function barChart({ values, line, label }: Bars): SVGElement {
  const mark = `${label} = ${commas(line)}`;
  const { floor, top } = barBox;
  const width = barBox.right - barBox.markLetter * mark.length;
  const y = (value: number): number => floor - ((floor - top) * value) / Math.max(line, ...values, 1);
  const each = Math.min(barBox.widestBar, width / values.length);
  const parts = values.flatMap((value, f) => {
    const bar = svg("rect", { x: each * (f + 0.1), y: y(value), width: 0.8 * each, height: floor - y(value) });
    bar.style.fill = colourOf(f);
    if (each < Math.max(barBox.narrowestLabelled, barBox.digit * commas(value).length)) return [bar];
    const name = text(each * (f + 0.5), floor + 17, "F");
    name.append(svg("tspan", { dy: 3, "font-size": 12 }, String(f + 1)));
    return [bar, name, text(each * (f + 0.5), y(value) - 4, commas(value))];
  });
  const end = each * values.length + 4;
  return svg(
    "svg",
    { viewBox: "0 0 310 122", role: "img", "aria-label": `Loads ${values.join(", ")}, against ${label} = ${line}` },
    svg("path", { d: `M0 ${y(line)}H${end}`, class: "rule" }),
    ...parts,
    text(end + 3, y(line) + 5, mark, "start"),
  );
}

/** A curve over a logarithmic x axis. */
export function plot(dots: Dot[]): SVGElement {
  const { left, right, floor, top } = plotBox;
  const first = dots[0] as Dot;
  const last = dots.at(-1) as Dot;
  const x = (dot: Dot): number => left + ((right - left) * Math.log(dot.x / first.x)) / Math.log(last.x / first.x);
  const y = (value: number): number => floor - ((floor - top) * (value - 1)) / (last.y - 1);
  const near = dots.filter((dot) => dot.guide >= 1);
  const marked = dots.filter((dot) => dot.label);
  return svg(
    "svg",
    {
      viewBox: "0 0 310 166",
      role: "img",
      "aria-label": marked.map((dot) => `${dot.label} at d = ${dot.x}`).join(", "),
    },
    svg("path", { d: `M${left} ${floor}H${right}`, class: "rule" }),
    text(left - 6, floor + 5, "1", "end"),
    text(0, floor + 21, "d =", "start"),
    svg("path", { d: `M${near.map((dot) => `${x(dot)} ${y(dot.guide)}`).join("L")}`, class: "rule" }),
    svg("path", { d: `M${dots.map((dot) => `${x(dot)} ${y(dot.y)}`).join("L")}`, class: "curve" }),
    ...marked.flatMap((dot) => [
      svg("circle", { cx: x(dot), cy: y(dot.y), r: 3.5 }),
      text(x(dot) - 2, y(dot.y) - 7, dot.label ?? "", "end"),
      text(x(dot), floor + 21, String(dot.x)),
    ]),
  );
}
