// Where the panels go, and which cells each shows. Panels that share an axis share its window.

import { at } from "../engine/at.js";
import {
  MATRICES_OF,
  type Matrix,
  prepends,
  type Scale,
  SIDES_OF,
  type Side,
  type Span,
} from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import type { Scene } from "../timeline/scene.js";

/** The panels that are of a step: the new scores, C, and C's density. */
export const OF_A_STEP = ["new-scores", "change", "change-density"] as const;
export type PanelName = "graph" | Matrix | (typeof OF_A_STEP)[number];
export type PanelView = "graph" | "density" | (typeof OF_A_STEP)[number];
type AxisName = `${Side}-${"rows" | "columns"}`;

/** Pixels for the pictures. The height leaves out one line of titles and labels. */
export interface Room {
  width: number;
  height: number;
  /** Whether further lines of panels must share that height, or may each have it. */
  isFixed?: boolean;
  /** How many panels go on a line, if that is not left to the layout. */
  perLine?: number;
  /** Set if the panels are drawn as the paper's figures, with its matrices as tables or as densities. */
  figures?: "tables" | "density";
}

export interface Viewport {
  /** How far the pictures are magnified. At 1 everything fits. */
  zoom: number;
  /** A stays whole up to this zoom, and only then begins to grow. */
  wholeAUpTo?: number;
  /** The index in the middle of each axis's window. */
  centre: Partial<Record<AxisName, number>>;
}

export const FIT: Viewport = { zoom: 1, centre: {} };

export const zoomAlong = ({ zoom, wholeAUpTo = 1 }: Viewport, side: Side): number =>
  side === "a" ? Math.max(1, zoom / wholeAUpTo) : zoom;

export interface Axis extends Scale {
  name: AxisName;
  side: Side;
  /** The last index. The first is 0, or 1 across a density. */
  last: number;
  visible: Span;
}

export interface Panel {
  name: PanelName;
  x: Axis;
  y: Axis;
  /** Pixels left of the window, and above it. */
  gutter: number;
  top: number;
  /** Pixels right of the window. */
  far: number;
  /** How it is drawn, if as one of the paper's figures. Only the graph then has symbols. */
  figure?: Figure;
  /** How many of those pixels are for the words or lines along each axis. */
  labelRoom: { x: number; y: number };
  /** Its row and column in the grid of panels, from 1. */
  row: number;
  column: number;
  /** If small panels are stacked in that place, how many are above this one. */
  tier?: number;
}

export interface Figure {
  isDensity: boolean;
  /** Whether it has margins for the names of its blocks, and for NextMatch or PrevMatch. */
  hasMargins: boolean;
}

export interface Layout {
  panels: Panel[];
  /** The zoom at which the tightest axis has one pixel a cell. */
  zoomPerPixel: number;
  /** Pixels a cell, when zoomed in all the way. */
  largestCell: number;
  /** Whether single cells are too small to see without zooming. */
  large: boolean;
}

/** Pixels a cell from which each kind of detail is drawn. */
export const SHOWS = { marks: 3, grid: 5, symbols: 6.5, words: 9, numbers: 15 };

const TOP_GUTTER = 32;
/** Pixels for the label of a word or a line. */
const LABEL_ROOM: Record<Unit, number> = { character: 0, word: 48, line: 78 };
/** Pixels for each letter of such a label. */
export const LETTER_WIDTH = 6;
export const FAR_GUTTER = 12;
/** Pixels of height that a line of panels needs for its titles and labels. */
export const LINE_OVERHEAD = 24 + TOP_GUTTER + FAR_GUTTER;
export const LARGEST_CELL = 44;
/** How many small panels are stacked in the place of one. */
export const TIERS = 2;
/** How many times smaller their cells are planned to be. */
const STACK_SHRINKS = 3;
/** The least width of a panel in pixels, with its labels and without. */
const NARROWEST_PANEL = 170;
const NARROWEST_PICTURE = 100;
/** The least pixels that a picture is given across or down, even if its room has fewer. */
const LEAST_EXTENT = 40;
const GAP = 10;
const SPARE_COLUMNS = 4;
/** A room this wide is a slide or a whole page, which should not grow downward. */
const WIDEST_WRAPPED = 900;
/** Rows are read across the panels. So a grid that puts them on a second line, or draws the graph small, is chosen only if
 * its cells are this many times as large. */
const WORTH_WRAPPING = 1.25;

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const isMatrix = (name: PanelName): name is Matrix => name in SIDES_OF;
export const viewOf = (name: PanelName): PanelView => (isMatrix(name) ? "density" : name);

/** The matrix that a panel's cells belong to. The graph has J's shape. */
export function matrixOf(scene: Scene, name: PanelName): Matrix {
  if (name === "graph") return "J";
  if (isMatrix(name)) return name;
  return scene.scan?.recording.matrix ?? (scene.structure === "J" ? "J" : "K");
}

