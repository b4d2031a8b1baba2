// Searches that build a structure of their own, for the library and for Uses.

import { at } from "../core/engine/at.js";
import { numbersOf, requireRoom, runJob } from "../core/engine/job.js";
import { Alphabet, normalised } from "../core/engine/symbols.js";
import type { Rotation, Structure } from "../core/engine/terms.js";
import type { Unit } from "../core/engine/units.js";
import { isBrief, type Work } from "../core/engine/work.js";
import { Job, Middle, type Scores } from "../generated/bindings.js";

/** Builds a structure from the codes of two strings, reads one result from it, and frees it. */
export function* readBuilt<T>(
  structure: Structure,
  x: Uint32Array,
  y: Uint32Array,
  read: (scores: Scores) => T,
): Work<T> {
  requireRoom(x.length + y.length);
  const middle = new Middle(false);
  let scores: Scores | undefined;
  try {
    const job = Job.build(structure, middle, x, y, true);
    scores = yield* runJob(job, (done) => done.scores(), isBrief(x.length, y.length));
    return read(scores);
  } finally {
    middle.free();
    scores?.free();
  }
}

export function* findRotation(a: string, b: string, unit: Unit): Work<Rotation> {
  const alphabet = new Alphabet(unit);
  const x = yield* alphabet.encode(normalised(a));
  const y = yield* alphabet.encode(normalised(b));
  return yield* rotationOfCodes(x, y);
}

export function* rotationOfCodes(x: Uint32Array, y: Uint32Array): Work<Rotation> {
  requireRoom(x.length + y.length);
  const found = yield* runJob(Job.rotation(x, y), numbersOf, isBrief(x.length, 2 * y.length));
  return { offset: at(found, 0), lcs: at(found, 1) };
}
