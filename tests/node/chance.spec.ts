// Overlaps, rotations and the other strand are found where they are, and not where they are not.
import { expect, test } from "@playwright/test";
import { dna, generator, relatedPair } from "../../benches/inputs.mjs";
import { State } from "../../www/engine/state.ts";
import { init } from "../../www/engine/wasm.ts";
import { runNow } from "../../www/engine/work.ts";
import { ROTATION, STRAND } from "../../www/tools/uses/orientations.ts";
import { overlaps } from "../../www/tools/uses/series.ts";
import * as oracle from "../support/oracle.ts";

const TRIALS = 400;

test.beforeAll(init);

function using(structure, a, b, use) {
  const state = runNow(State.build(structure, a, b));
  const result = use(state);
  state.free();
  return result;
}

/** The width of the overlap that the page reports, or 0 for none. */
const overlapOf = (a, b) =>
  using("J", a, b, (state) => {
    return Number(runNow(overlaps(state)).label.match(/^best overlap: (\d+)/)?.[1] ?? 0);
  });
const advisedB = (orientation, a, b) =>
  using("K", a, b, (state) => runNow(orientation.search(state)).better?.b);
const isAdvised = (a, b) => !!advisedB(STRAND, a, b);

/** The share of trials that pass. Each gets numbers in [0, 1), and a source of random strings. */
function shareOf(trial, count = TRIALS) {
  const random = generator(2018);
  const text = (length, letters = "ACGT") =>
    Array.from({ length }, () => letters[Math.floor(random() * letters.length)]).join("");
  return Array.from({ length: count }, () => trial(text, random)).filter(Boolean).length / count;
}

const anotherBase = (base, random) => "ACGT".replace(base, "")[Math.floor(3 * random())];

/** A copy with this share of errors. With `hasGaps`, two in three drop or add a base. */
const misread = (text, share, hasGaps, random) =>
  text.replace(/./g, (base) => {
    if (random() >= share) return base;
    const other = anotherBase(base, random);
    return [other, "", base + other][hasGaps ? Math.floor(3 * random()) : 0];
  });

const otherStrand = (text) =>
  [...text]
    .reverse()
    .map((base) => "TGCA"["ACGT".indexOf(base)])
    .join("");

for (const [length, errors, hasGaps, shared, within] of [
  [150, 0.01, false, 20, 2],
  [150, 0.01, false, 30, 2],
  [150, 0.01, false, 47, 2],
  [1000, 0.05, true, 300, 15],
]) {
  test(`reads of ${length} that share ${shared} are found to, within ${within}, in either order`, () => {
    const share = shareOf((text, random) => {
      const genome = text(2 * length - shared);
      const reads = [genome.slice(-length), genome.slice(0, length)];
      const [a, b] = reads.map((read) => misread(read, errors, hasGaps, random));
      return [overlapOf(a, b), overlapOf(b, a)].every(
        (width) => Math.abs(width - shared) <= within,
      );
    });
    expect(share).toBeGreaterThanOrEqual(0.95);
  });
}

for (const letters of ["ACGT", "AAATTTCG", "ACDEFGHIKLMNPQRSTVWY", "abc", "01"]) {
  test(`unrelated strings of ${letters} have no overlap`, () => {
    for (const length of [150, 1000]) {
      const share = shareOf((text) => !overlapOf(text(length, letters), text(length, letters)));
      expect(share).toBeGreaterThanOrEqual(0.95);
    }
  });
}

test("short strings overlap where a reader sees that they do", () => {
  const pairs = [
    ["CAGACTGGCAGTGG", "CGATGGCAGACTGG"],
    ["artist", "start"],
    ["weeding", "seaweed"],
    ["dog", "cat"],
    ["", "a"],
  ];
  expect(pairs.map(([a, b]) => overlapOf(a, b))).toEqual([8, 3, 4, 0, 0]);
});

test("an overlap's points are its matches less four times its misses", () => {
  const [a, b] = [dna(5, 30), dna(6, 18) + dna(5, 30).slice(0, 6)];
  const points = [...b, ""].map((_, w) => 5 * oracle.lcs(a.slice(0, w), b.slice(24 - w)) - 4 * w);
  expect([...using("J", a, b, (state) => runNow(overlaps(state))).scores]).toEqual(points);
});

test("the other strand of unrelated DNA is seldom advised", () => {
  for (const [m, n] of [
    [5, 8],
    [8, 60],
    [16, 16],
    [22, 200],
    [22, 16_500],
    [100, 100],
    [150, 1000],
    [1000, 1000],
  ])
    expect(
      shareOf((text) => isAdvised(text(m), text(n))),
      `${m}×${n}`,
    ).toBeLessThanOrEqual(0.05);
});

test("the other strand is always advised for a primer with one error, and a reversed genome", () => {
  for (const n of [200, 16_500]) {
    const share = shareOf((text, random) => {
      const b = text(n);
      const from = Math.floor(random() * (n - 22));
      const primer = [...otherStrand(b.slice(from, from + 22))];
      const place = Math.floor(22 * random());
      return isAdvised(primer.with(place, anotherBase(primer[place], random)).join(""), b);
    });
    expect(share).toBe(1);
  }
  const [a, b] = relatedPair();
  expect([isAdvised(a, otherStrand(b)), isAdvised(a, b)]).toEqual([true, false]);
});

test("letters that are not equally common make no overlap", () => {
  const share = shareOf((text) => !overlapOf(`${text(999, "AT")}G`, text(1000, "AT")), 100);
  expect(share).toBeGreaterThanOrEqual(0.95);
});

test("a pair of reads from opposite strands is advised the other strand, and then overlaps", () => {
  const share = shareOf((text, random) => {
    const fragment = text(253);
    const reads = [fragment.slice(0, 150), otherStrand(fragment.slice(-150))];
    const [a, b] = reads.map((read) => misread(read, 0.01, false, random));
    const advised = advisedB(STRAND, a, b);
    return advised && Math.abs(overlapOf(a, advised) - 47) <= 2 && !isAdvised(a, advised);
  }, 100);
  expect(share).toBeGreaterThanOrEqual(0.95);
});

// One strand of the human mitochondrial genome has about these shares of its bases.
const SKEWED = "AAAAACCCCCTTTTGG";

test("likeness of composition alone does not advise the other strand", () => {
  for (const length of [150, 2000]) {
    const trial = (text) => isAdvised(text(length, SKEWED), otherStrand(text(length, SKEWED)));
    expect(shareOf(trial, 200), `${length}`).toBeLessThanOrEqual(0.05);
  }
});

test("a rotation is offered for a circle that was cut elsewhere, and not for unrelated reads", () => {
  for (const letters of ["ACGT", SKEWED]) {
    const trial = (text) => advisedB(ROTATION, text(150, letters), text(150, letters));
    expect(shareOf(trial)).toBeLessThanOrEqual(0.05);
  }
  const share = shareOf((text, random) => {
    const a = text(150);
    return advisedB(ROTATION, a, misread(a.slice(60) + a.slice(0, 60), 0.1, true, random));
  }, 100);
  expect(share).toBeGreaterThanOrEqual(0.95);
});
