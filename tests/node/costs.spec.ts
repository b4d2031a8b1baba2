// Costs that must grow no faster than the text. Those that only a clock can show are in the benchmark.
import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import * as oracle from "../support/oracle.ts";

test.beforeAll(init);

/** The bytes of heap that some work on `scores` leaves in use, measured in a process of its own. */
function bytesHeld(setUp, work) {
  const program = `
    import { AllScores, init } from "all-scores/engine";
    await init();
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    const scores = ${setUp};
    scores.appendA("x");
    const before = used();
    ${work};
    console.log([used() - before, scores.m].join());`;
  const flags = ["--expose-gc", "--input-type=module", "--eval", program];
  return Number.parseInt(execFileSync(process.execPath, flags, { encoding: "utf8" }), 10);
}

for (const [name, text] of [
  ["a long line", '"x".repeat(100_000)'],
  ["a short line below a long one", '"x".repeat(100_000) + "\\nthe last of the lines"'],
]) {
  test(`1,000 keys into ${name} hold a few copies of the text, not 1,000`, () => {
    const setUp = `new AllScores(${text}, "y", { unit: "line" })`;
    const keys = 'for (let key = 0; key < 1000; key++) scores.appendA("x")';
    expect(bytesHeld(setUp, keys)).toBeLessThan(3_000_000);
  });
}

test("the scores stay right while unused lines are forgotten", () => {
  const long = "x".repeat(5000);
  const b = `one\n${long}xxxxxxxxxx\ntwo\n${long}`;
  const scores = new AllScores(`one\n${long}`, b, { unit: "line" });
  for (const text of [
    ..."x".repeat(10),
    "\n",
    ..."two\n",
    ...new Array(10).fill(long.slice(-500)),
  ]) {
    scores.appendA(text);
    const [x, y] = [scores.a, b].map((own) => oracle.split(own, "line"));
    expect(scores.pivots("K")).toEqual(oracle.pivots("K", x, y));
  }
  expect(scores.lcs).toBe(4);
});

test("a word of millions of letters, joiners or emoji is one symbol", () => {
  for (const word of [
    "ж".repeat(10_000_000),
    `${"ж\u200c".repeat(5e6)}ж`,
    `${"👩\u200d".repeat(3e6)}👩`,
  ]) {
    const scores = new AllScores(`${word} end`, "end", { unit: "word" });
    expect([scores.m, scores.lcs]).toEqual([2, 1]);
    scores.free();
  }
});
