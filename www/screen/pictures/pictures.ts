// Feeds a widget's state to the views, for the screen and for export alike.

import type { Piece } from "../../engine/terms.js";
import type { Work } from "../../engine/work.js";
import { Frame } from "../../timeline/frame.js";
import { tracedScore } from "../../timeline/inquiry.js";
import type { Scene } from "../../timeline/scene.js";
import type { Display, Session } from "../../timeline/session.js";
import { alignmentPicture } from "../../views/alignment.js";
import { changeDensityPicture, changePicture } from "../../views/change.js";
import { densityPicture } from "../../views/density.js";
import { type GraphExtras, graphPicture } from "../../views/graph.js";
import type { Attention } from "../../views/inquiry.js";
import { type Layout, matrixOf, type Panel } from "../../views/panel.js";
import { weaveWindow } from "../../views/seaweeds.js";
import type { Picture } from "../../views/shapes.js";
import type { Titling } from "../../views/titles.js";
import type { Options } from "../options.js";
import type { Quiz } from "../tool.js";
import type { SlowParts, Wanted } from "./slow-parts.js";

/** All that the pictures of one frame are drawn from, but for their slow parts. */
export interface Setting {
  frame: Frame;
  layout: Layout;
  shown: Session;
  display: Display;
  options: Options;
  isDetailed: boolean;
  isPaper: boolean;
  attention: Attention;
  quiz?: Quiz;
  /** Whether the step must stay hidden, because the reader has yet to answer. */
  withheld?: boolean;
  /** The piece of B that a tool has found. */
  found?: Piece;
  /** Whether the scan is shown move by move, and not event by event. */
  byMoves?: boolean;
  /** Whether a pick has been made since the scan last moved. */
  isAnswering?: boolean;
  /** Whether the tables leave out what the scan does not need. The paper's are full. */
  isPared?: boolean;
  /** Whether C lights up as the scan goes. Where nothing can play the scan, C is whole. */
  followsScan?: boolean;
}

/** The graph's panel, if it is on show with strands. */
export const wovenPanel = ({ layout, shown }: Setting): Panel | undefined =>
  layout.panels.find((panel) => panel.name === "graph" && shown.seaweeds && weaveWindow(panel));

/** Long strings show their whole alignment in the graph when nothing is picked. */
const graphHasPath = ({ layout, found, attention: { inquiry } }: Setting): boolean =>
  layout.large || !!found || !!tracedScore(inquiry);

export function wantedFor(setting: Setting, hasStrip: boolean, isOld: boolean): Wanted {
  const { frame, layout, shown, attention, withheld } = setting;
  const graph = layout.panels.find(({ name }) => name === "graph");
  const [spot] = attention.spots.filter((spot) => "matrix" in spot);
  // With seaweeds on, a pivot lights its strand instead of a path.
  const isLit = spot && graph && !withheld && !(shown.seaweeds && frame.isPivot(spot));
  return {
    inquiry: attention.inquiry,
    found: setting.found,
    pointed: isLit ? spot : undefined,
    woven: shown.seaweeds && graph ? [graph, shown] : undefined,
    isOld,
    showsPath: hasStrip || graphHasPath(setting),
  };
}

/** What is done with a view and its arguments: it is called, or else drawn if they have changed. */
type Use<Result> = <Arguments extends unknown[]>(
  view: (...all: Arguments) => Picture,
  all: Arguments,
) => Result;

/** The frame that the pictures and an answer are of. A gain is explained by the pivots from before the
 * step, so those are shown while it is. */
export const picturedFrame = ({ frame, attention, isAnswering }: Setting): Frame =>
  isAnswering && attention.inquiry?.kind === "gain" ? frame.start : frame;

/** The frame that one panel is of. Beside the new table, the old one stays as it was. */
export function frameOf(setting: Setting, { name, figure }: Panel): Frame {
  const { frame, layout } = setting;
  const isOldTable =
    !!figure &&
    name === matrixOf(frame.scene, "change") &&
    layout.panels.some((own) => own.name === "new-scores");
  if (name === "new-scores") return frame;
  return isOldTable && frame.isSummed ? frame.start : picturedFrame(setting);
}

