// What is written along a panel's axes: indices, and the symbols where they fit.

import type { Side } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { glyph, labelOf, roomOf, signed } from "../words/names.js";
import { FAR_GUTTER, LETTER_WIDTH } from "./layout.js";
import { clamp, range } from "./numbers.js";
import { type Axis, hasPicks, SHOWS } from "./panel.js";
import { isInWindow, type Plot } from "./plot.js";
import {
  type Label,
  type Picture,
  type Role,
  type Shape,
  symbolLabels,
  text,
  widthWithin,
} from "./shapes.js";

/** The least of 1, 2, 5, 10, 20… that is at least `wanted`. */
export function roundStride(wanted: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(wanted)));
  return power * ([1, 2, 5].find((factor) => power * factor >= wanted) ?? 10);
}

/** What to take from a drawn index to get its number. Until it is renumbered, a prepended symbol is
 * number 0. K's trace never names it. */
export const indexOffset = (frame: Frame, side: Side): number =>
  frame.scene.structure === "K" ? 0 : frame.offset(side);

/** A label at an index, so many pixels out from the window's edge; or none, if that is out of
 * view. */
function labelAt(plot: Plot, axis: Axis, index: number, out: number, label: string): Label[] {
  const { y, gutter } = plot.panel;
  // A graph that has been moved down to put its lanes on the rows takes its labels along.
  const top = plot.ceiling;
  if (!isInWindow(axis, index)) return [];
  return [axis === y ? [gutter - out, plot.y(index), label] : [plot.x(index), top - out, label]];
}

function indices(
  plot: Plot,
  axis: Axis,
  labelRoom: number,
  hasSymbols: boolean,
  shift: number,
): Shape {
  const { frame, panel } = plot;
  const isRows = axis === panel.y;
  const [first, last] = [
    Math.max(axis.visible[0], Number(shift < 0), isRows ? plot.firstRow : 0),
    axis.visible[1],
  ];
  const out = hasSymbols ? labelRoom + (isRows ? 21 : 25) : isRows ? 6 : 10;
  const offset = indexOffset(frame, axis.side);
  // The paper's figures are for a lecture hall too.
  const size = panel.figure ? clamp(axis.scale * 0.55, 11, 15) : 11;
  const isClose = hasSymbols || (!!panel.figure && axis.scale >= SHOWS.numbers);
  const spacing = isRows
    ? isClose
      ? 12
      : 30
    : 0.55 * size * String(last).length + (isClose ? 6 : 18);
  const stride = roundStride(spacing / axis.scale);
  const ticks = range(Math.ceil((first - offset) / stride), Math.floor((last - offset) / stride));
  const labels = ticks.flatMap((tick) =>
    labelAt(plot, axis, tick * stride + offset + shift, out, signed(tick * stride)),
  );
  const edge = panel.gutter + panel.x.extent + panel.far;
  const fitting = labels.filter(
    ([x, , label]) => isRows || x + 0.3 * size * label.length <= edge + 4,
  );
  return text("index", size, fitting, isRows ? "end" : "middle");
}

function symbols(plot: Plot, axis: Axis, labelRoom: number, shift: number): Shape[] {
  const { scene } = plot.frame;
  const isRows = axis === plot.panel.y;
  const isText = scene.after.unit !== "character";
  const first = Math.max(1, axis.visible[0]);
  const matches = plot.matches(axis);
  const letters = Math.floor(labelRoom / LETTER_WIDTH) + 2;
  const size = clamp(axis.scale * 1.15, 8, isText ? 12 : clamp(plot.fontSize + 2, 16, 19));
  const groups = new Map<Role, Label[]>();
  scene.after.symbols(axis.side, first - 1, axis.visible[1] + 1).forEach((symbol, offset) => {
    const index = first + offset;
    const isNew = index === scene.newIndex(axis.side);
    const role = isNew ? "new-symbol" : matches.includes(index) ? "match-symbol" : "symbol";
    const label = isText ? labelOf(symbol, letters) : glyph(symbol);
    const width = isText ? widthWithin(labelRoom + 14, size, roomOf(label)) : undefined;
    const placed = labelAt(plot, axis, index + shift, isText ? 4 : 10, label).map(
      ([x, y]): Label => [x, y, label, width],
    );
    groups.set(role, [...(groups.get(role) ?? []), ...placed]);
  });
  return [...groups].flatMap(([role, labels]) =>
    isText
      ? text(role, size, labels, isRows ? "end" : "start", !isRows)
      : symbolLabels(role, size, labels),
  );
}

/** If the symbols do not fit, the string's name stands in their place. */
function axisLabels(plot: Plot, axis: Axis, symbolShift: number, indexShift: number): Shape[] {
  const { frame, panel } = plot;
  const isRows = axis === panel.y;
  const labelRoom = panel.labelRoom[isRows ? "y" : "x"];
  const isBare = !!panel.figure && hasPicks(panel.name);
  if (isBare) return [indices(plot, axis, 0, false, indexShift)];
  const hasSymbols =
    frame.scene.after.unit === "character"
      ? axis.scale >= SHOWS.symbols
      : labelRoom > 0 && axis.scale >= SHOWS.words;
  const numbers = indices(plot, axis, labelRoom, hasSymbols, indexShift);
  if (hasSymbols) return [numbers, ...symbols(plot, axis, labelRoom, symbolShift)];
  const [x, y] = isRows
    ? [6 + labelRoom, panel.top + axis.extent / 2]
    : [panel.gutter + axis.extent / 2, 8 + labelRoom];
  return [numbers, text("symbol", 14, [[x, y, axis.side.toUpperCase()]])];
}

/** The finished picture. Symbols and numbers are written so many cells from their indices. */
export function withAxes(plot: Plot, symbolShift = 0, indexShift = 0): Picture {
  const { x, y, gutter, top } = plot.panel;
  for (const axis of x.name === "symbol-columns" ? [y] : [x, y])
    plot.still(`${axis.name} ${plot.frame.offset(axis.side)}`, () =>
      plot.margins.push(...axisLabels(plot, axis, symbolShift, indexShift)),
    );
  return {
    width: gutter + x.extent + plot.panel.far,
    height: top + y.extent + FAR_GUTTER,
    clip: [gutter, top, x.extent, y.extent],
    shapes: plot.shapes,
    margins: plot.margins,
  };
}
