// Every sentence that Play can say, with and without Details, is parsed and checked by brute force.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/engine/wasm.ts";
import { Frame } from "../../www/timeline/frame.ts";
import { oneMoveFrom } from "../../www/timeline/moves.ts";
import { narrate } from "../../www/words/narration.ts";
import {
  check,
  compiled,
  cross,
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

const CITED = / \((?:Lemma|Corollary|paper, Section) \d\.\d(?:, mirrored)?\)\.$/;
const TURN = "No two cross twice, so here they turn";
const FURTHER = "(further right|further left|nearer the top|nearer the bottom)";

const isFurther = (way, x, y) =>
  ({
    "further right": x.column > y.column,
    "further left": x.column < y.column,
    "nearer the top": x.row < y.row,
    "nearer the bottom": x.row > y.row,
  })[way];

/** The pivots from a pivot's line to its red line. */
const runOf = (v, pivot) => toMatch(v, v.lineOf(pivot)).map(v.on).filter(Boolean);

/** Whether `held` is in hand on reaching `met`: it beats all the others since the red line. */
const isHeld = (v, held, met) =>
  runOf(v, met)
    .slice(1)
    .some((own) => same(own, held)) &&
  runOf(v, met)
    .slice(1)
    .every(
      (other) =>
        same(other, held) || cross(held, other) === (v.byRows === v.lineOf(held) < v.lineOf(other)),
    );

const swaps = (v, met, held) =>
  v.was(met) && !v.is(met) && cross(met, held) && isHeld(v, held, met);
const passes = (v, met, held) =>
  v.was(met) && v.is(met) && !cross(met, held) && isHeld(v, held, met);

function moves(v, from, to) {
  const goes = v.byRows
    ? to.row < from.row && to.column === from.column
    : to.column > from.column && to.row === from.row;
  return goes && v.was(from) && !v.is(from) && v.is(to) && !v.was(to);
}

const WAYS_OUT = {
  "comes in from the top": "prepend-a",
  "leaves by the bottom": "append-a",
  "comes in from the left": "prepend-b",
  "leaves on the right": "append-b",
};

const CLAIMS = compiled([
  [
    String.raw`Add “.” at the (start|end) of .* the scan(?: through ([1-9]\d*) pivots?)?\.`,
    (v, end, n = 0) => +n === v.list.length && (end === "start") === v.byRows,
  ],
  [String.raw`There are no pivots to scan\.`, (v) => !v.list.length],
  [String.raw`The last step .* write its (\d+) pivots? .*`, (v, n) => +n === v.list.length],
  ["The last step .* in order of (row|column), .*", (v, line) => (line === "row") === v.byRows],
  [String.raw`Read the (\d+) pivots? back .*`, (v, n) => +n === v.list.length],
  [
    String.raw`Block found: (\d+) pivots? in ${SPAN}, (with no empty \w+ among them|with none beside it)\.`,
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
    String.raw`Block found: (\d+) pivots? in ${SPAN}, as far as red \w+ (\d+)\.`,
    (v, count, span, match) =>
      +count === v.lines(span).filter(v.on).length &&
      v.lines(span).every((line) => toMatch(v, line).at(-1) === +match),
  ],
  [
    String.raw`Block found: (\d+) pivots? in ${SPAN}, where no \w+ is red\.`,
    (v, count, span) =>
      +count === v.lines(span).filter(v.on).length && !v.lines(span).some(v.matches),
  ],
  [
    String.raw`(Go on in the same block: look|Look) (down|left) to pivot ${PIVOT}, for a red \w+\.`,
    (v, opening, way, text) => {
      const last = v.lineOf(v.pivot(text)) + (v.byRows ? -1 : 1);
      const resumes = v.isK && v.structure !== "L" && v.matches(last) && !!v.on(last);
      return (
        v.was(v.pivot(text)) && (way === "down") === v.byRows && resumes === (opening !== "Look")
      );
    },
  ],
  [
    String.raw`Look (down|left) from \w+ (\d+) for a red \w+, one that matches “.”\. The first is \w+ (\d+)\.`,
    (v, way, from, match) =>
      (way === "down") === v.byRows && !!v.on(+from) && toMatch(v, +from).at(-1) === +match,
  ],
  [String.raw`(?:Row|Column) (\d+) is red, as it matches .*`, (v, line) => v.matches(+line)],
  [
    String.raw`(\w+ \d+(?: to \d+)?) (?:is|are) not red, and nothing is carried in from \w+ (\d+), which has no pivot\. So .* stays?\.`,
    (v, span, gap) =>
      !v.on(+gap) &&
      v.lines(span.toLowerCase()).every((line) => !v.matches(line) && v.is(v.on(line))),
  ],
  [
    String.raw`There is no red \w+ from \w+ (\d+) \w+, so nothing is picked up there, and those pivots stay\.`,
    (v, line) =>
      !toMatch(v, +line).length &&
      v.list
        .filter((own) => (v.byRows ? v.lineOf(own) >= line : v.lineOf(own) <= line))
        .every(v.is),
  ],
  [
    String.raw`Strands turn at a match, so pick up the pivot of red \w+ (\d+), ${PIVOT}\.`,
    (v, line, text) => v.matches(+line) && same(v.on(+line), v.pivot(text)) && !v.is(v.pivot(text)),
  ],
  [
    String.raw`Go \w+ to ${PIVOT}\. Its strand already crosses the one in hand, which is no pivot\. ${TURN}: pick it up\.`,
    (v, text) => {
      const [pivot, match] = [v.pivot(text), toMatch(v, v.lineOf(v.pivot(text))).at(-1)];
      return runOf(v, pivot).length === 1 && !v.is(pivot) && cross(pivot, v.strandOn(match));
    },
  ],
  [
    String.raw`${PIVOT} is ${FURTHER} than ${PIVOT}, in hand, so their strands already cross\. ${TURN}: swap them\.`,
    (v, met, way, held) =>
      isFurther(way, v.pivot(met), v.pivot(held)) && swaps(v, v.pivot(met), v.pivot(held)),
  ],
  [
    String.raw`The strands of ${PIVOT} and ${PIVOT} already cross\. ${TURN}: swap them\.`,
    (v, met, held) => swaps(v, v.pivot(met), v.pivot(held)),
  ],
  [
    String.raw`${PIVOT} is no ${FURTHER} than ${PIVOT}, in hand, so their strands cross nowhere else\. They cross here: pass \1, which stays\.`,
    (v, met, way, held) =>
      isFurther(way, v.pivot(held), v.pivot(met)) && passes(v, v.pivot(met), v.pivot(held)),
  ],
  [
    String.raw`The strands of ${PIVOT} and ${PIVOT} cross nowhere else\. They cross here: pass \1, which stays\.`,
    (v, met, held) => passes(v, v.pivot(met), v.pivot(held)),
  ],
  [
    String.raw`The running (max|min)imum is \w+ (\d+)\.`,
    (v, extreme, value) =>
      (extreme === "max") === (v.byRows === v.isK) &&
      +value === extremeOf(v, runOf(v, v.event.pivot)),
  ],
  [
    String.raw`Leave ${PIVOT} at ${PIVOT}\.`,
    (v, from, to) => moves(v, v.pivot(from), v.pivot(to)) && !!v.on(v.lineOf(v.pivot(to))),
  ],
  [
    String.raw`\w+ (\d+) is red, and strands turn at a match: put down ${PIVOT} at ${PIVOT}\.`,
    (v, line, from, to) =>
      v.matches(+line) && v.lineOf(v.pivot(to)) === +line && moves(v, v.pivot(from), v.pivot(to)),
  ],
  [
    String.raw`\w+ (\d+) has no pivot: its strand (leaves by the bottom|comes from the top), so it already crosses the one in hand\. ${TURN}: put down ${PIVOT} at ${PIVOT}\.`,
    (v, line, way, from, to) =>
      v.strandOn(+line).matrix === (way.endsWith("top") ? "J-swapped" : "J") &&
      !v.on(+line) &&
      cross(v.strandOn(+line), v.pivot(from)) &&
      v.lineOf(v.pivot(to)) === +line &&
      moves(v, v.pivot(from), v.pivot(to)),
  ],
  [
    String.raw`So ${SPAN} gains? 1 (from|left of|above) \w+ (\d+)(?: on| down)?: \w+ step ind(?:ex is|ices are) ${PIVOT}(?: to ${PIVOT})?\.`,
    (v, span, way, bound, from, to) => {
      const gains = (k) => (way === "from" ? k >= bound : k < bound);
      const others = range(0, (v.byRows ? v.oldScores[0] : v.oldScores).length - 1);
      return (
        +bound === v.acrossOf(v.pivot(from)) &&
        String(v.lines(span)) ===
          String(range(v.lineOf(v.pivot(from)), v.lineOf(v.pivot(to ?? from)))) &&
        v
          .lines(span)
          .every((line) =>
            others.every(
              (k) => (v.byRows ? v.gain(line, k) : v.gain(k, line)) === Number(gains(k)),
            ),
          )
      );
    },
  ],
  [
    String.raw`In the paper’s terms, C’s density at ${PIVOT} is (.)1.*, so (a pivot appears there|the pivot there goes)\.`,
    (v, text, sign, fate) => {
      const pivot = v.pivot(text);
      const { row: i, column: j } = pivot;
      const density = v.gain(i, j) + v.gain(i - 1, j - 1) - v.gain(i - 1, j) - v.gain(i, j - 1);
      const appears = fate.includes("appears");
      return (
        density === (sign === "+" ? 1 : -1) && v.is(pivot) === appears && v.was(pivot) !== appears
      );
    },
  ],
  [
    String.raw`${PIVOT} is carried off the edge of (\S+)\. Its strand now (.*), so it enters (\S+) at ${PIVOT}\.`,
    (v, from, old, way, other, to) =>
      WAYS_OUT[way] === v.step &&
      v.was(v.pivot(from, old)) &&
      !v.is(v.pivot(from, old)) &&
      v.is(v.pivot(to, other)) &&
      !v.was(v.pivot(to, other)),
  ],
  [
    String.raw`No (?:red )?\w+ is left, so drop ${PIVOT}\. Its strand now (.*), and (?:with one pivot fewer )?the LCS (grows by 1|will not grow)\.`,
    (v, text, way, fate) =>
      WAYS_OUT[way] === v.step &&
      !v.after.some(
        (pivot) => pivot.matrix === v.matrix && v.acrossOf(pivot) === v.acrossOf(v.pivot(text)),
      ) &&
      v.lcs[1] - v.lcs[0] === Number(fate === "grows by 1"),
  ],
  [
    String.raw`No \w+ is red, so .*: (\S+) gains pivot ${PIVOT}\.`,
    (v, name, text) =>
      !range(1, v.scanned.length).some(v.matches) &&
      v.is(v.pivot(text, name)) &&
      !v.was(v.pivot(text, name)),
  ],
  [
    String.raw`The new strip’s own strand turns at the (first|last) red \w+, and becomes pivot ${PIVOT}\.`,
    (v, which, text) =>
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
]);

function checkAt(frame, isDetailed, v) {
  const [told, done] = narrate(frame, isDetailed).split(" Done: ");
  const facts = { ...v, step: frame.scene.scan.step, event: frame.moment.event };
  const plain = isDetailed ? told.replace(CITED, ".") : told;
  for (const claim of plain.split(/ (?=Leave |So (?:row|column)|The running )/))
    check(CLAIMS, claim, facts);
  const [old, now] = v.lcs;
  const ending = `the LCS has length\u00a0${now}, ${now > old ? `up from ${old}` : "as before"}.`;
  assert.equal(done, frame.finished ? ending : undefined);
}

/** The moves share the events out, and between them tell each thing that happens just once. */
function checkStops(scene) {
  const stops = [0];
  while (stops.at(-1) < scene.length) stops.push(oneMoveFrom(scene.scan, stops.at(-1), true));
  assert.deepEqual(
    stops.slice(1).map((stop) => oneMoveFrom(scene.scan, stop, false)),
    stops.slice(0, -1),
  );
  const told = stops.map((stop) => narrate(new Frame(scene, stop), false)).join(" ");
  const events = scene.scan.recording.events();
  for (const [type, pattern] of [
    ["match", /The first is/g],
    ["backward", /pick (it )?up|swap them|pass /g],
    ["move", /Leave |put down/g],
    ["step", /step ind/g],
  ])
    assert.equal(
      told.match(pattern)?.length ?? 0,
      events.filter((event) => event.type === type).length,
    );
}

for (const [structure, step] of SCANS) {
  test(`${structure}, ${step}: every sentence is true`, () =>
    forRandomSteps(structure, step, (scene, v) => {
      for (const position of range(0, scene.length))
        for (const isDetailed of [true, false]) checkAt(new Frame(scene, position), isDetailed, v);
      checkStops(scene);
    }));
}
