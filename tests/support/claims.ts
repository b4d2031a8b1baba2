// What is needed to parse a sentence about a step, and hold it against brute force.
import assert from "node:assert/strict";
import fc from "fast-check";
import { runNow } from "../../www/core/engine/work.ts";
import { withEdit } from "../../www/core/timeline/history.ts";
import { SceneMaker } from "../../www/core/timeline/scene-maker.ts";
import { newSession } from "../../www/core/timeline/session.ts";
import { bruteStep, SIDES } from "./change.ts";
import { STRUCTURES } from "./oracle.ts";

const MATRICES = { K: "K", J: "J", "K*": "K-swapped", "J*": "J-swapped" };
export const PIVOT = String.raw`((?:[KJ]\*? )?\(\d+, \d+\))`;
export const SPAN = String.raw`((?:row|column)s? \d+(?: to \d+)?)`;
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
export const same = (x, y) => x?.matrix === y?.matrix && x.row === y.row && x.column === y.column;

/** What a sentence's parts mean for this step. */
function vocabulary(truth, symbol, structure) {
  const { byRows, matrix, before, scanned } = truth;
  const lineOf = (pivot) => (byRows ? pivot.row : pivot.column);
  const isScanned = (name) =>
    structure === "L"
      ? !truth.shift(name)[0] && SIDES[name][byRows ? 0 : 1] === SIDES[matrix][byRows ? 0 : 1]
      : name === matrix;
  const list = before.filter((pivot) => isScanned(pivot.matrix));
  return {
    ...truth,
    list,
    structure,
    symbol,
    lineOf,
    acrossOf: (pivot) => (byRows ? pivot.column : pivot.row),
    isK: matrix[0] === "K",
    on: (line) => list.find((pivot) => lineOf(pivot) === line),
    /** The strand that meets the new strip on a line, whichever matrix it is in. */
    strandOn: (line) =>
      truth.strands.find(
        (own) =>
          lineOf(own) === line &&
          SIDES[own.matrix][byRows ? 0 : 1] === SIDES[matrix][byRows ? 0 : 1],
      ),
    matches: (line) => scanned[line - 1] === symbol,
    pivot(text, name = text.match(/^[KJ]\*?/)?.[0]) {
      const [row, column] = text.match(/\d+/g).map(Number);
      return { matrix: MATRICES[name] ?? matrix, row, column };
    },
    lines(text) {
      assert(text.startsWith(byRows ? "row" : "column"));
      const [first, last = first] = text.match(/\d+/g).map(Number);
      return range(first, last);
    },
    was: (pivot) => before.some((other) => same(other, pivot)),
    is: (pivot) => truth.after.some((other) => same(other, pivot)),
  };
}

/** The lines from a line to its nearest match, in the forward scan's direction. */
export function toMatch({ byRows, scanned, matches }, line) {
  const lines = byRows ? range(line, scanned.length) : range(1, line).reverse();
  return lines.slice(0, lines.findIndex(matches) + 1);
}

export function extremeOf({ byRows, isK, acrossOf }, pivots) {
  return Math[byRows === isK ? "max" : "min"](...pivots.map(acrossOf));
}

/** Two strands cross if their ends interleave around the graph. */
export function cross(x, y) {
  const start = ({ matrix, row }) => (SIDES[matrix][0] === "b" ? -row - 0.5 : row);
  const end = ({ matrix, column }) => (SIDES[matrix][1] === "a" ? column : 1000 - column);
  return start(x) < start(y) !== end(x) < end(y);
}

export const compiled = (claims) =>
  claims.map(([pattern, holds]) => [new RegExp(`^${pattern}$`), holds]);

export function check(claims, words, ...context) {
  const sentence = words.replaceAll("\u00a0", " ");
  const [pattern, holds] = claims.find(([pattern]) => pattern.test(sentence)) ?? [];
  assert(pattern, `No check knows: ${sentence}`);
  assert(holds(...context, ...sentence.match(pattern).slice(1)), `False: ${sentence}`);
}

/** Checks the words that end a scan. If no score gains they say so, and name a symbol if any would gain. */
export function checkOutcome(words, { strings, structure, step, symbol, lcs: [old, now] }) {
  const gainsWith = (added) => {
    const { oldScores, gain } = bruteStep(structure, ...strings, step, added);
    return oldScores.some((row, i) => row.some((_, j) => gain(i, j)));
  };
  if (gainsWith(symbol))
    return assert.equal(words, `the LCS is ${now > old ? "now" : "still"}\u00a0${now}.`);
  const [, named] = words.match(/^no score gains\.(?: Try “(.)”\.)?$/);
  assert(named ? gainsWith(named) : ![..."abcd"].some(gainsWith), words);
}

const text = fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 8, size: "max" });

export const SCANS = Object.entries(STRUCTURES).flatMap(([structure, { steps }]) =>
  steps.map((step) => [structure, step]),
);

/** Calls `inspect` with the scenes of many seeded steps, and with what is true of each. */
export function forRandomSteps(structure, step, inspect) {
  const firsts = fc.constantFrom(...STRUCTURES[structure].steps);
  const property = fc.property(
    text,
    text,
    firsts,
    fc.constantFrom(..."abcd"),
    (a, b, first, symbol) => {
      const session = [
        { type: "add", step: first, text: "a" },
        { type: "add", step, text: symbol },
      ].reduce((now, edit) => withEdit(now, edit), newSession(structure, a, b));
      const maker = new SceneMaker();
      const scene = runNow(maker.scene(session));
      const { before } = scene.scan;
      inspect(
        scene,
        vocabulary(bruteStep(structure, before.a, before.b, step, symbol), symbol, structure),
      );
      maker.tidy();
    },
  );
  fc.assert(property, { seed: 2018, numRuns: 150, includeErrorInReport: true });
}
