// The processor time of each thing that a reader can ask for, perhaps turn about with an earlier build.
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";
import { allWork } from "./keystrokes.mjs";
import { load, openSite, processorTime, untilQuiet } from "./site.mjs";

/** @typedef {import("./site.mjs").Page} Page */

const TIMES = 3;

/** @param {Page} page @param {string | RegExp} name */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** @param {Page} page @param {() => Promise<unknown>} act */
const timed = (page, act) => processorTime(page, () => act().then(() => untilQuiet(page)));

/** Opens a tool, and shuts it again. @param {string | RegExp} name */
const opening = (name) => async (/** @type {Page} */ page) => {
  const time = await timed(page, () => press(page, name));
  await press(page, name);
  return time;
};

/** @param {"svg" | "png" | "tikz"} format */
const exporting = (format) => (/** @type {Page} */ page) =>
  timed(page, () =>
    page.evaluate((own) => document.querySelector("all-scores")?.exportFigure(own), format),
  );

/** @type {Record<string, (page: Page) => Promise<number>>} */
const FEATURES = {
  "A key": (page) => allWork(page, "Prepend to A", "A"),
  async "A key in the paper's view"(page) {
    await press(page, /^Paper/);
    await untilQuiet(page);
    const time = await allWork(page, "Prepend to A", "C");
    await press(page, /^Paper/);
    return time;
  },
  "Export as SVG": exporting("svg"),
  "Export as PNG": exporting("png"),
  "Export as TikZ": exporting("tikz"),
  async "Export the pivots as CSV"(page) {
    await press(page, /^Share/);
    await untilQuiet(page);
    const time = await timed(page, () => press(page, "Pivots as CSV"));
    await press(page, /^Share/);
    return time;
  },
  "Open Share": opening(/^Share/),
  "Open Uses": opening("Uses"),
};

/** @param {import("./site.mjs").Browser} browser @param {string[]} folders
 * @param {[string, string]} genomes @param {string} name
 * @returns {AsyncGenerator<import("./site.mjs").Row>} */
export async function* features(browser, folders, genomes, name) {
  const pages = await Promise.all(folders.map((folder) => openSite(browser, folder)));
  /** @type {[string, [string, string]][]} */
  const sizes = [
    ["12 symbols", [dna(1, 12), dna(2, 12)]],
    [name, genomes],
    ["99,000 × 1,000,000", [dna(3, 99_000), dna(4, 1_000_000)]],
  ];
  for (const [label, pair] of sizes) {
    for (const page of pages) await load(page, "K", pair);
    for (const [feature, measure] of Object.entries(FEATURES)) {
      /** @type {number[][]} */
      const times = pages.map(() => []);
      for (let count = 0; count < TIMES; count++)
        for (const [turn, page] of pages.entries()) {
          await untilQuiet(page);
          times[turn]?.push(await measure(page));
        }
      const [ours = 0, other] = times.map((list) => quantile(list, 0.5));
      yield [`${feature}, ${label}`, ours, other];
    }
  }
  for (const page of pages) await page.close();
}
