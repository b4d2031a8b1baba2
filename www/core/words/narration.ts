// What the page says at each position of a scan.

import type { Telling } from "../engine/scan.js";
import { grownSide, otherSide } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { moveSentence } from "./move-sentences.js";
import { counted, endName, quoted } from "./names.js";
import { lcsAfter, outcomeOf } from "./outcome.js";
import { paperSentence } from "./paper-sentences.js";
import { wordsFor } from "./scan-words.js";
import { say, type Text } from "./text.js";

/** The step in a few words, shown while its scan plays too fast to read. */
export function headline(scan: Scan): string {
  const { action } = wordsFor(scan);
  const scanned = scan.before[otherSide(grownSide(scan.step))];
  const upper = scan.symbol.toUpperCase();
  const isWrongCase =
    scan.before.unit === "character" && !scanned.includes(scan.symbol) && scanned.includes(upper);
  return `${action}${isWrongCase ? `, where it does not match ${quoted(upper)}` : ""}.`;
}

/** The telling, and which pictures are on show beside the sentence. */
interface Context {
  telling: Telling;
  hasC: boolean;
  hasStrands: boolean;
  /** Whether the page opened on the finished step, and the reader has yet to see its scan. */
  isUnwatched?: boolean;
}

export function narrate(frame: Frame, { telling, hasC, hasStrands, isUnwatched }: Context): Text {
  const { scene, finished } = frame;
  const { scan, after } = scene;
  if (!scan) return say`Type a letter at an end of A or B to watch its scan.`;
  if (telling === "paper") return paperSentence(frame, scan);
  const move = frame.stop(telling);
  // At the last move the graph shows the finished step, with no meeting of two strands, so the
  // sentence must not speak of strands.
  const words = { ...wordsFor(scan), hasStrands: hasStrands && move?.end !== scene.length };
  const told = move && moveSentence(words, move, hasC);
  const { touched } = scan.recording;
  const through = touched ? ` through ${counted(touched, "pivot")}` : "";
  if (!finished) return told ?? say`${headline(scan)} Press Play to follow the scan${through}.`;
  if (isUnwatched && told)
    return say`With ${words.sigma} added at the ${endName(scan.step)}, ${lcsAfter(after, scan)}. Press Play to see how every score caught up.`;
  return say`${told ?? "There are no pivots to scan."} Done: ${outcomeOf(after, scan)}`;
}
