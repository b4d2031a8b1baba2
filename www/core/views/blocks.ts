// What stands in a scanned matrix's margins: its blocks, its red lines' symbol, and NextMatch or PrevMatch.

import { memo } from "../engine/memo.js";
import { grownSide, otherSide } from "../engine/terms.js";
import type { Scan } from "../timeline/scene.js";
import { blockNumber } from "../timeline/stops.js";
import { glyph } from "../words/names.js";
import { LOOK_UP, MATCH_SYMBOL } from "./layout.js";
import { clamp, range } from "./numbers.js";
import { SHOWS } from "./panel.js";
import { isInWindow, type Plot } from "./plot.js";
import {
  box,
  type Label,
  lines,
  type Points,
  polygons,
  type Role,
  type Shape,
  symbolLabels,
  text,
} from "./shapes.js";

/** Pixels a cell from which the margins have room for names and numbers. */
const LEGIBLE = 18;

const blockName = (role: Role, x: number, y: number, number: number): Shape[] => [
  text(role, 15, [[x, y, "b"]], "end"),
  text(role === "symbol" ? "score" : "faint", 11, [[x, y + 4, `${number}`]], "start"),
];

/** Whether the margins of a figure are in use. Above the columns they need the blank row 0. */
export const usesMargins = ({ panel, frame, cell, ceiling }: Plot): boolean =>
  !!panel.figure?.hasMargins &&
  cell >= LEGIBLE &&
  (frame.byRows || ceiling - panel.top >= LEGIBLE - 1);

/** Brackets over the blocks, with their names in a figure. The one being scanned is bold. */
export function drawBraces(plot: Plot, scan: Scan): void {
  const { frame, panel } = plot;
  const { byRows, moment } = frame;
  const [axis, origin] = byRows ? [panel.y, panel.top] : [panel.x, panel.gutter];
  const isNamed = usesMargins(plot);
  const farEdge = 3 + (byRows ? panel.gutter + panel.x.extent : panel.top + panel.y.extent);
  const nearEdge = byRows ? 28 : plot.ceiling - 34;
  const [edge, outward] = isNamed ? [nearEdge, -1] : [farEdge, 1];
  const point = (along: number, out: number): Points =>
    byRows ? [edge + outward * out, along] : [along, edge + outward * out];
  const pixel = (index: number): number =>
    origin + clamp((index - axis.start) * axis.scale, 0, axis.extent);
  const braces: Record<"brace" | "cursor", Points[]> = { brace: [], cursor: [] };
  // Zoomed out, only the latest block has room for one.
  const found = axis.scale < SHOWS.marks ? (moment.block ? [moment.block] : []) : plot.marks();
  for (const [number, event] of found) {
    if (event.type !== "block") continue;
    const { first, last } = event;
    const low = pixel(Math.min(first, last) - 0.38);
    const high = pixel(Math.max(first, last) + 0.38);
    if (low >= high) continue;
    const isCurrent = first === moment.block?.[1].first && !frame.isSummed;
    braces[isCurrent ? "cursor" : "brace"].push([
      ...point(low, 0),
      ...point(low, 5),
      ...point(high, 5),
      ...point(high, 0),
    ]);
    const name = isNamed && blockNumber(scan, number);
    const [x = 0, y = 0] = point((low + high) / 2, byRows ? 17 : 15);
    if (name) plot.margins.push(...blockName(isCurrent ? "symbol" : "block-name", x, y, name));
  }
  plot.margins.push(lines("brace", braces.brace), lines("cursor", braces.cursor));
}

/** The symbol of each red line, at its far end. A figure has no other symbols on its axes. */
export function drawMatchSymbols(plot: Plot, { symbol, before }: Scan): void {
  const { x, y, gutter, top } = plot.panel;
  const { byRows } = plot.frame;
  const out = usesMargins(plot) || plot.subject.quantity === "scores" ? 8 : 15;
  const label = before.unit === "character" ? glyph(symbol) : "σ";
  const labels = plot
    .matches(byRows ? y : x)
    .filter((line) => isInWindow(byRows ? y : x, line))
    .map(
      (line): Label =>
        byRows
          ? [gutter + x.extent + out, plot.y(line), label]
          : [plot.x(line), top + y.extent + out - 1, label],
    );
  if (plot.cell >= SHOWS.words) plot.margins.push(...symbolLabels("match-symbol", 15, labels));
}

/** The lines of the scan that are in the window, and the middle of a strip in the margin beside them. */
export function marginOf(plot: Plot, strip = 0): { inSight: number[]; middle: number } {
  const { x, y, gutter } = plot.panel;
  const axis = plot.frame.byRows ? y : x;
  return {
    inSight: range(...axis.visible).filter((line) => isInWindow(axis, line)),
    middle: plot.frame.byRows
      ? gutter + x.extent + MATCH_SYMBOL + (strip + 0.5) * LOOK_UP
      : plot.ceiling - 25,
  };
}

/** NextMatch beside each row, or PrevMatch above each column. The rows of J have both, as a block lies
 * between two matches. The values of the `current` line are bold. */
export function drawLookUps(plot: Plot, scan: Scan, current?: number): void {
  if (!usesMargins(plot)) return;
  const { byRows } = plot.frame;
  const kinds = byRows ? (scan.recording.matrix === "J" ? [0, 1] : [1]) : [0];
  kinds.forEach((kind, strip) => {
    const { inSight, middle } = marginOf(plot, strip);
    const [first, last] = [inSight.at(0), inSight.at(-1)];
    if (first === undefined || last === undefined) return;
    const found = memo(plot.panel, "look-ups", () =>
      scan.before.lookUps(otherSide(grownSide(scan.step)), scan.symbol, [first, last]),
    );
    const labelOf = (line: number): Label => {
      const value = `${found[line - first]?.[kind] || (kind ? "∞" : "−∞")}`;
      const width = value === "−∞" ? Math.min(20, 0.75 * plot.cell) : undefined;
      return byRows ? [middle, plot.y(line), value] : [plot.x(line), middle, value, width];
    };
    const size = clamp((byRows ? 40 : 1.5 * plot.cell) / String(last).length, 8, 14);
    const name = kind ? "Next" : "Prev";
    const { top, gutter } = plot.panel;
    const title: Label[] = byRows
      ? [
          [middle, top - 22, name],
          [middle, top - 9, "Match", 34],
        ]
      : [[gutter / 2 - 1, middle, `${name}Match`, 60]];
    // A tint sets the values apart from the indices, which are numbers of the same size.
    const [from, to] = [first - 0.5, last + 0.5];
    const tinted = byRows
      ? box(middle - 15, plot.y(from), middle + 15, plot.y(to))
      : box(plot.x(from), middle - 8, plot.x(to), middle + 8);
    plot.margins.push(
      polygons("scanned", [tinted]),
      text("faint", 13, title),
      text("faint", size, inSight.filter((line) => line !== current).map(labelOf)),
      text("match-text", size + 2, inSight.filter((line) => line === current).map(labelOf)),
    );
  });
}
