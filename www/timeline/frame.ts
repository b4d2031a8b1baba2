// A scene at one playback position. It is a pure function of the trace, so scrubbing is free.

import type { Span, State } from "../engine/state.js";
import {
  type Matrix,
  type Pivot,
  prepends,
  type ScanEvent,
  SIDES_OF,
  type Side,
} from "../engine/terms.js";
import type { Scene } from "./scene.js";
import type { Pick } from "./session.js";

/** The most events that can follow a pivot's forward or backward event before the next. */
const LOOKBACK = 8;

export const samePivot = (x: Pivot, y?: Pivot): boolean =>
  x.matrix === y?.matrix && x.row === y.row && x.column === y.column;

/** The line of the scan that a pivot is on. */
export const lineOf = (pivot: Pivot, byRows: boolean): number =>
  byRows ? pivot.row : pivot.column;

/** A picked score in the state that it is read from. */
export interface Reading extends Pick {
  state: State;
  score: number;
}

export class Frame {
  readonly finished: boolean;
  /** The state whose scores show: the old one until the scan ends. */
  readonly shown: State;
  /** The event just shown, and the one before. */
  readonly event?: ScanEvent;
  readonly previous?: ScanEvent;
  /** The pivot under the scan's cursor, and the one that holds the running extreme. */
  readonly focus?: Pivot;
  readonly carried?: Pivot;
  /** Several parts show the pick, and reading it passes over every pivot. */
  #read?: { pick: Pick; reading: Reading };

  constructor(
    readonly scene: Scene,
    readonly position: number,
  ) {
    const { scan } = scene;
    this.finished = position >= scene.length;
    this.shown = scan && !this.finished ? scan.before : scene.after;
    const recent = scan?.recording.events(position - LOOKBACK, position) ?? [];
    [this.event, this.previous] = [recent.at(-1), recent.at(-2)];
    for (const event of this.finished ? [] : recent) {
      if (event.type === "forward") [this.focus, this.carried] = [event.pivot, undefined];
      else if (event.type === "backward") [this.focus, this.carried] = [event.pivot, event.carried];
      else if (["block", "abandon", "add"].includes(event.type))
        this.focus = this.carried = undefined;
      else if ("from" in event && event.type !== "step" && samePivot(event.from, this.carried)) {
        this.focus = this.carried = undefined;
      }
    }
  }

  get byRows(): boolean {
    return !!this.scene.scan && prepends(this.scene.scan.step);
  }

  /** The index of the latest block found, or −1. */
  get block(): number {
    return (this.scene.scan?.recording.blocks.countBefore(this.position) ?? 0) - 1;
  }

  /** What to add to an index of `state` to find where it is drawn. */
  offset(side: Side, state = this.shown): number {
    return state === this.scene.after ? 0 : this.scene.shift(side);
  }

  /** The indices of the state on show that are drawn within a span. */
  within(side: Side, [first, last]: Span = [0, Number.POSITIVE_INFINITY]): Span {
    const offset = this.offset(side);
    return [Math.max(0, first - offset), Math.min(this.shown.length(side), last - offset)];
  }

  /** Visits the pivots that exist at a position, where they are drawn. */
  forEachPivot(
    matrix: Matrix,
    visit: (row: number, column: number) => void,
    position = this.position,
  ): void {
    const lives = this.scene.lives(matrix);
    for (let k = 0; k < lives.length; k += 4) {
      const exists = (lives[k + 2] ?? 0) <= position && position <= (lives[k + 3] ?? 0);
      if (exists) visit(lives[k] ?? 0, lives[k + 1] ?? 0);
    }
  }

  /** Reads the pick from the state on show, or from the new one if the old lacks that cell. */
  read(pick: Pick): Reading {
    if (this.#read?.pick !== pick) this.#read = { pick, reading: this.#count(pick) };
    return this.#read.reading;
  }

  #count({ matrix, i: row, j: column }: Pick): Reading {
    const [rows, columns] = SIDES_OF[matrix];
    const [i, j] = [row - this.offset(rows), column - this.offset(columns)];
    const cell = this.shown.hasCell(matrix, i, j)
      ? { state: this.shown, i, j }
      : { state: this.scene.after, i: row, j: column };
    const [score = 0] = cell.state.scores(matrix, [cell.i, cell.i], [cell.j, cell.j]);
    return { matrix, ...cell, score };
  }
}
