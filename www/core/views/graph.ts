// The alignment graph: B down the side, A along the top, a diagonal at each match.

import { memo } from "../engine/memo.js";
import { type Cell, MATRICES_OF, type Matrix, type Span } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import { type Path, swapOfTails } from "../timeline/path.js";
import { withAxes } from "./axes.js";
import type { Attention } from "./inquiry.js";
import type { Subject } from "./lineup.js";
import { range } from "./numbers.js";
import { type Panel, SHOWS } from "./panel.js";
import { Plot } from "./plot.js";
import { box, type Circle, lines, type Picture, type Points, type Role } from "./shapes.js";
import { drawStrands } from "./strands.js";
import type { Weave } from "./weave.js";

/** A path is drawn through at most about this many of its matches. */
const MOST_BENDS = 1000;
/** Among strands, a diagonal is cut short by this much of a cell at each end. It then reads as the
 * mirror that turns them, and not as one more strand. */
const MIRROR = 0.28;

export interface GraphExtras {
  attention: Attention;
  paths: Partial<Record<Role, Path>>;
  /** Whether it shows strands. Their routes, the `weave`, may not have been found yet. */
  hasStrands: boolean;
  weave?: Weave;
  meeting?: [Path, Path];
}

/** The graph's panel when it shows strands. A strand enters by a lane, and its pivot is in the row
 * of that number, so the graph moves down by half a cell to put each lane level with its row. */
export const withLanesOnRows = (panel: Panel): Panel =>
  memo(panel, "lanes", () => ({ ...panel, y: { ...panel.y, start: panel.y.start - 0.5 } }));

export function graphPicture(subject: Subject, panel: Panel, extras: GraphExtras): Picture {
  const { attention, paths, hasStrands, weave, meeting } = extras;
  const { frame, state } = subject;
  const isPaper = subject.telling === "paper";
  const plot = new Plot(subject, hasStrands ? withLanesOnRows(panel) : panel);
  const { scene, byRows } = frame;
  const { x, y } = plot.panel;
  const newRow = scene.newIndex("b");
  const newColumn = scene.newIndex("a");
  const left = plot.x(0);
  const top = plot.y(0);
  const right = plot.x(x.last);
  const bottom = plot.y(y.last);
  /** The cells that some symbols of B, or else of A, stand beside. */
  const strip = (ofB: boolean, [first, last]: Span): Points =>
    ofB
      ? box(left, plot.y(Math.max(0, first - 1)) - 0.5, right, plot.y(last) + 0.5)
      : box(plot.x(Math.max(0, first - 1)) - 0.5, top, plot.x(last) + 0.5, bottom);

  const added = newRow ?? newColumn;
  if (added) plot.polygons("new-band", [strip(!!newRow, [added, added])]);
  const { inquiry, spots } = attention;
  if (inquiry?.kind === "gain" && inquiry.test)
    plot.polygons("picked-area", [strip(!newRow, inquiry.test.tested)]);
  for (const spot of spots) {
    const isScanned = "lines" in spot && spot.byRows === (byRows || !scene.scan);
    if (isScanned) plot.polygons("lit-area", [strip(!newRow, spot.lines)]);
  }
  const line = !hasStrands && !isPaper && frame.moment.focus && lineOf(frame.moment.focus, byRows);
  if (line) plot.polygons("scanned", [strip(!newRow, [line, line])]);
  plot.still("edges", () => {
    if (plot.cell >= SHOWS.grid && !hasStrands) {
      plot.lines("grid", [
        ...range(...y.visible).map((row) => [left, plot.y(row), right, plot.y(row)]),
        ...range(...x.visible).map((column) => [plot.x(column), top, plot.x(column), bottom]),
      ]);
    }
    plot.polygons("border", [box(left, top, right, bottom)]);
    if (plot.cell >= SHOWS.marks) drawDiagonals(plot, hasStrands ? MIRROR : 0);
    else drawRuns(plot);
  });
  const test = isPaper && !hasStrands && !inquiry ? plot.stop?.test : undefined;
  if (test) plot.polygons("tested", [strip(!newRow, test.tested)]);
  if (isPaper && !hasStrands && plot.cell >= SHOWS.numbers)
    plot.still(`vertices ${state === scene.after}`, () => drawVertices(plot));
  if (weave) drawStrands(plot, weave, attention);
  for (const [role, path] of Object.entries(paths))
    if (path) plot.still(role, () => drawPath(plot, role as Role, path), path);
  if (meeting) drawMeeting(plot, meeting);
  // A symbol belongs to a lane, which is half a cell before its index. Paths need the lines numbered,
  // and strands the lanes.
  return withAxes(plot, -0.5, hasStrands ? -0.5 : 0);
}

