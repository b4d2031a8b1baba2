// Seeded exercises.

import { at } from "../../engine/at.js";
import { grownSide, prepends, STEPS_OF, type Structure } from "../../engine/terms.js";
import { addition, SEPARATORS, type Unit } from "../../engine/units.js";
import type { Example } from "../../timeline/example.js";
import { randomText, seededRandom } from "../../timeline/random.js";

/** The word that stands for each letter, in an exercise by word or by line. */
const WORDS: Record<string, string> = { a: "red", b: "green", c: "blue" };

/** The exercise of a seed. Embeds name one by its seed, so this must never change. */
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
