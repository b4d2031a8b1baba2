// A sentence for each stop of the paper's view: the lemma's reason, with this step's numbers.
// tests/node/paper-claims.spec.ts checks every claim against brute force.

import type { Stop } from "../engine/scan.js";
import { type EventOf, isSubstringType, type Pivot } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { sumOf } from "../timeline/stops.js";
import { capitalised, counted, MATRIX_NAMES, place } from "./names.js";
import { type Notation, notationFor } from "./notation.js";
import { outcomeOf } from "./outcome.js";
import type { ResultName } from "./results.js";
import { held, match, math, say, type Text, withCitationsLast } from "./text.js";

function opening(words: Notation, { before, recording }: Scan): Text {
  const { byRows, isK, dense, sigma, grown, matrix, cite } = words;
  const step = say`${byRows ? "Prepend" : "Append"} ${math`σ`} = ${sigma} to ${math`${grown}`}.`;
  if (dense)
    return say`${step} The paper has no four-sided scan. Ours takes the pivots of two matrices as one list.`;
  const theorem = before.structure === "KJ" ? "Theorem 5.3" : isK ? "Theorem 3.7" : "Theorem 4.7";
  const cited: ResultName[] = isK && byRows ? ["Proposition 3.1", theorem] : [theorem];
  const list = counted(recording.touched, "pivot");
  const change = math`C = ${matrix}′ − ${matrix}`;
  // J can have far more step indices than pivots, so its scan goes straight to the density.
  const goal = isK
    ? say`step indices of ${change}`
    : say`density of ${change}, and never computes ${math`C`} itself`;
  return say`${step} A scan of the ${list} of ${math`${matrix}□`} finds the ${goal}.${cite(...cited)}`;
}

function reordering({ byRows, consecutive, line, across, cite }: Notation, isFiled: boolean): Text {
  const cited = cite(consecutive ? "Theorem 3.8" : "Theorem 4.8");
  const need = say`The last step was at the other end, so ${math`P`} is by ${across}.`;
  if (!consecutive)
    return isFiled
      ? say`${need} This scan needs it by ${line}.${cited}`
      : say`${math`P`} is sorted by ${line}, which costs more than the scan.${cited}`;
  if (isFiled)
    return say`${need} Each pivot’s ${across} is filed under its ${line}, in the array BA.${cited}`;
  return say`Each run of filled cells in BA is a block. It is read from the ${byRows ? "top" : "right"}, and nothing is sorted.${cited}`;
}

function forward(words: Notation, from: Pivot, found: number): Text {
  const { byRows, consecutive, dense, line, lookUp, block, bounds = [], cell, cite } = words;
  const start = words.lineOf(from);
  const index = words.decidedBy(start);
  if (!consecutive && !dense) {
    const [low = "", high = ""] = bounds;
    return say`The block ${math`${block}`} starts at ${cell(from)}. It lies between ${match`${math`k⁻ = ${words.prevMatch}(${index}, σ) = ${low}`}`} and ${match`${math`k⁺ = ${words.nextMatch}(${index}, σ) = ${high}`}`}.${cite("Lemma 4.1", "Corollary 4.2")}`;
  }
  const cited = byRows ? cite("Lemma 3.2", "Corollary 3.3") : cite("Lemma 3.6");
  return say`Scan forward from ${line} ${start}. Every ${line} has a pivot, as far as ${match`${math`k = ${lookUp}(${index}, σ) = ${found}`}`}.${cited}`;
}

