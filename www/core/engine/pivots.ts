// One matrix's pivots, cut down in wasm to what a window shows.

import type { Pivots as Snapshot } from "../../generated/bindings.js";
import { at } from "./at.js";
import type { Cell, Piece, Scale, Span } from "./terms.js";

export function toCells(flat: Uint32Array): Cell[] {
  return Array.from({ length: flat.length / 2 }, (_, k) => [at(flat, 2 * k), at(flat, 2 * k + 1)]);
}

export const toPieces = (flat: Uint32Array): Piece[] =>
  Array.from({ length: flat.length / 3 }, (_, k) => ({
    start: at(flat, 3 * k),
    end: at(flat, 3 * k + 1),
    lcs: at(flat, 3 * k + 2),
  }));

const packScale = ({ start, scale, extent }: Scale): Float32Array =>
  Float32Array.of(start, scale, extent);

const EVERYWHERE: Span = [0, 2 ** 31];

/** A set of pivots. Each query passes over them all once, and keeps no wasm memory. */
export class Pivots {
  constructor(
    private readonly snapshot: () => Snapshot,
    private readonly shift: Cell = [0, 0],
  ) {}

  /** The same pivots, this many rows down and columns to the right. */
  shifted(shift: Cell): Pivots {
    return new Pivots(this.snapshot, shift);
  }

  /** The pivots in these rows and columns, in no particular order. */
  within(rows = EVERYWHERE, columns = EVERYWHERE): Cell[] {
    return toCells(this.#ask((pivots) => pivots.within(...rows, ...columns)));
  }

  has(row: number, column: number): boolean {
    return this.within([row, row], [column, column]).length > 0;
  }

  /** The pivots in any of these rows, or columns. */
  on(axis: "rows" | "columns", lines: number[]): Cell[] {
    const wanted = Uint32Array.from(lines);
    return toCells(this.#ask((pivots) => pivots.on(Number(axis === "columns"), wanted)));
  }

  /** The pixels that hold a pivot, as runs along rows: x, y, length, x, y, length… */
  pixels(down: Scale, across: Scale): Uint32Array {
    return this.#ask((pivots) => pivots.pixels(packScale(down), packScale(across)));
  }

  #ask(query: (pivots: Snapshot) => Uint32Array): Uint32Array {
    const pivots = this.snapshot();
    try {
      pivots.shift(...this.shift);
      return query(pivots);
    } finally {
      pivots.free();
    }
  }
}
