// One step by brute force. Indices are the trace's: a prepended symbol is number 0.
import * as oracle from "./oracle.ts";

export const SIDES = { K: "bb", J: "ba", "K-swapped": "aa", "J-swapped": "ab" };

export function bruteStep(structure, a, b, step, symbol) {
  const byRows = step.startsWith("prepend");
  const grown = step.at(-1);
  const after = oracle.grown([a, b], step, symbol);
  const matrix =
    structure === "J" ? "J" : ({ "append-b": "J", "prepend-b": "K-swapped" }[step] ?? "K");
  const shift = (name) => [...SIDES[name]].map((side) => Number(byRows && side === grown));
  const named = (pivotsOf) =>
    oracle.STRUCTURES[structure].matrices.flatMap((name) =>
      pivotsOf(name).map(([row, column]) => ({ matrix: name, row, column })),
    );
  const oldScores = oracle.scores(matrix, a, b);
  const newScores = oracle.scores(matrix, ...after);
  const [down, right] = shift(matrix);
  return {
    strings: [a, b],
    step,
    byRows,
    matrix,
    shift,
    scanned: grown === "a" ? b : a,
    oldScores,
    newScores,
    lcs: [oracle.lcs(a, b), oracle.lcs(...after)],
    before: named((name) => oracle.pivots(name, a, b)),
    strands: Object.keys(SIDES).flatMap((name) =>
      oracle.pivots(name, a, b).map(([row, column]) => ({ matrix: name, row, column })),
    ),
    after: named((name) =>
      oracle.pivots(name, ...after).map((cell) => cell.map((index, k) => index - shift(name)[k])),
    ),
    /** C. A cell that the old matrix lacks gains nothing. */
    gain: (i, j) =>
      oldScores[i]?.[j] === undefined ? 0 : newScores[i + down][j + right] - oldScores[i][j],
  };
}
