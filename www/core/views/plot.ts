// A panel being drawn: cell coordinates, and the marks that several views share.

import { at } from "../engine/at.js";
import { memo } from "../engine/memo.js";
import type { Pivots } from "../engine/pivots.js";
import type { Numbered, Stop } from "../engine/scan.js";
import { grownSide, otherSide, type Scale, type Span } from "../engine/terms.js";
import { type Frame, lineOf } from "../timeline/frame.js";
import type { Subject } from "./lineup.js";
import { clamp, range } from "./numbers.js";
import { type Axis, type Panel, SHOWS } from "./panel.js";
import { box, lines, type Points, polygons, type Role, type Shape } from "./shapes.js";

/** Pixels along the side of a spot, which is the width of the strokes that draw them. */
const DOT = 2;

/** Pixels outside the window that far-off points are pulled in to, as LaTeX and some browsers fail
 * on huge coordinates. */
const OVERSHOOT = 60;

/** Whether a row's or a column's middle is in the window, with so many cells to spare on each side. */
export const isInWindow = ({ start, scale, extent }: Axis, index: number, spare = 0): boolean =>
  index - spare >= start && (index + spare - start) * scale <= extent;

/** Whether enough of a row or a column is in the window for a label in it to be whole. */
export const isWholeInWindow = (axis: Axis, index: number): boolean =>
  isInWindow(axis, index, 0.45);

export class Plot {
  readonly shapes: Shape[] = [];
  readonly margins: Shape[] = [];
  /** Pixels a cell, on the tighter axis. */
  readonly cell: number;
  readonly fontSize: number;
  readonly frame: Frame;

  constructor(
    readonly subject: Subject,
    readonly panel: Panel,
  ) {
    this.frame = subject.frame;
    this.cell = Math.min(panel.x.scale, panel.y.scale);
    this.fontSize = clamp(this.cell * 0.56, 10, Math.max(17, this.cell * 0.48));
  }

  /** The stop of this picture's telling. */
  get stop(): Stop | undefined {
    return this.frame.stop(this.subject.telling);
  }

  /** A key that tells this window from any other. */
  get window(): string {
    const { x, y, gutter } = this.panel;
    return [gutter, ...[x, y].map(({ start, scale, extent }) => [start, scale, extent])].join();
  }

  /** A density has no row 0. Its place is left blank, so that the rows stay in line across panels. */
  get firstRow(): number {
    return Number(!!this.panel.figure?.isDensity && this.panel.y.last > 0);
  }

  /** Where the cells begin, in pixels from the top. */
  get ceiling(): number {
    return Math.max(this.panel.top, this.y(this.firstRow - 0.5));
  }

  x(column: number): number {
    const { x, gutter } = this.panel;
    return gutter + clamp((column - x.start) * x.scale, -OVERSHOOT, x.extent + OVERSHOOT);
  }

  y(row: number): number {
    const { y } = this.panel;
    return this.panel.top + clamp((row - y.start) * y.scale, -OVERSHOOT, y.extent + OVERSHOOT);
  }

  /** Whether any of these cells is in the window. */
  shows(top: number, left: number, bottom = top, right = left): boolean {
    const [rows, columns] = [this.panel.y.visible, this.panel.x.visible];
    return bottom >= rows[0] && top <= rows[1] && right >= columns[0] && left <= columns[1];
  }

  showsWhole(row: number, column: number): boolean {
    return isWholeInWindow(this.panel.y, row) && isWholeInWindow(this.panel.x, column);
  }

  /** The outline of some whole rows, or columns. */
  band(ofRows: boolean, [first, last]: Span): Points {
    const { x, y } = this.panel;
    return ofRows
      ? this.cells(first, 0, last, x.last)
      : this.cells(this.firstRow, first, y.last, last);
  }

  /** The outline of a rectangle of cells, `inset` pixels inside it, and never too thin to see. */
  cells(top: number, left: number, bottom = top, right = left, inset = 0): Points {
    const x = this.x(left - 0.5) + inset;
    const y = this.y(top - 0.5) + inset;
    return box(
      x,
      y,
      Math.max(x + 1, this.x(right + 0.5) - inset),
      Math.max(y + 1, this.y(bottom + 0.5) - inset),
    );
  }

  /** Draws what stays the same all through a scan. The shapes are made once for a panel, and the
   * screen then knows them to be unchanged. They may also depend on one `source`. */
  still(key: string, draw: () => void, source?: object): void {
    const make = (): [Shape[], Shape[]] => {
      const [shapes, margins] = [this.shapes.length, this.margins.length];
      draw();
      return [this.shapes.splice(shapes), this.margins.splice(margins)];
    };
    const [shapes, margins] = memo(source ?? this.panel, source ? key + this.window : key, make);
    this.shapes.push(...shapes);
    this.margins.push(...margins);
  }

