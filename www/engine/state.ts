// One structure with its text: what both the public class and the page are built on.

import { type Core, Job } from "../generated/bindings.js";
import { Recording } from "./recording.js";
import { Alphabet, standsAlone } from "./symbols.js";
import {
  grownSide,
  MATRICES,
  MATRICES_OF,
  type Matrix,
  prepends,
  type Rotation,
  SIDES_OF,
  type Side,
  STEPS,
  STRUCTURES,
  type Step,
  type Structure,
} from "./terms.js";
import { runJob, runNow, type Work } from "./work.js";

/** Inclusive bounds. */
export type Span = readonly [first: number, last: number];

/** Longer additions go through the build's kernel. */
const LONGEST_STEPPED_TEXT = 32;
/** The code at an end of an empty string. It stands alone, as nothing merges with it. */
const NOTHING = -1;

const isBrief = (m: number, n: number): boolean => m * n < 2e7 && m + n < 5e4;
const numbers = (job: Job): Uint32Array => job.numbers();

export function* findRotation(a: string, b: string): Work<Rotation> {
  const alphabet = new Alphabet();
  const [x, y] = [yield* alphabet.encode(a.normalize()), yield* alphabet.encode(b.normalize())];
  const job = Job.rotation(x, y);
  const [offset = 0, lcs = 0] = yield* runJob(job, numbers, isBrief(x.length, 2 * y.length));
  return { offset, lcs };
}

export class State {
  /** The symbol at each end, in the order of STEPS. Reading it from the text would flatten it. */
  #edges: number[] = [];

  private constructor(
    readonly structure: Structure,
    public a: string,
    public b: string,
    private alphabet: Alphabet,
    public core: Core,
  ) {
    this.#readEdges();
  }

  static *build(structure: Structure, rawA: string, rawB: string): Work<State> {
    const [a, b, alphabet] = [rawA.normalize(), rawB.normalize(), new Alphabet()];
    const [x, y] = [yield* alphabet.encode(a), yield* alphabet.encode(b)];
    const job = Job.build(STRUCTURES.indexOf(structure), x, y);
    const core = yield* runJob(job, () => job.core(), isBrief(x.length, y.length));
    return new State(structure, a, b, alphabet, core);
  }

  copy(): State {
    return new State(this.structure, this.a, this.b, this.alphabet, this.core.copy());
  }

  free(): void {
    this.core.free();
  }

  length(side: Side): number {
    return side === "a" ? this.core.m() : this.core.n();
  }

  hasCell(matrix: Matrix, i: number, j: number): boolean {
    const [rows, columns] = SIDES_OF[matrix];
    const inRange = i >= 0 && j >= 0 && i <= this.length(rows) && j <= this.length(columns);
    return inRange && MATRICES_OF[this.structure].includes(matrix);
  }

  /** Symbols from + 1 to `to`, clipped to the string. */
  symbols(side: Side, from: number, to: number): string[] {
    const codes = this.core.symbols(side === "a", Math.max(0, from), Math.max(0, to));
    return Array.from(codes, (code) => this.alphabet.symbol(code));
  }

