// The rows of the whole alignment, once they are made, and where the reader is among them.

import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { State } from "../../engine/state.js";
import type { Task } from "../../engine/task.js";
import type { Path } from "../../timeline/path.js";
import type { Timeline } from "../../timeline/timeline.js";
import type { MarkCache } from "../../words/changed-lines.js";
import { type Rows, rowsOf } from "./rows.js";

/** Unchanged rows that stay in sight beside a change. */
const CONTEXT = { pictures: 1, text: 3 };
/** Pixels of width that are kept for the scroll bar. */
const SCROLL_BAR = 18;

/** A row, or with a `count` that many rows folded into one. */
export interface Slot {
  row: number;
  count?: number;
}

function slotsOf({ kind, changes }: Rows, unfolded: number[]): Slot[] {
  const context = CONTEXT[kind];
  const slots: Slot[] = [];
  let row = 0;
  const showUpTo = (end: number): void => {
    while (row < Math.min(end, changes.length)) slots.push({ row: row++ });
  };
  const foldUpTo = (end: number): void => {
    if (end - row <= context || unfolded.includes(row)) return;
    slots.push({ row, count: end - row });
    row = end;
  };
  changes.forEach((own, index) => {
    if (!own.length) return;
    foldUpTo(index - context);
    showUpTo(index + context + 1);
  });
  foldUpTo(changes.length);
  showUpTo(changes.length);
  return slots;
}

/** The reader's place in one whole alignment. Each path has its own, as a place in one alignment
 * means nothing in the next. */
export class Reader {
  /** The alignment set out in rows, once they have been made. */
  rows?: Rows;
  /** The first slot in sight, from 0. */
  top = 0;
  /** The change that was stepped to, from 0. */
  change?: number;
  /** The first rows of the folds that were opened. */
  readonly #unfolded: number[] = [];
  readonly task: Task<Rows>;

  constructor(
    private readonly timeline: Timeline,
    readonly state: State,
    readonly path: Path,
    private readonly marks: MarkCache,
  ) {
    this.task = timeline.sceneTask();
  }

  get slots(): Slot[] {
    const { rows } = this;
    return rows ? memo(rows, `slots ${this.#unfolded}`, () => slotsOf(rows, this.#unfolded)) : [];
  }

  /** Each change, named by the number of matches before it. */
  get changes(): number[] {
    const { rows } = this;
    return rows ? memo(rows, "changes", () => [...new Set(rows.changes.flat())]) : [];
  }

  /** Makes rows for this many pixels. Those of the last width stand in until they are ready. */
  fitTo(width: number): void {
    const make = () => rowsOf(this.state, this.path, width - SCROLL_BAR, this.marks);
    this.rows = this.task.get(width, make) ?? this.rows;
  }

  scrollTo(top: number): void {
    this.top = top;
    this.timeline.redraw();
  }

  unfold(row: number): void {
    this.#unfolded.push(row);
  }

  /** Steps to the next change or the one before, round the ends, and gives the slot where it
   * starts. */
  step(onward: boolean): number {
    const { changes, change = onward ? -1 : 0 } = this;
    this.change = (change + (onward ? 1 : -1) + changes.length) % changes.length;
    const wanted = at(changes, this.change);
    return this.slots.findIndex(({ row }) => this.rows?.changes[row]?.includes(wanted));
  }
}
