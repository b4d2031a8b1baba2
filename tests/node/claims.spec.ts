// Every sentence that the page can say about a step is parsed, and its claim checked by brute force.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { init } from "../../www/engine/wasm.ts";
import { runNow } from "../../www/engine/work.ts";
import { Frame } from "../../www/timeline/frame.ts";
import { inquire } from "../../www/timeline/inquiry.ts";
import { newSession, withEdit } from "../../www/timeline/session.ts";
import { Stage } from "../../www/timeline/stage.ts";
import { answer } from "../../www/words/answers.ts";
import { narrate } from "../../www/words/narration.ts";
import { bruteStep, SIDES } from "../support/change.ts";
import { STRUCTURES } from "../support/oracle.ts";

test.beforeAll(init);

const MATRICES = { K: "K", J: "J", "K*": "K-swapped", "J*": "J-swapped" };
const PIVOT = String.raw`((?:[KJ]\*? )?\(\d+, \d+\))`;
const SPAN = String.raw`((?:row|column)s? \d+(?: to \d+)?)`;
const CITED = String.raw`(?: \((?:Lemma|Corollary|paper, Section) \d\.\d(?:, mirrored)?\))?\.`;
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
const same = (x, y) => x?.matrix === y?.matrix && x.row === y.row && x.column === y.column;

/** What a sentence's parts mean for this step. */
function vocabulary(truth, symbol, structure) {
  const { byRows, matrix, before, scanned } = truth;
  const lineOf = (pivot) => (byRows ? pivot.row : pivot.column);
  const isScanned = (name) =>
    structure === "L"
      ? !truth.shift(name)[0] && SIDES[name][byRows ? 0 : 1] === SIDES[matrix][byRows ? 0 : 1]
      : name === matrix;
  const list = before.filter((pivot) => isScanned(pivot.matrix));
  return {
    ...truth,
    list,
    lineOf,
    acrossOf: (pivot) => (byRows ? pivot.column : pivot.row),
    isK: matrix[0] === "K",
    on: (line) => list.find((pivot) => lineOf(pivot) === line),
    matches: (line) => scanned[line - 1] === symbol,
    pivot(text, name = text.match(/^[KJ]\*?/)?.[0]) {
      const [row, column] = text.match(/\d+/g).map(Number);
      return { matrix: MATRICES[name] ?? matrix, row, column };
    },
    lines(text) {
      assert(text.startsWith(byRows ? "row" : "column"));
      const [first, last = first] = text.match(/\d+/g).map(Number);
      return range(first, last);
    },
    was: (pivot) => before.some((other) => same(other, pivot)),
    is: (pivot) => truth.after.some((other) => same(other, pivot)),
  };
}

/** The lines from a line to its nearest match, in the forward scan's direction. */
function toMatch({ byRows, scanned, matches }, line) {
  const lines = byRows ? range(line, scanned.length) : range(1, line).reverse();
  return lines.slice(0, lines.findIndex(matches) + 1);
}

function extremeOf({ byRows, isK, acrossOf }, pivots) {
  return Math[byRows === isK ? "max" : "min"](...pivots.map(acrossOf));
}

/** Two strands cross if their ends interleave around the graph. */
function cross(x, y) {
  const start = ({ matrix, row }) => (SIDES[matrix][0] === "b" ? -row - 0.5 : row);
  const end = ({ matrix, column }) => (SIDES[matrix][1] === "a" ? column : 1000 - column);
  return start(x) < start(y) !== end(x) < end(y);
}

