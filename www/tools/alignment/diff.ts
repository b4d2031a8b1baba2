// An alignment of words or lines as the rows of a diff.

import { at } from "../../core/engine/at.js";
import type { State } from "../../core/engine/state.js";
import { SIDES, type Side, type Span } from "../../core/engine/terms.js";
import { TAB } from "../../core/engine/units.js";
import type { Work } from "../../core/engine/work.js";
import { type Column, columnsOf } from "../../core/timeline/alignment.js";
import type { Path } from "../../core/timeline/path.js";
import { glyph, widthOf } from "../../core/words/names.js";
import type { MarkCache } from "./changed-lines.js";
import { charactersIn } from "./changed-words.js";

export interface Stretch {
  text: string;
  /** The string that it is in, if not both. */
  only?: Side;
  /** Names the hunk that it is part of: the number of matches before that. */
  hunk?: number;
  /** Whether it is a part of a changed line that differs from the line that it replaces. */
  differs?: boolean;
}

/** A line of the text, or a further row of one that is wrapped. */
interface TextRow {
  /** The line's number in each string that has it. Further rows have none. */
  numbers: Partial<Record<Side, number>>;
  /** By line, the string that has it, if not both. */
  only?: Side;
  stretches: Stretch[];
  isWrapped?: true;
}

export const SIGNS = { a: "-", b: "+", both: " " };
const LINE_END = /\r\n?|\n/;

/** A word with the white space before it. The first of a string has none, so it is given some. */
export function wordOf(state: State, { a, b }: Column): [space: string, word: string] {
  const spaceBefore = (side: Side, index?: number): string => {
    if (!index) return "";
    if (index === 1) return " ";
    return state[side].slice(state.placeOf(side, index - 1)[1], state.placeOf(side, index)[0]);
  };
  // Space that either string has is kept, or two of its words could run together.
  return [spaceBefore("b", b) || spaceBefore("a", a), state.symbolAt(b ? "b" : "a", b ?? a ?? 0)];
}

/** The number of the line that each offset is on. The offsets must not fall. */
function lineCounter(text: string): (offset: number) => number {
  let [line, reached] = [1, 0];
  return (offset) => {
    line += text.slice(reached, offset).split(LINE_END).length - 1;
    reached = offset;
    return line;
  };
}

function* linesOfWords(state: State, path: Path): Work<TextRow[]> {
  const lineAt = { a: lineCounter(state.a), b: lineCounter(state.b) };
  const rows: TextRow[] = [];
  for (const column of columnsOf(path, false)) {
    yield 0;
    const [space, text] = wordOf(state, column);
    const gaps = space.split(LINE_END);
    for (let k = rows.length ? 1 : gaps.length - 1; k < gaps.length; k++)
      rows.push({ numbers: {}, stretches: [] });
    const { numbers, stretches } = at(rows, rows.length - 1);
    for (const side of SIDES) {
      const index = column[side];
      if (index) numbers[side] ??= lineAt[side](state.placeOf(side, index)[0]);
    }
    const hunk = column.isMatch
      ? {}
      : { only: column.b ? ("b" as const) : ("a" as const), hunk: column.from.match };
    const isFirst = !stretches.length;
    const before =
      isFirst && gaps.length === 1 ? "" : at(gaps, gaps.length - 1).replaceAll("\t", TAB);
    // The space between two changed words is marked with them.
    stretches.push(
      { text: before, ...(stretches.at(-1)?.only === hunk.only && hunk) },
      { text, ...hunk },
    );
  }
  return rows;
}

/** Part of a changed line, with every invisible character shown. Ordinary spaces are shown only
 * from the offset `spacesFrom` on. */
function shownWhole(text: string, spacesFrom: number): string {
  const shown = (own: string): string => {
    const label = glyph(own);
    if (own === "\t") return label + TAB.slice(1);
    const isName = label !== own && /^\w\S/.test(label);
    return isName ? `⟨${label}⟩` : label;
  };
  const plain = charactersIn(text.slice(0, spacesFrom)).map((own) =>
    own === " " ? own : shown(own),
  );
  return plain.join("") + charactersIn(text.slice(spacesFrom)).map(shown).join("");
}

