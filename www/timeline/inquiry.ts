// What a pick asks about, and the facts that answer it.

import { at } from "../engine/at.js";
import type { LineTest } from "../engine/scan.js";
import type { State } from "../engine/state.js";
import { type Cell, type Matrix, type Piece, SIDES_OF, type Span } from "../engine/terms.js";
import type { Frame } from "./frame.js";
import type { Scene } from "./scene.js";
import type { PickedCell } from "./session.js";

/** A score, numbered as in the state that it is read from. */
export interface Readout {
  state: State;
  matrix: Matrix;
  i: number;
  j: number;
  score: number;
}

export type Inquiry = { pick: PickedCell } & (
  | { kind: "score"; readout: Readout }
  /** There is no old score in the new symbol's own row or column of J. */
  | { kind: "gain"; old?: Readout; readout: Readout; test?: LineTest }
  /** The scores of the square that ends at the pick, row by row. */
  | { kind: "square"; readout: Readout; corners?: number[] }
  | { kind: "strand" }
);

/** Something to light in every picture: a cell, or some rows or columns of them all. */
export type Spot = PickedCell | { byRows: boolean; lines: Span };

/** The score drawn at a cell, if the state has it. */
function readFrom(
  scene: Scene,
  state: State,
  { matrix, i: row, j: column }: PickedCell,
): Readout | undefined {
  const [down, right] = scene.originOf(state, matrix);
  const i = row - down;
  const j = column - right;
  if (!state.hasCell(matrix, i, j)) return undefined;
  return { state, matrix, i, j, score: at(state.scores(matrix, [i, i], [j, j]), 0) };
}

/** The score at a cell, from the state on show, or from the new one if the old lacks that cell. */
export const read = ({ scene, shown }: Frame, pick: PickedCell): Readout =>
  readFrom(scene, shown, pick) ?? (readFrom(scene, scene.after, pick) as Readout);

/** Whether a score counts a pivot: it must be below the score's row, and in or left of its
 * column. */
export const countsPivot = ({ i, j }: PickedCell, [row, column]: Cell): boolean =>
  row > i && column <= j;

/** What a picked cell stands for. Only a cell that holds a pivot can stand for a strand. */
export type Sense = "score" | "square" | "strand";

export function inquire(frame: Frame, pick: PickedCell, sense: Sense): Inquiry {
  const { scene } = frame;
  if (pick.gain && scene.scan) {
    return {
      kind: "gain",
      pick,
      old: readFrom(scene, scene.scan.before, pick),
      readout: readFrom(scene, scene.after, pick) as Readout,
      test: scene.scan.recording.testLine(frame.byRows ? pick.i : pick.j),
    };
  }
  if (sense === "strand" && frame.pivots(pick.matrix).has(pick.i, pick.j))
    return { kind: "strand", pick };
  const readout = read(frame, pick);
  if (sense !== "square") return { kind: "score", pick, readout };
  const { state, matrix, i, j } = readout;
  const corners = i && j ? [...state.scores(matrix, [i - 1, i], [j - 1, j])] : undefined;
  return { kind: "square", pick, readout, corners };
}

/** The score of the whole strings. */
export function wholeScore(state: State, matrix: Matrix): Readout {
  return { state, matrix, i: 0, j: state.length(SIDES_OF[matrix][1]), score: state.lcs };
}

export function pieceScore(state: State, { start, end, lcs }: Piece): Readout {
  return { state, matrix: "K", i: start, j: end, score: lcs };
}
