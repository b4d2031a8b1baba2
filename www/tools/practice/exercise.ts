// Seeded exercises.

import { at } from "../../core/engine/at.js";
import { grownSide, prepends, STEPS_OF, type Structure } from "../../core/engine/terms.js";
import { addition, SEPARATORS, type Unit } from "../../core/engine/units.js";
import type { Host } from "../../core/screen/tool.js";
import type { Scene } from "../../core/timeline/scene.js";
import type { Example } from "../common/example.js";
import { randomText, seededRandom } from "../common/random.js";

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

/** The seed that gives the step on show, unless the reader has since made another of it. */
export function seedOf({ shown, options }: Host, { scan }: Scene): number | undefined {
  const { seed = options.seed, structure, unit } = shown;
  if (seed === undefined || !scan) return undefined;
  const { a, b, step, symbol } = exercise(structure, seed, unit);
  const isSame = scan.before.a === a && scan.before.b === b && scan.step === step;
  return isSame && scan.symbol === symbol.trim() ? seed : undefined;
}
