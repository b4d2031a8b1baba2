// Cancelling, wrong arguments and the wasm's memory.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { AllScores, bestRotation, init } from "all-scores/engine";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { everything, seeded, text } from "../support/engine.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES, METHODS } = oracle;

test.beforeAll(init);

test("a build reports progress and can be cancelled", async () => {
  const [a, b, fractions] = [dna(1, 30_000), dna(2, 30_000), []];
  const built = await AllScores.build(a, b, {
    structure: "J",
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect(built.lcs).toBe(new AllScores(a, b, { structure: "K" }).lcs);
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
  expect(fractions.at(-1)).toBe(1);

  const controller = new AbortController();
  const cancelled = AllScores.build(a, b, {
    signal: controller.signal,
    onProgress: (fraction) => fraction && controller.abort(),
  });
  await expect(cancelled).rejects.toMatchObject({ name: "AbortError" });
});

test("refusals name the cause and change nothing", async () => {
  const s = new AllScores("ab", "ba", { structure: "K" });
  const before = everything(s);
  for (const [call, message] of [
    [() => s.appendB("a"), /cannot append to B. Use structure J, KJ or L/],
    [() => s.prependB("\u0301"), /cannot prepend to B/],
    [() => s.pivots("J"), /does not hold matrix J/],
    [() => s.score("K", 3, 0), /i = 3 is out of range/],
    [() => s.score("K", 0.5, 0), /i must be a whole number/],
    [() => s.alignment("K", 2, 1), /No path/],
    [() => s.overlapScores(), /does not hold matrix J/],
    [() => s.remove("append-b", 3), /count must be at most/],
    [() => s.windowScores(3), /width = 3/],
    [() => s.step("append-a", "ab"), /exactly one symbol/],
    [() => s.appendA("a".repeat(999_999)), /limit of 1,000,000 symbols/],
    [() => new AllScores("a".repeat(1_000_001), ""), /limit of 1,000,000 symbols/],
    [
      () => new AllScores("a".repeat(400_000), "a".repeat(400_000)),
      /limit of 100,000,000,000 cells/,
    ],
    [() => new AllScores("a", "b", { structure: "X" }), /structure must be one of/],
  ]) {
    expect(call).toThrow(message);
  }
  expect(everything(s)).toEqual(before);
  await expect(bestRotation("a", 1)).rejects.toThrow(/b must be a string/);
  s.free();
  s.free();
  expect(() => s.lcs).toThrow(/freed/);
});

test("no call sequence traps the wasm", () => {
  const wild = fc.oneof(
    fc.anything({ withBigInt: true }),
    fc.constantFrom(-1, 0.5, 2 ** 31, 2 ** 32 - 1, 2 ** 32, Symbol("x")),
  );
  const sound = {
    text: text(3),
    index: fc.nat(5),
    matrix: fc.constantFrom(...STRUCTURES.L.matrices),
    step: fc.constantFrom(...STRUCTURES.L.steps),
  };
  const cell = ["matrix", "index", "index"];
  const signatures = {
    ...Object.fromEntries(Object.values(METHODS).map((name) => [name, ["text"]])),
    step: ["step", "text"],
    score: cell,
    alignment: cell,
    pivots: ["matrix"],
    windowScores: ["index"],
    overlapScores: [],
    remove: ["step", "index"],
    free: [],
  };
  const argument = (kind) => fc.oneof({ arbitrary: sound[kind], weight: 4 }, wild);
  const call = fc.oneof(
    ...Object.entries(signatures).map(([name, kinds]) =>
      fc.tuple(fc.constant(name), ...kinds.map(argument)),
    ),
  );
  const property = fc.property(
    fc.constantFrom(...Object.keys(STRUCTURES)),
    fc.array(call, { minLength: 10, maxLength: 30 }),
    (structure, calls) => {
      const s = new AllScores("abe", "beab", { structure });
      let freed = false;
      for (const [name, ...args] of calls) {
        const before = freed || everything(s);
        try {
          s[name](...args);
          freed ||= name === "free";
        } catch (error) {
          // Playwright's `expect` records each call, which is too slow for so many.
          assert.equal(error.constructor, Error);
          assert.match(error.message, /must be|Use |freed/);
          assert.deepEqual(freed || everything(s), before);
        }
      }
    },
  );
  fc.assert(property, seeded);
});

test("results outlive a growth of wasm memory", () => {
  const s = new AllScores("bbcac", "ccabaccaa");
  const results = [
    s.pivots("K"),
    s.windowScores(3),
    s.alignment("J", 0, 5),
    s.step("append-a", "a"),
  ];
  const copy = structuredClone(results);
  const large = [1, 2, 3].map(() => new AllScores("a", "a".repeat(1_000_000)));
  expect(results).toEqual(copy);
  for (const each of large) each.free();
});
