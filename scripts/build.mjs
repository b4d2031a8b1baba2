import { join } from "node:path";
import { installNodePackages } from "./lib/install.mjs";
import { root } from "./lib/shell.mjs";
import { buildWasm } from "./lib/wasm.mjs";

installNodePackages();
const wasm = await buildWasm("all-scores", join(root, "www", "generated"), ["--features", "wasm"]);
const { bundle } = await import("./lib/bundle.mjs");
await bundle(wasm);
