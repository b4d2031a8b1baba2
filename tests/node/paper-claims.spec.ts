// Every sentence of the paper's view, and every value beside its pseudocode, against brute force.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/core/engine/wasm.ts";
import { Frame } from "../../www/core/timeline/frame.ts";
import { inquire } from "../../www/core/timeline/inquiry.ts";
import { stopAt, stopBeside } from "../../www/core/timeline/stops.ts";
import { answer } from "../../www/core/words/answers.ts";
import { paperSentence } from "../../www/core/words/paper-sentences.ts";
import { pseudocode } from "../../www/core/words/pseudocode.ts";
import { statementOf } from "../../www/core/words/results.ts";
import {
  check,
  checkOutcome,
  compiled,
  extremeOf,
  forRandomSteps,
  PIVOT,
  range,
  SCANS,
  SPAN,
  same,
  toMatch,
} from "../support/claims.ts";

test.beforeAll(init);

const N = String.raw`(−?(?:\d+|∞))`;
const LINE = "(?:[Rr]ow|[Cc]olumn)";
const ENTRY = String.raw`C□\[\d+, \d+\] = [+−]1`;
const ENTRIES = `(${ENTRY}(?: and ${ENTRY})?)`;
const number = (text) => Number(text.replace("−", "-").replace("∞", "Infinity"));

const lookUp = {
  NextMatch: (v, i) => range(i + 1, v.scanned.length).find(v.matches) ?? Infinity,
  PrevMatch: (v, j) => range(1, j).findLast(v.matches) ?? -Infinity,
};
/** The look-up of this name. It must have the subscript A if that is the string that it searches. */
function lookUpNamed(name, v, index) {
  const [own, searched = "B"] = name.split("_");
  return searched === (v.step.endsWith("-b") ? "A" : "B") && lookUp[own](v, +index);
}
const densityOfC = (v, i, j) =>
  v.gain(i, j) + v.gain(i - 1, j - 1) - v.gain(i - 1, j) - v.gain(i, j - 1);
const isStep = (v, { row, column }) =>
  v.gain(row, column) !== (v.byRows ? v.gain(row, column - 1) : v.gain(row - 1, column));
/** The cells of a line of the old matrix at which a step index can be. */
const cellsOn = (v, line) =>
  range(1, (v.byRows ? v.oldScores[0] : v.oldScores).length - 1).map((k) =>
    v.byRows ? { row: line, column: k } : { row: k, column: line },
  );
const stepAt = (v, line, across) =>
  isStep(v, v.byRows ? { row: line, column: across } : { row: across, column: line });
/** The running value on leaving a line, or on reaching it. */
const leaving = (v, line) => extremeOf(v, toMatch(v, line).map(v.on).filter(Boolean));
const reaching = (v, line) => extremeOf(v, toMatch(v, line).slice(1).map(v.on).filter(Boolean));

/** Checks some cells of C's density, and notes that they have been told. */
const entries = (v, text) =>
  [...text.matchAll(/(\d+), (\d+)\] = (.)1/g)].every(([, i, j, sign]) => {
    v.told.add(`${i},${j}`);
    return densityOfC(v, +i, +j) === (sign === "+" ? 1 : -1);
  });
const gains = (v, name, text) => v.is(v.pivot(text, name)) && !v.was(v.pivot(text, name));
const beats = (v, pivot, value) => (v.byRows ? pivot.column < value : pivot.row > value);

