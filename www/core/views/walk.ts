// The walk along the new strip: the strand in hand, and the one that it meets.

import { type Cell, isSubstringType } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import { wordsFor } from "../words/scan-words.js";
import { type Meeting, meetingsIn, strandAt, stripLine, type Weave } from "./weave.js";

/** Where the walk along the new strip has come to. */
export interface Walk {
  cell: Cell;
  /** The two strands that meet in that cell. A strand that is dropped meets no other. */
  held: number;
  met?: number;
  /** Whether a meeting is in the old part, or in the strip as far as that cell. */
  hasReached(meeting: Meeting): boolean;
  /** Where the two cross in the old part, which is why they must turn here. */
  crossing?: Cell;
  /** Whether they cross in this cell instead. */
  passes: boolean;
}

export function walkIn(frame: Frame, weave: Weave): Walk | undefined {
  const { scene, hand, moment, byRows } = frame;
  const { event, focus } = moment;
  if (!hand.held || !event || !scene.scan) return undefined;
  const edge = byRows ? 1 : scene.after.length(scene.newIndex("a") ? "b" : "a");
  const leaves = event.type === "drop" || event.type === "transfer";
  const runsThrough = leaves || (event.type === "add" && isSubstringType(event.pivot.matrix));
  const line = runsThrough ? edge : lineOf(focus ?? hand.held, byRows);
  const cell: Cell = [scene.newIndex("b") ?? line, scene.newIndex("a") ?? line];
  const held = strandAt(frame, scene.pickOf(hand.held));
  const lineOfStrip = stripLine(frame);
  const hasReached = (meeting: Meeting): boolean => {
    const own = lineOfStrip(meeting) ?? line;
    return byRows ? own >= line : own <= line;
  };
  const reached = meetingsIn(weave).filter((own) => own.strands.includes(held) && hasReached(own));
  const here = reached.find(({ y, x }) => y === cell[0] && x === cell[1]);
  const isMatch = wordsFor(scene.scan).matches(line);
  const isTakenOver = frame.stop("strands")?.event.type === "backward" && !isMatch;
  // Once a pivot has been picked up at a match, or swapped, the strand that it met is done with.
  const meets = hand.met || (event.type === "move" && !moment.carried) || isTakenOver;
  const met = meets ? here?.strands.find((strand) => strand !== held) : undefined;
  const crossed = reached.find(
    (own) => own !== here && !own.turns && own.strands.includes(met ?? -1),
  );
  const isReason = crossed && !isMatch;
  return {
    cell,
    held,
    met,
    hasReached,
    passes: met !== undefined && !here?.turns,
    crossing: isReason ? [crossed.y - 0.5, crossed.x - 0.5] : undefined,
  };
}
