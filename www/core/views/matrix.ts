// A matrix with its pivots, and the scan at work on them.

import { memo } from "../engine/memo.js";
import type { Stop } from "../engine/scan.js";
import { byRowThenColumn, type Cell, type Matrix, type Pivot } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import type { PickedCell } from "../timeline/session.js";
import { withAxes } from "./axes.js";
import { drawBlockArray } from "./block-array.js";
import { drawBraces, drawLookUps, drawMatchSymbols } from "./blocks.js";
import { emptyPicture, revealedLines } from "./gains.js";
import { type Attention, attentionIn, drawAreas, drawRings, outline } from "./inquiry.js";
import { pivotsOf, type Subject } from "./lineup.js";
import {
  drawHand,
  drawLabel,
  drawMoves,
  drawTransfer,
  drawTravellers,
  heldIn,
  travellers,
} from "./moves.js";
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
import { type Picture, type Points, polygons } from "./shapes.js";

export interface MatrixExtras {
  attention: Attention;
  hasPivots: boolean;
  hasBlocks: boolean;
  /** What a tool draws over the matrix, and the cell that the keys are on. */
  drawOver?(plot: Plot): void;
  cursor?: PickedCell;
}

/** The radii of a pivot and of the ring where one was, in cells. Strands leave out the score
 * under a pivot. A full table writes it there, as the paper's tables do on their dark cells. */
const DOTS = {
  alone: { radius: 0.29, ghost: 0.29 },
  amongScores: { radius: 0.29, ghost: 0.39 },
  underNumbers: { radius: 0.42, ghost: 0.42 },
};

export function matrixPicture(subject: Subject, panel: Panel, extras: MatrixExtras): Picture {
  const plot = new Plot(subject, panel);
  const { frame, matrix, quantity, state, telling, reveals, table } = subject;
  const { scene, byRows } = frame;
  if (reveals === "nothing") return emptyPicture(plot);
  const { hasPivots, drawOver, cursor } = extras;
  const attention = attentionIn(subject, extras.attention);
  const isScanned = scene.scans(matrix) && table !== "new";
  const hasScores = quantity === "scores";
  // Strands need no score under a pivot or below the diagonal, but a sum of four cells does.
  const isFull = telling === "paper" || !!table || "corners" in (attention.inquiry ?? {});
  const isKnown = reveals === "all";
  const pivots =
    !isKnown || plot.cell < SHOWS.marks
      ? []
      : pivotsOf(subject).within(panel.y.visible, panel.x.visible).sort(byRowThenColumn);
  const age = state === scene.after;
  const numbers = hasScores
    ? memo(panel, `scores ${age} ${isFull}`, () => scoreNumbers(plot, state, matrix, isFull))
    : quantity === "density"
      ? densityNumbers(plot, state, matrix, pivots)
      : undefined;
  const dots = !numbers ? DOTS.alone : hasScores && !isFull ? DOTS.amongScores : DOTS.underNumbers;

  if (hasScores && !numbers && isKnown)
    plot.still(`shading ${age}`, () => drawShading(plot, state, matrix));
  for (const axis of [panel.y, panel.x]) {
    const added = scene.newIndex(axis.side);
    if (added) plot.polygons("new-band", [plot.band(axis === panel.y, [added, added])]);
  }
  if (isScanned) plot.scanLine(byRows);
  // Scores show where the cells are, but a tool may want an empty one pressed.
  plot.grid(isFull || !hasScores || !!drawOver);
  if (isScanned) plot.matchLines(byRows, plot.cell >= SHOWS.symbols);
  const { scan } = scene;
  if (isScanned && scan && panel.figure)
    plot.still("match symbols", () => drawMatchSymbols(plot, scan));
  drawAreas(plot, matrix, attention, hasPivots);
  const drawn =
    hasPivots && isKnown ? drawPivots(plot, { ...extras, attention }, dots, pivots) : [];
  const covered = new Set(drawn.map(String));

  const recedes = !isFull && hasPivots && frame.position > 0 && !frame.finished;
  const known =
    !isKnown && numbers && scene.scan && revealedLines(plot, scene.scan).map(({ line }) => line);
  const roleOf = (label: string, cell: Cell): NumberRole | undefined => {
    if (known && !known.includes(cell[byRows ? 0 : 1])) return undefined;
    if (covered.has(`${cell}`)) return dots === DOTS.underNumbers ? "on-pivot" : undefined;
    if (!hasScores) return label !== "0" ? "score" : telling === "strands" ? "faint" : undefined;
    return label[0] === "−" ? "negative" : recedes ? "receded" : "score";
  };
  if (numbers) drawNumbers(plot, numbers, roleOf);

  drawRings(plot, matrix, attention, hasPivots ? inPixels(plot, dots.radius) : undefined);
  drawOver?.(plot);
  if (cursor?.matrix === matrix) outline(plot, "picked", cursor);
  return withAxes(plot);
}

