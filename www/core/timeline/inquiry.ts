// What a pick asks about, and the facts that answer it.

import { at } from "../engine/at.js";
import type { LineTest } from "../engine/scan.js";
import type { State } from "../engine/state.js";
import {
  type Cell,
  isSubstringType,
  type Matrix,
  type Piece,
  SIDES_OF,
  type Span,
} from "../engine/terms.js";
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

export type Inquiry = {
  pick: PickedCell;
  /** Of a square of scores, the two whose paths must meet. */
  meeting?: [Readout, Readout];
} & (
  | { kind: "score"; readout: Readout }
  /** There is no old score in the new symbol's own row or column of J. */
  | { kind: "gain"; old?: Readout; readout: Readout; test?: LineTest }
  /** The scores of the square that ends at the pick, row by row. */
  | { kind: "square"; readout: Readout; corners?: number[] }
  /** A cell of a density, with the four numbers that it is made from, row by row. They are C's if
   * the pick is a gain. */
  | { kind: "density"; readout: Readout; corners: number[] }
  | { kind: "strand"; readout: Readout }
);

/** The score whose path an inquiry shows. One about a strand or four scores shows none. */
export const tracedScore = (inquiry?: Inquiry): Readout | undefined =>
  inquiry?.kind === "score" || inquiry?.kind === "gain" ? inquiry.readout : undefined;

/** Something to highlight in every picture: a cell, or a range of rows or columns. */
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

/** The score at a cell, from this state, or from the new one if this lacks that cell. */
export const read = (scene: Scene, state: State, pick: PickedCell): Readout =>
  readFrom(scene, state, pick) ?? (readFrom(scene, scene.after, pick) as Readout);

/** Whether a score counts a pivot: it must be below the score's row, and in or left of its
 * column. */
export const countsPivot = ({ i, j }: PickedCell, [row, column]: Cell): boolean =>
  row > i && column <= j;

/** What a picked cell stands for. Only a cell that holds a pivot can stand for a strand. */
export type Sense = "score" | "square" | "strand" | "density";

/** The two scores of the square that ends at a score whose paths must meet, as their ends come in the
 * other order than their starts. On and below K's diagonal, one of them has no path. */
function meetingIn(readout: Readout): Inquiry["meeting"] {
  const { state, matrix, i, j } = readout;
  const isK = isSubstringType(matrix);
  if (!i || !j || (isK && i >= j)) return undefined;
  const of = (row: number, column: number): Readout => ({
    ...readout,
    i: row,
    j: column,
    score: state.scores(matrix, [row, row], [column, column])[0] as number,
  });
  return isK ? [of(i - 1, j), of(i, j - 1)] : [of(i - 1, j - 1), of(i, j)];
}

/** A cell of a state's density, or of C's. A density has no row 0 or column 0. */
function densityAt(scene: Scene, state: State, pick: PickedCell): Inquiry | undefined {
  const old = scene.scan?.before;
  const cells = [1, 0].flatMap((up) =>
    [1, 0].map((back) => ({ ...pick, i: pick.i - up, j: pick.j - back })),
  );
  const readouts = cells.map((cell) => readFrom(scene, state, cell));
  if (!readouts.every((readout) => !!readout)) return undefined;
  const corners = readouts.map(({ score }, k) =>
    pick.gain && old ? score - (readFrom(scene, old, at(cells, k))?.score ?? score) : score,
  );
  const readout = at(readouts, 3);
  return {
    kind: "density",
    pick,
    readout,
    corners,
    meeting: pick.gain ? undefined : meetingIn(readout),
  };
}

/** What a pick asks of the state whose numbers it was made among. */
export function inquire(frame: Frame, state: State, pick: PickedCell, sense: Sense): Inquiry {
  const { scene } = frame;
  const density = sense === "density" && densityAt(scene, state, pick);
  if (density) return density;
  if (pick.gain && scene.scan) {
    return {
      kind: "gain",
      pick,
      old: readFrom(scene, scene.scan.before, pick),
      readout: readFrom(scene, scene.after, pick) as Readout,
      test: scene.scan.recording.testLine(frame.byRows ? pick.i : pick.j),
    };
  }
  const readout = read(scene, state, pick);
  if (sense !== "square") return { kind: sense === "strand" ? sense : "score", pick, readout };
  const { matrix, i, j } = readout;
  const corners = i && j ? [...readout.state.scores(matrix, [i - 1, i], [j - 1, j])] : undefined;
  return { kind: "square", pick, readout, corners, meeting: meetingIn(readout) };
}

/** The score of the whole strings. */
export function wholeScore(state: State, matrix: Matrix): Readout {
  return { state, matrix, i: 0, j: state.length(SIDES_OF[matrix][1]), score: state.lcs };
}

export function pieceScore(state: State, { start, end, lcs }: Piece): Readout {
  return { state, matrix: "K", i: start, j: end, score: lcs };
}
