// One entry of the history, worked out by the engine.

import type { Recording } from "../engine/recording.js";
import { State } from "../engine/state.js";
import { edgeSymbol } from "../engine/symbols.js";
import {
  grownSide,
  MATRICES,
  MATRICES_OF,
  type Matrix,
  prepends,
  SIDES_OF,
  type Side,
  STEPS,
  STEPS_OF,
  type Step,
  type Structure,
} from "../engine/terms.js";
import type { Work } from "../engine/work.js";
import { type Edit, type Entry, entryAt, type Session, withoutEdge } from "./session.js";

export interface Scan {
  step: Step;
  symbol: string;
  before: State;
  recording: Recording;
}

const NEVER = 2 ** 30 - 1;

export class Scene {
  readonly #lives = new Map<Matrix, Int32Array>();

  constructor(
    readonly after: State,
    readonly edit?: Edit,
    /** Absent when the edit was a rebuild. */
    readonly scan?: Scan,
  ) {}

  get structure(): Structure {
    return this.after.structure;
  }

  /** The number of events. */
  get length(): number {
    return this.scan?.recording.length ?? 0;
  }

  /** Pictures are laid out as after the step, so a prepend shifts the trace's indices by one. */
  shift(side: Side): number {
    return Number(!!this.scan && prepends(this.scan.step) && grownSide(this.scan.step) === side);
  }

  /** Where the new symbol is drawn in a string, if it is in that one. */
  newIndex(side: Side): number | undefined {
    if (!this.scan || grownSide(this.scan.step) !== side) return undefined;
    return this.shift(side) || this.after.length(side);
  }

  /** Where a cell named by the trace is drawn. */
  place(matrix: Matrix, row: number, column: number): [row: number, column: number] {
    const [rows, columns] = SIDES_OF[matrix];
    return [row + this.shift(rows), column + this.shift(columns)];
  }

  /** Four numbers for each pivot that the step starts with or makes: its row and column as drawn,
   * and the first and last playback positions at which it exists. */
  lives(matrix: Matrix): Int32Array {
    return this.#lives.get(matrix) ?? new Int32Array();
  }

  /** Works out `lives`. A matrix with very many pivots gets slices of its own. */
  *prepare(): Work<void> {
    const isHuge = this.after.length("a") + this.after.length("b") > 100_000;
    for (const matrix of MATRICES_OF[this.structure]) {
      if (isHuge) yield 1;
      const pivots = (this.scan?.before ?? this.after).pivots(matrix);
      if (isHuge) yield 1;
      this.#lives.set(matrix, this.#findLives(matrix, pivots));
    }
    if (isHuge) yield 1;
  }

  #findLives(matrix: Matrix, pivots: Uint32Array): Int32Array {
    const moves = this.scan?.recording.moves;
    const [down, right] = this.place(matrix, 0, 0);
    const lives = new Int32Array(2 * pivots.length + 4 * (moves?.length ?? 0));
    const slotOfRow = new Int32Array(this.after.length(SIDES_OF[matrix][0]) + 1);
    let size = 0;
    for (let k = 0; k < pivots.length; k += 2, size += 4) {
      const row = pivots[k] ?? 0;
      slotOfRow[row] = size;
      lives[size] = row + down;
      lives[size + 1] = (pivots[k + 1] ?? 0) + right;
      lives[size + 3] = NEVER;
    }
    const index = MATRICES.indexOf(matrix);
    for (let k = 0; moves && k < moves.length; k++) {
      const [event, from, fromRow, , to, toRow, toColumn] = moves.at(k);
      if (from === index) lives[(slotOfRow[fromRow] ?? 0) + 3] = event;
      if (to !== index) continue;
      lives.set([toRow + down, toColumn + right, event + 1, NEVER], size);
      size += 4;
    }
    return lives.subarray(0, size);
  }
}

const KEPT_STATES = 8;
const KEPT_SYMBOLS = 1_000_000;

/** Makes scenes. It keeps a few recent states, so that undo and backspace seldom need a build. */
export class Stage {
  /** Oldest first. A kept state is never changed. */
  #kept: State[] = [];

  *scene(session: Session): Work<Scene> {
    const { structure, cursor } = session;
    const { edit } = entryAt(session);
    if (edit?.type !== "add" || !STEPS_OF[structure].includes(edit.step)) {
      return new Scene(yield* this.#state(structure, entryAt(session)), edit);
    }
    // All but the symbol added last go in unobserved.
    const { step } = edit;
    const text = edit.text.normalize();
    const [symbol, rest] = [edgeSymbol(text, prepends(step)), withoutEdge(text, prepends(step))];
    const previous = entryAt(session, cursor - 1);
    let before = yield* this.#state(structure, previous);
    if (rest) before = yield* this.#derived(before, (copy) => copy.add(step, rest));

    // A state from the cache or a build may face either way. The trace must not depend on that.
    const earlier = previous.edit?.type === "add" && !rest ? previous.edit.step : step;
    let recording: Recording | undefined;
    const after = yield* this.#derived(before, function* (copy) {
      copy.core.face(STEPS.indexOf(STEPS_OF[structure].includes(earlier) ? earlier : step));
      recording = yield* copy.record(step, symbol);
    });
    return new Scene(after, edit, recording && { step, symbol, before, recording });
  }

  /** Frees the states past the bounds, except those of the scene on show. Without one, frees all. */
  tidy(scene?: Scene): void {
    let [count, symbols] = [0, 0];
    const keeps = (state: State): boolean => {
      symbols += state.length("a") + state.length("b");
      const fits = !!scene && ++count <= KEPT_STATES && symbols <= KEPT_SYMBOLS;
      if (fits || state === scene?.after || state === scene?.scan?.before) return true;
      state.free();
      return false;
    };
    this.#kept = this.#kept.reverse().filter(keeps).reverse();
  }

  *#state(structure: Structure, { a, b }: Entry): Work<State> {
    const found = this.#kept.findLast((s) => s.structure === structure && s.a === a && s.b === b);
    const state = found ?? (yield* State.build(structure, a, b));
    this.#kept = [...this.#kept.filter((other) => other !== state), state];
    return state;
  }

  *#derived(source: State, change: (copy: State) => Work<void>): Work<State> {
    const copy = source.copy();
    try {
      yield* change(copy);
      this.#kept.push(copy);
      return copy;
    } finally {
      if (!this.#kept.includes(copy)) copy.free();
    }
  }
}
