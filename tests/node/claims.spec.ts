// Every sentence that Play can say on the first screen is parsed and checked by brute force.
import assert from "node:assert/strict";
import { test } from "@playwright/test";
import { init } from "../../www/core/engine/wasm.ts";
import { Frame } from "../../www/core/timeline/frame.ts";
import { stopBeside } from "../../www/core/timeline/stops.ts";
import { narrate } from "../../www/core/words/narration.ts";
import {
  check,
  checkOutcome,
  compiled,
  cross,
  forRandomSteps,
  PIVOT,
  range,
  SCANS,
  same,
  toMatch,
} from "../support/claims.ts";

test.beforeAll(init);

const MOST_WORDS = 25;
const LINE = String.raw`(?:[Rr]ow|[Cc]olumn) (\d+)`;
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

/** Whether the words say truly why one pivot outdoes another: by its place, or by its matrix. */
const outdoes = (winner, loser, way, own, other) =>
  way
    ? winner.matrix === loser.matrix && isFurther(way, winner, loser)
    : own !== other &&
      String([winner, loser].map(({ matrix }) => matrix.replace("-swapped", "*"))) ===
        `${own},${other}`;

const comparison = (first, second) =>
  String.raw`${first} is (?:${FURTHER} than|in (\S+),) ${second}(?: in (\S+))?, so`;

/** The pivot in hand has been put down on this line. `v.from` is where it was. */
const lands = (v, line) => v.lineOf(v.to) === +line && moves(v, v.from, v.to);

const CLAIMS = compiled([
  [
    String.raw`Add “.” at the (start|end) of .* the scan(?: through ([1-9]\d*) pivots?)?\.`,
    (v, end, n = 0) => +n === v.list.length && (end === "start") === v.byRows,
  ],
  [String.raw`There are no pivots to scan\.`, (v) => !v.list.length],
  ["The last step .* (?:under its|by) (row|column).*", (v, line) => (line === "row") === v.byRows],
  [
    String.raw`Look (down|left) from \w+ (\d+) for a red \w+, where . has “.”\. The first is \w+ (\d+)\.`,
    (v, way, from, match) =>
      (way === "down") === v.byRows && !!v.on(+from) && toMatch(v, +from).at(-1) === +match,
  ],
  [
    String.raw`(\w+ \d+(?: to \d+)?) (?:is|are) not red, and nothing is carried into \w+, so .* stays?\.`,
    (v, span) => {
      const lines = v.lines(span.toLowerCase());
      const beyond = v.byRows ? lines.at(-1) + 1 : lines[0] - 1;
      return !v.on(beyond) && lines.every((line) => !v.matches(line) && v.is(v.on(line)));
    },
  ],
  [
    String.raw`No \w+ from \w+ (\d+) \w+ is red, so those pivots stay\.`,
    (v, line) =>
      !toMatch(v, +line).length &&
      v.list
        .filter((own) => (v.byRows ? v.lineOf(own) >= line : v.lineOf(own) <= line))
        .every(v.is),
  ],
  [
    String.raw`(?:Strands turn at a match, so at red )?${LINE}(?: is red, so)? take its pivot in hand\.`,
    (v, line) => v.matches(+line) && same(v.on(+line), v.held) && !v.is(v.held),
  ],
  [
    String.raw`(?:The strand of|Go \w+ from the red \w+ to) ${LINE}(?: already crosses yours, so they turn:|, and) ` +
      String.raw`take its pivot in hand\.`,
    (v, line) => {
      const [pivot, match] = [v.on(+line), toMatch(v, +line).at(-1)];
      const isFirst = runOf(v, pivot).length === 1 && same(pivot, v.held);
      return isFirst && !v.is(pivot) && cross(pivot, v.strandOn(match));
    },
  ],
  [
    `${comparison(`${LINE}’s pivot`, "the one in hand")} ` +
      String.raw`(?:their strands already cross\. No two cross twice: )?swap them\.`,
    (v, line, ...why) =>
      same(v.on(+line), v.met) && outdoes(v.met, v.held, ...why) && swaps(v, v.met, v.held),
  ],
  [
    String.raw`${comparison("The one in hand", `${LINE}’s pivot`)} (?:their strands cross here: pass|pass it)\.`,
    (v, way, own, line, other) =>
      same(v.on(+line), v.met) &&
      outdoes(v.held, v.met, way, own, other) &&
      passes(v, v.met, v.held),
  ],
  [
    String.raw`Leave the old one in ${LINE}, and carry on with the new one in hand\.`,
    (v, line) => lands(v, line) && same(v.on(+line), v.held),
  ],
  [
    String.raw`${LINE} is red, (?:so|and strands turn at a match:) put the one in hand down there\.`,
    (v, line) => v.matches(+line) && lands(v, line) && same(v.held, v.to),
  ],
  [
    String.raw`${LINE} has no pivot, (?:so|and its strand already crosses yours:) put the one in hand down there\.`,
    (v, line) =>
      !v.on(+line) && cross(v.strandOn(+line), v.from) && lands(v, line) && same(v.held, v.to),
  ],
  [
    String.raw`(?:Row|Column)s? (\d+)(?:–(\d+))? gains? (from|left of|above) \w+ (\d+)(?: down)?` +
      String.raw`\.`,
    (v, first, last = first, way, bound) => {
      const gains = (k) => (way === "from" ? k >= bound : k < bound);
      const others = range(0, (v.byRows ? v.oldScores[0] : v.oldScores).length - 1);
      return range(+first, +last).every((line) =>
        others.every((k) => (v.byRows ? v.gain(line, k) : v.gain(k, line)) === Number(gains(k))),
      );
    },
  ],
  [
    String.raw`The one in hand is carried off the edge of (\S+), and enters (\S+) at ${PIVOT}\.`,
    (v, old, other, to) =>
      v.pivot("0 0", old).matrix === v.from.matrix &&
      v.was(v.from) &&
      !v.is(v.from) &&
      v.is(v.pivot(to, other)) &&
      !v.was(v.pivot(to, other)),
  ],
  [
    String.raw`No (?:red )?\w+ remains, so drop the one in hand\. ` +
      String.raw`(One pivot fewer makes the LCS 1 longer|The LCS will not grow)\.`,
    (v, fate) =>
      v.was(v.held) &&
      !v.after.some((own) => own.matrix === v.matrix && v.acrossOf(own) === v.acrossOf(v.held)) &&
      v.lcs[1] - v.lcs[0] === Number(fate.endsWith("longer")),
  ],
  [
    String.raw`No \w+ is red, so (?:the new strand runs through: )?(\S+) gains pivot ${PIVOT}\.`,
    (v, name, text) =>
      !range(1, v.scanned.length).some(v.matches) &&
      v.is(v.pivot(text, name)) &&
      !v.was(v.pivot(text, name)),
  ],
  [
    String.raw`(?:The new strand turns at|In) the (first|last) red \w+[,:] (\S+) gains pivot ${PIVOT}\.`,
    (v, which, name, text) =>
      v.is(v.pivot(text, name)) &&
      v.lineOf(v.pivot(text)) ===
        range(1, v.scanned.length)
          .filter(v.matches)
          .at(which === "first" ? 0 : -1),
  ],
  [
    String.raw`The new symbol was number 0 of .\. Now all of . is counted from 1 again\.`,
    (v) => v.byRows,
  ],
]);

