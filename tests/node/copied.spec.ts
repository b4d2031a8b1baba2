// Both strings can be read back from a copied alignment.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import fc from "fast-check";
import { formOf } from "../../www/api/reader/file-form.ts";
import { readSource } from "../../www/api/reader/read.ts";
import { runNow } from "../../www/core/engine/work.ts";
import { Path } from "../../www/core/timeline/path.ts";
import { Timeline } from "../../www/core/timeline/timeline.ts";
import { alignmentText } from "../../www/tools/alignment/copied.ts";
import { start } from "../support/changes.ts";

const PAIRS = [
  ["ab", "a-b"],
  ["a-b", "ab"],
  ["a\u00a0b", "a b"],
  ["cat dog", "cat/dog"],
  ["x[-y-]", "x{+y+}"],
];

async function copied(a, b, unit, provenance) {
  const timeline = new Timeline(() => {});
  await timeline.dispatch(start("K", a, b, unit));
  const { scene } = timeline.frame;
  const state = scene.after;
  const path = runNow(Path.find(scene, { state, matrix: "K", i: 0, j: state.length("b") }));
  const text = alignmentText(state, path, provenance);
  timeline.release();
  return text;
}

const fromBrackets = (text) =>
  ["$1", "$2"].map((kept) => text.replace(/\[-(.*?)-\]|\{\+(.*?)\+\}/gs, kept));

const fromRows = (text) =>
  ["A", "B"].map((name) =>
    text
      .split("\n")
      .filter((line) => line[0] === name)
      .map((line) => line.slice(10).replaceAll("-", ""))
      .join(""),
  );

const fromUnified = (text) =>
  ["+", "-"].map((other) =>
    text
      .match(/[^\n]*\n(\\ No newline at end of file\n)?/g)
      .slice(3)
      .filter((line) => line[0] !== other)
      .map((line) => line.slice(1).replace("\n\\ No newline at end of file\n", ""))
      .join(""),
  );

const wordsOf = (text) => text.match(/\p{L}+|\S/gu) ?? [];

for (const unit of ["character", "word", "line"]) {
  test(`by ${unit}, a copy gives back both strings`, async () => {
    const text = fc.string({ unit: fc.constantFrom(..."aab -[]{}+/\n\t\u00a0"), maxLength: 9 });
    const property = fc.asyncProperty(text, text, async (a, b) => {
      const copy = await copied(a, b, unit);
      if (unit === "line" && a === b) assert.equal(copy, "");
      else if (unit === "line") assert.deepEqual(fromUnified(copy), [a, b]);
      else if (unit === "word")
        assert.deepEqual(fromBrackets(copy).map(wordsOf), [a, b].map(wordsOf));
      else assert.deepEqual((copy.startsWith("A ") ? fromRows : fromBrackets)(copy), [a, b]);
    });
    await fc.assert(property, {
      seed: 2018,
      numRuns: 400,
      examples: PAIRS,
      includeErrorInReport: true,
    });
  });
}

test("by line, a copy is a patch that git applies", async () => {
  const folder = test.info().outputPath();
  mkdirSync(folder, { recursive: true });
  const git = (args, input) => execFileSync("git", args, { cwd: folder, input, stdio: "pipe" });
  git(["init"]);
  const part = fc.constantFrom(..."ab-+@\\ \n\n\n\r", "\r\n", "-- a/A\n");
  const text = fc.string({ unit: part, maxLength: 12, size: "max" });
  const property = fc.asyncProperty(text, text, async (a, b) => {
    fc.pre(a !== b);
    writeFileSync(`${folder}/A`, a);
    git(["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], await copied(a, b, "line"));
    assert.equal(readFileSync(`${folder}/A`, "utf8"), b);
  });
  await fc.assert(property, { seed: 2018, numRuns: 300, includeErrorInReport: true });
});

test("a patch of two files gives back both, however they write their text", async () => {
  const part = fc.constantFrom(..."ab\n\n\r", "\r\n", "é", "e\u0301");
  const raw = fc
    .tuple(fc.constantFrom("", "\ufeff"), fc.string({ unit: part, maxLength: 8 }))
    .map((parts) => parts.join(""));
  const opened = async (text) => {
    const file = new File([text], "A");
    const read = await readSource(file, { plain: true });
    return [read.reading.records[0].text, { file: formOf(file.name, read) }];
  };
  const property = fc.asyncProperty(raw, raw, async (first, second) => {
    fc.pre(first !== second);
    const [[a, ofA], [b, ofB]] = [await opened(first), await opened(second)];
    const patch = await copied(a, b, "line", { a: ofA, b: ofB });
    assert.deepEqual(fromUnified(patch), [first, second]);
  });
  await fc.assert(property, { seed: 2018, numRuns: 400, includeErrorInReport: true });
});

test("a patch can empty a file, and holds no saved text that is not on screen", async () => {
  const file = { name: "A", hasLastLineEnd: true };
  assert.deepEqual(fromUnified(await copied("x", "", "line", { a: { file } })), ["x\n", ""]);
  const b = { file: { ...file, exact: "OTHER\n" } };
  assert.deepEqual(fromUnified(await copied("x", "y", "line", { a: { file }, b })), ["x\n", "y\n"]);
});
