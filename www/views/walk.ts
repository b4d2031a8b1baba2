// The walk along the new strip: the strand in hand, and the one that it meets.

import { type Cell, isSubstringType, type Pivot, type ScanEvent } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Points } from "./shapes.js";
import { courses, meetingsIn, strandAt, type Weave } from "./strands.js";

/** Where the walk along the new strip has come to. */
interface Walk {
  cell: Cell;
  /** The two strands that meet in that cell, from there to their far ends. */
  held: Points[];
  met: Points[];
  /** Where they cross in the old part, which is why they must turn here. */
  crossings: Cell[];
}

export function walkIn(frame: Frame, weave: Weave): Walk | undefined {
  const { scene, move, byRows } = frame;
  const event = move?.event;
  const isUnderWay = event?.type === "backward" || frame.position === move?.end;
  if (!event || !isUnderWay) return undefined;
  const [hand, line] = whereIs(frame, event) ?? [];
  if (!hand || line === undefined) return undefined;
  const [newRow, newColumn] = [scene.newIndex("b"), scene.newIndex("a")];
  const cell: Cell = [newRow ?? line, newColumn ?? line];
  const held = strandAt(frame, scene.pickOf(hand));
  const meetings = [...meetingsIn(weave)];
  const here = meetings.find(({ y, x }) => y === cell[0] && x === cell[1]);
  // A strand that is dropped meets no other.
  const met =
    event.type === "drop" || event.type === "transfer"
      ? undefined
      : here?.strands.find((strand) => strand !== held);
  const isReached = (index: number): boolean => (byRows ? index >= line : index <= line);
  const reached = courses(frame, weave, isReached);
  const crossings = meetings
    .filter((meeting) => meeting !== here && !meeting.turns)
    .filter(({ strands }) => met !== undefined && strands.includes(held) && strands.includes(met))
    .map(({ y, x }): Cell => [y - 0.5, x - 0.5]);
  return { cell, held: reached.get(held) ?? [], met: reached.get(met ?? -1) ?? [], crossings };
}

/** The pivot whose strand a move is about, and the line of the strip at which it acts. */
function whereIs({ scene, byRows }: Frame, event: ScanEvent): [Pivot, number] | undefined {
  if (event.type === "backward") return [event.carried, lineOf(event.pivot, byRows)];
  if (event.type === "move") return [event.to, lineOf(event.to, byRows)];
  const edge = byRows ? 1 : scene.after.length(scene.newIndex("a") ? "b" : "a");
  if (event.type === "drop") return [event.pivot, edge];
  if (event.type === "transfer") return [event.from, edge];
  if (event.type !== "add") return undefined;
  return [event.pivot, isSubstringType(event.pivot.matrix) ? edge : lineOf(event.pivot, byRows)];
}
