// A score's path. The engine finds one with the fewest changes, and blocks of lines are then slid
// to where a reader expects them.

import { Job, type Scores } from "../../generated/bindings.js";
import { at } from "./at.js";
import { numbersOf, requireRoom, runJob } from "./job.js";
import type { Alphabet } from "./symbols.js";
import { isSubstringType, type Matrix, otherSide, SIDES_OF } from "./terms.js";
import { TAB } from "./units.js";
import type { Work } from "./work.js";

/** The search for the fewest changes takes at most 8 MB. `requireRoom` counts memory in symbols,
 * and that is as much as this many need. */
const SEARCH_ROOM = 110_000;
/** Below that bound, this many cells of the graph need as much memory as one symbol. */
const CELLS_A_SYMBOL = 160;
/** In a graph of up to this many cells, the search is over within one slice. */
export const BRIEF_SEARCH = 1_000_000;

/** The edge of a block is best after a blank line. Elsewhere it costs as much as this many spaces
 * of indentation. */
const BEFORE_A_BLANK = 1;
const WITHIN_A_PARAGRAPH = 4;

/** Finds a score's longest path, and gives its match points as row, column, row, column… */
export function* findPath(
  scores: Scores,
  alphabet: Alphabet,
  matrix: Matrix,
  i: number,
  j: number,
): Work<Uint32Array> {
  const [down] = SIDES_OF[matrix];
  const sides = [down, otherSide(down)];
  const [height, width] = sides.map((side) => scores.length(side)) as [number, number];
  requireRoom(height + width + Math.min(SEARCH_ROOM, Math.ceil((height * width) / CELLS_A_SYMBOL)));
  const job = Job.path(scores, matrix, i, j);
  // The lines are read now, as the structure may be freed during a pause.
  const lines =
    alphabet.unit === "line"
      ? sides.map((side) => scores.symbols(side, 0, scores.length(side)))
      : [];
  const points = yield* runJob(job, numbersOf, height * width <= BRIEF_SEARCH);
  const ends = isSubstringType(matrix) ? [j, width] : [height, j];
  lines.forEach((codes, axis) => {
    const line = (index: number): string =>
      index in codes ? alphabet.symbol(at(codes, index)) : "";
    slideBlocks(points, axis, [i, 0], ends, line);
  });
  return points;
}

/** How badly a block's edge would read just before the line with this index, from 0. */
function costOfCut(line: (index: number) => string, index: number): number {
  const isBlank = (other: number): boolean => !line(other).trim();
  const indent = line(index + Number(isBlank(index)))
    .replaceAll("\t", TAB)
    .search(/\S|$/);
  return indent + (isBlank(index - 1) ? 0 : isBlank(index) ? BEFORE_A_BLANK : WITHIN_A_PARAGRAPH);
}

/** Moves each block of lines that only one string has, if its neighbours let it. `axis` is 0 for
 * the string down the rows, and 1 for the other. The matches and the changes stay as many. */
function slideBlocks(
  points: Uint32Array,
  axis: number,
  starts: number[],
  ends: number[],
  line: (index: number) => string,
): void {
  const count = points.length / 2;
  const index = (match: number, own = axis): number =>
    match < 0 ? at(starts, own) : match >= count ? at(ends, own) + 1 : at(points, 2 * match + own);
  const gapBefore = (match: number, own: number): number =>
    index(match, own) - index(match - 1, own) - 1;
  const joinsOn = (match: number): boolean => !gapBefore(match, 0) && !gapBefore(match, 1);

  for (let match = 0; match <= count; match++) {
    const size = gapBefore(match, axis);
    if (!size || gapBefore(match, 1 - axis)) continue;
    const first = index(match - 1);
    let [up, down] = [0, 0];
    while (
      up < match &&
      joinsOn(match - up - 1) &&
      line(first - up - 1) === line(first + size - up - 1)
    )
      up++;
    while (
      match + down < count &&
      joinsOn(match + down + 1) &&
      line(first + down) === line(first + size + down)
    )
      down++;
    const cost = (shift: number): number =>
      costOfCut(line, first + shift) + costOfCut(line, first + size + shift);
    let best = down;
    for (let shift = down - 1; shift >= -up; shift--) if (cost(shift) < cost(best)) best = shift;
    for (let passed = Math.min(0, best); passed < Math.max(0, best); passed++)
      points[2 * (match + passed) + axis] = index(match + passed) - Math.sign(best) * size;
    match += Math.max(0, best);
  }
}
