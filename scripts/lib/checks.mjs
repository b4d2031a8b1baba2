// The checks that need no browser, apart from the Node tests. The quickest come first.
import { installRustLinters } from "./install.mjs";
import { run, runTool, say } from "./shell.mjs";

export function checkSource() {
  installRustLinters();
  say("running Biome and tsc");
  runTool("Biome found problems.", "@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  runTool("tsc found type errors.", "typescript/bin/tsc", []);
  // Compiled alone, the core lacks every word, option and field that a tool adds.
  runTool("the core uses a name of a tool's.", "typescript/bin/tsc", ["-p", "tsconfig.core.json"]);

  say("running rustfmt, clippy and rustdoc");
  const format = ["fmt", "--all", "--check"];
  run("rustfmt would change these files. Run `cargo fmt --all`.", "cargo", format);
  const everything = ["--quiet", "--locked", "--workspace", "--all-features"];
  const lint = ["clippy", ...everything, "--all-targets", "--", "-D", "warnings"];
  run("clippy has warnings.", "cargo", lint);
  const env = { RUSTDOCFLAGS: "-D warnings" };
  run("the crate's docs have warnings.", "cargo", ["doc", ...everything, "--no-deps"], { env });

  say("testing the crate");
  run("a Rust test failed.", "cargo", ["test", "--locked"]);
}

/** Runs Playwright's test runner. The command's own arguments go to it too.
 * @param {string[]} args */
export function runSpecs(...args) {
  runTool("a test failed.", "@playwright/test/cli.js", ["test", ...process.argv.slice(2), ...args]);
}
