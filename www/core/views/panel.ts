// What a panel is: its name, its axes, and the window of cells that it shows. layout.ts places them.

import { memo } from "../engine/memo.js";
import {
  MATRICES_OF,
  type Matrix,
  type Scale,
  SIDES_OF,
  type Side,
  type Span,
} from "../engine/terms.js";
import type { Scene } from "../timeline/scene.js";

/** The panels that are of a step: the new scores, C, and C's density. */
export const OF_A_STEP = ["new-scores", "change", "change-density"] as const;
/** The panels that show only if `views` names them, and whose cells cannot be picked. */
export const EXTRAS = ["match-tables"] as const;
export type Extra = (typeof EXTRAS)[number];
export type PanelName = "graph" | Matrix | (typeof OF_A_STEP)[number] | Extra;
export const PANEL_VIEWS = ["graph", "density", ...OF_A_STEP, ...EXTRAS] as const;
export type PanelView = (typeof PANEL_VIEWS)[number];
export type AxisName = `${Side}-${"rows" | "columns"}` | "symbol-columns";

/** Pixels for the pictures. The height leaves out one line of titles and labels, and all lines share it. */
export interface Room {
  width: number;
  height: number;
  /** How many panels go on a line, if that is not left to the layout. */
  perLine?: number;
  /** Set if the panels are drawn as the paper's figures. It lists those that start at row and column 1. */
  densities?: PanelName[];
  /** Whether the reader can type, so that A needs some room to grow in. */
  mayGrow?: boolean;
  /** Whether the scanned figure goes without its margins. */
  omitsMargins?: boolean;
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
  /** How many of those pixels are for the words or lines along each axis. */
  labelRoom: { x: number; y: number };
  /** Pixels right of the window. */
  far: number;
  /** How it is drawn, if as one of the paper's figures. Only the graph then has symbols. */
  figure?: PaperStyle;
  /** Its row and column in the grid of panels, from 1. */
  row: number;
  column: number;
  /** If small panels are stacked in that place, how many are above this one. */
  tier?: number;
}

export interface PaperStyle {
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

/** The width of each column of panels, which is that of its widest with its margins. */
export function columnWidths({ panels }: Layout): number[] {
  const widths: number[] = [];
  for (const { column, gutter, x, far } of panels)
    widths[column - 1] = Math.max(widths[column - 1] ?? 0, gutter + x.extent + far);
  return widths;
}

/** Pixels a cell from which each kind of detail is drawn. */
export const SHOWS = { marks: 3, grid: 5, symbols: 6.5, words: 9, numbers: 15 };

export const isMatrix = (name: PanelName): name is Matrix => name in SIDES_OF;
export const isOfAStep = (name: PanelName): boolean => OF_A_STEP.some((own) => own === name);

export const isExtra = (name: PanelName): name is Extra => EXTRAS.some((own) => own === name);
export const viewOf = (name: PanelName): PanelView => (isMatrix(name) ? "density" : name);

/** The matrix that a panel's cells belong to. The graph and the extras have J's shape. */
export function matrixOf(scene: Scene, name: PanelName): Matrix {
  if (!hasPicks(name)) return "J";
  if (isMatrix(name)) return name;
  return scene.scan?.recording.matrix ?? (scene.structure === "J" ? "J" : "K");
}

/** The panels of these views, in their order on screen. */
export const panelsOf = (scene: Scene, views: readonly PanelView[]): PanelName[] =>
  (["graph", ...MATRICES_OF[scene.structure], ...OF_A_STEP, ...EXTRAS] as const).filter((name) =>
    views.includes(viewOf(name)),
  );

/** The most symbols that the match tables have columns for, and how much of B's end they are taken from. */
const MOST_TABLED = 5;
const SAMPLED = 200;

/** The symbols that head the match tables. Of many, they are the last to occur in B. */
export const tabledSymbols = ({ after }: Scene): string[] =>
  memo(after, "tabled", () => {
    const n = after.length("b");
    return [...new Set(after.symbols("b", n - SAMPLED, n).reverse())].slice(0, MOST_TABLED).sort();
  });

/** Whether the keys pick a panel's cells. */
export const hasPicks = (name: PanelName): boolean => name !== "graph" && !isExtra(name);
