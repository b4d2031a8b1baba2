// The paper's notation for the scan on show. An append mirrors a prepend, so one sentence or line of
// pseudocode serves both, with these parts filled in.

import type { Stop } from "../engine/scan.js";
import { type EventOf, isSubstringType } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { blockNumber } from "../timeline/stops.js";
import { MATRIX_NAMES, place, signed } from "./names.js";
import { hasMirrorImage, type ResultName } from "./results.js";
import { wordsFor } from "./scan-words.js";
import { citation, joinedBy, math, type Text } from "./text.js";

export type Notation = ReturnType<typeof notationFor>;

export function notationFor({ moment }: Frame, scan: Scan) {
  const words = wordsFor(scan);
  const { byRows, dense, extreme } = words;
  const across = byRows ? "j" : "i";
  const [found, block] = moment.block ?? [];
  const number = found === undefined ? undefined : blockNumber(scan, found);
  const length = scan.before.length(words.scanned === "A" ? "a" : "b");
  /** The row or column of C that a row or column of the density decides. */
  const decidedBy = (line: number): number => line - Number(byRows);
  // A look-up searches B, unless a subscript says otherwise.
  const searched = words.scanned === "A" ? "_A" : "";
  const [prevMatch, nextMatch] = [`PrevMatch${searched}`, `NextMatch${searched}`];
  const mirrored = (name: ResultName): string =>
    !byRows && hasMirrorImage(name) ? ", mirrored" : "";
  return {
    ...words,
    matrix: MATRIX_NAMES[scan.recording.matrix],
    /** The running maximum or minimum. */
    running: `${across}_${extreme}`,
    /** The running value before it has met a pivot. */
    unset: extreme === "min" ? "∞" : "−∞",
    prevMatch,
    nextMatch,
    lookUp: byRows ? nextMatch : prevMatch,
    /** What the look-up gives if there is no match. */
    never: byRows ? "∞" : "−∞",
    block: number ? `b_${number}` : "",
    blockStart: block?.first,
    /** In J, the matches on each side of the latest block. */
    bounds: block && boundsOf(block, byRows, length, words.matches(block.last)),
    decidedBy,
    lineOf: (pivot: Parameters<typeof lineOf>[0]): number => lineOf(pivot, byRows),
    valueOf: (pivot: Parameters<typeof lineOf>[0]): number => lineOf(pivot, !byRows),
    stepIndices({ from, to }: EventOf<"step">): string {
      const [first, last] = [from, to].map(([row, column]) => place({ row, column }));
      return first === last ? `${first}` : `${first} to ${last}`;
    },
    entries: (cells: EventOf<"density">[]): Text =>
      joinedBy(
        " and ",
        cells.map(
          ({ row, column, sign }) =>
            math`C□[${signed(row)}, ${signed(column)}] = ${sign > 0 ? "+1" : "−1"}`,
        ),
      ),
    /** Whether the event of the stop for the sum is one that no earlier stop has told. */
    isUntold: ({ event }: Stop): boolean =>
      event.type === "drop" ||
      event.type === "transfer" ||
      (event.type === "add" && (dense || isSubstringType(event.pivot.matrix))) ||
      (event.type === "move" && dense),
    /** The paper does not describe the four-sided scan, so that cites nothing. */
    cite: (...names: ResultName[]): Text =>
      joinedBy("", dense ? [] : names.map((name) => citation`${name}${mirrored(name)}`)),
  };
}

/** PrevMatch and NextMatch of a block's first line. The block reaches the one that the forward scan
 * comes to, and stops just short of the other. */
function boundsOf(
  { first, last }: EventOf<"block">,
  byRows: boolean,
  length: number,
  isMatch: boolean,
): [string, string] {
  if (byRows) return [first > 1 ? `${first - 1}` : "−∞", isMatch ? `${last}` : "∞"];
  return [isMatch ? `${last}` : "−∞", first < length ? `${first + 1}` : "∞"];
}
