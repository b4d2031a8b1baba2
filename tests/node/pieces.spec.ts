// The pieces of B that are most like A.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import fc from "fast-check";
import * as oracle from "../support/oracle.ts";

const SYMBOLS = { character: [..."abc😀"], word: ["a ", "bb ", ", "], line: ["a\n", "b\n", "\n"] };

test.beforeAll(init);

for (const [unit, symbols] of Object.entries(SYMBOLS)) {
  test(`by ${unit}, the best pieces are those of brute force, in each structure with K`, () => {
    const text = (maxLength) =>
      fc.string({ unit: fc.constantFrom(...symbols), maxLength, size: "max" });
    const property = fc.property(text(6), text(18), fc.nat(6), (a, b, count) => {
      const best = oracle.bestPieces(oracle.split(a, unit), oracle.split(b, unit), count);
      for (const structure of ["K", "KJ", "L"]) {
        const scores = new AllScores(a, b, { structure, unit });
        assert.deepEqual(scores.bestPieces(count), best);
        scores.free();
      }
    });
    fc.assert(property, { seed: 2018, numRuns: 200, includeErrorInReport: true });
  });
}

test("the best piece may be as long as A, or longer", () => {
  for (const [a, b, piece] of [
    ["brown fox", "a brown fox ran", "brown fox"],
    ["tecnological mesures", "of technological measures that", "technological measures"],
  ]) {
    const pieces = new AllScores(a, b).bestPieces();
    expect(pieces.map(({ start, end }) => b.slice(start, end))).toEqual([piece]);
  }
});

test("a wrong count, and a structure without K, are refused by name", () => {
  expect(() => new AllScores("a", "a").bestPieces(-1)).toThrow(/count/);
  expect(() => new AllScores("a", "a", { structure: "J" }).bestPieces()).toThrow(/K/);
});