const CLAIMS = [
  [
    String.raw`Add “.” at the (start|end) of .* the scan(?: through ([1-9]\d*) pivots?)?\.`,
    (v, end, n = 0) => +n === v.list.length && (end === "start") === v.byRows,
  ],
  [String.raw`There are no pivots to scan\.`, (v) => !v.list.length],
  [String.raw`The last step .* write its (\d+) pivots? .*`, (v, n) => +n === v.list.length],
  [String.raw`Read the (\d+) pivots? back .*`, (v, n) => +n === v.list.length],
  [
    String.raw`Block found: (\d+) pivots? in ${SPAN}, (with no empty \w+ among them|with none beside it)${CITED}`,
    (v, count, span, which) => {
      const lines = v.lines(span);
      return (
        +count === lines.length &&
        count > 1 === which.endsWith("them") &&
        lines.every(v.on) &&
        !v.on(lines[0] - 1) &&
        !v.on(lines.at(-1) + 1)
      );
    },
  ],
  [
    String.raw`Block found: (\d+) pivots? in ${SPAN}, as far as the (\w+) “.” of ., in \w+ (\d+)${CITED}`,
    (v, count, span, which, match) =>
      +count === v.lines(span).filter(v.on).length &&
      which === (v.byRows ? "next" : "previous") &&
      v.lines(span).every((line) => toMatch(v, line).at(-1) === +match),
  ],
  [
    String.raw`Block found: (\d+) pivots? in ${SPAN}, where . has no “.”${CITED}`,
    (v, count, span) =>
      +count === v.lines(span).filter(v.on).length && !v.lines(span).some(v.matches),
  ],
  [
    String.raw`(Resume in the same block: scan|Scan) (down|left) to pivot ${PIVOT}(?:\.| and ask: is .\[(\d+)\] .*)`,
    (v, opening, way, text, line) => {
      const own = v.lineOf(v.pivot(text));
      const last = own + (v.byRows ? -1 : 1);
      const resumes = !!line && v.matches(last) && !!v.on(last);
      return (
        v.was(v.pivot(text)) &&
        (way === "down") === v.byRows &&
        +(line ?? own) === own &&
        resumes === (opening !== "Scan")
      );
    },
  ],
  [String.raw`Match line: .\[(\d+)\] is .*`, (v, line) => v.matches(+line)],
  [
    String.raw`(?:Row|Column) (\d+) has no pivot, and no “.” came first, so no pivot moves in ${SPAN}${CITED}`,
    (v, gap, span) =>
      !v.on(+gap) && v.lines(span).every((line) => !v.matches(line) && v.is(v.on(line))),
  ],
  [
    String.raw`. has no “.” in \w+ (\d+) or further \w+, so no pivot moves in ${SPAN}${CITED}`,
    (v, line, span) =>
      !toMatch(v, +line).length && v.lines(span).map(v.on).filter(Boolean).every(v.is),
  ],
  [
    String.raw`Pick up ${PIVOT}: its \w+, (\d+), (starts the|is the new) running (max|min)imum\.`,
    (v, text, value, role, extreme) => {
      const run = toMatch(v, v.lineOf(v.pivot(text)))
        .map(v.on)
        .filter(Boolean);
      return (
        +value === v.acrossOf(v.pivot(text)) &&
        +value === extremeOf(v, run) &&
        (run.length === 1) === (role === "starts the") &&
        (extreme === "max") === (v.byRows === v.isK) &&
        !v.is(v.pivot(text))
      );
    },
  ],
  [
    String.raw`${PIVOT} does not beat the running \w+, \w+ (\d+), so it stays\.`,
    (v, text, value) =>
      v.is(v.pivot(text)) &&
      +value ===
        extremeOf(
          v,
          toMatch(v, v.lineOf(v.pivot(text)))
            .map(v.on)
            .filter(Boolean),
        ),
  ],
  [
    String.raw`Strands turn at a match, so pick up ${PIVOT}\.`,
    (v, text) => v.matches(v.lineOf(v.pivot(text))),
  ],
  [
    `${PIVOT} crosses the strand in hand elsewhere, .*`,
    (v, text) => {
      const [own, ...run] = toMatch(v, v.lineOf(v.pivot(text))).map(v.on);
      return same(own, v.pivot(text)) && !v.is(own) && run.every((other) => cross(own, other));
    },
  ],
  [
    String.raw`${PIVOT} crosses the strand in hand, ${PIVOT}, and stays\.`,
    (v, text, held) =>
      v.is(v.pivot(text)) && v.was(v.pivot(held)) && !cross(v.pivot(text), v.pivot(held)),
  ],
  [
    String.raw`${PIVOT}(?: to ${PIVOT})? (?:is a step index|are step indices): in (?:that|those) \w+, the scores (from|above) \w+ (\d+)(?: on| to \w+ (\d+))? gain 1${CITED}`,
    (v, from, to, way, first, last) => {
      const gains = (k) => (way === "above" ? k < first : k >= first && k <= (last ?? k));
      const others = range(0, (v.byRows ? v.oldScores[0] : v.oldScores).length - 1);
      const bound = v.acrossOf(v.pivot(from));
      return (
        gains(bound) !== gains(bound - 1) &&
        range(v.lineOf(v.pivot(from)), v.lineOf(v.pivot(to ?? from))).every((line) =>
          others.every((k) => (v.byRows ? v.gain(line, k) : v.gain(k, line)) === Number(gains(k))),
        )
      );
    },
  ],
  [
    String.raw`C’s staircase has a corner at ${PIVOT}, so (a pivot will appear|the pivot there will go).* \(density (.)1.*`,
    (v, text, fate, sign) => {
      const pivot = v.pivot(text);
      const { row: i, column: j } = pivot;
      const density = v.gain(i, j) + v.gain(i - 1, j - 1) - v.gain(i - 1, j) - v.gain(i, j - 1);
      const appears = fate.endsWith("appear");
      return (
        density === (sign === "+" ? 1 : -1) && v.is(pivot) === appears && v.was(pivot) !== appears
      );
    },
  ],
  [
    String.raw`The carried pivot lands: ${PIVOT} moves (up|right) to ${PIVOT}\.`,
    (v, source, way, target) => {
      const [from, to] = [v.pivot(source), v.pivot(target)];
      const goes =
        way === "up"
          ? to.row < from.row && to.column === from.column
          : to.column > from.column && to.row === from.row;
      return goes && v.was(from) && !v.is(from) && v.is(to) && !v.was(to);
    },
  ],
  [
    String.raw`Pivot ${PIVOT} is carried off the edge of (\S+) and enters (\S+) at ${PIVOT}${CITED}`,
    (v, from, old, other, to) =>
      v.was(v.pivot(from, old)) &&
      !v.is(v.pivot(from, old)) &&
      v.is(v.pivot(to, other)) &&
      !v.was(v.pivot(to, other)),
  ],
  [
    String.raw`Pivot ${PIVOT} is carried off the edge and dropped, so .*(rises by 1|will not rise)\.`,
    (v, text, fate) =>
      !v.after.some((pivot) => v.acrossOf(pivot) === v.acrossOf(v.pivot(text))) &&
      v.lcs[1] - v.lcs[0] === Number(fate === "rises by 1"),
  ],
  [
    String.raw`“.” is not in ., so .*: (\S+) gains pivot ${PIVOT}${CITED}`,
    (v, name, text) =>
      !range(1, v.scanned.length).some(v.matches) &&
      v.is(v.pivot(text, name)) &&
      !v.was(v.pivot(text, name)),
  ],
  [
    String.raw`The new \w+ gets pivot ${PIVOT}, at the (first|last) “.” in .${CITED}`,
    (v, text, which) =>
      v.is(v.pivot(text)) &&
      v.lineOf(v.pivot(text)) ===
        range(1, v.scanned.length)
          .filter(v.matches)
          .at(which === "first" ? 0 : -1),
  ],
  [
    String.raw`The new symbol was number 0 of .\. Now every number in . grows by 1\.`,
    (v) => v.byRows,
  ],
].map(([pattern, holds]) => [new RegExp(`^${pattern}$`), holds]);

