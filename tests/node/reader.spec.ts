import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { readSequences } from "all-scores/engine";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";

const FASTA = ">s1 note\nACGT\nAC\n>s2\nGG\n";
const ORIGIN = "        1 gatcctccat atacaacggt\n       21 atc\n";
const EMBL_LINES = "     gatcctccat atacaacggt        20\n     atc        23\n";
const BASES = "GATCCTCCATATACAACGGTATC";

for (const [name, input, format, records] of [
  [
    "FASTA with CRLF, blank lines and lower case",
    ">s1 note\r\nAC\r\n\r\ngt\r\n",
    "fasta",
    { s1: "ACGT" },
  ],
  ["several FASTA records", `\n;comment\n${FASTA}`, "fasta", { s1: "ACGTAC", s2: "GG" }],
  ["protein in groups", "> p\nMKVLAAGIVG LLLA*\n", "fasta", { p: "MKVLAAGIVGLLLA" }],
  [
    "FASTQ whose quality starts with @",
    "@r1 x\nacgt\n+\n@III\n@r2\nAC\nG\n+r2\nII\n+\n",
    "fastq",
    { r1: "ACGT", r2: "ACG" },
  ],
  [
    "GenBank",
    `LOCUS       X1   23 bp\nDEFINITION  A test.\nORIGIN      \n${ORIGIN}//\n`,
    "genbank",
    { X1: BASES },
  ],
  [
    "EMBL",
    `ID   X2; SV 1; linear\nXX\nSQ   Sequence 23 BP;\n${EMBL_LINES}//\n`,
    "embl",
    { X2: BASES },
  ],
  ["GenBank's numbered lines", ORIGIN, "numbered", { sequence: BASES }],
  ["EMBL's numbered lines", EMBL_LINES, "numbered", { sequence: BASES }],
  ["one numbered line", "  1 acgtac gt", "numbered", { sequence: "ACGTACGT" }],
  ["plain text", "Two  Words\r\nand\rmore\n\n", "text", { text: "Two  Words\nand\nmore\n" }],
  ["nothing", "", "text", { text: "" }],
  ...[
    "> quoted mail, not FASTA",
    "> quoted\nI do agree with you",
    "@someone\nhello",
    "3 blind mice",
    "1 apple\n2 pears",
    "ID please",
    `{"format":"all-scores","edits":[{"type":"set","a":"${"ACGT".repeat(15)}"},{"b":"GATTACA"}]}`,
  ].map((prose) => [JSON.stringify(prose), prose, "text", { text: prose }]),
]) {
  test(`reads ${name}`, async () => {
    const reading = await readSequences(input);
    expect(reading.format).toBe(format);
    expect(reading.records).toEqual(
      Object.entries(records).map(([name, text]) => ({ name, text })),
    );
  });
}

test("notes say what was done", async () => {
  expect((await readSequences(">s\nac")).notes.join()).toMatch(/case was folded/i);
  expect((await readSequences(">s\nAC")).notes.join()).not.toMatch(/folded/);
  expect((await readSequences("\n>s\nAC\nA,C")).notes.join()).toMatch(/Line 4 is not a sequence/);
  expect((await readSequences(new Uint8Array())).notes).toEqual(["It is empty."]);
  expect((await readSequences(FASTA, { plain: true })).records[0].text).toBe(FASTA.trimEnd());
});

const utf16 = (text) => Buffer.from(text, "utf16le");
const halves = (text) => [text.slice(0, 7), text.slice(7), ""];

for (const [name, encode] of Object.entries({
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "CR line ends": (text) => text.replaceAll("\n", "\r"),
  "CRLF line ends": (text) => text.replaceAll("\n", "\r\n"),
  gzip: gzipSync,
  "gzip in several members": (text) => Buffer.concat(halves(text).map((part) => gzipSync(part))),
  "a Blob": (text) => new Blob([text]),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
})) {
  test(`${name} reads as the clean file`, async () => {
    for (const clean of [FASTA, "Café au lait\n5 €\n"]) {
      expect((await readSequences(encode(clean))).records).toEqual(
        (await readSequences(clean)).records,
      );
    }
  });
}

