// The paper's results as www/core/words/results.ts states them, on every small pair of strings. The
// theorems are about cost, which tests/engine counts.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { bruteStep } from "../support/change.ts";
import { range } from "../support/claims.ts";
import * as oracle from "../support/oracle.ts";

const stringsUpTo = (length) =>
  length
    ? ["", ...stringsUpTo(length - 1).flatMap((rest) => [..."abc"].map((first) => first + rest))]
    : [""];
const densityOf = (at) => (i, j) => at(i, j) + at(i - 1, j - 1) - at(i - 1, j) - at(i, j - 1);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Checks a result for each cell of the old matrix of each small step that adds "a". */
function holds(name, structure, step, claim) {
  test(name, () => {
    for (const a of stringsUpTo(3))
      for (const b of stringsUpTo(4)) {
        const truth = bruteStep(structure, a, b, step, "a");
        const { gain: C, oldScores, byRows, scanned } = truth;
        const old = (i, j) => oldScores[i][j];
        const pivots = oracle.pivots(truth.matrix, a, b);
        const matches = range(1, scanned.length).filter((line) => scanned[line - 1] === "a");
        const isStep = (i, j) =>
          byRows ? j > 0 && C(i, j) !== C(i, j - 1) : i > 0 && C(i, j) !== C(i - 1, j);
        for (const i of range(0, oldScores.length - 1))
          for (const j of range(0, oldScores[0].length - 1)) {
            const k = byRows
              ? matches.find((line) => line > i)
              : matches.findLast((line) => line <= j);
            const lines = k ? range(...(byRows ? [i + 1, k] : [k, j])) : [];
            /** Where the pivots of the lines that are tested are, across them. */
            const across = pivots
              .filter((own) => lines.includes(own[+!byRows]))
              .map((own) => own[+byRows]);
            const isFull = !!k && across.length === lines.length;
            const facts = {
              ...truth,
              a,
              b,
              i,
              j,
              k,
              C,
              old,
              pivots,
              matches,
              across,
              isFull,
              isStep,
            };
            assert(claim(facts), `A = ${a}, B = ${b}, at (${i}, ${j})`);
          }
      }
  });
}

const has = (pivots, matrix, row, column) =>
  pivots.some((own) => own.matrix === matrix && own.row === row && own.column === column);

