// A sheet loses no row, whatever is in its other cells.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { readSequences } from "all-scores/engine";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";

const recordsOf = (count, length = () => 20) =>
  Array.from({ length: count }, (_, k) => ({ name: `r${k}`, text: dna(k + 1, length(k)) }));
const names = async (text) => (await readSequences(text)).records.map(({ name }) => name);

/** A sheet with a column of notes at this place, which are written as they are given. */
function sheetOf(records, notes, separator, place) {
  const rows = records.map(({ name, text }, k) => [name, text].toSpliced(place, 0, notes[k]));
  const headings = ["name", "sequence"].toSpliced(place, 0, "note");
  return [headings, ...rows].map((row) => row.join(separator)).join("\n");
}

test("every row of a long sheet is a record, whatever its separator", async () => {
  const records = recordsOf(5000, (k) => 4 + (k % 40));
  for (const separator of ",;\t|") {
    const rows = records.map(({ name, text }) => [text.length, name, '"two\nlines"', text]);
    const sheet = [["length", "gene", "note", "insert"], ...rows].map((row) => row.join(separator));
    assert.deepEqual((await readSequences(sheet.join("\n"))).records, records);
  }
});

test("a quote that never closes is an ordinary character, in any rows", async () => {
  const records = recordsOf(100);
  for (const strays of [[10], [80], [10, 30], [0, 99]]) {
    const rows = records.map(
      ({ name, text }, k) => `${name},${strays.includes(k) ? '"partial' : "whole"},${text}`,
    );
    const reading = await readSequences(["name,note,sequence", ...rows].join("\n"));
    assert.deepEqual(reading.records, records);
  }
});

test("a valid sheet is read as RFC 4180 says, whatever its quoted cells hold", async () => {
  const part = fc.constantFrom(...',;\t\n\n"', "p9", "25 nmol", dna(99, 20));
  const note = fc.array(part, { maxLength: 12, size: "max" }).map((parts) => parts.join(""));
  const property = fc.asyncProperty(
    fc.array(note, { minLength: 2, maxLength: 8 }),
    fc.constantFrom(...",;\t"),
    fc.nat(2),
    async (all, separator, place) => {
      const records = recordsOf(all.length);
      const sheet = sheetOf(
        records,
        all.map((text) => `"note ${text.replaceAll('"', '""')}"`),
        separator,
        place,
      );
      assert.deepEqual((await readSequences(sheet)).records, records);
    },
  );
  await fc.assert(property, { seed: 2018, numRuns: 1000, includeErrorInReport: true });
});

test("two quotes that make a valid cell of a row are read so, with a note", async () => {
  const records = recordsOf(2);
  const reading = await readSequences(sheetOf(records, ['"partial', 'tube 5"'], ",", 1));
  expect(reading.records).toEqual([{ name: "r0", text: records[1].text }]);
  expect(reading.notes.join(" ")).toMatch(/Line 2 may have a sequence in another column.*Line 3/);
});

test("with any mix of stray and proper quotes, every row of an invalid sheet is a record", async () => {
  const note = fc.constantFrom(
    ...["plain", "", '"partial', 'tube 5"', '"', '""', 'a "b" c', '"x" y'],
    ...['"one; two, three"', '"he said ""no"""', '"two\nlines"'],
  );
  const notes = fc.array(note, { minLength: 2, maxLength: 30, size: "max" });
  const property = fc.asyncProperty(
    notes,
    fc.constantFrom(...",;\t"),
    fc.nat(2),
    async (all, separator, place) => {
      const records = recordsOf(all.length);
      const sheet = sheetOf(records, all, separator, place);
      // Strays can pair up into a valid sheet, which the two tests above are about.
      const cell = `("([^"]|"")*"|[^"\\n${separator}]*)`;
      const isValid = new RegExp(`^(${[cell, cell, cell].join(separator)}(\\n|$))+$`).test(sheet);
      fc.pre(!isValid);
      assert.deepEqual((await readSequences(sheet)).records, records);
    },
  );
  await fc.assert(property, { seed: 2018, numRuns: 1000, includeErrorInReport: true });
});

test("a line that gives no record is named in a note", async () => {
  const rows = ["name,note,sequence", ...recordsOf(8).map(({ name, text }) => `${name},,${text}`)];
  for (const odd of ["Ordered in May", '"', "N/A,none,N/A", 'x,"see\nbelow",']) {
    for (let at = 1; at <= rows.length; at++) {
      const { records, notes } = await readSequences(rows.toSpliced(at, 0, odd).join("\n"));
      expect(records.filter(({ text }) => text)).toEqual(recordsOf(8));
      expect(notes.join(" ")).toContain(`Line ${at + odd.split("\n").length} `);
    }
  }
});

test("a table that may be prose stays text, and can be read with trust", async () => {
  const mail = "Hi Ann,\nhere it is, ACGTACGTACGTAA\nthanks, Bob";
  expect(await readSequences(mail)).toMatchObject({ format: "text", mayBeSequences: true });
  const { records } = await readSequences(mail, { trust: true });
  expect(records.map(({ text }) => text)).toContain("ACGTACGTACGTAA");
});

test("rows are named from a column whose values differ", async () => {
  const [x, y, z] = recordsOf(3).map(({ text }) => text);
  const bed = `chr1\t10\t30\tamp1_LEFT\t1\t+\t${x}\nchr1\t50\t70\tamp1_RIGHT\t1\t-\t${y}`;
  expect(await names(bed)).toEqual(["amp1_LEFT", "amp1_RIGHT"]);
  expect(await names(`${bed}\nchr2\t1\t9\tamp2\t2\t+\t${z}`)).toContain("amp2");
  expect(await names(`plate id,well,sequence\nP1,A1,${x}\nP1,A2,${y}`)).toEqual(["A1", "A2"]);
  expect(await names(`chr1,10,${x}\nchr1,50,${y}`)).toEqual(["10", "50"]);
});

test("every cell of a sheet of 5,000 columns is a record", async () => {
  const records = recordsOf(10_000);
  const row = (from) => records.slice(from, from + 5000).map(({ text }) => text);
  const headings = row(0).map((_, k) => `site ${k}`);
  const sheet = [
    ["name", ...headings],
    ["x", ...row(0)],
    ["y", ...row(5000)],
  ].join("\n");
  const read = (await readSequences(sheet)).records;
  assert.deepEqual(
    read.map(({ text }) => text),
    records.map(({ text }) => text),
  );
  expect(read.at(-1).name).toBe("y site 4999");
});
