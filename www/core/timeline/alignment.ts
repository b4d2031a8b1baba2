// A path, read as an alignment of its two pieces of string.

import type { Side } from "../engine/terms.js";
import type { Path } from "./path.js";

/** A point of an alignment: the symbols of each string before it, and the matches among them. */
export type AlignmentPoint = Record<Side, number> & { match: number };

/** The indices of the symbols in one column. A gap has none. */
export interface Column extends Partial<Record<Side, number>> {
  isMatch: boolean;
  /** Where the column begins. */
  from: AlignmentPoint;
}

export const startOf = ({ start }: Path): AlignmentPoint => ({
  a: start[1],
  b: start[0],
  match: 0,
});

/** Unmatched symbols share columns if they are `paired`. Otherwise A's come first, as in a diff. */
export function* columnsOf(path: Path, paired: boolean, start = startOf(path)): Generator<Column> {
  let { a, b } = start;
  for (let { match } = start; match <= path.length; match++) {
    const isEnd = match === path.length;
    const nextA = isEnd ? path.end[1] + 1 : path.index("a", match);
    const nextB = isEnd ? path.end[0] + 1 : path.index("b", match);
    while (a + 1 < nextA || b + 1 < nextB) {
      const from = { a, b, match };
      const takesA = a + 1 < nextA;
      const takesB = b + 1 < nextB && (paired || !takesA);
      yield { from, a: takesA ? ++a : undefined, b: takesB ? ++b : undefined, isMatch: false };
    }
    if (!isEnd) yield { from: { a, b, match }, a: ++a, b: ++b, isMatch: true };
  }
}

export function firstColumns(path: Path, start: AlignmentPoint, most: number): Column[] {
  const columns: Column[] = [];
  for (const column of columnsOf(path, true, start)) if (columns.push(column) === most) break;
  return columns;
}
