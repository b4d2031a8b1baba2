// One sentence or two for each move: what happened, why, and the step index that follows.
// tests/node/claims.spec.ts checks every claim against brute force.

import { type EventOf, isSubstringType, type Pivot } from "../engine/terms.js";
import { lineOf, samePivot } from "../timeline/frame.js";
import type { Move } from "../timeline/moves.js";
import type { Scan } from "../timeline/scene.js";
import { capitalised, MATRIX_NAMES, place } from "./names.js";
import { type ScanWords, wordsFor } from "./scan-words.js";

const MUST_TURN = "No two cross twice, so here they turn";

function look(words: ScanWords, from: Pivot, match: number): string {
  const { byRows, sigma, line, onward } = words;
  return `Look ${onward} from ${line} ${lineOf(from, byRows)} for a red ${line}, one that matches ${sigma}. The first is ${line} ${match}.`;
}

export function staying(words: ScanWords, { first, last, reason }: EventOf<"abandon">): string {
  const { byRows, line, onward, span } = words;
  const lines = span(first, last);
  if (reason === "no-match")
    return `There is no red ${line} from ${line} ${first} ${onward}ward, so nothing is picked up there, and those pivots stay.`;
  const [verb, subject] =
    first === last ? ["is", `the pivot of ${lines} stays`] : ["are", `the pivots of ${lines} stay`];
  const gap = last + (byRows ? 1 : -1);
  return `${capitalised(lines)} ${verb} not red, and nothing is carried in from ${line} ${gap}, which has no pivot. So ${subject}.`;
}

export function pickUp(words: ScanWords, pivot: Pivot): string {
  const { byRows, line, back, cell, matches } = words;
  const own = lineOf(pivot, byRows);
  return matches(own)
    ? `Strands turn at a match, so pick up the pivot of red ${line} ${own}, ${cell(pivot)}.`
    : `Go ${back} to ${cell(pivot)}. Its strand already crosses the one in hand, which is no pivot. ${MUST_TURN}: pick it up.`;
}

/** In four-sided the two may be in different matrices, so only their strands can be compared. */
export function swap({ dense, further, cell }: ScanWords, met: Pivot, held: Pivot): string {
  const why = dense
    ? `The strands of ${cell(met)} and ${cell(held)} already cross`
    : `${cell(met)} is ${further} than ${cell(held)}, in hand, so their strands already cross`;
  return `${why}. ${MUST_TURN}: swap them.`;
}

export function pass({ dense, further, cell }: ScanWords, met: Pivot, held: Pivot): string {
  const why = dense
    ? `The strands of ${cell(met)} and ${cell(held)} cross nowhere else`
    : `${cell(met)} is no ${further} than ${cell(held)}, in hand, so their strands cross nowhere else`;
  return `${why}. They cross here: pass ${cell(met)}, which stays.`;
}

export function putDown(words: ScanWords, { from, to }: EventOf<"move">): string {
  const { byRows, line, cell, matches } = words;
  const own = lineOf(to, byRows);
  const why = matches(own)
    ? "is red, and strands turn at a match"
    : `has no pivot: its strand ${byRows ? "leaves by the bottom" : "comes from the top"}, so it already crosses the one in hand. ${MUST_TURN}`;
  return `${capitalised(line)} ${own} ${why}: put down ${cell(from)} at ${cell(to)}.`;
}

export function drop({ isK, line, wayOut, cell }: ScanWords, pivot: Pivot): string {
  const effect = isK ? "with one pivot fewer the LCS grows by 1" : "the LCS will not grow";
  return `No ${isK ? "" : "red "}${line} is left, so drop ${cell(pivot)}. Its strand now ${wayOut}, and ${effect}.`;
}

export function transfer({ wayOut }: ScanWords, { from, to }: EventOf<"transfer">): string {
  const [old, now] = [from, to].map(({ matrix }) => MATRIX_NAMES[matrix]);
  return `${place(from)} is carried off the edge of ${old}. Its strand now ${wayOut}, so it enters ${now} at ${place(to)}.`;
}

export function add({ line, cell, byRows }: ScanWords, pivot: Pivot): string {
  return isSubstringType(pivot.matrix)
    ? `No ${line} is red, so the new strip’s own strand runs straight through: ${MATRIX_NAMES[pivot.matrix]} gains pivot ${place(pivot)}.`
    : `The new strip’s own strand turns at the ${byRows ? "last" : "first"} red ${line}, and becomes pivot ${cell(pivot)}.`;
}

export function stepIndices(
  { byRows, isK, line, span }: ScanWords,
  { from, to }: EventOf<"step">,
): string {
  const [axis, [i, j]] = [byRows ? 0 : 1, from];
  const cells = [from, to].map(([row, column]) => place({ row, column }));
  const isOne = cells[0] === cells[1];
  const where = byRows
    ? isK
      ? `from column ${j} on`
      : `left of column ${j}`
    : isK
      ? `above row ${i}`
      : `from row ${i} down`;
  const lines = isOne
    ? `${line} ${from[axis]} gains`
    : `${span(from[axis] ?? 0, to[axis] ?? 0)} gain`;
  const named = isOne
    ? `its step index is ${cells[0]}`
    : `their step indices are ${cells.join(" to ")}`;
  return `So ${lines} 1 ${where}: ${named}.`;
}

export const renumbering = ({ noun, grown }: ScanWords): string =>
  `The new ${noun} was number 0 of ${grown}. Now every number in ${grown} grows by 1.`;

function action(words: ScanWords, { event, from, left }: Move): string {
  switch (event.type) {
    case "match":
      return look(words, from as Pivot, event.line);
    case "abandon":
      return staying(words, event);
    case "backward":
      if (left)
        return `${swap(words, event.pivot, left.from)} Leave ${words.cell(left.from)} at ${words.cell(left.to)}.`;
      return samePivot(event.pivot, event.carried)
        ? pickUp(words, event.pivot)
        : pass(words, event.pivot, event.carried);
    case "move":
      return putDown(words, event);
    case "drop":
      return drop(words, event.pivot);
    case "transfer":
      return transfer(words, event);
    case "add":
      return add(words, event.pivot);
    case "renumber":
      return renumbering(words);
    default:
      return `The last step was at the other end, so put the pivots in order of ${words.line}, by way of a scratch array.`;
  }
}

/** Where C is not on show, its step indices are left out. */
export function moveSentence(scan: Scan, move: Move, hasC: boolean): string {
  const words = wordsFor(scan);
  return action(words, move) + (move.steps && hasC ? ` ${stepIndices(words, move.steps)}` : "");
}
