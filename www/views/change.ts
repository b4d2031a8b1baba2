// C = new − old: its staircase of ones, with its step indices; and its density.

import { memo } from "../engine/memo.js";
import { packScale } from "../engine/pivots.js";
import { type Cell, isSubstringType, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { wordsFor } from "../words/scan-words.js";
import { withAxes } from "./axes.js";
import { type Attention, type Detail, drawAreas, drawRings, outline } from "./inquiry.js";
import { range } from "./numbers.js";
import { type Axis, type Panel, SHOWS } from "./panel.js";
import { Plot } from "./plot.js";
import { drawNumbers, type NumberRole } from "./scores.js";
import { type Label, type Picture, type Points, type Role, text, widthWithin } from "./shapes.js";

type Rectangle = [top: number, left: number, bottom: number, right: number];

export interface ChangeExtras {
  attention: Attention;
  /** Whether to draw only the empty grid, as the student is still predicting. */
  withheld?: boolean;
  hidden?: ReadonlySet<Detail>;
  /** Whether to show the pivot that decides a picked gain, as its own matrix is not beside it. */
  showsDecider?: boolean;
  /** Whether each row or column stays dark until the scan has decided it. */
  followsScan?: boolean;
  /** Whether to leave out the zeros and the grid, which the paper's full table has. */
  isPared?: boolean;
  isPaper?: boolean;
}

export function changePicture(frame: Frame, panel: Panel, extras: ChangeExtras): Picture {
  const plot = new Plot(frame, panel);
  const { attention, withheld, hidden, isPared, showsDecider = false } = extras;
  const scan = withheld ? undefined : frame.scene.scan;
  if (!scan) {
    plot.grid(false);
    drawNote(plot, [withheld ? "hidden until you answer" : "no step yet"]);
    return withAxes(plot);
  }
  const { matrix } = scan.recording;
  const isWhole =
    !extras.followsScan || frame.showsResult(extras.isPaper) || !!attention.inquiry?.pick.gain;
  const steps = visibleSteps(plot, scan);
  const found = steps.filter(({ number }) => number < frame.position);
  const ahead = steps.filter(({ number }) => number >= frame.position);
  const whole = onesOf(plot, scan, steps);
  const lit = isWhole ? whole : onesOf(plot, scan, found, ahead);
  plot.polygons(
    "ones",
    lit.within.map((area) => plot.cells(...area)),
  );
  plot.polygons(
    "paper",
    lit.without.map((area) => plot.cells(...area)),
  );
  const latest = found.filter(
    ({ number }) => number >= ((extras.isPaper ? frame.stop : frame.move)?.start ?? 0),
  );
  if (!frame.showsResult(extras.isPaper))
    plot.polygons(
      "latest-ones",
      latest.flatMap((step) => gainsOf(plot, scan, step)),
    );
  plot.scanLine(frame.byRows);
  plot.grid(!isPared);
  drawAreas(plot, matrix, attention, showsDecider && attention.inquiry?.kind === "gain");
  if (!isWhole && !frame.position && isPared)
    drawNote(plot, [`The scan lights each ${wordsFor(scan).line}`, "that gains."]);

  if (plot.cell >= SHOWS.numbers) {
    const isDecided = isWhole ? () => true : decidedCells(plot);
    const columns = range(...panel.x.visible);
    const labels = range(...panel.y.visible).flatMap((i) =>
      columns.map((j): [Cell, string] => [[i, j], isOne(whole, [i, j]) ? "1" : "0"]),
    );
    drawNumbers(plot, { size: plot.fontSize, labels }, (label, cell) => {
      if (isOne(lit, cell)) return "score";
      return !isPared && label === "0" && isDecided(cell) ? "faint" : undefined;
    });
  }
  const runsOf = (some: StepRun[]): Rectangle[] => some.map(({ run }) => run);
  drawStepIndices(plot, "step", runsOf(found));
  if (plot.cell >= SHOWS.grid && isWhole && !hidden?.has("pivots"))
    drawStepIndices(plot, "step-ahead", runsOf(ahead));
  const { inquiry } = attention;
  const test = showsDecider && inquiry?.kind === "gain" ? inquiry.test : undefined;
  const radius = 0.29 * plot.cell;
  if (test?.decider) plot.circles("pivot", [frame.scene.placeOf(test.decider)], radius);
  // A cell of the matrix's own density has nothing to do with C.
  const isOfC = inquiry?.kind !== "density" || inquiry.pick.gain;
  drawRings(plot, matrix, isOfC ? attention : { spots: attention.spots }, test && radius);
  return withAxes(plot);
}

/** Boxes each step index of some runs, and gives those in view. If the cells are too small for that, it
 * fills the runs. */
export function drawStepIndices(plot: Plot, role: Role, runs: Rectangle[]): Cell[] {
  if (plot.cell < SHOWS.grid) {
    plot.polygons(
      "corner",
      runs.map((run) => plot.cells(...run)),
    );
    return [];
  }
  const inView = ({ visible }: Axis, first: number, last: number): number[] =>
    range(Math.max(first, visible[0]), Math.min(last, visible[1]));
  const cells = runs.flatMap(([top, left, bottom, right]) =>
    inView(plot.panel.y, top, bottom).flatMap((row) =>
      inView(plot.panel.x, left, right).map((column): Cell => [row, column]),
    ),
  );
  const inset = Math.min(2.5, plot.cell / 7);
  plot.polygons(
    role,
    cells.map((cell) => plot.cells(...cell, ...cell, inset)),
  );
  return cells;
}

/** Pixels across a picture that has room for a note. */
const NOTE_WIDTH = 170;
const NOTE_SIZE = 15;

function drawNote(plot: Plot, lines: string[]): void {
  const { x, y, gutter, top } = plot.panel;
  const place = (line: string, k: number): Label => [
    gutter + x.extent / 2,
    top + y.extent / 2 + 19 * (k - (lines.length - 1) / 2),
    line,
    widthWithin(x.extent - 12, NOTE_SIZE, line.length),
  ];
  if (x.extent > NOTE_WIDTH) plot.shapes.push(text("faint", NOTE_SIZE, lines.map(place)));
}

/** The step indices of one event, and the event's number. `onesInK` is the side of them that holds 1s
 * in K and 0s in J: the cells to their right for a prepend, and those above them for an append. */
interface StepRun {
  number: number;
  run: Rectangle;
  onesInK: Rectangle;
}

/** The runs that reach into the window, thinned to one a pixel when zoomed out. */
function visibleSteps(plot: Plot, { recording }: Scan): StepRun[] {
  const { frame, panel } = plot;
  const lines = frame.byRows ? panel.y : panel.x;
  return memo(panel, "steps", () => {
    const marks =
      lines.scale < SHOWS.marks ? recording.thinnedSteps(packScale(lines)) : plot.marks();
    return marks.flatMap(([number, event]) => {
      if (event.type !== "step") return [];
      const [top, left] = frame.scene.place(recording.matrix, ...event.from);
      const [bottom, right] = frame.scene.place(recording.matrix, ...event.to);
      const run: Rectangle = [top, left, bottom, right];
      const onesInK: Rectangle = frame.byRows
        ? [top, left, bottom, panel.x.last]
        : [0, left, top - 1, right];
      return plot.shows(...onesInK) || plot.shows(...run) ? [{ number, run, onesInK }] : [];
    });
  });
}

/** The cells that gain: those within some rectangles, without those of others. */
interface Ones {
  within: Rectangle[];
  without: Rectangle[];
}

function isOne({ within, without }: Ones, [row, column]: Cell): boolean {
  const covers = ([top, left, bottom, right]: Rectangle): boolean =>
    top <= row && row <= bottom && left <= column && column <= right;
  return within.some(covers) && !without.some(covers);
}

/** The part of a rectangle that lies in some rows, or columns. */
function onLines(
  byRows: boolean,
  [top, left, bottom, right]: Rectangle,
  [first, last]: Span,
): Rectangle[] {
  const part: Rectangle = byRows
    ? [Math.max(top, first), left, Math.min(bottom, last), right]
    : [top, Math.max(left, first), bottom, Math.min(right, last)];
  return part[0] <= part[2] && part[1] <= part[3] ? [part] : [];
}

const linesOf = (byRows: boolean, { run }: StepRun): Span =>
  byRows ? [run[0], run[2]] : [run[1], run[3]];

/** The lines of C that the scan has gone past. A row is decided by the rows below it. */
const passedLines = ({ frame: { moment, byRows } }: Plot): Span[] =>
  moment.passed.map(({ start, end }) => [start - +byRows, end - 1 - +byRows]);

/** The cells of C that hold 1. In J, they are those that a match can help, less those that would hold
 * 1 in K.
 * If some steps are still `ahead`, only the lines that the scan has decided count. */
function onesOf(plot: Plot, scan: Scan, steps: StepRun[], ahead?: StepRun[]): Ones {
  const { byRows } = plot.frame;
  const inK = steps.map(({ onesInK }) => onesInK);
  if (isSubstringType(scan.recording.matrix)) return { within: inK, without: [] };
  const helped = helpedByMatches(plot, scan);
  if (!helped || !ahead) return { within: helped ? [helped] : [], without: inK };
  const decided = [...passedLines(plot), ...steps.map((step) => linesOf(byRows, step))];
  const waiting = ahead.flatMap((step) => onLines(byRows, helped, linesOf(byRows, step)));
  return {
    within: decided.flatMap((lines) => onLines(byRows, helped, lines)),
    without: [...inK, ...waiting],
  };
}

/** The outline of the cells that gain in the lines of one run. */
function gainsOf(plot: Plot, scan: Scan, step: StepRun): Points[] {
  const { byRows } = plot.frame;
  if (isSubstringType(scan.recording.matrix)) return [plot.cells(...step.onesInK)];
  const [top, left, bottom, right] = step.run;
  const rest: Span = byRows ? [0, left - 1] : [top, plot.panel.y.last];
  const helped = helpedByMatches(plot, scan);
  return (helped ? onLines(byRows, helped, byRows ? [top, bottom] : [left, right]) : [])
    .flatMap((area) => onLines(!byRows, area, rest))
    .map((area) => plot.cells(...area));
}

/** The cells of J that the new symbol's matches can help: those that count the pivot it adds. */
function helpedByMatches({ frame, panel }: Plot, { recording }: Scan): Rectangle | undefined {
  const [, added] = recording.arrivals.at(-1) ?? [];
  if (added?.matrix !== recording.matrix) return undefined;
  const [row, column] = frame.scene.placeOf(added);
  return [0, column, row - 1, panel.x.last];
}

/** Tells whether the scan has come far enough to know a cell of C. */
export function decidedCells(plot: Plot): (cell: Cell) => boolean {
  const { byRows, scene, position } = plot.frame;
  const steps = scene.scan ? visibleSteps(plot, scene.scan) : [];
  const linesWhere = (isFound: boolean): Span[] =>
    steps
      .filter(({ number }) => number < position === isFound)
      .map((step) => linesOf(byRows, step));
  const [decided, waiting] = [[...passedLines(plot), ...linesWhere(true)], linesWhere(false)];
  return (cell) => {
    const holds = ([first, last]: Span): boolean =>
      first <= cell[byRows ? 0 : 1] && cell[byRows ? 0 : 1] <= last;
    return decided.some(holds) && !waiting.some(holds);
  };
}

/** C's density: the ±1s that the scan has found, of which the latest stand out. */
export function changeDensityPicture(
  frame: Frame,
  panel: Panel,
  { attention, withheld, followsScan }: ChangeExtras,
): Picture {
  const plot = new Plot(frame, panel);
  const { scene, position, stop } = frame;
  const scan = withheld ? undefined : scene.scan;
  plot.grid(!!scan);
  if (!scan) return withAxes(plot);
  const { matrix } = scan.recording;
  const isWhole = !followsScan || !!attention.inquiry?.pick.gain;
  const marks = plot.cell >= SHOWS.marks ? plot.marks() : [];
  const found = marks.flatMap(([number, event]) => {
    if (event.type !== "density" || (number >= position && !isWhole)) return [];
    const isLatest = !frame.isSummed && number >= (stop?.start ?? position) && number < position;
    return [
      {
        cell: scene.place(matrix, event.row, event.column),
        sign: event.sign > 0 ? "+1" : "−1",
        isLatest,
      },
    ];
  });
  const latest = found.filter(({ isLatest }) => isLatest).map(({ cell }) => cell);
  const hasNumbers = plot.cell >= SHOWS.numbers;
  plot.polygons(
    "latest-ones",
    latest.map((cell) => plot.cells(...cell)),
  );
  plot.polygons(
    hasNumbers ? "scanned" : "corner",
    found.map(({ cell }) => plot.cells(...cell)),
  );
  const labels = found.map(({ cell, sign }): [Cell, string] => [cell, sign]);
  const roleOf = (_: string, cell: Cell): NumberRole =>
    latest.some((own) => `${own}` === `${cell}`) ? "carried-text" : "score";
  if (hasNumbers)
    drawNumbers(plot, { size: Math.min(plot.fontSize + 1, 0.7 * plot.cell), labels }, roleOf);
  else if (plot.cell < SHOWS.marks) drawNote(plot, ["Zoom in to see it."]);
  if (attention.inquiry?.pick.gain) outline(plot, "picked", attention.inquiry.pick);
  return withAxes(plot);
}
