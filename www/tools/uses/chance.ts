// The one rule that tells a finding from chance: it counts if it clearly beats the same search on
// shuffled copies of A. A copy has the same letters as A, so likeness of composition earns nothing.

import { at } from "../../core/engine/at.js";
import { between, type Work } from "../../core/engine/work.js";
import { clamp, sum } from "../../core/views/numbers.js";
import { type Random, seededRandom } from "../common/random.js";

/** To beat the copies clearly is to beat each of them, and their mean by so many standard deviations. */
const DEVIATIONS = 3;
/** Scores are whole numbers, so copies that all agree do not show that chance never varies. */
const LEAST_DEVIATION = 0.5;
/** There are as many copies as fit into this many cells of the graph, within these bounds. */
const CELLS = 1e9;
const COPIES = { least: 10, most: 50 };
/** Strings with fewer symbols than this are all there to be seen, and any likeness may be chance. */
const SHORTEST_JUDGED = 16;

/** Gives the best score that a search finds for an A. Higher is better. */
export type Scoring = (a: Uint32Array) => Work<number>;

export interface Verdict {
  counts: boolean;
  /** The lowest score that would count. */
  bar: number;
}

/** Whether the page should give the figures alone, and say nothing of chance. */
export const isTooShortToJudge = (a: Uint32Array, b: Uint32Array): boolean =>
  Math.max(a.length, b.length) < SHORTEST_JUDGED;

/** A copy in another order. The seed is fixed, so the same strings always get the same verdict. */
export function shuffled(codes: Uint32Array, random: Random = seededRandom(1)): Uint32Array {
  const copy = codes.slice();
  for (let last = copy.length - 1; last > 0; last--) {
    const other = random(last + 1);
    [copy[last], copy[other]] = [at(copy, other), at(copy, last)];
  }
  return copy;
}

/** Judges the score that a search of so many cells found for A. If the `bar` is not wanted, it stops
 * at the first copy that does as well. */
export function* judge(
  score: number,
  a: Uint32Array,
  search: Scoring,
  { cells, wantsBar }: { cells: number; wantsBar?: boolean },
): Work<Verdict> {
  const random = seededRandom(1);
  const count = clamp(Math.floor(CELLS / cells), COPIES.least, COPIES.most);
  const scores: number[] = [];
  while (scores.length < count && (wantsBar || scores.every((own) => own < score))) {
    const done = scores.length;
    scores.push(yield* between(done / count, (done + 1) / count, search(shuffled(a, random))));
    yield done / count;
  }
  const mean = sum(scores) / scores.length;
  const squares = sum(scores.map((own) => (own - mean) ** 2));
  const deviation = Math.max(LEAST_DEVIATION, Math.sqrt(squares / Math.max(1, scores.length - 1)));
  const bar = Math.max(Math.ceil(mean + DEVIATIONS * deviation), Math.max(...scores) + 1);
  return { counts: score >= bar, bar };
}
