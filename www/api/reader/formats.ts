// The tables of formats: how each is recognised, and what parses it.

import * as parsers from "./parsers.js";
import { INVISIBLE } from "./residues.js";

type Marked = "fasta" | "fastq" | "genbank" | "embl" | "pir" | "clustal" | "stockholm";
export type Format = Marked | "sheet" | "numbered" | "wrapped" | "text";

export interface Row {
  title: string;
  format: Format;
  parser: parsers.ParserOf;
  /** Whether the input could just as well be words. */
  isDoubtful?: boolean;
  /** A line that speaks against reading the input in this format. */
  oddLine?: number;
}

/** A format, and the number of lines above its first record. One with no parser is only named. */
export type Match = (Row | { title: string; format?: never; parser?: never }) & { above: number };

/** A header, residues and a + line; or a read so long that its + line may be out of sight. */
const FASTQ =
  /^@([^@\s]\S*)([ \t].*)?\n(([A-Za-z][A-Za-z .*-]*)?\n)+\+(\1.*)?$|^@.*\n[ACGTUN]{400}/m;
const GENBANK = /^LOCUS\s(\s+\S|\S+$|.*\d (bp|aa)\b)/m;
const EMBL = /^ID\s.*\n+(XX$|(AC|DE|DT|SQ) {3}|\/\/$)/m;
/** The heading and a first row. */
const CLUSTAL = new RegExp(`${parsers.CLUSTAL.source}.*\\n+\\S+\\s+[A-Za-z*.-]+(\\s+\\d+)?$`, "m");

/** The formats that are read. `opens` matches trimmed lines, from the start of the first record. */
const READABLE: (Row & { opens: RegExp })[] = [
  { title: "PIR", format: "pir", opens: parsers.PIR_HEADER, parser: parsers.pir },
  { title: "FASTA", format: "fasta", opens: /^>(?!>)/m, parser: parsers.fasta },
  { title: "GFF3", format: "fasta", opens: /^##gff-version/m, parser: parsers.gff },
  { title: "FASTQ", format: "fastq", opens: FASTQ, parser: parsers.fastq },
  { title: "GenBank", format: "genbank", opens: GENBANK, parser: parsers.genbank },
  { title: "EMBL", format: "embl", opens: EMBL, parser: parsers.embl },
  { title: "Clustal", format: "clustal", opens: CLUSTAL, parser: parsers.clustal },
  { title: "Stockholm", format: "stockholm", opens: parsers.STOCKHOLM, parser: parsers.stockholm },
];

/** Formats that are named and kept as text, each with a mark that ordinary text lacks. */
const UNREADABLE: Record<string, RegExp> = {
  SAM: /^(@(HD|SQ|RG|PG)\t|\S+\t\d+\t\S+\t\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)\t)/m,
  VCF: /^##fileformat=VCF/m,
  GFA: /^(H\t\w\w:[A-Za-z]:|S\t\S+\t(\d+\t)?([ACGTN]{4,}|\*)(\t|$)|L\t\S+\t[+-]\t\S+\t[+-]\t)/m,
  NEXUS: /^#NEXUS/im,
  MSF: /^(!![AN]A_MULTIPLE|.{0,200}\bMSF: +\d.{0,80}Check:)/m,
  // Two multiples of ten above a block of residues are a ruler.
  PHYLIP:
    /^(?!\d+0\s+\d+0\n+([A-Z]{10}|[a-z]{10}))\d+[ \t]+\d+[ \w]{0,4}\n+\w.{0,40}?([A-Z?-]{8}[A-Z?. -]*|\s[ACGTUacgtu? -]{4,})$/m,
  mmCIF: /^data_\S*\n+(#.*\n+)*(loop_$|_\w+\.\w)/m,
  PDB: /^(HEADER {4}.*\n[A-Z]{4,6} |(REMARK|SEQRES|CRYST1) {2,}\d|(ATOM|HETATM) +\d+ +\S+ +[A-Z]+ )/m,
  "damaged FASTQ": /^([ACGTUN]{4,}\n\+|@[^@\s].*\n+[ACGTUN]{4,}$)/m,
  "GenBank without its LOCUS line": /^(DEFINITION {2}|ACCESSION {3}|FEATURES +Location)/m,
};

/** Characters of a line that the patterns are tried on, which bounds their work. */
const LINE_START = 400;

const tidied = (text: string): string =>
  text.replace(INVISIBLE, "").replace(/.+/g, (line) => line.trim().slice(0, LINE_START));

/** The format that starts earliest; of those that tie, the first in the tables. */
export function firstFormat(head: string): Match | undefined {
  const text = tidied(head);
  const named = Object.entries(UNREADABLE).map(([title, opens]) => ({ title, opens }));
  const [first] = [...READABLE, ...named]
    .map((row) => ({ ...row, at: text.search(row.opens) }))
    .filter(({ at }) => at >= 0)
    .sort((x, y) => x.at - y.at);
  return first && { ...first, above: text.slice(0, first.at).split("\n").length - 1 };
}

/** The format that opens with `line`, which ends at `end` in the text. */
export function formatAt(line: string, text: string, end: number): Row | undefined {
  const start = tidied(line + text.slice(end, end + 2 * LINE_START));
  return READABLE.find(({ opens }) => start.search(opens) === 0);
}

const OTHER_TITLES: Partial<Record<Format, string>> = {
  sheet: "a sheet of sequences",
  numbered: "numbered sequence lines",
  wrapped: "one sequence",
  text: "plain text",
};

export const titleOf = (format: Format): string =>
  OTHER_TITLES[format] ?? READABLE.find((row) => row.format === format)?.title ?? format;
