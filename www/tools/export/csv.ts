// Scores and pivots for spreadsheets.

import {
  byRowThenColumn,
  MATRICES_OF,
  type Matrix,
  SIDES_OF,
  type Side,
  type Span,
} from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import { range } from "../../views/numbers.js";
import type { Panel } from "../../views/panel.js";
import { grouped } from "../../words/names.js";

const MAX_CSV_CELLS = 250_000;

/** The starts of cells that a spreadsheet would run as formulas, unless an apostrophe comes
 * first. */
const FORMULA = /^[=+\-@\t\r\n＝＋－＠]/;

const field = (symbol = ""): string =>
  symbol && `"${FORMULA.test(symbol) ? "'" : ""}${symbol.replaceAll('"', '""')}"`;

/** A CSV file of these rows. Its byte-order mark makes Excel read UTF-8. */
const sheet = (rows: (string | number)[][]): string =>
  `\ufeff${rows.map((row) => `${row.join(",")}\r\n`).join("")}`;

/** The scores on show: all of them, or those in the figure's window if there are too many. */
export function scoresCsv(frame: Frame, matrix: Matrix, panel?: Panel): string {
  const { shown } = frame;
  const [rowSide, columnSide] = SIDES_OF[matrix];
  const cells = ([top, bottom]: Span, [left, right]: Span): number =>
    (bottom - top + 1) * (right - left + 1);
  let rows = frame.within(rowSide);
  let columns = frame.within(columnSide);
  if (cells(rows, columns) > MAX_CSV_CELLS) {
    rows = frame.within(rowSide, panel?.y.visible);
    columns = frame.within(columnSide, panel?.x.visible);
  }
  if (cells(rows, columns) > MAX_CSV_CELLS) {
    throw new Error(
      `The part in view has ${grouped(cells(rows, columns))} scores, ` +
        `past the limit of ${grouped(MAX_CSV_CELLS)}. Zoom in, or export the pivots.`,
    );
  }
  const scores = shown.scores(matrix, rows, columns);
  const width = columns[1] - columns[0] + 1;
  const symbol = (side: Side, index: number): string =>
    field(shown.symbols(side, index - 1, index)[0]);
  return sheet([
    [matrix, "j", ...range(...columns)],
    ["i", "symbol", ...range(...columns).map((j) => symbol(columnSide, j))],
    ...range(...rows).map((i, k) => [
      i,
      symbol(rowSide, i),
      ...scores.subarray(k * width, (k + 1) * width),
    ]),
  ]);
}

/** The pivots at this event, numbered as the axes show them. */
export function pivotsCsv(frame: Frame): string {
  const { after, structure } = frame.scene;
  const rows: (string | number)[][] = [];
  for (const matrix of MATRICES_OF[structure]) {
    const [rowSide, columnSide] = SIDES_OF[matrix];
    const [down, across] = [rowSide, columnSide].map((side) =>
      after.symbols(side, 0, after.length(side)),
    );
    for (const [row, column] of frame.pivots(matrix).within().sort(byRowThenColumn)) {
      const indices = frame.named(matrix, [row, column]);
      rows.push([matrix, ...indices, field(down?.[row - 1]), field(across?.[column - 1])]);
    }
  }
  return sheet([["matrix", "row", "column", "row symbol", "column symbol"], ...rows]);
}
