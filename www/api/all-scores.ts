// The public class: a structure that is changed in place, with its arguments checked.

import { Builder } from "../core/engine/builder.js";
import {
  checkCell,
  checkChoice,
  checkIndex,
  checkObject,
  checkProgress,
  checkText,
  refuse,
} from "../core/engine/checks.js";
import { requireRoom, runJob } from "../core/engine/job.js";
import { findPath } from "../core/engine/path.js";
import { toCells, toPieces } from "../core/engine/pivots.js";
import { edgeOf, normalised, standsAlone } from "../core/engine/symbols.js";
import {
  type Cell,
  grownSide,
  joined,
  MATRICES,
  MATRICES_OF,
  type Matrix,
  type Piece,
  type Progress,
  prepends,
  type Rotation,
  STEPS,
  STRUCTURES,
  type Step,
  type Strings,
  type Structure,
  type Trace,
} from "../core/engine/terms.js";
import { UNITS, type Unit } from "../core/engine/units.js";
import { init, requireInit } from "../core/engine/wasm.js";
import { runInSlices, runNow, type Work } from "../core/engine/work.js";
import { Job, type Scores } from "../generated/bindings.js";
import { LONGEST_STEPPED_EXTENSION } from "../generated/tables.js";
import { findRotation } from "./searches.js";

export interface Options {
  /** Which structure keeps the scores: "L" by default. */
  structure?: Structure;
  /** What one symbol is: "character" by default. */
  unit?: Unit;
}

const unitOf = (options: unknown): Unit =>
  checkChoice("unit", checkObject("options", options).unit ?? "character", UNITS);

async function watch<T>(start: () => Work<T>, options: Progress): Promise<T> {
  const { onProgress, signal } = checkProgress(options);
  await init();
  const work = start();
  signal?.throwIfAborted();
  onProgress?.(0);
  const result = await runInSlices(work, { onProgress, signal });
  onProgress?.(1);
  return result;
}

const checkStrings = (a: unknown, b: unknown): Strings => ({
  a: normalised(checkText("a", a)),
  b: normalised(checkText("b", b)),
});

/** The LCS scores of two strings, kept up to date as they grow. */
export class AllScores {
  readonly #structure: Structure;
  readonly #builder: Builder;
  #strings: Strings = { a: "", b: "" };
  #scores?: Scores;
  /** The ends that are known to hold a character that stands alone. Another can join unchecked. */
  readonly #plainEnds = new Set<Step>();
  /** The outermost word or line at each end that has grown. It is kept here because slicing a
   * string that was built by joining makes JavaScript copy all of it. */
  readonly #endPieces = new Map<Step, string>();