/** `held` and `met` are the pivots that the pictures colour, which the sentence must be true of. */
function checkAt(frame, company, v) {
  const sentence = `${narrate(frame, { ...company, telling: "strands" })}`;
  assert(sentence.split(/\s/).length <= MOST_WORDS, `Too long: ${sentence}`);
  assert(company.hasStrands || !/strand/i.test(sentence), `No strands are drawn: ${sentence}`);
  const [told, done] = sentence.split(" Done: ");
  const { from, to, pivot } = frame.stop("strands")?.event ?? {};
  const facts = { ...v, ...(frame.finished ? { held: to ?? pivot } : frame.hand), from, to };
  for (const claim of told.split(/(?<=\.) (?=(?:Row|Column)s? [\d–]+ gain)/))
    check(CLAIMS, claim, facts);
  if (frame.finished) checkOutcome(done, v);
  else assert.equal(done, undefined);
}

/** The moves share the events out, and between them tell each thing that happens just once. */
function checkStops(scene) {
  const stops = [0];
  while (stops.at(-1) < scene.length) stops.push(stopBeside(scene, stops.at(-1), "strands", true));
  assert.deepEqual(
    stops.slice(1).map((stop) => stopBeside(scene, stop, "strands", false)),
    stops.slice(0, -1),
  );
  const told = stops
    .map((stop) => narrate(new Frame(scene, stop), { telling: "strands", hasC: true }))
    .join(" ");
  const events = scene.scan.recording.events();
  for (const [type, pattern] of [
    ["match", /The first is/g],
    ["backward", /take its pivot|swap them|pass it/g],
    ["move", /Leave |down there/g],
    ["step", /\d gains? /g],
  ])
    assert.equal(
      told.match(pattern)?.length ?? 0,
      events.filter((event) => event.type === type).length,
    );
  return stops;
}

for (const [structure, step] of SCANS) {
  test(`${structure}, ${step}: every sentence is true`, () =>
    forRandomSteps(structure, step, (scene, v) => {
      const stops = checkStops(scene);
      for (const position of range(0, scene.length)) {
        const frame = new Frame(scene, position);
        // Between two stops, Play tells the move that is under way.
        const told = new Frame(
          scene,
          stops.find((stop) => stop >= position),
        );
        for (const hasStrands of [true, false]) {
          const plain = { hasStrands, hasC: true };
          checkAt(told, plain, v);
          assert(`${narrate(told, plain)}`.startsWith(narrate(frame, plain)));
        }
      }
    }));
}
