// Where the end of one string overlaps the start of the other, whichever comes first.

import { readBuilt } from "../../api/searches.js";
import { at } from "../../core/engine/at.js";
import type { Side } from "../../core/engine/terms.js";
import { between, type Work } from "../../core/engine/work.js";
import { clamp } from "../../core/views/numbers.js";
import { judge, shuffled, type Verdict } from "./chance.js";
import { firstBest } from "./plot.js";

/** Chance finds only narrow overlaps, so shuffled copies are searched as far as the finding, but
 * within these bounds. */
const NARROW = 200;
const WIDEST_IN_COPIES = 30_000;
const LEAST_MISS_COST = 4;

export interface Overlap {
  /** The string whose end it is. */
  first: Side;
  /** By width, the symbols matched, and the points: those less the cost of the unmatched. */
  scores: Uint32Array;
  points: Int32Array;
  missCost: number;
  /** The width with the most points. */
  width: number;
}

/** By width, the LCS of the end of `first` and the start of `second`. */
function scoresOf(first: Uint32Array, second: Uint32Array, widest: number): Work<Uint32Array> {
  const [end, start] = [first.slice(-widest), second.slice(0, widest)];
  return readBuilt("J", start, end, (scores) => scores.overlapScores());
}

/** A wider overlap never scores less, so misses must cost. At this cost an overlap gains points only
 * if its share of matches is nearer to 1 than to that of a shuffled copy. */
function* missCostOf(a: Uint32Array, b: Uint32Array): Work<number> {
  const scores = yield* scoresOf(b, shuffled(a), NARROW);
  const [width, matches] = [scores.length - 1, at(scores, scores.length - 1)];
  return Math.max(LEAST_MISS_COST, Math.floor((width + matches) / Math.max(1, width - matches)));
}

const pointsOf = ({ points, width }: Overlap): number => at(points, width);

/** The best overlap of each order, with B's end first. `known` are that one's scores. */
function* bothOrders(
  a: Uint32Array,
  b: Uint32Array,
  missCost: number,
  widest: number,
  known?: Uint32Array,
): Work<[Overlap, Overlap]> {
  const best = (first: Side, scores: Uint32Array): Overlap => {
    const points = new Int32Array(scores).map((score, width) => score - missCost * (width - score));
    return { first, scores, points, missCost, width: firstBest(points) };
  };
  return [
    best("b", known ?? (yield* between(0, 0.5, scoresOf(b, a, widest)))),
    best("a", yield* between(known ? 0 : 0.5, 1, scoresOf(a, b, widest))),
  ];
}

/** The overlap of any width with the most points. `known` are the scores of B's end against A's start,
 * if there is a J to read them from. */
export function* bestOverlap(a: Uint32Array, b: Uint32Array, known?: Uint32Array): Work<Overlap> {
  const missCost = yield* missCostOf(a, b);
  const [ofB, ofA] = yield* bothOrders(a, b, missCost, Math.min(a.length, b.length), known);
  return pointsOf(ofA) > pointsOf(ofB) ? ofA : ofB;
}

export function judgeOverlap(best: Overlap, a: Uint32Array, b: Uint32Array): Work<Verdict> {
  const reach = clamp(best.width, NARROW, WIDEST_IN_COPIES);
  // Only A's two ends take part, so only those are shuffled.
  const ends = a.length > 2 * reach ? a.filter((_, k) => k < reach || k >= a.length - reach) : a;
  const search = function* (copy: Uint32Array): Work<number> {
    return Math.max(...(yield* bothOrders(copy, b, best.missCost, reach)).map(pointsOf));
  };
  return judge(pointsOf(best), ends, search, { cells: 2 * reach * reach, wantsBar: true });
}
