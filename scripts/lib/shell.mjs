import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Downloaded tools live outside the checkout, so that a second clone reuses them. */
export const cache =
  process.env.ALL_SCORES_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "all-scores");

/** `npm run dev` wants the site soon and easy to debug, not small. */
export const isDraft = !!process.env.ALL_SCORES_DRAFT;

/** Progress goes to stderr: stdout belongs to `npm pack --json`. @param {string} message */
export function say(message) {
  console.error(`all-scores: ${message}`);
}

/** @param {string} message @returns {never} */
export function fail(message) {
  say(message);
  process.exit(1);
}

/** @typedef {{ cwd?: string, env?: Record<string, string> }} Options */

/** The program and arguments that start a command. On Windows npm is a batch file, which only the
 * shell can start.
 * @param {string} command @param {string[]} args @returns {[string, string[]]} */
export function commandLine(command, args) {
  const isBatch = process.platform === "win32" && command === "npm";
  return isBatch ? ["cmd.exe", ["/d", "/c", command, ...args]] : [command, args];
}

/** @param {string} command @param {string[]} args @param {Options} options
 * @param {import("node:child_process").StdioOptions} stdio */
function spawn(command, args, { cwd = root, env }, stdio) {
  return spawnSync(...commandLine(command, args), {
    cwd,
    env: { ...process.env, ...env },
    stdio,
    maxBuffer: 2 ** 26,
  });
}

/** Shows a command's output and says whether it succeeded.
 * @param {string} command @param {string[]} args @param {Options} [options] */
export function attempt(command, args, options = {}) {
  return spawn(command, args, options, ["ignore", 2, 2]).status === 0;
}

/** Runs a command, or stops with `problem`.
 * @param {string} problem @param {string} command @param {string[]} args @param {Options} [options] */
export function run(problem, command, args, options) {
  if (!attempt(command, args, options)) fail(problem);
}

/** A command's output, or undefined if it failed.
 * @param {string} command @param {string[]} args @param {Options} [options] */
export function output(command, args, options = {}) {
  const result = spawn(command, args, options, "pipe");
  return result.status === 0 ? result.stdout.toString().trim() : undefined;
}

/** Runs a Node program from node_modules.
 * @param {string} problem @param {string} path @param {string[]} args */
export function runTool(problem, path, args) {
  run(problem, process.execPath, [join(root, "node_modules", path), ...args]);
}

/** The first of these programs on PATH. @param {string[]} names */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = process.platform === "win32" ? names.map((name) => `${name}.exe`) : names;
  return files.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
