// Comparing by character, word and line.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { AllScores, bestRotation, init } from "all-scores/engine";
import fc from "fast-check";
import { revisedText } from "../../benches/inputs.mjs";
import { Timeline } from "../../www/core/timeline/timeline.ts";
import { keyAction } from "../../www/tools/editor/keys.ts";
import { add, remove, start } from "../support/changes.ts";
import { ORDINARY } from "../support/inputs.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES, METHODS, split } = oracle;
const UNITS = ["character", "word", "line"];
const PIECES = [..."aaab1e  \n\n\r\t.,\u0301你の😀"];
const text = (maxLength) => fc.string({ unit: fc.constantFrom(...PIECES), maxLength, size: "max" });
const seeded = { seed: 2018, numRuns: 40, includeErrorInReport: true };

test.beforeAll(init);

function assertTrue(pivots, structure, unit, strings) {
  const [x, y] = strings.map((string) => split(string, unit));
  for (const matrix of STRUCTURES[structure].matrices)
    assert.deepEqual(pivots(matrix), oracle.pivots(matrix, x, y));
}

for (const unit of UNITS) {
  for (const [structure, { steps }] of Object.entries(STRUCTURES)) {
    test(`by ${unit} in ${structure}, steps and removals match brute force`, () => {
      const edits = fc.array(
        fc.tuple(fc.nat(3), fc.oneof(text(3), text(1), fc.nat(2)), fc.boolean()),
        { minLength: 15, maxLength: 20 },
      );
      const property = fc.property(text(12), text(12), edits, (a, b, all) => {
        const s = new AllScores(a, b, { structure, unit });
        for (const [choice, change, isTraced] of all) {
          const before = [s.a, s.b];
          if (typeof change === "string") {
            const step = steps[choice % steps.length];
            if (isTraced && split(change, unit).length === 1) s.step(step, change);
            else s[METHODS[step]](change);
            assert.deepEqual(
              [s.a, s.b],
              oracle.grown(before, step, change).map((own) => own.normalize()),
            );
          } else {
            const kept = split(before[choice >> 1], unit);
            const count = Math.min(change, kept.length);
            kept.splice(choice % 2 ? kept.length - count : 0, count);
            s.remove(STRUCTURES.L.steps[choice], count);
            assert.deepEqual(split([s.a, s.b][choice >> 1], unit), kept);
          }
          assert.deepEqual(
            [s.m, s.n],
            [s.a, s.b].map((own) => split(own, unit).length),
          );
          assertTrue((matrix) => s.pivots(matrix), structure, unit, [s.a, s.b]);
        }
      });
      fc.assert(property, seeded);
    });
  }
}

test("in the page, any edits, undos and switches match brute force, and scan the outermost symbol", async () => {
  const end = fc.constantFrom(...STRUCTURES.L.steps);
  const inside = (side, at, length, insert) => (session) => {
    const old = session[side];
    const head = [...old].slice(0, at).join("") + insert;
    const text = head + [...old].slice(at + length).join("");
    return keyAction({ side, text, caret: head.length, isTyping: !!insert });
  };
  const change = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(end, text(3)).map(
        ([step, text]) =>
          () =>
            add(step, text),
      ),
    },
    end.map((step) => () => remove(step)),
    fc
      .tuple(fc.constantFrom("a", "b"), fc.nat(9), fc.nat(3), text(2))
      .map((edit) => inside(...edit)),
    fc
      .constantFrom(...Object.keys(STRUCTURES))
      .map((structure) => () => ({ type: "structure", structure })),
    fc.constantFrom(...UNITS).map((unit) => () => ({ type: "unit", unit })),
    fc.constant(() => ({ type: "travel", by: -1 })),
  );
  const script = fc.array(change, { minLength: 25, maxLength: 30 });
  const property = fc.asyncProperty(
    fc.constantFrom(...UNITS),
    text(10),
    text(10),
    script,
    async (unit, a, b, changes) => {
      const timeline = new Timeline(() => {});
      for (const each of [() => start("L", a, b, unit), ...changes]) {
        await timeline.dispatch(each(timeline.session));
        const { session, frame } = timeline;
        const entry = session;
        const { after, scan } = frame.scene;
        const byRow = (matrix) =>
          after
            .pivots(matrix)
            .within()
            .sort((p, q) => p[0] - q[0]);
        assertTrue(byRow, session.structure, session.unit, [entry.a, entry.b]);
        if (!scan) continue;
        const side = scan.step.at(-1);
        const old = scan.before.symbols(side, 0, 99);
        const added = scan.step.startsWith("prepend")
          ? [scan.symbol, ...old]
          : [...old, scan.symbol];
        assert.deepEqual(added, split(entry[side], session.unit));
      }
      timeline.release();
    },
  );
  await fc.assert(property, { ...seeded, numRuns: 100 });
});