for (const matrix of ["K", "J"]) {
  holds(
    `Proposition 2.1 in ${matrix}`,
    matrix,
    "prepend-a",
    ({ old, i, j }) =>
      old(i, j) ===
      old(i, 0) +
        old(0, j) -
        old(0, 0) +
        sum(range(1, i).flatMap((r) => range(1, j).map((c) => densityOf(old)(r, c)))),
  );
  holds(
    `Corollary 2.2 in ${matrix}`,
    matrix,
    "prepend-a",
    ({ old, pivots, b, lcs: [L] }) =>
      pivots.length === (matrix === "K" ? b.length - L : L) &&
      pivots.every((cell) => densityOf(old)(...cell) === (matrix === "K" ? 1 : -1)),
  );
}
holds(
  "Proposition 3.1",
  "K",
  "prepend-a",
  ({ C, old, i, j, k }) => !!C(i, j) === (!!k && old(k, j) === old(i, j)),
);
holds(
  "Lemma 3.2",
  "K",
  "prepend-a",
  ({ C, i, j, isFull, across }) => !!C(i, j) === (isFull && across.every((column) => column <= j)),
);
holds("Corollary 3.3", "K", "prepend-a", ({ C, i, j }) => !j || C(i, j) >= C(i, j - 1));
holds(
  "Lemma 3.4",
  "K",
  "prepend-a",
  ({ C, i, j, isStep }) => !i || !j || densityOf(C)(i, j) === isStep(i, j) - isStep(i - 1, j),
);
holds(
  "Corollary 3.5",
  "K",
  "prepend-a",
  ({ i, j, isStep, isFull, across }) => isStep(i, j) === (isFull && j === Math.max(...across)),
);
holds(
  "Lemma 3.6",
  "K",
  "append-a",
  ({ C, i, j, isStep, isFull, across }) =>
    !!C(i, j) === (isFull && i < Math.min(...across)) &&
    isStep(i, j) === (isFull && i === Math.min(...across)),
);
holds(
  "Lemma 4.1",
  "J",
  "prepend-a",
  ({ C, i, j, k, across }) => !!C(i, j) === (!!k && across.every((column) => column > j)),
);
holds(
  "C□ has at most 2L + 1 cells in J",
  "J",
  "prepend-a",
  ({ C, a, b, i, j, lcs: [L] }) =>
    i ||
    j ||
    range(1, b.length).flatMap((r) => range(0, a.length).filter((c) => densityOf(C)(r, c)))
      .length <=
      2 * L + 1,
);
holds("Corollary 4.2", "J", "prepend-a", ({ C, i, j }) => !j || C(i, j) <= C(i, j - 1));
holds(
  "Corollary 4.3",
  "J",
  "prepend-a",
  ({ i, j, isStep, across }) => isStep(i, j) === (j === Math.min(...across)),
);
holds(
  "Corollary 4.4",
  "J",
  "prepend-a",
  ({ C, i, matches }) => !i || densityOf(C)(i, 0) === (i === matches.at(-1) ? -1 : 0),
);
holds(
  "Lemma 4.5",
  "J",
  "prepend-a",
  ({ C, i, j, isStep }) => !i || !j || densityOf(C)(i, j) === isStep(i - 1, j) - isStep(i, j),
);
holds(
  "Lemma 3.4, mirrored",
  "K",
  "append-a",
  ({ C, i, j, isStep }) => !i || !j || densityOf(C)(i, j) === isStep(i, j - 1) - isStep(i, j),
);
/** Lemma 4.6's cell of a line: +1 at its pivot if there is one, and −1 at the extreme if that is finite. */
function entryOf(changes, index, pivot, extreme) {
  if (changes && pivot !== undefined && index === pivot) return 1;
  return changes && Number.isFinite(extreme) && index === extreme ? -1 : 0;
}
const MIRRORED_IN_J = {
  "Lemma 4.1": ({ C, i, j, k, across }) => !!C(i, j) === (!!k && across.every((row) => row <= i)),
  "Corollary 4.2": ({ C, i, j }) => !i || C(i, j) >= C(i - 1, j),
  "Corollary 4.3": ({ i, j, isStep, across }) => isStep(i, j) === (i === Math.max(...across)),
  "Corollary 4.4": ({ C, b, j, matches }) =>
    !j || densityOf(C)(b.length + 1, j) === (j === matches[0] ? -1 : 0),
  "Lemma 4.5": ({ C, i, j, isStep }) =>
    !i || !j || densityOf(C)(i, j) === isStep(i, j) - isStep(i, j - 1),
  "Lemma 4.6": ({ C, i, j, pivots, matches }) => {
    const k = matches.findLast((column) => column < j);
    const rows = pivots.flatMap(([row, column]) => (column >= k && column < j ? [row] : []));
    const greatest = Math.max(...rows);
    const [own] = pivots.find(([, column]) => column === j) ?? [];
    const changes = matches.includes(j) || (!!k && own > greatest);
    return !i || !j || densityOf(C)(i, j) === entryOf(changes, i, own, greatest);
  },
};
for (const [name, claim] of Object.entries(MIRRORED_IN_J))
  holds(`${name}, mirrored`, "J", "append-b", claim);
holds("Lemma 4.6", "J", "prepend-a", ({ C, i, j, k, across, pivots, matches }) => {
  const least = Math.min(...across);
  const [, own] = pivots.find(([row]) => row === i) ?? [];
  const changes = matches.includes(i) || (!!k && own < least);
  return !i || !j || densityOf(C)(i, j) === entryOf(changes, j, own, least);
});
holds(
  "Lemma 5.1",
  "KJ",
  "append-b",
  ({ a, b, i, isStep, after, matches }) =>
    isStep(i, a.length) === has(after, "K", i, b.length + 1) &&
    !matches.length === has(after, "K", b.length + 1, b.length + 1),
);
holds(
  "Lemma 5.2",
  "KJ",
  "append-a",
  ({ a, b, i, isStep, after }) => isStep(i, b.length) === has(after, "J", i, a.length + 1),
);
