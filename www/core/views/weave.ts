// The strands' routes through a window of the graph.

import { at } from "../engine/at.js";
import { memo } from "../engine/memo.js";
import { type Cell, SIDES_OF, type Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { PickedCell } from "../timeline/session.js";
import type { Points } from "./shapes.js";

/** `State.weave` of the strings after the step. */
export interface Weave {
  rows: Span;
  columns: Span;
  cells: Uint32Array;
}

/** The name of a pivot's strand. It comes from the end that the scan leaves alone, so a strand keeps
 * its name as it grows. */
export function strandAt({ byRows }: Frame, { matrix, i, j }: PickedCell): number {
  return 2 * (byRows ? j : i) + Number(SIDES_OF[matrix][byRows ? 1 : 0] === "a");
}

/** Where two strands meet: a cell, by its lower right corner, with those at its left and its top. */
export interface Meeting {
  y: number;
  x: number;
  strands: [left: number, top: number];
  turns: boolean;
}

export function meetingsIn(weave: Weave): Meeting[] {
  const { rows, columns, cells } = weave;
  const width = columns[1] - columns[0] + 1;
  const meeting = (_: unknown, k: number): Meeting => ({
    y: rows[0] + Math.floor(k / width),
    x: columns[0] + (k % width),
    strands: [at(cells, 3 * k), at(cells, 3 * k + 1)],
    turns: !!at(cells, 3 * k + 2),
  });
  return memo(weave, "meetings", () => Array.from({ length: cells.length / 3 }, meeting));
}

/** The line of the new strip that a meeting is on, or undefined if it is in the old part. */
export function stripLine({ scene }: Frame): (meeting: Meeting) => number | undefined {
  const [newRow, newColumn] = [scene.newIndex("b"), scene.newIndex("a")];
  return ({ y, x }) => (x === newColumn ? y : y === newRow ? x : undefined);
}

/** A quarter circle about a cell's corner, as distances from its two edges. Sixty-fourths add up
 * exactly, so a stretch ends just where the next begins. */
const arcOf = (pieces: number): Cell[] =>
  Array.from({ length: pieces + 1 }, (_, k) => {
    const angle = (k * Math.PI) / 2 / pieces;
    return [Math.round(32 * Math.sin(angle)) / 64, Math.round(32 * Math.cos(angle)) / 64];
  });

export interface Tracing {
  /** How many straight pieces make a turn. */
  pieces: number;
  /** Whether a strand is traced through a meeting. By default, all are. */
  isWanted?(strand: number, meeting: Meeting): boolean;
  /** How far on each side of a crossing the strand from the top is left out, in cells. The other
   * then passes over it. */
  gapAt?(meeting: Meeting): number;
}

/** Each strand's stretches through some meetings, as column, row, column, row… */
export function courses(
  meetings: Meeting[],
  { pieces, isWanted, gapAt }: Tracing,
): Map<number, Points[]> {
  const found = new Map<number, Points[]>();
  const arc = arcOf(pieces);
  // The two turns, measured from a cell's lower right corner.
  const turnDown = arc.flatMap(([s, c]) => [s - 1, -c]);
  const turnRight = arc.flatMap(([s, c]) => [-c, s - 1]);
  const extend = (strand: number, points: Points): void => {
    const stretches = found.get(strand) ?? [];
    found.set(strand, stretches);
    const last = stretches.at(-1);
    if (!last || last.at(-2) !== points[0] || last.at(-1) !== points[1]) stretches.push(points);
    else {
      // A straight run needs only its two ends.
      const goesStraight = last.at(-4) === points[2] || last.at(-3) === points[3];
      last.splice(last.length - (goesStraight ? 2 : 0), 2, ...points.slice(2));
    }
  };
  for (const meeting of meetings) {
    const { y, x, strands, turns } = meeting;
    const [left, top] = strands;
    const inCell = (offset: number, k: number): number => offset + (k % 2 ? y : x);
    if (isWanted?.(left, meeting) ?? true)
      extend(left, turns ? turnDown.map(inCell) : [x - 1, y - 0.5, x, y - 0.5]);
    if (!(isWanted?.(top, meeting) ?? true)) continue;
    const gap = turns ? 0 : (gapAt?.(meeting) ?? 0);
    if (turns) extend(top, turnRight.map(inCell));
    else extend(top, [x - 0.5, y - 1, x - 0.5, gap ? y - 0.5 - gap : y]);
    if (gap) extend(top, [x - 0.5, y - 0.5 + gap, x - 0.5, y]);
  }
  return found;
}
