// Runs the very lines of pseudocode that are shown, by rewriting their notation as JavaScript.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/core/engine/wasm.ts";
import { Frame } from "../../www/core/timeline/frame.ts";
import { stopBeside } from "../../www/core/timeline/stops.ts";
import { pseudocode } from "../../www/core/words/pseudocode.ts";
import { forRandomSteps, range, SCANS } from "../support/claims.ts";

test.beforeAll(init);

/** The phrases that open a loop or a branch, each with what it means. */
const OPENINGS = [
  [
    /^for each block of P, by (rising|falling) (row|column): h = its (first|last) \2$/,
    'for (block of blocks("$1 $2")) { h = $3(block, "$2");',
  ],
  [/^while k = (.*) is in the block:/, "while (holds(block, (k = $1))) {"],
  [
    /^(?:if (.*), )?for each pivot \(i, j\), from (row|column) (\S+) back to h:/,
    (_, guard = "true", line, from) =>
      `if (${guard}) for ([i, j] of between("${line}", ${from}, h)) {`,
  ],
  [/^for each pivot \(i, j\) of P with (.*):/, "for ([i, j] of P) if ($1) {"],
  [/^for each pivot \(i, j\) of P:/, "for ([i, j] of P) {"],
  [/^while (.*?):/, "while ($1) {"],
  [/^if (\w+) ([<>]) (\w+) \2 (\S+):/, "if (held($1 $2 $3 && $3 $2 $4)) {"],
  [/^if (.*?):/, "if (held($1)) {"],
];

const STATEMENTS = [
  [
    /^(.*) if (.*?)(?:, else (.*))?$/,
    (_, yes, when, no = "") => `if (${when}) ${js(yes)}; else ${js(no)}`,
  ],
  [/^C□\[(.*)\] = (.*)$/, "change.set(String([$1]), $2)"],
  [/^(.)□ gains \((.*)\)$/, 'gained.push("$1 " + [$2])'],
  [/^\((.*)\) is a step index$/, "steps.push(String([$1]))"],
  [/^add \((.*)\) to P′$/, "read.push([$1])"],
  [/^(.)′□ = \1□ \+ C□$/, 'sum("$1")'],
  [/^count A from 1 again$/, "shift = 1"],
  [/^P = P′, .*$/, "P = read"],
];

function js(statement) {
  const [pattern, meaning] = STATEMENTS.find(([own]) => own.test(statement)) ?? [];
  return pattern ? statement.replace(pattern, meaning) : statement;
}

const SIGNS = { "←": "=", "−": "-", "∞": "Infinity", "≠": "!==", "⁻": "Low", "⁺": "High" };

/** A line's text nests what follows it at a greater depth. */
function translate(lines) {
  return lines
    .map(({ text, depth }, index) => {
      const plain = `${text}`
        .replace(/[←−∞≠⁻⁺]/g, (sign) => SIGNS[sign])
        .replace(/σ is in (.)/, "$1.includes(σ)");
      const [pattern = /^/, opening = "{"] = OPENINGS.find(([own]) => own.test(plain)) ?? [];
      const [head] = plain.match(pattern);
      const body = plain.slice(head.length).trim().split("; ").map(js).join("; ");
      const closed = depth + 1 - (lines[index + 1]?.depth ?? 0);
      const start = head.replace(pattern, opening).replace("held(", `held(${index}, `);
      return `${start} ${body}; ${"}".repeat(closed)}`;
    })
    .join("\n");
}

/** Runs some lines. A variable that they read before they set it is an error. */
function run(lines, given) {
  const variables = new Proxy(given, {
    has: (_, name) => !(name in globalThis),
    get: (all, name) =>
      typeof name === "symbol" || name in all ? all[name] : assert.fail(`${name} is not set`),
  });
  new Function("variables", `with (variables) { ${translate(lines)} }`)(variables);
  return given;
}

const cellsOf = (pivots) => pivots.map(({ row, column }) => [row, column]);
const named = (pivots) =>
  pivots.map(({ matrix, row, column }) => `${matrix} ${[row, column]}`).sort();
const lineOf = (cell, line) => cell[Number(line === "column")];

