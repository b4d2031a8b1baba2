// npm run bench [a.fa b.fa]
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { installChromium } from "../scripts/lib/install.mjs";
import { fail, root, say } from "../scripts/lib/shell.mjs";
import { buildWasm } from "../scripts/lib/wasm.mjs";
import { engineBenchmarks } from "./engine.mjs";
import { relatedPair } from "./inputs.mjs";
import { plot } from "./plot.mjs";
import { readerRow } from "./reader.mjs";

const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? ".", file));
if (files.length !== 0 && files.length !== 2) fail("give two sequence files, or none.");

await import("../scripts/build.mjs");
const folder = join(root, "target", "baselines");
const wasm = await buildWasm("baselines", folder, []);
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
const baselines = await import(pathToFileURL(join(folder, "bindings.js")).href);
baselines.initSync({ module: readFileSync(wasm) });
/** @type {import("./engine.mjs").Engine} */
const engine = await import(pathToFileURL(join(root, "dist", "engine.js")).href);
await engine.init();

/** @param {string} file */
async function read(file) {
  try {
    const text = (await engine.readSequences(readFileSync(file))).records[0]?.text ?? "";
    return /^[ -~]+$/.test(text) ? text : fail(`${file} must hold a sequence of ASCII letters.`);
  } catch (error) {
    return fail(`cannot read ${file}: ${error instanceof Error ? error.message : error}`);
  }
}

const [a, b] = files.length ? await Promise.all(files.map(read)) : relatedPair();
/** @type {[string, string]} */
const pair = [a ?? "", b ?? ""];
const name = files.length ? "genomes" : "seeded related pair";

const digits = (/** @type {number} */ value) => Number(value.toPrecision(3)).toLocaleString("en");
const time = (/** @type {number} */ us) =>
  us < 1000 ? `${digits(us)} µs` : `${digits(us / 1000)} ms`;

say("measuring (about twenty minutes)");
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log("| Work | Time | Against | Ratio |\n|---|---|---|---|");
const { rows, sweep } = engineBenchmarks(engine, baselines);
for (const { work, ours, against, other } of [...rows(pair, name), await readerRow(engine)]) {
  const ratio =
    ours < other ? `${digits(other / ours)}× faster` : `${digits(ours / other)}× the cost`;
  console.log(`| ${work} | ${time(ours)} | ${against}, ${time(other)} | ${ratio} |`);
}

const picture = join("target", "step-cost.svg");
writeFileSync(join(root, picture), plot(sweep()));
say(`step cost against Δ/n is plotted in ${picture}`);

installChromium();
const { loadingBenchmarks, pageBenchmarks } = await import("./page.mjs");
console.log("\n| Page | Time |\n|---|---|");
for await (const [work, milliseconds, other] of pageBenchmarks(pair, name)) {
  const share = other ? `, ${digits(milliseconds / other)} of the earlier build's` : "";
  console.log(`| ${work} | ${digits(milliseconds)} ms${share} |`);
}

console.log("\n| Loading | Blocking time | Layout shift |\n|---|---|---|");
for await (const [page, [time = 0, oldTime], [shift = 0, oldShift]] of loadingBenchmarks()) {
  const share = oldTime ? `, ${digits(time / oldTime)} of the earlier build's` : "";
  const earlier = oldShift === undefined ? "" : `, against ${oldShift.toFixed(3)}`;
  console.log(`| ${page} | ${digits(time)} ms${share} | ${shift.toFixed(3)}${earlier} |`);
}
