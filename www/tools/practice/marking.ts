// Marks a prediction against the trace. Cells are where they are drawn: as after the step.

import {
  byRowThenColumn,
  type Cell,
  grownSide,
  otherSide,
  prepends,
  type Span,
} from "../../core/engine/terms.js";
import type { Scan, Scene } from "../../core/timeline/scene.js";
import type { Question } from "../names.js";

/** A step, and what is asked about it. */
export interface Exercise {
  scene: Scene;
  scan: Scan;
  question: Question;
  /** Whether it also asks which pivot passes into the other matrix of K + J. That pivot is carried
   * past the last column, so it is marked in the column after that. */
  asksTransfer?: boolean;
}

export interface Verdict {
  right: Cell[];
  wrong: Cell[];
  missed: Cell[];
}

export const hasCell = (cells: Cell[], cell: Cell): boolean =>
  cells.some((other) => byRowThenColumn(cell, other) === 0);

/** The line of the scan that a cell is on. It is the same as drawn and as traced, as the scanned
 * string is not renumbered. */
export const lineOfCell = ({ scan }: Exercise, cell: Cell): number =>
  cell[prepends(scan.step) ? 0 : 1];

export function isOnLines(exercise: Exercise, cell: Cell, [first, last]: Span): boolean {
  const line = lineOfCell(exercise, cell);
  return first <= line && line <= last;
}

export function solution(exercise: Exercise): Cell[] {
  const { scene, scan, question } = exercise;
  const { recording } = scan;
  const { matrix } = recording;
  if (question === "steps")
    return recording.stepIndices().map((cell) => scene.place(matrix, ...cell));
  const column = transferLine(exercise);
  const passed = recording
    .events()
    .flatMap((event): Cell[] =>
      column && event.type === "transfer" ? [[event.from.row, column]] : [],
    );
  return [...scene.after.pivots(matrix).within(), ...passed].sort(byRowThenColumn);
}

/** Marks an answer. Only the cells on the given lines count. */
export function mark(exercise: Exercise, marks: Cell[], lines: Span): Verdict {
  const counts = (cell: Cell): boolean => isOnLines(exercise, cell, lines);
  const expected = solution(exercise).filter(counts);
  return {
    right: expected.filter((cell) => hasCell(marks, cell)),
    wrong: marks.filter((cell) => counts(cell) && !hasCell(expected, cell)).sort(byRowThenColumn),
    missed: expected.filter((cell) => !hasCell(marks, cell)),
  };
}

export function faultyLines(exercise: Exercise, { wrong, missed }: Verdict): number[] {
  const lines = [...wrong, ...missed].map((cell) => lineOfCell(exercise, cell));
  return [...new Set(lines)].sort((x, y) => x - y);
}

export const allLines = ({ scan: { step, before }, asksTransfer }: Exercise): Span => [
  0,
  before.length(otherSide(grownSide(step))) + Number(!!asksTransfer),
];

/** The column in which a transfer is marked, if one is asked for. */
export const transferLine = (exercise: Exercise): number | undefined =>
  exercise.asksTransfer ? allLines(exercise)[1] : undefined;

/** All the lines, shared out among the blocks whose scans decide them, in the scan's order. */
export function blockLines(exercise: Exercise): Span[] {
  const { scan, question } = exercise;
  const byRows = prepends(scan.step);
  const [, end] = allLines(exercise);
  // A block's pivots can land one line before it. In a prepend its step indices start there too.
  const reach = byRows ? -1 : Number(question === "pivots");
  const starts = scan.recording
    .events()
    .flatMap((event) => (event.type === "block" ? [event.first + reach] : []));
  return starts.map((start, k): Span => {
    const next = starts[k + 1];
    if (byRows) return [k ? start : 0, next === undefined ? end : next - 1];
    return [next === undefined ? 0 : next + 1, k ? start : end];
  });
}