/** The panels of these views, in their order on screen. */
export const panelsOf = (scene: Scene, views: { has(view: PanelView): boolean }): PanelName[] =>
  (["graph", ...MATRICES_OF[scene.structure], ...OF_A_STEP] as const).filter((name) =>
    views.has(viewOf(name)),
  );

/** Places for panels, line by line. A place holds one panel, or a stack of small ones. */
interface Grid {
  places: PanelName[][];
  perLine: number;
}

/** The ways to set the panels out, from one line to one column. */
function gridsFor(scene: Scene, names: PanelName[], { isFixed, perLine }: Room): Grid[] {
  const singly = (list: PanelName[]): PanelName[][] => list.map((name) => [name]);
  if (perLine) return [{ places: singly(names), perLine }];
  const grids = [{ places: singly(names), perLine: names.length }];
  // In four-sided, the two matrices that the scan leaves alone can be stacked.
  const isScanned = (matrix: Matrix): boolean =>
    scene.scan ? scene.scans(matrix) : SIDES_OF[matrix][0] === "b";
  const minor = names.filter((name) => isMatrix(name) && !isScanned(name));
  const major = singly(names.filter((name) => !minor.includes(name)));
  if (minor.length === TIERS) grids.push({ places: [...major, minor], perLine: major.length + 1 });
  // With no scan to speak of them, the graph and J can be stacked too, if K is then far larger.
  if (minor.length === TIERS && isFixed && `${major}` === "graph,K,J" && !scene.scan)
    grids.push({ places: [["graph", "J"], ["K"], minor], perLine: 3 });
  // On several lines the pivots come first.
  const graphLast = names.toSorted((x, y) => Number(x === "graph") - Number(y === "graph"));
  for (const perLine of [3, 2, 1].filter((count) => count < names.length))
    grids.push({ places: singly(graphLast), perLine });
  return grids;
}

/** Whether a layout is within its room. Each picture has a least size, so labels can push it out. */
function fits({ panels }: Layout, room: Room): boolean {
  const widest = (column: number): number =>
    Math.max(
      0,
      ...panels.map((own) =>
        own.column === column ? own.gutter + own.x.extent + own.far + GAP : 0,
      ),
    );
  const lines = Math.max(...panels.map(({ row }) => row));
  const tallest = Math.max(...panels.map(({ top, y }) => top - TOP_GUTTER + y.extent));
  const isTooTall =
    room.isFixed && lines * (tallest + LINE_OVERHEAD) > room.height + LINE_OVERHEAD + 1;
  return sum(range(1, panels.length).map(widest)) <= room.width + 1 && !isTooTall;
}

/** Lays the panels out. Words and lines are written beside the rows, and above the columns too if
 * the cells stay legible. */
export function layOut(
  scene: Scene,
  names: PanelName[],
  room: Room,
  viewport: Viewport,
  largestCell = LARGEST_CELL,
): Layout {
  const withLabels = (x: number, y: number): Layout =>
    arrange(scene, names, room, viewport, largestCell, { x, y });
  const cellOf = ({ panels }: Layout): number =>
    Math.min(...panels.flatMap(({ y, tier }) => (tier === undefined ? [y.scale] : [])));
  const labelRoom = LABEL_ROOM[scene.after.unit];
  const both = withLabels(labelRoom, labelRoom);
  if (!labelRoom || (cellOf(both) >= SHOWS.numbers && fits(both, room))) return both;
  const beside = withLabels(0, labelRoom);
  return cellOf(beside) >= SHOWS.words && fits(beside, room) ? beside : withLabels(0, 0);
}

/** A grid, with the pixels that its pictures have and the side of the largest square cell that
 * fits. */
interface SizedGrid extends Grid {
  lines: number;
  width: number;
  height: number;
  /** Cells across, in each column of the grid. */
  columns: number[];
  square: number;
}

function worth({ square, lines, places }: SizedGrid): number {
  const hasSmallGraph = places.some((place) => place.length > 1 && place.includes("graph"));
  return square / WORTH_WRAPPING ** (lines - 1 + Number(hasSmallGraph));
}

/** The best grid whose numbers can be read, or failing that the best that is not too narrow. A
 * fixed height is there to be used, so then the best has the largest cells. Otherwise it has the
 * fewest lines. */
function bestGrid(grids: SizedGrid[], { isFixed, width }: Room): SizedGrid {
  const allowed = grids.filter(
    ({ lines, height }) =>
      lines === 1 || (isFixed ? height > LEAST_EXTENT : width < WIDEST_WRAPPED),
  );
  const legible = allowed.filter(
    (grid) => grid.square >= SHOWS.numbers && grid.width / grid.perLine >= NARROWEST_PICTURE,
  );
  const roomy = allowed.filter(({ perLine }) => width >= NARROWEST_PANEL * perLine);
  const largest = (list: SizedGrid[]) => list.toSorted((x, y) => worth(y) - worth(x))[0];
  const best = isFixed
    ? (largest(legible) ?? largest(roomy))
    : (legible[0] ?? largest(roomy.filter(({ lines }) => lines === 1)) ?? roomy[0]);
  return best ?? (isFixed ? allowed : grids).at(-1) ?? at(grids, 0);
}

