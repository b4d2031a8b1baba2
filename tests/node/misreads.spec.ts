// No input is misread without a word, and ordinary text stays text.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { readSequences } from "all-scores/engine";
import { createPatch } from "diff";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { KEPT, ORDINARY, READ, TEXT, texts } from "../support/inputs.ts";

const seeded = { seed: 2018, numRuns: 1500 };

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

test("code, markup and prose stay text, with no note, and so do their diffs", async () => {
  const files = Object.entries(ORDINARY);
  const diffs = files.flatMap(([name, text], k) =>
    ["", files.at(k - 1)[1]].map((old) => createPatch(name, old, text)),
  );
  for (const [name, text] of files) await expectPlainText(name, Buffer.from(text));
  for (const diff of [...diffs, diffs.join("")])
    await expectPlainText(diff.split("\n", 1)[0], diff);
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
