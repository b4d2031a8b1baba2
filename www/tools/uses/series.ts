// The two plots: A against each window of B, and each overlap of B's end with A's start.

import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { State } from "../../engine/state.js";
import type { PickedCell } from "../../timeline/session.js";
import { counted, nounOf } from "../../words/names.js";
import { bestOverlap } from "./chance.js";
import { firstBest, type Series } from "./plot.js";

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

/** J[n − w, w] for each w, as points, so that the overlap that wins is the peak. */
export function overlaps(state: State): Finding {
  return memo(state, "overlaps", () => {
    const { scores, points, missCost, bar, width, isBeyondChance } = bestOverlap(state);
    const symbols = counted(width, nounOf(state.unit));
    return {
      scores: points,
      length: points.length - 1,
      best: width,
      stretch: [0, width],
      label: isBeyondChance
        ? `best overlap: ${symbols}, ${at(scores, width)} matched`
        : `no overlap beyond chance${width ? ` (at best ${symbols})` : ""}`,
      axis: `width (a match is +1, a miss −${missCost})`,
      measure: "points",
      bar,
      pick: width ? { matrix: "J", i: state.length("b") - width, j: width } : undefined,
    };
  });
}
