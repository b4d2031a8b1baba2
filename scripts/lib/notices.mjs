// The copyright notices and licences of what the bundles include.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TARGET } from "./install.mjs";
import { fail, output, root } from "./shell.mjs";

/** @typedef {{ name: string, licence: string, text: string }} Work */

const MIT_TERMS = readFileSync(join(root, "LICENSE"), "utf8").replace(/^.*?(?=Permission)/s, "");

/** Where there is a choice of licences, we take MIT.
 * @param {string} name @param {string} licence @param {string} folder
 * @returns {Work} */
function work(name, licence, folder) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const file = files.find((name) => /mit/i.test(name)) ?? files[0];
  const text = file ? readFileSync(join(folder, file), "utf8") : MIT_TERMS;
  const holder = /^\s*Copyright .*\d|^\s*Copyright \(c\)/m.test(text)
    ? ""
    : "Copyright its contributors\n\n";
  return {
    name,
    licence: /\bMIT\b/.test(licence) && !/\bAND\b/.test(licence) ? "MIT" : licence,
    text: holder + text,
  };
}

/** @param {string} name */
export function npmPackage(name) {
  const folder = join(root, "node_modules", name);
  const { license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return work(name, license, folder);
}

/** This project, the crates that are linked into its wasm, and the standard library. */
export function engineWorks() {
  const cargo = (/** @type {string[]} */ ...args) =>
    output("cargo", [...args, "--locked", "--features", "wasm"]) ??
    fail(`cargo ${args[0]} failed.`);
  const linked = cargo(
    "tree",
    "-e",
    "normal,no-proc-macro",
    "--target",
    TARGET,
    "--prefix",
    "none",
  );
  /** @type {{ name: string, version: string, license: string, manifest_path: string }[]} */
  const crates = JSON.parse(
    cargo("metadata", "--format-version=1", "--filter-platform", TARGET),
  ).packages;
  const isLinked = (/** @type {string} */ id) =>
    linked.split("\n").some((line) => line.startsWith(id));
  const standard = `Copyright (c) The Rust Project Contributors\n\n${MIT_TERMS}`;
  return [
    ...crates
      .filter(({ name, version }) => isLinked(`${name} v${version}`))
      .map(({ name, license, manifest_path }) => work(name, license, dirname(manifest_path))),
    { name: "Rust's standard library", licence: "MIT", text: standard },
  ];
}

/** A comment with each copyright line once, in ASCII. @param {Work[]} works */
export function banner(works) {
  /** @type {Map<string, string[]>} */
  const holders = new Map();
  for (const { name, licence, text } of works) {
    const notice = `${text.match(/^\s*(Copyright .*\S)/m)?.[1]} (${licence})`;
    holders.set(notice, [...(holders.get(notice) ?? []), name]);
  }
  const lines = [...holders].map(([notice, names]) => `${names.join(", ")}: ${notice}`);
  const comment = `/*! ${lines.join("\n")}\nTheir licences are in all-scores' NOTICES.txt. */`;
  return comment.normalize("NFD").replace(/[^\n -~]/g, "");
}

/** @param {Work[]} works */
export const notices = (works) =>
  works
    .map(({ name, text }) => `${name}\n${"=".repeat(name.length)}\n\n${text.trim()}\n`)
    .join("\n\n");
