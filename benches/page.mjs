// The built page in headless Chromium.
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/install.mjs";
import { root } from "../scripts/lib/shell.mjs";
import { features } from "./features.mjs";
import { figures } from "./figures.mjs";
import { dna } from "./inputs.mjs";
import { keystrokes } from "./keystrokes.mjs";
import { loading } from "./loading.mjs";
import { ENDS, load, longestStall, openSite } from "./site.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** @typedef {import("./site.mjs").Row} Row */

/** A string may not pass 1,000,000 symbols. */
const ROOM_TO_TYPE = 10;

/** Milliseconds from a key or a click until the page shows its result.
 * @param {Page} page @param {() => Promise<unknown>} act */
async function answerTime(page, act) {
  const measuring = await page.evaluateHandle(() => {
    let start = 0;
    const begin = () => {
      start ||= performance.now();
    };
    for (const type of ["keydown", "click", "input"])
      addEventListener(type, begin, { capture: true, once: true });
    const time = new Promise((resolve) => {
      addEventListener("change", () => resolve(performance.now() - start), { once: true });
    });
    return { time };
  });
  await act();
  return /** @type {number} */ (await measuring.evaluate(({ time }) => time));
}

/** @param {Page} page @param {string} box @param {string} key */
const press = (page, box, key) =>
  answerTime(page, () => page.getByRole("textbox", { name: box }).press(key));

/** The slowest of each kind of edit that is not a step, from the first such key on.
 * @param {Page} page @returns {AsyncGenerator<Row>} */
async function* editsNearTheEnds(page) {
  const click = (/** @type {string} */ name) =>
    answerTime(page, () => page.getByRole("button", { name, exact: true }).click());
  const choose = (/** @type {number} */ count) =>
    answerTime(page, () =>
      page.getByRole("combobox", { name: "Scores" }).selectOption({ index: (count + 1) % 4 }),
    );
  await load(page, "K", [dna(6, 100_000), dna(7, 100_000)]);
  /** @type {[string, number, (count: number) => Promise<number>][]} */
  const edits = [
    ["Backspace, held for 400 symbols", 400, () => press(page, "Append to A", "Backspace")],
    ["A key at an end that K lacks", 8, () => press(page, "Append to B", "A")],
    ["Switch of structure", 4, choose],
    ["Undo", 12, () => click("Undo")],
    ["Redo", 12, () => click("Redo")],
  ];
  for (const [work, times, act] of edits) {
    let slowest = 0;
    for (let count = 0; count < times; count++) slowest = Math.max(slowest, await act(count));
    yield [`${work}, 100,000 × 100,000`, slowest];
  }
}

/** Letters at each end, one that neither string has, and Backspace; each with its short scan.
 * @param {Page} page @param {[string, string]} pair */
async function stallWhileTyping(page, pair) {
  let longest = 0;
  for (const [structure, boxes] of Object.entries(ENDS)) {
    await load(page, structure, pair);
    const stall = await longestStall(page, async () => {
      for (const [count, key] of [..."ACGTx", "Backspace", "A"].entries()) {
        await press(page, boxes[count % boxes.length] ?? "", key);
        await page.waitForTimeout(count < 2 ? 1700 : 300);
      }
    });
    longest = Math.max(longest, stall);
  }
  return longest;
}

const { EARLIER_SITE } = process.env;
const SITES = [join(root, "dist", "site"), ...(EARLIER_SITE ? [EARLIER_SITE] : [])];

export async function* loadingBenchmarks() {
  const browser = await chromium.launch(chromiumOptions());
  yield* loading(browser, SITES);
  await browser.close();
}

/** @param {[string, string]} genomes @param {string} name
 * @returns {AsyncGenerator<Row>} */
export async function* pageBenchmarks(genomes, name) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await openSite(browser, join(root, "dist", "site"));
  yield* keystrokes(browser, page, genomes, name);
  yield* figures(browser, SITES);
  yield* features(browser, SITES, genomes, name);
  yield* editsNearTheEnds(page);
  const size = (/** @type {number[]} */ ...lengths) =>
    lengths.map((length) => length.toLocaleString("en")).join(" × ");
  for (const [m = 0, n = 0] of [
    [300_000, 300_000],
    [2000, 1_000_000],
  ]) {
    const stall = await stallWhileTyping(page, [dna(4, m), dna(5, n - ROOM_TO_TYPE)]);
    yield [`Longest stall while typing, ${size(m, n)}`, stall];
  }
  for (const [m = 0, n = 0] of [
    [100_000, 100_000],
    [20_000, 1_000_000],
  ]) {
    let longest = 0;
    // Other strings each time, or it would not be a build.
    for (const [seed, structure] of Object.keys(ENDS).entries()) {
      const { stall } = await load(page, structure, [dna(10 + seed, m), dna(20 + seed, n)]);
      longest = Math.max(longest, stall);
    }
    yield [`Longest stall in a build, ${size(m, n)}`, longest];
  }
  await browser.close();
}
