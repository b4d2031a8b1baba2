// What the engine tells of a recorded scan. Its methods are in src/wasm/recording.rs.

import type { EventOf, Pivot, ScanEvent, Span } from "./terms.js";

/** An event, and how many come before it. */
export type Numbered<Event = ScanEvent> = [number: number, event: Event];

/** The whole numbers from each `start` up to, but without, its `end`. */
type Ranges = { start: number; end: number }[];

export const covers = (ranges: Ranges, index: number): boolean =>
  ranges.some(({ start, end }) => start <= index && index < end);

/** Where a scan stands. Entries of P count from 0, in the forward scan's order. */
export interface Moment {
  /** The event just shown. */
  event?: ScanEvent;
  /** The latest block found. */
  block?: Numbered<EventOf<"block">>;
  /** The pivot under the scan's cursor, and the one in hand. */
  focus?: Pivot;
  carried?: Pivot;
  /** The pivot that was in hand before, until it is set down. */
  traded?: Pivot;
  /** How many entries the forward scan has reached. */
  touched: number;
  /** The entry that the scan is at, or about to visit. */
  cursor: number;
  /** The entries that the scan is done with, and those of the new list that it has written. */
  revisited: Ranges;
  written: Ranges;
  /** The rows or columns that it is done with, whether or not they hold a pivot. */
  passed: Ranges;
}

/** The test of Lemmas 3.2, 3.6 and 4.1 for one row or column of C. */
export interface LineTest {
  /** The nearest line that matches the new symbol: below a row, or at or left of a column. */
  match: number;
  /** The lines that a path gives up to reach it. */
  tested: Span;
  /** The first of them without a pivot. In K, such a line stops the gain. */
  empty?: number;
  /** The pivot carried out of them, which sets the step index. */
  decider?: Pivot;
}

/** The two ways to tell a scan: by strands, as if done by hand, or as the paper does. */
export type Telling = "strands" | "paper";

/** What one press of Step forward shows, with the values of the algorithm's variables. */
export interface Stop {
  /** Its place among the stops of its telling, from 1. */
  number: number;
  /** The positions just before its first event and just after its last. */
  start: number;
  end: number;
  /** The event that says what kind of stop it is. */
  event: ScanEvent;
  /** The first pivot of the run that is being scanned, and the match that ends it. */
  run?: { from: Pivot; match?: number };
  /** In a swap, where the pivot that was in hand is left. */
  left?: EventOf<"move">;
  /** The step indices that follow from it, and the cells of C's density that it finds. */
  steps?: EventOf<"step">;
  found: EventOf<"density">[];
  /** In the backward scan, the pivot that sets the running maximum or minimum, and the one that did
   * before this stop. */
  running?: Pivot;
  former?: Pivot;
  /** The lemma's test of the line of C that it decides. */
  test?: LineTest;
}

/** One row of C in a prepend, or one column in an append. */
export interface Gains {
  line: number;
  /** The cells that hold 1, from the first up to, but without, the second. */
  ones: [start: number, end: number];
  /** The number of the event that finds the step index, and where that is along the line. */
  step?: [event: number, index: number];
}
