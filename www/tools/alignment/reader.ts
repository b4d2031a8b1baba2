// The rows of the whole alignment, once they are made, and where the reader is among them.

import { at } from "../../core/engine/at.js";
import { memo } from "../../core/engine/memo.js";
import type { State } from "../../core/engine/state.js";
import type { Task } from "../../core/engine/task.js";
import type { Path } from "../../core/timeline/path.js";
import type { Timeline } from "../../core/timeline/timeline.js";
import type { MarkCache } from "./changed-lines.js";
import { type Rows, rowsOf } from "./rows.js";

/** Unchanged rows that stay in sight beside a hunk. */
const CONTEXT = { pictures: 1, text: 3 };
/** Pixels of width that are kept for the scroll bar. */
const SCROLL_BAR = 18;

/** A row, or with a `count` that many rows folded into one. */
export interface Slot {
  row: number;
  count?: number;
}

function slotsOf({ kind, hunks }: Rows, unfolded: number[]): Slot[] {
  const context = CONTEXT[kind];
  const slots: Slot[] = [];
  let row = 0;
  const showUpTo = (end: number): void => {
    while (row < Math.min(end, hunks.length)) slots.push({ row: row++ });
  };
  const foldUpTo = (end: number): void => {
    if (end - row <= context || unfolded.includes(row)) return;
    slots.push({ row, count: end - row });
    row = end;
  };
  hunks.forEach((own, index) => {
    if (!own.length) return;
    foldUpTo(index - context);
    showUpTo(index + context + 1);
  });
  foldUpTo(hunks.length);
  showUpTo(hunks.length);
  return slots;
}

/** The reader's place in one whole alignment. Each path has its own, as a place in one alignment
 * means nothing in the next. */
export class Reader {
  /** The alignment set out in rows, once they have been made. */
  rows?: Rows;
  /** The first slot in sight, from 0. */
  top = 0;
  /** The hunk that was stepped to, from 0. */
  hunk?: number;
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

  /** Each hunk, named by the number of matches before it. */
  get hunks(): number[] {
    const { rows } = this;
    return rows ? memo(rows, "changes", () => [...new Set(rows.hunks.flat())]) : [];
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

  /** Steps to the next hunk or the one before, round the ends, and gives the slot where it
   * starts. */
  step(onward: boolean): number {
    const { hunks, hunk = onward ? -1 : 0 } = this;
    this.hunk = (hunk + (onward ? 1 : -1) + hunks.length) % hunks.length;
    const wanted = at(hunks, this.hunk);
    return this.slots.findIndex(({ row }) => this.rows?.hunks[row]?.includes(wanted));
  }
}
