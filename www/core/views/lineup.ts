// What each picture of a frame shows: which quantity, of which moment, in which numbering.
//
// It is worked out here, once. Titles, marks, answers and exports read it and decide nothing, and the
// layout may leave a picture out but never changes one.

import type { Pivots } from "../engine/pivots.js";
import type { Telling } from "../engine/scan.js";
import type { State } from "../engine/state.js";
import { MATRICES, type Matrix } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { type Inquiry, inquire, type Sense } from "../timeline/inquiry.js";
import type { Scene } from "../timeline/scene.js";
import type { Display, PickedCell } from "../timeline/session.js";
import {
  EXTRAS,
  type Extra,
  isExtra,
  isMatrix,
  matrixOf,
  OF_A_STEP,
  type PanelName,
  type PanelView,
  panelsOf,
} from "./panel.js";

/** What a picture writes in its cells. A matrix with "pivots" has only their dots. */
export type Quantity =
  "graph" | "scores" | "pivots" | "density" | "gains" | "gains-density" | Extra;

export interface Subject {
  name: PanelName;
  quantity: Quantity;
  matrix: Matrix;
  telling: Telling;
  /** The moment of the scan that it shows, and the numbering of its axes. */
  frame: Frame;
  /** The strings whose numbers it holds. C is of both, and has the new ones here. */
  state: State;
  /** How much of a step's result it gives away: all, what the scan has found so far, or nothing. */
  reveals: "all" | "found" | "nothing";
  /** Set if it is one of a pair of tables, the old scores and the new. */
  table?: PickedCell["table"];
  /** Whether it is drawn as the paper draws a density, with no row 0 and no column 0. */
  startsAtOne: boolean;
}

/** What the author and the reader have asked for. It is plain data, so equal wishes share a lineup. */
export interface Wishes extends Display {
  telling: Telling;
  /** The pictures that the author named. Without them, the telling has its own. */
  views?: PanelView[];
  hidesPivots: boolean;
  hidesCorners: boolean;
  pick?: PickedCell;
  picksSquares: boolean;
  /** Whether the pick was made since the scan last moved. */
  isAnswering: boolean;
  /** Whether anything can play the scan. If not, a scan that has not begun shows its result in C. */
  canPlay: boolean;
  /** Whether a tool draws over the matrix, and whether it withholds the step. */
  isOverlaid: boolean;
  isWithheld: boolean;
}

export interface Lineup {
  /** The pictures that are wanted, in their order on screen. */
  names: PanelName[];
  /** What any picture would show, as one that is not wanted can still be exported. */
  subjects: Record<PanelName, Subject>;
  /** What the pick asks, and the picture that holds its cell. */
  inquiry?: Inquiry & { home: PanelName };
}

/** What the matrices show. The paper draws densities, unless its tables are asked for, or a tool
 * needs their row 0. */
function matrixQuantity({ scores, density, telling, views, isOverlaid }: Wishes): Quantity {
  const isUsual = telling === "paper" && scores && !isOverlaid && !views?.includes("new-scores");
  if (density ?? isUsual) return "density";
  return scores ? "scores" : "pivots";
}

function viewsOf(scene: Scene, wishes: Wishes): PanelView[] {
  const { views, telling, isOverlaid, seaweeds, pick } = wishes;
  if (views) return views;
  // The paper has no four-sided scan, and no figure for one.
  if (telling === "strands" || scene.structure === "L" || isOverlaid)
    return ["graph", "density", "change"];
  const hasTables = matrixQuantity(wishes) === "scores";
  // A score that was not picked in one of two tables stands beside its path, as in Figure 1.
  if (hasTables && pick && !pick.table && !pick.gain && !pick.density) return ["graph", "density"];
  const ofStep: PanelView[] = hasTables ? [...OF_A_STEP] : ["change", "change-density"];
  // A step's four matrices take the graph's place, unless that has strands to show.
  const isCrowded = scene.scan && !seaweeds && (hasTables || scene.structure === "KJ");
  return isCrowded ? ["density", ...ofStep] : ["graph", "density", ...ofStep];
}

/** The pivots that a matrix's picture draws. The paper moves none until it adds the densities. */
export function pivotsOf({ frame, matrix, state, telling, name }: Subject): Pivots {
  const { scene } = frame;
  const isMoving = telling === "strands" && isMatrix(name);
  return scene.pivots(matrix, isMoving ? frame.position : state === scene.after ? scene.length : 0);
}

