// A trace held in wasm: single events as objects, and the bulk as tables of numbers.

import type { Recording as WasmRecording } from "../generated/bindings.js";
import { type Cell, MATRICES, type Matrix, type ScanEvent } from "./terms.js";

/** Rows of numbers in order of their first, which in a trace is the index of an event. */
export class Table<Row extends [event: number, ...number[]]> {
  readonly length: number;

  constructor(
    readonly numbers: Int32Array | Uint32Array,
    readonly width: Row["length"],
  ) {
    this.length = numbers.length / width;
  }

  at(index: number): Row {
    const row = new Array<number>(this.width);
    for (let k = 0; k < this.width; k++) row[k] = this.numbers[index * this.width + k] ?? 0;
    return row as Row;
  }

  /** The number of rows whose first number is below `position`. */
  countBefore(position: number): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.numbers[middle * this.width] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  rows(): Row[] {
    return Array.from({ length: this.length }, (_, index) => this.at(index));
  }
}

/** A matrix is an index into MATRICES, or −1 for none. */
type PivotColumns = [matrix: number, row: number, column: number];

export class Recording {
  readonly length: number;
  readonly touched: number;
  /** The matrix that C refers to. */
  readonly matrix: Matrix;
  readonly blocks: Table<[event: number, first: number, last: number]>;
  /** The list P, in the forward scan's order. */
  readonly visits: Table<[event: number, ...PivotColumns]>;
  readonly steps: Table<[event: number, top: number, left: number, bottom: number, right: number]>;
  readonly density: Table<[event: number, row: number, column: number, sign: number]>;
  readonly moves: Table<[event: number, ...PivotColumns, ...PivotColumns]>;
  readonly #trace: WasmRecording;

  constructor(trace: WasmRecording) {
    const tables = trace.tables();
    const table = (index: number): Int32Array => tables[index] ?? new Int32Array();
    this.#trace = trace;
    this.length = trace.length();
    this.touched = trace.touched();
    this.matrix = MATRICES[trace.matrix()] ?? "K";
    this.blocks = new Table(table(0), 3);
    this.visits = new Table(table(1), 4);
    this.steps = new Table(table(2), 5);
    this.density = new Table(table(3), 4);
    this.moves = new Table(table(4), 7);
  }

  events(from = 0, to = this.length): ScanEvent[] {
    return this.#trace.events(Math.max(0, from), to);
  }

  stepIndices(): Cell[] {
    const cells: Cell[] = [];
    for (const [, top, left, bottom, right] of this.steps.rows()) {
      for (let i = top; i <= bottom; i++) for (let j = left; j <= right; j++) cells.push([i, j]);
    }
    return cells.sort(byRowThenColumn);
  }

  densityChange(): [row: number, column: number, sign: number][] {
    return this.density
      .rows()
      .map(([, ...cell]) => cell)
      .sort(byRowThenColumn);
  }

  free(): void {
    this.#trace.free();
  }
}

export function byRowThenColumn(x: [...Cell, ...number[]], y: [...Cell, ...number[]]): number {
  return x[0] - y[0] || x[1] - y[1];
}

export function toCells(flat: Uint32Array): Cell[] {
  return Array.from({ length: flat.length / 2 }, (_, k) => [
    flat[2 * k] ?? 0,
    flat[2 * k + 1] ?? 0,
  ]);
}
