// Where the panels go, and which cells each shows. Panels that share an axis share its window.

import { prepends, SIDES_OF, type Side, type Span } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import type { Scene } from "../timeline/scene.js";
import { bestGrid, type Grid, gridsFor, LEAST_EXTENT, type SizedGrid, TIERS } from "./grids.js";
import { clamp, range, sum } from "./numbers.js";
import {
  type Axis,
  type AxisName,
  columnWidths,
  hasPicks,
  isMatrix,
  type Layout,
  matrixOf,
  type Panel,
  type PanelName,
  type Room,
  SHOWS,
  tabledSymbols,
  type Viewport,
  zoomAlong,
} from "./panel.js";

const TOP_GUTTER = 32;
/** Pixels for the label of a word or a line. */
const LABEL_ROOM: Record<Unit, number> = { character: 0, word: 48, line: 78 };
/** Pixels for each letter of such a label. */
export const LETTER_WIDTH = 6;
export const FAR_GUTTER = 12;
/** Pixels of height that a line of panels needs for its titles and labels. */
export const LINE_OVERHEAD = 24 + TOP_GUTTER + FAR_GUTTER;
export const LARGEST_CELL = 44;
/** How many times smaller the cells of stacked panels are planned to be. */
const STACK_SHRINKS = 3;
const GAP = 10;
const SPARE_COLUMNS = 4;

/** Whether a layout is within its room. Each picture has a least size, so labels can push it out. */
function fits(layout: Layout, room: Room): boolean {
  const { panels } = layout;
  const width = sum(columnWidths(layout).map((own) => own + GAP));
  const lines = Math.max(...panels.map(({ row }) => row));
  const tallest = Math.max(...panels.map(({ top, y }) => top - TOP_GUTTER + y.extent));
  const isTooTall = lines * (tallest + LINE_OVERHEAD) > room.height + LINE_OVERHEAD + 1;
  return width <= room.width + 1 && !isTooTall;
}

/** Pixels a cell, in the tightest panel that is not a small one in a stack. */
export const cellSizeIn = ({ panels }: Layout): number =>
  Math.min(...panels.flatMap(({ x, y, tier }) => (tier === undefined ? [x.scale, y.scale] : [])));

/** Lays the panels out. Words and lines are written beside the rows, and above the columns too if
 * the cells stay legible. A figure gives up its margins if its numbers then fit. */
export function layOut(
  scene: Scene,
  names: PanelName[],
  room: Room,
  viewport: Viewport,
  largestCell = LARGEST_CELL,
): Layout {
  const withLabels = (x: number, y: number): Layout =>
    arrange(scene, names, room, viewport, largestCell, { x, y });
  const labelRoom = LABEL_ROOM[scene.after.unit];
  const both = withLabels(labelRoom, labelRoom);
  const isLegible = cellSizeIn(both) >= SHOWS.numbers;
  const hasMargins = both.panels.some(({ figure }) => figure?.hasMargins);
  if (!isLegible && hasMargins && viewport.zoom === 1) {
    const bare = layOut(scene, names, { ...room, omitsMargins: true }, viewport, largestCell);
    if (cellSizeIn(bare) >= SHOWS.numbers) return bare;
  }
  if (!labelRoom || (isLegible && fits(both, room))) return both;
  const beside = withLabels(0, labelRoom);
  return beside.panels.every(({ y, tier }) => tier !== undefined || y.scale >= SHOWS.words) &&
    fits(beside, room)
    ? beside
    : withLabels(0, 0);
}

const NO_LABELS = { x: 0, y: 0 };
/** Pixels of a figure's margins: for a block's name, for a red row's symbol, for a column of NextMatch or
 * PrevMatch, and for that word beside a row of them. */
const BLOCK_NAME = 28;
export const MATCH_SYMBOL = 14;
export const LOOK_UP = 40;
const LOOK_UP_NAME = 66;

/** What lies around a panel's window, when its indices have so many digits. */
function edgesOf(
  scene: Scene,
  name: PanelName,
  { densities, omitsMargins }: Room,
  digits: number,
  labelRoom: Panel["labelRoom"],
): Pick<Panel, "gutter" | "top" | "far" | "labelRoom" | "figure"> {
  const top = TOP_GUTTER + labelRoom.x;
  if (!densities) return { gutter: 26 + 6 * digits + labelRoom.y, top, far: FAR_GUTTER, labelRoom };
  const isDensity = densities.includes(name);
  const isScanned = name === matrixOf(scene, "change") && scene.structure !== "L";
  const figure = { isDensity, hasMargins: isScanned && isDensity && !!scene.scan && !omitsMargins };
  const byRows = !!scene.scan && prepends(scene.scan.step);
  // A four-sided prepend numbers a row −1.
  const indices = 10 + 8 * Math.max(digits, byRows && scene.structure === "L" ? 2 : 1);
  if (!hasPicks(name))
    return { gutter: 16 + indices + labelRoom.y, top, far: FAR_GUTTER, labelRoom, figure };
  const strips = name === "J" ? 2 : 1;
  const [gutter, far] = !figure.hasMargins
    ? [indices, byRows && isMatrix(name) && scene.scans(name) ? MATCH_SYMBOL + 7 : 2]
    : byRows
      ? [indices + BLOCK_NAME, MATCH_SYMBOL + strips * LOOK_UP + 4]
      : [Math.max(indices, LOOK_UP_NAME), 2];
  return { gutter, top, far, labelRoom: NO_LABELS, figure };
}

