// A sentence or two for each move: what happened, and why. The pictures say the rest, so no stop has
// more than 25 words, and none speaks of strands that are not drawn. The screen colours "in hand" and
// "row 2’s pivot" as the pictures do. tests/node/claims.spec.ts checks every claim against brute force.

import { type EventOf, isSubstringType, type Pivot } from "../engine/terms.js";
import { lineOf, samePivot } from "../timeline/frame.js";
import type { Move } from "../timeline/moves.js";
import { capitalised, MATRIX_NAMES, place } from "./names.js";
import type { ScanWords } from "./scan-words.js";

/** The words of a scan, and whether its strands are drawn. */
export type Telling = ScanWords & { hasStrands: boolean };

const HELD = "the one in hand";

function look(
  { byRows, sigma, line, onward, scanned }: Telling,
  from: Pivot,
  match: number,
): string {
  const start = `Look ${onward} from ${line} ${lineOf(from, byRows)} for a red ${line}`;
  return `${start}, where ${scanned} has ${sigma}. The first is ${line} ${match}.`;
}

export function staying(
  { line, onward, span }: Telling,
  { first, last, reason }: EventOf<"abandon">,
): string {
  if (reason === "no-match")
    return `No ${line} from ${line} ${first} ${onward}ward is red, so those pivots stay.`;
  const lines = capitalised(span(first, last));
  return first === last
    ? `${lines} is not red, and nothing is carried into it, so its pivot stays.`
    : `${lines} are not red, and nothing is carried into them, so their pivots stay.`;
}

function pickUp({ byRows, line, back, matches, hasStrands }: Telling, pivot: Pivot): string {
  const own = `${line} ${lineOf(pivot, byRows)}`;
  const take = "take its pivot in hand";
  if (matches(lineOf(pivot, byRows)))
    return hasStrands
      ? `Strands turn at a match, so at red ${own} ${take}.`
      : `${capitalised(own)} is red, so ${take}.`;
  return hasStrands
    ? `The strand of ${own} already crosses yours, so they turn: ${take}.`
    : `Go ${back} from the red ${line} to ${own}, and ${take}.`;
}

/** Why the first of two pivots is the one to hold. In four-sided, J's win over K's. */
function outdoes(
  { furtherIn }: Telling,
  [winner, first]: [Pivot, string],
  [loser, second]: [Pivot, string],
): string {
  const [own, other] = [winner, loser].map(({ matrix }) => MATRIX_NAMES[matrix]);
  return own === other
    ? `${capitalised(first)} is ${furtherIn(winner.matrix)} than ${second}`
    : `${capitalised(first)} is in ${own}, ${second} in ${other}`;
}

/** A visit of the backward scan. `left` says that it ends in a swap. */
export function visit(
  words: Telling,
  { pivot, carried }: EventOf<"backward">,
  left?: EventOf<"move">,
): string {
  const { byRows, line, hasStrands } = words;
  const met: [Pivot, string] = [pivot, `${line} ${lineOf(pivot, byRows)}’s pivot`];
  if (left) {
    const why = hasStrands ? "their strands already cross. No two cross twice:" : "";
    return `${outdoes(words, met, [left.from, HELD])}, so ${why && `${why} `}swap them.`;
  }
  if (samePivot(pivot, carried)) return pickUp(words, pivot);
  return `${outdoes(words, [carried, HELD], met)}, so ${hasStrands ? "their strands cross here: pass" : "pass it"}.`;
}

export const exchange = ({ byRows, line }: Telling, { to }: EventOf<"move">): string =>
  `Leave the old one in ${line} ${lineOf(to, byRows)}, and carry on with the new one in hand.`;

export function putDown(
  { byRows, line, matches, hasStrands }: Telling,
  { to }: EventOf<"move">,
): string {
  const own = lineOf(to, byRows);
  const [fact, reason] = matches(own)
    ? ["is red", "strands turn at a match"]
    : ["has no pivot", "its strand already crosses yours"];
  return `${capitalised(line)} ${own} ${fact}${hasStrands ? `, and ${reason}:` : ", so"} put ${HELD} down there.`;
}

export function drop({ isK, line }: Telling): string {
  const effect = isK ? "One pivot fewer makes the LCS 1 longer" : "The LCS will not grow";
  return `No ${isK ? "" : "red "}${line} is left, so drop ${HELD}. ${effect}.`;
}

export function transfer({ from, to }: EventOf<"transfer">): string {
  const [old, now] = [from, to].map(({ matrix }) => MATRIX_NAMES[matrix]);
  return `${capitalised(HELD)} is carried off the edge of ${old}, and enters ${now} at ${place(to)}.`;
}

export function add({ line, byRows, hasStrands }: Telling, pivot: Pivot): string {
  const gain = `${MATRIX_NAMES[pivot.matrix]} gains pivot ${place(pivot)}.`;
  if (isSubstringType(pivot.matrix))
    return `No ${line} is red, so ${hasStrands ? "the new strand runs through: " : ""}${gain}`;
  const red = `the ${byRows ? "last" : "first"} red ${line}`;
  return hasStrands ? `The new strand turns at ${red}: ${gain}` : `In ${red}, ${gain}`;
}

/** Which scores some step indices give a point. */
export function gains({ byRows, isK, line }: Telling, { from, to }: EventOf<"step">): string {
  const [first, last] = [from, to].map((cell) => cell[byRows ? 0 : 1]);
  const [inK, inJ] = byRows
    ? [`from column ${from[1]}`, `left of column ${from[1]}`]
    : [`above row ${from[0]}`, `from row ${from[0]} down`];
  const lines = first === last ? `${line} ${first} gains` : `${line}s ${first}–${last} gain`;
  return `${capitalised(lines)} ${isK ? inK : inJ}`;
}

export const renumbering = ({ noun, grown }: Telling): string =>
  `The new ${noun} was number 0 of ${grown}. Now every number in ${grown} grows by 1.`;

function action(words: Telling, { event, from, left }: Move): string {
  switch (event.type) {
    case "match":
      return look(words, from as Pivot, event.line);
    case "abandon":
      return staying(words, event);
    case "backward":
      return visit(words, event, left);
    case "move":
      return left ? exchange(words, event) : putDown(words, event);
    case "drop":
      return drop(words);
    case "transfer":
      return transfer(event);
    case "add":
      return add(words, event.pivot);
    case "renumber":
      return renumbering(words);
    default:
      return `The last step was at the other end, so first list the pivots by ${words.line}.`;
  }
}

/** The sentence for a move. Where C is not on show, its gains are left out. */
export const moveSentence = (words: Telling, move: Move, hasC: boolean): string =>
  action(words, move) + (move.steps && hasC ? ` ${gains(words, move.steps)}.` : "");
