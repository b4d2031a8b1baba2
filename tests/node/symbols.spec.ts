import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import fc from "fast-check";
import { seeded, text } from "../support/engine.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES } = oracle;

test.beforeAll(init);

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
