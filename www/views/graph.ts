// The alignment graph: B down the side, A along the top, a diagonal at each match.

import type { Cell, Span } from "../engine/terms.js";
import type { Path } from "../timeline/path.js";
import { withAxes } from "./axes.js";
import type { Attention } from "./inquiry.js";
import { range, SHOWS } from "./layout.js";
import type { Plot } from "./plot.js";
import { drawSeaweeds } from "./seaweeds.js";
import { box, type Picture, type Points, type Role } from "./shapes.js";
import type { Weave } from "./strands.js";

/** A path is drawn through at most about this many of its matches. */
const MOST_BENDS = 1000;

export interface GraphExtras {
  attention: Attention;
  paths: [role: Role, path: Path | undefined][];
  weave?: Weave;
}

export function graphPicture(plot: Plot, { attention, paths, weave }: GraphExtras): Picture {
  const { scene, byRows } = plot.frame;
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
  // The walk boxes its own cell, which lies half a cell from the line.
  if (!weave) plot.scanLine(!newRow);
  plot.still("edges", () => {
    if (plot.cell >= SHOWS.grid) {
      plot.lines("grid", [
        ...range(...y.visible).map((row) => [left, plot.y(row), right, plot.y(row)]),
        ...range(...x.visible).map((column) => [plot.x(column), top, plot.x(column), bottom]),
      ]);
    }
    plot.polygons("border", [box(left, top, right, bottom)]);
    if (plot.cell >= SHOWS.marks) drawDiagonals(plot, newRow, newColumn);
    else drawRuns(plot);
  });
  if (weave) drawSeaweeds(plot, weave, attention);
  else plot.matchLines(!newRow, false);
  for (const [role, path] of paths)
    if (path) plot.still(role, () => drawPath(plot, role, path), path);
  // A symbol belongs to an edge, which is half a cell before its index.
  return withAxes(plot, -0.5);
}

function drawDiagonals(plot: Plot, newRow?: number, newColumn?: number): void {
  const { after } = plot.frame.scene;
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
      const edge = [plot.x(column - 1), plot.y(row - 1), plot.x(column), plot.y(row)];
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
  plot.circles(role, [path.start, path.end], 3);
}
