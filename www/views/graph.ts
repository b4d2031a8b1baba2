// The alignment graph: B down the side, A along the top, a diagonal at each match.

import { isSubstringType, otherSide, SIDES_OF, type Side } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Pick } from "../timeline/session.js";
import type { Panel } from "./layout.js";
import { Plot, range, SHOWS } from "./plot.js";
import { drawSeaweeds, type Weave } from "./seaweeds.js";
import { box, type Picture, type Points } from "./shapes.js";

/** The match points of a path for one score. */
export interface Path {
  cell: Pick;
  points: Uint32Array;
  /** The lengths of the strings that it was found in, and how far along they are drawn. */
  size: Record<Side, number>;
  offset: Record<Side, number>;
}

export interface GraphExtras {
  path?: Path;
  weave?: Weave;
}

export function graphPicture(frame: Frame, panel: Panel, { path, weave }: GraphExtras): Picture {
  const plot = new Plot(frame, panel);
  const { x, y } = panel;
  const [newRow, newColumn] = [frame.scene.newIndex("b"), frame.scene.newIndex("a")];
  const [left, top, right, bottom] = [plot.x(0), plot.y(0), plot.x(x.last), plot.y(y.last)];

  if (newColumn)
    plot.polygons("new-band", [
      box(plot.x(newColumn - 1) - 0.5, top, plot.x(newColumn) + 0.5, bottom),
    ]);
  if (newRow)
    plot.polygons("new-band", [box(left, plot.y(newRow - 1) - 0.5, right, plot.y(newRow) + 0.5)]);
  plot.scanLine(!newRow);
  if (plot.cell >= SHOWS.grid) {
    plot.lines("grid", [
      ...range(...y.visible).map((row) => [left, plot.y(row), right, plot.y(row)]),
      ...range(...x.visible).map((column) => [plot.x(column), top, plot.x(column), bottom]),
    ]);
  }
  plot.polygons("border", [box(left, top, right, bottom)]);
  if (plot.cell >= SHOWS.marks) drawDiagonals(plot, newRow, newColumn);
  if (!weave) plot.matchLines(!newRow);
  if (weave) drawSeaweeds(plot, weave);
  if (path) drawPath(plot, path);
  return plot.finish(-0.5);
}

function drawDiagonals(plot: Plot, newRow?: number, newColumn?: number): void {
  const { after } = plot.frame.scene;
  const [rows, columns] = [plot.panel.y.visible, plot.panel.x.visible];
  const [top, left] = [Math.max(1, rows[0]), Math.max(1, columns[0])];
  const a = after.symbols("a", left - 1, columns[1] + 1);
  const [old, added]: [Points[], Points[]] = [[], []];
  after.symbols("b", top - 1, rows[1] + 1).forEach((symbol, down) => {
    a.forEach((other, across) => {
      if (symbol !== other) return;
      const [row, column] = [top + down, left + across];
      const edge = [plot.x(column - 1), plot.y(row - 1), plot.x(column), plot.y(row)];
      (row === newRow || column === newColumn ? added : old).push(edge);
    });
  });
  plot.lines("diagonal", old);
  plot.lines("match", added);
}

function drawPath(plot: Plot, { cell: { matrix, i, j }, points, size, offset }: Path): void {
  const [side] = SIDES_OF[matrix];
  const [down, right] = [offset.b, offset.a];
  /** A swapped matrix counts rows along A. */
  const vertex = (row: number, column: number): [row: number, column: number] =>
    side === "b" ? [row + down, column + right] : [column + down, row + right];
  const start = vertex(i, 0);
  const end = isSubstringType(matrix) ? vertex(j, size[otherSide(side)]) : vertex(size[side], j);

  const line: Points = [];
  const visit = (row: number, column: number): void => {
    const [x, y] = [plot.x(column), plot.y(row)];
    const moved = Math.abs(x - (line.at(-2) ?? -99)) + Math.abs(y - (line.at(-1) ?? -99));
    if (moved >= 2) line.push(x, y);
  };
  let [row, column] = start;
  const walkTo = (toRow: number, toColumn: number): void => {
    visit(row, toColumn);
    visit(toRow, toColumn);
  };
  visit(row, column);
  for (let k = 0; k < points.length; k += 2) {
    const match = vertex(points[k] ?? 0, points[k + 1] ?? 0);
    walkTo(match[0] - 1, match[1] - 1);
    [row, column] = match;
    visit(row, column);
  }
  walkTo(...end);
  plot.lines("picked", [line]);
  plot.circles("picked", [start, end], 3);
}
