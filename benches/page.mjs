// The built page in headless Chromium.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/install.mjs";
import { root } from "../scripts/lib/shell.mjs";
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** @typedef {[work: string, milliseconds: number]} Row */

const STRUCTURE_BUTTONS = ["J suffix-prefix", "K + J", "four-sided", "K substrings"];
/** A string may not pass 1,000,000 symbols. */
const ROOM_TO_TYPE = 10;
const KEYSTROKES = 120;
const BETWEEN_KEYS = 50;
const ENDS = {
  K: ["Prepend to A", "Append to A"],
  J: ["Prepend to A", "Append to B"],
  KJ: ["Append to A", "Append to B"],
  L: ["Prepend to A", "Append to A", "Prepend to B", "Append to B"],
};

/** The longest time for which the page ran no timer, during some work and just after it.
 * @param {Page} page @param {() => Promise<unknown>} work */
async function longestStall(page, work) {
  await page.waitForTimeout(100);
  const watch = await page.evaluateHandle(() => {
    const seen = { last: performance.now(), longest: 0, timer: 0 };
    seen.timer = window.setInterval(() => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
    });
    return seen;
  });
  await work();
  await page.waitForTimeout(300);
  return watch.evaluate(({ timer, longest }) => {
    clearInterval(timer);
    return longest;
  });
}

/** Opens a session, and gives the time that took and the longest stall.
 * @param {Page} page @param {string} structure @param {[string, string]} pair */
async function load(page, structure, [a, b]) {
  const saved = {
    format: "all-scores",
    version: 1,
    structure,
    a,
    b,
    edits: [],
    cursor: 0,
    position: 0,
  };
  // Sent ahead, so that passing it to the page is not counted.
  const text = await page.evaluateHandle((text) => ({ text }), JSON.stringify(saved));
  let time = 0;
  const stall = await longestStall(page, async () => {
    time = await text.evaluate(async ({ text }) => {
      const start = performance.now();
      await document.querySelector("all-scores")?.load(text);
      return performance.now() - start;
    });
  });
  return { time, stall };
}

/** Milliseconds from a key or a click until the page shows its result.
 * @param {Page} page @param {() => Promise<unknown>} act */
async function answerTime(page, act) {
  const measuring = await page.evaluateHandle(() => {
    let start = 0;
    const begin = () => {
      start = performance.now();
    };
    for (const type of ["keydown", "click"])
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
  await load(page, "K", [dna(6, 100_000), dna(7, 100_000)]);
  /** @type {[string, number, (count: number) => Promise<number>][]} */
  const edits = [
    ["Backspace, held for 400 symbols", 400, () => press(page, "Append to A", "Backspace")],
    ["A key at an end that K lacks", 8, () => press(page, "Append to B", "A")],
    ["Switch of structure", 4, (count) => click(STRUCTURE_BUTTONS[count] ?? "")],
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

/** Milliseconds of work for a real key press: from keydown until the page is updated, and from the
 * start of the next frame until it is painted. The wait for the display in between is left out.
 * @param {Page} page @param {string} box @param {string} key */
async function keystroke(page, box, key) {
  await page.getByRole("textbox", { name: box }).focus();
  await page.waitForTimeout(BETWEEN_KEYS);
  const measuring = await page.evaluateHandle(() => {
    const time = new Promise((resolve) => {
      let [pressed, updated, frameStart] = [0, 0, 0];
      const afterPaint = new MessageChannel();
      afterPaint.port1.onmessage = () =>
        resolve(updated - pressed + performance.now() - frameStart);
      // Asked for again until the update, so that it is the first callback of its frame.
      const onFrame = () => {
        frameStart = performance.now();
        if (updated) afterPaint.port2.postMessage(0);
        else requestAnimationFrame(onFrame);
      };
      const onKey = () => {
        pressed = performance.now();
        requestAnimationFrame(onFrame);
      };
      const onChange = () => {
        updated = performance.now();
      };
      addEventListener("keydown", onKey, { capture: true, once: true });
      addEventListener("change", onChange, { once: true });
    });
    return { time };
  });
  await page.keyboard.press(key);
  return /** @type {number} */ (await measuring.evaluate(({ time }) => time));
}

/** @param {[string, string]} genomes @param {string} name
 * @returns {AsyncGenerator<Row>} */
export async function* pageBenchmarks(genomes, name) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(join(root, "dist", "site", "index.html")).href);
  /** @type {[string, [string, string]][]} */
  const sizes = [
    ["40 symbols", [dna(1, 40), dna(2, 40)]],
    [name, genomes],
  ];
  for (const [label, pair] of sizes) {
    for (const [structure, boxes] of Object.entries(ENDS)) {
      const times = [];
      for (const [count, key] of [...dna(3, KEYSTROKES)].entries()) {
        if (count % 12 === 0) await load(page, structure, pair);
        times.push(await keystroke(page, boxes[count % boxes.length] ?? "", key));
      }
      yield [`Keystroke in ${structure}, ${label}`, quantile(times, 0.95)];
    }
  }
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
