// The strands over the graph. Each is a pivot: its start is the row, its end the column.

import { at } from "../engine/at.js";
import { covers } from "../engine/scan.js";
import { type Cell, MATRICES_OF, type Matrix, SIDES_OF, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Pick } from "../timeline/session.js";
import type { Attention } from "./inquiry.js";
import { type Axis, type Panel, SHOWS } from "./layout.js";
import type { Plot } from "./plot.js";
import type { Points, Role } from "./shapes.js";

/** `State.weave` of the strings after the step. */
export interface Weave {
  rows: Span;
  columns: Span;
  cells: Uint32Array;
}

const ROLES: Partial<Record<Matrix, Role>> = { K: "strand-k", J: "strand-j" };
/** From the bottom layer to the top. */
const LAYERS: Role[] = [
  "strand-skipped",
  "strand-j",
  "strand-k",
  "strand-lit",
  "lit",
  "strand-picked",
];

/** The visible cells; undefined while they are too small for strands. */
export function weaveWindow({ x, y }: Panel): [rows: Span, columns: Span] | undefined {
  if (Math.min(x.scale, y.scale) < SHOWS.grid) return undefined;
  const span = ({ visible, last }: Axis): Span => [
    Math.max(1, visible[0]),
    Math.min(last, visible[1] + 1),
  ];
  return [span(y), span(x)];
}

/** A strand is named by the end that the scan leaves alone, so it keeps its name as it grows. */
function strandAt({ byRows }: Frame, { matrix, i, j }: Pick): number {
  return 2 * (byRows ? j : i) + Number(SIDES_OF[matrix][byRows ? 1 : 0] === "a");
}

/** The cells of these strands' pivots, for those whose matrix the structure holds. */
function pivotsOf(frame: Frame, strands: Iterable<number>): Map<number, Pick> {
  const lines = Array.from(strands, (strand) => strand >> 1);
  const cells = MATRICES_OF[frame.scene.structure].flatMap((matrix) =>
    frame
      .pivots(matrix)
      .on(frame.byRows ? "columns" : "rows", lines)
      .map(([i, j]): Pick => ({ matrix, i, j })),
  );
  return new Map(cells.map((cell) => [strandAt(frame, cell), cell]));
}

/** A quarter circle about a cell's corner, as distances from its two edges. */
const ARC = [0, 1, 2, 3, 4].map(
  (k): Cell => [Math.sin((k * Math.PI) / 8) / 2, Math.cos((k * Math.PI) / 8) / 2],
);

/** Each strand's stretches through the window, as column, row, column, row… The new symbol's cells
 * join in as the scan passes them. */
function courses(frame: Frame, { rows, columns, cells }: Weave): Map<number, Points[]> {
  const found = new Map<number, Points[]>();
  const extend = (strand: number, points: Points): void => {
    const stretches = found.get(strand) ?? [];
    const last = stretches.at(-1);
    if (last && last.at(-2) === points[0] && last.at(-1) === points[1])
      last.push(...points.slice(2));
    else found.set(strand, [...stretches, points]);
  };
  const { passed } = frame.moment;
  const newRow = frame.scene.newIndex("b");
  const newColumn = frame.scene.newIndex("a");
  const width = columns[1] - columns[0] + 1;
  const snapped = (points: Points): Points => points.map((value) => Math.round(value * 64) / 64);
  for (let k = 0; 3 * k < cells.length; k++) {
    const y = rows[0] + Math.floor(k / width);
    const x = columns[0] + (k % width);
    if ((x === newColumn && !covers(passed, y)) || (y === newRow && !covers(passed, x))) continue;
    const turns = at(cells, 3 * k + 2);
    const fromLeft = turns
      ? ARC.flatMap(([s, c]) => [x - 1 + s, y - c])
      : [x - 1, y - 0.5, x, y - 0.5];
    const fromTop = turns
      ? ARC.flatMap(([s, c]) => [x - c, y - 1 + s])
      : [x - 0.5, y - 1, x - 0.5, y];
    extend(at(cells, 3 * k), snapped(fromLeft));
    extend(at(cells, 3 * k + 1), snapped(fromTop));
  }
  return found;
}

export function drawSeaweeds(plot: Plot, weave: Weave, { inquiry, spots }: Attention): void {
  const { frame } = plot;
  const strands = courses(frame, weave);
  const pivots = pivotsOf(frame, strands.keys());
  const special = new Map<number, Role>();
  const inHand = frame.moment.carried ?? frame.moment.focus;
  if (inHand) special.set(strandAt(frame, frame.scene.pickOf(inHand)), "strand-lit");
  for (const spot of spots) {
    if ("matrix" in spot && frame.isPivot(spot)) special.set(strandAt(frame, spot), "lit");
  }
  // A picked score counts the strands whose pivots are in its rectangle.
  const picked = inquiry?.kind === "score" ? inquiry.pick : undefined;
  for (const [strand, { matrix, i, j }] of pivots)
    if (matrix === picked?.matrix && i > picked.i && j <= picked.j)
      special.set(strand, "strand-picked");
  if (inquiry?.kind === "strand") special.set(strandAt(frame, inquiry.pick), "strand-picked");

  const roleOf = (strand: number): Role => {
    const matrix = pivots.get(strand)?.matrix;
    return special.get(strand) ?? (matrix && ROLES[matrix]) ?? "strand-skipped";
  };
  const inPixels = (course: Points): Points =>
    course.map((value, k) => (k % 2 ? plot.y(value) : plot.x(value)));
  for (const role of LAYERS) {
    const layer = [...strands].filter(([strand]) => roleOf(strand) === role);
    plot.lines(
      role,
      layer.flatMap(([, stretches]) => stretches.map(inPixels)),
    );
  }
}

/** The pivot whose strand passes nearest to a point of the graph, within half a cell. */
export function pivotNear(frame: Frame, weave: Weave, [row, column]: Cell): Pick | undefined {
  const strands = courses(frame, weave);
  const pivots = pivotsOf(frame, strands.keys());
  let nearest: Pick | undefined;
  let least = 0.5;
  for (const [strand, stretches] of strands) {
    for (const course of pivots.has(strand) ? stretches : []) {
      for (let k = 0; k + 2 < course.length; k += 2) {
        // Strands only run right and down, so this is the distance to the segment's bounding box.
        const distance = Math.hypot(
          Math.max(0, at(course, k) - column, column - at(course, k + 2)),
          Math.max(0, at(course, k + 1) - row, row - at(course, k + 3)),
        );
        if (distance >= least) continue;
        nearest = pivots.get(strand);
        least = distance;
      }
    }
  }
  return nearest;
}
