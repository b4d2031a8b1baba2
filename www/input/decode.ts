// Bytes to text.

/** Tested against the first bytes, read as Latin-1, with control bytes as "·". */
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
];

const UNREADABLE = "\ufffd";

function refuseAs(kind: string): never {
  throw new Error(`This is ${kind}, not text. Save it as plain text or FASTA and try again.`);
}

function wideEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "UTF-16LE";
  if (head[0] === 0xfe && head[1] === 0xff) return "UTF-16BE";
  // With no mark, Latin characters and line ends leave zeros in every other byte.
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > head.length / 16 && even < odd / 8) return "UTF-16LE";
  return even > head.length / 16 && odd < even / 8 ? "UTF-16BE" : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Outside a stream, Node 20 reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Windows-1252 text seldom forms a valid multi-byte character; UTF-8 with a stray byte has many. */
function isLegacy(asUtf8: string): boolean {
  if (!asUtf8.includes(UNREADABLE)) return false;
  let balance = 0;
  for (let at = 0; at < asUtf8.length; at++) {
    if (asUtf8.charCodeAt(at) > 127) balance += asUtf8[at] === UNREADABLE ? 1 : -1;
  }
  return balance > 0;
}

export function decode(bytes: Uint8Array, notes: string[]): string {
  const head = bytes.subarray(0, 4096);
  const signature = Array.from(head, (byte) => (byte < 32 ? "·" : String.fromCharCode(byte))).join(
    "",
  );
  const kind = NOT_TEXT.find(([pattern]) => pattern.test(signature))?.[1];
  if (kind) refuseAs(kind);

  let encoding = wideEncoding(head) ?? "UTF-8";
  let text = decodeAs(encoding, bytes);
  if (encoding === "UTF-8" && !signature.startsWith("\xef\xbb\xbf") && isLegacy(text)) {
    encoding = "Windows-1252";
    text = decodeAs(encoding, bytes);
  }
  const lineAt = (at: number): number => text.slice(0, at).split(/\r\n?|\n/).length;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these mark binary data
  const control = text.search(/[\0-\x08\x0e-\x19\x1c-\x1f]/);
  if (control >= 0) refuseAs(`binary data (line ${lineAt(control)} has a control byte)`);
  if (encoding !== "UTF-8") notes.push(`Decoded as ${encoding}.`);
  const damage = text.indexOf(UNREADABLE);
  if (damage >= 0)
    notes.push(`Line ${lineAt(damage)} has an unreadable character, kept as ${UNREADABLE}.`);
  return text;
}
