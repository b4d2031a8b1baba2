// Pairs of strings that cannot match as their reader must mean them to.

import { memo } from "../../engine/memo.js";
import type { State } from "../../engine/state.js";
import { isBases } from "../../input/residues.js";

export interface Advice {
  noticed: string;
  offer: string;
  fix(text: string): string;
}

function find({ a, b }: State): Advice | undefined {
  const areBases = isBases(a) && isBases(b) && Math.min(a.length, b.length) >= 4;
  for (const [name, own, other] of [
    ["A", a, b],
    ["B", b, a],
  ] as const) {
    const isUnfolded = /^[A-Za-z]+$/.test(own) && /[a-z]/.test(own) && /^[A-Z*]{2,}$/.test(other);
    if (isUnfolded && (areBases || own.length >= 12 || own.toUpperCase() === other)) {
      return {
        noticed: `Only ${name} has lower case, which never matches upper case.`,
        offer: "Fold both to upper case",
        fix: (text) => text.toUpperCase(),
      };
    }
  }
  const isRna = (text: string): boolean => /u/i.test(text) && !/t/i.test(text);
  if (!areBases || isRna(a) === isRna(b) || !/t/i.test(a + b)) return undefined;
  return {
    noticed: `${isRna(a) ? "A" : "B"} looks like RNA and the other like DNA, and U never matches T.`,
    offer: "Read U as T",
    fix: (text) => text.replaceAll("U", "T").replaceAll("u", "t"),
  };
}

export const adviceOn = (state: State): Advice | undefined =>
  memo(state, "advice", () => find(state));
