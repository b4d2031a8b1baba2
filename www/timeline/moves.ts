// A scan's events, grouped into the moves of a person who does it by hand: look for a red row,
// pick up, swap or pass, and put down or drop. A swap is two moves, the meeting and the exchange,
// so that each has one pivot in hand.

import { at } from "../engine/at.js";
import type { Recording } from "../engine/state.js";
import { type EventOf, type Pivot, prepends, type ScanEvent } from "../engine/terms.js";
import type { Scan } from "./scene.js";

export interface Move {
  /** The positions just before its first event and just after its last. */
  start: number;
  end: number;
  /** The event that says what kind of move it is. */
  event: ScanEvent;
  /** In a look for a red row, the first pivot that is passed. */
  from?: Pivot;
  /** In both moves of a swap, where the pivot that was in hand is left. */
  left?: EventOf<"move">;
  /** The step indices that follow from it. */
  steps?: EventOf<"step">;
}

/** The most events in one visit to a pivot: the visit, two corners of C, a swap and the step
 * indices. */
const LONGEST_VISIT = 5;

/** The move that looks for a red line, which is a row or column that matches the new symbol. The event
 * at `index` must belong to that move. */
export function look(recording: Recording, index: number): Move {
  const halt = recording.find("halt", index, true) as number;
  const [block = 0] = recording.moment(index + 1).block ?? [];
  // An earlier look in the same block always ended in a pivot's moving.
  const start = Math.max(block, (recording.find("move", index, false) ?? -1) + 1);
  const passed = recording.events(start, start + 2).find((event) => event.type === "forward");
  const event = at(recording.events(halt, halt + 1), 0);
  return { start, end: halt + 1, event, from: (passed as EventOf<"forward">).pivot };
}

/** The visit of the backward scan that the event at `index` belongs to, if there is one. */
export function visit({ recording, step }: Scan, index: number): Move | undefined {
  const first = Math.max(0, index - LONGEST_VISIT + 1);
  const events = recording.events(first, index + LONGEST_VISIT);
  const opening = events.findLastIndex(
    (event, k) => event.type === "backward" && first + k <= index,
  );
  const event = events[opening];
  if (event?.type !== "backward") return undefined;
  const axis = prepends(step) ? "row" : "column";
  const isHere = (other?: ScanEvent): boolean =>
    other?.type === "step" ||
    (other?.type === "density" && other[axis] === event.pivot[axis]) ||
    (other?.type === "move" && other.to[axis] === event.pivot[axis]);
  const move: Move = { start: first + opening, end: first + opening + 1, event };
  for (
    let own = events[opening + 1];
    !move.steps && isHere(own);
    own = events[++move.end - first]
  ) {
    if (own?.type === "move") move.left = own;
    if (own?.type === "step") move.steps = own;
  }
  return index < move.end ? move : undefined;
}

/** The half of a visit that holds the event at `index`, if the visit is a swap. */
function halfOf(move: Move, index: number): Move {
  const { start, event, left } = move;
  if (!left) return move;
  return index === start
    ? { start, end: start + 1, event, left }
    : { ...move, start: start + 1, event: left };
}

/** The move that the latest event is part of, once `position` events have happened. */
export function moveAt(scan: Scan, position: number): Move | undefined {
  const { recording } = scan;
  if (position < 1 || position > recording.length) return undefined;
  const index = position - 1;
  const [event, next] = recording.events(index, index + 2) as [ScanEvent, ScanEvent?];
  if (event.type === "scatter" || event.type === "gather") return { start: 0, end: 2, event };
  if (["block", "forward", "match", "abandon"].includes(event.type)) return look(recording, index);
  const visited = visit(scan, index);
  if (visited) return halfOf(visited, index);
  // What is left is a pivot that lands, leaves or joins, perhaps after the corner of C that it makes.
  if (event.type === "density" && next) return { start: index, end: position + 1, event: next };
  const [previous] = index ? recording.events(index - 1, index) : [];
  const hasCorner = previous?.type === "density" && ["move", "add"].includes(event.type);
  return { start: index - Number(hasCorner), end: position, event };
}