export const titling = ({ display, options, isDetailed, isPaper }: Setting): Titling => ({
  display,
  hidesPivots: options.hidden.has("pivots"),
  isDetailed,
  isPaper,
});

export function withView<Result>(
  setting: Setting,
  panel: Panel,
  use: Use<Result>,
  slow?: SlowParts,
): Result {
  const {
    shown,
    display,
    isPaper,
    options,
    attention,
    quiz,
    withheld,
    byMoves,
    isPared,
    followsScan,
  } = setting;
  const { hidden } = options;
  const { name } = panel;
  const frame = frameOf(setting, panel);
  if (name === "change") {
    const matrix = setting.layout.panels.find((own) => own.name === matrixOf(frame.scene, name));
    const showsDecider = matrix?.row !== panel.row && !hidden.has("pivots");
    const extras = {
      attention,
      withheld,
      hidden,
      isPaper,
      showsDecider,
      followsScan,
      isPared,
    };
    return use(changePicture, [frame, panel, extras]);
  }
  if (name === "change-density")
    return use(changeDensityPicture, [frame, panel, { attention, withheld, followsScan }]);
  if (name === "graph") {
    const paths = slow ? pathsIn(setting, panel, slow) : {};
    const hasStrands = !!wovenPanel(setting);
    return use(graphPicture, [
      frame,
      panel,
      { attention, paths, hasStrands, weave: slow?.weave, isPaper },
    ]);
  }
  const extras = {
    display,
    isPaper,
    hasZeros: shown.density,
    attention,
    hidden,
    told: byMoves ? frame.move : undefined,
    // Where C has no room, the matrix shows the step index that the sentence speaks of.
    boxesStep:
      options.views.has("change") && !setting.layout.panels.some((own) => own.name === "change"),
    isPared,
    marks: quiz?.matrix === name && frame.position === 0 ? quiz.marks : undefined,
    cursor: withheld ? shown.pick : undefined,
  };
  return use(densityPicture, [frame, panel, matrixOf(frame.scene, name), extras]);
}

export const panelPicture = (setting: Setting, panel: Panel, slow?: SlowParts): Picture =>
  withView(setting, panel, (view, all) => view(...all), slow);

function pathsIn(setting: Setting, { y }: Panel, slow: SlowParts): GraphExtras["paths"] {
  const isWhole = y.visible[0] === 0 && y.visible[1] === y.last;
  const best = slow.solution.path ?? (isWhole ? slow.standIn(setting.frame.scene) : undefined);
  const picked = graphHasPath(setting) ? best : undefined;
  return { lit: slow.pointedPath, picked, "old-path": slow.oldPath };
}

/** Symbols of B that are shown on each side of a piece that was found. */
const AROUND_A_PIECE = { character: 3, word: 1, line: 1 };

/** One row of the alignment, from the top row that the pictures show. */
export function stripPicture(
  { frame, layout }: Setting,
  { solution }: SlowParts,
  width: number,
): Picture | undefined {
  const top = layout.panels.find(({ y }) => y.side === "b")?.y.visible[0] ?? 0;
  const { after } = frame.scene;
  const shown = solution.isFound
    ? solution.path?.widened(AROUND_A_PIECE[after.unit], after.length("b"))
    : solution.path;
  return shown && alignmentPicture(after, shown, solution.isFound ? 0 : top, width);
}

/** With very long strings, draws each matrix ahead, in a slice of its own. The views remember
 * their passes over the pivots, so no frame then has to wait for them all. */
export function* drawAhead(scene: Scene, settingOf: (frame: Frame) => Setting): Work<void> {
  if (!scene.after.isHuge) return;
  for (const position of new Set([0, scene.length])) {
    const setting = settingOf(new Frame(scene, position));
    for (const panel of setting.layout.panels) {
      yield 1;
      panelPicture(setting, panel);
    }
  }
  yield 1;
}
