// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import { byRowThenColumn, type Cell, type Matrix, type Pivot } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Move } from "../timeline/moves.js";
import { type Display, type PickedCell, showsScores } from "../timeline/session.js";
import { withAxes } from "./axes.js";
import { drawBraces, drawLookUps } from "./blocks.js";
import { decidedCells, drawStepIndices } from "./change.js";
import { type Attention, type Detail, drawAreas, drawRings, outline } from "./inquiry.js";
import { drawHand, drawLabel, drawMoves, drawTravellers, heldIn, travellers } from "./moves.js";
import { range } from "./numbers.js";
import { type Panel, SHOWS } from "./panel.js";
import { Plot } from "./plot.js";
import {
  densityNumbers,
  drawNumbers,
  drawShading,
  type NumberRole,
  scoreNumbers,
} from "./scores.js";
import { type Picture, type Points, polygons, type Role } from "./shapes.js";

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
  /** Whether the scan is told as in the paper. */
  isPaper?: boolean;
  /** Whether a density's zeros are written. */
  hasZeros?: boolean;
}

/** The radii of a pivot and of the ring where one was, in cells. A pared table leaves out the score
 * under a pivot. A full one writes it there, as the paper's tables do on their dark cells. */
const DOTS = {
  alone: { radius: 0.29, ghost: 0.29 },
  amongScores: { radius: 0.29, ghost: 0.39 },
  underNumbers: { radius: 0.42, ghost: 0.42 },
};

export function densityPicture(
  frame: Frame,
  panel: Panel,
  matrix: Matrix,
  extras: DensityExtras,
): Picture {
  const plot = new Plot(frame, panel);
  const { scene } = frame;
  const { display, attention, hidden, marks, cursor, isPared, isPaper } = extras;
  const hasPivots = !hidden?.has("pivots");
  const isScanned = scene.scans(matrix);
  const hasScores = showsScores(display);
  const isNewTable = panel.name === "new-scores";
  const isNew = isNewTable || frame.showsResult(isPaper);
  const state = isNew || !scene.scan ? scene.after : scene.scan.before;
  // The paper changes no pivot until the sum, and the new table has none before it.
  const cloud = isPaper ? scene.pivots(matrix, isNew ? scene.length : 0) : frame.pivots(matrix);
  const isUnknown = isNewTable && !frame.isSummed;
  const pivots =
    isUnknown || plot.cell < SHOWS.marks
      ? []
      : cloud.within(panel.y.visible, panel.x.visible).sort(byRowThenColumn);
  const numbers = display.density
    ? densityNumbers(plot, matrix, pivots)
    : hasScores
      ? memo(panel, `scores ${isNew} ${isPared}`, () => scoreNumbers(plot, state, matrix, !isPared))
      : undefined;
  const dots = !numbers ? DOTS.alone : hasScores && isPared ? DOTS.amongScores : DOTS.underNumbers;

  if (hasScores && !numbers && !isUnknown)
    plot.still(`shading ${isNew}`, () => drawShading(plot, state, matrix));
  for (const axis of [panel.y, panel.x]) {
    const added = scene.newIndex(axis.side);
    if (added) plot.polygons("new-band", [plot.band(axis === panel.y, [added, added])]);
  }
  if (isScanned) plot.scanLine(frame.byRows);
  // Scores show where the cells are, but a student may have to mark an empty one.
  plot.grid(!(isPared && hasScores) || !!marks);
  if (isScanned && !isNewTable) plot.matchLines(frame.byRows, plot.cell >= SHOWS.symbols);
  const asked = attention.inquiry;
  // Of two tables, a pick is marked in the one that it is read from.
  const isElsewhere =
    asked?.kind === "density"
      ? asked.pick.gain
      : panel.figure &&
        hasScores &&
        asked?.kind !== "strand" &&
        asked &&
        (asked.kind === "gain" ? isNew : asked.readout.state !== state);
  const own = isElsewhere ? { spots: attention.spots } : attention;
  drawAreas(plot, matrix, own, hasPivots);
  const drawn = hasPivots && !isUnknown ? drawPivots(plot, matrix, extras, dots, pivots) : [];
  const covered = new Set(drawn.map(String));

  const isScanning = isPared && hasPivots && frame.position > 0 && !frame.finished;
  const isDecided = isUnknown ? decidedCells(plot) : () => true;
  const roleOf = (label: string, cell: Cell): NumberRole | undefined => {
    if (!isDecided(cell)) return undefined;
    if (covered.has(`${cell}`)) return dots === DOTS.underNumbers ? "on-pivot" : undefined;
    if (!hasScores) return label !== "0" ? "score" : extras.hasZeros ? "faint" : undefined;
    return label[0] === "−" ? "negative" : isScanning ? "receded" : "score";
  };
  if (numbers) drawNumbers(plot, numbers, roleOf);

  drawRings(plot, matrix, own, hasPivots ? inPixels(plot, dots.radius) : undefined);
  if (marks) drawMarks(plot, marks);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return withAxes(plot);
}

