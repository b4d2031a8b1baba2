// One sentence for each event, for Details. They are the moves' own sentences where an event is a
// move, and they add the paper's terms and lemmas.

import type { Moment } from "../engine/scan.js";
import { type EventOf, isSubstringType, type ScanEvent } from "../engine/terms.js";
import type { Move } from "../timeline/moves.js";
import type { Telling } from "./move-sentences.js";
import * as told from "./move-sentences.js";
import { capitalised, counted, place } from "./names.js";
import type { ScanWords } from "./scan-words.js";

/** Whether a `forward` event starts a later run of its block. */
const resumes = (previous?: ScanEvent): boolean =>
  ["move", "drop", "transfer"].includes(previous?.type ?? "");

function block(words: ScanWords, { first, last, pivots }: EventOf<"block">): string {
  const { consecutive, line, span, matches } = words;
  const found = `Block found: ${counted(pivots, "pivot")} in ${span(first, last)}`;
  if (consecutive)
    return `${found}, ${pivots > 1 ? `with no empty ${line} among them` : "with none beside it"}.`;
  return `${found}, ${matches(last) ? `as far as red ${line} ${last}` : `where no ${line} is red`}.`;
}

function stepIndices(words: Telling, event: EventOf<"step">): string {
  const [first, last] = [event.from, event.to].map(([row, column]) => place({ row, column }));
  const named =
    first === last ? `its step index is ${first}` : `their step indices are ${first} to ${last}`;
  return `${told.gains(words, event)}: ${named}.`;
}

function density({ isK }: ScanWords, event: EventOf<"density">): string {
  const effect = event.sign > 0 === isK ? "a pivot appears there" : "the pivot there goes";
  const value = `${event.sign > 0 ? "+1" : "−1"}${isK ? "" : ", and J’s pivots are −1s"}`;
  return `In the paper’s terms, C’s density at ${place(event)} is ${value}, so ${effect}.`;
}

/** The sentence, and where in the paper it comes from. */
function withSource(
  words: Telling,
  event: ScanEvent,
  previous?: ScanEvent,
  move?: Move,
): [string, string?] {
  const { isK, byRows, consecutive, sigma, line, onward, back, cell } = words;
  switch (event.type) {
    case "scatter":
      return [
        `The last step was at the other end, so file each pivot under its ${line}, in the array BA.`,
        "paper, Section 3.2",
      ];
    case "gather":
      return [
        `Read the ${counted(event.pivots, "pivot")} back from BA, along the kept list of ${line}s. That needs no sort.`,
      ];
    case "block":
      return [block(words, event), `paper, Section ${consecutive ? "3.2" : "4.1"}`];
    case "forward": {
      const look = resumes(previous) ? "Go on in the same block: look" : "Look";
      return [`${look} ${onward} to pivot ${cell(event.pivot)}, for a red ${line}.`];
    }
    case "match":
      return [
        `${capitalised(line)} ${event.line} is red, as it matches ${sigma}. Go back ${back} from it.`,
        words.gainRule,
      ];
    case "abandon":
      return [told.staying(words, event), words.gainRule];
    case "backward":
      return [told.visit(words, event, move?.left)];
    case "step":
      return [stepIndices(words, event), words.stepRule];
    case "density":
      return [
        density(words, event),
        !isK && byRows && event.column === 0 ? words.addRule : words.densityRule,
      ];
    case "move":
      return [move?.left ? told.exchange(words, event) : told.putDown(words, event)];
    case "transfer":
      return [told.transfer(event), isK ? "Lemma 5.2" : "Lemma 5.1"];
    case "drop":
      return [told.drop(words)];
    case "add":
      return [
        told.add(words, event.pivot),
        isSubstringType(event.pivot.matrix) ? "Lemma 5.1" : words.addRule,
      ];
    case "renumber":
      return [told.renumbering(words)];
  }
}

export function eventSentence(words: Telling, { event, previous }: Moment, move?: Move): string {
  const [sentence, source] = withSource(words, event as ScanEvent, previous, move);
  // The paper does not describe the four-sided scan, only what it does to C.
  const isCited = source && (!words.dense || event?.type === "step" || event?.type === "density");
  return isCited ? `${sentence.slice(0, -1)} (${source}).` : sentence;
}
