// Records are read back from every format.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { test } from "@playwright/test";
import { readSequences } from "all-scores/engine";
import fc from "fast-check";

const seeded = { seed: 2018, numRuns: 1500 };

const wrap = (text, width) => text.match(new RegExp(`.{1,${width}}`, "g"));

const numbered = (text, write) =>
  wrap(text, 60).map((line, k) =>
    write(wrap(line, 10).join(" "), 60 * k + 1, 60 * k + line.length),
  );

function blocks(records, width, mark) {
  const length = Math.max(...records.map(({ text }) => text.length));
  const rows = records.map(({ text }) =>
    wrap(`${text.slice(0, 3)}-${text.slice(3)}`.padEnd(length + 1, "-"), width),
  );
  return rows[0].flatMap((_, k) => [
    ...records.map(({ name }, r) => `${name}   ${rows[r][k]}`),
    mark,
    "",
  ]);
}

const each = (write) => (records, width) => records.flatMap((record) => write(record, width));

const WRITERS = {
  fasta: each(({ name, text }, width) => [`>${name} a note`, ...wrap(text, width)]),
  fastq: each(({ name, text }, width) => [
    `@${name}`,
    ...wrap(text, width),
    "+",
    ...wrap("@+I5".repeat(99).slice(0, text.length), width),
  ]),
  genbank: each(({ name, text }) => [
    `LOCUS       ${name}`,
    "DEFINITION  x",
    "ORIGIN",
    ...numbered(text, (line, first) => `  ${first} ${line}`),
    "//",
  ]),
  embl: each(({ name, text }) => [
    `ID   ${name}; SV 1`,
    "XX",
    "SQ   Sequence",
    ...numbered(text, (line, _, last) => `     ${line}  ${last}`),
    "//",
  ]),
  pir: each(({ name, text }, width) => [
    `>P1;${name}`,
    "a description",
    ...wrap(`${text}*`, width),
  ]),
  clustal: (records, width) => ["CLUSTAL W (1.83)", "", ...blocks(records, width, "      *:. *")],
  stockholm: (records, width) => [
    "# STOCKHOLM 1.0",
    ...blocks(records, width, "#=GC SS_cons <<..>>"),
    "//",
  ],
  sheet: (records, width) =>
    [["name", "sequence"], ...records.map(({ name, text }) => [name, text])].map((row) =>
      row.join(",;\t"[width % 3]),
    ),
  numbered: ([{ text }]) => numbered(text, (line, first) => `${first} ${line}`),
  wrapped: ([{ text }], width) => wrap(text, 25 + (width % 5)),
};

const ENCODINGS = [
  (text) => text,
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "latin1"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  (text) => gzipSync(text),
];

test("random records in any format, shape and encoding are read back", async () => {
  const residues = fc
    .constantFrom("ACGT", "ACGU", "ACDEFGHIKLMNPQRSTVWY")
    .chain((letters) =>
      fc.string({ unit: fc.constantFrom(...letters), minLength: 40, maxLength: 200, size: "max" }),
    );
  const shape = fc.record({
    format: fc.constantFrom(...Object.keys(WRITERS)),
    width: fc.integer({ min: 10, max: 90 }),
    lower: fc.boolean(),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    last: fc.boolean(),
    preamble: fc.constantFrom([], [""], ["# exported"], ["Données, mardi", ""]),
    encode: fc.constantFrom(...ENCODINGS),
  });
  const property = fc.asyncProperty(
    fc.array(residues, { minLength: 1, maxLength: 4 }),
    shape,
    async (all, how) => {
      const isBare = ["numbered", "wrapped"].includes(how.format);
      const records = (isBare ? all.slice(0, 1) : all).map((text, k) => ({
        name: isBare ? "sequence" : `r${k}`,
        text,
      }));
      const cased = records.map(({ name, text }) => ({
        name,
        text: how.lower ? text.toLowerCase() : text,
      }));
      const lines = [...(isBare ? [] : how.preamble), ...WRITERS[how.format](cased, how.width)];
      const reading = await readSequences(
        how.encode(lines.join(how.lineEnd) + (how.last ? how.lineEnd : "")),
      );
      assert.deepEqual([reading.format, reading.records], [how.format, records]);
    },
  );
  await fc.assert(property, { ...seeded, includeErrorInReport: true });
});
