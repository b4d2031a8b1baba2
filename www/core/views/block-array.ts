// Section 3.2's array BA, in line with the matrix: empty, then filled, and then read by blocks.

import type { Cell } from "../engine/terms.js";
import { marginOf, usesMargins } from "./blocks.js";
import type { Plot } from "./plot.js";
import { arrowTo, box, type Label, lines, type Points, polygons, text } from "./shapes.js";

/** Pixels: half of the array's thickness, and from its middle to the arrows that read it. */
const HALF = 11;
const READING = 19;

/** It stands in the margin that NextMatch or PrevMatch takes once the scan begins. */
export function drawBlockArray(plot: Plot, radius: number): void {
  if (!usesMargins(plot)) return;
  const { byRows, position, scene } = plot.frame;
  const { inSight: all, middle: margin } = marginOf(plot);
  const middle = byRows ? margin : margin - 6;
  const inSight = all.filter((line) => line > 0);
  const along = (line: number): number => (byRows ? plot.y(line) : plot.x(line));
  const point = (line: number, out: number): [number, number] =>
    byRows ? [out, along(line)] : [along(line), out];
  const cells = (first: number, last = first): Points =>
    box(...point(first - 0.5, middle - HALF), ...point(last + 0.5, middle + HALF));
  const pivots = position ? scene.pivots("K", 0).on(byRows ? "rows" : "columns", inSight) : [];
  const filed = new Map(
    pivots.map(([row, column]): Cell => (byRows ? [row, column] : [column, row])),
  );
  const label = (line: number): Label => [...point(line, middle), `${filed.get(line) ?? 0}`];

  if (position === 1) {
    const edge = byRows ? plot.panel.gutter + plot.panel.x.extent : plot.ceiling;
    const way = ([line, value]: Cell): Points[] =>
      arrowTo(
        point(line, byRows ? plot.x(value) + radius : plot.y(value) - radius),
        point(line, edge),
      );
    plot.shapes.unshift(lines("filing", [...filed].flatMap(way)));
  }
  if (position === 2) {
    const starts = inSight.filter((line) => filed.has(line) && !filed.has(line - 1));
    const blocks = starts.map(
      (first): Cell => [
        first,
        inSight.find((line) => line >= first && !filed.has(line + 1)) ?? first,
      ],
    );
    const reading = ([first, last]: Cell): Points[] => {
      const out = middle + (byRows ? READING : -READING);
      const [low, high] = [point(first - 0.35, out), point(last + 0.35, out)];
      return byRows ? arrowTo(low, high) : arrowTo(high, low);
    };
    plot.margins.push(
      polygons(
        "latest-ones",
        blocks.map((block) => cells(...block)),
      ),
      lines("step", blocks.flatMap(reading)),
    );
  }
  const name: Label = byRows
    ? [middle, plot.ceiling - 12, "BA"]
    : [plot.panel.gutter - 18, middle, "BA"];
  plot.margins.push(
    polygons(
      "border",
      inSight.map((line) => cells(line)),
    ),
    text("symbol", 16, [name]),
    text("negative", 14, inSight.filter((line) => !filed.has(line)).map(label)),
    text(position === 1 ? "moved-text" : "carried-text", 16, [...filed.keys()].map(label)),
  );
}
