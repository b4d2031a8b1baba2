// Overlaps and rotations are found where they are, and not where they are not.
import { expect, test } from "@playwright/test";
import { dna, generator } from "../../benches/inputs.mjs";
import { State } from "../../www/core/engine/state.ts";
import { init } from "../../www/core/engine/wasm.ts";
import { runNow } from "../../www/core/engine/work.ts";
import { compareStrands } from "../../www/tools/uses/both-strands.ts";
import { placeAsOpened, turned } from "../../www/tools/uses/orientation.ts";
import { searchRotations } from "../../www/tools/uses/rotation.ts";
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
const rotationOf = (a, b) => using("K", a, b, (state) => runNow(searchRotations(state)).offset);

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

test("an overlap of any width is found at either end", () => {
  const genome = dna(7, 45_000);
  for (const reads of [
    [genome.slice(0, 40_000), genome.slice(5000)],
    [genome.slice(5000), genome.slice(0, 40_000)],
  ])
    expect(using("J", ...reads, (state) => runNow(overlaps(state)).label)).toContain(
      "35,000 symbols",
    );
});

test("a primer's place is given as in the file, on either strand and however B has been turned", () => {
  const n = 300;
  const opened = dna(8, n);
  const site = opened.slice(100, 122);
  for (const isOtherStrand of [undefined, true])
    for (const rotation of [undefined, 37, 190])
      for (const [primer, place] of [
        [site, "101 to 122"],
        [otherStrand(site), "122 to 101"],
      ]) {
        const strand = isOtherStrand ? otherStrand(opened) : opened;
        const b = strand.slice(rotation) + strand.slice(0, rotation ?? 0);
        const own = { isOtherStrand, rotation };
        const places = using("K", primer, b, (state) => runNow(compareStrands(state))).flatMap(
          ({ piece }, k) =>
            piece.lcs === 22 && piece.end - piece.start === 22
              ? placeAsOpened(piece, k ? turned(own, n) : own, n)
              : [],
        );
        // The cut at 190 falls within the site on the other strand.
        expect(places).toEqual(isOtherStrand && rotation === 190 ? [] : [place]);
      }
});

test("letters that are not equally common make no overlap", () => {
  const share = shareOf((text) => !overlapOf(`${text(999, "AT")}G`, text(1000, "AT")), 100);
  expect(share).toBeGreaterThanOrEqual(0.95);
});

// One strand of the human mitochondrial genome has about these shares of its bases.
const SKEWED = "AAAAACCCCCTTTTGG";

test("a rotation is offered for a circle that was cut elsewhere, and not for unrelated reads", () => {
  for (const letters of ["ACGT", SKEWED]) {
    const trial = (text) => rotationOf(text(150, letters), text(150, letters));
    expect(shareOf(trial)).toBeLessThanOrEqual(0.05);
  }
  const share = shareOf((text, random) => {
    const a = text(150);
    return rotationOf(a, misread(a.slice(60) + a.slice(0, 60), 0.1, true, random));
  }, 100);
  expect(share).toBeGreaterThanOrEqual(0.95);
});