const CLAIMS = compiled([
  [
    String.raw`(Prepend|Append) σ = “.” to .\. A scan of the (\d+) pivots? of (.)□ finds the (step indices|density) of C = \3′ − \3(, and never computes C itself)?\.`,
    (v, end, count, name, goal, never) =>
      !never === v.isK &&
      (end === "Prepend") === v.byRows &&
      +count === v.list.length &&
      name === v.matrix &&
      (goal === "density") === !v.isK,
  ],
  [String.raw`\w+ σ = “.” to .\. The paper has no four-sided scan\..*`, (v) => v.structure === "L"],
  [
    String.raw`The last step was at the other end, so P is by (row|column)\. (?:This scan needs it by|Each pivot’s \1 is filed under its) (row|column)(, in the array BA)?\.`,
    (v, was, line, isFiled) =>
      !!isFiled === (v.structure === "K") && was !== line && (line === "row") === v.byRows,
  ],
  [
    String.raw`P is sorted by (row|column), which costs more than the scan\.`,
    (v, line) => v.structure !== "K" && (line === "row") === v.byRows,
  ],
  [
    String.raw`Each run of filled cells in BA is a block\. It is read from the (top|right), and nothing is sorted\.`,
    (v, end) => v.structure === "K" && (end === "top") === v.byRows,
  ],
  [
    String.raw`Scan forward from ${LINE} (\d+)\. Every \w+ has a pivot, as far as k = (\w+)\((\d+), σ\) = (\d+)\.`,
    (v, from, name, index, k) =>
      lookUpNamed(name, v, index) === +k &&
      toMatch(v, +from).at(-1) === +k &&
      toMatch(v, +from).every(v.on),
  ],
  [
    String.raw`The block b_\d+ starts at ${PIVOT}\. It lies between k⁻ = PrevMatch(_A|)\((\d+), σ\) = ${N} and k⁺ = NextMatch\2\(\3, σ\) = ${N}\.`,
    (v, pivot, subscript, index, low, high) =>
      v.was(v.pivot(pivot)) &&
      v.lineOf(v.pivot(pivot)) - v.byRows === +index &&
      lookUpNamed(`PrevMatch${subscript}`, v, index) === number(low) &&
      lookUp.NextMatch(v, +index) === number(high),
  ],
  [
    String.raw`(\w+)\((\d+), σ\) = ${N}\. So C has no step index in ${SPAN}\.`,
    (v, name, index, value, span) =>
      lookUpNamed(name, v, index) === number(value) &&
      v.lines(span).every((line) => !cellsOn(v, line).some((cell) => isStep(v, cell))),
  ],
  [
    String.raw`Scan forward from ${PIVOT}\. No match comes before \w+ (\d+), which has no pivot\. So C has no step index in ${SPAN}\.`,
    (v, pivot, gap, span) => {
      const from = v.lineOf(v.pivot(pivot));
      return (
        v.was(v.pivot(pivot)) &&
        !v.on(+gap) &&
        !range(Math.min(from, gap), Math.max(from, gap)).some(
          (line) => line !== +gap && v.matches(line),
        ) &&
        v.lines(span).every((line) => !cellsOn(v, line).some((cell) => isStep(v, cell)))
      );
    },
  ],
  [
    String.raw`Scan back from ${LINE} k = (\d+), whose pivot is in \w+ (\d+)\. So ${PIVOT} is a (?:column )?step index\.`,
    (v, k, across, cell) =>
      v.matches(+k) && v.acrossOf(v.on(+k)) === +across && isStep(v, v.pivot(cell)),
  ],
  [
    String.raw`${LINE}s (?:k = )?(\d+) to (?:k = )?(\d+) each have a pivot, and the (greatest column|least row) is (\d+)\. So ${PIVOT} is a (?:column )?step index\.`,
    (v, first, last, which, value, cell) => {
      const lines = toMatch(v, v.byRows ? +first : +last);
      return (
        lines.at(-1) === (v.byRows ? +last : +first) &&
        lines.every(v.on) &&
        (which === "greatest column") === v.byRows &&
        leaving(v, lines[0]) === +value &&
        isStep(v, v.pivot(cell))
      );
    },
  ],
  [
    String.raw`${PIVOT} is not (?:left of|below) \w+ = (\d+)\. So \w+ (\d+) of C□ is all zeros\.`,
    (v, pivot, value, line) =>
      same(v.on(+line), v.pivot(pivot)) &&
      reaching(v, +line) === +value &&
      !beats(v, v.pivot(pivot), +value) &&
      cellsOn(v, +line).every(({ row, column }) => !densityOfC(v, row, column)),
  ],
  [
    String.raw`(?:The backward scan starts at )?${PIVOT}(?:, with| is left of| is below) \w+ = ${N}\. So ${ENTRIES}, and now \w+ = (\d+)\.`,
    (v, text, old, cells, now) => {
      const pivot = v.pivot(text);
      return (
        v.was(pivot) &&
        reaching(v, v.lineOf(pivot)) === number(old) &&
        beats(v, pivot, number(old)) &&
        entries(v, cells) &&
        leaving(v, v.lineOf(pivot)) === +now
      );
    },
  ],
  [
    String.raw`The step indices in \w+ (\d+) end at \w+ (\d+)\. So ${ENTRIES}\.`,
    (v, across, line, cells) =>
      stepAt(v, +line, +across) &&
      !stepAt(v, +line + (v.byRows ? -1 : 1), +across) &&
      entries(v, cells),
  ],
  [
    String.raw`The block ends at the match k[⁻⁺] = (\d+), with \w+ = (\d+)\. So ${ENTRIES}\.`,
    (v, k, value, cells) =>
      v.matches(+k) && leaving(v, +k + (v.byRows ? 1 : -1)) === +value && entries(v, cells),
  ],
  [
    String.raw`The step indices in \w+ (\d+) reach the (first row|last column), so no \+1 ends them\. K′□ has one pivot fewer\.`,
    (v, across, edge) =>
      stepAt(v, edge === "first row" ? 0 : v.scanned.length, +across) && v.lcs[1] > v.lcs[0],
  ],
  [
    String.raw`No match ends this block, so \w+ = (\d+) gives no −1\. The paper leaves this case out\.`,
    (v, value) =>
      leaving(v, v.byRows ? 1 : v.scanned.length) === +value &&
      !v.after.some((own) => own.matrix === "J" && v.acrossOf(own) === +value),
  ],
  [
    String.raw`The last column of C has its step index in row (\d+)\. So (\S+)′□ gains the pivot ${PIVOT}\.`,
    (v, row, name, pivot) => stepAt(v, v.scanned.length, +row) && gains(v, name, pivot),
  ],
  [
    String.raw`σ is not in ., so (\S+)′□ gains the pivot ${PIVOT}\.`,
    (v, name, pivot) => !range(1, v.scanned.length).some(v.matches) && gains(v, name, pivot),
  ],
  [
    String.raw`The (last|first) match is \w+ (\d+)\. So (?:${ENTRIES}|(\S+)′□ gains the pivot ${PIVOT})\.`,
    (v, which, line, cells, name, pivot) =>
      range(1, v.scanned.length)
        .filter(v.matches)
        .at(which === "last" ? -1 : 0) === +line &&
      (cells ? entries(v, cells) : gains(v, name, pivot)),
  ],
  [
    String.raw`(\S+)′□ = \1□ \+ C□(?:, where J′ has the columns −1 to m = (\d+))?\. Each (.)1 takes a pivot away, and each .1 adds one\. The pivots give \1′\.`,
    (v, name, m, sign) =>
      name === v.matrix.replace("-swapped", "*") &&
      (sign === "−") === v.isK &&
      (!m || +m === v.oldScores[0].length - 1),
  ],
  [
    String.raw`The new symbol was number 0 of .\. Now all of . is counted from 1 again\.`,
    (v) => v.byRows,
  ],
  // The four-sided scan.
  [
    String.raw`(?:Of ${PIVOT} and ${PIVOT}, the scan keeps|The backward scan starts with) ${PIVOT}\.(?: That gives C the step index ${PIVOT}\.)?`,
    (v, met, former, kept, step) =>
      [met, former, kept].every((text) => !text || v.was(v.pivot(text))) &&
      !v.is(v.pivot(kept)) &&
      (!step || isStep(v, v.pivot(step))),
  ],
  [
    String.raw`The run ends, and ${PIVOT} goes to ${PIVOT}\.`,
    (v, from, to) => v.was(v.pivot(from)) && !v.is(v.pivot(from)) && v.is(v.pivot(to)),
  ],
  [
    String.raw`${PIVOT} leaves its matrix, and (\S+)′□ gains the pivot ${PIVOT}\.`,
    (v, from, name, to) => v.was(v.pivot(from)) && !v.is(v.pivot(from)) && gains(v, name, to),
  ],
]);

