// Within one hunk of a diff by line: which lines take the place of which, and where they differ.
// Both come from the engine, which aligns the two sides by word.

import { at, countPassing } from "../../core/engine/at.js";
import { SIDES, type Side, type Span } from "../../core/engine/terms.js";
import type { Work } from "../../core/engine/work.js";
import { gapsIn, inkIn, matched, type Pair } from "./changed-words.js";

/** Two lines that share less than this much of the shorter are different lines, not two versions. */
const LEAST_SHARED = 1 / 3;

type Lines = Record<Side, string[]>;

/** Some neighbouring lines of each side, as the indices of the first and the last. */
type Group = Record<Side, Span>;

/** A group's differences, as offsets in its joined lines, and how many characters its two sides share
 * apart from white space. */
interface Comparison {
  group: Group;
  gaps: Pair[];
  shared: number;
  isAlike: boolean;
}

function* compared(lines: Lines, group: Group): Work<Comparison> {
  const joined = (side: Side): string =>
    lines[side].slice(group[side][0], group[side][1] + 1).join("\n");
  const [a, b] = [joined("a"), joined("b")];
  const gaps = yield* gapsIn(a, b);
  yield 0;
  const shared = gaps.reduce((left, gap) => left - inkIn(a.slice(...gap.a)), inkIn(a));
  return { group, gaps, shared, isAlike: shared >= LEAST_SHARED * Math.min(inkIn(a), inkIn(b)) };
}

/** Gives the index of the line that an offset is on, in the lines joined by line ends. */
function lineFinder(lines: string[]): (offset: number) => number {
  let reached = 0;
  const ends = lines.map(({ length }) => {
    reached += length + 1;
    return reached;
  });
  return (offset) => countPassing(ends.length, (line) => at(ends, line) <= offset);
}

/** A line of each side, and the number of characters in the words that match between the two. */
type Link = Record<Side, number> & { shared: number };

/** Aligns the whole hunk by word, and links each two lines that share at least `LEAST_SHARED` of the
 * shorter. Consecutive links that have a line in common form a run. */
function* linkedLines({ a, b }: Lines): Work<Link[][]> {
  if (a.length === 1 && b.length === 1) return [];
  const [lineOfA, lineOfB] = [lineFinder(a), lineFinder(b)];
  const links: Link[] = [];
  for (const match of yield* matched(a.join("\n"), b.join("\n"), "word")) {
    const [i, j, shared] = [lineOfA(match.a[0]), lineOfB(match.b[0]), match.a[1] - match.a[0]];
    const last = links.at(-1);
    if (last?.a === i && last.b === j) last.shared += shared;
    else links.push({ a: i, b: j, shared });
  }
  const [inkA, inkB] = [a.map(inkIn), b.map(inkIn)];
  const runs: Link[][] = [];
  for (const link of links) {
    if (link.shared < LEAST_SHARED * Math.min(at(inkA, link.a), at(inkB, link.b))) continue;
    const last = runs.at(-1)?.at(-1);
    if (last?.a === link.a || last?.b === link.b) runs.at(-1)?.push(link);
    else runs.push([link]);
  }
  return runs;
}

const groupOf = (first: Record<Side, number>, last = first): Group => ({
  a: [first.a, last.a],
  b: [first.b, last.b],
});

/** Compares the lines of a run together, as when they were joined or wrapped again, unless its
 * strongest pair has as much in common alone. */
function* comparedRun(lines: Lines, run: Link[]): Work<Comparison> {
  const whole = yield* compared(lines, groupOf(at(run, 0), run.at(-1)));
  if (run.length === 1) return whole;
  const strongest = run.reduce((best, link) => (link.shared > best.shared ? link : best));
  const pair = yield* compared(lines, groupOf(strongest));
  return pair.shared >= whole.shared ? pair : whole;
}

/** Cuts spans of some joined lines at the line ends, and gives each line its own. */
function byLine(lines: string[], spans: Span[]): Span[][] {
  let [start, next] = [0, 0];
  return lines.map(({ length }) => {
    const own: Span[] = [];
    for (let span = spans[next]; span && span[0] <= start + length; span = spans[++next]) {
      own.push([Math.max(0, span[0] - start), Math.min(length, span[1] - start)]);
      if (span[1] > start + length) break;
    }
    start += length + 1;
    return own;
  });
}

type Marks = Record<Side, Span[][]>;

/** For each line of a hunk that has a counterpart, the stretches in which it differs from it. No
 * line is aligned more than three times, however many others it is linked to. */
export function* differences(lines: Lines): Work<Marks> {
  const marks: Marks = { a: [], b: [] };
  const next = { a: 0, b: 0 };
  const keep = ({ group, gaps, isAlike }: Comparison): void => {
    for (const side of SIDES) {
      const [first, last] = group[side];
      const spans = gaps.map((gap) => gap[side]);
      if (isAlike)
        for (const [k, own] of byLine(lines[side].slice(first, last + 1), spans).entries())
          marks[side][first + k] = own;
      next[side] = last + 1;
    }
  };
  /** Pairs the unlinked lines before lines `a` and `b` in order, and compares each pair. */
  function* pairUpTo(a: number, b: number): Work<void> {
    while (next.a < a && next.b < b) keep(yield* compared(lines, groupOf(next)));
  }
  for (const run of yield* linkedLines(lines)) {
    const comparison = yield* comparedRun(lines, run);
    yield* pairUpTo(comparison.group.a[0], comparison.group.b[0]);
    keep(comparison);
  }
  yield* pairUpTo(lines.a.length, lines.b.length);
  return marks;
}

/** Remembers the marks of each hunk, so that a key or a new width aligns only what is new. */
export class MarkCache {
  readonly #marks = new Map<string, Marks>();
  /** The marks of the previous alignment. Older ones are dropped, so that the cache stays small. */
  readonly #earlier?: Map<string, Marks>;

  constructor(earlier?: MarkCache) {
    if (earlier) this.#earlier = earlier.#marks.size ? earlier.#marks : earlier.#earlier;
  }

  *of(lines: Lines): Work<Marks> {
    const key = JSON.stringify(lines);
    const marks = this.#marks.get(key) ?? this.#earlier?.get(key) ?? (yield* differences(lines));
    this.#marks.set(key, marks);
    return marks;
  }
}
