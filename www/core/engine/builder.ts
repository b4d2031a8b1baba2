// The one route from text to a structure.

import { Job, Middle, type Scores } from "../../generated/bindings.js";
import { requireRoom, runJob } from "./job.js";
import { Alphabet } from "./symbols.js";
import { MAX_CELLS, MAX_SYMBOLS, type Strings, type Structure } from "./terms.js";
import type { Unit } from "./units.js";
import { isBrief, type Work } from "./work.js";

/** An alphabet is not worth narrowing until its unused symbols have this many characters. */
const SPARE_CHARACTERS = 10_000;

/** Whether strings are within the limits on a build, whatever their unit. */
export const isSurelyAllowed = ({ a, b }: Strings): boolean =>
  Math.max(a.length, b.length) <= MAX_SYMBOLS && a.length * b.length <= MAX_CELLS;

export class Builder {
  /** The symbols of the last structure built. The next build may put another alphabet here. */
  alphabet: Alphabet;
  /** Whether a build past the limit on cells is refused. Only a builder that `remembers` can waive
   * it. */
  isLimited = true;
  #middle?: Middle;

  /** A builder that `remembers` keeps the combing of the middle part of its last strings. Strings that
   * differ from those only near their ends then cost a small part of a build. See
   * src/comb/middle.rs. */
  constructor(
    unit?: Unit,
    public remembers = false,
  ) {
    this.alphabet = new Alphabet(unit);
  }

  /** Builds a structure from normalised text. */
  *scores(structure: Structure, a: string, b: string): Work<Scores> {
    const x = yield* this.alphabet.encode(a);
    const y = yield* this.alphabet.encode(b);
    requireRoom(x.length + y.length);
    this.#middle ??= new Middle(this.remembers);
    const take = (job: Job): Scores => {
      this.free();
      if (this.remembers) this.#middle = job.middle();
      return job.scores();
    };
    const job = Job.build(structure, this.#middle, x, y, this.isLimited);
    const scores = yield* runJob(job, take, isBrief(x.length, y.length));
    // By word or by line, each keystroke makes a new symbol, so the unused ones are dropped at times.
    if (this.alphabet.size > 2 * (a.length + b.length) + SPARE_CHARACTERS)
      this.alphabet = this.alphabet.narrowedTo(x, y);
    return scores;
  }

  /** Forgets the middles. The builder can be used again, and then starts with a whole build. */
  free(): void {
    this.#middle?.free();
    this.#middle = undefined;
  }
}
