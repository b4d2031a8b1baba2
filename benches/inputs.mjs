// Seeded DNA.

/** @param {number} seed @returns {() => number} numbers in [0, 1) */
export function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** @param {number} seed @param {number} length */
export function dna(seed, length) {
  const random = generator(seed);
  return Array.from({ length }, () => "ACGT"[Math.floor(random() * 4)]).join("");
}

/** A pair with exactly this Δ: A is B less `delta` scattered symbols.
 * @param {number} n @param {number} delta @returns {[string, string]} */
export function pairWithDelta(n, delta) {
  const [b, random] = [dna(1, n), generator(2)];
  let left = delta;
  const kept = [...b].filter((_, at) => random() * (n - at) >= left || left-- < 0);
  return [kept.join(""), b];
}

/** Stands in for two related genomes: one symbol in five is drawn again.
 * @returns {[string, string]} */
export function relatedPair() {
  const [b, other, random] = [dna(1, 16_500), dna(3, 16_500), generator(4)];
  return [[...b].map((symbol, at) => (random() < 0.22 ? other[at] : symbol)).join(""), b];
}

/** Two texts of common and rare words. In the second, this share of the words is replaced, dropped
 * or followed by another.
 * @param {number} count @param {number} share @returns {[string, string]} */
export function revisedText(count, share) {
  const random = generator(5);
  // A word's frequency falls with its rank, as Zipf's law has it.
  const word = () => `w${Math.floor(5000 ** random()).toString(36)}`;
  const words = Array.from({ length: count }, word);
  const changed = (/** @type {string} */ old) =>
    [[word()], [], [old, word()]][Math.floor(3 * random())] ?? [];
  return [
    words.join(" "),
    words.flatMap((old) => (random() < share ? changed(old) : old)).join(" "),
  ];
}
