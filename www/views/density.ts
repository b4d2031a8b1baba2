// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import { byRowThenColumn, type Cell, type EventOf, type Matrix } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Move } from "../timeline/moves.js";
import { type Display, type PickedCell, showsScores } from "../timeline/session.js";
import { withAxes } from "./axes.js";
import { type Attention, type Detail, drawAreas, drawRings, outline } from "./inquiry.js";
import { type Panel, range, SHOWS } from "./layout.js";
import {
  drawBraces,
  drawHand,
  drawLabel,
  drawMoves,
  drawTravellers,
  heldIn,
  travellers,
} from "./moves.js";
import { Plot } from "./plot.js";
import {
  densityNumbers,
  drawNumbers,
  drawShading,
  type NumberRole,
  scoreNumbers,
} from "./scores.js";
import type { Picture, Points, Role } from "./shapes.js";

export type Marks = Partial<Record<"guess" | "right" | "wrong" | "missed", Cell[]>>;

export interface DensityExtras {
  display: Display;
  attention: Attention;
  hidden?: ReadonlySet<Detail>;
  /** A student's answer, and the cell that the keys are on. */
  marks?: Marks;
  cursor?: PickedCell;
  /** The move that the sentence tells, and whether it names that move's step indices. */
  told?: Move;
  boxesStep?: boolean;
  /** Whether to leave out all that the scan does not need, as the paper's full table does not. */
  isPared?: boolean;
}

/** Where a pivot is drawn and how large, and the ring where one was, all in cells. A score inside a
 * disc would read as the pivot's value. So a pared table leaves that score out, and a full one has a
 * dot at the cell's top left, where the four scores that it compares meet. */
const DOTS = {
  alone: { shift: 0, radius: 0.29, ghost: 0.29 },
  amongScores: { shift: 0, radius: 0.29, ghost: 0.39 },
  atCorner: { shift: 0.43, radius: 0.16, ghost: 0.16 },
  underDensity: { shift: 0, radius: 0.42, ghost: 0.42 },
};

export function densityPicture(
  frame: Frame,
  panel: Panel,
  matrix: Matrix,
  extras: DensityExtras,
): Picture {
  const plot = new Plot(frame, panel);
  const { display, attention, hidden, marks, cursor, isPared } = extras;
  const hasPivots = !hidden?.has("pivots");
  const isScanned = frame.scene.scans(matrix);
  const hasScores = showsScores(display);
  const scoresKey = `scores ${frame.finished} ${isPared}`;
  const numbers = display.density
    ? densityNumbers(plot, matrix, visiblePivots(plot, matrix))
    : hasScores
      ? memo(panel, scoresKey, () => scoreNumbers(plot, matrix, !isPared))
      : undefined;
  const amongScores = isPared ? DOTS.amongScores : DOTS.atCorner;
  const dots = !numbers ? DOTS.alone : hasScores ? amongScores : DOTS.underDensity;
  plot.pivotShift = dots.shift;

  if (hasScores && !numbers)
    plot.still(`shading ${frame.finished}`, () => drawShading(plot, matrix));
  for (const axis of [panel.y, panel.x]) {
    const added = frame.scene.newIndex(axis.side);
    if (added) plot.polygons("new-band", [plot.band(axis === panel.y, [added, added])]);
  }
  if (isScanned) plot.scanLine(frame.byRows);
  // Scores show where the cells are, but a student may have to mark an empty one.
  plot.grid(!(isPared && hasScores) || !!marks);
  if (isScanned) plot.matchLines(frame.byRows, plot.cell >= SHOWS.symbols);
  drawAreas(plot, matrix, attention, hasPivots);
  const covered = new Set(hasPivots ? drawPivots(plot, matrix, extras, dots).map(String) : []);

  const isScanning = hasPivots && frame.position > 0 && !frame.finished;
  const roleOf = (label: string, cell: Cell): NumberRole | undefined => {
    if (!hasScores) return covered.has(`${cell}`) ? "on-pivot" : label === "0" ? "faint" : "score";
    if (isPared && covered.has(`${cell}`)) return undefined;
    return label[0] === "−" ? "faint" : isScanning ? "receded" : "score";
  };
  if (numbers && dots === DOTS.atCorner)
    plot.still(`${scoresKey} ${isScanning}`, () => drawNumbers(plot, numbers, roleOf));
  else if (numbers) drawNumbers(plot, numbers, roleOf);

  drawRings(plot, matrix, attention, hasPivots ? inPixels(plot, dots.radius) : undefined);
  if (marks) drawMarks(plot, marks);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return withAxes(plot);
}

const inPixels = (plot: Plot, radius: number): number => Math.max(1.6, plot.cell * radius);

/** Draws the pivots and what the scan has done to them, and gives the cells that they cover. */
function drawPivots(
  plot: Plot,
  matrix: Matrix,
  { hidden, told, boxesStep, isPared, attention }: DensityExtras,
  dots: typeof DOTS.alone,
): Cell[] {
  const { frame } = plot;
  const { scene } = frame;
  const [radius, ghost] = [inPixels(plot, dots.radius), inPixels(plot, dots.ghost)];
  const areDots = plot.cell >= SHOWS.marks;
  const moving = travellers(frame, told).filter(({ pivot }) => pivot.matrix === matrix);
  const isResting = (cell: Cell): boolean =>
    moving.every(({ pivot }) => byRowThenColumn(cell, scene.placeOf(pivot)));
  const resting = areDots ? visiblePivots(plot, matrix).filter(isResting) : [];
  const pivots = [...resting, ...moving.map(({ to }) => to)];
  const held = heldIn(plot, matrix, moving);

  if (scene.scans(matrix) && !hidden?.has("blocks")) drawBraces(plot);
  if (dots === DOTS.atCorner)
    plot.polygons(
      "pivot-cell",
      pivots.map((cell) => plot.cells(...cell)),
    );
  if (told?.steps && boxesStep && matrix === scene.scan?.recording.matrix)
    drawSteps(plot, matrix, told.steps);
  if (areDots) plot.onPivots("pivot", resting, radius);
  else plot.lines("pivot-dot", pivotDots(plot, matrix));
  if (areDots) drawTravellers(plot, moving, radius, ghost);
  if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius, ghost);
  drawHand(plot, matrix, held, radius);
  if (!held || !isPared || dots === DOTS.underDensity) return pivots;
  const origins = scene.pivots(matrix, 0).on(
    "rows",
    range(held.to[0] - 1, held.to[0] + 1).filter((row) => row > 0),
  );
  const isLabelled = told && plot.cell >= SHOWS.numbers;
  const { pick } = attention.inquiry ?? {};
  const picked: Cell[] = pick?.matrix === matrix ? [[pick.i, pick.j]] : [];
  const labelled = isLabelled ? drawLabel(plot, held, [...pivots, ...origins, ...picked]) : [];
  return [...pivots, held.to, ...labelled];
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
