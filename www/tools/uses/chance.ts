// Tells a finding from chance. Unrelated strings have much in common: two of DNA match 65%.

import { at } from "../../engine/at.js";
import type { State } from "../../engine/state.js";
import { SIDES } from "../../engine/terms.js";
import { firstBest } from "./plot.js";

/** The points that an unmatched symbol costs an overlap. With these, unrelated strings lose points
 * as the overlap widens. Strings of two letters need more, as they match 81% by chance. */
const MISS_COST = 4;
const MISS_COST_WITH_TWO_LETTERS = 9;
/** An overlap counts if chance would earn its points about once in this many pairs, or less. */
const ODDS = 100;
/** The symbols of each string in which the kinds of symbol are counted. */
const SAMPLE = 1000;

export interface Overlap {
  /** By width, the symbols matched, and the points: those less the cost of the unmatched. */
  scores: Uint32Array;
  points: Int32Array;
  missCost: number;
  /** The fewest points that are beyond chance. */
  bar: number;
  /** The width with the most points, and whether it reaches the bar. */
  width: number;
  isBeyondChance: boolean;
}

/** Where B's end overlaps A's start. A wider overlap never scores less, so misses must cost. */
export function bestOverlap(state: State): Overlap {
  const symbols = SIDES.flatMap((side) => state.symbols(side, 0, SAMPLE));
  const kinds = Math.max(2, new Set(symbols).size);
  const missCost = kinds > 2 ? MISS_COST : MISS_COST_WITH_TWO_LETTERS;
  // Chance matches one symbol in `kinds`, and so a run of r symbols once in `kinds` to the power r.
  const bar = Math.ceil(Math.log(ODDS) / Math.log(kinds));
  const scores = state.overlapScores();
  const points = Int32Array.from(scores, (score, width) => score - missCost * (width - score));
  const width = firstBest(points);
  return { scores, points, missCost, bar, width, isBeyondChance: at(points, width) >= bar };
}

/** Chance often puts one strand two ahead of the other, unless A is as long as a primer. */
const SHORTEST_PRIMER = 16;

/** Whether a piece that leaves `now` symbols unmatched beats one that leaves `old` by more than
 * chance would, for an A of `m` symbols. Between unrelated strings, that lead is seldom as large as
 * the square root of what is left unmatched. */
export const isClearlyBetter = (now: number, old: number, m: number): boolean =>
  old - now >= Math.max(Math.sqrt(old), m < SHORTEST_PRIMER ? 3 : 2);