function arrange(
  scene: Scene,
  names: PanelName[],
  room: Room,
  viewport: Viewport,
  largestCell: number,
  labelRoom: { x: number; y: number },
): Layout {
  if (!names.length) return { panels: [], large: false, largestCell, zoomPerPixel: 1 };
  const cells = (side: Side): number => scene.after.length(side) + 1;
  const sides = (name: PanelName) => SIDES_OF[matrixOf(scene, name)];
  /** The match tables have a column for each symbol, and not for each index. */
  const cellsOf = (name: PanelName, axis: 0 | 1): number =>
    axis && name === "match-tables"
      ? 2 * tabledSymbols(scene).length + 1
      : cells(sides(name)[axis]);
  const digits = String(Math.max(cells("a"), cells("b")) - 1).length;
  const edges = (name: PanelName) => edgesOf(scene, name, room, digits, labelRoom);
  const firstColumn = (name: PanelName): number =>
    Number(!!edges(name).figure?.isDensity && cells(sides(name)[1]) > 1);

  // A has a few columns to spare, or each key would change the size of every cell.
  const planned = (name: PanelName, axis: 0 | 1): number =>
    name === "graph" && axis && room.mayGrow && scene.structure === "K"
      ? SPARE_COLUMNS * Math.ceil(cells("a") / SPARE_COLUMNS)
      : cellsOf(name, axis);

  const sized = ({ places, perLine }: Grid): SizedGrid => {
    const lines = Math.ceil(places.length / perLine);
    const shared = (room.height + LINE_OVERHEAD) / lines - LINE_OVERHEAD;
    const inColumn = (column: number): PanelName[][] =>
      places.filter((_, k) => k % perLine === column);
    const margins = range(0, perLine - 1).map((column) =>
      Math.max(
        ...inColumn(column)
          .flat()
          .map(edges)
          .map(({ gutter, far }) => gutter + far + GAP),
      ),
    );
    const width = Math.max(LEAST_EXTENT, room.width - sum(margins));
    const height = Math.max(LEAST_EXTENT, shared - labelRoom.x);
    const span = (place: PanelName[], axis: 0 | 1): number =>
      Math.max(...place.map((name) => planned(name, axis) - axis * firstColumn(name))) /
      (place.length > 1 ? STACK_SHRINKS : 1);
    const columns = Array.from({ length: perLine }, (_, column) =>
      Math.max(...inColumn(column).map((place) => span(place, 1))),
    );
    const tallest = Math.max(...places.map((place) => span(place, 0)));
    const square = Math.min(largestCell, width / sum(columns), height / tallest);
    return { places, perLine, lines, width, height, columns, square };
  };
  /** Pixels for the height of each picture in a stack, which is used only where it has the room. */
  const stacked = (height: number): number =>
    (height + labelRoom.x + LINE_OVERHEAD) / TIERS - LINE_OVERHEAD;
  const grids = gridsFor(scene, names, room)
    .map(sized)
    .filter(
      ({ places, height }) =>
        places.length === names.length || stacked(height) >= LEAST_EXTENT / TIERS,
    );
  const { places, perLine, width, height, columns, square } = bestGrid(grids, room);
  const large = square < SHOWS.grid;

  let tightest = largestCell;
  const panels = places.flatMap((place, order) => {
    const column = order % perLine;
    const isSplit = place.length > 1;
    const weights = large ? places.slice(0, perLine).map(({ length }) => 1 / length) : columns;
    const across = (width * (weights[column] as number)) / sum(weights);
    const down = isSplit ? stacked(height) : height;
    return place.map((name, tier): Panel => {
      const [rowSide, columnSide] = sides(name);
      const ownSquare = Math.min(
        square,
        across / (cellsOf(name, 1) - firstColumn(name)),
        down / cells(rowSide),
      );
      const axis = (side: Side, name: AxisName, count: number, share: number, first = 0): Axis => {
        const fit = large ? Math.min(largestCell, share / (count - first)) : ownSquare;
        if (!isSplit) tightest = Math.min(tightest, fit);
        const scale = Math.min(largestCell, fit * zoomAlong(viewport, side));
        return windowOf(name, side, [first, count - 1], scale, share, viewport.centre[name] ?? 0);
      };
      return {
        name,
        ...edgesOf(scene, name, room, digits, isSplit ? NO_LABELS : labelRoom),
        x: axis(
          columnSide,
          name === "match-tables" ? "symbol-columns" : `${columnSide}-columns`,
          cellsOf(name, 1),
          across,
          firstColumn(name),
        ),
        y: axis(rowSide, `${rowSide}-rows`, cells(rowSide), down),
        row: 1 + Math.floor(order / perLine),
        column: 1 + column,
        tier: isSplit ? tier : undefined,
      };
    });
  });
  return { panels, large, largestCell, zoomPerPixel: 1 / tightest };
}

function windowOf(
  name: AxisName,
  side: Side,
  [first, last]: Span,
  scale: number,
  share: number,
  centre: number,
): Axis {
  const extent = Math.min(share, (last - first + 1) * scale);
  const shown = extent / scale;
  const start = clamp(centre - shown / 2, first - 0.5, last + 0.5 - shown);
  const visible = [Math.round(start + 1e-6), Math.round(start + shown - 1e-6)] as const;
  return { name, side, last, extent, scale, start, visible };
}
