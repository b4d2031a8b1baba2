// Seeded exercises.

import { at } from "../../engine/at.js";
import { grownSide, prepends, STEPS_OF, type Structure } from "../../engine/terms.js";
import { addition, SEPARATORS, type Unit } from "../../engine/units.js";
import type { Example } from "../../timeline/example.js";
import { randomText, seededRandom } from "../../timeline/random.js";

/** By word or by line, an exercise is the same but for these. */
const WORDS: Record<string, string> = { a: "red", b: "green", c: "blue" };

/** Embeds name an exercise by its seed, so a seed must always give the same one. */
export function exercise(structure: Structure, seed: number, unit: Unit = "character"): Example {
  const random = seededRandom(seed);
  const a = randomText(random, 4 + random(2), "abc");
  const b = randomText(random, 7 + random(2), "abc");
  const step = at(STEPS_OF[structure], random(STEPS_OF[structure].length));
  // A symbol of the scanned string, so that there is a match to find.
  const symbol = randomText(random, 1, grownSide(step) === "a" ? b : a);
  if (unit === "character") return { structure, a, b, step, symbol };
  const spelt = (letters: string): string =>
    Array.from(letters, (letter) => WORDS[letter]).join(SEPARATORS[unit]);
  const added = addition(
    spelt(symbol),
    unit,
    spelt(grownSide(step) === "a" ? a : b),
    prepends(step),
  );
  return { structure, unit, a: spelt(a), b: spelt(b), step, symbol: added };
}