function abandoned(
  words: Notation,
  { first, last, reason }: EventOf<"abandon">,
  from: Pivot,
): Text {
  const { byRows, isK, line, lookUp, never, decidedBy, span, cell, cite } = words;
  const lines = span(decidedBy(first), decidedBy(last));
  const result = say`So ${math`C`} has no step index in ${lines}.`;
  const cited = cite(!isK ? "Lemma 4.1" : byRows ? "Lemma 3.2" : "Lemma 3.6");
  if (reason === "no-match")
    return say`${math`${lookUp}(${decidedBy(words.lineOf(from))}, σ) = ${never}`}. ${result}${cited}`;
  const gap = last + (byRows ? 1 : -1);
  return say`Scan forward from ${cell(from)}. No match comes before ${line} ${gap}, which has no pivot. ${result}${cited}`;
}

function backwardInK(words: Notation, { steps, test, running, found }: Stop): Text {
  const { byRows, line, across, extreme, cite } = words;
  const [first = 0, last = 0] = test?.tested ?? [];
  const k = match`${math`k = ${test?.match ?? 0}`}`;
  const value = words.valueOf(running as Pivot);
  const reason =
    first === last
      ? say`Scan back from ${line} ${k}, whose pivot is in ${held`${across} ${value}`}`
      : say`${capitalised(line)}s ${byRows ? first : k} to ${byRows ? k : last} each have a pivot, and ${held`the ${extreme === "max" ? "greatest" : "least"} ${across} is ${value}`}`;
  const cited: ResultName[] = [byRows ? "Corollary 3.5" : "Lemma 3.6"];
  if (found.length) cited.push("Lemma 3.4");
  const index = words.stepIndices(steps as EventOf<"step">);
  return say`${reason}. So ${index} is a ${byRows ? "" : "column "}step index.${cite(...cited)}`;
}

function backwardInJ(words: Notation, { former, running, found }: Stop, pivot: Pivot): Text {
  const { byRows, line, unset, cell, entries, cite } = words;
  const before = math`${words.running} = ${former ? words.valueOf(former) : unset}`;
  const side = byRows ? "left of" : "below";
  const cited = cite("Lemma 4.6", "Corollary 4.3");
  if (!found.length)
    return say`${cell(pivot)} is not ${side} ${held`${before}`}. So ${line} ${words.lineOf(pivot)} of ${math`C□`} is all zeros.${cited}`;
  const reason = former
    ? say`${cell(pivot)} is ${side} ${before}`
    : say`The backward scan starts at ${cell(pivot)}, with ${before}`;
  return say`${reason}. So ${entries(found)}, and now ${held`${math`${words.running} = ${words.valueOf(running as Pivot)}`}`}.${cited}`;
}

function backwardInFourSided(
  words: Notation,
  { former, running, steps }: Stop,
  pivot: Pivot,
): Text {
  const { cell } = words;
  const kept = held`${cell(running as Pivot)}`;
  const choice = former
    ? say`Of ${cell(pivot)} and ${cell(former)}, the scan keeps ${kept}.`
    : say`The backward scan starts with ${kept}.`;
  return steps
    ? say`${choice} That gives ${math`C`} the step index ${words.stepIndices(steps)}.`
    : choice;
}

function landing(words: Notation, { found }: Stop, { from, to }: EventOf<"move">): Text {
  const { byRows, isK, dense, line, across, cell, entries, cite } = words;
  if (dense) return say`The run ends, and ${held`${cell(from)}`} goes to ${cell(to)}.`;
  const end = words.lineOf(to);
  if (isK)
    return say`The step indices in ${held`${across} ${words.valueOf(to)}`} end at ${line} ${byRows ? end : end - 1}. So ${entries(found)}.${cite("Lemma 3.4")}`;
  const bound = match`${math`${byRows ? "k⁻" : "k⁺"} = ${end}`}`;
  return say`The block ends at the match ${bound}, with ${held`${math`${words.running} = ${words.valueOf(to)}`}`}. So ${entries(found)}.${cite("Lemma 4.6", "Lemma 4.5")}`;
}

