// Other ways to read B that may suit A better: cut at another place, or as its other strand.

import { at } from "../../engine/at.js";
import { bestRotation, readBuilt } from "../../engine/builder.js";
import { toPieces } from "../../engine/pivots.js";
import type { State } from "../../engine/state.js";
import { between, type Work } from "../../engine/work.js";
import { isNucleic } from "../../input/residues.js";
import type { Provenance } from "../../timeline/provenance.js";
import { counted, grouped } from "../../words/names.js";
import { isTooShortToJudge, judge } from "./chance.js";
import { bestOverlap } from "./overlap.js";

/** The result of a search in words, and the better B if it found one. */
export interface Advice {
  sentence: string;
  better?: {
    b: string;
    /** How the new B relates to what was opened, from how the old one did. */
    provenance(old: Provenance): Provenance;
  };
}

export interface Orientation {
  applies(state: State): boolean;
  /** Whether it is searched without being asked, unless the strings are very long. */
  isEager: boolean;
  about: string;
  /** The labels of its buttons. */
  start: string;
  apply: string;
  search(state: State): Work<Advice>;
}

/** Says that B is not as it was opened, so that nobody takes a position for one in their file. */
export function orientationNote({ isOtherStrand, rotation }: Provenance = {}): string {
  const cut = `${isOtherStrand ? "that strand’s" : "its"} old position ${grouped(rotation ?? 0)}`;
  if (rotation)
    return `B is now ${isOtherStrand ? "the other strand, " : ""}rotated, so its positions count from ${cut}.`;
  return isOtherStrand
    ? "B is now the other strand, so its positions count from the other end."
    : "";
}

/** Whether B could be a sequence. Prose and code have spaces, and no circle or other strand. */
export const isUnspaced = ({ b, unit }: State): boolean =>
  unit === "character" && !/\s/.test(b.slice(0, 1000));

/** Whether A could be a copy of B, and not just of a small piece. */
export const isOfASize = (state: State): boolean => 2 * state.length("a") >= state.length("b");

export const ROTATION: Orientation = {
  applies: (state) => isUnspaced(state) && isOfASize(state),
  isEager: false,
  about:
    "If B is a circle, as many genomes are, one K of A against B + B scores every place to cut it.",
  start: "Find the best rotation",
  apply: "Apply the rotation",
  *search(state) {
    const [a, b] = [state.codes("a"), state.codes("b")];
    const { offset, lcs } = yield* between(0, 0.1, bestRotation(a, b));
    if (!offset) return { sentence: `No rotation beats B as it is, with L = ${grouped(lcs)}.` };
    const rise = `raises L from ${grouped(state.lcs)} to ${grouped(lcs)}`;
    const search = function* (copy: Uint32Array): Work<number> {
      return (yield* bestRotation(copy, b)).lcs;
    };
    const verdict = judge(lcs, a, search, { cells: 2 * a.length * b.length });
    if (!isTooShortToJudge(a, b) && !(yield* between(0.1, 1, verdict)).counts)
      return { sentence: `No rotation is beyond chance. The best ${rise}.` };
    const [cut] = state.placeOf("b", offset + 1);
    return {
      sentence: `Moving the first ${counted(offset, "symbol")} of B to its end ${rise}.`,
      better: {
        b: state.b.slice(cut) + state.b.slice(0, cut),
        provenance: ({ isOtherStrand, rotation = 0 }) => ({
          isOtherStrand,
          rotation: (rotation + offset) % b.length || undefined,
        }),
      },
    };
  },
};

/** The IUPAC codes for bases, each above its complement. */
const CODES = "ACGTUNRYKMBVDHSWacgtunrykmbvdhsw";
const COMPLEMENTS = "TGCAANYRMKVBHDSWtgcaanyrmkvbhdsw";

function otherStrand(bases: string): string {
  const paired = Array.from(bases, (base) => COMPLEMENTS.charAt(CODES.indexOf(base)))
    .reverse()
    .join("");
  return /u/i.test(bases) ? paired.replaceAll("T", "U").replaceAll("t", "u") : paired;
}

/** What B's best piece matches, and the symbols of it and of A that are left unmatched. */
const bestPiece = (a: Uint32Array, b: Uint32Array): Work<{ matches: number; misses: number }> =>
  readBuilt("K", a, b, (scores) => {
    const [{ start, end, lcs } = { start: 0, end: 0, lcs: 0 }] = toPieces(scores.bestPieces(1));
    return { matches: lcs, misses: a.length + end - start - 2 * lcs };
  });

/** What a strand has in common with A: a piece, an overlap or both. `matches` is 0 if neither counts. */
function* findingOn(a: Uint32Array, b: Uint32Array): Work<{ matches: number; words: string }> {
  const overlap = yield* between(0, 0.1, bestOverlap(a, b));
  const { matches, misses } = yield* between(0.1, 0.2, bestPiece(a, b));
  const search = function* (copy: Uint32Array): Work<number> {
    return -(yield* bestPiece(copy, b)).misses;
  };
  const piece = yield* between(0.2, 1, judge(-misses, a, search, { cells: a.length * b.length }));
  // Strings that are too short to judge are plainly alike if one holds all of the other.
  const hasPiece = piece.counts || (isTooShortToJudge(a, b) && !misses);
  const words = [
    (hasPiece || !overlap.counts) && `its best piece leaves ${counted(misses, "base")} unmatched`,
    overlap.counts && `it overlaps A by ${counted(overlap.width, "base")}`,
  ];
  const inOverlap = overlap.counts ? at(overlap.scores, overlap.width) : 0;
  return {
    matches: Math.max(hasPiece ? matches : 0, inOverlap),
    words: words.filter(Boolean).join(", and "),
  };
}

export const STRAND: Orientation = {
  applies: ({ b, unit }) => unit === "character" && isNucleic(b) && /[GTU]/i.test(b),
  isEager: true,
  about: "B may have been read from the other strand: backward, with each base’s complement.",
  start: "Try B’s other strand",
  apply: "Use B’s other strand",
  *search(state) {
    const [a, b, text] = [state.codes("a"), state.codes("b"), otherStrand(state.b)];
    const codes = new Uint32Array(new TextEncoder().encode(text));
    const other = yield* between(0, 0.5, findingOn(a, codes));
    const name = "B’s other strand (its reverse complement)";
    if (!other.matches) return { sentence: `${name} is no better than chance: ${other.words}.` };
    const own = yield* between(0.5, 1, findingOn(a, b));
    const facts = `${other.words}. As B is now, ${own.matches ? own.words : "nothing is beyond chance"}.`;
    if (own.matches >= other.matches) return { sentence: `${name} is no better: ${facts}` };
    const provenance = ({ isOtherStrand, rotation }: Provenance): Provenance => ({
      isOtherStrand: !isOtherStrand || undefined,
      rotation: (rotation && (b.length - (rotation % b.length)) % b.length) || undefined,
    });
    return {
      sentence: `B’s other strand suits A better: ${facts}`,
      better: { b: text, provenance },
    };
  },
};
