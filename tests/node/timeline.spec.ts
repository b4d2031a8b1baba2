// The page's engine work, without a page.
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { byRowThenColumn } from "../../www/core/engine/terms.ts";
import { Timeline } from "../../www/core/timeline/timeline.ts";
import { add, remove, start } from "../support/changes.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES } = oracle;
const end = fc.constantFrom(...STRUCTURES.L.steps);
const text = (maxLength) => fc.string({ unit: fc.constantFrom(..."abc"), maxLength, size: "max" });
const repeated = (times, change) => new Array(times).fill(change);

const changes = fc.oneof(
  fc.tuple(end, text(3)).map(([step, text]) => [add(step, text)]),
  fc.tuple(end, fc.nat(5)).map(([step, times]) => repeated(times, remove(step))),
  fc
    .constantFrom(...Object.keys(STRUCTURES))
    .map((structure) => [{ type: "structure", structure }]),
  fc.integer({ min: -4, max: 2 }).map((by) => [{ type: "travel", by }]),
);

test("random steps, removals, switches and undos match brute force", async () => {
  const script = fc.array(changes, { minLength: 15, maxLength: 25 });
  const property = fc.asyncProperty(text(16), text(16), script, async (a, b, all) => {
    const timeline = new Timeline(() => {});
    for (const change of [start("K", a, b), ...all.flat()]) {
      await timeline.dispatch(change);
      const { a, b } = timeline.shown;
      const { after } = timeline.frame.scene;
      const { matrices } = STRUCTURES[timeline.session.structure];
      expect(
        JSON.stringify(
          matrices.map((matrix) => after.pivots(matrix).within().sort(byRowThenColumn)),
        ),
      ).toBe(JSON.stringify(matrices.map((matrix) => oracle.pivots(matrix, a, b))));
    }
    timeline.release();
  });
  await fc.assert(property, { seed: 2018, numRuns: 60 });
});

// Strings are reached from their middles only from 1,500 symbols. These have margins of 41.
test("removals, pastes and undos that cross the margins match brute force", async () => {
  const timeline = new Timeline(() => {});
  await timeline.dispatch(start("KJ", dna(1, 1700), dna(2, 1700)));
  for (const step of STRUCTURES.L.steps) {
    const erase = remove(step);
    const paste = add(step, dna(3, 180));
    const undo = { type: "travel", by: -2 };
    for (const [k, change] of [...repeated(50, erase), paste, erase, undo, erase].entries()) {
      await timeline.dispatch(change);
      const { a, b } = timeline.shown;
      // A whole table takes cubic time, so each edit checks another row of one matrix.
      const [matrix, i] = ["KJ"[k % 2], 7 * k];
      const expected =
        matrix === "K" ? oracle.prefixScores(a, b.slice(i)) : oracle.prefixScores(b.slice(i), a);
      const columns = matrix === "K" ? [i, b.length] : [0, a.length];
      const row = timeline.frame.scene.after.scores(matrix, [i, i], columns);
      expect(`${row}`, `${step}, edit ${k}`).toBe(`${expected}`);
    }
  }
  timeline.release();
});

test("a scene is freed only once another has been drawn, and its work is cancelled first", async () => {
  const timeline = new Timeline(() => {});
  await timeline.dispatch(start("K", "ab", "ba"));
  timeline.markDrawn();
  const { after } = timeline.frame.scene;
  const task = timeline.sceneTask();
  task.get("for ever", function* () {
    for (;;) yield after.lcs;
  });
  const { pending } = task;
  for (const text of "xyz") await timeline.dispatch(add("append-a", text));
  await pending;
  expect([task.key, timeline.problem, after.lcs]).toEqual([undefined, undefined, 1]);
  timeline.markDrawn();
  expect(() => after.lcs).toThrow();
  timeline.release();
});
