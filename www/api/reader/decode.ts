// Bytes to text. A byte-order mark decides the encoding, and otherwise it is the one given, or UTF-8.
// Nothing is guessed, as the bytes of one legacy encoding are nearly always valid in another.

import { getBOMEncoding, labelToName, legacyHookDecode } from "@exodus/bytes/encoding-browser.js";
import { refuse } from "../../core/engine/checks.js";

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

/** What a decoder writes in place of bytes that it cannot read. */
export const REPLACEMENT = "\ufffd";

/** Ctrl+A is no sign of binary data in a FASTA header, where NCBI uses it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these mark binary data
const CONTROL = /[\0\x02-\x08\x0e-\x19\x1c-\x1f]|^(?!>)[^\r\n\x01]*\x01/m;

/** A refusal that another encoding may mend. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";
}

export interface Decoded {
  /** The text with its own line ends, and without a byte-order mark. */
  text: string;
  encoding: string;
  hasMark: boolean;
  /** The first line with bytes that the encoding lacks. */
  damagedLine?: number;
}

const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split(/\r\n?|\n/).length;

/** Whether the bytes end in this very text. A file may hold a replacement character of its own. */
function spells(bytes: Uint8Array, text: string): boolean {
  const written = new TextEncoder().encode(text);
  return written.every((byte, k) => byte === bytes[bytes.length - written.length + k]);
}

export function decode(bytes: Uint8Array, given = "UTF-8"): Decoded {
  const signature = String.fromCharCode(...bytes.subarray(0, 4096)).replace(/[^ -\xff]/g, "·");
  const [, kind] = NOT_TEXT.find(([pattern]) => pattern.test(signature)) ?? [];
  if (kind)
    throw new Error(
      `This is ${kind}, not text. Save or export it as plain text or FASTA, and try again.`,
    );
  if (!labelToName(given)) refuse("encoding", 'the name of one, such as "Shift_JIS"', given);

  const text = legacyHookDecode(bytes, given);
  const mark = getBOMEncoding(bytes);
  const encoding = labelToName(mark ?? given) as string;
  const control = text.search(CONTROL);
  if (control >= 0)
    throw new EncodingError(
      `Line ${lineAt(text, control)} has a control byte, so this is binary data and not text, or it is not in ${encoding}. If it is text, choose its encoding, which may be UTF-16.`,
    );
  const damage = text.indexOf(REPLACEMENT);
  const damagedLine = damage < 0 || spells(bytes, text) ? undefined : lineAt(text, damage);
  return { text, encoding, hasMark: !!mark, damagedLine };
}