/** Marks what a stop of the paper's view speaks of: the submatrix that the lemma tests, the pivot
 * that sets the running value, and the one that the scan is at. */
function drawStop(plot: Plot, matrix: Matrix, radius: number): void {
  const { scene, stop, byRows } = plot.frame;
  const { running, test, run, event, from } = stop ?? {};
  const placed = (pivot?: Pivot): Cell[] =>
    pivot?.matrix === matrix ? [scene.placeOf(pivot)] : [];
  const [[row, column] = []] = placed(running);
  const start = run && lineOf(run.from, byRows);
  const [first, last] = test?.tested ?? [];
  const [, left] = scene.place(matrix, 0, 1);
  if (first && last && row && column) {
    const bottom = plot.panel.y.last - Number(!!scene.newIndex(plot.panel.y.side));
    const area = byRows
      ? plot.cells(first, left, last, column)
      : plot.cells(row, first, bottom, last);
    plot.shapes.unshift(polygons("ones", [area]));
    plot.polygons("tested", [area]);
  } else if (start && (event?.type === "match" || event?.type === "abandon")) {
    const end = event.type === "match" ? event.line : event.last;
    plot.polygons("scanned", [plot.band(byRows, [Math.min(start, end), Math.max(start, end)])]);
  }
  plot.circles("carried", placed(running), radius);
  plot.circles("cursor", placed(event?.type === "backward" ? event.pivot : from), radius + 1);
}

const inPixels = (plot: Plot, radius: number): number => Math.max(1.6, plot.cell * radius);

/** Draws the pivots and what the scan has done to them, and gives the cells that they cover. */
function drawPivots(
  plot: Plot,
  matrix: Matrix,
  { hidden, told, boxesStep, isPared, isPaper, attention }: DensityExtras,
  dots: typeof DOTS.alone,
  visible: Cell[],
): Cell[] {
  const { frame, panel } = plot;
  const { scene } = frame;
  const [radius, ghost] = [inPixels(plot, dots.radius), inPixels(plot, dots.ghost)];
  const areDots = plot.cell >= SHOWS.marks;
  const scan = scene.scans(matrix) ? scene.scan : undefined;
  const isTable = !!panel.figure && !panel.figure.isDensity;
  if (scan && !hidden?.has("blocks") && !isTable) drawBraces(plot, scan);
  if (isPaper && areDots) {
    const { stop } = frame;
    const met = stop?.event.type === "backward" ? stop.event.pivot : stop?.from;
    plot.circles("pivot", visible, radius);
    if (scan) drawLookUps(plot, scan, met && lineOf(met, frame.byRows) - Number(frame.byRows));
    if (scan && !frame.isSummed) drawStop(plot, matrix, radius);
    if (frame.isSummed && plot.cell >= SHOWS.grid && !isTable)
      drawMoves(plot, matrix, radius, ghost);
    // A transfer reaches the other matrix before the sum.
    const arrival = stop?.event.type === "transfer" && !frame.isSummed ? stop.event.to : undefined;
    if (arrival?.matrix === matrix) plot.circles("dropped", [scene.placeOf(arrival)], radius);
    return visible;
  }
  const moving = travellers(frame, told).filter(({ pivot }) => pivot.matrix === matrix);
  const isResting = (cell: Cell): boolean =>
    moving.every(({ pivot }) => byRowThenColumn(cell, scene.placeOf(pivot)));
  const resting = visible.filter(isResting);
  const pivots = [...resting, ...moving.map(({ to }) => to)];
  const held = heldIn(plot, matrix, moving);

  const steps = boxesStep && matrix === scene.scan?.recording.matrix ? told?.steps : undefined;
  const boxed = steps
    ? drawStepIndices(plot, "step", [
        [...scene.place(matrix, ...steps.from), ...scene.place(matrix, ...steps.to)],
      ])
    : [];
  if (areDots) plot.circles("pivot", resting, radius);
  else plot.lines("pivot-dot", pivotDots(plot, matrix));
  if (areDots) drawTravellers(plot, moving, radius, ghost);
  if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius, ghost);
  drawHand(plot, matrix, held, radius);
  if (!held || !isPared || dots === DOTS.underNumbers) return pivots;
  const origins = scene.pivots(matrix, 0).on(
    "rows",
    range(held.to[0] - 1, held.to[0] + 1).filter((row) => row > 0),
  );
  const isLabelled = told && plot.cell >= SHOWS.numbers;
  const outlined = [attention.inquiry?.pick, ...attention.spots].flatMap((spot): Cell[] =>
    spot && "matrix" in spot && spot.matrix === matrix ? [[spot.i, spot.j]] : [],
  );
  const labelled = isLabelled
    ? drawLabel(plot, held, [...pivots, ...origins, ...outlined, ...boxed])
    : [];
  return [...pivots, held.to, ...labelled];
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