/** What the lines take for granted, each from its definition. */
function definitions({ before, symbol, step }, v) {
  const P = cellsOf(v.list);
  const matches = range(1, v.scanned.length).filter(v.matches);
  const NextMatch = (i) => matches.find((line) => line > i) ?? Infinity;
  const PrevMatch = (i) => matches.findLast((line) => line <= i) ?? -Infinity;
  /** What the pivots of one block have in common. */
  const keyOf = (line) =>
    v.isK ? range(0, line).findLast((own) => !v.on(own)) : PrevMatch(line - v.byRows);
  const blocks = (order) => {
    const [way, line] = order.split(" ");
    const sorted = P.toSorted(
      (x, y) => (lineOf(x, line) - lineOf(y, line)) * (way === "rising" ? 1 : -1),
    );
    const keys = sorted.map((cell) => keyOf(lineOf(cell, line)));
    return [...new Set(keys)].map((key) => sorted.filter((_, k) => keys[k] === key));
  };
  const [change, gained, result, times] = [new Map(), [], [], []];
  const lookUps =
    step === "append-b"
      ? { NextMatch_A: NextMatch, PrevMatch_A: PrevMatch }
      : { NextMatch, PrevMatch };
  return {
    ...{ A: before.a, B: before.b, m: before.a.length, n: before.b.length, σ: symbol },
    ...{ ...lookUps, blocks, change, gained, result, times, steps: [], shift: 0 },
    first: (block, line) => Math.min(...block.map((cell) => lineOf(cell, line))),
    last: (block, line) => Math.max(...block.map((cell) => lineOf(cell, line))),
    holds: (block, line) => block.some((cell) => cell[Number(!v.byRows)] === line),
    between: (line, from, to) =>
      (from > to ? range(to, from).reverse() : range(from, to)).flatMap((own) =>
        P.filter((cell) => lineOf(cell, line) === own),
      ),
    held(index, condition) {
      times[index] = (times[index] ?? 0) + condition;
      return condition;
    },
    sum(matrix) {
      const sign = matrix === "K" ? 1 : -1;
      const density = new Map(P.map((cell) => [`${cell}`, sign]));
      for (const [cell, value] of change) density.set(cell, (density.get(cell) ?? 0) + value);
      for (const [cell, value] of density)
        if (value) result.push(value === sign ? `${matrix} ${cell}` : "no pivot");
    },
  };
}

function framesOf(scene) {
  const stops = [0];
  while (stops.at(-1) < scene.length) stops.push(stopBeside(scene, stops.at(-1), "paper", true));
  return stops.map((position) => new Frame(scene, position));
}

for (const [structure, step] of SCANS.filter(([structure]) => structure !== "L"))
  test(`${structure}, ${step}: the lines give the new pivots, and a branch is lit when it is taken`, () =>
    forRandomSteps(structure, step, (scene, v) => {
      const shown = framesOf(scene)
        .filter((frame) => !frame.isReordering)
        .map((frame) => pseudocode(frame, scene.scan));
      const { result, gained, steps, times, shift } = run(shown[0], definitions(scene.scan, v));
      const others = named(v.before.filter(({ matrix }) => matrix !== v.matrix));
      assert.deepEqual([...result, ...gained, ...others].sort(), named(v.after));
      assert.equal(shift, v.shift(v.matrix)[1]);
      times.forEach((taken, index) => {
        assert.equal(shown.filter((lines) => lines[index].isCurrent).length, taken);
      });
      if (!v.isK) return;
      const last = v.scanned.length;
      const changes = range(+!v.byRows, last).flatMap((i) =>
        range(+v.byRows, last)
          .filter((j) => v.gain(i, j) !== v.gain(i - !v.byRows, j - v.byRows))
          .map((j) => `${[i, j]}`),
      );
      assert.deepEqual(steps.sort(), changes.sort());
    }));

for (const step of ["prepend-a", "append-a"])
  test(`K, ${step}: the lines for BA put each block in order, and leave BA empty`, () => {
    let changesOfEnd = 0;
    forRandomSteps("K", step, (scene, v) => {
      const frame = new Frame(scene, 1);
      if (!frame.isReordering) return;
      changesOfEnd++;
      const blocks = definitions(scene.scan, v).blocks(v.byRows ? "rising row" : "falling column");
      const inOtherOrder = cellsOf(v.list).sort((x, y) => (v.byRows ? y[1] - x[1] : x[0] - y[0]));
      const empty = Array(v.scanned.length + 2).fill(0);
      const { P, BA } = run(pseudocode(frame, scene.scan), {
        P: inOtherOrder,
        BA: [...empty],
        read: [],
      });
      assert.deepEqual(BA, empty);
      assert.equal(P.length, v.list.length);
      for (const block of blocks) assert(` ${P.join(" ")} `.includes(` ${block.join(" ")} `));
    });
    assert(changesOfEnd > 20);
  });
