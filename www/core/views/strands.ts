// The strands over the graph. Each is a pivot: its start is the row, its end the column.

import { at } from "../engine/at.js";
import { memo } from "../engine/memo.js";
import { covers } from "../engine/scan.js";
import { type Cell, MATRICES_OF, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { countsPivot } from "../timeline/inquiry.js";
import type { PickedCell } from "../timeline/session.js";
import { indexOffset } from "./axes.js";
import type { Attention } from "./inquiry.js";
import { clamp } from "./numbers.js";
import { type Axis, type Panel, SHOWS } from "./panel.js";
import { isWholeInWindow, type Plot } from "./plot.js";
import {
  box,
  type Label,
  type Paint,
  type Points,
  polygons,
  type Role,
  text,
  widthWithin,
} from "./shapes.js";
import { walkIn } from "./walk.js";
import { courses, type Meeting, meetingsIn, strandAt, stripLine, type Weave } from "./weave.js";

/** Pixels that are left out of a strand on each side of a strong one that passes over it. */
const GAP = 4;
/** Pixels of a turn for each of its straight pieces. */
const PIECE = 4;
/** Pixels a cell from which there is room to label a crossing. */
const LABELLED_CELL = 24;

/** Pixels on and off, for the dashes of a strand that is drawn over the rest. */
const BOLD_DASH: Paint["dash"] = [9, 4];

/** The strands that are drawn over the rest, from the bottom layer to the top, each with the role
 * of the number at its end. */
const SPECIAL = {
  lit: "lit-text",
  "strand-picked": "lit-text",
  "strand-met": "met-text",
  "strand-held": "carried-text",
} satisfies Partial<Record<Role, Role>>;

type Special = keyof typeof SPECIAL;

/** The visible cells; undefined while they are too small for strands. */
export function weaveWindow({ x, y }: Panel): [rows: Span, columns: Span] | undefined {
  if (Math.min(x.scale, y.scale) < SHOWS.grid) return undefined;
  const span = ({ visible, last }: Axis): Span => [
    Math.max(1, visible[0]),
    Math.min(last, visible[1] + 1),
  ];
  return [span(y), span(x)];
}

/** The cells of the pivots of a weave's strands, for those whose matrix the structure holds. */
function pivotsOf(frame: Frame, weave: Weave): Map<number, PickedCell> {
  const lines = memo(weave, "lines", () => [
    ...new Set(meetingsIn(weave).flatMap(({ strands }) => strands.map((strand) => strand >> 1))),
  ]);
  const cells = MATRICES_OF[frame.scene.structure].flatMap((matrix) =>
    frame
      .pivots(matrix)
      .on(frame.byRows ? "columns" : "rows", lines)
      .map(([i, j]): PickedCell => ({ matrix, i, j })),
  );
  return new Map(cells.map((cell) => [strandAt(frame, cell), cell]));
}

const inPixels = (plot: Plot, stretches: Points[]): Points[] =>
  stretches.map((own) => own.map((value, k) => (k % 2 ? plot.y(value) : plot.x(value))));

const piecesFor = ({ cell }: Plot): number => clamp(Math.round(cell / PIECE), 1, 8);

/** The strands that the reader is asking about or pointing at. */
function attended(
  frame: Frame,
  pivots: Map<number, PickedCell>,
  { inquiry, spots }: Attention,
): Map<number, Special> {
  const special = new Map<number, Special>();
  for (const spot of spots) {
    if ("matrix" in spot && frame.isPivot(spot)) special.set(strandAt(frame, spot), "lit");
  }
  const picked = inquiry?.kind === "score" ? inquiry.pick : undefined;
  for (const [strand, { matrix, i, j }] of pivots)
    if (matrix === picked?.matrix && countsPivot(picked, [i, j]))
      special.set(strand, "strand-picked");
  if (inquiry?.kind === "strand") special.set(strandAt(frame, inquiry.pick), "strand-picked");
  return special;
}

/** Says of a strand and a meeting whether the strand is drawn there. */
type Reach = (strand: number, meeting: Meeting) => boolean;

/** How far each strand is drawn. The new strip joins in as the scan passes it, and a pivot's strand
 * goes only as far along it as the pivot has been moved. */
function reachOf(frame: Frame, pivots: Map<number, PickedCell>): Reach {
  const { moment, byRows, scene } = frame;
  const lineOf = stripLine(frame);
  return (strand, meeting) => {
    const line = lineOf(meeting);
    if (line === undefined) return true;
    const pivot = pivots.get(strand);
    const isAhead =
      pivot && (byRows ? pivot.i > line : pivot.j < line) && scene.scans(pivot.matrix);
    return !isAhead && covers(moment.passed, line);
  };
}

/** Whether a pivot's strand is drawn strong. Only K's and J's are, as only they enter by the rows
 * that the pictures share. */
const isStrong = (pivot?: PickedCell): boolean => pivot?.matrix === "K" || pivot?.matrix === "J";

function drawPlain(
  plot: Plot,
  meetings: Meeting[],
  pivots: Map<number, PickedCell>,
  isWanted?: Reach,
): void {
  const isLarge = plot.cell >= SHOWS.numbers;
  // A strong strand is drawn over a faint one, and is never broken for it.
  const gapAt = ({ strands: [left, top] }: Meeting): number => {
    if (isLarge && isStrong(pivots.get(left))) return GAP / plot.cell;
    return isLarge && !isStrong(pivots.get(top)) ? GAP / 2 / plot.cell : 0;
  };
  const strands = [...courses(meetings, { pieces: piecesFor(plot), isWanted, gapAt })];
  const layer = (role: Role, has: (pivot?: PickedCell) => boolean): void =>
    plot.lines(
      role,
      strands.flatMap(([strand, own]) => (has(pivots.get(strand)) ? inPixels(plot, own) : [])),
    );
  layer("strand-skipped", (pivot) => !isStrong(pivot));
  layer(isLarge ? "strand-j" : "fine-strand-j", (pivot) => pivot?.matrix === "J");
  layer(isLarge ? "strand-k" : "fine-strand-k", (pivot) => pivot?.matrix === "K");
}

export function drawStrands(plot: Plot, weave: Weave, attention: Attention): void {
  const { frame } = plot;
  const meetings = meetingsIn(weave);
  const pivots = pivotsOf(frame, weave);
  const lineOf = stripLine(frame);
  const part = (isOld: boolean): Meeting[] =>
    memo(weave, `${isOld}`, () => meetings.filter((own) => (lineOf(own) === undefined) === isOld));
  const strong = [...pivots].map(([strand, { matrix }]) => strand + matrix).sort();
  const reach = reachOf(frame, pivots);
  plot.still(`strands ${strong}`, () => drawPlain(plot, part(true), pivots), weave);
  drawPlain(plot, part(false), pivots, reach);

  const special = attended(frame, pivots, attention);
  const walk = walkIn(frame, weave);
  if (walk?.met !== undefined) special.set(walk.met, "strand-met");
  if (walk) special.set(walk.held, "strand-held");
  const isWalked = (strand: number): boolean => strand === walk?.held || strand === walk?.met;
  const isDrawn: Reach = (strand, meeting) =>
    walk && isWalked(strand) ? walk.hasReached(meeting) : reach(strand, meeting);
  const hasExits = plot.cell >= SHOWS.numbers;
  const isWanted: Reach = (strand, meeting) =>
    (special.has(strand) || (hasExits && isStrong(pivots.get(strand)))) && isDrawn(strand, meeting);
  const found = [...courses(meetings, { pieces: piecesFor(plot), isWanted })];
  const drawn = (some: typeof found): Points[] =>
    some.flatMap(([, course]) => inPixels(plot, course));
  for (const role of Object.keys(SPECIAL) as Special[]) {
    const own = found.filter(([strand]) => special.get(strand) === role);
    if (own.some(([strand]) => isWalked(strand)) && plot.cell >= LABELLED_CELL)
      plot.lines("casing", drawn(own));
    // A strand of J is dashed whatever its colour, so that it can still be told from one of K.
    const ofJ = own.filter(([strand]) => pivots.get(strand)?.matrix === "J");
    plot.lines(role, drawn(own.filter((one) => !ofJ.includes(one))));
    if (ofJ.length) plot.shapes.push({ kind: "lines", role, items: drawn(ofJ), dash: BOLD_DASH });
  }
  if (hasExits) drawExits(plot, found, special);
  if (!walk) return;
  const middle: Cell = [walk.cell[0] - 0.5, walk.cell[1] - 0.5];
  plot.polygons("cursor", [plot.cells(...middle)]);
  const radius = Math.max(4, plot.cell * 0.34);
  if (walk.passes) labelCrossing(plot, middle, plot.cell / 2 + 1, "cross here");
  if (!walk.crossing) return;
  plot.circles("crossing", [walk.crossing], radius);
  labelCrossing(plot, walk.crossing, radius * 0.7, "already cross");
}

/** Where a strand leaves, the number of that lane, which is its pivot's column. */
function drawExits(plot: Plot, strands: [number, Points[]][], special: Map<number, Special>): void {
  const { frame, panel } = plot;
  const { scene } = frame;
  /** Until an append's scan has passed, a strand leaves at the edge of the old part. */
  const isEdge = (axis: Axis, level: number): boolean => {
    const { side, last } = axis;
    const isOldEdge = level === last - 1 && !frame.byRows && scene.newIndex(side) === last;
    return isWholeInWindow(axis, last) && (level === last || isOldEdge);
  };
  const size = clamp(plot.cell * 0.48, 11, 17);
  // A number may reach a little into the gap between the panels.
  const [start, end] = [plot.x(panel.x.last) + 5, panel.gutter + panel.x.extent + panel.far + 4];
  const labels = new Map<Role, Label[]>();
  for (const [strand, stretches] of strands) {
    const [x = 0, y = 0] = stretches.at(-1)?.slice(-2) ?? [];
    const isRight = isEdge(panel.x, x);
    if (!(isRight || isEdge(panel.y, y)) || !plot.shows(Math.ceil(y), Math.ceil(x))) continue;
    const lane = `${Math.ceil(isRight ? y : x) - indexOffset(frame, isRight ? "b" : "a")}`;
    const width = widthWithin(end - start, size, lane.length);
    const label: Label = isRight
      ? [start + (width ?? 7 * lane.length) / 2, plot.y(y), lane, width]
      : [plot.x(x), plot.y(panel.y.last) + 8, lane];
    const kind = special.get(strand);
    const role = kind ? SPECIAL[kind] : "moved-text";
    labels.set(role, [...(labels.get(role) ?? []), label]);
  }
  for (const [role, items] of labels) plot.margins.push(text(role, size, items));
}

/** Names the place where two strands cross, keeping `clear` pixels from it across and down. */
function labelCrossing(plot: Plot, crossing: Cell, clear: number, words: string): void {
  const { x, gutter } = plot.panel;
  if (plot.cell < LABELLED_CELL || !plot.shows(...crossing)) return;
  const [width, height] = [7.2 * words.length, 16];
  const [across, down] = [plot.x(crossing[1]), plot.y(crossing[0])];
  // Strands run only right and down, so these two are never above right of it, or below left.
  const fitsRight = across + clear + width <= gutter + x.extent;
  const left = fitsRight ? across + clear : across - clear - width;
  if (left < 0) return;
  const bottom = fitsRight ? down - clear : down + clear + height;
  plot.margins.push(
    polygons("paper", [box(left, bottom - height, left + width, bottom)]),
    text("met-text", 15, [[left + width / 2, bottom - height / 2, words, width - 4]]),
  );
}

/** The pivot whose strand passes nearest to a point of the graph, within half a cell. */
export function pivotNear(frame: Frame, weave: Weave, [row, column]: Cell): PickedCell | undefined {
  const pivots = pivotsOf(frame, weave);
  const strands = courses(meetingsIn(weave), { pieces: 4, isWanted: reachOf(frame, pivots) });
  let nearest: PickedCell | undefined;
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