/** The pick of a cell of a picture. */
export function pickIn(
  { quantity, matrix, frame, table }: Subject,
  i: number,
  j: number,
): PickedCell {
  const isOfC = quantity === "gains" || quantity === "gains-density";
  const gain = (isOfC && !!frame.scene.scan) || undefined;
  const density = quantity === "density" || quantity === "gains-density" || undefined;
  return { matrix, i, j, gain, density, table };
}

/** The picture that holds a pick. A score that names neither of two tables is of the moment on show. */
function homeOf(frame: Frame, pick: PickedCell, names: PanelName[], telling: Telling): PanelName {
  if (pick.gain) return pick.density ? "change-density" : "change";
  const hasNewTable =
    names.includes("new-scores") && pick.matrix === matrixOf(frame.scene, "new-scores");
  const isNew = pick.table ? pick.table === "new" : frame.showsResult(telling) && !pick.density;
  return hasNewTable && isNew ? "new-scores" : pick.matrix;
}

function senseOf(pick: PickedCell, home: Subject, names: PanelName[], wishes: Wishes): Sense {
  if (pick.density) return "density";
  if (wishes.picksSquares) return "square";
  if (wishes.density && !pick.gain && !pick.table) return "density";
  const hasStrands = wishes.seaweeds && names.includes("graph") && !wishes.hidesPivots;
  return hasStrands && pivotsOf(home).has(pick.i, pick.j) ? "strand" : "score";
}

export function lineupOf(frame: Frame, wishes: Wishes): Lineup {
  const { scene } = frame;
  const { telling, isWithheld } = wishes;
  const names = panelsOf(scene, viewsOf(scene, wishes)).filter(
    (name) => name !== "change-density" || !wishes.hidesCorners,
  );
  const pick = isWithheld ? undefined : wishes.pick;
  const home = pick && homeOf(frame, pick, names, telling);
  const hasResult = frame.showsResult(telling);
  const hasTables = !!scene.scan && names.includes("new-scores");
  // BA is drawn along the density, so a table of scores gives way to that while BA is in use.
  const usesArray =
    telling === "paper" && frame.usesBlockArray && frame.position > 0 && !wishes.isOverlaid;
  const ofMatrix = usesArray && wishes.scores ? "density" : matrixQuantity(wishes);
  const common = (name: PanelName) => ({ name, matrix: matrixOf(scene, name), telling });

  const ofStrings = (name: PanelName): Subject => {
    const quantity = name === "graph" || isExtra(name) ? name : ofMatrix;
    const table = hasTables && name === matrixOf(scene, "new-scores") ? "old" : undefined;
    // A gain is explained by the old pivots, and beside the new table the old one stays as it was.
    const isRewound = (home === "change" && wishes.isAnswering) || (table && hasResult);
    const state = scene.scan && (isRewound || !hasResult) ? scene.scan.before : scene.after;
    const startsAtOne =
      telling === "paper" && !wishes.isOverlaid && ["density", "pivots"].includes(quantity);
    return {
      ...common(name),
      quantity,
      frame: isRewound ? frame.start : frame,
      state,
      reveals: "all",
      table,
      startsAtOne,
    };
  };
  const ofStep = (name: PanelName, quantity: Quantity): Subject => {
    // A step that a tool has withheld is then shown whole, and so is a picture that is being asked about.
    const isAskedAbout = pick?.gain || home === "new-scores";
    const isWhole =
      hasResult || isAskedAbout || wishes.isOverlaid || (!wishes.canPlay && !frame.position);
    return {
      ...common(name),
      quantity,
      frame,
      state: scene.after,
      reveals: isWithheld ? "nothing" : isWhole ? "all" : "found",
      table: hasTables && quantity === "scores" ? "new" : undefined,
      startsAtOne: telling === "paper" && quantity === "gains-density",
    };
  };
  const subjects = {
    ...Object.fromEntries(
      (["graph", ...MATRICES, ...EXTRAS] as const).map((name) => [name, ofStrings(name)]),
    ),
    "new-scores": ofStep("new-scores", "scores"),
    change: ofStep("change", "gains"),
    "change-density": ofStep("change-density", "gains-density"),
  } as Lineup["subjects"];
  if (!pick || !home) return { names, subjects };
  const sense = senseOf(pick, subjects[home], names, wishes);
  return {
    names,
    subjects,
    inquiry: { ...inquire(frame, subjects[home].state, pick, sense), home },
  };
}

/** What a layout needs to know of a lineup in the paper's telling: which pictures are densities. */
export function densitiesIn({ subjects }: Lineup): PanelName[] | undefined {
  if (subjects.graph.telling !== "paper") return undefined;
  return Object.values(subjects).flatMap(({ name, startsAtOne }) => (startsAtOne ? name : []));
}
