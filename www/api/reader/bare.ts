// A sequence with no header, which only its shape tells from ordinary text.

import type { Match } from "./formats.js";
import type { ParserOf } from "./parsers.js";
import * as residues from "./residues.js";

const { areEven, BLOCK, isBases, isLongSequence, isSequence, lettersOf } = residues;

/** Rulers, blank lines, and the lines around the residues of a GenBank or EMBL record. */
const FRAME = /^\s*(ORIGIN\s*|SQ {3}.*|[\d.:|/+-][\d\s.:|/+-]*)?$/;
/** What only a copied sequence has: 5′ and 3′, ORIGIN, a ruler, or a page's invisible breaks. */
const MARKS = /^\s*5\s?['′’].*3\s?['′’]|^ORIGIN|^ {2,}10[\d ]*\n|\p{Cf}/u;
/** A blank line between residues, a second 5′ end, or just two lines too short to be wrapped. */
const SEVERAL = /[A-Z][ \t]*\n[ \t]*\n\s{0,80}[A-Z]|5['′’].*\n5['′’]|^\s*[A-Z]{1,19}\n\S+\s*$/i;
/** The lengths from which a text gets a note: three short words of bases, or one overlong word. */
const [MANY_BASES, LONGEST_WORD] = [8, 24];

/** Whether lines have counts that add up: on the left as in GenBank, or on the right as in EMBL. */
function isNumbered(lines: string[]): boolean {
  let next: number | undefined;
  return lines.every((line) => {
    const left = line.match(/^(\d+)\s/)?.[1];
    const right = line.match(/\s(\d+)$/)?.[1];
    const { length } = residues.clean(line);
    const start = left ? Number(left) : Number(right) - length;
    const follows = !left !== !right && start === (next ?? start);
    next = start + length;
    return follows;
  });
}

/** Recognises a sequence that has no header, by the first lines of the input. */
export function bareSequence(head: string): Match | undefined {
  const lines = head.split("\n").flatMap((line) => (FRAME.test(line) ? [] : line.trim()));
  const groups = lines.flatMap(residues.groupsIn);
  const letters = lettersOf(groups.join(""));
  const first = lettersOf(groups[0] ?? "");
  const isMarked = MARKS.test(head) && (isSequence(letters) || /^[acgtun]{4,}$/i.test(letters));
  // One unbroken word stays as it was typed.
  if (!lines.every(residues.isSequenceLine) || !(isMarked || /\s/.test(head.trim()))) return;

  const addsUp = isNumbered(lines);
  // "cat tag act" is spelt with bases, but sequences come in longer groups, or in capitals.
  const isGrouped = first.length >= BLOCK || isSequence(first) || /^[ACGTUN]+$/.test(letters);
  const isLong = isLongSequence(letters) || (addsUp && isBases(letters) && isSequence(letters));
  const isLikely = isMarked || (isGrouped && isLong);
  const isUnusual = isBases(letters) ? letters.length >= MANY_BASES : first.length > LONGEST_WORD;
  if (!isLikely && !isUnusual) return;
  const isOneStrand = isMarked && lines.length === 1;
  const isSure = isLikely && (addsUp || isOneStrand || (areEven(groups) && !SEVERAL.test(head)));

  const parser: ParserOf = (into) => {
    into.notes.add("Line ends, spaces and numbers were left out.");
    if (!addsUp && lines.length === 2)
      into.notes.add("If its two lines are two sequences, give each a > header.");
    if (!addsUp && lines.length > 1 && lines.every((line) => /^\d+\s|\s\d+$/.test(line)))
      into.notes.add("Its position numbers do not add up, so lines may be missing.");
    into.open("sequence");
    return (line) => FRAME.test(line) || into.add(line);
  };
  const title = "a wrapped sequence, or several";
  return { title, format: addsUp ? "numbered" : "wrapped", above: 0, parser, isDoubtful: !isSure };
}