  constructor(a: string, b: string, options: Options = {}) {
    requireInit();
    const { structure = "L" } = checkObject("options", options);
    this.#structure = checkChoice("structure", structure, STRUCTURES);
    const unit = unitOf(options);
    // Typing into a word or a line replaces it, so those units are ready for removals at once.
    this.#builder = new Builder(unit, unit !== "character");
    runNow(this.#rebuild(checkStrings(a, b)));
  }

  /** The constructor, in slices of a few milliseconds. */
  static build(a: string, b: string, options: Options & Progress = {}): Promise<AllScores> {
    return watch(function* () {
      const scores = new AllScores("", "", options);
      yield* scores.#rebuild(checkStrings(a, b));
      return scores;
    }, options);
  }

  get #live(): Scores {
    if (!this.#scores) throw new Error("This AllScores was freed. Make a new one.");
    return this.#scores;
  }

  get structure(): Structure {
    return this.#live && this.#structure;
  }

  get unit(): Unit {
    return this.#live && this.#builder.alphabet.unit;
  }

  get a(): string {
    return this.#live && this.#strings.a;
  }

  get b(): string {
    return this.#live && this.#strings.b;
  }

  /** The number of symbols in A. */
  get m(): number {
    return this.#live.length("a");
  }

  /** The number of symbols in B. */
  get n(): number {
    return this.#live.length("b");
  }

  get lcs(): number {
    return this.#live.lcs();
  }

  /** Δ, which is n − lcs. */
  get delta(): number {
    return this.n - this.lcs;
  }

  /** A becomes text + A. */
  prependA(text: string): void {
    this.#add("prepend-a", text);
  }

  /** A becomes A + text. */
  appendA(text: string): void {
    this.#add("append-a", text);
  }

  /** B becomes text + B. */
  prependB(text: string): void {
    this.#add("prepend-b", text);
  }

  /** B becomes B + text. */
  appendB(text: string): void {
    this.#add("append-b", text);
  }

  /** Removes symbols from the end that `end` adds at, in any structure. The first removal costs a
   * build. After that, one symbol takes O(m√n + n√m). */
  remove(end: Step, count = 1): void {
    const side = grownSide(checkChoice("end", end, STEPS));
    const length = this.#live.length(side);
    if (checkIndex("count", count) > length)
      refuse("count", `at most the string's length, ${length}`, count);
    if (!count) return;
    const text = this.#strings[side];
    const starts = this.#builder.alphabet.starts(text, this.#live.symbols(side, 0, length));
    const rest = prepends(end) ? text.slice(starts[count]) : text.slice(0, starts[length - count]);
    this.#builder.remembers = true;
    runNow(this.#rebuild({ ...this.#strings, [side]: rest }));
  }

  /** Adds exactly one symbol, and returns what the scan did. */
  step(step: Step, symbol: string): Trace {
    const text = normalised(checkText("symbol", symbol));
    const { symbol: first, rest } = edgeOf(text, true, this.unit);
    if (first === undefined || edgeOf(rest, true, this.unit).symbol !== undefined)
      refuse("symbol", "exactly one symbol", symbol);
    const code = this.#codesAt(checkChoice("step", step, STEPS), text)?.[0];
    if (code !== undefined) {
      const trace = this.#live.trace(step, code);
      this.#grow(step, text);
      this.#plainEnds.delete(step);
      return { ...trace, rebuilt: false };
    }
    this.#add(step, text);
    const [matrix] = MATRICES_OF[this.#structure];
    return { matrix, events: [], stepIndices: [], densityChange: [], touched: 0, rebuilt: true };
  }

  /** A matrix's pivots, in order of row. Rows and columns count from 1. */
  pivots(matrix: Matrix): Cell[] {
    return toCells(this.#live.pivots(checkChoice("matrix", matrix, MATRICES)));
  }

  /** One score. A second from the same strings builds an index, and each then takes O(log n). */
  score(matrix: Matrix, i: number, j: number): number {
    checkCell(matrix, i, j);
    return this.#live.score(matrix, i, j);
  }

  /** The match points of a longest path, with the fewest changes. For a swapped matrix, rows index
   * A. */
  alignment(matrix: Matrix, i: number, j: number): Cell[] {
    checkCell(matrix, i, j);
    return toCells(runNow(findPath(this.#live, this.#builder.alphabet, matrix, i, j)));
  }

  /** The piece of B that leaves the fewest symbols of A and of itself unmatched, and then the next
   * best that overlap none before them. Ties go to the higher score, and then to the first. */
  bestPieces(count = 1): Piece[] {
    return toPieces(this.#live.bestPieces(checkIndex("count", count)));
  }

  /** K[i, i + width] for every i, in O(n). */
  windowScores(width: number): number[] {
    return Array.from(this.#live.windowScores(checkIndex("width", width)));
  }

  /** J[n − w, w] for w from 0 to min(m, n): B's end against A's start. In O(m + n). */
  overlapScores(): number[] {
    return Array.from(this.#live.overlapScores());
  }

  /** Releases the wasm memory now, without waiting for the garbage collector. */
  free(): void {
    this.#builder.free();
    this.#replace(undefined);
  }

  /** Adds text at one end. If the text is refused, nothing changes. */
  #add(step: Step, given: string): void {
    const scores = this.#live;
    const code = checkText("text", given).charCodeAt(0);
    const isPlain = given.length === 1 && standsAlone(code);
    if (isPlain && this.#plainEnds.has(step)) {
      scores.step(step, code);
      this.#grow(step, given);
      return;
    }
    const text = normalised(given);
    const codes = this.#codesAt(step, text);
    const side = grownSide(step);
    if (!codes) {
      const merged = normalised(joined(step, this.#strings[side], text));
      runNow(this.#rebuild({ ...this.#strings, [side]: merged }));
      return;
    }
    scores.check(step, codes.length);
    if (codes.length > LONGEST_STEPPED_EXTENSION) {
      requireRoom(this.m + this.n + codes.length);
      const job = Job.extension(scores, step, codes);
      this.#replace(runNow(runJob(job, (done) => done.scores(), true)));
    } else for (const each of prepends(step) ? codes.reverse() : codes) scores.step(step, each);
    this.#grow(step, text);
    if (isPlain && this.unit === "character") this.#plainEnds.add(step);
    else this.#plainEnds.delete(step);
  }

  /** The codes of `text`, or undefined if joining it to this end would change any symbol. */
  #codesAt(step: Step, text: string): Uint32Array | undefined {
    const { alphabet } = this.#builder;
    const side = grownSide(step);
    this.#live.check(step, 0);
    const index = prepends(step) ? 0 : this.#live.length(side) - 1;
    const [edge] = this.#live.symbols(side, index, index + 1);
    const isInWasm = edge !== undefined && this.unit === "character";
    const neighbour = isInWasm ? alphabet.symbol(edge) : this.#pieceAt(step);
    const both = joined(step, neighbour, text);
    if (both !== normalised(both)) return undefined;
    const codes = runNow(alphabet.encode(both));
    if (edge === undefined) return codes;
    if (codes.at(prepends(step) ? -1 : 0) !== edge) return undefined;
    return prepends(step) ? codes.subarray(0, -1) : codes.subarray(1);
  }

  #pieceAt(step: Step): string {
    const text = this.#strings[grownSide(step)];
    return this.#endPieces.get(step) ?? edgeOf(text, prepends(step), this.unit).piece;
  }

  #grow(step: Step, text: string): void {
    const side = grownSide(step);
    if (this.unit !== "character") {
      const end = edgeOf(joined(step, this.#pieceAt(step), text), prepends(step), this.unit);
      if (end.symbol !== undefined) this.#endPieces.set(step, end.piece);
    }
    this.#strings[side] = joined(step, this.#strings[side], text);
  }

  *#rebuild(strings: Strings): Work<void> {
    this.#replace(yield* this.#builder.scores(this.#structure, strings.a, strings.b));
    this.#strings = strings;
    this.#plainEnds.clear();
    this.#endPieces.clear();
  }

  #replace(scores: Scores | undefined): void {
    this.#scores?.free();
    this.#scores = scores;
  }
}

/** The first rotation of B with the highest score against A. */
export function bestRotation(
  a: string,
  b: string,
  options: Pick<Options, "unit"> & Progress = {},
): Promise<Rotation> {
  return watch(() => findRotation(checkText("a", a), checkText("b", b), unitOf(options)), options);
}
