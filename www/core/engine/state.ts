// One structure with its text, as the page holds it. A state never changes: a step makes another.

import { Job, type Recording, type Scores } from "../../generated/bindings.js";
import { at } from "./at.js";
import { Builder } from "./builder.js";
import { numbersOf, requireRoom, runJob } from "./job.js";
import { memo } from "./memo.js";
import { findPath } from "./path.js";
import { Pivots, toCells, toPieces } from "./pivots.js";
import type { Alphabet } from "./symbols.js";
import {
  type Cell,
  MATRICES_OF,
  type Matrix,
  type Piece,
  SIDES_OF,
  type Side,
  type Span,
  STEPS,
  type Step,
  type Strings,
  type Structure,
} from "./terms.js";
import type { Unit } from "./units.js";
import { isBrief, type Work } from "./work.js";

export type { Landmark, Recording } from "../../generated/bindings.js";

/** Symbols in all, past which a few passes over the pivots would hold up a page. */
const HUGE = 250_000;

/** Gives the offsets in a text at which the symbol with an index, from 1, starts and ends. */
export type Places = (index: number) => [from: number, to: number];

const eachInItsPlace: Places = (index) => [index - 1, index];

export class State {
  /** The last path found, as a figure that is exported wants the one on screen again. */
  #path?: { cell: string; points: Uint32Array };

  private constructor(
    readonly structure: Structure,
    readonly a: string,
    readonly b: string,
    private readonly alphabet: Alphabet,
    private readonly core: Scores,
  ) {}

  /** Builds the state of two strings, whose text must be normalised. */
  static *build(structure: Structure, a: string, b: string, builder = new Builder()): Work<State> {
    const scores = yield* builder.scores(structure, a, b);
    return new State(structure, a, b, builder.alphabet, scores);
  }

  get unit(): Unit {
    return this.alphabet.unit;
  }

  get lcs(): number {
    return this.core.lcs();
  }

  get isHuge(): boolean {
    return this.#size > HUGE;
  }

  get #size(): number {
    return this.length("a") + this.length("b");
  }

  free(): void {
    this.core.free();
  }

  length(side: Side): number {
    return this.core.length(side);
  }

  hasCell(matrix: Matrix, i: number, j: number): boolean {
    const [rows, columns] = SIDES_OF[matrix];
    const inRange = i >= 0 && j >= 0 && i <= this.length(rows) && j <= this.length(columns);
    return inRange && MATRICES_OF[this.structure].includes(matrix);
  }

  /** Symbols from + 1 to `to`, clipped to the string. */
  symbols(side: Side, from: number, to: number): string[] {
    return [...this.core.symbols(side, from, to)].map((code) => this.alphabet.symbol(code));
  }

  /** PrevMatch and NextMatch of a symbol, for each of some indices of a string. 0 stands for none. */
  lookUps(side: Side, symbol: string, lines: Span): [previous: number, next: number][] {
    return toCells(this.core.lookUps(side, this.alphabet.code(symbol), ...lines));
  }

  /** A whole string, with a number for each kind of symbol. */
  codes(side: Side): Uint32Array {
    return this.core.symbols(side, 0, this.length(side));
  }

  /** Where a string's symbols are in its text. The function keeps no hold on wasm memory. */
  places(side: Side): Places {
    const { alphabet } = this;
    const length = this.length(side);
    if (this.unit === "character" && this[side].length === length) return eachInItsPlace;
    return memo(this, `places ${side}`, (): Places => {
      const codes = this.codes(side);
      const starts = alphabet.starts(this[side], codes);
      return (index) => {
        const from = at(starts, index - 1);
        return [from, from + alphabet.symbol(at(codes, index - 1)).length];
      };
    });
  }

  placeOf(side: Side, index: number): [from: number, to: number] {
    return this.places(side)(index);
  }

  /** The symbol with this index, from 1. */
  symbolAt(side: Side, index: number): string {
    return this[side].slice(...this.placeOf(side, index));
  }

  /** Adds the symbol that makes these strings, and records its scan. `earlier` is the step before,
   * whose order P is in. On huge strings, each pass over the pivots gets a slice of its own. */
  *record(step: Step, symbol: string, earlier: Step, { a, b }: Strings): Work<[State, Recording]> {
    const code = this.alphabet.code(symbol);
    requireRoom(this.#size);
    const core = this.core.copy();
    let recording: Recording | undefined;
    let result: [State, Recording] | undefined;
    try {
      if (this.isHuge) yield 1;
      recording = core.rehearse(step, code, earlier);
      if (this.isHuge) yield 1;
      core.step(step, code);
      result = [new State(this.structure, a, b, this.alphabet, core), recording];
      return result;
    } finally {
      if (!result) for (const part of [core, recording]) part?.free();
    }
  }

  pivots(matrix: Matrix): Pivots {
    return new Pivots(() => this.core.cloud(matrix));
  }

  /** A rectangle of scores, row by row: every one, or with `strides` every so many. */
  scores(matrix: Matrix, rows: Span, columns: Span, strides: Cell = [1, 1]): Int32Array {
    const samples = ([first, last]: Span, stride: number): Uint32Array =>
      Uint32Array.of(first, stride, (last - first) / stride + 1);
    return this.core.scores(matrix, samples(rows, strides[0]), samples(columns, strides[1]));
  }

  /** The match points of a longest path, as row, column, row, column… */
  *path(matrix: Matrix, i: number, j: number): Work<Uint32Array> {
    const cell = `${matrix} ${i} ${j}`;
    if (this.#path?.cell !== cell)
      this.#path = { cell, points: yield* findPath(this.core, this.alphabet, matrix, i, j) };
    return this.#path.points;
  }

  bestPieces(count: number): Piece[] {
    return memo(this, `pieces ${count}`, () => toPieces(this.core.bestPieces(count)));
  }

  windowScores(width: number): Uint32Array {
    return this.core.windowScores(width);
  }

  overlapScores(): Uint32Array {
    return this.core.overlapScores();
  }

  /** Three numbers for each cell of the graph whose lower right corner is in these spans: the
   * strand at its left, the strand at its top, and 1 if they turn away from each other. A strand is
   * twice the index of its start, or with `namesByEnd` of its end, plus 1 if that indexes A.
   * `growth` lists the latest steps, none of which changes the routes that came before it. */
  weave(
    [top, bottom]: Span,
    [left, right]: Span,
    growth: Step[],
    namesByEnd: boolean,
  ): Work<Uint32Array> {
    const window = Uint32Array.of(top - 1, bottom, left - 1, right);
    const steps = Uint32Array.from(growth, (step) => STEPS.indexOf(step));
    requireRoom(this.#size);
    const job = Job.weave(this.core, window, steps, namesByEnd);
    return runJob(job, numbersOf, isBrief(this.length("a"), this.length("b")));
  }

  /** Cells on runs of matches that are too long to be chance, between these vertices. */
  runsOfMatches([top, bottom]: Span, [left, right]: Span): Pivots {
    return new Pivots(() => this.core.runsOfMatches(top, bottom, left, right), [top, left]);
  }
}
