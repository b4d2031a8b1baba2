// Which lines of each format hold what. The collector cleans the residues.

import type { Collector, SequenceRecord } from "./collector.js";
import { isSequenceLine, longSequencesIn, PLACEHOLDER } from "./residues.js";

/** Where a line stands in the whole text, with the white space that was trimmed from it. */
export interface LineSpan {
  text: string;
  start: number;
  end: number;
}

/** Takes each line in turn, and returns false if the line is not this format's. */
export interface Parser {
  (line: string, place: LineSpan): boolean;
  /** Gets a line that no format claims, and says whether the reading can go on. */
  takeOdd?(line: string, place: LineSpan): boolean;
  end?(): void;
}
export type ParserOf = (into: Collector) => Parser;

/** The start of a PIR header. It names the types, as FASTA headers may be like ">F1;size=12". */
export const PIR_HEADER = /^>(?:P1|F1|D[LC1]|R[LC]|N[13]|XX);(?!\w+=)/m;
/** The dots and brackets that RNA folding programs print, perhaps with an energy. */
const STRUCTURE = /^(?=.*[(<[{])[^A-Za-z]+$/;
export const HEADER_RESIDUES = "is a header, but may hold residues, which were left out";
export const NO_SEQUENCE = "is not a sequence, and was left out";
/** The characters in which the next line that is not blank is looked for. */
const LOOK_AHEAD = 200;
const CUT_SHORT = "ends a record that is not closed, so it may be cut short";

export function fasta(into: Collector): Parser {
  into.notes.add("Header lines, spaces and numbers are not part of a sequence.");
  const open = (header: string): true => {
    // NCBI joins the headers of equal sequences with Ctrl+A.
    into.open(header.replaceAll("\x01", " "));
    return !longSequencesIn(header).length || into.doubt(HEADER_RESIDUES);
  };
  const parser: Parser = (line) => {
    if (PIR_HEADER.test(line)) return false;
    if (line.startsWith(">")) return open(line.slice(1));
    if (/^[;#!]/.test(line)) return into.doubt("was left out as a comment");
    if (STRUCTURE.test(line)) return into.doubt("was left out as a secondary structure");
    if (into.isRecordEmpty && PLACEHOLDER.test(line)) return into.doubt(NO_SEQUENCE);
    const joined = line.search(/>\S/);
    if (joined < 0) return into.add(line);
    const remark = "has a > after its residues, which was read as the start of a record";
    return into.add(line.slice(0, joined)) && into.doubt(remark) && open(line.slice(joined + 1));
  };
  parser.takeOdd = (line, { text, end }) => {
    // To skip a name such as "seq2" or "sp|P01308" would join two sequences.
    if (into.isRecordEmpty || !/^[A-Z]+[\d_|]/i.test(line)) return into.skip(line, NO_SEQUENCE);
    // Only a line with residues under it can be a header.
    if (!/^\s*(>|$)/.test(text.slice(end, end + LOOK_AHEAD)))
      return open(line) && into.skip(line, "was read as a FASTA header without its >");
    const letters = line.replace(/\d/g, "");
    const isTaken = !/[_|]/.test(line) && into.isLikeTheLast(letters) && into.add(letters);
    return isTaken ? into.doubt("has a digit, which was left out") : into.skip(line, NO_SEQUENCE);
  };
  return parser;
}

export function gff(into: Collector): Parser {
  into.notes.add("The GFF3 annotations above the records were skipped.");
  return (line) => !line.startsWith(">");
}

/** Reads PIR. Each header is followed by a line of description, and each sequence by a star and
 * perhaps by annotations, such as "C;Species". */
export function pir(into: Collector): Parser {
  into.notes.add("Descriptions were left out.");
  let part: "description" | "residues" | "none" = "none";
  const parser: Parser = (line) => {
    if (PIR_HEADER.test(line)) {
      into.open(line.slice(line.indexOf(";") + 1));
      part = "description";
    } else if (part === "description") {
      if (longSequencesIn(line).length) into.doubt(HEADER_RESIDUES);
      part = "residues";
    } else if (line && !/^[A-Z];/.test(line)) {
      if (!into.add(line)) return false;
      part = line.endsWith("*") ? "none" : "residues";
    }
    return true;
  };
  parser.takeOdd = (line) => part === "none" && into.skip(line);
  parser.end = () => part !== "none" && into.doubt(CUT_SHORT);
  return parser;
}

export function fastq(into: Collector): Parser {
  into.notes.add("Header lines and quality scores were left out.");
  let part: "header" | "residues" | "quality" = "header";
  let opened = 0;
  /** Residues that have no quality score yet. */
  let unscored = 0;
  // Only what is surely FASTQ is refused.
  const incomplete = (): false => {
    if (!into.hasSequence || !into.isMostlyRecords) return false;
    throw new Error(`The FASTQ record at line ${opened} is incomplete. Mend or remove it.`);
  };
  const parser: Parser = (line) => {
    if (part === "header") {
      if (!line.startsWith("@")) return !line;
      into.open(line.slice(1));
      opened = into.line;
      part = "residues";
    } else if (part === "residues" && !line.startsWith("+")) {
      unscored += line.length;
      return (!/\s/.test(line) && into.add(line, true)) || incomplete();
    } else {
      if (part === "quality") unscored -= line.length;
      part = unscored ? "quality" : "header";
    }
    return unscored >= 0 || incomplete();
  };
  parser.end = () => part === "header" || incomplete() || into.doubt(CUT_SHORT);
  return parser;
}

/** GenBank and EMBL differ only in the lines that open a record and its sequence. */
function flatFile(into: Collector, opening: RegExp, sequenceOpening: RegExp): Parser {
  into.notes.add("Annotations and position numbers were left out.");
  let part: "annotations" | "residues" | "none" = "none";
  const parser: Parser = (line, place) => {
    const name = line.match(opening)?.[1];
    if (name) {
      if (part === "residues") into.doubt("starts a record, but the last has no closing //");
      into.open(name);
      const length = line.match(/\s(\d+) (bp|aa)\b/i)?.[1];
      if (length) into.declareLength(Number(length));
      part = "annotations";
    } else if (line.startsWith("//") && (part !== "annotations" || line === "//")) {
      part = "none";
      return parser(line.replace(/^\/+/, ""), place);
    } else if (part === "residues") return into.add(line);
    else if (part === "none") return !line;
    else if (sequenceOpening.test(line)) part = "residues";
    return true;
  };
  parser.takeOdd = (line) => part === "none" && into.skip(line);
  parser.end = () => {
    if (part !== "none") into.doubt(CUT_SHORT);
    else if (!into.read && into.isMostlyRecords)
      throw new Error(`The record up to line ${into.line} has no sequence. Download it with one.`);
  };
  return parser;
}
export const genbank: ParserOf = (into) => flatFile(into, /^LOCUS\s+(\S+)/, /^ORIGIN/);
export const embl: ParserOf = (into) => flatFile(into, /^ID\s+([^\s;]+)/, /^SQ\b/);

/** Rows of a name and residues, in blocks. `skipped` are the lines between them. */
function alignment(into: Collector, opening: RegExp, skipped: RegExp): Parser {
  into.notes.add("The alignment's heading and annotations were left out.");
  const records = new Map<string, SequenceRecord>();
  return (line) => {
    if (opening.test(line)) records.clear();
    if (opening.test(line) || skipped.test(line)) return true;
    const [, name = "", row] = line.match(/^([^\s>]\S*)\s+(\S+)(\s+\d+)?$/) ?? [];
    if (!row || !isSequenceLine(row)) return false;
    records.set(name, into.resume(records.get(name) ?? into.open(name)));
    return into.add(row, true);
  };
}
export const CLUSTAL = /^(CLUSTAL\b|(MUSCLE|PROBCONS|MSAPROBS|Kalign|Biopython)\b.*alignment)/m;
export const STOCKHOLM = /^# STOCKHOLM /m;
export const clustal: ParserOf = (into) => alignment(into, CLUSTAL, /^[\s*:.]*$/);
export const stockholm: ParserOf = (into) => alignment(into, STOCKHOLM, /^(#|\/\/|$)/);
