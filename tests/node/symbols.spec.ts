import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import fc from "fast-check";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES } = oracle;

const seeded = { seed: 2018, numRuns: 200 };

test.beforeAll(() => Promise.all([init(), init()]));

// Marks, flags, joiners, jamo, CR LF and surrogate halves all merge with their neighbours.
const PIECES = [
  "a",
  "b",
  "e",
  "é",
  "\u0301",
  "\u0323",
  "🇩",
  "🇪",
  "👩",
  "\u200d",
  "🔬",
  "ᄒ",
  "ᅡ",
  "ᆫ",
  "\r",
  "\n",
  "\ud83d",
  "\udc69",
  "你",
  "\u0600",
  "\u212b",
];

const text = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength }).map((parts) => parts.join(""));

test("long text is cut into the symbols that one pass would find", () => {
  const long = fc
    .array(fc.tuple(text(4), fc.nat(150)), { maxLength: 6 })
    .map((runs) => runs.map(([piece, times]) => piece.repeat(times)).join(""));
  fc.assert(
    fc.property(long, (a) => new AllScores(a, "").m === oracle.symbols(a).length),
    seeded,
  );
});

for (const [name, a, b, m, n, lcs] of [
  ["empty strings", "", "", 0, 0, 0],
  ["nothing in common", "ab", "cde", 2, 3, 0],
  ["equal strings", "abc", "abc", 3, 3, 3],
  ["joined emoji", "👩‍🔬x", "👩‍🚀x", 2, 2, 1],
  ["two spellings of é", "\u00e9", "e\u0301", 1, 1, 1],
  ["white space", " \t\n", "\t\n ", 3, 3, 2],
]) {
  test(`counts ${name}`, () => {
    for (const structure of Object.keys(STRUCTURES)) {
      const s = new AllScores(a, b, { structure });
      expect([s.m, s.n, s.lcs]).toEqual([m, n, lcs]);
    }
  });
}

test("a combining mark merges by a rebuild", () => {
  const s = new AllScores("e", "é");
  expect(s.step("append-a", "\u0301")).toMatchObject({ rebuilt: true, events: [] });
  expect([s.a, s.m, s.lcs]).toEqual(["\u00e9", 1, 1]);
});
