// The one reader for everything opened, dropped or pasted.

import { checkObject, checkProgress, checkText, refuse } from "../engine/checks.js";
import { checkMarks } from "../engine/symbols.js";
import type { Progress } from "../engine/terms.js";
import { between, runInSlices, type Work } from "../engine/work.js";
import type { SequenceRecord } from "./collector.js";
import { type Decoded, decode, withLineFeeds } from "./decode.js";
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
  /** The encoding that the bytes were read in, if that was a guess. */
  guessedEncoding?: string;
  /** True if it was kept as text, but would be read as sequences with `trust`. */
  mayBeSequences?: true;
}

export interface ReadOptions extends Progress {
  /** Look for no format. */
  plain?: boolean;
  /** Where the input could be either words or sequences, read it as sequences. */
  trust?: boolean;
  /** The bytes' encoding, by any name that TextDecoder knows. */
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

function* textOf(content: string | Uint8Array, encoding?: string): Work<Decoded> {
  if (content.length > MAX_BYTES) throw new TooLarge();
  if (typeof content === "string") {
    const work = withLineFeeds(content.length, (from, to) => content.slice(from, to));
    return { text: yield* between(0, 0.4, work), notes: [] };
  }
  if (!isGzip(content)) return yield* between(0, 0.4, decode(content, encoding));
  const unpacked = yield* between(0, 0.3, gunzip(content));
  const decoded = yield* between(0.3, 0.4, decode(unpacked, encoding));
  return { ...decoded, notes: ["Unpacked from gzip.", ...decoded.notes] };
}

function* reading(content: string | Uint8Array, options: ReadOptions): Work<Reading> {
  const { plain, trust, encoding } = options;
  const { text, notes, guess } = yield* textOf(content, encoding);
  const guessed = guess && { guessedEncoding: guess };
  const found: Interpretation = plain ? {} : yield* between(0.4, 0.98, interpret(text, trust));
  if (found.format) return { ...found, notes: [...notes, ...found.notes], ...guessed };
  const { doubt, ...flags } = found;
  if (doubt) notes.push(doubt);
  if (!text) notes.push("It is empty.");
  const kept = checkMarks(text.endsWith("\n") ? text.slice(0, -1) : text);
  return { format: "text", records: [{ name: "text", text: kept }], notes, ...flags, ...guessed };
}

/** Reads sequences in the formats that docs/api.md lists, and keeps any other text as it is. */
export async function readSequences(source: Source, options: ReadOptions = {}): Promise<Reading> {
  const watchers = checkProgress(options);
  const { encoding } = checkObject("options", options);
  if (encoding !== undefined) checkText("encoding", encoding);
  const content = typeof source === "string" ? source : await bytesOf(source);
  const result = await runInSlices(reading(content, options), watchers);
  watchers.onProgress?.(1);
  return result;
}
