// What a student is told of a line that they got wrong: first a hint, then the answer.

import type { LineTest } from "../../core/engine/scan.js";
import { type Cell, prepends, type Span } from "../../core/engine/terms.js";
import type { Scan } from "../../core/timeline/scene.js";
import { capitalised, MATRIX_NAMES, place } from "../../core/words/names.js";
import { wordsFor } from "../../core/words/scan-words.js";
import { type Exercise, lineOfCell, solution, transferLine } from "./marking.js";

/** The test that decides a line. A row depends on those below it, and a column on itself and those
 * to its left. */
const testOf = ({ scan }: Exercise, line: number): LineTest | undefined =>
  scan.recording.testLine(line);

/** The test that says which pivot, if any, is carried into a line. */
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

/** The matrix of K + J that a pivot passes into. */
export const otherMatrix = ({ recording }: Scan): string => (recording.matrix === "K" ? "J" : "K");

/** The rule for the whole question, in the words of this step. */
export function rule({ scan, question, asksTransfer }: Exercise): string {
  const { byRows, isK, line, across, further, back, through } = wordsFor(scan);
  const start = isK ? `the pivot of a red ${line}` : `the first pivot from a red ${line} on`;
  const landing = isK ? `a ${line} that is red or has no pivot` : `the next red ${line}`;
  const walk = `Pick up ${start}, and carry it ${back}. Swap it for any that is ${further}, and put it down in ${landing}.`;
  if (question === "steps")
    return `${walk} A ${line} of C changes at the ${across} of the pivot that you carry ${through} it.`;
  const joins = ` The new strip’s own pivot goes in the ${byRows ? "last" : "first"} red ${line}.`;
  const atEdge = asksTransfer ? `it passes into ${otherMatrix(scan)}` : "drop it";
  return `${walk} At the edge, ${atEdge}.${isK ? "" : joins}`;
}

/** The lesson's question, and where to start on it, without the answer. */
export function hint(exercise: Exercise, line: number): string {
  const { line: noun, beyond, through, byRows } = wordsFor(exercise.scan);
  const isSteps = exercise.question === "steps";
  const test = isSteps ? testOf(exercise, line) : arrivingAt(exercise, line);
  const isPastEdge = line === transferLine(exercise);
  const where = isPastEdge
    ? "past the last column"
    : `${isSteps ? through : "into"} ${noun} ${line}`;
  const asked = `Which pivot are you carrying ${where}, if any?`;
  if (test?.match === line) return `${asked} It is red itself.`;
  if (test) return `${asked} Start from the nearest red ${noun}, ${noun} ${test.match}.`;
  return `${asked} Is there a red ${noun} ${isSteps || byRows ? beyond : "left of it"}?`;
}

export function explanation(exercise: Exercise, line: number): string {
  if (line === transferLine(exercise)) return whyTransfer(exercise, line);
  const words = wordsFor(exercise.scan);
  const why = exercise.question === "steps" ? whyStep(exercise, line) : whyPivot(exercise, line);
  return `${capitalised(words.line)} ${line}: ${why}`;
}

/** A cell, as the axes number it before the step. */
function named({ scene, scan }: Exercise, [row, column]: Cell): string {
  const [down, across] = scene.originOf(scan.before, scan.recording.matrix);
  return place({ row: row - down, column: column - across });
}

const answerOn = (exercise: Exercise, line: number): Cell | undefined =>
  solution(exercise).find((cell) => lineOfCell(exercise, cell) === line);

function whyTransfer(exercise: Exercise, line: number): string {
  const { furthest, span } = wordsFor(exercise.scan);
  const [test, other] = [arrivingAt(exercise, line), otherMatrix(exercise.scan)];
  if (!answerOn(exercise, line) || !test?.decider)
    return `You carry no pivot past the last column, so none passes into ${other}.`;
  const pivot = `${place(test.decider)}, the pivot ${furthest} in ${span(...test.tested)},`;
  return `You carry ${pivot} past the last column, so it passes into ${other}.`;
}

