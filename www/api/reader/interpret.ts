// Text to records: recognise the format, parse it, and decide whether to believe the result.

import type { Work } from "../../core/engine/work.js";
import { bareSequence } from "./bare.js";
import { Collector, type SequenceRecord } from "./collector.js";
import { feedLines } from "./feeder.js";
import { type Format, firstFormat, type Match, type Row } from "./formats.js";
import { HEADER_RESIDUES } from "./parsers.js";
import { longSequencesIn } from "./residues.js";
import { findSheet } from "./spreadsheet.js";

/** Characters in which the first record must start. */
const HEAD = 1 << 16;
/** A line quoted in mail or Markdown, which has a space after the > or ends a sentence. "> seq 1"
 * is still a name. */
const QUOTE = /^[ \t]*>(?! \w+ ?\d+$)(\s|.*[.?!]$)/m;
/** A quote of several words or with a full stop, and a header that is no quote. */
const WORDY_QUOTE = /^[ \t]*>\s+\S+[ \t]+\S|^[ \t]*>.*[.?!]$/m;
const HEADER = /^>\w.*(?<![.?!])$/m;
/** The hunk headers of a diff. A diff of sequences may look like a sequence file, but must stay
 * text. */
const DIFF = /^(@@ -\d.* @@|\d[\d,]*[acd][\d,]+\n[<>] )/m;
/** JSON has commas but is no sheet. Saved sessions are JSON, and must reach the page whole. */
const JSON_START = /^[\s[]*\{\s*"/;
const WEB_PAGE = /^\s*(<!--.*-->\s*|<\?xml.*\s*)?<(!doctype html|html)/i;
/** In a web page: residues under a header or <pre>, or forty of them, more than an example has. */
const PAGE_DATA =
  /(<pre>|(&gt;|[\n>]>)\w[^\n<]{0,400}(\n|<br ?\/?>))\s*([A-Z]{8}|[ACGTU]{4}|[acgtu]{8})|[\s>](([A-Z]{10}|[acgtun]{10}) ?){4}/;

/** Records; or else the text stays text, perhaps with a sentence on what it looks like. */
export type Interpretation =
  | { format: Format; records: SequenceRecord[]; notes: string[]; damagedLine?: number }
  | { format?: undefined; doubt?: string; mayBeSequences?: true };

const looksLike = (title: string, why: string, advice = ""): { doubt: string } => ({
  doubt: `It looks like ${title}, ${why}, so every character was kept.${advice}`,
});
const unreadable = (title: string): Interpretation =>
  looksLike(title, "which cannot be read here", " Save its sequences as FASTA.");

/** Finds the format: a marked one, a sheet or a bare sequence. Of those that are not in doubt, the one
 * that starts first in the text wins. */
function* recognise(text: string, head: string): Work<Match | undefined> {
  const sheet = yield* findSheet(text, HEAD);
  const matches = [firstFormat(head), sheet, bareSequence(head)].filter((x) => !!x);
  matches.sort((x, y) => x.above - y.above);
  return matches.find((match) => !match.parser || !match.isDoubtful) ?? matches[0];
}

/** Of the formats' marks, only FASTA's is common in ordinary text, where > starts a quote. */
function isBelievable({ title, isDoubtful }: Row, found: Collector, head: string): boolean {
  if (isDoubtful || !found.isMostlyRecords) return false;
  if (title !== "FASTA") return true;
  // A space after the > is only a slip of the hand if all else is as in a sequence file.
  const isSlip =
    found.isCapitalsOrBases && !found.skipped && (HEADER.test(head) || !WORDY_QUOTE.test(head));
  if (QUOTE.test(head) && !isSlip) return found.hasSequence && found.skipped <= found.read;
  return found.hasSequence || found.isCapitalsOrBases || (!found.skipped && !found.doubts.size);
}

/** Text in no format gets a note only if most of it is sequences. */
function unrecognised(head: string): Interpretation {
  const isMostlyResidues = 2 * longSequencesIn(head).join("").length > head.length;
  const isTitled = isMostlyResidues && /\s/.test(head.trim()) && !head.includes(">");
  return isTitled ? looksLike("a sequence with a title", "but has no >") : {};
}

/** Reads text as records if it can. With `trust`, what could be words is read as sequences too. */
export function* interpret(text: string, trust = false): Work<Interpretation> {
  const head = text.slice(0, HEAD);
  if (DIFF.test(head) || JSON_START.test(head)) return {};
  if (WEB_PAGE.test(head)) return PAGE_DATA.test(text) ? unreadable("a web page's HTML") : {};
  const match = yield* recognise(text, head);
  if (!match) return unrecognised(head);
  const { title, above, format } = match;
  const preamble = head.split("\n", above);
  const found = new Collector(above);
  found.skipped = preamble.filter((line) => !/^[#;]/.test(line)).join("").length;
  if (!format) return found.isMostlyRecords ? unreadable(title) : {};

  const top = preamble.map((line) => `${line}\n`).join("");
  const fence = top.match(/```+|~~~+/g)?.at(-1);
  const broken = yield* feedLines(text.slice(top.length), match, found, fence);
  const records = yield* found.finish(format === "sheet");
  const isSure = isBelievable(match, found, head);
  if (broken) return isSure ? looksLike(broken.title, `but line ${found.line} does not fit`) : {};
  if (!records.some(({ text }) => /[A-Z]/.test(text))) {
    if (isSure && title !== "FASTA") return looksLike(title, "but no sequence follows");
    const isInHeader = found.isMostlyRecords && found.doubts.has(HEADER_RESIDUES);
    return isInHeader ? looksLike(title, "but a header may hold its residues") : {};
  }
  const doubt = ["numbered", "wrapped"].includes(format) && looksLike(title, "but may be words");
  if (!isSure && !trust) return { ...doubt, mayBeSequences: true };
  if (match.oddLine && !trust)
    return { ...looksLike(title, `but line ${match.oddLine} does not fit`), mayBeSequences: true };
  const first = preamble.findIndex((line) => line.trim()) + 1;
  const last = preamble.findLastIndex((line) => line.trim()) + 1;
  const lines = first < last ? `Lines ${first} to ${last} were` : `Line ${first} was`;
  const skipped = first ? [`${lines} skipped, above the first record.`] : [];
  return { format, records, notes: [...skipped, ...found.notes], damagedLine: found.damagedLine };
}
