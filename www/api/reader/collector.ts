// Gathers the records that a format finds, cleans their residues, and notes what is in doubt.

import type { Work } from "../../core/engine/work.js";
import { REPLACEMENT } from "./decode.js";
import * as residues from "./residues.js";

export type SequenceRecord = { name: string; text: string };

const MAX_RECORDS = 1_000_000;
/** Characters cleaned at a time. */
const BATCH = 1 << 16;
/** Characters enough for a title, or a greeting and a signature, but not for a document. */
const COVERING_NOTE = 400;
const MOST_LISTED = 3;
const CHEMISTRY_LEFT_OUT =
  "has small letters for its bases’ chemistry, as in rG, which were left out";
const CHEMISTRY_KEPT =
  "has small letters that may give a base’s chemistry, as in rG, but were read as residues";

const firstWord = (header: string): string => header.split(/\s/, 1)[0] ?? "";

/** As in "3" or "3, 4, 9 and 2 more". */
export function listed(items: (string | number)[], most = MOST_LISTED): string {
  const more = items.length > most ? [`${items.length - most} more`] : [];
  return new Intl.ListFormat("en-GB").format([...items.slice(0, most).map(String), ...more]);
}

export class Collector {
  /** Characters in the lines that were read as residues, and in those that are in no record. */
  read = 0;
  skipped = 0;
  /** Whether some line could hardly be words, and whether every line is capitals or bases. */
  hasSequence = false;
  isCapitalsOrBases = true;
  /** The first line that was offered as residues and has a replacement character. */
  damagedLine?: number;
  readonly notes = new Set<string>();
  /** Each remark, and the lines that it is about. */
  readonly doubts = new Map<string, number[]>();
  /** The lines that were read as residues, but may be words. */
  readonly unlike = new Set<number>();
  /** The records so far. Until `finish`, a name is the whole header. */
  readonly #records: SequenceRecord[] = [];
  readonly #usesOfWord = new Map<string, number>();
  readonly #declared = new Map<SequenceRecord, number>();
  #current?: SequenceRecord;
  /** The current record's residues that are not cleaned yet. */
  #waiting = "";
  /** The last line that was like the rest. Its number is 0 if it is in an earlier record. */
  #last = { text: "", line: 0 };
  #firstStray?: string;

  /** `line` is the number of the line being read. */
  constructor(public line: number) {}

  /** Whether most of the text is records. It is false for a document that only quotes some. */
  get isMostlyRecords(): boolean {
    return this.skipped <= this.read + COVERING_NOTE;
  }

  get isRecordEmpty(): boolean {
    return !this.#last.line;
  }

