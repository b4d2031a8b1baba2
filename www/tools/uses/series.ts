// The two plots: A against each window of B, and each overlap of the two.

import { at } from "../../core/engine/at.js";
import { memo } from "../../core/engine/memo.js";
import type { State } from "../../core/engine/state.js";
import type { Side } from "../../core/engine/terms.js";
import { between, runNow, type Work } from "../../core/engine/work.js";
import type { PickedCell } from "../../core/timeline/session.js";
import { counted, grouped, nounOf } from "../../core/words/names.js";
import { isTooShortToJudge, type Verdict } from "./chance.js";
import { bestOverlap, judgeOverlap, type Overlap } from "./overlap.js";
import { firstBest, type Series } from "./plot.js";

/** Overlaps of up to this many symbols take a few milliseconds, and so come with the pictures. */
const LONGEST_UNPAUSED = 500;

/** A series, and the cell that its best score is, if that is worth picking. */
export type Finding = Series & { pick?: PickedCell };

/** K[i, i + size] for each i. The x axis is all of B, so the best window shows at its length. */
export function windows(state: State, size: number): Finding {
  return memo(state, `windows ${size}`, () => {
    const scores = state.windowScores(size);
    const best = firstBest(scores);
    return {
      scores,
      length: state.length("b"),
      best,
      stretch: [best, best + size],
      label: `best: B[${best}..${best + size}] scores ${at(scores, best)}`,
      axis: "where the window starts in B",
      measure: "score",
      pick: { matrix: "K", i: best, j: best + size },
    };
  });
}

/** The overlaps of each width, as points, so that the one that wins is the peak. Those of B's end are
 * J[n − w, w], and those of A's end J*[m − w, w]. */
export function* overlaps(state: State): Work<Finding & { first: Side }> {
  const [a, b] = [state.codes("a"), state.codes("b")];
  const search = function* (known: Uint32Array): Work<Overlap & Verdict> {
    const best = yield* between(0, 0.5, bestOverlap(a, b, known));
    return { ...best, ...(yield* between(0.5, 1, judgeOverlap(best, a, b))) };
  };
  const work = search(state.overlapScores());
  const best = Math.min(a.length, b.length) > LONGEST_UNPAUSED ? yield* work : runNow(work);
  const { first, scores, points, missCost, bar, width, counts } = best;
  const [matrix, { length }] = first === "b" ? (["J", b] as const) : (["J-swapped", a] as const);
  const isJudged = !isTooShortToJudge(a, b);
  const symbols = counted(width, nounOf(state.unit));
  const none = width ? `no overlap beyond chance (at best ${symbols})` : "no overlap beyond chance";
  return {
    first,
    scores: points,
    length: points.length - 1,
    best: width,
    stretch: [0, width],
    label: (isJudged ? counts : width)
      ? `best overlap: ${symbols}, ${grouped(at(scores, width))} matched`
      : none,
    axis: `width (a match is +1, a miss −${missCost})`,
    measure: "points",
    bar: isJudged ? bar : undefined,
    pick: width ? { matrix, i: length - width, j: width } : undefined,
  };
}
