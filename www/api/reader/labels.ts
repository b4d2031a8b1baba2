// The dyes and other labels that are written around an oligo or a peptide. They are known by their
// shape, not by their names.

import {
  isBases,
  isCapitals,
  isDna,
  isLongSequence,
  isSequence,
  lettersOf,
  STRAND_ENDS,
} from "./residues.js";

/** A label between slashes or brackets, as in /5Phos/ and [FAM]. */
const ENCLOSED = /(\/[\w -]{2,30}\/|\[[\w -]{2,30}\]|\([\w -]{2,30}\))/;
/** One dash may set off a label. Two or more in a row are gaps in an alignment. */
const LONE_DASH = /(?<!\p{Pd})\p{Pd}(?!\p{Pd})/u;
/** The fewest letters in a part with ambiguity codes or mixed case. A shorter one, such as TAM or
 * Ac, is more likely a name. */
const FEWEST_AMBIGUOUS = 6;

const mayBeBases = (part: string): boolean => {
  const letters = part.replace(/[\s*]|\p{Pd}/gu, "");
  if (letters.length >= FEWEST_AMBIGUOUS) return isDna(letters);
  return isBases(letters) && !/^[A-Z][a-z]/.test(letters);
};
const mayBeProtein = (part: string): boolean => isCapitals(part) && !/\d/.test(part);

/** A label, and as its `place` the number of residues before it. */
interface PlacedLabel {
  label: string;
  place: number;
}

/** A cell without its labels. If no sequence would be left, it has none. */
export function withoutLabels(cell: string): { text: string; labels: PlacedLabel[] } {
  const unchanged = { text: cell, labels: [] };
  if (!/[/[(]|\p{Pd}/u.test(cell)) return unchanged;
  const isEnclosed = (part: string): boolean => ENCLOSED.test(part);
  const parts = cell
    .replace(STRAND_ENDS, "")
    .split(ENCLOSED)
    .flatMap((part) => (isEnclosed(part) ? part : part.split(LONE_DASH)))
    .filter((part) => part.trim());
  const isOligo = isLongSequence(lettersOf(parts.filter(mayBeBases).join("")));
  const isResidues = (part: string): boolean =>
    isEnclosed(part)
      ? isBases(lettersOf(part))
      : mayBeBases(part) || (!isOligo && mayBeProtein(part));
  let [text, place] = ["", 0];
  const labels: PlacedLabel[] = [];
  for (const part of parts) {
    if (isResidues(part)) [text, place] = [text + part, place + lettersOf(part).length];
    else labels.push({ label: part.trim(), place });
  }
  return labels.length && isSequence(text.replace(/[\s*]/g, "")) ? { text, labels } : unchanged;
}
