// One sentence for each event. tests/node/claims.spec.ts checks every claim against brute force.

import {
  type EventOf,
  grownSide,
  isSubstringType,
  otherSide,
  type Pivot,
  type ScanEvent,
} from "../engine/terms.js";
import { type Frame, lineOf, samePivot } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { capitalised, counted, grouped, MATRIX_NAMES, quoted } from "./names.js";
import { type ScanWords, wordsFor } from "./scan-words.js";

const place = ({ row, column }: Pivot): string => `(${row}, ${column})`;

/** Whether a `forward` event starts a later run of its block. */
export const resumes = (previous?: ScanEvent): boolean =>
  ["move", "drop", "transfer"].includes(previous?.type ?? "");

function block(words: ScanWords, { first, last, pivots }: EventOf<"block">): string {
  const { consecutive, dense, sigma, scanned, line, nearest, span, matches } = words;
  const found = `Block found: ${counted(pivots, "pivot")} in ${span(first, last)}`;
  const unbroken = pivots > 1 ? `with no empty ${line} among them` : "with none beside it";
  if (consecutive) return `${found}, ${unbroken} (paper, Section 3.2).`;
  const bound = matches(last)
    ? `as far as the ${nearest} ${sigma} of ${scanned}, in ${line} ${last}`
    : `where ${scanned} has no ${sigma}`;
  return `${found}, ${bound}${dense ? "" : " (paper, Section 4.1)"}.`;
}

function forward(words: ScanWords, pivot: Pivot, previous?: ScanEvent): string {
  const { consecutive, byRows, sigma, scanned, onward, cell } = words;
  const opening = resumes(previous) ? "Resume in the same block: scan" : "Scan";
  const question = ` and ask: is ${scanned}[${lineOf(pivot, byRows)}] the new ${words.noun} ${sigma}?`;
  return `${opening} ${onward} to pivot ${cell(pivot)}${consecutive ? question : "."}`;
}

function abandon(words: ScanWords, { first, last, reason }: EventOf<"abandon">): string {
  const { byRows, sigma, scanned, line, onward, span } = words;
  const why =
    reason === "gap"
      ? `${capitalised(line)} ${last + (byRows ? 1 : -1)} has no pivot, and no ${sigma} came first`
      : `${scanned} has no ${sigma} in ${line} ${first} or further ${onward}`;
  return `${why}, so no pivot moves in ${span(first, last)}`;
}

function backward(words: ScanWords, event: EventOf<"backward">, opens: boolean): string {
  const { dense, byRows, across, cell } = words;
  const pivot = cell(event.pivot);
  const takes = samePivot(event.pivot, event.carried);
  if (dense) {
    if (opens) return `Strands turn at a match, so pick up ${pivot}.`;
    return takes
      ? `${pivot} crosses the strand in hand elsewhere, so here they turn: pick it up instead.`
      : `${pivot} crosses the strand in hand, ${cell(event.carried)}, and stays.`;
  }
  const value = lineOf(event.carried, !byRows);
  const extreme = `running ${words.extreme}imum`;
  if (!takes) return `${pivot} does not beat the ${extreme}, ${across} ${value}, so it stays.`;
  const becomes = opens ? "starts the" : "is the new";
  return `Pick up ${pivot}: its ${across}, ${value}, ${becomes} ${extreme}.`;
}

function step(words: ScanWords, event: EventOf<"step">, scan: Scan): string {
  const { byRows, isK, line, stepRule } = words;
  const [i, j] = event.from;
  const from = `(${event.from.join(", ")})`;
  const to = `(${event.to.join(", ")})`;
  const subject =
    from === to
      ? `${from} is a step index: in that ${line}`
      : `${from} to ${to} are step indices: in those ${line}s`;
  const inRow = isK ? `from column ${j} on` : `from column 0 to column ${j - 1}`;
  const inColumn = isK ? `above row ${i}` : `from row ${i} to row ${scan.before.length("b")}`;
  return `${subject}, the scores ${byRows ? inRow : inColumn} gain 1 (${stepRule}).`;
}

function density(words: ScanWords, { row, column, sign }: EventOf<"density">): string {
  const { isK, byRows, densityRule, addRule } = words;
  const effect = sign > 0 === isK ? "a pivot will appear there" : "the pivot there will go";
  const source = !isK && byRows && column === 0 ? addRule : densityRule;
  const value = `${sign > 0 ? "+1" : "−1"}${isK ? "" : ", and J’s pivots are −1s"}`;
  return `C’s staircase has a corner at (${row}, ${column}), so ${effect} (density ${value}; ${source}).`;
}

