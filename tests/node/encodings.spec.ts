// No encoding is guessed: bytes are read rightly, or refused with their line.
import { expect, test } from "@playwright/test";
import { readSequences } from "all-scores/engine";
import { LEGACY_TEXTS, texts } from "../support/inputs.ts";

const western = (text) => Buffer.from(text, "latin1");

for (const [encoding, text, bytes] of LEGACY_TEXTS)
  test(`“${text}” in ${encoding} is refused until that is given`, async () => {
    await expect(readSequences(bytes)).rejects.toMatchObject({
      name: "EncodingError",
      message: expect.stringMatching(/^Line 1 .*encoding/),
    });
    expect(texts(await readSequences(bytes, { encoding }))).toEqual([text]);
  });

test("a byte-order mark decides, whatever encoding is given", async () => {
  for (const written of ["utf8", "utf16le"]) {
    const reading = await readSequences(Buffer.from("\ufeffdéjà", written), { encoding: "Big5" });
    expect(texts(reading)).toEqual(["déjà"]);
  }
  await expect(readSequences(western("a"), { encoding: "runes" })).rejects.toThrow(
    /encoding must be/,
  );
});

test("unreadable bytes in a name or a comment cost only a note", async () => {
  for (const [input, line] of [
    [">s1 5µg\nACGT\n", 1],
    [">s1\r\n;Müller\r\nACGT\r\n", 2],
    ["name,sequence\nMüller,ACGT\n", 2],
    ["LOCUS       X1   4 bp\nDEFINITION  5µg.\nORIGIN\n        1 acgt\n//\n", 2],
  ]) {
    const reading = await readSequences(western(input));
    expect(texts(reading)).toEqual(["ACGT"]);
    expect(reading.notes).toContainEqual(expect.stringContaining(`Line ${line} has bytes`));
  }
});

test("unreadable bytes in what would be compared are refused with their own line", async () => {
  for (const [input, line] of [
    ["one\rtwo\rdéjà", 3],
    [">s1 5µg\nACGT\nAC\xa0GT\n", 3],
    [">s1\nACGTACGT\n5\x92-AC-3\x92\n", 3],
    ["name,sequence\nµ,ACGTACGTACGT\nb,ACGTACGTAC\xa0GT\n", 3],
  ])
    await expect(readSequences(western(input))).rejects.toThrow(`Line ${line} has bytes`);
});

test("a replacement character that the file itself holds is text like any other", async () => {
  for (const mark of ["", "\ufeff"])
    expect(await readSequences(Buffer.from(`${mark}caf\ufffd`))).toMatchObject({
      records: [{ text: "caf\ufffd" }],
      notes: [],
    });
});
