// Sequence formats. Each parser returns undefined for text that is not its own.

export interface SequenceRecord {
  name: string;
  text: string;
}

export type Format = "fasta" | "fastq" | "genbank" | "embl" | "numbered" | "text";

/** `lines` start at the first that is not blank, which is line `first` of the input. */
type Parser = (lines: string[], first: number, notes: string[]) => SequenceRecord[] | undefined;

const RESIDUES = /^[A-Za-z*.-]*$/;
const nameIn = (header: string): string => header.trim().split(/\s/, 1)[0] ?? "";
const residuesIn = (line: string): string => line.replace(/[\s\d]+/g, "");

/** Residues, perhaps numbered or in even groups. Prose has punctuation and uneven words. */
function isSequenceLine(line: string): boolean {
  if (RESIDUES.test(line)) return true;
  if (!RESIDUES.test(residuesIn(line))) return false;
  const groups = line.replace(/\d+/g, " ").trim().split(/\s+/);
  const size = groups[0]?.length ?? 0;
  const isEven = groups.every(({ length }, k) =>
    k + 1 < groups.length ? length === size : length <= size,
  );
  return isEven || /^[acgtun\s\d]*$/i.test(line);
}

const fasta: Parser = (lines, first, notes) => {
  if (
    !lines
      .find((line) => line.trim() && !line.startsWith(";"))
      ?.trimStart()
      .startsWith(">")
  ) {
    return undefined;
  }
  const asText = (why: string): undefined => {
    notes.push(`It starts like FASTA, but ${why}, so every character was kept.`);
  };
  const records: SequenceRecord[] = [];
  for (const [offset, raw] of lines.entries()) {
    const [line, record] = [raw.trim(), records.at(-1)];
    if (line.startsWith(">")) records.push({ name: nameIn(line.slice(1)), text: "" });
    else if (line.startsWith(";") || !record) continue;
    else if (isSequenceLine(line)) record.text += residuesIn(line);
    else return asText(`line ${first + offset} is not a sequence`);
  }
  if (!records.some(({ text }) => text)) return asText("no sequence follows");
  notes.push("Header lines, spaces and numbers are not part of a sequence.");
  return records;
};

const fastq: Parser = (raw, first, notes) => {
  if (!raw[0]?.startsWith("@")) return undefined;
  const lines = raw.map((line) => line.trim()).filter((line, k) => line || raw[k + 1]?.[0] === "+");
  const records: SequenceRecord[] = [];
  for (let at = 0; at < lines.length; ) {
    const header = lines[at++] ?? "";
    let [text, quality] = ["", 0];
    while (RESIDUES.test(lines[at] ?? "+")) text += lines[at++];
    const hasSeparator = header.startsWith("@") && lines[at++]?.startsWith("+");
    if (!hasSeparator && !records.length) return undefined;
    while (quality < text.length && at < lines.length) quality += lines[at++]?.length ?? 0;
    if (!hasSeparator || quality !== text.length) {
      const line = first + raw.findIndex((candidate) => candidate.trim() === header);
      throw new Error(`The FASTQ record at line ${line} is incomplete. Mend or remove it.`);
    }
    records.push({ name: nameIn(header.slice(1)), text });
  }
  notes.push("Header lines and quality scores were left out.");
  return records;
};

/** GenBank and EMBL differ only in the lines that open a record and its sequence. */
function flatFile(opening: RegExp, sequenceOpening: RegExp): Parser {
  return (lines, _, notes) => {
    if (
      !opening.test(lines[0] ?? "") ||
      !lines.some((line) => sequenceOpening.test(line) || line.trim() === "//")
    ) {
      return undefined;
    }
    const records: SequenceRecord[] = [];
    let inSequence = false;
    for (const line of lines) {
      const [name, record] = [line.match(opening)?.[1], records.at(-1)];
      if (name) records.push({ name, text: "" });
      if (name || line.trim() === "//") inSequence = false;
      else if (inSequence && record) record.text += residuesIn(line);
      else inSequence = sequenceOpening.test(line);
    }
    if (!records.some(({ text }) => text)) {
      throw new Error(
        "This record has annotations but no sequence. Download it with its sequence.",
      );
    }
    notes.push("Annotations and position numbers were left out.");
    if (inSequence) notes.push("The last record has no closing //, so it may be cut short.");
    return records;
  };
}

/** The sequence lines of a GenBank record (numbered on the left) or an EMBL one (on the right). */
const numbered: Parser = (lines, _, notes) => {
  let [text, counted, countsAgree] = ["", 0, true];
  let origin: number | undefined;
  for (const raw of lines) {
    const line = raw.trim();
    if (/^(ORIGIN|SQ {3}.*|\/\/|)$/.test(line)) continue;
    const [, left, letters = "", right] = line.match(/^(\d+\s)?([A-Za-z\s]+)(\d+)?$/) ?? [];
    if (!left === !right || (right && !/\s$/.test(letters))) return undefined;
    const residues = residuesIn(letters);
    const start = left ? Number(left) : Number(right) - residues.length;
    origin ??= start;
    countsAgree &&= start === origin + text.length && isSequenceLine(line);
    if (/^\s*[A-Za-z]{10}\s/.test(letters)) counted++;
    text += residues;
  }
  // "3 blind mice" is numbered too, so ask for bases, or for tens that add up.
  const isSequence =
    /^[acgtun]{4,}$/i.test(text) || (countsAgree && counted > 0 && text.length >= 20);
  if (!isSequence) return undefined;
  notes.push("Position numbers and spaces were left out.");
  return [{ name: "sequence", text }];
};

export const PARSERS: [Format, Parser][] = [
  ["fasta", fasta],
  ["fastq", fastq],
  ["genbank", flatFile(/^\s*LOCUS\s+(\S+)/, /^\s*ORIGIN/)],
  ["embl", flatFile(/^ID\s+([^\s;]+)/, /^SQ\b/)],
  ["numbered", numbered],
];
