// What practice says of each row or column is parsed, and checked by brute force.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/core/engine/wasm.ts";
import { explanation, hint } from "../../www/tools/practice/feedback.ts";
import {
  check,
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

/** `way` is the lines from the one that is carried out of to its red line. `own` is a line's pivot. */
const carried = (v) => {
  const pivots = v.way.map(v.own);
  if (v.isK && !pivots.every(Boolean)) return undefined;
  const met = pivots.filter(Boolean);
  return met.find((pivot) => v.acrossOf(pivot) === extremeOf(v, met));
};
const isRed = (v, line) => v.way.at(-1) === +line;
const stays = (v) => !!v.own(v.line) && v.is(v.own(v.line));

const CLAIMS = compiled([
  [String.raw`Which pivot are you carrying .* (\d+), if any\?`, (v, line) => +line === v.line],
  [String.raw`It is red itself\.`, (v) => v.matches(v.line)],
  [String.raw`Start from the nearest red \w+, \w+ (\d+)\.`, isRed],
  [String.raw`Is there a red .*\?`, (v) => !v.way.length],
  [String.raw`there is no red .* no step index\.`, (v) => !v.way.length && !v.step],
  [String.raw`the nearest red .* is \w+ (\d+)\.`, isRed],
  [
    String.raw`You carry ${PIVOT}.* so the step index is ${PIVOT}\.`,
    (v, pivot, step) => same(carried(v), v.pivot(pivot)) && same(v.step, v.pivot(step)),
  ],
  [
    `There is no pivot in ${SPAN}, so .*`,
    (v, span) => !v.lines(span).some(v.own) && !carried(v) && !v.step,
  ],
  [String.raw`you carry no pivot into it, as no .* is red\.`, (v) => !v.way.length],
  [`you carry ${PIVOT} into it, .*`, (v, pivot) => same(carried(v), v.pivot(pivot))],
  [
    String.raw`you carry no pivot into it, as there is none in ${SPAN}\.`,
    (v, span) =>
      v.lines(span).every((line) => v.way.includes(line)) &&
      !v.lines(span).some(v.own) &&
      !carried(v),
  ],
  [
    String.raw`it is the \w+ red \w+, so you bring .*`,
    (v) => !v.isK && v.matches(v.line) && !v.way.length,
  ],
  [String.raw`a pivot that is carried this far is dropped\.`, (v) => v.line === 0],
  [
    String.raw`It is red, so you (put down what you carry)?(?: and )?(?:pick up ${PIVOT})?\.`,
    (v, puts, pivot) =>
      v.matches(v.line) &&
      !!puts === !!v.result &&
      (pivot ? same(v.own(v.line), v.pivot(pivot)) : !v.own(v.line)),
  ],
  [String.raw`Yours is .* so you pass that\.`, (v) => carried(v) && stays(v)],
  [
    String.raw`${PIVOT} is .* so you swap\.`,
    (v) => !stays(v) && v.acrossOf(v.result) === v.acrossOf(carried(v)),
  ],
  [
    String.raw`It has no pivot, so you (put yours down|go on)\.`,
    (v, act) => !v.own(v.line) && !!v.result === (act !== "go on"),
  ],
  [String.raw`${PIVOT} stays\.`, stays],
  [String.raw`You pick up ${PIVOT}\.`, (v) => !stays(v)],
  [String.raw`So it ends with a pivot at ${PIVOT}\.`, (v, pivot) => same(v.result, v.pivot(pivot))],
  [String.raw`So it ends with no pivot\.`, (v) => !v.result],
]);

/** Where C changes along a line. J's ones begin at an edge, which is no step index. */
function stepOn(v, line) {
  const gain = (k) => (v.byRows ? v.gain(line, k) : v.gain(k, line));
  const last = (v.byRows ? v.oldScores[0] : v.oldScores).length - 1;
  const k = range(1, last).find((k) => gain(k) !== gain(k - 1));
  return k && { matrix: v.matrix, row: v.byRows ? line : k, column: v.byRows ? k : line };
}

for (const [structure, step] of SCANS) {
  test(`${structure}, ${step}: every hint and explanation is true`, () =>
    forRandomSteps(structure, step, (scene, v) => {
      const onLine = (pivots, line) =>
        pivots.find((own) => own.matrix === v.matrix && v.lineOf(own) === line);
      for (const question of ["steps", "pivots"]) {
        for (const line of range(0, v.scanned.length)) {
          const from = v.byRows ? line + 1 : question === "steps" ? line : line - 1;
          const facts = {
            ...v,
            line,
            way: from < 1 ? [] : toMatch(v, from),
            own: (other) => onLine(v.before, other),
            result: onLine(v.after, line),
            step: stepOn(v, line),
          };
          const exercise = { scene, scan: scene.scan, question };
          const [heading, why] = explanation(exercise, line).split(": ");
          assert.equal(heading, `${v.byRows ? "Row" : "Column"} ${line}`);
          for (const claim of `${hint(exercise, line)} ${why}`.split(/(?<=[.?]) /))
            check(CLAIMS, claim, facts);
        }
      }
    }));
}
