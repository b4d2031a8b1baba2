// A scene at one playback position. It follows from the trace alone, so scrubbing is free.

import { memo } from "../engine/memo.js";
import type { Pivots } from "../engine/pivots.js";
import type { Moment, Stop, Telling } from "../engine/scan.js";
import type { State } from "../engine/state.js";
import {
  type Cell,
  type Matrix,
  type Pivot,
  prepends,
  type ScanEvent,
  SIDES_OF,
  type Side,
} from "../engine/terms.js";
import type { Scene } from "./scene.js";
import type { PickedCell } from "./session.js";
import { sumOf } from "./stops.js";

const NO_SCAN: Moment = { touched: 0, cursor: 0, revisited: [], written: [], passed: [] };

export const samePivot = (x: Pivot, y?: Pivot): boolean =>
  x.matrix === y?.matrix && x.row === y.row && x.column === y.column;

/** The row or column of the scan that a pivot is on. */
export const lineOf = (pivot: Pivot, byRows: boolean): number =>
  byRows ? pivot.row : pivot.column;

/** The pivots that the latest event is about. The scan is told as if done by hand, so the pivot that
 * it carries is "in hand". Every picture and sentence gives these two the same colours. */
export interface Hand {
  /** The one in hand, or that has just been put down, dropped or added. */
  held?: Pivot;
  /** The one that it meets. */
  met?: Pivot;
}

const arrivalOf = (event: ScanEvent): Pivot | undefined =>
  event.type === "move" || event.type === "transfer" ? event.to : undefined;

export class Frame {
  readonly finished: boolean;
  /** The state whose scores show: the old one until the scan ends. */
  readonly shown: State;
  readonly moment: Moment;
  /** Whether the scan runs along rows, as a prepend's does. */
  readonly byRows: boolean;

  constructor(
    readonly scene: Scene,
    readonly position: number,
    /** Whether a prepended symbol is number 1. Until its scan ends it is number 0, as in the paper. */
    private readonly isRenumbered = position >= scene.length,
  ) {
    const { scan } = scene;
    this.finished = position >= scene.length;
    this.shown = scan && !this.finished ? scan.before : scene.after;
    this.moment = scan?.recording.moment(position) ?? NO_SCAN;
    this.byRows = !!scan && prepends(scan.step);
  }

  /** The stop of a telling that the latest event is part of. */
  stop(telling: Telling): Stop | undefined {
    return memo(this, telling, () => this.scene.scan?.recording.stop(this.position, telling));
  }

  /** Whether C's density has been added to the old one. Until then, the paper changes no pivot. */
  get isSummed(): boolean {
    return !this.scene.scan || this.position >= sumOf(this.scene.scan);
  }

  /** Whether P is being put in order for this end, which takes a scan's first two events. */
  get isReordering(): boolean {
    return !!this.scene.scan?.recording.changesEnds && this.position <= 2 && !this.isSummed;
  }

  /** Whether that is done through the array BA, as the paper does it for K. */
  get usesBlockArray(): boolean {
    return this.isReordering && this.scene.structure === "K";
  }

  /** Whether the step's result is on show: from the sum in the paper's view, or else at the end. */
  showsResult(telling: Telling): boolean {
    return telling === "paper" ? this.isSummed : this.finished;
  }

  /** The same scene before its scan, in this frame's numbering, so that the two can stand together. */
  get start(): Frame {
    const make = (): Frame => new Frame(this.scene, 0, this.isRenumbered);
    return this.position ? memo(this.scene, `start ${this.isRenumbered}`, make) : this;
  }

  /** The pivot in hand and the one that it meets. One that is being swapped away is in hand until
   * it has been left, and a scan that has ended has neither. */
  get hand(): Hand {
    if (this.finished) return {};
    const { event, focus, carried, traded } = this.moment;
    const held = traded ?? carried;
    if (held) return { held, met: samePivot(held, focus) ? undefined : focus };
    if (event?.type === "forward") return { met: event.pivot };
    return { held: event && ("pivot" in event ? event.pivot : arrivalOf(event)) };
  }

  /** What to take from the place where an index is drawn to get its number. */
  offset(side: Side): number {
    return this.isRenumbered ? 0 : this.scene.shift(side);
  }

  /** The pivots that exist now, where they are drawn. */
  pivots(matrix: Matrix): Pivots {
    return this.scene.pivots(matrix, this.position);
  }

  /** Whether a cell holds a pivot now, or did before the step. */
  isPivot({ matrix, i, j }: PickedCell): boolean {
    return this.pivots(matrix).has(i, j) || this.scene.pivots(matrix, 0).has(i, j);
  }

  /** A drawn cell, as the axes number it. */
  named(matrix: Matrix, [row, column]: Cell): Cell {
    const [rows, columns] = SIDES_OF[matrix];
    return [row - this.offset(rows), column - this.offset(columns)];
  }
}