function whyStep(exercise: Exercise, line: number): string {
  const { isK, line: noun, furthest, span, beyond, through } = wordsFor(exercise.scan);
  const test = testOf(exercise, line);
  const nothing = `you carry no pivot ${through} it, and it has no step index.`;
  if (!test) return `there is no red ${noun} ${beyond}, so ${nothing}`;
  const lead = `the nearest red ${noun} ${beyond} is ${noun} ${test.match}.`;
  const step = answerOn(exercise, line);
  if (step && test.decider) {
    const [first, last] = test.tested;
    const which = first < last ? `, the pivot ${furthest} in ${span(first, last)},` : "";
    const pivot = named(exercise, exercise.scene.placeOf(test.decider));
    return `${lead} You carry ${pivot}${which} ${through} ${noun} ${line}, so the step index is ${named(exercise, step)}.`;
  }
  const gap = isK ? `${noun} ${test.empty}` : span(...test.tested);
  return `${lead} There is no pivot in ${gap}, so ${nothing}`;
}

function whyPivot(exercise: Exercise, line: number): string {
  const { scene, scan } = exercise;
  const { byRows, isK, line: noun, further, furthest, span, matches } = wordsFor(scan);
  const isHere = (cell: Cell): boolean => lineOfCell(exercise, cell) === line;
  const old = scene.pivots(scan.recording.matrix, 0).within().find(isHere);
  const now = answerOn(exercise, line);
  const test = arrivingAt(exercise, line);
  const carried = test && !(isK && test.empty) ? test.decider : undefined;
  const result = now
    ? `So it ends with a pivot at ${named(exercise, now)}.`
    : "So it ends with no pivot.";

  let arrival = `you carry no pivot into it, as no ${noun} ${byRows ? "below" : "left of"} it is red.`;
  if (carried && test) {
    const [first, last] = test.tested;
    const from = `${first < last ? `the pivot ${furthest} in` : "from"} ${span(first, last)}`;
    arrival = `you carry ${named(exercise, scene.placeOf(carried))} into it, ${from}.`;
  } else if (test) {
    const gap = isK ? `${noun} ${test.empty}` : span(...test.tested);
    arrival = `you carry no pivot into it, as there is none in ${gap}.`;
  } else if (!isK && matches(line))
    arrival = `it is the ${byRows ? "last" : "first"} red ${noun}, so you bring the new strip’s own pivot.`;

  if (!line) return `a pivot that is carried this far is dropped. ${result}`;
  const own = old && named(exercise, old);
  const holds = !!carried || (!test && !isK && matches(line));
  let fate = "";
  if (matches(line)) {
    const acts = [holds && "put down what you carry", own && `pick up ${own}`].filter(Boolean);
    if (acts.length) fate = `It is red, so you ${acts.join(" and ")}.`;
  } else if (own && carried)
    fate =
      String(old) === String(now)
        ? `Yours is ${further} than ${own}, so you pass that.`
        : `${own} is ${further}, so you swap.`;
  else if (carried) fate = `It has no pivot, so you ${isK ? "put yours down" : "go on"}.`;
  else if (own) fate = String(old) === String(now) ? `${own} stays.` : `You pick up ${own}.`;
  return [arrival, fate, result].filter(Boolean).join(" ");
}

/** The question, in three sentences: the step, what to mark, and a warning. */
export function questionOf({ scan, question, asksTransfer }: Exercise): [string, string, string] {
  const { action, line, byRows, isK } = wordsFor(scan);
  const [from, to] = byRows === isK ? [0, 1] : [1, 0];
  const change = `where C changes, at its first ${to}${byRows && isK ? "" : ` ${byRows ? "after" : "under"} a ${from}`}`;
  const target =
    question === "steps"
      ? `${line}’s step index: ${change}`
      : "cell that will hold a pivot afterwards, moved or not";
  const task = `On the picture of ${MATRIX_NAMES[scan.recording.matrix]}, mark each ${target}.`;
  const transfer = asksTransfer ? ` Say which passes into ${otherMatrix(scan)}.` : "";
  return [`${action}.`, task + transfer, `Some ${line}s have none.`];
}
