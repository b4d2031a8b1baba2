// The strands' routes through a window of the graph.

import { at } from "../engine/at.js";
import { covers } from "../engine/scan.js";
import { type Cell, SIDES_OF, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Pick } from "../timeline/session.js";
import type { Points } from "./shapes.js";

/** `State.weave` of the strings after the step. */
export interface Weave {
  rows: Span;
  columns: Span;
  cells: Uint32Array;
}

/** A strand is named by the end that the scan leaves alone, so it keeps its name as it grows. */
export function strandAt({ byRows }: Frame, { matrix, i, j }: Pick): number {
  return 2 * (byRows ? j : i) + Number(SIDES_OF[matrix][byRows ? 1 : 0] === "a");
}

/** A quarter circle about a cell's corner, as distances from its two edges. */
const ARC = [0, 1, 2, 3, 4].map(
  (k): Cell => [Math.sin((k * Math.PI) / 8) / 2, Math.cos((k * Math.PI) / 8) / 2],
);

/** Each cell of the window, by its lower right corner, with the strands at its left and its top. */
export function* meetingsIn({ rows, columns, cells }: Weave) {
  const width = columns[1] - columns[0] + 1;
  for (let k = 0; 3 * k < cells.length; k++) {
    const strands: [number, number] = [at(cells, 3 * k), at(cells, 3 * k + 1)];
    const [y, x] = [rows[0] + Math.floor(k / width), columns[0] + (k % width)];
    yield { y, x, strands, turns: !!at(cells, 3 * k + 2) };
  }
}

/** Each strand's stretches through the window, as column, row, column, row… The new strip's cells
 * join in as the scan passes them, or as `isDrawn` says of their lines. */
export function courses(
  frame: Frame,
  weave: Weave,
  isDrawn = (line: number) => covers(frame.moment.passed, line),
): Map<number, Points[]> {
  const found = new Map<number, Points[]>();
  const extend = (strand: number, points: Points): void => {
    const stretches = found.get(strand) ?? [];
    const last = stretches.at(-1);
    if (last && last.at(-2) === points[0] && last.at(-1) === points[1])
      last.push(...points.slice(2));
    else found.set(strand, [...stretches, points]);
  };
  const newRow = frame.scene.newIndex("b");
  const newColumn = frame.scene.newIndex("a");
  const snapped = (points: Points): Points => points.map((value) => Math.round(value * 64) / 64);
  for (const { y, x, strands, turns } of meetingsIn(weave)) {
    if ((x === newColumn && !isDrawn(y)) || (y === newRow && !isDrawn(x))) continue;
    const fromLeft = turns
      ? ARC.flatMap(([s, c]) => [x - 1 + s, y - c])
      : [x - 1, y - 0.5, x, y - 0.5];
    const fromTop = turns
      ? ARC.flatMap(([s, c]) => [x - c, y - 1 + s])
      : [x - 0.5, y - 1, x - 0.5, y];
    extend(strands[0], snapped(fromLeft));
    extend(strands[1], snapped(fromTop));
  }
  return found;
}
