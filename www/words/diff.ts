// An alignment of words or lines as the rows of a diff.

import { at, sharedEnds } from "../engine/at.js";
import type { State } from "../engine/state.js";
import { charactersOf } from "../engine/symbols.js";
import { SIDES, type Side } from "../engine/terms.js";
import { TAB } from "../engine/units.js";
import type { Work } from "../engine/work.js";
import { type Column, columnsOf } from "../timeline/alignment.js";
import type { Path } from "../timeline/path.js";
import { glyph, widthOf } from "./names.js";

export interface Stretch {
  text: string;
  /** The string that it is in, if not both. */
  only?: Side;
  /** Names the change that it is part of: the number of matches before that. */
  change?: number;
  /** Set on the part of a changed line that differs from the line that it replaces. */
  differs?: boolean;
}

/** A line of the text, or a further row of one that is wrapped. */
export interface TextRow {
  /** The line's number in each string that has it. Further rows have none. */
  numbers: Partial<Record<Side, number>>;
  /** By line, the string that has it, if not both. */
  only?: Side;
  stretches: Stretch[];
  isWrapped?: true;
}

export const SIGNS = { a: "-", b: "+", both: " " };
const LINE_END = /\r\n?|\n/;

const charactersIn = (text: string): string[] =>
  /^[ -~]*$/.test(text) ? [...text] : charactersOf(text);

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
    const change = column.isMatch
      ? {}
      : { only: column.b ? ("b" as const) : ("a" as const), change: column.from.match };
    const isFirst = !stretches.length;
    const before =
      isFirst && gaps.length === 1 ? "" : at(gaps, gaps.length - 1).replaceAll("\t", TAB);
    // The space between two changed words is marked with them.
    stretches.push(
      { text: before, ...(stretches.at(-1)?.only === change.only && change) },
      { text, ...change },
    );
  }
  return rows;
}

/** Part of a changed line, with every invisible character shown. Ordinary spaces are shown only at
 * the end of the line, or if `showsSpaces`. */
function shownWhole(characters: string[], from: number, to: number, showsSpaces: boolean): string {
  const trailing = characters.findLastIndex((own) => own !== " ") + 1;
  const shown = (own: string, k: number): string => {
    if (own === " ") return showsSpaces || from + k >= trailing ? glyph(own) : own;
    const label = glyph(own);
    if (own === "\t") return label + TAB.slice(1);
    const isName = label !== own && /^\w\S/.test(label);
    return isName ? `⟨${label}⟩` : label;
  };
  return characters.slice(from, to).map(shown).join("");
}

/** Two lines that share less than this much of the shorter are not compared letter by letter. */
const LEAST_SHARED = 1 / 3;

function changedLine(text: string, partner: string | undefined): Stretch[] {
  const [own, other] = [charactersIn(text), charactersIn(partner ?? "")];
  const [head, tail] = sharedEnds(own, other);
  const isAlike =
    partner !== undefined && head + tail >= LEAST_SHARED * Math.min(own.length, other.length);
  if (!isAlike) return [{ text: shownWhole(own, 0, own.length, false) }];
  const end = own.length - tail;
  const isBlank = !own.slice(head, end).join("").trim();
  return [
    { text: shownWhole(own, 0, head, false) },
    { text: shownWhole(own, head, end, isBlank), differs: true },
    { text: shownWhole(own, end, own.length, false) },
  ];
}

function* linesOfLines(state: State, path: Path): Work<TextRow[]> {
  const rows: TextRow[] = [];
  let added: TextRow[] = [];
  // Paired columns say which line takes the place of which. The added ones are shown last.
  for (const { a, b, isMatch, from } of columnsOf(path, true)) {
    yield 0;
    const texts = {
      a: a ? state.symbolAt("a", a) : undefined,
      b: b ? state.symbolAt("b", b) : undefined,
    };
    const row = (only: Side, partner: Side): TextRow => ({
      numbers: { [only]: only === "a" ? a : b },
      only,
      stretches: changedLine(texts[only] ?? "", texts[partner]).map((part) => ({
        ...part,
        only,
        change: from.match,
      })),
    });
    if (isMatch) {
      for (const own of added) rows.push(own);
      added = [];
      rows.push({ numbers: { a, b }, stretches: [{ text: `${texts.b}`.replaceAll("\t", TAB) }] });
      continue;
    }
    if (a) rows.push(row("a", "b"));
    if (b) added.push(row("b", "a"));
  }
  return rows.concat(added);
}

const isOfAKind = (x: Stretch, y: Stretch): boolean =>
  x.only === y.only && x.change === y.change && x.differs === y.differs;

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
    // An empty line that has changed is still a change.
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

export function* diffRows(state: State, path: Path, letters: number): Work<TextRow[]> {
  const lines = yield* (state.unit === "line" ? linesOfLines : linesOfWords)(state, path);
  const rows: TextRow[] = [];
  for (const line of lines) yield* wrap(line, letters, rows);
  return rows;
}