function add(words: ScanWords, pivot: Pivot): string {
  const { dense, byRows, sigma, scanned, across, addRule, cell } = words;
  if (isSubstringType(pivot.matrix)) {
    return (
      `${sigma} is not in ${scanned}, so its strand runs straight through: ` +
      `${MATRIX_NAMES[pivot.matrix]} gains pivot ${place(pivot)}${dense ? "" : " (Lemma 5.1)"}.`
    );
  }
  const where = `at the ${byRows ? "last" : "first"} ${sigma} in ${scanned}`;
  return `The new ${across} gets pivot ${cell(pivot)}, ${where}${dense ? "" : ` (${addRule})`}.`;
}

function sentenceFor(scan: Scan, event: ScanEvent, previous?: ScanEvent): string {
  const words = wordsFor(scan);
  const { isK, dense, sigma, grown, scanned, line, back, cell } = words;
  const cite = (source: string): string => (dense ? "." : ` (${source}).`);
  switch (event.type) {
    case "scatter":
      return (
        "The last step was at the other end, so the list is in the wrong order: write its " +
        `${counted(event.pivots, "pivot")} into a scratch array, by ${line} (paper, Section 3.2).`
      );
    case "gather":
      return (
        `Read the ${counted(event.pivots, "pivot")} back along the kept list of ${line}s. ` +
        `The list is now in ${line} order, with no sort.`
      );
    case "block":
      return block(words, event);
    case "forward":
      return forward(words, event.pivot, previous);
    case "match":
      return (
        `Match line: ${scanned}[${event.line}] is ${sigma}, so paths can use the new diagonal ` +
        `here. Scan back ${back}${cite(words.gainRule)}`
      );
    case "abandon":
      return abandon(words, event) + cite(words.gainRule);
    case "backward":
      return backward(words, event, previous?.type === "match");
    case "step":
      return step(words, event, scan);
    case "density":
      return density(words, event);
    case "move":
      return `The carried pivot lands: ${cell(event.from)} moves ${back} to ${cell(event.to)}.`;
    case "transfer":
      return (
        `Pivot ${place(event.from)} is carried off the edge of ` +
        `${MATRIX_NAMES[event.from.matrix]} and enters ${MATRIX_NAMES[event.to.matrix]} ` +
        `at ${place(event.to)}` +
        cite(isK ? "Lemma 5.2" : "Lemma 5.1")
      );
    case "drop":
      return (
        `Pivot ${cell(event.pivot)} is carried off the edge and dropped, so ` +
        (isK ? "the LCS length rises by 1." : "the LCS length will not rise.")
      );
    case "add":
      return add(words, event.pivot);
    case "renumber":
      return `The new ${words.noun} was number 0 of ${grown}. Now every number in ${grown} grows by 1.`;
  }
}

/** The step in a few words, shown while its scan plays too fast to read. */
export function headline(scan: Scan): string {
  const { action } = wordsFor(scan);
  const scanned = scan.before[otherSide(grownSide(scan.step))];
  const upper = scan.symbol.toUpperCase();
  const isWrongCase =
    scan.before.unit === "character" && !scanned.includes(scan.symbol) && scanned.includes(upper);
  return `${action}${isWrongCase ? `, where it does not match ${quoted(upper)}` : ""}.`;
}

export function narrate({ scene: { scan, after }, moment, finished }: Frame): string {
  const { event, previous } = moment;
  if (!scan) return "Add a symbol at an end of A or B to watch its scan.";
  if (!finished && event) return sentenceFor(scan, event, previous);
  if (!finished) {
    const { touched } = scan.recording;
    const through = touched ? ` through ${counted(touched, "pivot")}` : "";
    return `${headline(scan)} Press Play to follow the scan${through}.`;
  }
  const last = event ? sentenceFor(scan, event, previous) : "There are no pivots to scan.";
  const change = after.lcs > scan.before.lcs ? `up from ${grouped(scan.before.lcs)}` : "as before";
  return `${last} Done: the LCS has length\u00a0${grouped(after.lcs)}, ${change}.`;
}

/** Leaves out the brackets that cite the paper or use its terms. */
export const withoutSources = (sentence: string): string =>
  sentence.replace(/ \((Lemma|Corollary|paper,|density) [^)]*\)/g, "");
