// What stands in a matrix's cells: its scores as numbers or as shading, or its density.

import { at } from "../engine/at.js";
import { memo } from "../engine/memo.js";
import type { State } from "../engine/state.js";
import { type Cell, isSubstringType, type Matrix, type Span } from "../engine/terms.js";
import { signed } from "../words/names.js";
import { range } from "./numbers.js";
import { type Axis, SHOWS } from "./panel.js";
import type { Plot } from "./plot.js";
import { type Label, type Points, type Role, text } from "./shapes.js";

const SMALLEST_DIGITS = 7.5;
const MOST_SHADES = 10;
/** Shading is drawn from this many scores along each side. */
const MOST_SAMPLES = 64;

export type NumberRole = "negative" | "faint" | "receded" | "score" | "on-pivot" | "carried-text";

/** Text for the cells. */
export interface Numbers {
  size: number;
  labels: [cell: Cell, text: string][];
}

/** The size at which text of so many characters fits a cell, if it can be read there. */
function sizeFor(plot: Plot, characters: number): number | undefined {
  const size = Math.min(plot.fontSize, (plot.cell * 1.55) / characters);
  return plot.cell >= SHOWS.numbers && size >= SMALLEST_DIGITS ? size : undefined;
}

/** The visible rows and columns of a state's matrix, and how far along they are drawn. */
function windowOn(
  { frame, panel: { x, y } }: Plot,
  state: State,
  matrix: Matrix,
): [rows: Span, columns: Span, offset: Cell] {
  const [down, across] = frame.scene.originOf(state, matrix);
  const within = ({ visible, side }: Axis, offset: number): Span => [
    Math.max(0, visible[0] - offset),
    Math.min(state.length(side), visible[1] - offset),
  ];
  return [within(y, down), within(x, across), [down, across]];
}

const isEmpty = ([first, last]: Span): boolean => first > last;

/** The scores to write in the visible cells, or nothing if they do not fit. */
export function scoreNumbers(
  plot: Plot,
  state: State,
  matrix: Matrix,
  hasNegatives: boolean,
): Numbers | undefined {
  const [rows, columns, [down, across]] = windowOn(plot, state, matrix);
  if (!sizeFor(plot, 1) || isEmpty(rows) || isEmpty(columns)) return undefined;
  const scores = state.scores(matrix, rows, columns);
  const cells = range(...rows).flatMap((i) =>
    range(...columns).map((j): Cell => [i + down, j + across]),
  );
  const labels = cells
    .map((cell, k): [Cell, string] => [cell, signed(at(scores, k))])
    .filter((_, k) => hasNegatives || at(scores, k) >= 0);
  const size = sizeFor(plot, Math.max(1, ...labels.map(([, label]) => label.length)));
  return size ? { size, labels } : undefined;
}

/** The density's values to write in the visible cells. It has no row 0 or column 0, and the old
 * density has no line for the new symbol. */
export function densityNumbers(
  plot: Plot,
  state: State,
  matrix: Matrix,
  pivots: Cell[],
): Numbers | undefined {
  const size = sizeFor(plot, 2);
  if (!size) return undefined;
  const [[top, bottom], [left, right], [down, across]] = windowOn(plot, state, matrix);
  const taken = new Set(pivots.map(String));
  const sign = isSubstringType(matrix) ? "+1" : "−1";
  const zeros = range(Math.max(1, top), bottom)
    .flatMap((i) => range(Math.max(1, left), right).map((j): Cell => [i + down, j + across]))
    .filter((cell) => !taken.has(`${cell}`));
  const labelled = (cells: Cell[], label: string): Numbers["labels"] =>
    cells.map((cell) => [cell, label]);
  return { size, labels: [...labelled(zeros, "0"), ...labelled(pivots, sign)] };
}

/** Writes numbers in their cells. `roleOf` says how each is written, or that it is left out. */
export function drawNumbers(
  plot: Plot,
  { size, labels }: Numbers,
  roleOf: (label: string, cell: Cell) => NumberRole | undefined,
): void {
  const groups: Record<NumberRole, Label[]> = {
    negative: [],
    faint: [],
    receded: [],
    score: [],
    "on-pivot": [],
    "carried-text": [],
  };
  for (const [[row, column], label] of labels) {
    // A number cut by the window's edge would read as another.
    const role = plot.showsWhole(row, column) && roleOf(label, [row, column]);
    if (role) groups[role].push([plot.x(column), plot.y(row), label]);
  }
  for (const [role, items] of Object.entries(groups))
    if (items.length)
      plot.shapes.push(
        text(role as Role, role === "faint" || role === "negative" ? size * 0.8 : size, items),
      );
}

/** Shades the higher scores darker. Scores rise to the right and upward, so each level is a
 * staircase. */
export function drawShading(plot: Plot, state: State, matrix: Matrix): void {
  const [rows, columns, [down, across]] = windowOn(plot, state, matrix);
  if (isEmpty(rows) || isEmpty(columns)) return;
  const strideOf = ([first, last]: Span): number => Math.ceil((last - first + 1) / MOST_SAMPLES);
  const strides: Cell = [strideOf(rows), strideOf(columns)];
  const scores = memo(state, `${matrix} ${rows} ${columns}`, () =>
    state.scores(matrix, rows, columns, strides),
  );
  const width = Math.floor((columns[1] - columns[0]) / strides[1]) + 1;
  const highest = at(scores, width - 1);
  const lowest = Math.max(0, at(scores, scores.length - width));
  const shades = Math.min(MOST_SHADES, highest - lowest);
  const right = plot.x(columns[1] + across + 0.5);

  for (const shade of range(1, shades)) {
    const level = lowest + ((highest - lowest) * (shade - 0.5)) / shades;
    const outline: Points = [right, plot.y(rows[0] + down - 0.5)];
    let sample = 0;
    for (let row = 0; row * width < scores.length; row++) {
      while (sample < width && at(scores, row * width + sample) < level) sample++;
      if (sample === width) break;
      const x = plot.x(columns[0] + across + sample * strides[1] - 0.5);
      const top = rows[0] + down + row * strides[0] - 0.5;
      const bottom = plot.y(Math.min(top + strides[0], rows[1] + down + 0.5));
      if (outline.length > 2 && outline.at(-2) === x) outline[outline.length - 1] = bottom;
      else outline.push(x, plot.y(top), x, bottom);
    }
    outline.push(right, outline.at(-1) as number);
    plot.polygons("shade", [outline]);
  }
}
