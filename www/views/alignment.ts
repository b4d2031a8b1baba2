// A path as its two pieces of string, one above the other, with the matched symbols joined.

import type { State } from "../engine/state.js";
import { SIDES, type Side } from "../engine/terms.js";
import type { Path } from "../timeline/path.js";
import { glyph, isRightToLeft } from "../words/names.js";
import { clamp } from "./layout.js";
import { type Label, type Picture, type Points, symbolLabels, text } from "./shapes.js";

const HEIGHT = 40;
const LEVELS: Record<Side, number> = { a: 8, b: 31 };
/** Pixels from one column to the next. */
const WIDEST = 16;
const NARROWEST = 9;
/** A piece that does not fit starts this many symbols before its first match in view. */
const LEAD = 3;

/** The symbols' indices. A gap has none. */
interface Column extends Partial<Record<Side, number>> {
  isMatch: boolean;
}

/** At most `most` columns, starting after these indices and at this match. */
function columnsFrom(
  path: Path,
  after: Record<Side, number>,
  first: number,
  most: number,
): Column[] {
  const columns: Column[] = [];
  let { a, b } = after;
  for (let match = first; match <= path.length && columns.length < most; match++) {
    const isEnd = match === path.length;
    const nextA = isEnd ? path.end[1] + 1 : path.index("a", match);
    const nextB = isEnd ? path.end[0] + 1 : path.index("b", match);
    while ((a + 1 < nextA || b + 1 < nextB) && columns.length < most) {
      columns.push({
        a: a + 1 < nextA ? ++a : undefined,
        b: b + 1 < nextB ? ++b : undefined,
        isMatch: false,
      });
    }
    if (!isEnd && columns.length < most) columns.push({ a: ++a, b: ++b, isMatch: true });
  }
  return columns;
}

/** `state` holds the strings as drawn. What does not fit is shown from the row `top` on. */
export function alignmentPicture(state: State, path: Path, top: number, width: number): Picture {
  const start = { a: path.start[1], b: path.start[0] };
  const isWide = state.symbols("b", start.b, start.b + 8).some((symbol) => symbol >= "\u1100");
  const narrowest = isWide ? WIDEST : NARROWEST;
  const fitting = (left: number): number =>
    Math.max(1, Math.floor((width - left - 10) / narrowest));
  let left = 16;
  let columns = columnsFrom(path, start, 0, fitting(left) + 1);
  const names: Record<Side, string> = { a: "A", b: "B" };

  if (columns.length > fitting(left)) {
    const first = clamp(path.matchesUpTo("b", top), 0, Math.max(0, path.length - 1));
    const before = (side: Side): number => {
      const floor = first ? path.index(side, first - 1) : start[side];
      return path.length ? Math.max(floor, path.index(side, first) - 1 - LEAD) : floor;
    };
    const after = { a: before("a"), b: before("b") };
    for (const side of SIDES) names[side] += ` ${after[side] + 1}`;
    left = 14 + 7 * Math.max(names.a.length, names.b.length);
    columns = columnsFrom(path, after, first, fitting(left) + 1);
  }
  const isCut = columns.length > fitting(left);
  if (isCut) columns.pop();

  const pitch = Math.min(WIDEST, (width - left - 10) / columns.length);
  const isMirrored = isRightToLeft(state.b);
  const matched: Label[] = [];
  const others: Label[] = [];
  const joins: Points[] = [];
  const gaps: Points[] = [];
  for (const side of SIDES) {
    const from = (columns.find((column) => column[side])?.[side] ?? 1) - 1;
    const symbols = state.symbols(side, from, from + columns.length);
    const y = LEVELS[side];
    columns.forEach((column, k) => {
      const x = left + ((isMirrored ? columns.length - 1 - k : k) + 0.5) * pitch;
      const symbol = symbols[(column[side] ?? 0) - from - 1];
      if (symbol === undefined) gaps.push([x - 2.5, y + 1, x + 2.5, y + 1]);
      else (column.isMatch ? matched : others).push([x, y, glyph(symbol)]);
      if (column.isMatch && side === "a") joins.push([x, 16, x, 24]);
    });
    if (isCut) others.push([isMirrored ? left - 3 : width - 5, y, "…"]);
  }
  const size = clamp(pitch * 1.3, 12, 16);
  const heads = SIDES.map((side): Label => [0, LEVELS[side], names[side]]);
  return {
    width,
    height: HEIGHT,
    clip: [0, 0, width, HEIGHT],
    shapes: [
      text("index", 12, heads, "start"),
      { kind: "lines", role: "brace", items: gaps },
      { kind: "lines", role: "join", items: joins },
      ...symbolLabels("symbol", size, others),
      ...symbolLabels("matched-symbol", size, matched),
    ],
    margins: [],
  };
}
