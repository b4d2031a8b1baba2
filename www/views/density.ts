// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import { byRowThenColumn, type Cell, type Matrix, type Pivot } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import type { Display, Pick } from "../timeline/session.js";
import { type Attention, drawAreas, drawRings, outline } from "./inquiry.js";
import { SHOWS } from "./layout.js";
import { drawBraces, drawMoves, landings } from "./moves.js";
import type { Plot } from "./plot.js";
import { densityNumbers, drawNumbers, drawShading, scoreNumbers } from "./scores.js";
import type { Picture, Points, Role } from "./shapes.js";

export type Marks = Partial<Record<"guess" | "right" | "wrong" | "missed", Cell[]>>;

export interface DensityExtras {
  display: Display;
  attention: Attention;
  /** Leaves out the pivots, and all that counts them. */
  isPlain?: boolean;
  /** A student's answer, and the cell that the keys are on. */
  marks?: Marks;
  cursor?: Pick;
}

export function densityPicture(plot: Plot, matrix: Matrix, extras: DensityExtras): Picture {
  const { frame, panel } = plot;
  const { display, attention, isPlain, marks, cursor } = extras;
  const isScanned = frame.scene.scans(matrix);
  const pivots = isPlain || plot.cell < SHOWS.marks ? [] : visiblePivots(plot, matrix);
  const showsScores = display.scores && !display.density;
  const numbers = display.density
    ? densityNumbers(plot, matrix, isPlain ? visiblePivots(plot, matrix) : pivots)
    : showsScores
      ? scoreNumbers(plot, matrix)
      : undefined;
  const share = !numbers ? 0.3 : panel.y.last > 99 ? 0.48 : display.density ? 0.42 : 0.38;
  const radius = Math.max(1.6, plot.cell * share);

  if (showsScores && !numbers) drawShading(plot, matrix);
  drawAreas(plot, matrix, attention, !isPlain);
  for (const axis of [panel.y, panel.x]) {
    const added = frame.scene.newIndex(axis.side);
    if (added) plot.polygons("new-band", [plot.band(axis === panel.y, [added, added])]);
  }
  if (isScanned) plot.scanLine(frame.byRows);
  plot.grid();
  if (isScanned) plot.matchLines(frame.byRows, !!numbers);
  if (!isPlain) {
    if (isScanned) drawBraces(plot);
    drawPivots(plot, matrix, pivots, radius);
    if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius);
  }
  const isFaint = (label: string): boolean => label[0] === (display.density ? "0" : "−");
  if (numbers) drawNumbers(plot, numbers, pivots, isFaint);

  const ring = (role: Role, pivot: Pivot | undefined, gap: number): void => {
    if (isPlain || pivot?.matrix !== matrix) return;
    plot.circles(role, [frame.scene.placeOf(pivot)], Math.max(5, radius + gap));
  };
  drawRings(plot, matrix, attention, isPlain ? undefined : radius);
  ring("carried", frame.moment.carried, 5.5);
  ring("cursor", frame.moment.focus, 2.5);
  if (marks) drawMarks(plot, marks);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return plot.finish();
}

/** The pivots in the window. Those that the step has set down come last, to be drawn on top. */
function visiblePivots(plot: Plot, matrix: Matrix): Cell[] {
  const { frame, panel } = plot;
  const landed = new Map<string, number>();
  for (const [number, pivot] of landings(plot)) {
    if (pivot.matrix === matrix && number < frame.position)
      landed.set(String(frame.scene.placeOf(pivot)), number);
  }
  const age = (cell: Cell): number => landed.get(String(cell)) ?? -1;
  const cells = frame.pivots(matrix).within(panel.y.visible, panel.x.visible);
  return cells.sort((x, y) => age(x) - age(y) || byRowThenColumn(x, y));
}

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

function drawPivots(plot: Plot, matrix: Matrix, cells: Cell[], radius: number): void {
  const { frame } = plot;
  if (plot.cell < SHOWS.marks) {
    plot.lines("pivot-dot", pivotDots(plot, matrix));
    return;
  }
  const { scene } = frame;
  const { event } = frame.moment;
  const move = event?.type === "move" && event.to.matrix === matrix ? event : undefined;
  const to = move && scene.placeOf(move.to);
  const arrives = (cell: Cell): boolean => !!to && !byRowThenColumn(cell, to);
  const resting = cells.filter((cell) => !arrives(cell));
  plot.circles("pivot", resting, radius);
  if (!move || !to) return;
  const from = scene.placeOf(move.from);
  const offset: Cell = [plot.x(from[1]) - plot.x(to[1]), plot.y(from[0]) - plot.y(to[0])];
  plot.circles("pivot", cells.filter(arrives), radius, offset);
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
