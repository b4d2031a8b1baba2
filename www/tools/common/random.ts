// Seeded text. Seeds are shared, so the sequence must never change.

/** Gives whole numbers below a bound. */
export type Random = (bound: number) => number;

export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function randomText(random: Random, length: number, letters: string): string {
  return Array.from({ length }, () => letters[random(letters.length)]).join("");
}
