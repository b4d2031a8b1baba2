// The lesson's figure of the textbook table, and how much of it one more symbol changes.

import { html, render, type TemplateResult } from "lit-html";
import { at } from "../../core/engine/at.js";

const A = "bbcac";
const B = "ccabaccaa";
const ADDED = "c";

type End = "front" | "end";

/** A row for each prefix of `b`, and a column for each prefix of `a`. */
export function fill(a: string, b = B): number[][] {
  const rows = [Array<number>(a.length + 1).fill(0)];
  for (const symbol of b) {
    const above = at(rows, rows.length - 1);
    const row = [0];
    for (const [k, other] of [...a].entries())
      row.push(other === symbol ? at(above, k) + 1 : Math.max(at(row, k), at(above, k + 1)));
    rows.push(row);
  }
  return rows;
}

function table(end?: End): TemplateResult {
  const a = (end === "front" ? ADDED : "") + A + (end === "end" ? ADDED : "");
  const old = fill(A);
  const rows = fill(a);
  const newColumn = end && (end === "front" ? 1 : a.length);
  const kindOf = (i: number, j: number): string => {
    if (j === newColumn) return "new";
    const before = at(at(old, i), end === "front" && j ? j - 1 : j);
    return before === at(at(rows, i), j) ? "" : "changed";
  };
  const changed = rows.flatMap((row, i) => row.filter((_, j) => kindOf(i, j) === "changed"));
  const line = (row: number[], i: number): TemplateResult => html`
    <tr>
      ${i ? html`<th scope="row">${B[i - 1]}</th>` : html`<td class="blank"></td>`}
      ${row.map((score, j) => html`<td class=${kindOf(i, j)}>${score}</td>`)}
    </tr>
  `;
  const count = `${changed.length} of the ${A.length * B.length} old numbers changed`;
  const outcome = `One new column, in green. ${count}${changed.length ? ", in orange" : ""}.`;
  return html`
    <table aria-label="The LCS table">
      <tr>
        <td class="blank" colspan="2"></td>
        ${[...a].map((symbol) => html`<th scope="col">${symbol}</th>`)}
      </tr>
      ${rows.map(line)}
    </table>
    <p role="status">${end ? outcome : "The last number is the length of the whole LCS."}</p>
  `;
}

export function showTextbookTable(figure: HTMLElement, end?: End): void {
  const choice = (label: string, choice?: End): TemplateResult => html`
    <button aria-pressed=${choice === end} @click=${() => showTextbookTable(figure, choice)}>
      ${label}
    </button>
  `;
  const choices = html`
    <div class="choices">
      ${choice("As it was")}
      ${choice(`Add ${ADDED} at the end`, "end")}
      ${choice(`Add ${ADDED} at the front`, "front")}
    </div>
  `;
  render([choices, table(end)], figure);
}
