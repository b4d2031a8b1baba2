// The sequence reader, at two sizes of one input.
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";

/** @param {number} columns */
function wideSheet(columns) {
  const row = (/** @type {number} */ seed) =>
    Array.from({ length: columns }, (_, column) => dna(seed + column, 20));
  return [row(0).map((_, column) => `site ${column}`), row(1), row(1e6)].join("\n");
}

/** @param {import("./engine.mjs").Engine} engine */
export async function readerRow({ readSequences }) {
  const sheets = [5000, 500].map(wideSheet);
  /** @type {number[][]} */
  const times = [[], []];
  for (let round = 0; round < 7; round++) {
    for (const [turn, sheet] of sheets.entries()) {
      const start = performance.now();
      await readSequences(sheet);
      times[turn]?.push(1000 * (performance.now() - start));
    }
  }
  const [ours = 0, other = 0] = times.map((list) => quantile(list, 0.5));
  return { work: "Read a sheet of 5,000 columns", ours, against: "500", other };
}
