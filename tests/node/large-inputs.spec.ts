import { expect, test } from "@playwright/test";
import { AllScores, init, readSequences } from "all-scores/engine";
import { dna } from "../../benches/inputs.mjs";
import { texts } from "../support/inputs.ts";

test("a symbol of more than 1,000 code points is refused", async () => {
  await init();
  const tower = `a${"\u0301\u0323".repeat(100_000)}`;
  await expect(readSequences(tower)).rejects.toThrow(/1,000 code points/);
  for (const text of [tower, "👩\u200d".repeat(600)]) {
    expect(() => new AllScores(text, "")).toThrow(/1,000 code points/);
    expect(() => new AllScores("a", "").appendA(text)).toThrow(/1,000 code points/);
  }
  expect(new AllScores(`x${"\u0301".repeat(999)}`, "").m).toBe(1);
});

test("more than 1,000,000 records are refused", () =>
  expect(readSequences(">a\nAC\n".repeat(1_000_001))).rejects.toThrow(/1,000,000 records/));

test("a large file is read in slices, with progress, and can be stopped", async () => {
  const bases = dna(1, 60);
  const file = Buffer.from(`>a\r\n${`${bases}\r\n`.repeat(300_000)}>b\n${bases.repeat(50_000)}`);
  const fractions = [];
  const reading = await readSequences(file, { onProgress: (fraction) => fractions.push(fraction) });
  expect(texts(reading).map((text) => text.replaceAll(bases, "").length + text.length)).toEqual([
    18e6, 3e6,
  ]);
  expect([fractions.length > 2, fractions.at(-1)]).toEqual([true, 1]);
  expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
  const stop = new AbortController();
  const stopped = readSequences(file, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
});