  /** Whether letters are spelt as the last line of residues is. */
  isLikeTheLast(letters: string): boolean {
    const isDna = residues.isDna(residues.lettersOf(this.#last.text));
    return isDna ? residues.isDna(letters) : !residues.isUnlike(letters, this.#last.text);
  }

  open(header: string): SequenceRecord {
    const record = { name: header.trim(), text: "" };
    if (this.#records.push(record) > MAX_RECORDS)
      throw new Error("The input is past the limit of 1,000,000 records. Cut out those you need.");
    const word = firstWord(record.name);
    this.#usesOfWord.set(word, (this.#usesOfWord.get(word) ?? 0) + 1);
    return this.resume(record);
  }

  /** Goes on with an earlier record, as the blocks of an alignment do. */
  resume(record: SequenceRecord): SequenceRecord {
    this.#cleanWaiting();
    this.#last.line = 0;
    this.#current = record;
    return record;
  }

  /** Says how many residues the current record claims to have. */
  declareLength(length: number): void {
    if (this.#current) this.#declared.set(this.#current, length);
  }

  /** Adds a line to the current record. Returns false, and adds nothing, if it is no sequence.
   * `isCertain` says that the format leaves no doubt that it is residues, and not a header. */
  add(given: string, isCertain = false): boolean {
    if (given.includes(REPLACEMENT)) this.damagedLine ??= this.line;
    const bases = residues.withoutChemistry(given);
    // A few small letters may just as well be ambiguity codes.
    const line = bases === given || residues.isDna(residues.lettersOf(given)) ? given : bases;
    if (!line || !residues.isSequenceLine(line)) return !line;
    if (bases !== given) this.doubt(line === given ? CHEMISTRY_KEPT : CHEMISTRY_LEFT_OUT);
    this.read += line.length;
    this.#weigh(line, isCertain);
    const isPlain = !/[^A-Za-z*.-]/.test(line);
    const kept = isPlain ? line : line.replace(residues.STRAND_ENDS, "");
    if (kept !== line) this.notes.add("The marks 5′ and 3′ were left out.");
    const stray = isPlain ? undefined : residues.clean(kept).match(/[^A-Z*]/u)?.[0];
    this.#firstStray ??= stray;
    if (stray) this.doubt(`has “${this.#firstStray}”, which is no residue; any such were kept`);
    this.#waiting += kept;
    if (this.#waiting.length > BATCH) this.#cleanWaiting();
    return true;
  }

  /** Notes the current line. Like `skip`, it returns true, for a parser that has taken the line. */
  doubt(remark: string): true {
    const lines = this.doubts.get(remark) ?? [];
    if (lines.at(-1) !== this.line) lines.push(this.line);
    this.doubts.set(remark, lines);
    return true;
  }

  skip(line: string, remark = "is in no record, and was skipped"): true {
    this.skipped += line.length;
    return !line || this.doubt(remark);
  }

  /** Gives the records. Each is named by its header's first word, unless others share that. */
  *finish(keepsWholeNames: boolean): Work<SequenceRecord[]> {
    this.#cleanWaiting();
    const empty: string[] = [];
    const miscounted: string[] = [];
    for (const [index, record] of this.#records.entries()) {
      const word = firstWord(record.name);
      if (!keepsWholeNames && this.#usesOfWord.get(word) === 1) record.name = word;
      if (record.text.includes("*")) record.text = residues.withoutStars(record.text, this.notes);
      const [name, { length }] = [`“${record.name.slice(0, 40)}”`, record.text];
      const declared = this.#declared.get(record) ?? length;
      if (!length) empty.push(name);
      else if (declared !== length)
        miscounted.push(
          `${name} declares ${declared.toLocaleString("en")} residues but holds ${length.toLocaleString("en")}`,
        );
      if (index % 4096 === 0 || record.text.length > BATCH) yield 0;
    }
    if (empty.length) this.notes.add(`There are no residues in ${listed(empty)}.`);
    if (miscounted.length) this.notes.add(`The record ${listed(miscounted)}.`);
    for (const [remark, [first, ...others]] of this.doubts) {
      const lines = `${others.length > 1 ? "lines" : "line"} ${listed(others)}`;
      this.notes.add(`Line ${first} ${remark}.${others.length ? ` So too for ${lines}.` : ""}`);
    }
    const unlike = [...this.unlike];
    const subject = unlike.length > 1 ? `Lines ${listed(unlike)} are` : `Line ${unlike[0]} is`;
    const worry = "read as residues, but perhaps words or a header without its >";
    if (unlike.length) this.notes.add(`${subject} unlike the rest: ${worry}.`);
    return this.#records;
  }

  /** Looks for signs that a line is a sequence, and signs that it is not. */
  #weigh(line: string, isCertain: boolean): void {
    const { isSequence, isUnlike, lettersOf, mayBeWords } = residues;
    const last = this.#last;
    const isCodes = residues.THREE_LETTER_CODES.test(line);
    if (isCodes) this.doubt("may be three-letter codes, but each letter was read as a residue");
    if (!this.hasSequence) {
      const group = lettersOf(residues.groupsIn(line)[0] ?? "");
      // Blocks may be joined up to show a sequence. Short words may not.
      const run = group.length < residues.BLOCK ? group : lettersOf(last.text + line);
      this.hasSequence = isCodes || isSequence(group) || isSequence(run);
      this.isCapitalsOrBases &&= residues.isCapitals(line) || residues.isBases(line);
    }
    // Only the last line of a wrapped sequence is short.
    const wasShort = last.line && 2 * last.text.length < line.length;
    if (!isCertain && wasShort && mayBeWords(last.text)) this.unlike.add(last.line);
    if (!isCertain && isUnlike(line, last.text)) this.unlike.add(this.line);
    else this.#last = { text: line, line: this.line };
  }

  #cleanWaiting(): void {
    if (this.#current) this.#current.text += residues.clean(this.#waiting, this.notes);
    this.#waiting = "";
  }
}