test("gzip members may end anywhere", async () => {
  const parts = Array.from({ length: 3000 }, (_, k) => dna(k, k % 100 ? k % 97 : 60_000));
  const { records } = await readSequences(Buffer.concat(parts.map((part) => gzipSync(part))));
  expect(records[0].text === parts.join("")).toBe(true);
});

const bytes = (text) => Buffer.from(text, "latin1");
const flipped = (buffer, at) => buffer.map((byte, k) => (k === at ? byte ^ 1 : byte));

for (const [name, input, message] of [
  ["a PDF", bytes("%PDF-1.7\n"), /a PDF/],
  ["a gzipped PDF", gzipSync("%PDF-1.7\n"), /a PDF/],
  ["a PNG", bytes("\x89PNG\r\n\x1a\n"), /PNG image/],
  ["a JPEG", bytes("\xff\xd8\xff\xe0"), /JPEG image/],
  ["a .docx", bytes("PK\x03\x04\x14\0word/document.xml"), /Word document/],
  ["a .doc", bytes("\xd0\xcf\x11\xe0\xa1\xb1"), /Word/],
  ["an ABI trace", bytes("ABIF\0etdir\0\0\0\x01"), /an ABI trace.*FASTA/],
  ["a SnapGene file", bytes("\t\0\0\0\x0eSnapGene\0\x01\0\x0f"), /a SnapGene file.*export.*FASTA/],
  ["other binary data", bytes("\x7fELF\x02\x01\x01\0\0\0"), /binary/],
  ["a cut gzip", gzipSync(FASTA).subarray(0, -6), /damaged or cut short/],
  ["a changed gzip", flipped(gzipSync(FASTA, { level: 0 }), 28), /damaged/],
  ["a cut FASTQ", "@r\nAC\n+\nII\n@s\nACGT\n+\nII", /line 5 is incomplete/],
  ["GenBank without a sequence", "LOCUS  X\nCONTIG  join(Y)\n//\n", /no sequence/],
  ["a number", 5, /must be a string, bytes or a Blob/],
]) {
  test(`refuses ${name}`, () => expect(readSequences(input)).rejects.toThrow(message));
}

test("refuses more than 64 MB, packed or not", async () => {
  const large = Buffer.alloc(64 * 1024 * 1024 + 1, "A");
  for (const input of [large, new Blob([large]), gzipSync(large)])
    await expect(readSequences(input)).rejects.toThrow(/64 MB/);
});

test("any bytes give a result or a clear error", async () => {
  const pieces = fc.constantFrom(
    ">",
    "@",
    "+",
    "\n",
    "\r",
    "acgt",
    " ",
    "1 ",
    "LOCUS x",
    "ORIGIN",
    "ID x",
    "SQ",
    "//",
    "\x1f\x8b\x08",
    "\xff\xfe",
    "\0",
  );
  const packed = gzipSync(FASTA);
  const input = fc.oneof(
    fc.uint8Array(),
    fc.array(pieces, { maxLength: 20 }).map((parts) => bytes(parts.join(""))),
    fc
      .tuple(fc.nat(packed.length), fc.nat(packed.length))
      .map(([at, cut]) => flipped(packed, at).subarray(0, 2 + 2 * cut)),
  );
  const property = fc.asyncProperty(input, async (data) => {
    const outcome = await readSequences(data).catch((error) => error);
    if (outcome instanceof Error)
      expect(outcome.message).toMatch(/not text|are not UTF|damaged|incomplete|no sequence/);
    else expect(typeof outcome.records[0].text).toBe("string");
  });
  await fc.assert(property, { seed: 2018, numRuns: 3000 });
});