const NO_LABELS = { x: 0, y: 0 };
/** Pixels of a figure's margins: for a block's name, and for the word NextMatch or PrevMatch. */
export const BLOCK_NAME = 28;
const LOOK_UP = 66;

/** What lies around a panel's window, when its indices have so many digits. */
function edgesOf(
  scene: Scene,
  name: PanelName,
  { figures }: Room,
  digits: number,
  labelRoom: Panel["labelRoom"],
): Pick<Panel, "gutter" | "top" | "far" | "labelRoom" | "figure"> {
  const top = TOP_GUTTER + labelRoom.x;
  if (!figures) return { gutter: 26 + 6 * digits + labelRoom.y, top, far: FAR_GUTTER, labelRoom };
  const isDensity = name === "change-density" || (isMatrix(name) && figures === "density");
  const isScanned = name === matrixOf(scene, "change") && scene.structure !== "L";
  const figure = { isDensity, hasMargins: isScanned && isDensity && !!scene.scan };
  const byRows = !!scene.scan && prepends(scene.scan.step);
  // A four-sided prepend numbers a row −1.
  const indices = 10 + 8 * Math.max(digits, byRows && scene.structure === "L" ? 2 : 1);
  if (name === "graph")
    return { gutter: 16 + indices + labelRoom.y, top, far: FAR_GUTTER, labelRoom, figure };
  const [gutter, far] = !figure.hasMargins
    ? [indices, 2]
    : byRows
      ? [indices + BLOCK_NAME, LOOK_UP]
      : [Math.max(indices, LOOK_UP), 2];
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
  const digits = String(Math.max(cells("a"), cells("b")) - 1).length;
  const edges = (name: PanelName) => edgesOf(scene, name, room, digits, labelRoom);
  const firstColumn = (name: PanelName): number =>
    Number(!!edges(name).figure?.isDensity && cells(sides(name)[1]) > 1);

  // In a fixed room, A has a few columns to spare, or each key would change the size of every cell.
  const planned = (side: Side, axis: 0 | 1): number =>
    side === "a" && axis && room.isFixed && scene.structure === "K"
      ? SPARE_COLUMNS * Math.ceil(cells(side) / SPARE_COLUMNS)
      : cells(side);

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
    const height = Math.max(LEAST_EXTENT, (room.isFixed ? shared : room.height) - labelRoom.x);
    const span = (place: PanelName[], axis: 0 | 1): number =>
      Math.max(
        ...place.map((name) => planned(sides(name)[axis], axis) - axis * firstColumn(name)),
      ) / (place.length > 1 ? STACK_SHRINKS : 1);
    const columns = Array.from({ length: perLine }, (_, column) =>
      Math.max(...inColumn(column).map((place) => span(place, 1))),
    );
    const tallest = Math.max(...places.map((place) => span(place, 0)));
    const square = Math.min(largestCell, width / sum(columns), height / tallest);
    return { places, perLine, lines, width, height, columns, square };
  };
  const grids = gridsFor(scene, names, room).map(sized);
  const { places, perLine, width, height, columns, square } = bestGrid(grids, room);
  const large = square < SHOWS.grid;

  let tightest = largestCell;
  const panels = places.flatMap((place, order) => {
    const column = order % perLine;
    const isSplit = place.length > 1;
    const weights = large ? places.slice(0, perLine).map(({ length }) => 1 / length) : columns;
    const across = (width * (weights[column] as number)) / sum(weights);
    const down = isSplit
      ? Math.max(20, (height + labelRoom.x + LINE_OVERHEAD) / TIERS - LINE_OVERHEAD)
      : height;
    return place.map((name, tier): Panel => {
      const [rowSide, columnSide] = sides(name);
      const ownSquare = Math.min(
        square,
        across / (cells(columnSide) - firstColumn(name)),
        down / cells(rowSide),
      );
      const axis = (side: Side, name: AxisName, share: number, first = 0): Axis => {
        const fit = large ? Math.min(largestCell, share / (cells(side) - first)) : ownSquare;
        if (!isSplit) tightest = Math.min(tightest, fit);
        const scale = Math.min(largestCell, fit * zoomAlong(viewport, side));
        return windowOf(
          name,
          side,
          [first, cells(side) - 1],
          scale,
          share,
          viewport.centre[name] ?? 0,
        );
      };
      return {
        name,
        ...edgesOf(scene, name, room, digits, isSplit ? NO_LABELS : labelRoom),
        x: axis(columnSide, `${columnSide}-columns`, across, firstColumn(name)),
        y: axis(rowSide, `${rowSide}-rows`, down),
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
