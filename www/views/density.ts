// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import { byRowThenColumn, type Cell, type EventOf, type Matrix } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import type { Move } from "../timeline/moves.js";
import { type Display, type Pick, showsScores } from "../timeline/session.js";
import { withAxes } from "./axes.js";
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
  /** The move that the sentence tells, and whether it names that move's step indices. */
  told?: Move;
  boxesStep?: boolean;
}

/** A score inside a disc would read as the pivot's value. So among scores a pivot is a dot in the
 * top left of its cell, near the corner where the four scores that it compares meet. */
const AMONG_SCORES = { shift: 0.34, radius: 0.19 };

export function densityPicture(plot: Plot, matrix: Matrix, extras: DensityExtras): Picture {
  const { frame, panel } = plot;
  const { display, attention, hidden, marks, cursor, told, boxesStep } = extras;
  const isPlain = hidden?.has("pivots");
  const isScanned = frame.scene.scans(matrix);
  const isDetailed = !isPlain && plot.cell >= SHOWS.marks;
  const moving = isDetailed
    ? travellers(frame, told).filter(({ pivot }) => pivot.matrix === matrix)
    : [];
  const isResting = (cell: Cell): boolean =>
    moving.every(({ pivot }) => byRowThenColumn(cell, frame.scene.placeOf(pivot)));
  const resting = isDetailed ? visiblePivots(plot, matrix).filter(isResting) : [];
  const pivots = [...resting, ...moving.map(({ to }) => to)];
  const hasScores = showsScores(display);
  const numbers = display.density
    ? densityNumbers(plot, matrix, visiblePivots(plot, matrix))
    : hasScores
      ? memo(panel, `scores ${frame.finished}`, () => scoreNumbers(plot, matrix))
      : undefined;
  const isAmongScores = hasScores && !!numbers;
  const share = isAmongScores ? AMONG_SCORES.radius : numbers ? 0.42 : 0.3;
  if (isAmongScores) plot.pivotShift = AMONG_SCORES.shift;
  const radius = Math.max(1.6, plot.cell * share);

  if (hasScores && !numbers)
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
    if (isAmongScores)
      plot.polygons(
        "pivot-cell",
        pivots.map((cell) => plot.cells(...cell)),
      );
    if (told?.steps && boxesStep && matrix === frame.scene.scan?.recording.matrix)
      drawSteps(plot, matrix, told.steps);
    if (isDetailed) plot.onPivots("pivot", resting, radius);
    else plot.lines("pivot-dot", pivotDots(plot, matrix));
    drawTravellers(plot, moving, radius);
    if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius);
  }
  if (isAmongScores)
    plot.still(`digits ${frame.finished}`, () =>
      drawNumbers(plot, numbers, [], (label) => label[0] === "−"),
    );
  else if (numbers) drawNumbers(plot, numbers, pivots, (label) => label === "0");

  drawRings(plot, matrix, attention, isPlain ? undefined : radius);
  // The ring is on the pivot that is met. After a swap, that is the one left behind.
  const focus = (told?.end === frame.position && told.left?.to) || frame.moment.focus;
  if (!isPlain && focus?.matrix === matrix)
    plot.onPivots("cursor", [frame.scene.placeOf(focus)], Math.max(5, radius + 2.5));
  if (marks) drawMarks(plot, marks);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return withAxes(plot);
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

function drawSteps(plot: Plot, matrix: Matrix, { from, to }: EventOf<"step">): void {
  const { scene } = plot.frame;
  plot.polygons("step", [
    plot.cells(...scene.place(matrix, ...from), ...scene.place(matrix, ...to), 1),
  ]);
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
