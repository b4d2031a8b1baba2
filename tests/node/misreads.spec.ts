// No input is misread without a word, and ordinary text stays text.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { AllScores, init, readSequences } from "all-scores/engine";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { KEPT, READ, TEXT } from "../support/inputs.ts";

const seeded = { seed: 2018, numRuns: 1500 };
const texts = ({ records }) => records.map(({ text }) => text);

for (const [name, input, sequences, note] of READ) {
  test(`reads ${name}, and says what it did`, async () => {
    const reading = await readSequences(Buffer.from(input));
    expect(texts(reading)).toEqual(sequences);
    expect(reading.notes.join(" ")).toMatch(note);
    if (typeof input === "string")
      expect(await readSequences(`${input}\n`.replaceAll("\n", "\r\n"))).toEqual(reading);
  });
}

for (const [name, input, note] of KEPT) {
  test(`keeps ${name} as text, and says what it looks like`, async () => {
    const reading = await readSequences(input);
    expect([reading.format, texts(reading)]).toEqual(["text", [input]]);
    expect(reading.notes.join(" ")).toMatch(note);
  });
}

async function expectPlainText(name, input) {
  const { format, notes } = await readSequences(input);
  expect([format, notes], name).toEqual(["text", []]);
}

for (const [name, input] of TEXT) {
  test(`keeps ${name} as text, with no note`, async () => {
    await expectPlainText(name, input);
    expect(texts(await readSequences(input))).toEqual([input]);
  });
}

const git = (...args) => execFileSync("git", args, { encoding: "utf8", input: "", maxBuffer: 1e8 });

test("this project's own files stay text, with no note", async () => {
  const files = existsSync(".git")
    ? git("ls-files", "-z").split("\0")
    : ["docs", "src", "tests", "www"].flatMap((folder) =>
        readdirSync(folder, { recursive: true })
          .map((file) => `${folder}/${file}`)
          .filter((file) => /\.\w+$/.test(file)),
      );
  expect(files).toContain("docs/api.md");
  for (const file of files.filter(existsSync)) {
    const bytes = readFileSync(file);
    if (bytes.length && !bytes.includes(0)) await expectPlainText(file, bytes);
  }
});

test("a diff of the whole project stays text, with no note", async () => {
  test.skip(!existsSync(".git"), "This is not a git checkout.");
  const emptyTree = git("hash-object", "-t", "tree", "--stdin").trim();
  const diff = git("diff", "--no-color", "--no-ext-diff", emptyTree);
  await expectPlainText("the diff", diff);
  for (const part of diff.split(/^(?=diff --git)/m))
    await expectPlainText(part.split("\n", 1)[0], part);
});

test("what stays text for want of proof can be read with trust", async () => {
  for (const [input, sequences] of [
    ["> my first try\nkitten", ["KITTEN"]],
    ["id,peptide\np1,SIINFEKL", ["SIINFEKL"]],
    [`${"A line of a long letter.\n".repeat(30)}>a\nACGT`, ["ACGT"]],
  ]) {
    expect(await readSequences(input)).toMatchObject({
      format: "text",
      notes: [],
      mayBeSequences: true,
    });
    expect(texts(await readSequences(input, { trust: true }))).toEqual(sequences);
  }
});

test("an odd line anywhere in a long FASTA file costs only that line", async () => {
  const records = Array.from({ length: 2000 }, (_, k) => dna(k, 50));
  const lines = records.flatMap((text, k) => [`>r${k}`, text]);
  for (const at of [0, 1, 2, 3001, lines.length]) {
    for (const odd of ["Error: timed out, retrying", "x > y", "@b", "</pre>", "=========="]) {
      const reading = await readSequences(lines.toSpliced(at, 0, odd).join("\n"));
      assert.deepEqual(texts(reading), records, `${odd} at ${at}`);
      expect(reading.notes.join(" ")).toContain(`Line ${at + 1} `);
    }
  }
});

test("a single word, and two short ones, stay as typed without a note", async () => {
  for (const text of ["acgtacgtacgtacgt", "cat\ntag", "AC--GT"])
    expect(await readSequences(text)).toEqual({
      format: "text",
      records: [{ name: "text", text }],
      notes: [],
    });
});

test("names tell records apart", async () => {
  const names = async (text) => (await readSequences(text)).records.map(({ name }) => name);
  expect(await names(">Homo sapiens\nACGT\n>Homo erectus\nACGA\n>Pan paniscus\nAC")).toEqual([
    "Homo sapiens",
    "Homo erectus",
    "Pan",
  ]);
  expect(await names("name,sequence\nred deer,ACGT")).toEqual(["red deer"]);
  for (const sheet of [
    "length,name,sequence\n4,a,ACGT\n4,b,ACGA",
    ",name,sequence\n,a,ACGT\n,b,ACGA",
    "plate;sequence;Sequence name\nP1;ACGT;a\nP1;ACGA;b",
    "\ta\tACGTACGTACGT\n\tb\tACGA",
  ])
    expect(await names(sheet), sheet).toEqual(["a", "b"]);
  expect(await names("name,forward,reverse\nV4,ACGT,ACGA")).toEqual(["V4 forward", "V4 reverse"]);
});

