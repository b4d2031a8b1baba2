// The whole of an alignment as text: a diff of words or lines, or rows of characters.

import type { State } from "../engine/state.js";
import { charactersOf } from "../engine/symbols.js";
import type { Side } from "../engine/terms.js";
import { columnsOf } from "../timeline/alignment.js";
import type { Path } from "../timeline/path.js";
import { glyph, widthOf } from "./names.js";

/** A line, or some words with the white space before them. */
export interface Piece {
  text: string;
  /** The string that it is in, if not both. */
  only?: Side;
}

export const SIGNS = { a: "-", b: "+", both: " " };

/** One piece for each line, or for each word. */
export function piecesOf(state: State, path: Path): Piece[] {
  return Array.from(columnsOf(path, false), ({ a, b, isMatch }): Piece => {
    const side = b ? "b" : "a";
    const index = b ?? a ?? 0;
    const [from, to] = state.placeOf(side, index);
    // A word keeps the white space before it. The first of a string has none, so it is given some.
    const start = state.unit === "word" && index > 1 ? state.placeOf(side, index - 1)[1] : from;
    const space = state.unit === "word" && index === 1 ? " " : "";
    return { text: space + state[side].slice(start, to), only: isMatch ? undefined : side };
  });
}

/** Neighbouring words of one kind become one piece. */
function merged(words: Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (const { text, only } of words) {
    const last = pieces.at(-1);
    if (last && last.only === only) last.text += text;
    else pieces.push({ text, only });
  }
  return pieces;
}

/** Text cut into stretches of at most so many letters. */
function cut(text: string, letters: number): string[] {
  if (2 * text.length <= letters) return [text];
  const stretches = [""];
  let used = 0;
  for (const character of /^[ -~]*$/.test(text) ? text : charactersOf(text)) {
    used += widthOf(character);
    if (used <= letters) stretches[stretches.length - 1] += character;
    else {
      stretches.push(character);
      used = widthOf(character);
    }
  }
  return stretches;
}

/** Rows of at most so many letters. A line starts a row, as does a word after a blank line or an indent. */
export function wrapped(pieces: Piece[], letters: number, byLine: boolean): Piece[][] {
  const rows: Piece[][] = [];
  let room = 0;
  for (const { text, only } of pieces) {
    const plain = byLine ? text.replaceAll("\t", "    ") : text.replace(/^\s+/, " ");
    if (byLine || /^\s*\n\s/.test(text)) room = -1;
    for (const stretch of cut(plain, letters)) {
      const width = [...stretch].reduce((sum, character) => sum + widthOf(character), 0);
      const isFirst = width > room;
      if (isFirst) rows.push([]);
      rows.at(-1)?.push({ text: isFirst && !byLine ? stretch.trimStart() : stretch, only });
      room = (isFirst ? letters : room) - width;
    }
  }
  return rows.map(merged);
}

const COPIED_COLUMNS = 60;

/** For the clipboard: as `diff -u` or `git diff --word-diff` would mark it, or as aligned rows. */
export function alignmentText(state: State, path: Path): string {
  if (state.unit === "line")
    return piecesOf(state, path)
      .map(({ text, only }) => `${SIGNS[only ?? "both"]}${text}\n`)
      .join("");
  if (state.unit === "word") {
    const marked = ({ text, only }: Piece): string =>
      only ? text.replace(/\S.*/s, only === "a" ? "[-$&-]" : "{+$&+}") : text;
    return merged(piecesOf(state, path)).map(marked).join("").trimStart();
  }
  const columns = [...columnsOf(path, true)];
  const label = (side: Side, index?: number): string =>
    index ? glyph(state[side].slice(...state.placeOf(side, index))) : "-";
  let rows = "";
  for (let first = 0; first < columns.length; first += COPIED_COLUMNS) {
    const row = columns.slice(first, first + COPIED_COLUMNS);
    const line = (side: Side): string =>
      `${side.toUpperCase()} ${`${(row[0]?.from[side] ?? 0) + 1}`.padStart(7)} ${row.map((column) => label(side, column[side])).join("")}`;
    const joins = row.map(({ isMatch }) => (isMatch ? "|" : " ")).join("");
    rows += `${line("a")}\n${joins.padStart(10 + row.length)}\n${line("b")}\n\n`;
  }
  return rows;
}
