// From a key to its painted frames, perhaps turn about with an earlier build.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";
import { ENDS, load, openSite, processorTime, untilQuiet } from "./site.mjs";

/** @typedef {import("./site.mjs").Page} Page */

const KEYSTROKES = 60;
/** So many keys are typed before the strings are set back. */
const BURST = 12;
const BETWEEN_KEYS = 50;
/** So many keys are each left to play their scan, which is over within these milliseconds. */
const WHOLE_SCANS = 7;
const WHOLE_SCAN = 1500;

/** Milliseconds from keydown until a frame is painted: the first one, which shows the new text, and
 * the first that shows the step. The waits for the display are left out, as they would drown the rest.
 * @param {Page} page @param {string} box @param {string} key */
async function keystroke(page, box, key) {
  await page.getByRole("textbox", { name: box }).focus();
  await page.waitForTimeout(BETWEEN_KEYS);
  const measuring = await page.evaluateHandle(() => {
    /** @type {Promise<{ text: number, step: number }>} */
    const times = new Promise((resolve) => {
      // Messages go round without a pause, so a gap between two is time that other work took.
      const { port1, port2 } = new MessageChannel();
      let [last, busy, text, frames, isShown] = [0, 0, 0, 0, false];
      port1.onmessage = () => {
        const gap = performance.now() - last;
        last += gap;
        if (gap > 0.3) busy += gap;
        if (frames) text ||= busy;
        if (isShown) resolve({ text, step: busy });
        else port2.postMessage(0);
      };
      const onKey = () => {
        last = performance.now();
        port2.postMessage(0);
        requestAnimationFrame(() => frames++);
      };
      const onFrame = () => {
        isShown = true;
      };
      addEventListener("keydown", onKey, { capture: true, once: true });
      addEventListener("change", () => requestAnimationFrame(onFrame), { once: true });
    });
    return { times };
  });
  await page.keyboard.press(key);
  const times = await measuring.evaluate(({ times }) => times);
  // Its scan would go on playing during the other build's turn.
  await page.evaluate(() => document.querySelector("all-scores")?.pause());
  return times;
}

/** Milliseconds of processor time that the main thread spends on a key in all, its brief scan included.
 * @param {Page} page @param {string} box @param {string} key */
export async function allWork(page, box, key) {
  await page.getByRole("textbox", { name: box }).focus();
  await page.waitForTimeout(BETWEEN_KEYS);
  return processorTime(page, async () => {
    await page.keyboard.press(key);
    await page.waitForTimeout(WHOLE_SCAN);
    await untilQuiet(page);
  });
}

/** `$EARLIER_SITE` may name the `dist/site` of another build.
 * @param {import("./site.mjs").Browser} browser @param {Page} page
 * @param {[string, string]} genomes @param {string} name
 * @returns {AsyncGenerator<import("./site.mjs").Row>} */
export async function* keystrokes(browser, page, genomes, name) {
  const folder = process.env.EARLIER_SITE;
  const pages = folder ? [page, await openSite(browser, folder)] : [page];
  const stranded = await openSite(browser, dirname(fileURLToPath(page.url())));
  /** @type {[string, [string, string]][]} */
  const sizes = [
    ["40 symbols", [dna(1, 40), dna(2, 40)]],
    [name, genomes],
  ];
  for (const [label, pair] of sizes) {
    for (const [structure, boxes] of Object.entries(ENDS)) {
      /** @type {{ text: number, step: number }[][]} */
      const times = pages.map(() => []);
      for (const [count, key] of [...dna(3, KEYSTROKES)].entries()) {
        for (const [turn, each] of pages.entries()) {
          if (count % BURST === 0) await load(each, structure, pair);
          times[turn]?.push(await keystroke(each, boxes[count % boxes.length] ?? "", key));
        }
      }
      for (const shown of /** @type {const} */ (["text", "step"])) {
        const [ours = 0, other] = times.map((list) =>
          quantile(
            list.map((time) => time[shown]),
            0.5,
          ),
        );
        yield [`Key to its ${shown} in ${structure}, ${label}`, ours, other];
      }
      /** @type {[Page, boolean][]} */
      const contenders = [
        [page, false],
        [stranded, true],
      ];
      if (pages[1]) contenders.push([pages[1], false]);
      /** @type {number[][]} */
      const totals = contenders.map(() => []);
      for (const [each, hasStrands] of contenders) await load(each, structure, pair, hasStrands);
      for (const [count, key] of [...dna(3, WHOLE_SCANS)].entries()) {
        for (const [turn, [each]] of contenders.entries())
          totals[turn]?.push(await allWork(each, boxes[count % boxes.length] ?? "", key));
      }
      const [ours = 0, withStrands = 0, other] = totals.map((list) => quantile(list, 0.5));
      yield [`All of a key's work in ${structure}, ${label}`, ours, other];
      yield ["The same with strands", withStrands];
    }
  }
  for (const each of [stranded, pages[1]]) await each?.close();
}
