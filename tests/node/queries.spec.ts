import { expect, test } from "@playwright/test";
import { AllScores, bestRotation, init } from "all-scores/engine";
import { dna } from "../../benches/inputs.mjs";
import * as oracle from "../support/oracle.ts";

test.beforeAll(init);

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
