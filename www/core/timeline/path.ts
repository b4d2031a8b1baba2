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

/** Every vertex of a path. Between two matches it goes right, and then down. */
export function verticesOf(path: Path): Cell[] {
  const vertices = [path.start];
  const walkTo = ([row, column]: Cell): void => {
    const [top, left] = at(vertices, vertices.length - 1);
    for (let j = left + 1; j <= column; j++) vertices.push([top, j]);
    for (let i = top + 1; i <= row; i++) vertices.push([i, column]);
  };
  for (let match = 0; match < path.length; match++) {
    const [row, column] = [path.index("b", match), path.index("a", match)];
    walkTo([row - 1, column - 1]);
    vertices.push([row, column]);
  }
  walkTo(path.end);
  return vertices;
}

/** Where two paths first meet, and the first one as far as there with the tail of the second. */
export function swapOfTails(first: Path, second: Path): { meeting: Cell; swapped: Cell[] } {
  const [one, other] = [verticesOf(first), verticesOf(second)];
  const places = new Map(other.map((vertex, k) => [`${vertex}`, k]));
  const met = one.findIndex((vertex) => places.has(`${vertex}`));
  const meeting = at(one, met);
  return { meeting, swapped: [...one.slice(0, met), ...other.slice(places.get(`${meeting}`))] };
}