/** The values that stand beside the lines of pseudocode. */
const VALUES = compiled([
  [String.raw`b_(\d+)`, (v, name) => +name === v.blocks],
  [
    String.raw`h = (\d+), (?:k = (\d+)|no such k)`,
    (v, h, k) => {
      const lines = toMatch(v, +h);
      return v.on(+h) && (lines.length && lines.every(v.on) ? lines.at(-1) === +k : !k);
    },
  ],
  [`(.)□ gains ${PIVOT}`, gains],
  [String.raw`k = (\d+)`, (v, k) => toMatch(v, v.lineOf(v.stop.run.from)).at(-1) === +k],
  [
    `k⁻ = ${N}, k⁺ = ${N}`,
    (v, low, high) => {
      const index = v.lineOf(v.stop.run.from) - v.byRows;
      return (
        lookUp.PrevMatch(v, index) === number(low) && lookUp.NextMatch(v, index) === number(high)
      );
    },
  ],
  [
    String.raw`[ij]_\w+ = (\d+)`,
    (v, value) => v.acrossOf(v.stop.running) === +value && !v.is(v.stop.running),
  ],
  [
    String.raw`${PIVOT}, \w+ = ${N}`,
    (v, pivot, value) => reaching(v, v.lineOf(v.pivot(pivot))) === number(value),
  ],
  [
    String.raw`([+−]1) at \((\d+, \d+)\)(?:, \w+ = (\d+))?`,
    (v, sign, cell, now) =>
      entries(v, `C□[${cell}] = ${sign}`) && (!now || leaving(v, v.lineOf(v.pivot(cell))) === +now),
  ],
  [PIVOT, (v, text) => (/^[KJ]/.test(text) ? v.was(v.pivot(text)) : isStep(v, v.pivot(text)))],
]);

