// Scores and pivots for spreadsheets.

import { byRowThenColumn, SIDES_OF, type Side, type Span } from "../../core/engine/terms.js";
import type { Subject } from "../../core/views/lineup.js";
import { range } from "../../core/views/numbers.js";
import type { Panel } from "../../core/views/panel.js";
import { grouped } from "../../core/words/names.js";

const MAX_CSV_CELLS = 250_000;

/** The starts of cells that a spreadsheet would run as formulas, unless an apostrophe comes
 * first. */
const FORMULA = /^[=+\-@\t\r\n＝＋－＠]/;

const field = (symbol = ""): string =>
  symbol && `"${FORMULA.test(symbol) ? "'" : ""}${symbol.replaceAll('"', '""')}"`;

/** A CSV file of these rows. Its byte-order mark makes Excel read UTF-8. */
const sheet = (rows: (string | number)[][]): string =>
  `\ufeff${rows.map((row) => `${row.join(",")}\r\n`).join("")}`;

/** A matrix's name in a file. Only the new one of two tables needs a prime to tell it apart. */
const nameOf = ({ matrix, table }: Subject): string => (table === "new" ? `${matrix}′` : matrix);

/** A picture's scores: all of them, or those in its window if there are too many. */
export function scoresCsv(subject: Subject, panel?: Panel): string {
  const { frame, matrix, state } = subject;
  const [rowSide, columnSide] = SIDES_OF[matrix];
  const [down, across] = frame.scene.originOf(state, matrix);
  const within = (
    side: Side,
    origin: number,
    [first, last]: Span = [0, Number.POSITIVE_INFINITY],
  ): Span => [Math.max(0, first - origin), Math.min(state.length(side), last - origin)];
  const cells = ([top, bottom]: Span, [left, right]: Span): number =>
    (bottom - top + 1) * (right - left + 1);
  let rows = within(rowSide, down);
  let columns = within(columnSide, across);
  if (cells(rows, columns) > MAX_CSV_CELLS) {
    rows = within(rowSide, down, panel?.y.visible);
    columns = within(columnSide, across, panel?.x.visible);
  }
  if (cells(rows, columns) > MAX_CSV_CELLS) {
    throw new Error(
      `The part in view has ${grouped(cells(rows, columns))} scores, ` +
        `past the limit of ${grouped(MAX_CSV_CELLS)}. Zoom in, or export the pivots.`,
    );
  }
  const scores = state.scores(matrix, rows, columns);
  const width = columns[1] - columns[0] + 1;
  const symbol = (side: Side, index: number): string =>
    field(state.symbols(side, index - 1, index)[0]);
  const [top, left] = frame.named(matrix, [down, across]);
  return sheet([
    [nameOf(subject), "j", ...range(...columns).map((j) => j + left)],
    ["i", "symbol", ...range(...columns).map((j) => symbol(columnSide, j))],
    ...range(...rows).map((i, k) => [
      i + top,
      symbol(rowSide, i),
      ...scores.subarray(k * width, (k + 1) * width),
    ]),
  ]);
}

/** The pivots that give these pictures' scores, numbered as the axes show them. */
export function pivotsCsv(subjects: Subject[]): string {
  const rows: (string | number)[][] = [];
  for (const subject of subjects) {
    const { frame, matrix, state } = subject;
    const { scene } = frame;
    const { after } = scene;
    const pivots = scene.pivots(matrix, state === after ? scene.length : 0);
    const [rowSide, columnSide] = SIDES_OF[matrix];
    const [down, across] = [rowSide, columnSide].map((side) =>
      after.symbols(side, 0, after.length(side)),
    );
    for (const [row, column] of pivots.within().sort(byRowThenColumn)) {
      const indices = frame.named(matrix, [row, column]);
      rows.push([nameOf(subject), ...indices, field(down?.[row - 1]), field(across?.[column - 1])]);
    }
  }
  return sheet([["matrix", "row", "column", "row symbol", "column symbol"], ...rows]);
}
