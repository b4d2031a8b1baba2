// Finds or installs what the build and the tests need.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { debianRustc, hasDebianRustc } from "./debian-rustc.mjs";
import { attempt, cache, fail, output, root, run, say, which } from "./shell.mjs";

export const TARGET = "wasm32-unknown-unknown";

export function installNodePackages() {
  const installed = join(root, "node_modules", ".package-lock.json");
  const wanted = statSync(join(root, "package-lock.json")).mtimeMs;
  if (existsSync(installed) && statSync(installed).mtimeMs >= wanted) return;
  say("installing npm packages");
  // Without --ignore-scripts, `prepare` would start this build again. The other flags undo
  // settings that npm passes down from `npm pack --dry-run` or `npm install --global`.
  const flags = ["--ignore-scripts", "--include=dev", "--no-dry-run", "--no-global"];
  run("cannot install the npm packages; see npm's message above.", "npm", ["ci", ...flags]);
}

/** How to call cargo so that it can build for wasm.
 * @returns {{ args: string[], env: Record<string, string> }} */
export function wasmCompiler() {
  const sysroot = output("rustc", ["--print", "sysroot"]);
  if (!sysroot || !output("cargo", ["--version"])) {
    fail("cannot find Rust (cargo and rustc). Install it from https://rustup.rs and try again.");
  }
  const plain = { args: [], env: {} };
  if (existsSync(join(sysroot, "lib", "rustlib", TARGET))) return plain;
  if (!hasDebianRustc()) {
    say(`adding the Rust target ${TARGET}`);
    if (output("rustup", ["target", "add", TARGET]) !== undefined) return plain;
    say("rustup cannot add it here");
  }
  const host = output("rustc", ["--print", "host-tuple"]) ?? "";
  const linker = join(sysroot, "lib", "rustlib", host, "bin", "rust-lld");
  return {
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      RUSTC: debianRustc(),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
    },
  };
}

/** The wasm-bindgen program. Its version must equal the crate's. */
export function wasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1] ?? "";
  const home = join(cache, `wasm-bindgen-${version}`);
  const cached = join(home, "bin", "wasm-bindgen");
  const found = ["wasm-bindgen", cached].find((p) => output(p, ["--version"])?.endsWith(version));
  if (found) return found;
  say(`installing wasm-bindgen ${version} into ${home} (about a minute, once)`);
  const crate = ["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"];
  const args = ["install", "--quiet", ...crate, "--debug", "--root", home];
  run(`cannot install wasm-bindgen-cli ${version}.`, "cargo", args);
  return cached;
}

export function installRustLinters() {
  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (output("cargo", [command, "--version"])) continue;
    say(`installing ${component}`);
    run(`cannot install ${component}.`, "rustup", ["component", "add", component]);
  }
}

/** Installs Debian packages, where that needs no password. @param {string[]} packages */
function aptInstall(...packages) {
  if (process.getuid?.() !== 0 || !which("apt-get")) return;
  say(`installing ${packages.join(", ")} with apt`);
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  attempt("apt-get", ["-qq", "update"]);
  attempt("apt-get", ["-qq", "install", "-y", "--no-install-recommends", ...packages], { env });
}

/** It opens a page in a fraction of the time that the whole browser takes. */
const HEADLESS_SHELL = "chromium-headless-shell";

/** A Chromium already on this machine. Undefined means Playwright's own. */
const systemChromium = () =>
  process.env.CHROMIUM ?? which(HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome");

export function installChromium() {
  if (!process.env.CHROMIUM && !which(HEADLESS_SHELL)) aptInstall(HEADLESS_SHELL);
  if (systemChromium()) return;
  say("installing Playwright's Chromium");
  const playwright = join(root, "node_modules", "@playwright", "test", "cli.js");
  const problem = "cannot install Chromium. Install it, or set CHROMIUM to its path.";
  run(problem, process.execPath, [playwright, "install", "chromium"]);
}

export const hasLatex = () => !!which("pdflatex") && !!output("kpsewhich", ["beamer.cls"]);

export function installLatex() {
  if (!hasLatex())
    aptInstall("texlive-latex-base", "texlive-latex-recommended", "texlive-pictures");
  if (!hasLatex()) say("cannot install pdflatex and Beamer, so the tests of TikZ are skipped");
}

export function installPdfTools() {
  if (!which("pdftotext")) aptInstall("poppler-utils");
  if (!which("pdftotext")) say("cannot install Poppler, so the tests of printing are skipped");
}

const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";
const GECKODRIVER_VERSION = "0.37.1";
const geckodriverHome = join(cache, `geckodriver-${GECKODRIVER_VERSION}`);

export const systemFirefox = () =>
  process.env.FIREFOX ?? which("firefox-esr", "firefox") ?? [MAC_FIREFOX].find(existsSync);

/** The program through which Selenium drives Firefox. Debian has no package of it. */
export const geckodriver = () =>
  which("geckodriver") ?? join(geckodriverHome, "bin", "geckodriver");

export function installFirefox() {
  if (!systemFirefox()) aptInstall("firefox-esr");
  if (!systemFirefox())
    fail(
      "cannot find Firefox. Install it (Debian's package is firefox-esr), or set FIREFOX to its path.",
    );
  if (output(geckodriver(), ["--version"])) return;
  say(`installing geckodriver into ${geckodriverHome} (a few minutes, once)`);
  const crate = ["geckodriver", "--version", GECKODRIVER_VERSION, "--locked"];
  const args = ["install", "--quiet", ...crate, "--debug", "--root", geckodriverHome];
  run("cannot install geckodriver. Put one on PATH.", "cargo", args);
}

/** WebKitGTK has no headless mode, so it draws on a virtual screen. Only Linux has it. */
export function installWebKit() {
  const isInstalled = () => which("WebKitWebDriver") && which("Xvfb");
  if (process.platform !== "linux") return say("WebKitGTK needs Linux, so only Firefox is tested");
  if (!isInstalled()) aptInstall("webkit2gtk-driver", "xvfb");
  if (!isInstalled())
    fail(
      "cannot find WebKitWebDriver and Xvfb. Install them (Debian's packages are webkit2gtk-driver and xvfb).",
    );
}

/** The tests' browsers see only the fonts that npm installs. */
export const fontSettings = { FONTCONFIG_FILE: join(root, "scripts", "lib", "fonts.conf") };

export const chromiumOptions = () => ({
  executablePath: systemChromium(),
  env: { ...process.env, ...fontSettings },
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-gpu",
  ],
});
