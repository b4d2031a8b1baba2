// A student's marks on a matrix.

import type { Cell } from "../../core/engine/terms.js";
import type { Plot } from "../../core/views/plot.js";
import type { Points, Role } from "../../core/views/shapes.js";

export type Marks = Record<"guess" | "right" | "wrong" | "missed", Cell[]>;

export function drawMarks(plot: Plot, marks: Marks): void {
  const inset = Math.min(2.5, plot.cell / 8);
  const cross = ([row, column]: Cell): Points[] =>
    [0.4, -0.4].map((rise) => [
      plot.x(column - 0.4),
      plot.y(row - rise),
      plot.x(column + 0.4),
      plot.y(row + rise),
    ]);
  for (const [role, cells] of Object.entries(marks)) {
    const squares = cells.map(([row, column]) => plot.cells(row, column, row, column, inset));
    plot.polygons(role as Role, squares);
  }
  plot.lines("wrong", marks.wrong.flatMap(cross));
}
