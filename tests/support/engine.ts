// What the tests of the built engine share.
import fc from "fast-check";
import { STRUCTURES } from "./oracle.ts";

export const seeded = { seed: 2018, numRuns: 200 };

export const everything = (s) => [
  s.a,
  s.b,
  s.m,
  s.n,
  s.lcs,
  s.delta,
  STRUCTURES[s.structure].matrices.map((matrix) => s.pivots(matrix)),
];

// Marks, flags, joiners, jamo, CR LF and surrogate halves all merge with their neighbours.
export const PIECES = [
  "a",
  "b",
  "e",
  "é",
  "\u0301",
  "\u0323",
  "🇩",
  "🇪",
  "👩",
  "\u200d",
  "🔬",
  "ᄒ",
  "ᅡ",
  "ᆫ",
  "\r",
  "\n",
  "\ud83d",
  "\udc69",
  "你",
  "\u0600",
  "\u212b",
];

export const text = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength }).map((parts) => parts.join(""));
