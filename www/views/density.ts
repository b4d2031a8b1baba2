// A density matrix: its pivots over its scores, and the scan at work on them.

import { type Cell, MATRICES, type Matrix, type Pivot, SIDES_OF } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Pick } from "../timeline/session.js";
import { signed } from "../timeline/words.js";
import { clamp, type Panel, TOP_GUTTER } from "./layout.js";
import { Plot, range, SHOWS } from "./plot.js";
import { type Label, type Picture, type Points, type Role, text } from "./shapes.js";

export type Marks = Partial<Record<"guess" | "right" | "wrong" | "missed", Cell[]>>;

export interface DensityExtras {
  scores: boolean;
  pick?: Pick;
  /** A student's answer. While there is one, a pick is only a cursor. */
  marks?: Marks;
}

export function densityPicture(
  frame: Frame,
  panel: Panel,
  matrix: Matrix,
  extras: DensityExtras,
): Picture {
  const plot = new Plot(frame, panel);
  const { scan } = frame.scene;
  const numbered = extras.scores && plot.cell >= SHOWS.numbers;
  const digits = numbered ? String(panel.y.last).length : 0;
  const radius = Math.max(1.6, plot.cell * (digits > 2 ? 0.48 : digits ? 0.38 : 0.3));
  const pick = extras.pick?.matrix === matrix ? extras.pick : undefined;
  // KJ scans one matrix. L scans every matrix along the string that the step leaves alone.
  const scanned =
    frame.scene.structure === "L"
      ? !!scan && frame.scene.newIndex((frame.byRows ? panel.y : panel.x).side) === undefined
      : scan?.recording.matrix === matrix;

  if (pick && !extras.marks && pick.i < panel.y.last && pick.j > 0) {
    plot.polygons("picked-area", [plot.cells(pick.i + 1, 1, panel.y.last, pick.j)]);
  }
  const [newRow, newColumn] = [
    frame.scene.newIndex(panel.y.side),
    frame.scene.newIndex(panel.x.side),
  ];
  if (newRow) plot.polygons("new-band", [plot.cells(newRow, 0, newRow, panel.x.last)]);
  if (newColumn) plot.polygons("new-band", [plot.cells(0, newColumn, panel.y.last, newColumn)]);
  if (scanned) plot.scanLine(frame.byRows);
  plot.grid();
  if (scanned) plot.matchLines(frame.byRows, digits);
  if (scanned) drawBraces(plot);

  const pivots = drawPivots(plot, matrix, radius);
  if (plot.cell >= SHOWS.grid) drawMoves(plot, matrix, radius);
  if (numbered) drawScores(plot, matrix, pivots);
  const ring = (role: Role, pivot: Pivot | undefined, gap: number): void => {
    if (pivot?.matrix !== matrix) return;
    plot.circles(
      role,
      [frame.scene.place(matrix, pivot.row, pivot.column)],
      Math.max(5, radius + gap),
    );
  };
  if (pick && !extras.marks && plot.cell >= SHOWS.grid) drawCounted(plot, pick, radius);
  ring("carried", frame.carried, 5.5);
  ring("cursor", frame.focus, 2.5);
  if (extras.marks) drawMarks(plot, extras.marks);
  if (pick)
    plot.polygons("picked", [
      plot.cells(pick.i, pick.j, pick.i, pick.j, plot.cell < SHOWS.grid ? -3 : 0),
    ]);
  return plot.finish();
}

/** The pixels that hold a pivot, once each. There may be a million pivots, so this loop is bare. */
function occupiedPixels({ frame, panel: { x, y, gutter } }: Plot, matrix: Matrix): Points {
  const [width, height] = [Math.ceil(x.extent), Math.ceil(y.extent)];
  const taken = new Uint8Array(width * height);
  const pixels: Points = [];
  const [lives, { position }] = [frame.scene.lives(matrix), frame];
  for (let k = 0; k < lives.length; k += 4) {
    const left = Math.floor(((lives[k + 1] ?? 0) - x.start) * x.scale);
    const top = Math.floor(((lives[k] ?? 0) - y.start) * y.scale);
    if (left < 0 || left >= width || top < 0 || top >= height || taken[top * width + left])
      continue;
    if (position < (lives[k + 2] ?? 0) || position > (lives[k + 3] ?? 0)) continue;
    taken[top * width + left] = 1;
    pixels.push(gutter + left, TOP_GUTTER + top);
  }
  return pixels;
}

