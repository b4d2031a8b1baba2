// The engine's vocabulary. The build takes its tables from the engine itself.

import * as tables from "../../generated/tables.js";

export const STEPS = tables.STEPS;
export const MATRICES = tables.MATRICES;
export const STRUCTURES = tables.STRUCTURES;
export const MAX_SYMBOLS = tables.MAX_SYMBOLS;
export const MAX_CELLS = tables.MAX_CELLS;
export const SIDES = ["a", "b"] as const;

export type Step = (typeof STEPS)[number];
export type Matrix = (typeof MATRICES)[number];
export type Structure = (typeof STRUCTURES)[number];
export type Side = (typeof SIDES)[number];
export type Strings = Record<Side, string>;
export type Cell = [row: number, column: number];
/** A range of indices, with both ends included. */
export type Span = readonly [first: number, last: number];

/** How the indices along one side of a window become pixels. */
export interface Scale {
  /** The fractional index at the window's near edge. Cell k reaches from k − ½ to k + ½. */
  start: number;
  /** Pixels: one cell's length, and the window's. */
  scale: number;
  extent: number;
}

export const STEPS_OF: Record<Structure, readonly [Step, ...Step[]]> = tables.STEPS_OF;
export const MATRICES_OF: Record<Structure, readonly [Matrix, ...Matrix[]]> = tables.MATRICES_OF;

/** The strings that a matrix's rows and columns index. */
export const SIDES_OF: Record<Matrix, readonly [rows: Side, columns: Side]> = {
  K: ["b", "b"],
  J: ["b", "a"],
  "K-swapped": ["a", "a"],
  "J-swapped": ["a", "b"],
};

export const prepends = (step: Step): boolean => step === "prepend-a" || step === "prepend-b";
export const grownSide = (step: Step): Side =>
  step === "prepend-a" || step === "append-a" ? "a" : "b";
export const joined = (step: Step, text: string, added: string): string =>
  prepends(step) ? added + text : text + added;
export const otherSide = (side: Side): Side => (side === "a" ? "b" : "a");
export const isSubstringType = (matrix: Matrix): boolean => matrix[0] === "K";
export const byRowThenColumn = (x: Cell, y: Cell): number => x[0] - y[0] || x[1] - y[1];

/** A non-zero cell of a density. Rows and columns count from 1, and during a prepend the new symbol
 * has index 0. */
export interface Pivot {
  matrix: Matrix;
  row: number;
  column: number;
}

/** One moment of a scan. A line is a row for a prepend and a column for an append. */
export type ScanEvent =
  | { type: "scatter" | "gather"; pivots: number }
  | { type: "block"; first: number; last: number; pivots: number }
  | { type: "forward" | "drop" | "add"; pivot: Pivot }
  | { type: "match"; line: number }
  | { type: "abandon"; first: number; last: number; reason: "gap" | "no-match" }
  | { type: "backward"; pivot: Pivot; carried: Pivot }
  | { type: "step"; from: Cell; to: Cell }
  | { type: "density"; row: number; column: number; sign: 1 | -1 }
  | { type: "move"; from: Pivot; to: Pivot }
  | { type: "transfer"; from: Pivot; to: Pivot }
  | { type: "renumber" };

export type EventOf<Type extends ScanEvent["type"]> = ScanEvent & { type: Type };

/** One step's scan. C is the new matrix minus the old. */
export interface Trace {
  /** The matrix that C refers to. */
  matrix: Matrix;
  events: ScanEvent[];
  /** By row, then column. */
  stepIndices: Cell[];
  /** The non-zero cells of C's density, by row, then column. */
  densityChange: [row: number, column: number, sign: number][];
  /** The number of pivots that the scan visited. */
  touched: number;
  /** True if the symbol merged with its neighbour. There was no scan, so the lists are empty. */
  rebuilt: boolean;
}

/** The piece B[start..end], counted in symbols, and its score against A. */
export interface Piece {
  start: number;
  end: number;
  lcs: number;
}

export interface Rotation {
  /** The best rotation is B[offset..n] + B[0..offset]. */
  offset: number;
  lcs: number;
}

export interface Progress {
  /** Called with the fraction done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Stops the work; the promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}
