// One best path for a score, in the graph as it is drawn.

import { at, countPassing } from "../engine/at.js";
import { type Cell, isSubstringType, otherSide, SIDES_OF, type Side } from "../engine/terms.js";
import type { Work } from "../engine/work.js";
import type { Readout } from "./inquiry.js";
import type { Scene } from "./scene.js";

/** Whether a score has a path. Only those below K's diagonal have none. */
export const hasPath = ({ matrix, i, j }: Readout): boolean => !isSubstringType(matrix) || i <= j;

/** The vertices where a score's paths start and end. */
export function endsOf(scene: Scene, { state, matrix, i, j }: Readout): [start: Cell, end: Cell] {
  const [side] = SIDES_OF[matrix];
  const [top, left] = scene.originOf(state, "J");
  // A swapped matrix counts rows along A.
  const vertex = (row: number, column: number): Cell =>
    side === "b" ? [top + row, left + column] : [top + column, left + row];
  const end = isSubstringType(matrix)
    ? vertex(j, state.length(otherSide(side)))
    : vertex(state.length(side), j);
  return [vertex(i, 0), end];
}

export class Path {
  private constructor(
    readonly start: Cell,
    readonly end: Cell,
    private readonly points: Uint32Array,
    private readonly isSwapped: boolean,
    private readonly shift: Cell,
  ) {}

  static *find(scene: Scene, readout: Readout): Work<Path> {
    const { state, matrix, i, j } = readout;
    const shift = scene.originOf(state, "J");
    const [start, end] = endsOf(scene, readout);
    const points = yield* state.path(matrix, i, j);
    return new Path(start, end, points, SIDES_OF[matrix][0] === "a", shift);
  }

  /** The same matches, with up to so many more symbols of B at each end, of the `n` that it has. */
  widened(symbols: number, n: number): Path {
    const start: Cell = [Math.max(0, this.start[0] - symbols), this.start[1]];
    const end: Cell = [Math.min(n, this.end[0] + symbols), this.end[1]];
    return new Path(start, end, this.points, this.isSwapped, this.shift);
  }

  /** The number of matches, which is the score. */
  get length(): number {
    return this.points.length / 2;
  }

  /** The index in one string of a match, which counts from 0. */
  index(side: Side, match: number): number {
    const axis = Number(side === "a");
    return at(this.points, 2 * match + (this.isSwapped ? 1 - axis : axis)) + at(this.shift, axis);
  }

  /** How many matches use symbols 1 to `index` of a string. */
  matchesUpTo(side: Side, index: number): number {
    return countPassing(this.length, (match) => this.index(side, match) <= index);
  }
}
