// Where playback stops. The paper's view stops at each thing that the paper's algorithm does: a
// forward scan, one turn of the backward scan, the end of a run, and the sum of the densities.

import { at } from "../engine/at.js";
import { memo } from "../engine/memo.js";
import type { LineTest } from "../engine/scan.js";
import { type EventOf, type Pivot, prepends } from "../engine/terms.js";
import { look, type Move, moveAt, visit } from "./moves.js";
import type { Scan, Scene } from "./scene.js";

/** What one stop of playback holds: a move by hand, a step of the paper's, or a single event. */
export type Stride = "move" | "paper" | "event";

/** The position at which C's density is added to the old one. Only a renumbering comes later. */
export const sumOf = (scan: Scan): number =>
  memo(scan, "sum", () => {
    const { recording } = scan;
    const [last] = recording.length ? recording.events(recording.length - 1) : [];
    return recording.length - Number(last?.type === "renumber");
  });

function paperStopAt(scan: Scan, position: number): Move | undefined {
  const move = moveAt(scan, position);
  const sum = sumOf(scan);
  if (!move) return undefined;
  // Adding the densities has no event of its own, so the event at `sum` serves as its stop. That
  // event, a renumbering and each event of a reordering are stops by themselves.
  if (position >= sum || move.event.type === "scatter" || move.event.type === "gather") {
    const event = at(scan.recording.events(position - 1, position), 0);
    return { start: position - 1, end: position, event };
  }
  const whole = visit(scan, position - 1) ?? move;
  return { ...whole, end: Math.min(whole.end, sum - 1) };
}

function stopHolding({ scan }: Scene, position: number, stride: Stride): Move | undefined {
  if (!scan || stride === "event") return undefined;
  return stride === "move" ? moveAt(scan, position) : paperStopAt(scan, position);
}

/** The end of the stop that holds a position. */
export const stopAt = (scene: Scene, position: number, stride: Stride): number =>
  stopHolding(scene, position, stride)?.end ?? position;

/** The stop after the one that ends at a position, or the one before. */
export function stopBeside(
  scene: Scene,
  position: number,
  stride: Stride,
  onward: boolean,
): number {
  if (onward) return stopAt(scene, position + 1, stride);
  return stopHolding(scene, position, stride)?.start ?? position - 1;
}

/** A stop of the paper's view, with the values of the algorithm's variables. */
export interface PaperStop extends Move {
  /** The first pivot of the run that is being scanned, and the match that ends it. */
  run?: { from: Pivot; match?: number };
  /** In the backward scan, the pivot that sets the running maximum or minimum, and the one that did
   * before this stop. */
  running?: Pivot;
  former?: Pivot;
  /** The lemma's test of the line of C that this stop decides. */
  test?: LineTest;
  /** The cells of C's density that it finds. */
  found: EventOf<"density">[];
}

export function paperStop(scan: Scan, position: number): PaperStop | undefined {
  const { recording } = scan;
  const stop = paperStopAt(scan, position);
  if (!stop) return undefined;
  const { start, end, event, left } = stop;
  if (position >= sumOf(scan)) return { ...stop, found: [] };
  const events = stop.from ? [] : recording.events(start, end);
  const found = events.filter((own) => own.type === "density");
  if (["scatter", "gather", "add"].includes(event.type)) return { ...stop, found };
  const halt = stop.from ? stop : look(recording, recording.find("halt", start, false) as number);
  const run = {
    from: halt.from as Pivot,
    match: halt.event.type === "match" ? halt.event.line : undefined,
  };
  if (event.type !== "backward") {
    const running =
      event.type === "drop" ? event.pivot : "from" in event ? (event.from as Pivot) : undefined;
    return { ...stop, run, running, found };
  }
  const { pivot, carried } = event;
  const test = recording.testLine(prepends(scan.step) ? pivot.row - 1 : pivot.column);
  const former = left?.from ?? (start === halt.end ? undefined : carried);
  return { ...stop, run, running: carried, former, test, found };
}

/** Past this many pivots, the blocks are too many to count for each drawing, or to name. */
const MOST_PIVOTS_IN_NAMED_BLOCKS = 300;

/** A block's number, from 1, given the number of the event that finds it. */
export function blockNumber(scan: Scan, event: number): number | undefined {
  const { recording } = scan;
  if (recording.touched > MOST_PIVOTS_IN_NAMED_BLOCKS) return undefined;
  const blocks = memo(scan, "blocks", () =>
    recording.marks(0, 2 ** 31).filter(([, { type }]) => type === "block"),
  );
  return 1 + blocks.findIndex(([number]) => number === event);
}