/** Two paths that must meet, with a ring there. A band lies under one of the two that swapping their
 * tails would give, and what is left is the other. */
function drawMeeting(plot: Plot, [first, second]: [Path, Path]): void {
  const { meeting, swapped } = swapOfTails(first, second);
  plot.shapes.unshift(
    lines("swapped", [swapped.flatMap(([row, column]) => [plot.x(column), plot.y(row)])]),
  );
  drawPath(plot, "picked", first);
  drawPath(plot, "other-path", second);
  plot.circles("cursor", [meeting], Math.max(6, 0.3 * plot.cell));
}

/** Draws the vertices. Those of the borders that a matrix joins are large: the left with the right
 * for K, and with the bottom for J. They are the old graph's until the sum. */
function drawVertices(plot: Plot): void {
  const { scene } = plot.frame;
  const { x, y } = plot.panel;
  const { state } = plot.subject;
  const [top, left] = scene.originOf(state, "J");
  const [bottom, right] = [top + state.length("b"), left + state.length("a")];
  const holds = (matrix: Matrix): boolean => MATRICES_OF[scene.structure].includes(matrix);
  const all = range(...y.visible).flatMap((row) =>
    range(...x.visible).map((column): Cell => [row, column]),
  );
  const isOnBorder = ([row, column]: Cell): boolean =>
    row >= top &&
    row <= bottom &&
    column >= left &&
    column <= right &&
    (column === left ||
      (holds("K") && column === right) ||
      (holds("J") && row === bottom) ||
      (holds("K-swapped") && row === top));
  const speck = ([row, column]: Cell): Points =>
    box(plot.x(column) - 1.2, plot.y(row) - 1.2, plot.x(column) + 1.2, plot.y(row) + 1.2);
  plot.polygons("vertex", all.map(speck));
  plot.circles("vertex", all.filter(isOnBorder), 0.16 * plot.cell);
}

/** Draws the diagonals of the matches, leaving `trim` of a cell off each end. */
function drawDiagonals(plot: Plot, trim: number): void {
  const { scene } = plot.frame;
  const { after } = scene;
  const [newRow, newColumn] = [scene.newIndex("b"), scene.newIndex("a")];
  const rows = plot.panel.y.visible;
  const columns = plot.panel.x.visible;
  const top = Math.max(1, rows[0]);
  const left = Math.max(1, columns[0]);
  const a = after.symbols("a", left - 1, columns[1] + 1);
  const old: Points[] = [];
  const added: Points[] = [];
  after.symbols("b", top - 1, rows[1] + 1).forEach((symbol, down) => {
    for (let across = a.indexOf(symbol); across >= 0; across = a.indexOf(symbol, across + 1)) {
      const row = top + down;
      const column = left + across;
      const edge = [
        plot.x(column - 1 + trim),
        plot.y(row - 1 + trim),
        plot.x(column - trim),
        plot.y(row - trim),
      ];
      (row === newRow || column === newColumn ? added : old).push(edge);
    }
  });
  plot.lines("diagonal", old);
  plot.lines("match", added);
}

/** A dot plot, for when single diagonals do not fit. */
function drawRuns(plot: Plot): void {
  const { after } = plot.frame.scene;
  const { x, y } = plot.panel;
  plot.lines("run", plot.spotsOf(after.runsOfMatches(y.visible, x.visible)));
}

function drawPath(plot: Plot, role: Role, path: Path): void {
  const line: Points = [];
  const visit = (row: number, column: number): void => {
    const x = plot.x(column);
    const y = plot.y(row);
    const moved = Math.abs(x - (line.at(-2) ?? -99)) + Math.abs(y - (line.at(-1) ?? -99));
    if (moved >= 2) line.push(x, y);
  };
  let reached = path.start;
  const walkTo = ([row, column]: Cell): void => {
    visit(reached[0], column);
    visit(row, column);
  };
  visit(...reached);
  const [top, bottom] = plot.panel.y.visible;
  const first = Math.max(0, path.matchesUpTo("b", top) - 1);
  const end = Math.min(path.length, path.matchesUpTo("b", bottom) + 2);
  const stride = Math.ceil((end - first) / MOST_BENDS);
  for (let match = first; match < end; match += stride) {
    const row = path.index("b", match);
    const column = path.index("a", match);
    if (stride === 1) walkTo([row - 1, column - 1]);
    reached = [row, column];
    visit(row, column);
  }
  walkTo(path.end);
  plot.lines(role, [line]);
  // An end may lie on the window's edge, which would cut its ring in half.
  const items = [path.start, path.end]
    .filter((end) => plot.shows(...end))
    .map(([row, column]): Circle => [plot.x(column), plot.y(row), 3]);
  plot.margins.push({ kind: "circles", role, items });
}
