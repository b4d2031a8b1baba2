import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { TARGET, wasmBindgen, wasmCompiler } from "./install.mjs";
import { cache, isDraft, root, run, say } from "./shell.mjs";

/** @param {string} file */
async function optimise(file) {
  const { default: binaryen } = await import("binaryen");
  const module = binaryen.readBinary(readFileSync(file));
  const { Features: has } = binaryen;
  const memory = has.BulkMemory | has.BulkMemoryOpt | has.MutableGlobals | has.ReferenceTypes;
  const numbers = has.SIMD128 | has.Multivalue | has.NontrappingFPToInt | has.SignExt;
  module.setFeatures(memory | numbers);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(isDraft);
  module.optimize();
  writeFileSync(file, module.emitBinary());
}

/** Compiles a crate to `<folder>/bindings.js` and `<folder>/bindings_bg.wasm`.
 * @param {string} crate @param {string} folder @param {string[]} cargoArgs
 * @returns {Promise<string>} the path of the wasm file */
export async function buildWasm(crate, folder, cargoArgs) {
  const compiler = wasmCompiler();
  const bindgen = wasmBindgen();
  say(`compiling ${crate} to WebAssembly`);
  const target = join(root, "target");
  const flags = [
    "-Ctarget-feature=+simd128",
    ...[homedir(), cache].map((folder) => `--remap-path-prefix=${folder}=~`),
  ];
  const build = ["rustc", "--quiet", "--locked", "--release", "--package", crate, "--lib"];
  const kind = ["--crate-type", "cdylib", "--target", TARGET, "--target-dir", target];
  run(`${crate} does not compile.`, "cargo", [...build, ...kind, ...compiler.args, ...cargoArgs], {
    env: { ...compiler.env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") },
  });

  const compiled = join(target, TARGET, "release", `${crate.replaceAll("-", "_")}.wasm`);
  const [wasm, stamp] = [join(folder, "bindings_bg.wasm"), join(folder, "source.sha256")];
  const hash = createHash("sha256").update(readFileSync(compiled)).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return wasm;

  const names = ["--out-dir", folder, "--out-name", "bindings", "--omit-default-module-path"];
  run("wasm-bindgen failed.", bindgen, [compiled, "--target", "web", ...names]);
  await optimise(wasm);
  writeFileSync(stamp, hash);
  return wasm;
}
