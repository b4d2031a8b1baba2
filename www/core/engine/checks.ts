// Argument checks. Wasm would coerce a wrong value silently, or trap on it.

import { MATRICES, type Matrix, type Progress } from "./terms.js";

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  const isPlain = value === null || ["number", "boolean", "undefined"].includes(typeof value);
  return isPlain ? String(value) : `a value of type ${typeof value}`;
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new Error(`${name} must be ${expected}, not ${describe(value)}.`);
}

export function checkText(name: string, value: unknown): string {
  return typeof value === "string" ? value : refuse(name, "a string", value);
}

export function checkIndex(name: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isInteger(value) || value < 0 || value >= 2 ** 32) {
    refuse(name, "a whole number in range, counted from 0", value);
  }
  return value;
}

export function checkChoice<T extends string>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  return refuse(name, `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`, value);
}

export function checkObject(name: string, value: unknown): Record<string, unknown> {
  if (typeof value !== "object" || value === null) refuse(name, "an object", value);
  return value as Record<string, unknown>;
}

export function checkProgress(options: unknown): Progress {
  const { onProgress, signal } = checkObject("options", options) as Progress;
  if (onProgress !== undefined && typeof onProgress !== "function")
    refuse("onProgress", "a function", onProgress);
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
    refuse("signal", "an AbortSignal", signal);
  return { onProgress, signal };
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export function checkCell(
  matrix: unknown,
  i: unknown,
  j: unknown,
): { matrix: Matrix; i: number; j: number } {
  return {
    matrix: checkChoice("matrix", matrix, MATRICES),
    i: checkIndex("i", i),
    j: checkIndex("j", j),
  };
}

export function checkList<T>(
  name: string,
  value: unknown,
  most: number,
  read: (item: unknown) => T,
): T[] {
  if (!Array.isArray(value) || value.length > most)
    refuse(name, `a list of at most ${most}`, value);
  return value.map(read);
}
