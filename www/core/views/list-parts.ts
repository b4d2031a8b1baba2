// What every list of pivots is drawn with: its places, its name and its brackets.

import type { Matrix, Pivot } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { range } from "./numbers.js";
import { lines, type Points, type Shape, text } from "./shapes.js";

/** The middles of P, of the note on the pivot in hand, and of the new list. */
export const OLD = 13;
export const HAND = 31;
export const NEW = 47;
/** The middle of the other matrix's list, in K + J. */
export const OTHER = 72;
export const LEFT = 42;
export const SIZE = 15;

/** One entry of either list, where it is drawn. */
export interface Chip {
  pivot: Pivot;
  x: number;
  y: number;
  halfWidth: number;
}

const digitsIn = ({ before }: Scan): number =>
  String(Math.max(before.length("a"), before.length("b"))).length;

export const pitchOf = (scan: Scan): number =>
  44 + 15 * digitsIn(scan) + (scan.before.structure === "L" ? 16 : 0);
export const placesIn = (scan: Scan, width: number): number =>
  Math.floor((width - LEFT - 14) / pitchOf(scan));

/** An entry at a place along a list, counted from 0. */
export function placedChip(scan: Scan, pivot: Pivot, place: number, y: number): Chip {
  const pitch = pitchOf(scan);
  return { pivot, x: LEFT + (place + 0.5) * pitch, y, halfWidth: pitch / 2 - 6 };
}

export const nameAt = (label: string, y: number): Shape =>
  text("symbol", 16, [[0, y, label]], "start");
export const ellipsis = (x: number, y: number): Shape => text("faint", SIZE, [[x, y, "…"]]);

/** A list's name in K + J, where each matrix has its own. */
export const listName = (matrix: Matrix, y: number): Shape[] => [
  nameAt("P", y),
  text("symbol", 12, [[10, y + 5, matrix]], "start"),
];

export function pill({ x, y, halfWidth }: Chip): Points {
  const end = (side: number): Points =>
    range(0, 8).flatMap((k) => [
      x + side * (halfWidth - 8 + 10 * Math.sin((k * Math.PI) / 8)),
      y - side * 10 * Math.cos((k * Math.PI) / 8),
    ]);
  return [...end(1), ...end(-1)];
}

/** Brackets around each block of the entries in view, which start at `first`. */
export function brackets(frame: Frame, { recording }: Scan, chips: Chip[], first: number): Shape[] {
  const inView = chips.map(({ pivot }) => lineOf(pivot, frame.byRows));
  const marks = chips.length ? recording.marks(Math.min(...inView), Math.max(...inView)) : [];
  const items: Record<"brace" | "cursor", Points[]> = { brace: [], cursor: [] };
  for (const [, block] of marks) {
    if (block.type !== "block") continue;
    const start = recording.entryOn(block.first) - first;
    const isCurrent = block.first === frame.moment.block?.[1].first && !frame.isSummed;
    for (const side of [-1, 1]) {
      const chip = chips[side < 0 ? start : start + block.pivots - 1];
      if (!chip) continue;
      const x = chip.x + side * (chip.halfWidth + 3);
      const [top, bottom] = [chip.y - 12, chip.y + 12];
      items[isCurrent ? "cursor" : "brace"].push([
        x - 4 * side,
        top,
        x,
        top,
        x,
        bottom,
        x - 4 * side,
        bottom,
      ]);
    }
  }
  return [lines("brace", items.brace), lines("cursor", items.cursor)];
}