/** `i` and `j` are the cell's, and `tested` the lines from it to its match. */
const REASONS = [
  [`This compares an empty piece of .*`, (v, { i, j }) => v.oldScores[i]?.[j] === undefined],
  [`Below the diagonal .*`, (v, { i, j }) => v.isK && i > j],
  [`. has no “.” .*`, (_, { tested }) => !tested.length],
  [
    String.raw`The \w+ “.” is in \w+ (\d+), and there was no pivot in ${SPAN}\. .* costs nothing\.`,
    (v, { tested, gain }, match, span) =>
      gain &&
      +match === tested.at(-1) &&
      v.lines(span).length === tested.length &&
      !tested.some(v.own),
  ],
  [
    String.raw`The \w+ “.” is in \w+ (\d+)\. In ${SPAN}, (every|no) .*: the \w+ was ${PIVOT}\. .* costs nothing\.`,
    (v, { tested, gain, counts }, match, span, which, text) =>
      gain &&
      +match === tested.at(-1) &&
      v.lines(span).length === tested.length &&
      tested.length > 1 &&
      tested.every((line) => counts(v.own(line)) === (which === "every")) &&
      v.was(v.pivot(text)) &&
      v.acrossOf(v.pivot(text)) === extremeOf(v, tested.map(v.own).filter(Boolean)),
  ],
  [
    String.raw`The \w+ “.” is in \w+ (\d+), and its pivot ${PIVOT} was (in or left of|below|right of|in or above) .* costs nothing\.`,
    (v, { tested, gain, counts }, match, text, where) =>
      gain &&
      String(tested) === match &&
      same(v.own(+match), v.pivot(text)) &&
      counts(v.pivot(text)) === /left|below/.test(where) &&
      counts(v.pivot(text)) === v.isK,
  ],
  [
    String.raw`The \w+ “.” is in \w+ (\d+), which is outside .*`,
    (_, { i, j, tested }, match) => +match === tested.at(-1) && (match <= i || match > j),
  ],
  [
    String.raw`The \w+ “.” is in \w+ (\d+), but \w+ (\d+) blocks it: it had no pivot\. .*`,
    (v, { tested, gain }, match, line) =>
      !gain && +match === tested.at(-1) && tested.includes(+line) && !v.own(+line),
  ],
  [
    String.raw`The \w+ “.” is in \w+ (\d+), but \w+ (\d+) blocks it: its pivot ${PIVOT} was (in or left of|below|right of|in or above) .*`,
    (v, { tested, gain, counts }, match, line, text, where) =>
      !gain &&
      +match === tested.at(-1) &&
      tested.includes(+line) &&
      same(v.own(+line), v.pivot(text)) &&
      counts(v.pivot(text)) === /left|below/.test(where) &&
      counts(v.pivot(text)) !== v.isK,
  ],
].map(([pattern, holds]) => [new RegExp(`^${pattern}$`), holds]);

