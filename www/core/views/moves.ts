// What the scan has done to a matrix so far: the pivots that it moved.

import type { Moment, Stop } from "../engine/scan.js";
import type { Cell, EventOf, Matrix, Pivot } from "../engine/terms.js";
import { type Frame, samePivot } from "../timeline/frame.js";
import { clamp, range } from "./numbers.js";
import type { Plot } from "./plot.js";
import { type Anchor, arrowTo, box, type Label, type Points, polygons, text } from "./shapes.js";

/** A pivot that is drawn away from its cell, or has just landed in it. */
export interface Traveller {
  pivot: Pivot;
  /** Where it was drawn at the event before, and where it is drawn now. */
  from: Cell;
  to: Cell;
}

/** A pivot in hand goes along with the scan, from row to row or from column to column. They
 * slide from where they were before the stop. */
export function travellers({ scene, moment, byRows }: Frame, told?: Stop): Traveller[] {
  const placeAt = (pivot: Pivot, { focus, carried, traded }: Moment): Cell => {
    if (!focus || !(samePivot(pivot, carried) || samePivot(pivot, traded)))
      return scene.placeOf(pivot);
    return scene.placeOf(
      byRows ? { ...pivot, row: focus.row } : { ...pivot, column: focus.column },
    );
  };
  const { event, carried, traded } = moment;
  const landed = [event, told?.event].find((own) => own?.type === "move");
  const before = (carried || landed) && scene.scan?.recording.moment(told?.start ?? 0);
  if (!before) return [];
  return [landed?.to, traded, carried]
    .filter((pivot) => !!pivot)
    .map((pivot) => ({
      pivot,
      from: placeAt(pivot === landed?.to ? landed.from : pivot, before),
      to: placeAt(pivot, moment),
    }));
}

/** Draws the pivots that are on their way, and a ring of radius `ghost` where each was. */
export function drawTravellers(
  plot: Plot,
  moving: Traveller[],
  radius: number,
  ghost: number,
): void {
  for (const { pivot, from, to } of moving) {
    const home = plot.frame.scene.placeOf(pivot);
    if (String(home) !== String(to)) plot.circles("ghost", [home], ghost);
    plot.circles("pivot", [to], radius, slideOf(plot, from, to));
  }
}

function slideOf(plot: Plot, from: Cell, to: Cell): Cell | undefined {
  const offset: Cell = [plot.x(from[1]) - plot.x(to[1]), plot.y(from[0]) - plot.y(to[0])];
  return offset.some(Boolean) ? offset : undefined;
}

/** How a matrix shows the pivot in hand. */
export interface Held extends Omit<Traveller, "pivot"> {
  /** What has become of it, in a word or two. */
  label: string;
  /** Whether it has left this matrix. */
  isGone?: boolean;
}

export function heldIn(
  { frame, panel }: Plot,
  matrix: Matrix,
  moving: Traveller[],
): Held | undefined {
  const { scene, moment, hand, byRows } = frame;
  const { event, carried } = moment;
  const gone = event?.type === "drop" ? event.pivot : event?.type === "transfer" && event.from;
  if (gone && gone.matrix === matrix && !frame.finished) {
    const [row, column] = scene.placeOf(gone);
    const edge: Cell = byRows ? [0, column] : [row, panel.x.last];
    return {
      from: edge,
      to: edge,
      label: event?.type === "drop" ? "dropped" : "leaves",
      isGone: true,
    };
  }
  const { held } = hand;
  if (held?.matrix !== matrix) return undefined;
  const home = scene.placeOf(held);
  const { from = home, to = home } = moving.find(({ pivot }) => samePivot(pivot, held)) ?? {};
  return { from, to, label: carried ? "in hand" : event?.type === "move" ? "put down" : "new" };
}

/** The pivot in hand is the largest dot, and the one that it meets is a square. */
export function drawHand(plot: Plot, matrix: Matrix, held: Held | undefined, radius: number): void {
  const { met } = plot.frame.hand;
  if (met?.matrix === matrix) {
    const [row, column] = plot.frame.scene.placeOf(met);
    const [x, y, half] = [plot.x(column), plot.y(row), Math.max(3, radius)];
    plot.polygons("met", [box(x - half, y - half, x + half, y + half)]);
  }
  if (!held) return;
  const { from, to, isGone } = held;
  const size = Math.max(4, radius * (isGone ? 1 : 1.3));
  plot.circles(isGone ? "dropped" : "carried", [to], size, slideOf(plot, from, to));
}

/** Pixels: the size of the label of the pivot in hand, and the room that it needs. */
const LABEL = { size: 15, width: 54 };

/** Writes the label beside the pivot, on a side that has none of the `taken` cells, and gives the
 * cells that it lies on. */