/** A changed line, with these stretches marked. Its spaces show at its end, and in a mark that has
 * nothing else. */
function changedLine(line: string, marks: Span[] = []): Stretch[] {
  const cuts = [0, ...marks.flat(), line.length];
  const trailing = line.trimEnd().length;
  return cuts.slice(1).map((to, k) => {
    const from = at(cuts, k);
    const [text, differs] = [line.slice(from, to), k % 2 === 1];
    const spacesFrom = differs && !text.trim() ? 0 : Math.max(0, trailing - from);
    return { text: shownWhole(text, spacesFrom), differs };
  });
}

function* linesOfLines(state: State, path: Path, cache: MarkCache): Work<TextRow[]> {
  const rows: TextRow[] = [];
  let changed: Record<Side, number[]> = { a: [], b: [] };
  /** Adds the rows of the hunk that has been gathered, A's first. */
  function* putHunk(hunk: number): Work<void> {
    const textsOf = (side: Side): string[] => changed[side].map((k) => state.symbolAt(side, k));
    const lines = { a: textsOf("a"), b: textsOf("b") };
    const marks = lines.a.length && lines.b.length ? yield* cache.of(lines) : undefined;
    for (const only of SIDES) {
      for (const [k, number] of changed[only].entries()) {
        const parts = changedLine(at(lines[only], k), marks?.[only][k]);
        const stretches = parts.map((part) => ({ ...part, only, hunk }));
        rows.push({ numbers: { [only]: number }, only, stretches });
        yield 0;
      }
    }
    changed = { a: [], b: [] };
  }
  for (const { a = 0, b = 0, isMatch, from } of columnsOf(path, false)) {
    yield 0;
    if (isMatch) {
      yield* putHunk(from.match);
      const text = state.symbolAt("b", b).replaceAll("\t", TAB);
      rows.push({ numbers: { a, b }, stretches: [{ text }] });
    } else changed[a ? "a" : "b"].push(a || b);
  }
  yield* putHunk(path.length);
  return rows;
}

const isOfAKind = (x: Stretch, y: Stretch): boolean =>
  x.only === y.only && x.hunk === y.hunk && x.differs === y.differs;

/** Adds a line to `rows`, cut into rows of at most so many letters, between words if it can. */
function* wrap(
  { numbers, only, stretches }: TextRow,
  letters: number,
  rows: TextRow[],
): Work<void> {
  rows.push({ numbers, only, stretches: [] });
  let room = letters;
  const put = (stretch: Stretch, text: string, width: number): void => {
    if (width > room && text !== " ") {
      rows.push({ numbers: {}, only, stretches: [], isWrapped: true });
      room = letters;
    }
    const { stretches: own } = at(rows, rows.length - 1);
    const last = own.at(-1);
    if (last && isOfAKind(stretch, last)) last.text += text;
    else own.push({ ...stretch, text });
    room -= width;
  };
  for (const stretch of stretches) {
    // An empty line that has changed is still a hunk.
    if (only && !stretch.text) put(stretch, "", 0);
    for (const [word] of stretch.text.matchAll(/ |[^ ]+/g)) {
      const characters = charactersIn(word);
      const width = characters.reduce((sum, own) => sum + widthOf(own), 0);
      if (width <= letters) put(stretch, word, width);
      else for (const own of characters) put(stretch, own, widthOf(own));
    }
    yield 0;
  }
}

export function* diffRows(
  state: State,
  path: Path,
  letters: number,
  cache: MarkCache,
): Work<TextRow[]> {
  const lines = yield* (state.unit === "line" ? linesOfLines : linesOfWords)(state, path, cache);
  const rows: TextRow[] = [];
  for (const line of lines) yield* wrap(line, letters, rows);
  return rows;
}
