// Other ways to read B that may suit A better: cut at another place, or as its other strand.

import { findRotation } from "../../engine/builder.js";
import { State } from "../../engine/state.js";
import { Alphabet } from "../../engine/symbols.js";
import type { Piece } from "../../engine/terms.js";
import type { Work } from "../../engine/work.js";
import { isNucleic } from "../../input/residues.js";
import { counted, grouped } from "../../words/names.js";
import { isClearlyBetter } from "./chance.js";

/** The result of a search in words, and the better B if it found one. */
export interface QuestResult {
  sentence: string;
  b?: string;
}

export interface Quest {
  applies(state: State): boolean;
  /** Whether it runs without being asked, unless the strings are very long. */
  isEager: boolean;
  about: string;
  /** The labels of its buttons. */
  start: string;
  apply: string;
  /** What B is once the result has been applied. */
  applied: string;
  search(state: State): Work<QuestResult>;
}

/** Whether B could be a sequence. Prose and code have spaces, and no circle or other strand. */
export const isUnspaced = ({ b, unit }: State): boolean =>
  unit === "character" && !/\s/.test(b.slice(0, 1000));

/** Whether A could be a copy of B, and not just of a small piece. */
export const isOfASize = (state: State): boolean => 2 * state.length("a") >= state.length("b");

export const ROTATION: Quest = {
  applies: (state) => isUnspaced(state) && isOfASize(state),
  isEager: false,
  about:
    "If B is a circle, as many genomes are, one K of A against B + B scores every place to cut it.",
  start: "Find the best rotation",
  apply: "Apply the rotation",
  applied: "B is now rotated, so its positions count from the new cut.",
  *search(state) {
    const { a, b, unit, lcs: old } = state;
    const alphabet = new Alphabet(unit);
    const { offset, lcs } = yield* findRotation(a, b, unit);
    if (!offset) return { sentence: `No rotation beats B as it is, with L = ${grouped(lcs)}.` };
    const cut = alphabet.starts(b, yield* alphabet.encode(b))[offset];
    const [head, tail] = [b.slice(0, cut), b.slice(cut)];
    return {
      sentence:
        `Moving the first ${counted(offset, "symbol")} of B to its end ` +
        `raises L from ${grouped(old)} to ${grouped(lcs)}.`,
      b: tail + head,
    };
  },
};

/** The symbols of A and of a piece that are not matched. */
const unmatched = (m: number, { start, end, lcs }: Piece): number => m + end - start - 2 * lcs;

/** The IUPAC codes for bases, each above its complement. */
const CODES = "ACGTUNRYKMBVDHSWacgtunrykmbvdhsw";
const COMPLEMENTS = "TGCAANYRMKVBHDSWtgcaanyrmkvbhdsw";

function otherStrand(bases: string): string {
  const paired = Array.from(bases, (base) => COMPLEMENTS.charAt(CODES.indexOf(base)))
    .reverse()
    .join("");
  return /u/i.test(bases) ? paired.replaceAll("T", "U").replaceAll("t", "u") : paired;
}

export const STRAND: Quest = {
  applies: ({ b, unit }) => unit === "character" && isNucleic(b) && /[GTU]/i.test(b),
  isEager: true,
  about: "B may have been read from the other strand: backward, with each base’s complement.",
  start: "Try B’s other strand",
  apply: "Use B’s other strand",
  applied: "B is now the other strand, so its positions count from the other end.",
  *search(given) {
    const m = given.length("a");
    const misses = (state: State): number => {
      const [best] = state.bestPieces(1);
      return best ? unmatched(m, best) : m;
    };
    const missesOf = function* (b: string): Work<number> {
      const state = yield* State.build("K", given.a, b);
      const count = misses(state);
      state.free();
      return count;
    };
    const b = otherStrand(given.b);
    // Structure J does not hold K.
    const old = given.structure === "J" ? yield* missesOf(given.b) : misses(given);
    const now = yield* missesOf(b);
    const facts = `its best piece leaves ${counted(now, "base")} unmatched, against ${grouped(old)} here.`;
    if (isClearlyBetter(now, old, m))
      return { sentence: `B’s other strand suits A better: ${facts}`, b };
    const verdict = now < old ? "no better than chance could make it" : "no better";
    return { sentence: `B’s other strand (its reverse complement) is ${verdict}: ${facts}` };
  },
};
