// The built engine, through its public API.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { AllScores, bestRotation, init } from "all-scores/engine";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES, METHODS } = oracle;
const seeded = { seed: 2018, numRuns: 200 };

test.beforeAll(() => Promise.all([init(), init()]));

const table = (s, matrix, like) => like.map((row, i) => row.map((_, j) => s.score(matrix, i, j)));
const everything = (s) => [
  s.a,
  s.b,
  s.m,
  s.n,
  s.lcs,
  s.delta,
  STRUCTURES[s.structure].matrices.map((matrix) => s.pivots(matrix)),
];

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

test("overlaps match brute force", () => {
  for (const [m, n] of [
    [0, 3],
    [9, 14],
    [14, 9],
  ]) {
    const [a, b] = [dna(1, m), dna(2, n)];
    const widths = Array.from({ length: Math.min(m, n) + 1 }, (_, width) => width);
    for (const structure of ["J", "KJ", "L"]) {
      expect(new AllScores(a, b, { structure }).overlapScores()).toEqual(
        widths.map((width) => oracle.lcs(b.slice(n - width), a.slice(0, width))),
      );
    }
  }
});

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

test("paths, windows and rotations match brute force", async () => {
  const [a, b] = [dna(1, 9), dna(2, 12)];
  const s = new AllScores(a, b);
  for (const [matrix, down, across] of [
    ["K", b, a],
    ["J-swapped", a, b],
  ]) {
    const path = s.alignment(matrix, 2, 8);
    expect(path).toHaveLength(oracle.scores(matrix, a, b)[2][8]);
    expect(path.map(([row]) => down[row - 1])).toEqual(
      path.map(([, column]) => across[column - 1]),
    );
  }
  expect(s.windowScores(5)).toEqual(
    [0, 1, 2, 3, 4, 5, 6, 7].map((i) => oracle.lcs(a, b.slice(i, i + 5))),
  );
  const rotated = [...b].map((_, offset) => oracle.lcs(a, b.slice(offset) + b.slice(0, offset)));
  const lcs = Math.max(...rotated);
  expect(await bestRotation(a, b)).toEqual({ offset: rotated.indexOf(lcs), lcs });
  expect(await bestRotation("a", "")).toEqual({ offset: 0, lcs: 0 });
});

test("in wasm, the build kernel equals steps around lane, tile and 16-bit boundaries", () => {
  const sizes = [1, 3, 4, 5, 7, 8, 9, 31, 32, 33].flatMap((m) =>
    [1, 3, 4, 5, 31, 32, 33].map((n) => [m, n]),
  );
  for (const edge of [4096, 8192, 32_768, 65_536]) {
    for (const long of [edge - 18, edge - 17, edge - 1, edge, edge + 1])
      sizes.push([long, 17], [17, long]);
  }
  for (const [m, n] of [...sizes, [4097, 4099]]) {
    const [a, b] = [dna(m, m), dna(n + 1, n)];
    const stepped = m < n ? new AllScores("", b) : new AllScores(a, "");
    for (const symbol of m < n ? a : b) stepped[m < n ? "appendA" : "appendB"](symbol);
    const built = new AllScores(a, b);
    expect(
      JSON.stringify(everything(built)) === JSON.stringify(everything(stepped)),
      `${m} × ${n}`,
    ).toBe(true);
    built.free();
    stepped.free();
  }
});

test("in wasm, step kernels and long pastes equal the traced scans", () => {
  for (const [structure, { steps }] of Object.entries(STRUCTURES)) {
    for (const n of [3, 4, 5, 31, 32, 33, 100]) {
      const [tuned, plain] = [0, 1].map(() => new AllScores("", dna(n, n), { structure }));
      [...new Array(40).fill(1), 32, 33, 70, 33].forEach((length, count) => {
        const [step, piece] = [
          steps[(count + (count >> 2)) % steps.length],
          dna(count + 9, length),
        ];
        tuned[METHODS[step]](piece);
        for (const symbol of step.startsWith("prepend") ? [...piece].reverse() : piece)
          plain.step(step, symbol);
        expect(JSON.stringify(everything(tuned))).toBe(JSON.stringify(everything(plain)));
      });
    }
  }
});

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