  /** Adds text at one end, without pausing. */
  addNow(step: Step, text: string): void {
    const [end, code] = [STEPS.indexOf(step), text.charCodeAt(0)];
    if (text.length === 1 && standsAlone(code) && standsAlone(this.#edges[end] ?? NOTHING)) {
      this.core.step(end, code);
      this.#grew(end, text, code);
    } else {
      runNow(this.add(step, text));
    }
  }

  /** Adds text at one end. If it is refused, nothing changes. */
  *add(step: Step, rawText: string): Work<void> {
    const [end, text] = [STEPS.indexOf(step), rawText.normalize()];
    this.core.check(end, 0);
    const codes = yield* this.#codesBesideEdge(step, text);
    if (!codes) return yield* this.#rebuild(step, text);
    this.core.check(end, codes.length);
    const [m, n] = [this.core.m(), this.core.n()];
    if (codes.length > LONGEST_STEPPED_TEXT) {
      const job = this.core.extension(end, codes);
      const core = yield* runJob(job, () => job.core(), isBrief(codes.length, m + n));
      this.core.free();
      this.core = core;
    } else {
      for (const code of prepends(step) ? codes.reverse() : codes) {
        this.core.step(end, code);
        if (!isBrief(m + n, 1)) yield 0;
      }
    }
    this.#grew(end, text, NOTHING);
    this.#readEdges();
  }

  /** Adds one symbol with a trace; or, if it merges with its neighbour, rebuilds without one. */
  *record(step: Step, symbol: string): Work<Recording | undefined> {
    const end = STEPS.indexOf(step);
    const code = (yield* this.#codesBesideEdge(step, symbol))?.[0];
    if (code === undefined) {
      yield* this.add(step, symbol);
      return undefined;
    }
    const recording = new Recording(this.core.record(end, code));
    this.#grew(end, symbol, code);
    return recording;
  }

  /** Row, column, row, column… by row. */
  pivots(matrix: Matrix): Uint32Array {
    return this.core.pivots(MATRICES.indexOf(matrix));
  }

  score(matrix: Matrix, i: number, j: number): number {
    return this.core.score(MATRICES.indexOf(matrix), i, j);
  }

  /** A rectangle of scores, row by row. */
  scores(matrix: Matrix, rows: Span, columns: Span): Int32Array {
    return this.core.scores(MATRICES.indexOf(matrix), ...rows, ...columns);
  }

  /** The match points of one optimal path, as row, column, row, column… */
  *path(matrix: Matrix, i: number, j: number): Work<Uint32Array> {
    const job = this.core.path(MATRICES.indexOf(matrix), i, j);
    return yield* runJob(job, numbers, isBrief(this.core.m(), this.core.n()));
  }

  /** Three numbers for each cell of the graph whose lower right corner is in these spans: the
   * strand from the left, the strand from above, and 1 if they turn away from each other.
   * A strand is twice its start's index, plus 1 if that is on the top side. */
  *weave([top, bottom]: Span, [left, right]: Span): Work<Uint32Array> {
    const job = this.core.weave(top - 1, bottom, left - 1, right);
    return yield* runJob(job, numbers, isBrief(bottom, right));
  }

  /** The codes of `text`, or undefined if joining it to this end would change any symbol. */
  *#codesBesideEdge(step: Step, text: string): Work<Uint32Array | undefined> {
    const edge = this.#edges[STEPS.indexOf(step)] ?? NOTHING;
    if (edge === NOTHING) return yield* this.alphabet.encode(text);
    const [first, neighbour] = [prepends(step), this.alphabet.symbol(edge)];
    const joined = first ? text + neighbour : neighbour + text;
    if (joined !== joined.normalize()) return undefined;
    const codes = yield* this.alphabet.encode(joined);
    if (codes.at(first ? -1 : 0) !== edge) return undefined;
    return first ? codes.subarray(0, -1) : codes.subarray(1);
  }

  *#rebuild(step: Step, text: string): Work<void> {
    const strings = { a: this.a, b: this.b };
    const side = grownSide(step);
    strings[side] = prepends(step) ? text + this[side] : this[side] + text;
    const { a, b, alphabet, core } = yield* State.build(this.structure, strings.a, strings.b);
    this.core.free();
    Object.assign(this, { a, b, alphabet, core });
    this.#readEdges();
  }

  #grew(end: number, text: string, code: number): void {
    if (end < 2) this.a = end === 0 ? text + this.a : this.a + text;
    else this.b = end === 2 ? text + this.b : this.b + text;
    if (this.#edges[end] === NOTHING) this.#edges[end ^ 1] = code;
    this.#edges[end] = code;
  }

  #readEdges(): void {
    this.#edges = STEPS.map((step) => {
      const side = grownSide(step);
      const at = prepends(step) ? 0 : Math.max(0, this.length(side) - 1);
      return this.core.symbols(side === "a", at, at + 1)[0] ?? NOTHING;
    });
  }
}
