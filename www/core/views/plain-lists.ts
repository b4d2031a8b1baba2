// The lists that no scan is at work on: P while it is reordered, and the other list of K + J.

import type { Telling } from "../engine/scan.js";
import { byRowThenColumn, type Cell, type Matrix, SIDES_OF, type Span } from "../engine/terms.js";
import { type Frame, samePivot } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import {
  brackets,
  type Chip,
  ellipsis,
  LEFT,
  listName,
  NEW,
  nameAt,
  OLD,
  OTHER,
  pill,
  pitchOf,
  placedChip,
  placesIn,
  SIZE,
} from "./list-parts.js";
import { arrowTo, type Label, lines, polygons, type Shape, text } from "./shapes.js";

/** A list that is not the scan's own is taken from this many lines at its start. */
const LINES_LISTED = 500;

/** A matrix's first pivots before the step, by rising row or by falling column. */
function firstPivots(scan: Scan, matrix: Matrix, byRows: boolean): Cell[] {
  const last = scan.before.length(SIDES_OF[matrix][1]);
  const pivots = scan.before.pivots(matrix);
  return byRows
    ? pivots.within([1, LINES_LISTED]).sort(byRowThenColumn)
    : pivots
        .within(undefined, [Math.max(1, last - LINES_LISTED), last])
        .sort((x, y) => y[1] - x[1]);
}

/** Some cells in a row, from a place on, with an ellipsis if they are not all `count`. */
function plainList(scan: Scan, cells: Cell[], count: number, y: number, [from, to]: Span): Shape[] {
  const xOf = (place: number): number => LEFT + (from + place) * pitchOf(scan);
  const labels = cells
    .slice(0, Math.max(0, to - from))
    .map((cell, k): Label => [xOf(k + 0.5), y, `(${cell.join(", ")})`]);
  return [
    text("score", SIZE, labels),
    ...(labels.length < count ? [ellipsis(xOf(labels.length) + 6, y)] : []),
  ];
}

/** P in the last step's order, and once it has been read back, P′ in its blocks. */
export function reordering(frame: Frame, scan: Scan, width: number): Shape[] {
  const { recording } = scan;
  const places = placesIn(scan, width);
  // Four-sided lists the pivots of other matrices at the other end.
  const cells =
    frame.scene.structure === "L" ? [] : firstPivots(scan, recording.matrix, !frame.byRows);
  const shapes = plainList(scan, cells, recording.touched, OLD, [0, places]);
  if (frame.position < 2) return shapes;
  const entries = recording.entries(0, places);
  const chips = entries.map((pivot, k) => placedChip(scan, pivot, k, NEW - 2));
  return [
    ...shapes,
    nameAt("P′", NEW - 2),
    ...plainList(
      scan,
      entries.map(({ row, column }) => [row, column]),
      recording.touched,
      NEW - 2,
      [0, places],
    ),
    ...brackets(frame, scan, chips, 0),
  ];
}

/** The list that K + J does not scan. Its first place is kept for the pivot that may pass into it
 * from among the `scanned` entries. */
export function otherList(
  frame: Frame,
  scan: Scan,
  width: number,
  telling: Telling,
  scanned: () => Chip[],
): Shape[] {
  const { recording, before } = scan;
  const matrix = recording.matrix === "K" ? "J" : "K";
  const count = before.length("b") - recording.touched;
  const cells = firstPivots(scan, matrix, false);
  const shapes = [
    ...listName(matrix, OTHER),
    ...plainList(scan, cells, count, OTHER, [1, placesIn(scan, width)]),
  ];
  const [, pivot] =
    recording.arrivals.find(([event, own]) => own.matrix === matrix && event < frame.position) ??
    [];
  if (!pivot) return shapes;
  const chip = placedChip(scan, pivot, 0, OTHER);
  const label: Label[] = [[chip.x, OTHER, `(${pivot.row}, ${pivot.column})`]];
  const { event } = frame.stop(telling) ?? {};
  if (event?.type !== "transfer") return [...shapes, text("moved-text", SIZE, label)];
  const source = scanned().find((own) => samePivot(own.pivot, event.from));
  const way = source && !frame.isSummed ? arrowTo([source.x, OLD + 12], [chip.x, OTHER - 12]) : [];
  return [
    ...shapes,
    lines("step", way),
    polygons("carried", [pill(chip)]),
    text("on-pivot", SIZE, label),
  ];
}
