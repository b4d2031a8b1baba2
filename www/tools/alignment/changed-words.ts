// Where two versions of a text differ: by word, and within a long word by character.

import { at, sharedEnds } from "../../core/engine/at.js";
import { Builder } from "../../core/engine/builder.js";
import { State } from "../../core/engine/state.js";
import { charactersOf } from "../../core/engine/symbols.js";
import type { Side, Span } from "../../core/engine/terms.js";
import { matchesIn } from "../../core/engine/units.js";
import type { Work } from "../../core/engine/work.js";

/** Texts with more symbols than this are not aligned, which bounds the work on each change. */
const MOST_SYMBOLS = 5000;
/** A changed word is marked whole, unless at least this many of its characters are unchanged. A line
 * of bases is one long word, and marking all of it would hide the change. */
const LONG_WORD = 12;
/** The share of a long word that must match for it to be marked by character. Unrelated bases match
 * about two thirds. */
const LEAST_SHARED_IN_A_WORD = 0.8;

/** A stretch of each of two texts, as offsets. */
export type Pair = Record<Side, Span>;

/** Where a text's words or characters are, unless it has too many. */
function spansIn(text: string, unit: "word" | "character"): Span[] | undefined {
  const spans: Span[] = [];
  if (unit === "word") {
    for (const { index, 0: word } of matchesIn(text, unit))
      if (spans.push([index, index + word.length]) > MOST_SYMBOLS) return undefined;
  } else {
    if (text.length > MOST_SYMBOLS) return undefined;
    for (const { length } of charactersIn(text)) {
      const from = spans.at(-1)?.[1] ?? 0;
      spans.push([from, from + length]);
    }
  }
  return spans;
}

export function* matched(a: string, b: string, unit: "word" | "character"): Work<Pair[]> {
  const [inA, inB] = [spansIn(a, unit), spansIn(b, unit)];
  if (!inA?.length || !inB?.length) return [];
  const state = yield* State.build("K", a, b, new Builder(unit));
  try {
    const points = yield* state.path("K", 0, inB.length);
    return Array.from({ length: points.length / 2 }, (_, k) => ({
      a: at(inA, at(points, 2 * k + 1) - 1),
      b: at(inB, at(points, 2 * k) - 1),
    }));
  } finally {
    state.free();
  }
}

/** The stretches between the matches in which two texts differ. */
function gapsBetween(a: string, b: string, matches: Pair[]): Pair[] {
  const end: Pair = { a: [a.length, a.length], b: [b.length, b.length] };
  return [...matches, end].flatMap((match, k) => {
    const before = matches[k - 1];
    const gap: Pair = { a: [before?.a[1] ?? 0, match.a[0]], b: [before?.b[1] ?? 0, match.b[0]] };
    return a.slice(...gap.a) === b.slice(...gap.b) ? [] : [gap];
  });
}

export const charactersIn = (text: string): string[] =>
  /^[ -~]*$/.test(text) ? [...text] : charactersOf(text);

/** Trims from a gap the white space that both sides have at their ends. Other shared text at the ends
 * is trimmed too, if there are at least `LONG_WORD` characters of it. */
function narrowed(a: string, b: string, gap: Pair): Pair {
  const [x, y] = [charactersIn(a.slice(...gap.a)), charactersIn(b.slice(...gap.b))];
  const [first, last] = sharedEnds(x, y);
  let [head, tail] = [x.slice(0, first).join(""), x.slice(x.length - last).join("")];
  if ((head + tail).trim().length < LONG_WORD) {
    head = head.slice(0, head.length - head.trimStart().length);
    tail = tail.slice(tail.trimEnd().length);
  }
  const within = ([from, to]: Span): Span => [from + head.length, to - tail.length];
  return { a: within(gap.a), b: within(gap.b) };
}

/** The places in a gap that differ. If it is one long word that is nearly the same, they are found by
 * character. */
function* refined(a: string, b: string, gap: Pair): Work<Pair[]> {
  const [x, y] = [a.slice(...gap.a), b.slice(...gap.b)];
  const isLongWord = (text: string): boolean => inkIn(text) >= LONG_WORD && !/\S\s+\S/.test(text);
  const matches = isLongWord(x) && isLongWord(y) ? yield* matched(x, y, "character") : [];
  const isAlike = matches.length >= LEAST_SHARED_IN_A_WORD * Math.max(x.length, y.length);
  if (!isAlike || matches.length < LONG_WORD) return [narrowed(a, b, gap)];
  const moved = ([from, to]: Span, [start]: Span): Span => [start + from, start + to];
  return gapsBetween(x, y, matches).map((own) => ({
    a: moved(own.a, gap.a),
    b: moved(own.b, gap.b),
  }));
}

/** The length of a text without its white space. */
export const inkIn = (text: string): number => text.replace(/\s+/g, "").length;

function trimmed(text: string, [from, to]: Span): Span {
  const rest = text.slice(from, to).trimStart();
  return [to - rest.length, to - rest.length + rest.trimEnd().length];
}

/** The stretches in which two texts differ. */
export function* gapsIn(a: string, b: string): Work<Pair[]> {
  const gaps: Pair[] = [];
  for (const gap of gapsBetween(a, b, yield* matched(a, b, "word"))) {
    // The rows themselves show where a line was broken or joined, so the space there is no change.
    const isAtBreak = (a.slice(...gap.a) + b.slice(...gap.b)).includes("\n");
    const inked = isAtBreak ? { a: trimmed(a, gap.a), b: trimmed(b, gap.b) } : gap;
    gaps.push(...(yield* refined(a, b, inked)));
  }
  return gaps;
}
