// A built site in headless Chromium.
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("@playwright/test").Browser} Browser */
/** With `other`, the time that an earlier build takes.
 * @typedef {[work: string, milliseconds: number, other?: number]} Row */

export const ENDS = {
  K: ["Prepend to A", "Append to A"],
  J: ["Prepend to A", "Append to B"],
  KJ: ["Append to A", "Append to B"],
  L: ["Prepend to A", "Append to A", "Prepend to B", "Append to B"],
};

/** @param {Browser} browser @param {string} folder */
export async function openSite(browser, folder) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  return page;
}

/** The longest time for which the page ran no timer, during some work and just after it.
 * @param {Page} page @param {() => Promise<unknown>} work */
export async function longestStall(page, work) {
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

/** Milliseconds of processor time that the main thread spends during some work.
 * @param {Page} page @param {() => Promise<unknown>} work */
export async function processorTime(page, work) {
  const browser = await page.context().newCDPSession(page);
  await browser.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await browser.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0);
  };
  const before = await busy();
  await work();
  const spent = (await busy()) - before;
  await browser.detach();
  return spent;
}

/** Waits until the page has had next to nothing to do for half a second. @param {Page} page */
export async function untilQuiet(page) {
  while ((await processorTime(page, () => page.waitForTimeout(500))) > 3);
}

/** Opens a session, and gives the time that took and the longest stall.
 * @param {Page} page @param {string} structure @param {[string, string]} pair */
export async function load(page, structure, [a, b], seaweeds = false) {
  const saved = {
    format: "all-scores",
    version: 1,
    structure,
    a,
    b,
    edits: [],
    cursor: 0,
    position: 0,
    seaweeds,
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
