// A sentence or two for each move: what happened, and why. The pictures say the rest, so no stop has
// more than 25 words, and none speaks of strands that are not drawn.
// tests/node/claims.spec.ts checks every claim against brute force.

import type { Stop } from "../engine/scan.js";
import { type EventOf, isSubstringType, type Pivot } from "../engine/terms.js";
import { lineOf, samePivot } from "../timeline/frame.js";
import { capitalised, MATRIX_NAMES, place } from "./names.js";
import type { ScanWords } from "./scan-words.js";
import { held, met, say, type Text } from "./text.js";

/** The words of a scan, and whether its strands are drawn. */
type Wording = ScanWords & { hasStrands: boolean };

/** A pivot, and its name in the middle of a sentence and at the start of one. */
type Named = [pivot: Pivot, name: Text, opening: Text];

const HELD = held`the one in hand`;
const inHand = (pivot: Pivot): Named => [pivot, HELD, held`The one in hand`];

function look({ byRows, sigma, line, onward, scanned }: Wording, from: Pivot, match: number): Text {
  const start = `Look ${onward} from ${line} ${lineOf(from, byRows)} for a red ${line}`;
  return say`${start}, where ${scanned} has ${sigma}. The first is ${line} ${match}.`;
}

function staying(
  { line, onward, span }: Wording,
  { first, last, reason }: EventOf<"abandon">,
): Text {
  if (reason === "no-match")
    return say`No ${line} from ${line} ${first} ${onward}ward is red, so those pivots stay.`;
  const lines = capitalised(span(first, last));
  return first === last
    ? say`${lines} is not red, and nothing is carried into it, so its pivot stays.`
    : say`${lines} are not red, and nothing is carried into them, so their pivots stay.`;
}

function pickUp({ byRows, line, back, matches, hasStrands }: Wording, pivot: Pivot): Text {
  const own = `${line} ${lineOf(pivot, byRows)}`;
  const take = say`take ${held`its pivot in hand`}`;
  if (matches(lineOf(pivot, byRows)))
    return hasStrands
      ? say`Strands turn at a match, so at red ${own} ${take}.`
      : say`${capitalised(own)} is red, so ${take}.`;
  return hasStrands
    ? say`The strand of ${own} already crosses yours, so they turn: ${take}.`
    : say`Go ${back} from the red ${line} to ${own}, and ${take}.`;
}

/** Says why the scan carries on with the first of two pivots. In the four-sided structure, a pivot of
 * J is preferred to one of K. */
function outdoes({ furtherIn }: Wording, [winner, , first]: Named, [loser, second]: Named): Text {
  const [own, other] = [winner, loser].map(({ matrix }) => MATRIX_NAMES[matrix]);
  return own === other
    ? say`${first} is ${furtherIn(winner.matrix)} than ${second}`
    : say`${first} is in ${own}, ${second} in ${other}`;
}

/** A visit of the backward scan. `left` says that it ends in a swap. */
function visit(
  words: Wording,
  { pivot, carried }: EventOf<"backward">,
  left?: EventOf<"move">,
): Text {
  const { byRows, line, hasStrands } = words;
  const name = `${line} ${lineOf(pivot, byRows)}’s pivot`;
  const other: Named = [pivot, met`${name}`, met`${capitalised(name)}`];
  if (left) {
    const why = hasStrands ? "their strands already cross. No two cross twice:" : "";
    return say`${outdoes(words, other, inHand(left.from))}, so ${why && `${why} `}swap them.`;
  }
  if (samePivot(pivot, carried)) return pickUp(words, pivot);
  return say`${outdoes(words, inHand(carried), other)}, so ${hasStrands ? "their strands cross here: pass" : "pass it"}.`;
}

const exchange = ({ byRows, line }: Wording, { to }: EventOf<"move">): Text =>
  say`Leave the old one in ${line} ${lineOf(to, byRows)}, and carry on with ${held`the new one in hand`}.`;

function putDown({ byRows, line, matches, hasStrands }: Wording, { to }: EventOf<"move">): Text {
  const own = lineOf(to, byRows);
  const [fact, reason] = matches(own)
    ? ["is red", "strands turn at a match"]
    : ["has no pivot", "its strand already crosses yours"];
  return say`${capitalised(line)} ${own} ${fact}${hasStrands ? say`, and ${reason}:` : ", so"} put ${HELD} down there.`;
}

function drop({ isK, line }: Wording): Text {
  const effect = isK ? "One pivot fewer makes the LCS 1 longer" : "The LCS will not grow";
  return say`No ${isK ? "" : "red "}${line} remains, so drop ${HELD}. ${effect}.`;
}

function transfer({ from, to }: EventOf<"transfer">): Text {
  const [old, now] = [from, to].map(({ matrix }) => MATRIX_NAMES[matrix]);
  return say`${held`The one in hand`} is carried off the edge of ${old}, and enters ${now} at ${place(to)}.`;
}

function add({ line, byRows, hasStrands }: Wording, pivot: Pivot): Text {
  const gain = `${MATRIX_NAMES[pivot.matrix]} gains pivot ${place(pivot)}.`;
  if (isSubstringType(pivot.matrix))
    return say`No ${line} is red, so ${hasStrands ? "the new strand runs through: " : ""}${gain}`;
  const red = `the ${byRows ? "last" : "first"} red ${line}`;
  return hasStrands ? say`The new strand turns at ${red}: ${gain}` : say`In ${red}, ${gain}`;
}

/** Says which scores gain a point because of these step indices. */
function gains({ byRows, isK, line }: Wording, { from, to }: EventOf<"step">): Text {
  const [first, last] = [from, to].map((cell) => cell[byRows ? 0 : 1]);
  const [inK, inJ] = byRows
    ? [`from column ${from[1]}`, `left of column ${from[1]}`]
    : [`above row ${from[0]}`, `from row ${from[0]} down`];
  const lines = first === last ? `${line} ${first} gains` : `${line}s ${first}–${last} gain`;
  return say`${capitalised(lines)} ${isK ? inK : inJ}`;
}

const renumbering = ({ noun, grown }: Wording): Text =>
  say`The new ${noun} was number 0 of ${grown}. Now all of ${grown} is counted from 1 again.`;

function action(words: Wording, { event, run, left }: Stop): Text {
  switch (event.type) {
    case "match":
      return look(words, run?.from as Pivot, event.line);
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
      return say`The last step was at the other end, so first list the pivots by ${words.line}.`;
  }
}

/** The sentence for a move. Where C is not on show, its gains are left out. */
export const moveSentence = (words: Wording, move: Stop, hasC: boolean): Text =>
  move.steps && hasC
    ? say`${action(words, move)} ${gains(words, move.steps)}.`
    : action(words, move);
