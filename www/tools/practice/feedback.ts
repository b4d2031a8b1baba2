// What a student is told of a line that they got wrong: first a hint, then the answer.

import type { LineTest } from "../../engine/scan.js";
import { type Cell, prepends, type Span } from "../../engine/terms.js";
import { capitalised, signed } from "../../words/names.js";
import { wordsFor } from "../../words/scan-words.js";
import { type Exercise, lineOfCell, solution } from "./marking.js";

/** A row's step index depends on the rows below it; a column's, on itself and those to its left. */
const testOf = ({ scan }: Exercise, line: number): LineTest | undefined =>
  scan.recording.testLine(line);

/** The test of the run that arrives at a line, from the line after it in the forward scan. */
function arrivingAt(exercise: Exercise, line: number): LineTest | undefined {
  const from = prepends(exercise.scan.step) ? line : line - 1;
  return from < 0 ? undefined : testOf(exercise, from);
}

/** The lines whose pivots decide this one. */
export function decidingLines(exercise: Exercise, line: number): Span {
  if (exercise.question === "steps") return testOf(exercise, line)?.tested ?? [line, line];
  const [first, last] = arrivingAt(exercise, line)?.tested ?? [line, line];
  return [Math.min(first, line), Math.max(last, line)];
}

/** The rule for the whole question, in the words of this step. */
export function rule({ scan, question }: Exercise): string {
  const { byRows, isK, sigma, line, across, furthest, back, gainRule } = wordsFor(scan);
  if (question === "steps") {
    const tested = byRows
      ? `the rows below it, down to and including the next ${sigma}`
      : `that column and those to its left, back to the nearest ${sigma}`;
    return (
      `For each ${line}, look at ${tested}. If ${isK ? "every one" : "any"} of them has a pivot, ` +
      `its step index is in the ${across} of the ${furthest} of those pivots (${gainRule}).`
    );
  }
  const start = isK ? "its pivot, if it has one" : "the first pivot that you meet, on it or beyond";
  const landing = isK ? "matches or has no pivot" : "matches";
  const joins = ` The new symbol’s own pivot goes on the ${byRows ? "last" : "first"} ${sigma}.`;
  return (
    `From each ${line} that matches ${sigma}, go ${back}, carrying ${start}. At each pivot, ` +
    `keep the ${furthest} in hand and leave the other. The last lands in the next ${line} ` +
    `that ${landing}, or leaves at the edge.${isK ? "" : joins}`
  );
}

/** Says where to look, without giving the answer. */
export function hint(exercise: Exercise, line: number): string {
  const words = wordsFor(exercise.scan);
  const test = exercise.question === "steps" ? testOf(exercise, line) : arrivingAt(exercise, line);
  const heading = `${capitalised(words.line)} ${line}:`;
  if (test) return `${heading} look again at ${words.span(...decidingLines(exercise, line))}.`;
  const isOwnTested = !words.byRows && exercise.question === "steps";
  const past = words.byRows ? "below it" : "to its left";
  return `${heading} is there any ${words.sigma} ${isOwnTested ? "in it or " : ""}${past}?`;
}

export function explanation(exercise: Exercise, line: number): string {
  const words = wordsFor(exercise.scan);
  const why = exercise.question === "steps" ? whyStep(exercise, line) : whyPivot(exercise, line);
  return `${capitalised(words.line)} ${line}: ${why}`;
}

/** A cell, as the axes number it before the step. */
function named({ scene, scan }: Exercise, [row, column]: Cell): string {
  const [down, across] = scene.place(scan.recording.matrix, 0, 0);
  return `(${signed(row - down)}, ${signed(column - across)})`;
}

const answerOn = (exercise: Exercise, line: number): Cell | undefined =>
  solution(exercise).find((cell) => lineOfCell(exercise, cell) === line);

function whyStep(exercise: Exercise, line: number): string {
  const { byRows, isK, sigma, scanned, line: noun, furthest, span } = wordsFor(exercise.scan);
  const test = testOf(exercise, line);
  const where = byRows ? "below this row" : "in or before this column";
  if (!test) return `${scanned} has no ${sigma} ${where}, so there is no step index.`;
  const tested = span(...test.tested);
  const lead = `the first ${sigma} ${where} is in ${noun} ${test.match}, so look at ${tested}.`;
  const step = answerOn(exercise, line);
  if (step && test.decider) {
    const isLone = test.tested[0] === test.tested[1];
    const pivot = `${isLone ? "" : `${furthest} `}pivot there is ${named(exercise, exercise.scene.placeOf(test.decider))}`;
    const opening = isK && !isLone ? "None lacks a pivot, and the" : "The";
    return `${lead} ${opening} ${pivot}, so the step index is ${named(exercise, step)}.`;
  }
  if (isK) return `${lead} There is no pivot in ${noun} ${test.empty}, so there is no step index.`;
  return `${lead} There is no pivot there, so the whole ${noun} gains 1 and has no step index.`;
}

function whyPivot(exercise: Exercise, line: number): string {
  const { scene, scan } = exercise;
  const { byRows, isK, sigma, line: noun, furthest, span, matches } = wordsFor(scan);
  const isHere = (cell: Cell): boolean => lineOfCell(exercise, cell) === line;
  const old = scene.pivots(scan.recording.matrix, 0).within().find(isHere);
  const now = answerOn(exercise, line);
  const test = arrivingAt(exercise, line);
  const carried = test && !(isK && test.empty) ? test.decider : undefined;
  const result = now
    ? `So it ends with a pivot at ${named(exercise, now)}.`
    : "So it ends with no pivot.";

  const past = byRows ? "below it" : "to its left";
  let arrival = `No pivot is carried to it, as there is no ${sigma} ${past}.`;
  if (carried && test) {
    const [first, last] = test.tested;
    const from = `${first < last ? `the ${furthest} in` : "from"} ${span(first, last)}`;
    arrival = `The pivot carried to it is ${named(exercise, scene.placeOf(carried))}, ${from}.`;
  } else if (test) {
    const gap = isK ? `${noun} ${test.empty}` : span(...test.tested);
    const match = `the ${sigma} in ${noun} ${test.match}`;
    arrival = `No pivot is carried to it: the way from ${match} has none in ${gap}.`;
  } else if (!isK && matches(line)) {
    const which = byRows ? "last" : "first";
    arrival = `It is the ${which} ${sigma}, so the new symbol’s own pivot lands on it.`;
  }

  if (!line) return `a pivot carried this far has left the matrix. ${result}`;
  const own = old && `its pivot ${named(exercise, old)}`;
  let fate = own
    ? `it has ${own}.`
    : `it has no pivot${isK || !carried ? "" : ` and is not a match, so one passes over it`}.`;
  if (matches(line))
    fate = `it matches ${sigma}${own ? `, so ${own} is picked up` : " and has no pivot"}.`;
  else if (own && carried) {
    const stays = String(old) === String(now);
    fate = stays
      ? `${own} stays, as it does not beat the one carried, which goes on.`
      : `${own} beats the one carried, and they trade.`;
  }
  return `${fate} ${arrival} ${result}`;
}
