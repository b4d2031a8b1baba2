// The one reader for everything opened, dropped or pasted.

import { checkObject, refuse } from "../engine/checks.js";
import { runInSlices } from "../engine/work.js";
import { decode } from "./decode.js";
import { type Format, PARSERS, type SequenceRecord } from "./formats.js";
import { gunzip, isGzip, MAX_BYTES, TooLarge } from "./gzip.js";

export type { SequenceRecord };

export interface Reading {
  format: Format;
  /** At least one. */
  records: SequenceRecord[];
  /** Sentences on what was converted or left out. */
  notes: string[];
}

export type Source = string | ArrayBuffer | ArrayBufferView | Blob;

async function bytesOf(source: unknown): Promise<Uint8Array> {
  if (source instanceof Blob) {
    if (source.size > MAX_BYTES) throw new TooLarge();
    return new Uint8Array(await source.arrayBuffer());
  }
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (!ArrayBuffer.isView(source)) refuse("The input", "a string, bytes or a Blob", source);
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

async function textOf(source: Source, notes: string[]): Promise<string> {
  let content = typeof source === "string" ? source : await bytesOf(source);
  if (content.length > MAX_BYTES) throw new TooLarge();
  if (typeof content === "string") return content;
  if (isGzip(content)) {
    content = await runInSlices(gunzip(content));
    notes.push("Unpacked from gzip.");
  }
  return decode(content, notes);
}

/** Reads FASTA, FASTQ, GenBank, EMBL or plain text. With `plain`, no format is looked for. */
export async function readSequences(
  source: Source,
  options: { plain?: boolean } = {},
): Promise<Reading> {
  const { plain } = checkObject("options", options);
  const notes: string[] = [];
  const text = (await textOf(source, notes)).replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");

  // Joined files keep their byte-order marks, and DOS ends a file with Ctrl+Z.
  const lines = plain ? [] : text.replaceAll("\ufeff", "").replaceAll("\x1a", "").split("\n");
  const blanks = lines.findIndex((line) => line.trim());
  lines.splice(0, blanks);
  for (const [format, parse] of blanks < 0 ? [] : PARSERS) {
    const found = parse(lines, blanks + 1, notes);
    if (!found) continue;
    const records = found.map(({ name, text }) => ({ name, text: text.toUpperCase() }));
    if (found.some(({ text }) => /[a-z]/.test(text))) notes.push("Case was folded to upper case.");
    return { format, records, notes };
  }
  if (!text) notes.push("It is empty.");
  return { format: "text", records: [{ name: "text", text: text.replace(/\n$/, "") }], notes };
}
