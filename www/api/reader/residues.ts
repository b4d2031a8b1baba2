// How residues differ from words, and the cleaning that every format's residues get.

/** The characters that web pages and word processors leave: zero-width marks, soft hyphens. */
export const INVISIBLE = /\p{Cf}/gu;
export const STRAND_ENDS = /^\s*5\s?['′’]\p{Pd}?|\p{Pd}?3\s?['′’]\s*$/gu;
const GAPS = /[\p{Pd}−.~]/gu;
/** What databases and spreadsheets write in place of a sequence. */
export const PLACEHOLDER =
  /^(#?N\/?A|NaN|none|null|TBD|not? .*|([a-z]+ )?(unavailable|unknown|missing|empty|error|failed|pending|not .*)( [a-z]+)?)\.?$/i;
export const THREE_LETTER_CODES =
  /^(\d+ +|H-)?(?=.{6})((Ala|Arg|As[np]|Cys|Gl[nuy]|His|Ile|Leu|Lys|Met|Phe|Pro|Ser|T[ehy]r|Trp|Val|Xaa)[ ,-]*|$){3}/i;

/** Databases print residues in blocks of this many. */
export const BLOCK = 10;
/** The lengths from which a word is seldom spelt this way by chance. */
const FEWEST = { capitalBases: 4, bases: 6, capitalProtein: 8, dna: 12, protein: 20 };
/** The least share of plain bases in DNA. Even a degenerate primer is mostly plain. */
const LEAST_BASES = 2 / 3;
/** The greatest share of B, J, O, U and Z in protein. They are an eighth of English. */
const MOST_RARE_LETTERS = 1 / 20;
/** The greatest share of A, E and I in protein. They are nearly half of a word without O and U. */
const MOST_VOWELS = 1 / 3;

const share = (letters: string, kind: RegExp): number =>
  (letters.length - letters.replace(kind, "").length) / letters.length;

export const lettersOf = (text: string): string => text.replace(/[^A-Za-z]+/g, "");
export const isCapitals = (text: string): boolean => !/[a-z]/.test(text);
export const isBases = (text: string): boolean => /^[ACGTUN]+$/i.test(text);
export const mayBeAmbiguousBases = (letters: string): boolean =>
  /^[ACGTUNRYKMSWBDHV]+$/i.test(letters);
/** Bases, perhaps with some ambiguity codes. */
export const isDna = (letters: string): boolean =>
  mayBeAmbiguousBases(letters) && share(letters, /[ACGTUN]+/gi) >= LEAST_BASES;
const isProtein = (letters: string): boolean =>
  /^([A-Z]+|[a-z]+)$/.test(letters) && share(letters, /[BJOUZ]/gi) < MOST_RARE_LETTERS;
export const isSpelt = (letters: string): boolean => isDna(letters) || isProtein(letters);

/** Letters that are a sequence wherever they stand. */
export const isLongSequence = (letters: string): boolean =>
  (letters.length >= FEWEST.dna && isDna(letters)) ||
  (letters.length >= FEWEST.protein && isProtein(letters));

/** Letters that are a sequence if they stand where one is expected, such as under a header. */
export function isSequence(letters: string): boolean {
  const { length } = letters;
  if (isBases(letters)) return length >= (isCapitals(letters) ? FEWEST.capitalBases : FEWEST.bases);
  const isPeptide = length >= FEWEST.capitalProtein && isCapitals(letters) && isProtein(letters);
  return isLongSequence(letters) || (isPeptide && share(letters, /[AEI]/g) < MOST_VOWELS);
}

/** Capitals or bases, unbroken or in blocks, and not in quotes as they are in code. */
const RUN = /(?<![A-Z"'])[A-Z]{10,}( [A-Z]{10})*|(?<![a-z"'])[acgtun]{10,}( [acgtun]{10})*/g;
export const longSequencesIn = (text: string): string[] =>
  text.match(RUN)?.map(lettersOf).filter(isLongSequence) ?? [];

/** A line short enough for a name or a greeting, and not plainly a sequence. */
export const mayBeWords = (line: string): boolean =>
  /^[A-Z][A-Z .?!-]{1,39}$/i.test(line) && !isDna(lettersOf(line)) && !isLongSequence(line);

/** Whether a line may be words, and is spelt or cased otherwise than the residues of `model`. */
export function isUnlike(line: string, model: string): boolean {
  if (!model || !mayBeWords(line)) return false;
  return isDna(lettersOf(model)) || (isCapitals(model) ? /[a-z]/ : /^[A-Z][a-z]/).test(line);
}

/** A small letter that gives the chemistry of the base after it, as in rG, mA and fU. An x is a
 * masked base. */
const CHEMISTRY = /(?![acgtunx])[a-z](?=[ACGTU])/g;

/** A line of capital bases without its letters for chemistry. Any other line is unchanged, and so
 * is one with such a letter only at its start, as the name pCAGG has. */
export function withoutChemistry(line: string): string {
  if (!/[^a-z][a-z][ACGTU]/.test(line)) return line;
  const rest = line.replace(CHEMISTRY, "");
  return isCapitals(rest) && isBases(lettersOf(rest)) ? rest : line;
}

/** Leaves out what is no residue, folds the case, and reports all but spaces and numbers. */
export function clean(raw: string, notes?: Set<string>): string {
  if (raw.search(INVISIBLE) >= 0) notes?.add("Invisible characters were left out.");
  if (raw.search(GAPS) >= 0) notes?.add("Gaps and dashes were left out.");
  if (!isCapitals(raw)) notes?.add("Case was folded to upper case.");
  const text = raw.replace(/[\s\d\p{Cf}]+/gu, "").replace(GAPS, "");
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** Drops the stars among bases, which mark modified bonds. In protein a star is a stop, and
 * stays. */
export function withoutStars(text: string, notes: Set<string>): string {
  const inner = text.replace(/(?<!\*)\*+$/, "");
  if (inner !== text) notes.add("A final * was left out.");
  const letters = inner.replaceAll("*", "");
  if (letters === inner) return inner;
  const areBases = isDna(letters);
  notes.add(
    areBases
      ? "The stars (*) among the bases, which mark modified bonds, were left out."
      : "The stars (*) within a sequence, which mark stops, were kept.",
  );
  return areBases ? letters : inner;
}

/** A line's groups of residues, without a final star or the numbers that stand apart. */
export function groupsIn(line: string): string[] {
  const text = line.replace(STRAND_ENDS, "").replace(INVISIBLE, "").replace(/\*$/, "");
  return text.split(/\s+/).filter((group) => /\D/.test(group));
}

/** Whether all are one length, but for the last, which may be shorter. */
export const areEven = ([first = "", ...rest]: string[]): boolean =>
  (rest.pop() ?? "").length <= first.length && rest.every(({ length }) => length === first.length);

/** Whether a line is residues. Prose has punctuation and uneven words, and a name has digits. */
export function isSequenceLine(line: string): boolean {
  if (/^[A-Za-z*?.-]*$/.test(line) || THREE_LETTER_CODES.test(line)) return true;
  const groups = groupsIn(line);
  const joined = groups.join("");
  const letters = lettersOf(joined);
  const strays = joined.replace(/[A-Za-z*?]+/g, "").replace(GAPS, "");
  // A slip of the hand leaves a stray character or so in a block.
  if (/^@|[,;<>]/.test(joined) || strays.length > 1 + letters.length / BLOCK) return false;
  if (/\d/.test(strays) && !isSequence(letters)) return false;
  if (groups.length < 2) return true;
  if (areEven(groups) && (groups[0]?.length === BLOCK || isProtein(letters))) return true;
  return groups.map(lettersOf).every((group) => !group || isDna(group) || isSequence(group));
}

/** Whether a text starts with plain bases, and has only those and the codes for ambiguous ones. */
export const isNucleic = (text: string): boolean =>
  /^[ACGTUN]{4}/i.test(text) && !/[^ACGTUNRYKMBVDHSW]/i.test(text);
