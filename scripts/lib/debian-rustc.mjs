// For machines where rustup cannot add the wasm target. Debian's rustc-web comes with the standard
// library's source, which cargo can compile for wasm. It is unpacked, not installed, because it
// conflicts with the rustc and rustup packages.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache, fail, output, run, say, which } from "./shell.mjs";

const home = join(cache, "debian-rustc");
const REMEDY = "Install the target with `rustup target add wasm32-unknown-unknown` and try again.";

/** @param {string[]} apt @param {string} name @param {RegExp} pattern */
function dependency(apt, name, pattern) {
  const found = output("apt-cache", [...apt, "depends", name])?.match(pattern)?.[0];
  return found ?? fail(`cannot install a wasm compiler: apt does not offer ${name}. ${REMEDY}`);
}

function unpack() {
  const [lists, downloads] = [join(home, "lists"), join(home, "downloads")];
  rmSync(home, { recursive: true, force: true });
  for (const folder of [join(lists, "partial"), downloads]) mkdirSync(folder, { recursive: true });
  const apt = ["-o", `Dir::State::Lists=${lists}`, "-o", `Dir::Cache=${home}`];
  const problem = `cannot download Debian's rustc-web. ${REMEDY}`;
  run(problem, "apt-get", [...apt, "-qq", "update"]);
  const library = dependency(apt, "libstd-rust-web-dev", /libstd-rust-web-\d[\d.]*/);
  const llvm = dependency(apt, library, /libllvm\d+/);
  const compiler = ["rustc-web", "libstd-rust-web-dev", "rust-web-src", library];
  const packages = [...compiler, llvm, "libz3-4", "libedit2", "libxml2"];
  run(problem, "apt-get", [...apt, "-qq", "download", ...packages], { cwd: downloads });
  for (const file of readdirSync(downloads)) {
    run(`cannot unpack ${file}.`, "dpkg", ["-x", join(downloads, file), home]);
  }
  for (const folder of [lists, downloads]) rmSync(folder, { recursive: true });
}

const wrapper = join(home, "rustc");

export const hasDebianRustc = () => existsSync(wrapper);

/** The path of a rustc that can build the standard library for wasm. */
export function debianRustc() {
  if (hasDebianRustc()) return wrapper;
  if (!which("apt-get")) fail(`cannot install Rust's wasm target. ${REMEDY}`);
  say(`unpacking Debian's rustc-web into ${home}`);
  unpack();
  const script = [
    "#!/bin/sh",
    'usr="$(dirname "$0")/usr"',
    'LD_LIBRARY_PATH="$usr/lib/$(uname -m)-linux-gnu:$usr/lib" exec "$usr/bin/rustc" "$@"',
  ];
  writeFileSync(wrapper, `${script.join("\n")}\n`, { mode: 0o755 });
  return wrapper;
}
