// The one reader for everything opened, dropped or pasted.

import { checkObject, checkProgress, checkText, refuse } from "../../core/engine/checks.js";
import { checkMarks } from "../../core/engine/symbols.js";
import type { Progress } from "../../core/engine/terms.js";
import { between, runInSlices, type Work } from "../../core/engine/work.js";
import type { SequenceRecord } from "./collector.js";
import { type Decoded, decode, EncodingError } from "./decode.js";
import type { Format } from "./formats.js";
import { gunzip, isGzip, MAX_BYTES, TooLarge } from "./gzip.js";
import { type Interpretation, interpret } from "./interpret.js";

export type { SequenceRecord };

export interface Reading {
  format: Format;
  /** The sequences that were read, or the text as one record. There is always at least one. */
  records: SequenceRecord[];
  /** Sentences on what was converted, left out or in doubt. */
  notes: string[];
  /** True if it was kept as text, but would be read as sequences with `trust`. */
  mayBeSequences?: true;
}

export interface ReadOptions extends Progress {
  /** Look for no format. */
  plain?: boolean;
  /** Where the input could be either words or sequences, read it as sequences. */
  trust?: boolean;
  /** The encoding of bytes that have no byte-order mark, by any name that TextDecoder knows. */
  encoding?: string;
}

type Source = string | ArrayBuffer | ArrayBufferView | Blob;

async function bytesOf(source: unknown): Promise<Uint8Array> {
  if (source instanceof Blob) {
    if (source.size > MAX_BYTES) throw new TooLarge();
    return new Uint8Array(await source.arrayBuffer());
  }
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (!ArrayBuffer.isView(source)) refuse("The input", "a string, bytes or a Blob", source);
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

/** Characters whose line ends are changed between two pauses. */
const PIECE = 1 << 18;

function* withLineFeeds(text: string): Work<string> {
  if (!text.includes("\r")) return text;
  const pieces: string[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = from + PIECE + Number(text.startsWith("\r\n", from + PIECE - 1));
    pieces.push(text.slice(from, to).split(/\r\n?/).join("\n"));
    yield from / text.length;
  }
  return pieces.join("");
}

/** A reading, with how its bytes were decoded if it came from any. */
export interface SourceReading {
  reading: Reading;
  decoded?: Decoded;
  isPacked: boolean;
}

function* read(content: string | Uint8Array, options: ReadOptions): Work<SourceReading> {
  const { plain, trust, encoding } = options;
  if (content.length > MAX_BYTES) throw new TooLarge();
  const isPacked = typeof content !== "string" && isGzip(content);
  const unpacked = isPacked ? yield* between(0, 0.3, gunzip(content)) : content;
  const decoded = typeof unpacked === "string" ? undefined : decode(unpacked, encoding);
  const written = decoded?.text ?? (unpacked as string).replace(/^\ufeff/, "");
  const text = yield* between(0.3, 0.4, withLineFeeds(written));
  const found: Interpretation = plain ? {} : yield* between(0.4, 0.98, interpret(text, trust));

  const notes = isPacked ? ["Unpacked from gzip."] : [];
  if (decoded && decoded.encoding !== "UTF-8") notes.push(`Decoded as ${decoded.encoding}.`);
  if (decoded?.damagedLine) {
    const line = found.format ? found.damagedLine : decoded.damagedLine;
    const fault = `Line ${line ?? decoded.damagedLine} has bytes that are not ${decoded.encoding}`;
    if (line) throw new EncodingError(`${fault}. Choose the encoding that it was saved in.`);
    notes.push(`${fault}, but they are in no sequence.`);
  }
  const result = (reading: Reading): SourceReading => ({ reading, decoded, isPacked });
  if (found.format)
    return result({
      format: found.format,
      records: found.records,
      notes: [...notes, ...found.notes],
    });
  const { doubt, ...flags } = found;
  if (doubt) notes.push(doubt);
  if (!text) notes.push("It is empty.");
  const kept = checkMarks(text.endsWith("\n") ? text.slice(0, -1) : text);
  return result({ format: "text", records: [{ name: "text", text: kept }], notes, ...flags });
}

export async function readSource(source: Source, options: ReadOptions): Promise<SourceReading> {
  const watchers = checkProgress(options);
  const { encoding } = checkObject("options", options);
  if (encoding !== undefined) checkText("encoding", encoding);
  const content = typeof source === "string" ? source : await bytesOf(source);
  const result = await runInSlices(read(content, options), watchers);
  watchers.onProgress?.(1);
  return result;
}

/** Reads sequences in the formats that docs/api.md lists, and keeps any other text as it is. */
export async function readSequences(source: Source, options: ReadOptions = {}): Promise<Reading> {
  return (await readSource(source, options)).reading;
}