/** Returns the pivots drawn as discs. */
function drawPivots(plot: Plot, matrix: Matrix, radius: number): Cell[] {
  const { frame } = plot;
  if (plot.cell < SHOWS.marks) {
    plot.shapes.push({ kind: "dots", role: "pivot", items: occupiedPixels(plot, matrix) });
    return [];
  }
  const cells: Cell[] = [];
  frame.forEachPivot(matrix, (row, column) => {
    if (plot.shows(row, column)) cells.push([row, column]);
  });
  const move =
    frame.event?.type === "move" && frame.event.to.matrix === matrix ? frame.event : undefined;
  const [from, to] = [move?.from, move?.to].map(
    (p) => p && frame.scene.place(matrix, p.row, p.column),
  );
  const arrives = ([row, column]: Cell): boolean => row === to?.[0] && column === to[1];
  plot.circles(
    "pivot",
    cells.filter((cell) => !arrives(cell)),
    radius,
  );
  if (from && to) {
    plot.circles("pivot", cells.filter(arrives), radius, [
      plot.x(from[1]) - plot.x(to[1]),
      plot.y(from[0]) - plot.y(to[0]),
    ]);
  }
  return cells;
}

/** Rings the pivots in a picked score's sum. Until the scan ends, those are the old ones. */
function drawCounted(plot: Plot, { matrix, i, j }: Pick, radius: number): void {
  const { frame } = plot;
  const counted: Cell[] = [];
  const visit = (row: number, column: number): void => {
    if (row > i && column <= j && plot.shows(row, column)) counted.push([row, column]);
  };
  frame.forEachPivot(matrix, visit, frame.finished ? frame.position : 0);
  plot.circles("picked", counted, radius + 1);
}

function drawScores(plot: Plot, matrix: Matrix, pivots: Cell[]): void {
  const { frame, panel } = plot;
  const [top, bottom] = frame.within(panel.y.side, panel.y.visible);
  const [left, right] = frame.within(panel.x.side, panel.x.visible);
  if (top > bottom || left > right) return;
  const [down, across] = SIDES_OF[matrix].map((side) => frame.offset(side)) as Cell;
  const scores = frame.shown.scores(matrix, [top, bottom], [left, right]);
  const pivotCells = new Set(pivots.map(String));
  const groups = { faint: [] as Label[], score: [] as Label[], "on-pivot": [] as Label[] };
  let [k, longest] = [0, 1];
  for (const row of range(top + down, bottom + down)) {
    for (const column of range(left + across, right + across)) {
      const score = scores[k++] ?? 0;
      const role = pivotCells.has(`${row},${column}`) ? "on-pivot" : score < 0 ? "faint" : "score";
      groups[role].push([plot.x(column), plot.y(row), signed(score)]);
      longest = Math.max(longest, String(score).length);
    }
  }
  const size = Math.min(plot.fontSize, (plot.cell * 1.55) / longest);
  if (size < 7.5) return;
  for (const [role, labels] of Object.entries(groups)) {
    plot.shapes.push(text(role as Role, role === "faint" ? size * 0.8 : size, labels));
  }
}

