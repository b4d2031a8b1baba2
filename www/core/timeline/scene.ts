// One entry of the history, worked out by the engine.

import { Pivots } from "../engine/pivots.js";
import type { Recording, State } from "../engine/state.js";
import {
  type Cell,
  grownSide,
  type Matrix,
  type Pivot,
  prepends,
  SIDES_OF,
  type Side,
  type Step,
  type Structure,
} from "../engine/terms.js";
import type { Edit } from "./edit.js";
import type { PickedCell } from "./session.js";

export interface Scan {
  step: Step;
  symbol: string;
  before: State;
  recording: Recording;
}

export class Scene {
  /** The number of events. */
  readonly length: number;

  constructor(
    readonly after: State,
    readonly edit?: Edit,
    /** The step's scan. There is none when the edit was a rebuild. */
    readonly scan?: Scan,
  ) {
    this.length = scan?.recording.length ?? 0;
  }

  get structure(): Structure {
    return this.after.structure;
  }

  /** What to add to the trace's indices. Pictures are laid out as after the step, so a prepend
   * shifts them by one. */
  shift(side: Side): number {
    return Number(!!this.scan && prepends(this.scan.step) && grownSide(this.scan.step) === side);
  }

  /** Where the new symbol is drawn in a string, if it is in that one. */
  newIndex(side: Side): number | undefined {
    if (!this.scan || grownSide(this.scan.step) !== side) return undefined;
    return this.shift(side) || this.after.length(side);
  }

  /** Where a cell named by the trace is drawn. */
  place(matrix: Matrix, row: number, column: number): Cell {
    const [rows, columns] = SIDES_OF[matrix];
    return [row + this.shift(rows), column + this.shift(columns)];
  }

  /** Where the cell (0, 0) of a state's matrix is drawn. Only the state before a prepend is
   * shifted. */
  originOf(state: State, matrix: Matrix): Cell {
    return state === this.after ? [0, 0] : this.place(matrix, 0, 0);
  }

  placeOf({ matrix, row, column }: Pivot): Cell {
    return this.place(matrix, row, column);
  }

  pickOf(pivot: Pivot): PickedCell {
    const [i, j] = this.placeOf(pivot);
    return { matrix: pivot.matrix, i, j };
  }

  /** The pick, if this scene has its cell. A pick in C moves to the matrix that the step changes,
   * and with no step it becomes a pick of the score itself. */
  fitted(pick: PickedCell): PickedCell | undefined {
    const { after, scan } = this;
    const matrix = (pick.gain && scan?.recording.matrix) || pick.matrix;
    if (!after.hasCell(matrix, pick.i, pick.j)) return undefined;
    const isUnchanged = !pick.gain || (scan && matrix === pick.matrix);
    return isUnchanged ? pick : { ...pick, matrix, gain: scan && true };
  }

  /** Whether a matrix's pivots are in P. L scans two matrices, and the others one. */
  scans(matrix: Matrix): boolean {
    if (!this.scan) return false;
    if (this.structure !== "L") return matrix === this.scan.recording.matrix;
    const [rows, columns] = SIDES_OF[matrix];
    return (prepends(this.scan.step) ? rows : columns) !== grownSide(this.scan.step);
  }

  /** The pivots that exist once `position` events have happened, where they are drawn. */
  pivots(matrix: Matrix, position: number): Pivots {
    if (!this.scan || position >= this.length) return this.after.pivots(matrix);
    const { before, recording } = this.scan;
    const shift = this.originOf(before, matrix);
    if (position && this.scans(matrix))
      return new Pivots(() => recording.cloud(matrix, position), shift);
    const hasGained = recording.arrivals.some(
      ([event, pivot]) => event < position && pivot.matrix === matrix,
    );
    return hasGained ? this.after.pivots(matrix) : before.pivots(matrix).shifted(shift);
  }
}
