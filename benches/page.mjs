// The built page in headless Chromium.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/install.mjs";
import { root } from "../scripts/lib/shell.mjs";
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";

/** @typedef {import("@playwright/test").Page} Page */

const KEYSTROKES = 120;
const BETWEEN_KEYS = 50;
const ENDS = {
  K: ["Prepend to A", "Append to A"],
  J: ["Prepend to A", "Append to B"],
  KJ: ["Append to A", "Append to B"],
  L: ["Prepend to A", "Append to A", "Prepend to B", "Append to B"],
};

/** Opens a session, and gives the longest time for which the page ran no timer meanwhile.
 * @param {Page} page @param {string} structure @param {[string, string]} pair */
function load(page, structure, [a, b]) {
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
  return page.evaluate(async (text) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    let [last, longest] = [performance.now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    });
    await document.querySelector("all-scores")?.load(text);
    await new Promise((resolve) => setTimeout(resolve, 300));
    clearInterval(timer);
    return longest;
  }, JSON.stringify(saved));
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
 * @returns {AsyncGenerator<[work: string, milliseconds: number, ceiling: number]>} */
export async function* pageBenchmarks(genomes, name) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(join(root, "dist", "site", "index.html")).href);
  /** @type {[string, [string, string], number][]} */
  const sizes = [
    ["40 symbols", [dna(1, 40), dna(2, 40)], 17],
    [name, genomes, 50],
  ];
  for (const [label, pair, ceiling] of sizes) {
    for (const [structure, boxes] of Object.entries(ENDS)) {
      const times = [];
      for (const [count, key] of [...dna(3, KEYSTROKES)].entries()) {
        if (count % 12 === 0) await load(page, structure, pair);
        times.push(await keystroke(page, boxes[count % boxes.length] ?? "", key));
      }
      yield [`Keystroke in ${structure}, ${label}`, quantile(times, 0.95), ceiling];
    }
  }
  for (const [m, n] of /** @type {const} */ ([
    [100_000, 100_000],
    [20_000, 1_000_000],
  ])) {
    const stalls = [];
    for (const structure of Object.keys(ENDS))
      stalls.push(await load(page, structure, [dna(4, m), dna(5, n)]));
    yield [
      `Longest stall in a build, ${m.toLocaleString("en")} × ${n.toLocaleString("en")}`,
      Math.max(...stalls),
      50,
    ];
  }
  await browser.close();
}
