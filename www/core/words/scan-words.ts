// The one vocabulary of Play, practice and the lesson. The scans mirror one another, and these
// words fit one sentence to whichever is on show.

import {
  grownSide,
  isSubstringType,
  type Matrix,
  otherSide,
  type Pivot,
  prepends,
} from "../engine/terms.js";
import type { Scan } from "../timeline/scene.js";
import { endName, MATRIX_NAMES, nounOf, place, quoted, stringName } from "./names.js";

export type ScanWords = ReturnType<typeof wordsFor>;

export function wordsFor({ step, symbol, before, recording }: Scan) {
  const byRows = prepends(step);
  const isK = isSubstringType(recording.matrix);
  const dense = before.structure === "L";
  const line = byRows ? "row" : "column";
  const scanned = otherSide(grownSide(step));
  const sideIn = (matrix: Matrix): string => {
    const [ofRows, ofColumns] = isSubstringType(matrix) ? ["right", "top"] : ["left", "bottom"];
    return byRows ? ofRows : ofColumns;
  };
  const furtherIn = (matrix: Matrix): string =>
    `${byRows ? "further" : "nearer the"} ${sideIn(matrix)}`;
  const side = sideIn(recording.matrix);
  return {
    byRows,
    isK,
    /** Whether this is plain combing, which the paper does not describe. */
    dense,
    /** Whether blocks are consecutive lines, not the lines between two matches. */
    consecutive: isK && !dense,
    action: `Add ${quoted(symbol)} at the ${endName(step)}`,
    noun: nounOf(before.unit),
    sigma: quoted(symbol),
    grown: stringName(step),
    scanned: scanned.toUpperCase(),
    line,
    across: byRows ? "column" : "row",
    onward: byRows ? "down" : "left",
    back: byRows ? "up" : "right",
    /** Where to look for the red line that is nearest to a line. */
    beyond: byRows ? "below it" : "at or left of it",
    /** A row's step index is set by the pivot carried into it, a column's by the one carried
     * out. */
    through: byRows ? "into" : "out of",
    extreme: byRows === isK ? "max" : "min",
    /** Which of two pivots stays in hand, and which of many. */
    further: furtherIn(recording.matrix),
    furtherIn,
    furthest: byRows ? `furthest ${side}` : `nearest the ${side}`,
    matches: (index: number): boolean => before.symbols(scanned, index - 1, index)[0] === symbol,
    span: (first: number, last: number): string =>
      first === last
        ? `${line} ${first}`
        : `${line}s ${Math.min(first, last)} to ${Math.max(first, last)}`,
    cell: (pivot: Pivot): string =>
      `${dense ? `${MATRIX_NAMES[pivot.matrix]}\u00a0` : ""}${place(pivot)}`,
  };
}
