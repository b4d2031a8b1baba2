// The examples on offer.

import type { Step, Structure } from "../../core/engine/terms.js";
import { END } from "../../core/timeline/session.js";
import type { Example } from "../common/example.js";
import { randomText, seededRandom } from "../common/random.js";

function similarStrings(): Example {
  const random = seededRandom(1);
  const b = randomText(random, 10_000, "ACGT");
  const a = Array.from(b, (base) =>
    random(50) ? base : randomText(random, random(3), "ACGT"),
  ).join("");
  return { structure: "K", a, b, step: "prepend-a", symbol: "A" };
}

const FIGURE_2 = {
  structure: "K",
  a: "bbcac",
  b: "ccabaccaa",
  step: "prepend-a",
  symbol: "a",
} as const;
const FIGURE_4 = {
  structure: "J",
  a: "bbcbbaa",
  b: "aacabba",
  step: "prepend-a",
  symbol: "a",
} as const;

const stepOf = (structure: Structure, a: string, b: string, step: Step, symbol: string) => () =>
  ({ structure, a, b, step, symbol }) satisfies Example;

const PASSAGE =
  "The ferry left before dawn. Nobody on the quay waved, and the gulls stayed on their posts. " +
  "By noon the fog had lifted, and the old captain finally saw the island he had drawn as a boy. " +
  "It was smaller than his map.";

const program = (...lines: string[]): string => lines.map((line) => `${line}\n`).join("");

const TWO_VERSIONS: Example = {
  structure: "K",
  unit: "line",
  a: program(
    "def mean(xs):",
    "    total = 0",
    "    for x in xs:",
    "        total += x",
    "    return total / len(xs)",
    "",
  ),
  b: program(
    "def mean(xs):",
    "    if not xs:",
    "        return 0",
    "    total = sum(xs)",
    "    return total / len(xs)",
    "",
    "print(mean([1, 2]))",
  ),
  step: "append-a",
  symbol: "print(mean([1, 2]))\n",
};

export type Offer = [name: string, about: string, make: () => Example];

/** The examples, under the headings of their groups. */
export const EXAMPLES: Record<string, Offer[]> = {
  "First scans": [
    [
      "A swap and a dropped pivot",
      "events, seventeen",
      stepOf("K", "vents", "seventeen", "prepend-a", "e"),
    ],
    [
      "Two swaps in one block",
      "stream, seashore",
      stepOf("K", "tream", "seashore", "prepend-a", "s"),
    ],
    [
      "A letter at the other end",
      "trains, starters",
      stepOf("K", "train", "starters", "append-a", "s"),
    ],
    [
      "The worst case",
      "every row has a pivot, seen twice",
      stepOf("K", "quick", "hamstrong", "prepend-a", "g"),
    ],
    [
      "A transfer",
      "a pivot leaves K for J",
      () => ({ ...FIGURE_2, structure: "KJ", step: "append-a" }),
    ],
  ],
  "The paper’s figures": [
    [
      "A score is a path",
      "Figure 1a",
      () => ({
        ...stepOf("K", "cbccaa", "cacab", "prepend-a", "c")(),
        pick: { matrix: "K", i: 2, j: 4 },
        figure: "tables",
      }),
    ],
    [
      "B grows, in J",
      "Figure 1b",
      () => ({
        ...stepOf("J", "ccbccaa", "caca", "append-b", "b")(),
        pick: { matrix: "J", i: 1, j: 5 },
        figure: "tables",
      }),
    ],
    ["K’s four tables", "Figure 2", () => ({ ...FIGURE_2, figure: "tables" })],
    ["K’s three blocks", "Figure 3", () => ({ ...FIGURE_2, figure: "density" })],
    [
      "A change of end, through BA",
      "Section 3.2",
      () => ({
        ...FIGURE_2,
        earlier: { step: "prepend-a", text: "a" },
        step: "append-a",
        symbol: "b",
        figure: "density",
      }),
    ],
    ["J’s four tables", "Figure 4", () => ({ ...FIGURE_4, figure: "tables" })],
    ["J’s two blocks", "Figure 5", () => ({ ...FIGURE_4, figure: "density" })],
    [
      "A pivot changes lists",
      "Section 5",
      () => ({ ...FIGURE_2, structure: "KJ", step: "append-a", figure: "density" }),
    ],
  ],
  "Real uses": [
    [
      "A half-remembered sentence",
      "by word",
      () => ({
        ...stepOf(
          "K",
          "at noon the fog lifted and the captain saw his",
          PASSAGE,
          "append-a",
          " island",
        )(),
        unit: "word",
        position: END,
        pick: { matrix: "K", i: 21, j: 35 },
      }),
    ],
    ["Two versions of a program", "by line", () => TWO_VERSIONS],
    [
      "Two reads overlap",
      "see Uses",
      () => ({
        ...stepOf("J", "TTAGCTGATCCGATTGAC", "CAACGGTTAGCAGATCC", "append-b", "G")(),
        position: END,
        pick: { matrix: "J", i: 6, j: 12 },
      }),
    ],
    ["10,000 bases", "alike, so few pivots", similarStrings],
  ],
};
