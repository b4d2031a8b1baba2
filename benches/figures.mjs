// A teaching page of read-only figures, perhaps turn about with an earlier build.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { quantile } from "./engine.mjs";
import { dna } from "./inputs.mjs";
import { processorTime, untilQuiet } from "./site.mjs";

const FIGURES = 30;
const LOADS = 7;

/** Every build shows these in the telling by strands. */
const KINDS = [
  "readonly",
  'readonly views="strings graph density" controls="none" details="false"',
  'readonly views="strings graph density change sentence" controls="playback" details="false"',
];

/** @param {string} script */
function pageWith(script) {
  const figure = (/** @type {unknown} */ _, /** @type {number} */ k) =>
    `<h2>Figure ${k + 1}</h2><all-scores a="${dna(k, 6)}" b="${dna(k + FIGURES, 9)}"
      steps="prepend-a:A" ${KINDS[k % KINDS.length]}></all-scores>`;
  const figures = Array.from({ length: FIGURES }, figure).join("");
  return `<!doctype html><script src="${pathToFileURL(script)}"></script>${figures}`;
}

/** The processor time until every figure is drawn, with each script that a build has.
 * @param {import("./site.mjs").Browser} browser @param {string[]} folders
 * @returns {AsyncGenerator<import("./site.mjs").Row>} */
export async function* figures(browser, [folder = "", earlier]) {
  const scripts = [join(folder, "all-scores-core.js"), join(folder, "all-scores.js")];
  if (earlier) scripts.push(join(earlier, "all-scores.js"));
  const scratch = mkdtempSync(join(tmpdir(), "all-scores-"));
  const file = join(scratch, "figures.html");
  /** @type {number[][]} */
  const times = scripts.map(() => []);
  for (let count = 0; count < LOADS; count++)
    for (const [turn, script] of scripts.entries()) {
      writeFileSync(file, pageWith(script));
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      // A page's clock starts again when its process changes, so it is on file: beforehand.
      await page.goto(pathToFileURL(scratch).href);
      const time = await processorTime(page, async () => {
        await page.goto(pathToFileURL(file).href);
        await untilQuiet(page);
      });
      const drawn = await page.locator("all-scores:has(figure circle)").count();
      if (drawn !== FIGURES) throw new Error(`Only ${drawn} figures were drawn.`);
      times[turn]?.push(time);
      await page.close();
    }
  rmSync(scratch, { recursive: true });
  const [core = 0, whole = 0, other] = times.map((list) => quantile(list, 0.5));
  yield [`Load ${FIGURES} read-only figures, with the core`, core, other];
  yield ["The same with the whole script", whole, other];
}