function dropped(words: Notation, pivot: Pivot): Text {
  const { byRows, isK, line, across, matrix, cite } = words;
  const value = words.valueOf(pivot);
  if (!isK)
    return say`No match ends this block, so ${held`${math`${words.running} = ${value}`}`} gives no −1. The paper leaves this case out.${cite("Lemma 4.6")}`;
  return say`The step indices in ${held`${across} ${value}`} reach the ${byRows ? "first" : "last"} ${line}, so no +1 ends them. ${math`${matrix}′□`} has one pivot fewer.${cite("Corollary 2.2")}`;
}

function transferred(words: Notation, { from, to }: EventOf<"transfer">): Text {
  const { isK, dense, cell, cite } = words;
  const gain = say`${math`${MATRIX_NAMES[to.matrix]}′□`} gains the pivot ${place(to)}`;
  if (dense) return say`${held`${cell(from)}`} leaves its matrix, and ${gain}.`;
  return say`The last column of ${math`C`} has its step index in ${held`row ${from.row}`}. So ${gain}.${cite(isK ? "Lemma 5.2" : "Lemma 5.1")}`;
}

function added(words: Notation, { found }: Stop, pivot: Pivot): Text {
  const { byRows, line, scanned, entries, cite } = words;
  const gain = say`${math`${MATRIX_NAMES[pivot.matrix]}′□`} gains the pivot ${place(pivot)}`;
  if (isSubstringType(pivot.matrix))
    return say`${math`σ`} is not in ${math`${scanned}`}, so ${gain}.${cite("Lemma 5.1")}`;
  const last = say`The ${byRows ? "last" : "first"} match is ${match`${line} ${words.lineOf(pivot)}`}.`;
  return say`${last} So ${found.length ? entries(found) : gain}.${cite("Corollary 4.4")}`;
}

function action(words: Notation, stop: Stop): Text {
  const { event, run } = stop;
  switch (event.type) {
    case "match":
      return forward(words, run?.from as Pivot, event.line);
    case "abandon":
      return abandoned(words, event, run?.from as Pivot);
    case "backward":
      if (words.dense) return backwardInFourSided(words, stop, event.pivot);
      return words.isK ? backwardInK(words, stop) : backwardInJ(words, stop, event.pivot);
    case "move":
      return landing(words, stop, event);
    case "drop":
      return dropped(words, event.pivot);
    case "transfer":
      return transferred(words, event);
    case "add":
      return added(words, stop, event.pivot);
    default:
      return reordering(words, event.type === "scatter");
  }
}

/** The sentence for adding the densities. That stop also holds the scan's last event, so the sentence
 * tells that event too, unless the previous stop's sentence has covered it. */
function summed(words: Notation, scan: Scan, stop?: Stop): Text {
  const { isK, byRows, dense, matrix, cite } = words;
  const sum = math`${matrix}′□ = ${matrix}□ + C□`;
  if (stop && words.isUntold(stop)) return say`${action(words, stop)} Now ${sum}.`;
  const [gone, come] = isK ? ["−1", "+1"] : ["+1", "−1"];
  const columns =
    !isK && byRows && !dense
      ? say`, where ${math`J′`} has the columns −1 to ${math`m = ${scan.before.length("a")}`}`
      : "";
  return say`${sum}${columns}. Each ${gone} takes a pivot away, and each ${come} adds one. The pivots give ${math`${matrix}′`}.${cite("Proposition 2.1")}`;
}

export function paperSentence(frame: Frame, scan: Scan): Text {
  const { position, finished, scene } = frame;
  const stop = frame.stop("paper");
  const words = notationFor(frame, scan);
  if (!frame.isSummed) return stop ? action(words, stop) : opening(words, scan);
  const told =
    position > sumOf(scan)
      ? say`The new symbol was number 0 of ${math`${words.grown}`}. Now all of ${math`${words.grown}`} is counted from 1 again.`
      : summed(words, scan, stop);
  const done = finished ? ` Done: ${outcomeOf(scene.after, scan)}` : "";
  return withCitationsLast(say`${told}${done}`);
}
