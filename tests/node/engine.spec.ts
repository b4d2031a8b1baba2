import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import fc from "fast-check";
import { everything, seeded, text } from "../support/engine.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES, METHODS } = oracle;

test.beforeAll(() => Promise.all([init(), init()]));

const table = (s, matrix, like) => like.map((row, i) => row.map((_, j) => s.score(matrix, i, j)));

for (const step of JSON.parse(readFileSync("tests/data/steps.json", "utf8"))) {
  test(`reproduces ${step.name}`, () => {
    const able = Object.keys(STRUCTURES).filter(
      (name) =>
        STRUCTURES[name].steps.includes(step.op) && STRUCTURES[name].matrices.includes(step.matrix),
    );
    for (const structure of able) {
      const s = new AllScores(step.a, step.b, { structure });
      expect(s.pivots(step.matrix)).toEqual(step.pivotsBefore);
      expect(table(s, step.matrix, step.before)).toEqual(step.before);
      const trace = s.step(step.op, step.symbol);
      expect(s.pivots(step.matrix)).toEqual(step.pivotsAfter);
      expect(table(s, step.matrix, step.after)).toEqual(step.after);
      // L describes a prepend to A by K.
      if (structure === "L" && step.matrix === "J" && step.op === "prepend-a") continue;
      expect(trace).toMatchObject({
        matrix: step.matrix,
        stepIndices: step.stepIndices,
        densityChange: step.densityChange,
      });
    }
  });
}

test("events arrive as plain objects", () => {
  const { events, touched } = new AllScores("bbcac", "ccabaccaa", { structure: "KJ" }).step(
    "append-a",
    "a",
  );
  expect(touched).toBe(6);
  expect(events[0]).toEqual({ type: "block", first: 9, last: 7, pivots: 3 });
  expect(events).toContainEqual({ type: "abandon", first: 7, last: 7, reason: "gap" });
  expect(events).toContainEqual({ type: "step", from: [8, 9], to: [8, 9] });
  expect(events).toContainEqual({
    type: "transfer",
    from: { matrix: "K", row: 8, column: 9 },
    to: { matrix: "J", row: 8, column: 6 },
  });
});

test("after any additions it equals a fresh build, and brute force", () => {
  const additions = fc.array(fc.tuple(fc.nat(3), text(3), fc.boolean()), { maxLength: 8 });
  const property = fc.property(
    fc.constantFrom(...Object.keys(STRUCTURES)),
    text(5),
    text(5),
    additions,
    (structure, a, b, added) => {
      const { steps, matrices } = STRUCTURES[structure];
      const s = new AllScores(a, b, { structure });
      for (const [choice, piece, traced] of added) {
        const step = steps[choice % steps.length];
        const strings = oracle.grown([s.a, s.b], step, piece);
        if (traced && oracle.symbols(piece).length === 1) s.step(step, piece);
        else s[METHODS[step]](piece);
        const [x, y] = strings.map(oracle.symbols);
        const expected = [
          x.join(""),
          y.join(""),
          x.length,
          y.length,
          oracle.lcs(x, y),
          y.length - oracle.lcs(x, y),
        ];
        expect(everything(s)).toEqual([
          ...expected,
          matrices.map((matrix) => oracle.pivots(matrix, x, y)),
        ]);
        expect(everything(s)).toEqual(everything(new AllScores(s.a, s.b, { structure })));
      }
    },
  );
  fc.assert(property, seeded);
});

test("after any removals and additions it equals brute force", () => {
  const edit = fc.tuple(fc.nat(3), fc.oneof(text(2), fc.nat(3)));
  const structures = fc.constantFrom(...Object.keys(STRUCTURES));
  const edits = fc.array(edit, { minLength: 10, maxLength: 25 });
  const property = fc.property(structures, text(12), text(12), edits, (structure, a, b, all) => {
    const { steps, matrices } = STRUCTURES[structure];
    const s = new AllScores(a, b, { structure });
    for (const [choice, change] of all) {
      let strings = [s.a, s.b];
      if (typeof change === "string") {
        const step = steps[choice % steps.length];
        s[METHODS[step]](change);
        strings = oracle.grown(strings, step, change);
      } else {
        const kept = oracle.symbols(strings[choice >> 1]);
        const count = Math.min(change, kept.length);
        kept.splice(choice % 2 ? kept.length - count : 0, count);
        strings[choice >> 1] = kept.join("");
        s.remove(STRUCTURES.L.steps[choice], count);
      }
      const [x, y] = strings.map(oracle.symbols);
      expect(JSON.stringify([s.a, s.b, matrices.map((matrix) => s.pivots(matrix))])).toBe(
        JSON.stringify([x.join(""), y.join(""), matrices.map((m) => oracle.pivots(m, x, y))]),
      );
    }
  });
  fc.assert(property, { ...seeded, numRuns: 60 });
});