/** A ring where each moved pivot was, and an arrow to where it went or off the edge. */
function drawMoves(plot: Plot, matrix: Matrix, radius: number): void {
  const { frame, panel } = plot;
  const moves = frame.scene.scan?.recording.moves;
  const index = MATRICES.indexOf(matrix);
  const ghosts: Cell[] = [];
  const arrows: Points[] = [];
  for (let k = (moves?.countBefore(frame.position) ?? 0) - 1; moves && k >= 0; k--) {
    const [, from, fromRow, fromColumn, to, toRow, toColumn] = moves.at(k);
    if (from !== index && to !== index) continue;
    const [source, target] = [
      frame.scene.place(matrix, fromRow, fromColumn),
      frame.scene.place(matrix, toRow, toColumn),
    ];
    const beyond = (cell: Cell, distance: number): Cell =>
      frame.byRows ? [cell[0] + distance, cell[1]] : [cell[0], cell[1] - distance];
    const edge: Cell = frame.byRows ? [-0.5, source[1]] : [source[0], panel.x.last + 0.5];
    const [start, end] = [
      from === index ? source : beyond(target, 1.2),
      to === index ? target : edge,
    ];
    if (!plot.shows(end[0], start[1], start[0], end[1])) continue;
    if (from === index) ghosts.push(source);
    if (from >= 0) arrows.push(...arrow(plot, start, end, radius, to === index ? radius : 0));
  }
  plot.circles("ghost", ghosts, radius);
  plot.lines("arrow", arrows);
}

/** An arrow that points up or right. Between two discs it bows, to clear the numbers on its way. */
function arrow(plot: Plot, from: Cell, to: Cell, tail: number, nose: number): Points[] {
  const up = plot.frame.byRows;
  const [start, end] = up ? [plot.y(from[0]), plot.y(to[0])] : [-plot.x(from[1]), -plot.x(to[1])];
  const line = up ? plot.x(from[1]) : plot.y(from[0]);
  const point = (along: number, aside: number): Points =>
    up ? [line - aside, along] : [-along, line - aside];
  const [first, last] = [start - tail * 0.6, end + nose * 0.6];
  const [base, bow] = [tail * 0.85, plot.cell * (nose ? 0.26 : 0)];
  const aside = (t: number): number => base + 4 * bow * t * (1 - t);
  const curve = range(0, 8).flatMap((k) => point(first + ((last - first) * k) / 8, aside(k / 8)));
  const heading = Math.atan2(4 * bow, first - last);
  const barb = (turn: number, size = clamp(plot.cell * 0.2, 3, 6)): Points =>
    point(last + size * Math.cos(heading + turn), base + size * Math.sin(heading + turn));
  return [curve, [...barb(0.5), ...point(last, base), ...barb(-0.5)]];
}

/** Brackets in the far margin over the blocks found so far. */
function drawBraces(plot: Plot): void {
  const { frame, panel } = plot;
  const blocks = frame.scene.scan?.recording.blocks;
  const [axis, origin] = frame.byRows ? [panel.y, TOP_GUTTER] : [panel.x, panel.gutter];
  const edge = 3 + (frame.byRows ? panel.gutter + panel.x.extent : TOP_GUTTER + panel.y.extent);
  const point = (along: number, out: number): Points =>
    frame.byRows ? [edge + out, along] : [along, edge + out];
  const pixel = (index: number): number =>
    origin + clamp((index - axis.start) * axis.scale, 0, axis.extent);
  const braces: Record<"brace" | "cursor", Points[]> = { brace: [], cursor: [] };
  for (
    let k = axis.scale < SHOWS.marks ? Math.max(0, frame.block) : 0;
    blocks && k <= frame.block;
    k++
  ) {
    const [, first, last] = blocks.at(k);
    const [low, high] = [pixel(Math.min(first, last) - 0.38), pixel(Math.max(first, last) + 0.38)];
    const role = k === frame.block && !frame.finished ? "cursor" : "brace";
    if (low < high)
      braces[role].push([...point(low, 0), ...point(low, 5), ...point(high, 5), ...point(high, 0)]);
  }
  for (const [role, items] of Object.entries(braces))
    plot.margins.push({ kind: "lines", role: role as Role, items });
}

function drawMarks(plot: Plot, marks: Marks): void {
  const inset = Math.min(2.5, plot.cell / 8);
  for (const [role, cells] of Object.entries(marks)) {
    const squares = cells.map(([row, column]) => plot.cells(row, column, row, column, inset));
    plot.polygons(role as Role, squares);
    if (role !== "wrong") continue;
    plot.lines(
      role,
      squares.flatMap((corners) =>
        [
          [0, 1, 4, 5],
          [2, 3, 6, 7],
        ].map((ends) => ends.map((k) => corners[k] ?? 0)),
      ),
    );
  }
}