  lines(role: Role, items: Points[]): void {
    if (items.length) this.shapes.push(lines(role, items));
  }

  polygons(role: Role, items: Points[]): void {
    if (items.length) this.shapes.push(polygons(role, items));
  }

  circles(
    role: Role,
    centres: [row: number, column: number][],
    radius: number,
    from?: [number, number],
  ): void {
    const items = centres.map(([row, column]): [number, number, number] => [
      this.x(column),
      this.y(row),
      radius,
    ]);
    if (items.length) this.shapes.push({ kind: "circles", role, items, from });
  }

  /** The spots that hold any of these cells, for when there are too many to draw one by one. */
  spotsOf(cells: Pivots): Points[] {
    const { x, y, gutter } = this.panel;
    const coarse = ({ start, scale, extent }: Axis): Scale => ({
      start,
      scale: scale / DOT,
      extent: extent / DOT,
    });
    const runs = cells.pixels(coarse(y), coarse(x));
    return Array.from({ length: runs.length / 3 }, (_, k) => {
      const left = gutter + DOT * at(runs, 3 * k);
      const middle = this.panel.top + DOT * (at(runs, 3 * k + 1) + 0.5);
      return [left, middle, left + DOT * at(runs, 3 * k + 2), middle];
    });
  }

  /** A line across the whole window, along a row or a column. */
  rule(alongRow: boolean, index: number): Points {
    const { x, y } = this.panel;
    return alongRow
      ? [this.x(-0.5), this.y(index), this.x(x.last + 0.5), this.y(index)]
      : [this.x(index), this.y(this.firstRow - 0.5), this.x(index), this.y(y.last + 0.5)];
  }

  /** The lines between cells, and the border. */
  grid(ruled = true): void {
    this.still(`grid ${ruled}`, () => this.#grid(ruled));
  }

  #grid(ruled: boolean): void {
    const { x, y } = this.panel;
    const between = (axis: Axis): Points[] =>
      range(axis.visible[0] + 1, axis.visible[1]).map((index) =>
        this.rule(axis === y, index - 0.5),
      );
    if (ruled && this.cell >= SHOWS.grid) this.lines("grid", [...between(y), ...between(x)]);
    const border = box(
      this.panel.gutter,
      this.ceiling,
      this.panel.gutter + x.extent,
      this.panel.top + y.extent,
    );
    this.margins.push(polygons("border", [border]));
  }

  /** The visible indices of an axis that hold the new symbol, if the step scans that string. */
  matches(axis: Axis): number[] {
    const { scan, after } = this.frame.scene;
    if (!scan || axis.scale < SHOWS.grid || axis.side !== otherSide(grownSide(scan.step)))
      return [];
    const first = Math.max(1, axis.visible[0]);
    const symbols = after.symbols(axis.side, first - 1, axis.visible[1] + 1);
    return symbols.flatMap((symbol, offset) => (symbol === scan.symbol ? [first + offset] : []));
  }

  /** Marks the rows or columns that match the new symbol. Through numbers a line would read as
   * minus signs, so those get a tint. */
  matchLines(alongRows: boolean, hasNumbers: boolean): void {
    const outline = (line: number): Points =>
      hasNumbers ? this.band(alongRows, [line, line]) : this.rule(alongRows, line);
    const mark = (role: Role, indices: number[]): void =>
      this[hasNumbers ? "polygons" : "lines"](role, indices.map(outline));
    const role = hasNumbers ? "match-band" : "match-line";
    this.still(role, () => mark(role, this.matches(alongRows ? this.panel.y : this.panel.x)));
    const { event } = this.frame.moment;
    if (event?.type === "match") mark("match", [event.line]);
  }

  /** The scan's events that leave a mark in the window. */
  marks(): Numbered[] {
    const [first, last] = (this.frame.byRows ? this.panel.y : this.panel.x).visible;
    const { scene } = this.frame;
    return memo(
      scene,
      `marks ${first} ${last}`,
      () => scene.scan?.recording.marks(first, last) ?? [],
    );
  }

  /** Shades the row or column that the scan is on, if the pivot in hand is too small to show it. */
  scanLine(alongRow: boolean): void {
    const { focus } = this.frame.moment;
    if (!focus || this.cell >= SHOWS.numbers) return;
    const line = lineOf(focus, this.frame.byRows);
    this.polygons("scanned", [this.band(alongRow, [line, line])]);
  }
}
