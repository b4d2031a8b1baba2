// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import { byRowThenColumn, type Cell, type Matrix } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import type { Display, Pick } from "../timeline/session.js";
import { type Attention, type Detail, drawAreas, drawRings, outline } from "./inquiry.js";
import { SHOWS } from "./layout.js";
import { drawBraces, drawMoves, drawTravellers, travellers } from "./moves.js";
import type { Plot } from "./plot.js";
import { densityNumbers, drawNumbers, drawShading, scoreNumbers } from "./scores.js";
import type { Picture, Points, Role } from "./shapes.js";

export type Marks = Partial<Record<"guess" | "right" | "wrong" | "missed", Cell[]>>;

export interface DensityExtras {
  display: Display;
  attention: Attention;
  hidden?: ReadonlySet<Detail>;
  /** A student's answer, and the cell that the keys are on. */
  marks?: Marks;
  cursor?: Pick;
}

export function densityPicture(plot: Plot, matrix: Matrix, extras: DensityExtras): Picture {
  const { frame, panel } = plot;
  const { display, attention, hidden, marks, cursor } = extras;
  const isPlain = hidden?.has("pivots");
  const isScanned = frame.scene.scans(matrix);
  const isDetailed = !isPlain && plot.cell >= SHOWS.marks;
  const moving = isDetailed ? travellers(frame).filter(({ pivot }) => pivot.matrix === matrix) : [];
  const isResting = (cell: Cell): boolean =>
    moving.every(({ pivot }) => byRowThenColumn(cell, frame.scene.placeOf(pivot)));
  const resting = isDetailed ? visiblePivots(plot, matrix).filter(isResting) : [];
  const pivots = [...resting, ...moving.map(({ to }) => to)];
  const showsScores = display.scores && !display.density;
  const numbers = display.density
    ? densityNumbers(plot, matrix, visiblePivots(plot, matrix))
    : showsScores
      ? memo(panel, `scores ${frame.finished}`, () => scoreNumbers(plot, matrix))
      : undefined;
  const share = !numbers ? 0.3 : panel.y.last > 99 ? 0.48 : display.density ? 0.42 : 0.38;
  const radius = Math.max(1.6, plot.cell * share);

  if (showsScores && !numbers)
    plot.still(`shading ${frame.finished}`, () => drawShading(plot, matrix));
  drawAreas(plot, matrix, attention, !isPlain);
  for (const axis of [panel.y, panel.x]) {
    const added = frame.scene.newIndex(axis.side);
    if (added) plot.polygons("new-band", [plot.band(axis === panel.y, [added, added])]);
  }
  if (isScanned) plot.scanLine(frame.byRows);
  plot.grid();
  if (isScanned) plot.matchLines(frame.byRows, !!numbers);
  if (!isPlain) {
    if (isScanned && !hidden?.has("blocks")) drawBraces(plot);
    if (isDetailed) plot.circles("pivot", resting, radius);
    else plot.lines("pivot-dot", pivotDots(plot, matrix));
    drawTravellers(plot, moving, radius);
    if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius);
  }
  const isFaint = (label: string): boolean => label[0] === (display.density ? "0" : "−");
  if (numbers) drawNumbers(plot, numbers, pivots, isFaint);

  drawRings(plot, matrix, attention, isPlain ? undefined : radius);
  const { focus } = frame.moment;
  if (!isPlain && focus?.matrix === matrix)
    plot.circles("cursor", [frame.scene.placeOf(focus)], Math.max(5, radius + 2.5));
  if (marks) drawMarks(plot, marks);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return plot.finish();
}

const visiblePivots = ({ frame, panel }: Plot, matrix: Matrix): Cell[] =>
  frame.pivots(matrix).within(panel.y.visible, panel.x.visible).sort(byRowThenColumn);

/** Zoomed far out, the picture is the new pivots up to the scan's place and the old ones past it.
 * Both sets are found once, which spares each frame a pass over all the pivots. */
function pivotDots(plot: Plot, matrix: Matrix): Points[] {
  const { scene, byRows, position, finished, moment } = plot.frame;
  const { cursor, block } = moment;
  const dotsAt = (at: number): Points[] =>
    memo(scene, `${matrix} ${at} ${plot.window}`, () => plot.spotsOf(scene.pivots(matrix, at)));
  if (finished || !block || !scene.scans(matrix)) return dotsAt(finished ? position : 0);
  const [entry] = scene.scan?.recording.entries(cursor, cursor + 1) ?? [];
  const line = entry ? lineOf(entry, byRows) : block[1].first;
  const front = byRows ? plot.y(line) : plot.x(line);
  const isPassed = ([x, y]: Points): boolean =>
    byRows ? (y as number) < front : (x as number) > front;
  return [...dotsAt(scene.length).filter(isPassed), ...dotsAt(0).filter((dot) => !isPassed(dot))];
}

function drawMarks(plot: Plot, marks: Marks): void {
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
  plot.lines("wrong", marks.wrong?.flatMap(cross) ?? []);
}
