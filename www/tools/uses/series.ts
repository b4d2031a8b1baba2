// The two plots: A against each window of B, and each overlap of B's end with A's start.

import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { State } from "../../engine/state.js";
import type { Pick } from "../../timeline/session.js";
import { counted, nounOf } from "../../words/names.js";
import { firstBest, type Series } from "./plot.js";

/** A series, and the cell that its best score is. */
export type Finding = Series & { pick: Pick };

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
      pick: { matrix: "K", i: best, j: best + size },
    };
  });
}

/** J[n − w, w] for each w. A longer overlap never scores less, so unmatched symbols count. */
export function overlaps(state: State): Finding {
  return memo(state, "overlaps", () => {
    const scores = state.overlapScores();
    const best = firstBest(scores, (matched, width) => matched - (width - matched));
    return {
      scores,
      length: scores.length - 1,
      best,
      stretch: [0, best],
      label: `best overlap: ${counted(best, nounOf(state.unit))}, ${at(scores, best)} matched`,
      axis: "width of the overlap",
      pick: { matrix: "J", i: state.length("b") - best, j: best },
    };
  });
}
