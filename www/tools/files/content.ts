// What one file or paste holds.

import { type FileForm, formOf } from "../../api/reader/file-form.js";
import { titleOf } from "../../api/reader/formats.js";
import { type ReadOptions, readSource, type SequenceRecord } from "../../api/reader/read.js";
import { isNucleic } from "../../api/reader/residues.js";
import { at } from "../../core/engine/at.js";
import { messageOf } from "../../core/engine/checks.js";
import { isCancellation } from "../../core/engine/task.js";
import type { Unit } from "../../core/engine/units.js";
import { counted } from "../../core/words/names.js";
import { unescapeMarkup } from "../common/markup.js";

/** A record, with the form of the file that it was in. */
export type FileRecord = SequenceRecord & { file?: FileForm };

export interface Content {
  records: FileRecord[];
  notes: string[];
  /** Whether reading it as plain text would keep more, and whether it could be read as sequences. */
  isInterpreted?: boolean;
  mayBeSequences?: boolean;
  /** The encoding that it was read in, if the reader chose that or may want another. */
  encoding?: string;
}

/** The start of a page from "Save as a web page", up to the session that it holds. */
const SAVED_PAGE = /<title>all-scores<\/title>.*?<all-scores[^>]* state="(?=\{)/s;
const PAGE_HEAD = 2000;

async function sessionInPage(file: File): Promise<string | undefined> {
  if (!SAVED_PAGE.test(await file.slice(0, PAGE_HEAD).text())) return undefined;
  const [, rest = ""] = (await file.text()).split(SAVED_PAGE, 2);
  return unescapeMarkup(rest.slice(0, rest.indexOf('"')));
}

/** One line of bases or amino acids that was copied with its line end, as from a spreadsheet. */
const isLoneSequence = (line: string): boolean => isNucleic(line) || /^[A-Z]{6,}$/.test(line);

export async function contentOf(
  source: File | string,
  options: ReadOptions,
  unit: Unit,
): Promise<Content> {
  const isPaste = typeof source === "string";
  const name = isPaste ? "the text" : source.name;
  const session = isPaste ? undefined : await sessionInPage(source).catch(() => undefined);
  const read = await readSource(session ?? source, options).catch((cause: unknown) => {
    if (isCancellation(cause)) throw cause;
    throw new Error(`Cannot read ${name}. ${messageOf(cause)}`, { cause });
  });
  const { format, records, mayBeSequences = options.plain } = read.reading;
  const isText = format === "text";
  const count = isText ? "" : ` (${counted(records.length, "record")})`;
  const notes = [`Read ${name} as ${titleOf(format)}${count}.`, ...read.reading.notes];
  const encoding = options.encoding ?? (read.decoded?.damagedLine ? "UTF-8" : undefined);
  const file = isPaste ? undefined : formOf(name, read);
  const content = { notes, mayBeSequences, encoding, isInterpreted: !isText };
  if (!isText) return { ...content, records: records.map((record) => ({ ...record, file })) };
  const { text } = at(records, 0);
  // The reader drops a final line end, but a paste should keep it, unless it follows a sequence.
  const ending = isPaste && /[\r\n]$/.test(source) ? "\n" : "";
  if (!ending || options.plain || unit !== "character" || !isLoneSequence(text.trim()))
    return { ...content, records: [{ name, text: text + ending, file }] };
  notes.push("The line end after the sequence was left out.");
  return { ...content, isInterpreted: true, records: [{ name, text: text.trim() }] };
}