export function drawLabel(plot: Plot, { to: [row, column], label }: Held, taken: Cell[]): Cell[] {
  const { scale } = plot.panel.x;
  const beside = (side: number): [Cell[], Label, Anchor] => [
    range(1, Math.ceil(LABEL.width / scale)).map((k) => [row, column + side * k]),
    [plot.x(column + side / 2), plot.y(row), label],
    side < 0 ? "end" : "start",
  ];
  const half = Math.round(LABEL.width / scale / 2);
  const over = (side: number, shift: number): [Cell[], Label, Anchor] => [
    range(-half, half).map((k) => [row + side, column + shift + k]),
    [plot.x(column + shift), plot.y(row + 0.85 * side), label],
    "middle",
  ];
  const isFree = (cell: Cell): boolean =>
    plot.showsWhole(...cell) && !taken.some((other) => String(other) === String(cell));
  const sides = plot.frame.byRows ? [-1, 1] : [1, -1];
  const places = [
    ...sides.map(beside),
    ...[0, -half].flatMap((shift) => [over(-1, shift), over(1, shift)]),
  ];
  const [cells = [], item, anchor] = places.find(([own]) => own.every(isFree)) ?? [];
  if (item) plot.shapes.push(text("carried-text", LABEL.size, [item], anchor));
  return cells;
}

/** A ring where each moved pivot was, and an arrow to where it went or off the edge. */
export function drawMoves(plot: Plot, matrix: Matrix, radius: number, ghost: number): void {
  const { frame, panel } = plot;
  const ghosts: Cell[] = [];
  const arrows: Points[] = [];
  const placed = (pivot?: Pivot): Cell | undefined =>
    pivot?.matrix === matrix ? frame.scene.placeOf(pivot) : undefined;
  const connect = (start: Cell, end: Cell, nose: number): void => {
    if (plot.shows(end[0], start[1], start[0], end[1]))
      arrows.push(...arrow(plot, start, end, ghost, nose));
  };
  for (const [number, event] of frame.scene.scans(matrix) ? plot.marks().toReversed() : []) {
    const isMove = event.type === "move" || event.type === "transfer";
    const source = placed(isMove ? event.from : event.type === "drop" ? event.pivot : undefined);
    if (!source || number >= frame.position) continue;
    const target = event.type === "move" ? placed(event.to) : undefined;
    const edge: Cell = frame.byRows
      ? [plot.firstRow - 0.5, source[1]]
      : [source[0], panel.x.last + 0.5];
    if (plot.shows(...source)) ghosts.push(source);
    connect(source, target ?? edge, target ? radius : 0);
  }
  const [number = 0, arrival] = frame.scene.scan?.recording.arrivals[0] ?? [];
  const target = number < frame.position ? placed(arrival) : undefined;
  if (target && frame.scene.scan?.recording.events(number, number + 1)[0]?.type === "transfer") {
    const [row, column] = target;
    connect(frame.byRows ? [row + 1.2, column] : [row, column - 1.2], target, radius);
  }
  plot.circles("ghost", ghosts, ghost);
  plot.lines("arrow", arrows);
}

/** A pivot's way along its row, out of one matrix and into the other. Side by side, the two halves
 * make one arrow. */
export function drawTransfer(plot: Plot, { from, to }: EventOf<"transfer">, radius: number): void {
  const { matrix, frame } = plot.subject;
  const pivot = [from, to].find((own) => own.matrix === matrix);
  if (!pivot) return;
  const [row, column] = frame.scene.placeOf(pivot);
  if (pivot === to) plot.circles("dropped", [[row, column]], radius);
  if (frame.scene.structure !== "KJ") return;
  const { gutter, x } = plot.panel;
  const [start, end] =
    pivot === to
      ? [gutter, plot.x(column) - radius - 2]
      : [plot.x(column) + radius, gutter + x.extent];
  plot.shapes.unshift(polygons("latest-ones", [plot.band(true, [row, row])]));
  plot.lines("step", arrowTo([start, plot.y(row)], [end, plot.y(row)]));
}

/** An arrow that points up or right. Between two discs it bows, to clear the numbers on its way. */
function arrow(plot: Plot, from: Cell, to: Cell, tail: number, nose: number): Points[] {
  const up = plot.frame.byRows;
  const along = ([row, column]: Cell): number => (up ? plot.y(row) : -plot.x(column));
  const line = up ? plot.x(from[1]) : plot.y(from[0]);
  const point = (along: number, aside: number): Points =>
    up ? [line - aside, along] : [-along, line - aside];
  const first = along(from) - tail * 0.6;
  const last = along(to) + nose * 0.6;
  const base = tail * 0.85;
  const bow = plot.cell * (nose ? 0.26 : 0);
  const aside = (t: number): number => base + 4 * bow * t * (1 - t);
  const curve = range(0, 8).flatMap((k) => point(first + ((last - first) * k) / 8, aside(k / 8)));
  const heading = Math.atan2(4 * bow, first - last);
  const barb = (turn: number, size = clamp(plot.cell * 0.2, 3, 6)): Points =>
    point(last + size * Math.cos(heading + turn), base + size * Math.sin(heading + turn));
  return [curve, [...barb(0.5), ...point(last, base), ...barb(-0.5)]];
}
