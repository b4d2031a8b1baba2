// Of all the longest alignments, the engine gives one with the fewest changes.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import fc from "fast-check";
import * as oracle from "../support/oracle.ts";

const SYMBOLS = { character: [..."abc"], word: ["a ", "bb ", ", "], line: ["a\n", "  b\n", "\n"] };

test.beforeAll(init);

/** B, with brackets around each symbol that is not matched. */
function marked(a, b, unit = "character") {
  const scores = new AllScores(a, b, { unit });
  const rows = new Set(scores.alignment("K", 0, scores.n).map(([row]) => row));
  scores.free();
  const symbols = oracle.split(b, unit).map((own, k) => (rows.has(k + 1) ? own : `[${own}]`));
  const separator = { character: "", word: " ", line: "\n" }[unit];
  return symbols.join(separator).replaceAll(`]${separator}[`, separator);
}

for (const [unit, symbols] of Object.entries(SYMBOLS)) {
  test(`by ${unit}, every kind of score has a path with the fewest changes`, () => {
    const text = fc.string({ unit: fc.constantFrom(...symbols), maxLength: 12, size: "max" });
    const property = fc.property(text, text, fc.nat(99), fc.nat(99), (a, b, first, second) => {
      const scores = new AllScores(a, b, { unit });
      for (const matrix of oracle.STRUCTURES.L.matrices) {
        const strings = matrix.endsWith("-swapped") ? [a, b] : [b, a];
        const [rows, columns] = strings.map((own) => oracle.split(own, unit));
        const i = first % (rows.length + 1);
        const isK = matrix[0] === "K";
        const j = isK ? i + (second % (rows.length - i + 1)) : second % (columns.length + 1);
        const [down, across] = isK
          ? [rows.slice(i, j), columns]
          : [rows.slice(i), columns.slice(0, j)];
        const points = scores.alignment(matrix, i, j).map(([row, column]) => [row - i, column]);
        assert.equal(points.length, oracle.lcs(down, across));
        for (const [k, [row, column]] of points.entries()) {
          assert(row <= down.length && down[row - 1] === across[column - 1]);
          assert(row > (points[k - 1]?.[0] ?? 0) && column > (points[k - 1]?.[1] ?? 0));
        }
        assert.equal(
          oracle.changesOf(points, down.length, across.length),
          oracle.fewestChanges(down, across),
        );
      }
      scores.free();
    });
    fc.assert(property, { seed: 2018, numRuns: 300, includeErrorInReport: true });
  });
}

test("a motif is one run, an insertion is one change, and so is a substitution", () => {
  expect(marked("GATTACAGGC", "CCGTATCTGACGATTACAGGCTTAGC")).toBe("[CCGTATCTGAC]GATTACAGGC[TTAGC]");
  expect(marked("We met at noon.", "We met at the station at noon.").split("[")).toHaveLength(2);
  expect(marked("TTGACCTAGGCATCAAGT", "TTGACCTAGCCATCAAGT")).toBe("TTGACCTAG[C]CATCAAGT");
  expect(marked("We sold the house.", "We sold a car, the boat and the house.", "word")).toBe(
    "We sold [a car , the boat and] the house .",
  );
});

test("an added block of lines starts at its comment, wherever it stands", () => {
  const block = (name) => `/**\n * The ${name}.\n */\nfunction ${name}() {\n  run();\n}\n\n`;
  const [f, g, added] = ["f", "g", "added"].map(block);
  for (const b of [added + f + g, f + added + g, f + g + added])
    expect(marked(f + g, b, "line")).toContain(`[${added.slice(0, -1)}]`);
});