/** The pivot that a stop is at: the one that it visits, or the first that it scans forward from. */
function pivotAt({ event, run }: Partial<Stop> = {}): Pivot | undefined {
  if (event?.type === "backward") return event.pivot;
  return event?.type === "match" || event?.type === "abandon" ? run?.from : undefined;
}

/** Marks what a stop of the paper's view speaks of: the submatrix that the lemma tests, the pivot
 * that sets the running value, and the one that the scan is at. */
function drawStop(plot: Plot, matrix: Matrix, radius: number): void {
  const { scene, byRows } = plot.frame;
  const { running, test, run, event } = plot.stop ?? {};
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
  plot.circles("cursor", placed(pivotAt(plot.stop)), radius + 1);
}

const inPixels = (plot: Plot, radius: number): number => Math.max(1.6, plot.cell * radius);

/** Draws the pivots and what the scan has done to them, and gives the cells that they cover. */
function drawPivots(
  plot: Plot,
  { hasBlocks, attention }: MatrixExtras,
  dots: typeof DOTS.alone,
  visible: Cell[],
): Cell[] {
  const { frame, stop } = plot;
  const { matrix, telling, quantity, table } = plot.subject;
  const { scene } = frame;
  const [radius, ghost] = [inPixels(plot, dots.radius), inPixels(plot, dots.ghost)];
  const areDots = plot.cell >= SHOWS.marks;
  const scan = scene.scans(matrix) && table !== "new" ? scene.scan : undefined;
  const isTable = telling === "paper" && quantity === "scores";
  const isInArray = telling === "paper" && frame.usesBlockArray;
  if (scan && hasBlocks && !isTable && !isInArray) drawBraces(plot, scan);
  if (!areDots) plot.lines("pivot-dot", pivotDots(plot, matrix));
  if (telling === "paper" || table === "new") {
    const met = pivotAt(stop);
    plot.circles("pivot", visible, radius);
    if (scan && isInArray) drawBlockArray(plot, radius);
    else if (scan) drawLookUps(plot, scan, met && lineOf(met, frame.byRows) - Number(frame.byRows));
    if (scan && !frame.isSummed) drawStop(plot, matrix, radius);
    if (frame.isSummed && plot.cell >= SHOWS.grid && !isTable)
      drawMoves(plot, matrix, radius, ghost);
    if (stop?.event.type === "transfer" && !frame.isSummed) drawTransfer(plot, stop.event, radius);
    return visible;
  }
  const moving = travellers(frame, stop).filter(({ pivot }) => pivot.matrix === matrix);
  const isResting = (cell: Cell): boolean =>
    moving.every(({ pivot }) => byRowThenColumn(cell, scene.placeOf(pivot)));
  const resting = visible.filter(isResting);
  const pivots = [...resting, ...moving.map(({ to }) => to)];
  const held = heldIn(plot, matrix, moving);

  plot.circles("pivot", resting, radius);
  if (areDots) drawTravellers(plot, moving, radius, ghost);
  if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius, ghost);
  drawHand(plot, matrix, held, radius);
  if (!held || dots === DOTS.underNumbers) return pivots;
  const origins = scene.pivots(matrix, 0).on(
    "rows",
    range(held.to[0] - 1, held.to[0] + 1).filter((row) => row > 0),
  );
  const isLabelled = plot.cell >= SHOWS.numbers;
  const outlined = [attention.inquiry?.pick, ...attention.spots].flatMap((spot): Cell[] =>
    spot && "matrix" in spot && spot.matrix === matrix ? [[spot.i, spot.j]] : [],
  );
  const labelled = isLabelled ? drawLabel(plot, held, [...pivots, ...origins, ...outlined]) : [];
  return [...pivots, held.to, ...labelled];
}

/** Zoomed far out, the picture is the new pivots up to the scan's place and the old ones past it.
 * Both sets are found once, which spares each frame a pass over all the pivots. */
function pivotDots(plot: Plot, matrix: Matrix): Points[] {
  const { state, telling } = plot.subject;
  const { scene, byRows, moment } = plot.frame;
  const { cursor, block } = moment;
  const dotsAt = (at: number): Points[] =>
    memo(scene, `${matrix} ${at} ${plot.window}`, () => plot.spotsOf(scene.pivots(matrix, at)));
  const isNew = state === scene.after;
  if (isNew || telling === "paper" || !block || !scene.scans(matrix))
    return dotsAt(isNew ? scene.length : 0);
  const [entry] = scene.scan?.recording.entries(cursor, cursor + 1) ?? [];
  const line = entry ? lineOf(entry, byRows) : block[1].first;
  const front = byRows ? plot.y(line) : plot.x(line);
  const isPassed = ([x, y]: Points): boolean =>
    byRows ? (y as number) < front : (x as number) > front;
  return [...dotsAt(scene.length).filter(isPassed), ...dotsAt(0).filter((dot) => !isPassed(dot))];
}
