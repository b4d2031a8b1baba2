// What the page says at each position of a scan.

import { grownSide, otherSide } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { eventSentence } from "./event-sentences.js";
import { moveSentence } from "./move-sentences.js";
import { counted, grouped, quoted } from "./names.js";
import { wordsFor } from "./scan-words.js";

/** The step in a few words, shown while its scan plays too fast to read. */
export function headline(scan: Scan): string {
  const { action } = wordsFor(scan);
  const scanned = scan.before[otherSide(grownSide(scan.step))];
  const upper = scan.symbol.toUpperCase();
  const isWrongCase =
    scan.before.unit === "character" && !scanned.includes(scan.symbol) && scanned.includes(upper);
  return `${action}${isWrongCase ? `, where it does not match ${quoted(upper)}` : ""}.`;
}

/** What is on show beside the sentence. */
export interface Company {
  /** Whether to tell the latest event, instead of the whole move that it is part of. */
  isDetailed: boolean;
  hasC: boolean;
  hasStrands: boolean;
}

export function narrate(frame: Frame, { isDetailed, hasC, hasStrands }: Company): string {
  const { scene, moment, move, finished } = frame;
  const { scan, after } = scene;
  if (!scan) return "Type a letter at an end of A or B to watch its scan.";
  // The last move ends on the graph's result, which no longer shows a meeting of two strands.
  const words = { ...wordsFor(scan), hasStrands: hasStrands && move?.end !== scene.length };
  const told =
    move && (isDetailed ? eventSentence(words, moment, move) : moveSentence(words, move, hasC));
  if (!finished) {
    const { touched } = scan.recording;
    const through = touched ? ` through ${counted(touched, "pivot")}` : "";
    return told ?? `${headline(scan)} Press Play to follow the scan${through}.`;
  }
  const change = after.lcs > scan.before.lcs ? "now" : "still";
  return `${told ?? "There are no pivots to scan."} Done: the LCS is ${change}\u00a0${grouped(after.lcs)}.`;
}
