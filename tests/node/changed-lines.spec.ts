// The marks within the changed lines of a diff.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { State } from "../../www/core/engine/state.ts";
import { init } from "../../www/core/engine/wasm.ts";
import { runNow } from "../../www/core/engine/work.ts";
import { differences, MarkCache } from "../../www/tools/alignment/changed-lines.ts";
import * as oracle from "../support/oracle.ts";

test.beforeAll(init);

/** Both sides' lines, with each mark that is not empty in brackets. */
function marked(a, b) {
  const marks = runNow(differences({ a, b }));
  const bracketed = (line, spans = []) =>
    spans.reduceRight(
      (text, [from, to]) =>
        from < to ? `${text.slice(0, from)}[${text.slice(from, to)}]${text.slice(to)}` : text,
      line,
    );
  return [
    a.map((line, k) => bracketed(line, marks.a[k])),
    b.map((line, k) => bracketed(line, marks.b[k])),
  ];
}

const plain = (lines) => lines.map((line) => line.replace(/[[\]]/g, ""));
const BASES = dna(1, 30);

for (const [name, a, b] of [
  [
    "two digits",
    ["Meet at [9] by the old gate with [2] maps."],
    ["Meet at [8] by the old gate with [3] maps."],
  ],
  ["both ends", ["[a] = total(price, count) + [1]"], ["[b] = total(price, count) + [2]"]],
  [
    "a new first line",
    ["set x = [10]", "set y = [20]"],
    ["set w = 0", "set x = [11]", "set y = [21]"],
  ],
  ["a line that is gone", ["return foo", "return x[;]"], ["return x"]],
  ["an indent", ["  if (a) {", "  }"], ["  [  ]if (a) {", "  [  ]}"]],
  ["one base in a line of them", [`${BASES}[A]${BASES}`], [`${BASES}[C]${BASES}`]],
  [
    "two bases that are far apart",
    [`ACGT[A]${BASES}GGCATGC[C]TTAGC`],
    [`ACGT[G]${BASES}GGCATGC[A]TTAGC`],
  ],
  ["nothing in unrelated bases", [dna(2, 48)], [dna(3, 48)]],
  [
    "no word of lines that are joined",
    ["one two three", "four five six", "seven eight nine"],
    ["one two three four five six seven eight nine"],
  ],
  [
    "one word of a paragraph that is wrapped again",
    ["one two three four", "five [six] seven"],
    ["one two", "three four five", "[ten] seven"],
  ],
  ["whole characters", ["we saw [👩‍👩‍👧] today"], ["we saw [👩‍👩‍👦] today"]],
  ["nothing in unrelated lines", ["let total = 0;"], ["console.log(message);"]],
]) {
  test(`marks ${name}`, () => expect(marked(plain(a), plain(b))).toEqual([a, b]));
}

test("what is left unmarked in two versions of a line is a longest common subsequence", () => {
  const line = fc.array(fc.constantFrom(..."abcd"), { minLength: 1, maxLength: 6 });
  const property = fc.property(line, line, (x, y) => {
    const [a, b] = [x, y].map((words) => ["same", ...words].join(" "));
    const left = marked([a], [b]).map(([text]) => text.replace(/\[.*?\]|same| /g, ""));
    assert.equal(left[0], left[1]);
    assert.equal(left[0].length, oracle.lcs(x.join(""), y.join("")));
  });
  fc.assert(property, { seed: 2018, numRuns: 300 });
});

test("a change that is past the bound is paired by position, and a line by its shared ends", () => {
  const lines = (end) => Array.from({ length: 3000 }, (_, k) => `line ${k} [${end}]`);
  expect(marked(plain(lines("a")), plain(lines("b")))).toEqual([lines("a"), lines("b")]);
  const long = (middle) => [`${"word ".repeat(3000)}[${middle}]${" word".repeat(3000)}`];
  expect(marked(plain(long("a")), plain(long("b")))).toEqual([long("a"), long("b")]);
});

test("one long line against many is aligned a fixed number of times, and then remembered", () => {
  const { build } = State;
  const buildsFor = (count, cache) => {
    const data = Array.from({ length: count }, (_, id) => ({ id, name: `item${id}` }));
    const lines = { a: [JSON.stringify(data)], b: JSON.stringify(data, null, 2).split("\n") };
    let builds = 0;
    State.build = (...given) => ++builds && build(...given);
    const marks = runNow(cache.of(lines));
    State.build = build;
    const marked = lines.b.flatMap((line, k) => marks.b[k].map((span) => line.slice(...span)));
    expect(marked.join("").trim()).toBe("");
    return builds;
  };
  const cache = new MarkCache();
  expect([buildsFor(20, cache), buildsFor(200, cache)]).toEqual([3, 3]);
  expect(buildsFor(200, new MarkCache(cache))).toBe(0);
});
