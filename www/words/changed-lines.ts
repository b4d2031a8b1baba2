// Within one change of a diff by line: which line takes the place of which, and where they differ.
// Both come from the engine, which aligns the two sides by word.

import { at, countPassing, sharedEnds } from "../engine/at.js";
import { Builder } from "../engine/builder.js";
import { State } from "../engine/state.js";
import { charactersOf } from "../engine/symbols.js";
import type { Side, Span } from "../engine/terms.js";
import { matchesIn } from "../engine/units.js";
import type { Work } from "../engine/work.js";

/** Texts with more words than this are not aligned, which bounds the work on each change. */
const MOST_WORDS = 5000;
/** Two lines that share less than this much of the shorter are different lines, not two versions. */
const LEAST_SHARED = 1 / 3;
/** A changed word is marked whole, unless this many characters at its ends are the same, as in a
 * line of bases. */
const LONG_WORD = 12;

/** A stretch of each of two texts, as offsets. */
type Pair = Record<Side, Span>;

function wordsIn(text: string): Span[] | undefined {
  const words: Span[] = [];
  for (const { index, 0: word } of matchesIn(text, "word"))
    if (words.push([index, index + word.length]) > MOST_WORDS) return undefined;
  return words;
}

function* matchedWords(a: string, b: string): Work<Pair[]> {
  const [inA, inB] = [wordsIn(a), wordsIn(b)];
  if (!inA?.length || !inB?.length) return [];
  const state = yield* State.build("K", a, b, new Builder("word"));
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

export const charactersIn = (text: string): string[] =>
  /^[ -~]*$/.test(text) ? [...text] : charactersOf(text);

/** The unmatched text between two matches, less the white space or the long ends that both have. */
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

/** Where two lines differ, and how many characters they share apart from white space. */
function* compared(a: string, b: string): Work<{ gaps: Pair[]; shared: number }> {
  const end: Pair = { a: [a.length, a.length], b: [b.length, b.length] };
  const matches = [...(yield* matchedWords(a, b)), end];
  const gaps = matches.flatMap((match, k) => {
    const before = matches[k - 1];
    const gap: Pair = { a: [before?.a[1] ?? 0, match.a[0]], b: [before?.b[1] ?? 0, match.b[0]] };
    return a.slice(...gap.a) === b.slice(...gap.b) ? [] : narrowed(a, b, gap);
  });
  return { gaps, shared: gaps.reduce((left, gap) => left - inkIn(a.slice(...gap.a)), inkIn(a)) };
}

const inkIn = (text: string): number => text.replace(/\s+/g, "").length;

/** Gives the index of the line that an offset is on, in the lines joined by line ends. */
function lineFinder(lines: string[]): (offset: number) => number {
  let reached = 0;
  const ends = lines.map(({ length }) => {
    reached += length + 1;
    return reached;
  });
  return (offset) => countPassing(ends.length, (line) => at(ends, line) <= offset);
}

/** The pairs of lines that have a word matched when the whole change is aligned. No two cross. */
function* linkedLines({ a, b }: Record<Side, string[]>): Work<Span[]> {
  if (a.length === 1 && b.length === 1) return [];
  const [lineOfA, lineOfB] = [lineFinder(a), lineFinder(b)];
  const matches = yield* matchedWords(a.join("\n"), b.join("\n"));
  const links = matches.map((match): Span => [lineOfA(match.a[0]), lineOfB(match.b[0])]);
  return links.filter((link, k) => `${link}` !== `${links[k - 1]}`);
}

/** For each line of a change that has a counterpart, the stretches in which it differs from it. */
export function* differences(lines: Record<Side, string[]>): Work<Record<Side, Span[][]>> {
  const marks: Record<Side, Span[][]> = { a: [], b: [] };
  const taken: Span[] = [];
  /** Pairs off those of these lines that are alike, the most alike first. */
  function* pairOff(candidates: Span[]): Work<void> {
    const alike = [];
    for (const [i, j] of candidates) {
      const [a, b] = [at(lines.a, i), at(lines.b, j)];
      const { gaps, shared } = yield* compared(a, b);
      if (shared >= LEAST_SHARED * Math.min(inkIn(a), inkIn(b))) alike.push({ i, j, gaps, shared });
      yield 0;
    }
    for (const { i, j, gaps } of alike.sort((x, y) => y.shared - x.shared)) {
      if (marks.a[i] || marks.b[j]) continue;
      marks.a[i] = gaps.map((gap) => gap.a);
      marks.b[j] = gaps.map((gap) => gap.b);
      taken.push([i, j]);
    }
  }
  yield* pairOff(yield* linkedLines(lines));
  // The lines that are left between those pairs are tried by position.
  const leftOver: Span[] = [];
  let [i, j] = [0, 0];
  for (const [nextI, nextJ] of [
    ...taken.sort((x, y) => x[0] - y[0]),
    [lines.a.length, lines.b.length],
  ] as Span[]) {
    while (i < nextI && j < nextJ) leftOver.push([i++, j++]);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  yield* pairOff(leftOver);
  return marks;
}