function check(claims, sentence, ...context) {
  const [pattern, holds] = claims.find(([pattern]) => pattern.test(sentence)) ?? [];
  assert(pattern, `No check knows: ${sentence}`);
  assert(holds(...context, ...sentence.match(pattern).slice(1)), `False: ${sentence}`);
}

function checkScan(scene, v) {
  for (const position of range(0, scene.length)) {
    const [sentence, done] = narrate(new Frame(scene, position)).split(" Done: ");
    check(CLAIMS, sentence, v);
    const [old, now] = v.lcs;
    const ending = `the LCS has length\u00a0${now}, ${now > old ? `up from ${old}` : "as before"}.`;
    assert.equal(done, position === scene.length ? ending : undefined);
  }
}

function checkGains(scene, v) {
  const frame = new Frame(scene, 0);
  const [down, right] = v.shift(v.matrix);
  const own = (line) =>
    v.list.find((pivot) => pivot.matrix === v.matrix && v.lineOf(pivot) === line);
  v.newScores.forEach((row, drawnRow) => {
    row.forEach((score, drawnColumn) => {
      const [i, j] = [drawnRow - down, drawnColumn - right];
      const pick = { matrix: v.matrix, i: drawnRow, j: drawnColumn, gain: true };
      const [claim, reason] = answer(frame, inquire(frame, pick, false), "pivots");
      const gain = v.gain(i, j);
      assert.equal(
        claim.replaceAll("−", "-"),
        `C[${i}, ${j}] = ${gain}: the score goes ${score - gain} → ${score}`,
      );
      const tested = toMatch(v, v.byRows ? i + 1 : j);
      const counts = (pivot) => !!pivot && pivot.row > i && pivot.column <= j;
      check(REASONS, reason, { ...v, own }, { i, j, tested, gain, counts });
    });
  });
}

const text = fc.string({ unit: fc.constantFrom(..."abc"), maxLength: 8, size: "max" });

for (const [structure, { steps }] of Object.entries(STRUCTURES)) {
  for (const step of steps) {
    test(`${structure}, ${step}: every sentence and every gain's reason is true`, () => {
      const symbols = fc.constantFrom(..."abcd");
      const property = fc.property(
        text,
        text,
        fc.constantFrom(...steps),
        symbols,
        (a, b, first, symbol) => {
          const session = [
            { type: "add", step: first, text: "a" },
            { type: "add", step, text: symbol },
          ].reduce(withEdit, newSession(structure, a, b));
          const stage = new Stage();
          const scene = runNow(stage.scene(session));
          const { before } = scene.scan;
          const v = vocabulary(
            bruteStep(structure, before.a, before.b, step, symbol),
            symbol,
            structure,
          );
          checkScan(scene, v);
          checkGains(scene, v);
          stage.tidy();
        },
      );
      expect(() =>
        fc.assert(property, { seed: 2018, numRuns: 150, includeErrorInReport: true }),
      ).not.toThrow();
    });
  }
}
