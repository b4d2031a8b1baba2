// The strands over the graph. Each is a pivot: its start is the row, its end the column.

import { at } from "../engine/at.js";
import { type Cell, MATRICES_OF, type Matrix, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { countsPivot } from "../timeline/inquiry.js";
import type { Pick } from "../timeline/session.js";
import type { Attention } from "./inquiry.js";
import { type Axis, type Panel, SHOWS } from "./layout.js";
import type { Plot } from "./plot.js";
import type { Points, Role } from "./shapes.js";
import { courses, strandAt, type Weave } from "./strands.js";
import { walkIn } from "./walk.js";

const ROLES: Partial<Record<Matrix, Role>> = { K: "strand-k", J: "strand-j" };
/** From the bottom layer to the top. */
const LAYERS: Role[] = [
  "strand-skipped",
  "strand-j",
  "strand-k",
  "strand-met",
  "strand-held",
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

export function drawSeaweeds(plot: Plot, weave: Weave, { inquiry, spots }: Attention): void {
  const { frame } = plot;
  const strands = courses(frame, weave);
  const pivots = pivotsOf(frame, strands.keys());
  const walk = walkIn(frame, weave);
  const special = new Map<number, Role>();
  for (const spot of spots) {
    if ("matrix" in spot && frame.isPivot(spot)) special.set(strandAt(frame, spot), "lit");
  }
  const picked = inquiry?.kind === "score" ? inquiry.pick : undefined;
  for (const [strand, { matrix, i, j }] of pivots)
    if (matrix === picked?.matrix && countsPivot(picked, [i, j]))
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
    const walked = role === "strand-held" ? walk?.held : role === "strand-met" ? walk?.met : [];
    plot.lines(
      role,
      [...layer.flatMap(([, stretches]) => stretches), ...(walked ?? [])].map(inPixels),
    );
  }
  if (!walk) return;
  plot.polygons("cursor", [plot.cells(walk.cell[0] - 0.5, walk.cell[1] - 0.5)]);
  plot.circles("crossing", walk.crossings, plot.cell * 0.3);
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
