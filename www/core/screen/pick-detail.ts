// What the `pick` event tells a host about a pick.

import { at } from "../engine/at.js";
import type { Frame } from "../timeline/frame.js";
import type { Inquiry } from "../timeline/inquiry.js";
import type { PickedCell } from "../timeline/session.js";
import type { AllScoresEvents } from "./events.js";

/** What C has at the pick. For a cell of C's density, that is the last of its four terms. */
function gainOf(inquiry: Inquiry): number {
  if (inquiry.kind === "density") return at(inquiry.corners, 3);
  return inquiry.kind === "gain" && inquiry.old ? inquiry.readout.score - inquiry.old.score : 0;
}

export function pickDetail(
  frame: Frame,
  pick: PickedCell,
  inquiry: Inquiry,
): AllScoresEvents["pick"]["detail"] {
  const { matrix, score } = inquiry.readout;
  const [i, j] = frame.named(matrix, [pick.i, pick.j]);
  return { matrix, i, j, score, ...(pick.gain && { gain: gainOf(inquiry) }) };
}
