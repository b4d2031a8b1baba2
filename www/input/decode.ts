// Bytes to text with LF line ends, a piece at a time.

import { refuse } from "../engine/checks.js";
import type { Work } from "../engine/work.js";

/** The signatures of files that are not text: their first bytes as Latin-1, with "·" for a control
 * byte. */
const NOT_TEXT: [RegExp, string][] = [
  [/^%PDF-/, "a PDF"],
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^RIFF.{4}WEBP|^BM.{4}····|^II\*·|^MM·\*|^···.ftyp(hei|avif|mif)/s, "an image"],
  [/^PK··.*word\//s, "a Word document"],
  [/^PK··/, "a ZIP archive or a Word or other Office document"],
  [/^\xd0\xcf·\xe0/, "a Word or other Office document"],
  [/^\{\\rtf/, "an RTF (Word) document"],
  [/^BZh\d1AY|^\xfd7zXZ|^\(\xb5\/\xfd|^7z\xbc\xaf/, "an archive other than gzip"],
  [/^BAM·/, "a BAM file"],
  [/^ABIF·/, "an ABI trace"],
  [/^·{5}SnapGene/, "a SnapGene file"],
];

const UNREADABLE = "\ufffd";

function refuseAs(kind: string): never {
  throw new Error(
    `This is ${kind}, not text. Save or export it as plain text or FASTA, and try again.`,
  );
}

function wideEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "UTF-16LE";
  if (head[0] === 0xfe && head[1] === 0xff) return "UTF-16BE";
  // With no byte-order mark, Latin characters and line ends leave zeros in every other byte.
  const even = head.filter((byte, at) => byte === 0 && at % 2 === 0).length;
  const odd = head.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  if (odd > head.length / 16 && even < odd / 8) return "UTF-16LE";
  return even > head.length / 16 && odd < even / 8 ? "UTF-16BE" : undefined;
}

/** What text that is not UTF-8 may be. Nothing in the bytes says which, so the first is a guess. */
export const LEGACY_ENCODINGS = [
  "Windows-1252",
  "Shift_JIS",
  "GBK",
  "EUC-KR",
  "Windows-1251",
  "KOI8-R",
] as const;

const PIECE = 1 << 18;
/** Ctrl+A is no sign of binary data in a FASTA header, where NCBI uses it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these mark binary data
const CONTROL = /[\0\x02-\x08\x0e-\x19\x1c-\x1f]|^(?!>)[^\n\x01]*\x01/m;

export interface Decoded {
  text: string;
  notes: string[];
  /** The encoding, if that was a guess. */
  guess?: string;
}

type Reader = (from: number, to: number) => string;

/** Reads a text piece by piece, and makes every line end an LF. */
export function* withLineFeeds(size: number, read: Reader): Work<string> {
  const pieces: string[] = [];
  let endsInReturn = false;
  for (let at = 0; at < size; at += PIECE) {
    const piece = read(at, at + PIECE);
    const rest = endsInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    pieces.push(rest.includes("\r") ? rest.split(/\r\n?/).join("\n") : rest);
    endsInReturn = piece.endsWith("\r");
    yield at / size;
  }
  return pieces.join("").replace(/^\ufeff/, "");
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    return refuse("encoding", 'the name of one, such as "Shift_JIS"', encoding);
  }
}

/** A text read in one encoding. `faults` is positive if most characters beyond ASCII failed. */
type Attempt = { text: string; faults: number; hasControl: boolean };

function* decodeAs(encoding: string, bytes: Uint8Array): Work<Attempt> {
  const decoder = decoderFor(encoding);
  let faults = 0;
  let hasControl = false;
  // With no line end to change, the pieces need only be checked, which saves a copy of the text.
  const isAsWritten = encoding === "UTF-8" && !bytes.includes(0x0d);
  const joined = yield* withLineFeeds(bytes.length, (from, to) => {
    // Outside a stream, Node 20 reads Windows-1252 as Latin-1.
    let piece = decoder.decode(bytes.subarray(from, to), { stream: true });
    if (to >= bytes.length) piece += decoder.decode();
    for (const character of piece.replace(/[ -~\s]+/g, "")) {
      if (character < " ") hasControl = true;
      else faults += character === UNREADABLE ? 1 : -1;
    }
    return isAsWritten ? "" : piece;
  });
  return { text: isAsWritten ? new TextDecoder().decode(bytes) : joined, faults, hasControl };
}

function lineAt(text: string, index: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function* decode(bytes: Uint8Array, given?: string): Work<Decoded> {
  const head = bytes.subarray(0, 4096);
  const signature = String.fromCharCode(...head).replace(/[^ -\xff]/g, "·");
  for (const [pattern, kind] of NOT_TEXT) if (pattern.test(signature)) refuseAs(kind);

  let encoding = given ?? wideEncoding(head) ?? "UTF-8";
  let decoded = yield* decodeAs(encoding, bytes);
  const isMarked = !!given || encoding !== "UTF-8" || signature.startsWith("\xef\xbb\xbf");
  const isGuess = !isMarked && decoded.text.includes(UNREADABLE);
  // Legacy text seldom forms a valid multi-byte character; UTF-8 with a stray byte has many.
  if (isGuess && decoded.faults > 0) {
    [encoding] = LEGACY_ENCODINGS;
    decoded = yield* decodeAs(encoding, bytes);
  }
  const { text, hasControl } = decoded;
  const control = hasControl ? text.search(CONTROL) : -1;
  if (control >= 0) refuseAs(`binary data (line ${lineAt(text, control)} has a control byte)`);

  const others = LEGACY_ENCODINGS.filter((other) => other !== encoding).join(", ");
  const notes = encoding === "UTF-8" ? [] : [`Decoded as ${encoding}.`];
  const damage = text.indexOf(UNREADABLE);
  if (damage >= 0)
    notes.push(`Line ${lineAt(text, damage)} has an unreadable character, kept as ${UNREADABLE}.`);
  if (isGuess) notes[0] += ` The encoding is a guess; it may be one of ${others}.`;
  return { text, notes, guess: isGuess ? encoding : undefined };
}
