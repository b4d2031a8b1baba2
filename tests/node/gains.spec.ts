// The reason that the page gives for each cell of C is parsed, and checked by brute force.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/core/engine/wasm.ts";
import { Frame } from "../../www/core/timeline/frame.ts";
import { inquire } from "../../www/core/timeline/inquiry.ts";
import { answer } from "../../www/core/words/answers.ts";
import {
  check,
  compiled,
  forRandomSteps,
  PIVOT,
  SCANS,
  SPAN,
  same,
  toMatch,
} from "../support/claims.ts";

test.beforeAll(init);

/** `i` and `j` are the cell's, and `tested` the lines from it to its match. */
const REASONS = compiled([
  [`This compares an empty piece of .*`, (v, { i, j }) => v.oldScores[i]?.[j] === undefined],
  [`Below the diagonal .*`, (v, { i, j }) => v.isK && i > j],
  [`. has no “.” .*`, (_, { tested }) => !tested.length],
  [
    String.raw`The (?:next red row|nearest red column) is \w+ (\d+), and there was no pivot in ${SPAN} to block its match\.`,
    (v, { tested, gain }, match, span) =>
      gain &&
      +match === tested.at(-1) &&
      v.lines(span).length === tested.length &&
      !tested.some(v.own),
  ],
  [
    String.raw`In ${SPAN}, (every|no) .*, so the match in red \w+ (\d+) counts\.`,
    (v, { tested, gain, counts }, span, which, match) =>
      gain &&
      +match === tested.at(-1) &&
      v.lines(span).length === tested.length &&
      tested.length > 1 &&
      tested.every((line) => counts(v.own(line)) === (which === "every")),
  ],
  [
    String.raw`The (?:next red row|nearest red column) is \w+ (\d+), and its pivot ${PIVOT} ` +
      String.raw`was (in or left of|below|right of|in or above) .*, so its match counts\.`,
    (v, { tested, gain, counts }, match, text, where) =>
      gain &&
      String(tested) === match &&
      same(v.own(+match), v.pivot(text)) &&
      counts(v.pivot(text)) === /left|below/.test(where) &&
      counts(v.pivot(text)) === v.isK,
  ],
  [
    String.raw`The (?:next red row|nearest red column) is \w+ (\d+), which is outside .*`,
    (_, { i, j, tested }, match) => +match === tested.at(-1) && (match <= i || match > j),
  ],
  [
    String.raw`The (?:next red row|nearest red column) is \w+ (\d+), but \w+ (\d+) blocks its match: it had no pivot\.`,
    (v, { tested, gain }, match, line) =>
      !gain && +match === tested.at(-1) && tested.includes(+line) && !v.own(+line),
  ],
  [
    String.raw`The (?:next red row|nearest red column) is \w+ (\d+), but \w+ (\d+) blocks its match: its pivot ${PIVOT} ` +
      "was (in or left of|below|right of|in or above) .*",
    (v, { tested, gain, counts }, match, line, text, where) =>
      !gain &&
      +match === tested.at(-1) &&
      tested.includes(+line) &&
      same(v.own(+line), v.pivot(text)) &&
      counts(v.pivot(text)) === /left|below/.test(where) &&
      counts(v.pivot(text)) !== v.isK,
  ],
]);

function checkGains(scene, v) {
  const frame = new Frame(scene, 0);
  const [down, right] = v.shift(v.matrix);
  const own = (line) =>
    v.list.find((pivot) => pivot.matrix === v.matrix && v.lineOf(pivot) === line);
  v.newScores.forEach((row, drawnRow) => {
    row.forEach((score, drawnColumn) => {
      const [i, j] = [drawnRow - down, drawnColumn - right];
      const pick = { matrix: v.matrix, i: drawnRow, j: drawnColumn, gain: true };
      const [sentence, reason] = answer(
        frame,
        inquire(frame, scene.after, pick, "score"),
        "pivots",
      ).map((text) => `${text}`);
      const claim = sentence.slice(0, -1);
      const gain = v.gain(i, j);
      assert.equal(
        claim.replaceAll("−", "-"),
        `C[${i}, ${j}] = ${gain}: the score goes ${score - gain} → ${score}`,
      );
      assert(reason.split(/\s/).length <= 25, `Too long: ${reason}`);
      const tested = toMatch(v, v.byRows ? i + 1 : j);
      const counts = (pivot) => !!pivot && pivot.row > i && pivot.column <= j;
      check(REASONS, reason, { ...v, own }, { i, j, tested, gain, counts });
    });
  });
}

for (const [structure, step] of SCANS)
  test(`${structure}, ${step}: every gain's reason is true`, () =>
    forRandomSteps(structure, step, checkGains));