test("words and lines are cut as the manual says", () => {
  for (const [unit, string, symbols] of [
    ["word", "  Don’t stop,\u00a0café_2!", ["Don", "’", "t", "stop", ",", "café", "_", "2", "!"]],
    ["word", "東京タワーへgo", ["東", "京", "タ", "ワ", "ー", "へ", "go"]],
    ["word", "👩‍🔬👍🏽🇩🇪🇫🇷a\u200bb", ["👩‍🔬", "👍🏽", "🇩🇪", "🇫🇷", "a", "b"]],
    ["word", "می\u200cروم हिन्दी", ["می\u200cروم", "हिन्दी"]],
    ["line", "a\r\n\n b \n", ["a", "", " b "]],
    ["line", "\n", [""]],
  ]) {
    const listed = symbols.map((symbol) => `${symbol}\n`).join("");
    const s = new AllScores(string, listed, { unit });
    expect([s.a, s.m, s.n, s.lcs], string).toEqual([string, ...new Array(3).fill(symbols.length)]);
  }
  expect(() => new AllScores("", "", { unit: "sentence" })).toThrow(/unit must be one of/);
  expect(() => new AllScores("", "", { unit: "word" }).step("append-a", "two words")).toThrow(
    /exactly one/,
  );
});

test("typing into long texts, and among many flags, equals a new structure", () => {
  const flags = `${"🇩🇪".repeat(100)}🇩`;
  for (const unit of ["word", "line"]) {
    const [a, b] = revisedText(2000, 0.1).map((own) =>
      unit === "line" ? own.replaceAll(" ", "\n") : own,
    );
    const s = new AllScores(a, `${b} 🇩🇪`, { structure: "K", unit });
    for (const typed of [..."w1 w2\nw1", flags, "🇪", "🇩", "x".repeat(600), "y"]) {
      s.appendA(typed);
      s.prependA(typed);
      const fresh = new AllScores(s.a, s.b, { structure: "K", unit });
      assert.deepEqual([s.m, s.pivots("K")], [fresh.m, fresh.pivots("K")]);
      fresh.free();
    }
  }
});

test("a rotation is counted in the unit", async () => {
  expect(await bestRotation("one two three", "three one two", { unit: "word" })).toEqual({
    offset: 1,
    lcs: 3,
  });
});

test("by line, m + n − 2L is the number of lines that `diff --minimal` changes", () => {
  const info = test.info();
  test.skip(!!spawnSync("diff", ["--version"]).error, "diff is not installed");
  const files = Object.entries(ORDINARY).map(([name, text]) => {
    writeFileSync(info.outputPath(name), text);
    return info.outputPath(name);
  });
  for (const pair of files.slice(1).map((file, k) => [files[k], file])) {
    const { stdout } = spawnSync("diff", ["--minimal", ...pair], { encoding: "utf8" });
    const s = new AllScores(...pair.map((file) => readFileSync(file, "utf8")), { unit: "line" });
    expect(s.m + s.n - 2 * s.lcs, String(pair)).toBe(stdout.match(/^[<>]/gm).length);
  }
});
