// Numbers the equations of a deck. Each library would count them with CSS, which skips the slides that are hidden.

/** A row of a formula that has a number or a tag. */
interface Row {
  tag: Element;
  /** The elements into which the next number goes, if the row has no tag of the author's. */
  blanks: Element[];
  labels: string[];
}

/** The rows of a column of KaTeX's. */
const stack = ".vlist-t > .vlist-r:first-child > .vlist > span";

function katexRows(formula: Element): Row[] {
  const tags = formula.querySelector(".katex-tag");
  if (!tags) return [];
  const labelsIn = (selector: string): string[] =>
    [...formula.querySelectorAll<HTMLElement>(`${selector} [data-label]`)].map(({ dataset }) =>
      String.fromCodePoint(...(dataset.label?.match(/\d{1,6}/g) ?? []).map(Number)),
    );
  const rows = [...tags.querySelectorAll(`:scope > ${stack}`)];
  if (rows.length === 0) return [{ tag: tags, blanks: [], labels: labelsIn(".katex-html") }];
  const spoken = formula.querySelectorAll(".mml-eqn-num");
  return rows.map((tag, i) => {
    const blank = tag.querySelector(".eqn-num");
    return {
      tag,
      blanks: blank ? [blank, spoken[i] ?? blank] : [],
      labels: labelsIn(`.katex-html > .katex-base > .mtable > * > ${stack}:nth-child(${i + 1})`),
    };
  });
}

function temmlRows(formula: Element): Row[] {
  const rows = [...formula.querySelectorAll(".tml-eqn, .tml-tag")].map((tag) => ({
    tag,
    blanks: tag.matches(".tml-eqn") ? [tag] : [],
    labels: [tag.closest("mtr")?.id ?? ""],
  }));
  // Temml makes each label an id. The author chose it, so it could clash with an id of the page.
  for (const labelled of formula.querySelectorAll("[id]")) labelled.removeAttribute("id");
  return rows;
}

/** Writes in the numbers, and returns the number or tag of each equation that has a label. */
export function numberEquations(formulas: Element[]): Map<string, string> {
  const numbers = new Map<string, string>();
  let count = 0;
  for (const { tag, blanks, labels } of formulas.flatMap((formula) => [...katexRows(formula), ...temmlRows(formula)])) {
    if (blanks.length > 0) count++;
    for (const blank of blanks) blank.textContent = `(${count})`;
    const number = tag.textContent.replaceAll("\u200b", "").replace(/^\(|\)$/g, "");
    for (const label of labels) if (label && number) numbers.set(label, number);
  }
  return numbers;
}
