// Writes the modules of www/generated that are made from the compiled engine.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync } from "node:zlib";

/** The engine's tables, as the engine itself gives them. @param {string} wasm */
async function tables(wasm) {
  const source = readFileSync(join(dirname(wasm), "bindings.js"), "base64");
  const bindings = await import(`data:text/javascript;base64,${source}`);
  bindings.initSync({ module: readFileSync(wasm) });
  /** @type {{ STRUCTURES: [string, string[], string[]][] }} */
  const { STRUCTURES: rows, ...others } = bindings.tables();
  const column = (/** @type {1 | 2} */ k) =>
    Object.fromEntries(rows.map((row) => [row[0], row[k]]));
  const all = {
    ...others,
    STRUCTURES: rows.map(([name]) => name),
    STEPS_OF: column(1),
    MATRICES_OF: column(2),
  };
  return Object.entries(all)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)} as const;\n`)
    .join("");
}

/** Deflated first, because gzip does badly on the base64 of raw wasm. @param {string} wasm */
function inlined(wasm) {
  const base64 = deflateSync(readFileSync(wasm), { level: 9 }).toString("base64");
  return `export const deflatedWasm: string = "${base64}";\n`;
}

/** @param {string} wasm the compiled engine */
export async function generate(wasm) {
  for (const [name, write] of Object.entries({ "tables.ts": tables, "wasm.ts": inlined })) {
    const file = join(dirname(wasm), name);
    const isFresh = existsSync(file) && statSync(file).mtimeMs > statSync(wasm).mtimeMs;
    if (!isFresh) writeFileSync(file, await write(wasm));
  }
}
