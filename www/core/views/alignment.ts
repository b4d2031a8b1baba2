// A path as its two pieces of string, one above the other, with the matched symbols joined.

import type { State } from "../engine/state.js";
import { SIDES, type Side } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { type AlignmentPoint, type Column, firstColumns, startOf } from "../timeline/alignment.js";
import type { Path } from "../timeline/path.js";
import { glyph, isRightToLeft, labelOf, roomOf, widthOf } from "../words/names.js";
import { LETTER_WIDTH } from "./layout.js";
import { clamp } from "./numbers.js";
import {
  box,
  type Label,
  lines,
  type Picture,
  type Points,
  polygons,
  symbolLabels,
  text,
  widthWithin,
} from "./shapes.js";

const HEIGHT = 40;
const WORD_SIZE = 13;
const LEVELS: Record<Side, number> = { a: 8, b: 31 };
/** Pixels from one column to the next: at least, and at most. */
const PITCHES: Record<Unit, [number, number]> = {
  character: [9, 16],
  word: [54, 66],
  line: [110, 150],
};
/** Pixels at the right, for the dots that say that there is more. */
const TAIL = 10;
/** A piece that does not fit starts this many symbols before its first match in view. */
const LEAD = 3;

/** Pixels at the left, for "A" and "B", perhaps with the number of the first symbol. */
const headWidth = (state: State, isNumbered: boolean): number =>
  isNumbered ? 28 + 7 * String(Math.max(state.length("a"), state.length("b"))).length : 16;

/** How many columns a row has room for. */
export function columnsFitting(state: State, width: number, isNumbered = true): number {
  const isWide = state.symbols("b", 0, 50).some((symbol) => widthOf(symbol) > 1);
  const pitch = PITCHES[state.unit][isWide ? 1 : 0];
  return Math.max(1, Math.floor((width - headWidth(state, isNumbered) - TAIL) / pitch));
}

/** One row. `state` holds the strings as drawn. What does not fit is shown from the row `top`
 * on. */
export function alignmentPicture(state: State, path: Path, top: number, width: number): Picture {
  const start = startOf(path);
  const room = columnsFitting(state, width, false);
  const whole = firstColumns(path, start, room + 1);
  if (whole.length <= room) return rowPicture(state, whole, width, whole.length);

  const match = clamp(path.matchesUpTo("b", top), 0, Math.max(0, path.length - 1));
  const before = (side: Side): number => {
    const floor = match ? path.index(side, match - 1) : start[side];
    return path.length ? Math.max(floor, path.index(side, match) - 1 - LEAD) : floor;
  };
  const from = { a: before("a"), b: before("b"), match };
  const fitting = columnsFitting(state, width);
  return rowPicture(state, firstColumns(path, from, fitting + 1), width, fitting, from);
}

/** Columns past `room` are shown as dots. With `from`, the row is numbered. `lit` names a hunk to
 * light, by the number of matches before it. */
export function rowPicture(
  state: State,
  all: Column[],
  width: number,
  room: number,
  from?: AlignmentPoint,
  lit?: number,
): Picture {
  const columns = all.slice(0, room);
  const left = headWidth(state, !!from);
  const pitch = Math.min(PITCHES[state.unit][1], (width - left - TAIL) / room);
  const used = room ? left + room * pitch + TAIL : left;
  const isText = state.unit !== "character";
  const isMirrored = isRightToLeft(state.b);
  const matched: Label[] = [];
  const others: Label[] = [];
  const joins: Points[] = [];
  const gaps: Points[] = [];
  const areas: Points[] = [];
  for (const side of SIDES) {
    const first = columns[0]?.from[side] ?? 0;
    const symbols = state.symbols(side, first, first + room);
    const y = LEVELS[side];
    columns.forEach((column, k) => {
      const x = left + ((isMirrored ? room - 1 - k : k) + 0.5) * pitch;
      const symbol = symbols[(column[side] ?? 0) - first - 1];
      if (symbol === undefined) gaps.push([x - 2.5, y + 1, x + 2.5, y + 1]);
      else {
        const label = isText
          ? labelOf(symbol, Math.floor(pitch / LETTER_WIDTH) - 1)
          : glyph(symbol);
        const fitted = isText ? widthWithin(pitch - 4, WORD_SIZE, roomOf(label)) : undefined;
        (column.isMatch ? matched : others).push([x, y, label, fitted]);
      }
      if (column.isMatch && side === "a") joins.push([x, 16, x, 24]);
      if (!column.isMatch && side === "a" && column.from.match === lit)
        areas.push(box(x - pitch / 2, 0, x + pitch / 2, HEIGHT));
    });
    if (all.length > room) others.push([isMirrored ? left - 3 : used - 5, y, "…"]);
  }
  const size = isText ? WORD_SIZE : clamp(pitch * 1.3, 12, 16);
  const labels = isText
    ? (...parts: Parameters<typeof symbolLabels>) => [text(...parts)]
    : symbolLabels;
  const head = (side: Side): Label => [
    0,
    LEVELS[side],
    side.toUpperCase() + (from ? ` ${from[side] + 1}` : ""),
  ];
  return {
    width: used,
    height: HEIGHT,
    clip: [0, 0, used, HEIGHT],
    shapes: [
      ...(areas.length ? [polygons("lit-tint", areas)] : []),
      text("index", 12, SIDES.map(head), "start"),
      lines("brace", gaps),
      lines("join", joins),
      ...labels("symbol", size, others),
      ...labels("matched-symbol", size, matched),
    ],
    margins: [],
  };
}