for (const [encoding, text, hex] of [
  ["Shift_JIS", "日本語の文章", "93fa967b8cea82cc95b68fcd"],
  ["GBK", "中文文章", "d6d0cec4cec4d5c2"],
  ["EUC-KR", "한국어", "c7d1b1b9beee"],
  ["Windows-1251", "текст", "f2e5eaf1f2"],
  ["KOI8-R", "текст", "d4c5cbd3d4"],
]) {
  test(`${encoding} is offered, and read when asked for`, async () => {
    const bytes = Buffer.from(hex, "hex");
    const guessed = await readSequences(bytes);
    expect(guessed.notes.join(" ")).toMatch(new RegExp(`guess.*${encoding}`));
    const told = await readSequences(bytes, { encoding });
    expect([texts(told), told.guessedEncoding]).toEqual([[text], undefined]);
    await expect(readSequences(bytes, { encoding: "runes" })).rejects.toThrow(/encoding must be/);
  });
}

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
  (text) => Buffer.from(text, "utf16le").swap16(),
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

test("random verse, lists, code, mail and sheets are never changed", async () => {
  const WORDS = `a an at cat tag act gag tact aunt tuna I you the of and yes no thanks OK ID origin
    sequence seq locus Hello Dear meeting tomorrow strawberry understand background THANKS
    internationalization 3 12 2020`.split(/\s+/);
  const word = fc.constantFrom(...WORDS);
  const words = (minLength) =>
    fc.array(word, { minLength, maxLength: 7 }).map((list) => list.join(" "));
  const sentence = fc
    .tuple(words(1), fc.constantFrom("", "", ".", ",", "?", "!"))
    .map((parts) => parts.join(""));
  const lines = (line, minLength = 1) => fc.array(line, { minLength, maxLength: 8 });
  const code = fc.constantFrom(
    "@Override",
    "if (a > b) {",
    "}",
    ">>> x",
    "// note",
    "#include <x>",
    "+ added",
    "int id;",
    "@a",
    "",
  );
  const row = (separator) =>
    fc.array(word, { minLength: 3, maxLength: 3 }).map((cells) => cells.join(separator));
  const prose = fc.oneof(
    lines(fc.oneof(sentence, fc.constant(""))),
    lines(word),
    lines(word).map((list) => list.map((item, k) => `${k + 1} ${item}`)),
    lines(code),
    lines(
      fc.oneof(
        sentence,
        words(3).map((text) => `> ${text}`),
      ),
    ),
    fc.constantFrom(",", ";", "\t").chain((separator) => lines(row(separator), 3)),
  );
  const property = fc.asyncProperty(prose, async (list) => {
    const text = list.join("\n");
    const reading = await readSequences(`${text}\n`);
    assert.deepEqual([reading.format, texts(reading)], ["text", [text]]);
  });
  await fc.assert(property, { ...seeded, numRuns: 6000, includeErrorInReport: true });
});

test("a symbol of more than 1,000 code points is refused", async () => {
  await init();
  const tower = `a${"\u0301\u0323".repeat(100_000)}`;
  await expect(readSequences(tower)).rejects.toThrow(/1,000 code points/);
  for (const text of [tower, "👩\u200d".repeat(600)]) {
    expect(() => new AllScores(text, "")).toThrow(/1,000 code points/);
    expect(() => new AllScores("a", "").appendA(text)).toThrow(/1,000 code points/);
  }
  expect(new AllScores(`x${"\u0301".repeat(999)}`, "").m).toBe(1);
});

test("more than 1,000,000 records are refused", () =>
  expect(readSequences(">a\nAC\n".repeat(1_000_001))).rejects.toThrow(/1,000,000 records/));

test("a large file is read in slices, with progress, and can be stopped", async () => {
  const bases = dna(1, 60);
  const file = Buffer.from(`>a\r\n${`${bases}\r\n`.repeat(300_000)}>b\n${bases.repeat(50_000)}`);
  const fractions = [];
  const reading = await readSequences(file, { onProgress: (fraction) => fractions.push(fraction) });
  expect(texts(reading).map((text) => text.replaceAll(bases, "").length + text.length)).toEqual([
    18e6, 3e6,
  ]);
  expect([fractions.length > 2, fractions.at(-1)]).toEqual([true, 1]);
  expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
  const stop = new AbortController();
  const stopped = readSequences(file, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
});