function checkStop(frame, v) {
  const { scan } = frame.scene;
  const { parts } = paperSentence(frame, scan);
  const citations = parts.filter(({ kind }) => kind === "citation");
  for (const { content } of citations) assert(`${statementOf(`${content}`)[0]}`.length > 20);
  assert(citations.length || v.structure === "L" || frame.position === frame.scene.length);
  const sentence = parts
    .map((part) => (citations.includes(part) ? "" : (part.content ?? part)))
    .join("")
    .replace(/ +/g, " ");
  assert.doesNotMatch(sentence, /hand|strand|undefined/);
  const [told, done] = sentence.split(" Done: ");
  check(CLAIMS, told.replace(/ Now \S+ = \S+ \+ C□\./, "").trim(), v);
  if (frame.finished) checkOutcome(done, v);
  else assert.equal(done, undefined);
  const lines = pseudocode(frame, scan);
  assert(lines.some(({ isCurrent }) => isCurrent) === (frame.position > 0 || frame.isSummed));
  const blocks = scan.recording
    .events(0, frame.position)
    .filter(({ type }) => type === "block").length;
  for (const { value } of lines)
    if (value) check(VALUES, `${value}`, { ...v, stop: frame.stop("paper"), blocks });
}

for (const [structure, step] of SCANS) {
  test(`${structure}, ${step}: every stop of the paper's view is true`, () =>
    forRandomSteps(structure, step, (scene, truth) => {
      const stops = [0];
      while (stops.at(-1) < scene.length)
        stops.push(stopBeside(scene, stops.at(-1), "paper", true));
      assert.deepEqual(
        stops.slice(1).map((stop) => stopBeside(scene, stop, "paper", false)),
        stops.slice(0, -1),
      );
      for (const position of range(0, scene.length))
        assert.equal(
          stopAt(scene, position, "paper"),
          stops.find((stop) => stop >= position),
        );
      const told = new Set();
      for (const position of stops) checkStop(new Frame(scene, position), { ...truth, told });
      // Between them, the stops find all of C's density.
      const density = scene.scan.recording.events().filter(({ type }) => type === "density");
      if (structure !== "L")
        assert.deepEqual(
          [...told].sort(),
          density.map(({ row, column }) => `${row},${column}`).sort(),
        );
    }));

  test(`${structure}, ${step}: a cell of a density gives its four terms`, () =>
    forRandomSteps(structure, step, (scene, v) => {
      const frame = new Frame(scene, 0);
      const [down, right] = v.shift(v.matrix);
      const scores = frame.isSummed ? undefined : (i, j) => v.oldScores[i][j];
      for (const [gain, valueAt] of [
        [true, v.gain],
        [undefined, scores],
      ].filter(([, own]) => own))
        for (const i of range(1, v.oldScores.length - 1))
          for (const j of range(1, v.oldScores[0].length - 1)) {
            const pick = { matrix: v.matrix, i: i + down, j: j + right, gain };
            const text = answer(
              frame,
              inquire(
                frame,
                gain || frame.isSummed ? scene.after : scene.scan.before,
                pick,
                "density",
              ),
            )
              .join(" ")
              .replaceAll("−", "-")
              .replaceAll(/\((-\d+)\)/g, "$1");
            const [a, b, c, d] = [
              valueAt(i, j),
              valueAt(i - 1, j - 1),
              valueAt(i - 1, j),
              valueAt(i, j - 1),
            ];
            assert.equal(Number(text.match(/\] = (\S+)\./)[1]), a + b - c - d);
            assert(text.endsWith(`= (${a} + ${b}) - (${c} + ${d}).`), text);
          }
    }));
}
