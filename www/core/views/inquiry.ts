// Marks on a matrix for what the reader picked or is pointing at.

import { isSubstringType, type Matrix } from "../engine/terms.js";
import { countsPivot, type Spot } from "../timeline/inquiry.js";
import type { PickedCell } from "../timeline/session.js";
import type { Lineup, Subject } from "./lineup.js";
import { isMatrix, SHOWS } from "./panel.js";
import type { Plot } from "./plot.js";
import type { Role } from "./shapes.js";

/** What every view is told of the reader's attention. */
export interface Attention {
  inquiry?: Lineup["inquiry"];
  spots: readonly Spot[];
}

/** The attention that a picture marks. A pick is marked where its cell is, a gain also among the old
 * pivots that explain it, and a cell of C's density also in C. */
export function attentionIn(
  { name, state, frame }: Subject,
  { inquiry, spots }: Attention,
): Attention {
  const isOld = isMatrix(name) && state !== frame.scene.after;
  const explains = inquiry?.kind === "gain" ? isOld : inquiry?.pick.gain && name === "change";
  return name === inquiry?.home || explains ? { inquiry, spots } : { spots };
}

export function outline(plot: Plot, role: Role, { i, j }: PickedCell): void {
  plot.polygons(role, [plot.cells(i, j, i, j, plot.cell < SHOWS.grid ? -3 : 0)]);
}

/** Under the numbers: the rectangle that a score counts, or the lines that a gain tests. */
export function drawAreas(
  plot: Plot,
  matrix: Matrix,
  { inquiry, spots }: Attention,
  counts: boolean,
): void {
  const { frame, panel } = plot;
  for (const spot of spots) {
    if ("lines" in spot) plot.polygons("lit-area", [plot.band(spot.byRows, spot.lines)]);
    else if (spot.matrix === matrix) plot.polygons("lit-tint", [plot.cells(spot.i, spot.j)]);
  }
  if (inquiry?.pick.matrix !== matrix || !(counts || inquiry.kind === "square")) return;
  const { i, j } = inquiry.pick;
  if (inquiry.kind === "score" && i < panel.y.last && j > 0)
    plot.polygons("picked-area", [plot.cells(i + 1, 1, panel.y.last, j)]);
  // One diagonal is tinted, to tell the two sums apart.
  if (inquiry.kind === "square" && inquiry.corners)
    plot.polygons("picked-area", [plot.cells(i - 1, j - 1), plot.cells(i, j)]);
  if (inquiry.kind !== "gain" || !inquiry.test) return;
  const [first, last] = inquiry.test.tested;
  // The part of the tested lines that lies in the score's rectangle is darker.
  const inside = frame.byRows
    ? j > 0 && plot.cells(first, 1, last, j)
    : i < panel.y.last && plot.cells(i + 1, first, panel.y.last, last);
  plot.polygons("picked-area", [plot.band(frame.byRows, inquiry.test.tested)]);
  if (inside) plot.polygons("picked-area", [inside]);
}

/** Over the numbers: the cell itself, and with a `radius` rings on the pivots that decide it. */
export function drawRings(
  plot: Plot,
  matrix: Matrix,
  { inquiry, spots }: Attention,
  radius?: number,
): void {
  const { frame, panel } = plot;
  for (const spot of spots) {
    if ("matrix" in spot && spot.matrix === matrix) outline(plot, "lit", spot);
  }
  if (inquiry?.pick.matrix !== matrix) return;
  const { pick } = inquiry;
  if (inquiry.kind === "strand") {
    if (radius) plot.circles("strand-picked", [[pick.i, pick.j]], Math.max(5, radius + 2));
    return;
  }
  // A table shows the four numbers that a cell of its density is made from.
  const isTable = plot.subject.quantity === "scores" || plot.subject.quantity === "gains";
  if ("corners" in inquiry && inquiry.corners && (isTable || inquiry.kind === "square"))
    plot.polygons("picked", [plot.cells(pick.i - 1, pick.j - 1, pick.i, pick.j)]);
  // A gain is that of a score, which a density does not show.
  else if (inquiry.kind !== "gain" || plot.subject.quantity !== "density")
    outline(plot, "picked", pick);
  if (!radius) return;
  if (inquiry.kind === "score" && plot.cell >= SHOWS.grid) {
    const { scene } = frame;
    const counted = scene
      .pivots(matrix, inquiry.readout.state === scene.after ? scene.length : 0)
      .within(panel.y.visible, panel.x.visible)
      .filter((pivot) => countsPivot(pick, pivot));
    plot.circles("picked", counted, radius + 1);
  }
  if (inquiry.kind !== "gain" || !inquiry.test) return;
  const { empty, decider } = inquiry.test;
  if (empty && isSubstringType(matrix))
    plot.polygons("blocked", [plot.band(frame.byRows, [empty, empty])]);
  else if (decider) plot.circles("picked", [frame.scene.placeOf(decider)], Math.max(5, radius + 1));
}
