// The samples in tests/data/format-*.json are frozen: add samples, never change one.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { withCorrection } from "../../www/core/timeline/correction.ts";
import { MAX_EDITS, stringsAt, withCursor, withEdit } from "../../www/core/timeline/history.ts";
import { restore, toJson } from "../../www/core/timeline/saved.ts";
import { newSession } from "../../www/core/timeline/session.ts";
import "../support/kit.ts";
import { keyAction } from "../../www/tools/editor/keys.ts";
import { withoutPractice } from "../../www/tools/practice/detour.ts";
import { exercise } from "../../www/tools/practice/exercise.ts";
import { toCode } from "../../www/tools/share/link.ts";

const samples = [1, 2, 3].flatMap((version) =>
  JSON.parse(readFileSync(`tests/data/format-${version}.json`, "utf8")),
);
const [{ code, file }] = samples;

for (const sample of samples) {
  test(`version ${sample.file.version} opens whole: ${sample.name}`, async () => {
    for (const saved of [
      sample.code,
      `https://example.org/x/#${sample.code}`,
      `https://example.org/x/#${sample.code}/`,
      JSON.stringify(sample.file),
    ]) {
      const session = restore(saved);
      expect(session).toMatchObject({ a: sample.a, b: sample.b });
      expect(JSON.parse(toJson(session))).toEqual({ ...sample.file, version: 3 });
      const link = await toCode(session);
      expect([link.slice(0, 3), restore(link)]).toEqual(["v3.", session]);
    }
  });
}

test("a seed always gives the same exercise", () => {
  expect([exercise("K", 1), exercise("L", 42)]).toEqual([
    { structure: "K", a: "bbbac", b: "cacaccca", step: "prepend-a", symbol: "c" },
    { structure: "L", a: "bbab", b: "cbbcaab", step: "prepend-a", symbol: "c" },
  ]);
});

test("newer and damaged input gets a clear message", () => {
  expect(() => restore("v4.anything")).toThrow(/newer all-scores \(format 4\)/);
  expect(() => restore(JSON.stringify({ ...file, version: 4 }))).toThrow(/newer/);
  expect(() => restore(JSON.stringify({ ...file, version: 2, unit: "page" }))).toThrow(
    /unit must be/,
  );
  expect(() => restore(code.slice(0, -9))).toThrow(/link is damaged/);
  expect(() => restore(JSON.stringify(file).slice(0, -1))).toThrow(/file is damaged/);
  expect(() => restore(JSON.stringify({ ...file, structure: "Q" }))).toThrow(/structure must be/);
});

test("a changed link opens the same session or says that it is damaged", () => {
  const whole = toJson(restore(code));
  const property = fc.property(
    fc.nat(code.length),
    fc.nat(3),
    fc.string({ maxLength: 2 }),
    (at, cut, inserted) => {
      try {
        return toJson(restore(code.slice(0, at) + inserted + code.slice(at + cut))) === whole;
      } catch (error) {
        return /damaged|newer/.test(error.message);
      }
    },
  );
  fc.assert(property, { seed: 2018, numRuns: 2000 });
});

test("any content gives a session or a clear error", () => {
  const changed = fc
    .tuple(fc.constantFrom(...Object.keys(file)), fc.jsonValue())
    .map(([key, value]) => JSON.stringify({ ...file, [key]: value }));
  const packed = fc
    .oneof(changed, fc.uint8Array())
    .map((content) => `v1.${gzipSync(content).toString("base64url")}`);
  const property = fc.property(
    fc.oneof(fc.string({ unit: "binary" }), changed, packed),
    (saved) => {
      try {
        return typeof restore(saved).a === "string";
      } catch (error) {
        return /damaged|newer/.test(error.message);
      }
    },
  );
  fc.assert(property, { seed: 2018, numRuns: 2000 });
});

test("the history is bounded, and what is left of it still saves", () => {
  let session = newSession("K", "", "b");
  for (let count = 0; count < MAX_EDITS + 20; count++)
    session = withEdit(session, { type: "add", step: "append-a", text: "a" });
  expect(session.entries).toHaveLength(MAX_EDITS + 1);
  expect(restore(toJson(session)).a).toHaveLength(MAX_EDITS + 20);
});

test("a random exercise as releases saved it gives its own session back", () => {
  const own = samples.findLast(({ file }) => file.version === 2).file;
  const exercise = {
    ...file,
    version: own.version,
    question: "steps",
    answer: { marks: [[1, 2]] },
    own,
  };
  const session = restore(JSON.stringify(exercise));
  expect(JSON.parse(toJson(session))).toEqual({
    ...exercise,
    version: 3,
    own: { ...own, version: 3 },
  });
  expect(JSON.parse(toJson(withoutPractice(session)))).toEqual({ ...own, version: 3 });
});

test("a correction keeps every other entry, and its edits lead to them", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abA"), maxLength: 3 });
  const step = fc.constantFrom("prepend-a", "append-a", "append-b");
  const edit = fc.oneof(
    fc.record({ type: fc.constantFrom("add", "remove"), step, text }),
    fc.record({ type: fc.constant("set"), a: text }),
  );
  const stringsOf = (session) =>
    session.entries.map((_, k) => Object.values(stringsAt(session, k)).join(" "));
  const property = fc.property(fc.array(edit), fc.nat(5), text, (edits, cursor, a) => {
    const session = withCursor(
      edits.reduce((now, edit) => withEdit(now, edit), newSession("K", "a", "b")),
      cursor,
    );
    const corrected = restore(toJson(withCorrection(session, "a", a)));
    const expected = stringsOf(session).with(session.cursor, `${a} ${session.b}`);
    expect(stringsOf(corrected)).toEqual(expected.filter((own, k) => own !== expected[k - 1]));
    expect(corrected).toMatchObject({ a, b: session.b });
  });
  fc.assert(property, { seed: 2018, numRuns: 500 });
});

test("a key costs the history what was typed, at an end or in the middle of a long string", () => {
  const texts = ["my own text", dna(1, 1_000_000)];
  let session = withEdit(newSession("K", "", texts[0]), { type: "set", b: texts[1] });
  for (let key = 0; key < 60; key++) {
    const at = [0, 1000 * key, session.b.length][key % 3];
    const text = `${session.b.slice(0, at)}x${session.b.slice(at)}`;
    session = keyAction({ side: "b", text, caret: at + 1, isTyping: true, run: Symbol() }).apply(
      session,
    );
    texts.push(text);
  }
  const saved = toJson(session);
  expect(saved.length).toBeLessThan(1_005_000);
  let reopened = restore(saved);
  for (const text of texts.reverse()) {
    expect(reopened.b === text).toBe(true);
    reopened = withCursor(reopened, reopened.cursor - 1);
  }
});

test("the history lets go of its oldest entries once they hold too much removed text", () => {
  let session = newSession("K", "", "");
  for (const letter of "abcdefghijklmnopqrstuvwxyz")
    session = withEdit(session, { type: "set", a: letter.repeat(1_000_000) });
  expect([session.cursor, stringsAt(session, 0).a[0]]).toEqual([20, "f"]);
});
