// Feeds a widget's state to the views, for the screen and for export alike.

import { memo } from "../../engine/memo.js";
import type { Piece } from "../../engine/terms.js";
import type { Work } from "../../engine/work.js";
import { Frame } from "../../timeline/frame.js";
import { read, type Spot, tracedScore } from "../../timeline/inquiry.js";
import type { Scene } from "../../timeline/scene.js";
import type { Session } from "../../timeline/session.js";
import { alignmentPicture } from "../../views/alignment.js";
import { gainsDensityPicture, gainsPicture } from "../../views/gains.js";
import { type GraphExtras, graphPicture } from "../../views/graph.js";
import type { Attention } from "../../views/inquiry.js";
import type { Lineup } from "../../views/lineup.js";
import { matchTablesPicture } from "../../views/match-tables.js";
import { matrixPicture } from "../../views/matrix.js";
import type { Layout, Panel } from "../../views/panel.js";
import type { Picture } from "../../views/shapes.js";
import { weaveWindow } from "../../views/strands.js";
import type { Options } from "../options.js";
import type { Host, Overlay } from "../tool.js";
import type { SlowParts, Wanted } from "./slow-parts.js";

/** All that the pictures of one frame are drawn from, but for their slow parts. */
export interface Setting {
  frame: Frame;
  lineup: Lineup;
  layout: Layout;
  shown: Session;
  options: Options;
  attention: Attention;
  overlay?: Overlay;
  /** Whether the step must stay hidden. */
  withheld?: boolean;
  /** The piece of B that a tool has found. */
  found?: Piece;
}

/** The setting of a frame, with some `spots` lit and perhaps a piece `found`. */
export function settingOf(
  host: Host,
  frame: Frame,
  layout: Layout,
  spots: Spot[] = [],
  found?: Piece,
): Setting {
  const { shown, options, overlay, withheld } = host;
  const lineup = host.lineup(frame);
  // A picture is drawn again when an argument is a new object, so equal spots are one array.
  const attention = {
    inquiry: lineup.inquiry,
    spots: memo(frame, JSON.stringify(spots), () => spots),
  };
  return { frame, lineup, layout, shown, options, attention, overlay, withheld, found };
}

/** The graph's panel, if it is on show with strands. */
export const wovenPanel = ({ layout, shown }: Setting): Panel | undefined =>
  layout.panels.find((panel) => panel.name === "graph" && shown.seaweeds && weaveWindow(panel));

/** Long strings show their whole alignment in the graph when nothing is picked. */
const graphHasPath = ({ layout, found, attention: { inquiry } }: Setting): boolean =>
  layout.large || !!found || !!tracedScore(inquiry);

export function wantedFor(setting: Setting, hasStrip: boolean, isOld: boolean): Wanted {
  const { frame, lineup, layout, shown, attention, withheld } = setting;
  const graph = layout.panels.find(({ name }) => name === "graph");
  const [spot] = attention.spots.filter((spot) => "matrix" in spot);
  // With seaweeds on, a pivot lights its strand instead of a path.
  const isLit = spot && graph && !withheld && !(shown.seaweeds && frame.isPivot(spot));
  return {
    inquiry: attention.inquiry,
    found: setting.found,
    pointed: isLit ? read(frame.scene, lineup.subjects[spot.matrix].state, spot) : undefined,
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

export function withView<Result>(
  setting: Setting,
  panel: Panel,
  use: Use<Result>,
  slow?: SlowParts,
): Result {
  const { lineup, shown, options, attention, overlay, withheld } = setting;
  const subject = lineup.subjects[panel.name];
  const hasPivots = !options.hidden.has("pivots");
  switch (subject.quantity) {
    case "gains": {
      const isBesideMatrix = setting.layout.panels.some(({ name }) => name === subject.matrix);
      return use(gainsPicture, [subject, panel, attention, hasPivots, isBesideMatrix]);
    }
    case "gains-density":
      return use(gainsDensityPicture, [subject, panel, attention]);
    case "match-tables":
      return use(matchTablesPicture, [subject, panel]);
    case "graph": {
      const paths = slow ? pathsIn(setting, panel, slow) : {};
      const hasStrands = !!wovenPanel(setting);
      return use(graphPicture, [
        subject,
        panel,
        { attention, paths, hasStrands, weave: slow?.weave, meeting: slow?.meeting },
      ]);
    }
    default: {
      const isOverlaid = overlay?.matrix === panel.name && !subject.frame.position;
      const drawOver = isOverlaid ? overlay.draw : undefined;
      const hasBlocks = !options.hidden.has("blocks");
      const cursor = withheld ? shown.pick : undefined;
      return use(matrixPicture, [
        subject,
        panel,
        { attention, hasPivots, hasBlocks, drawOver, cursor },
      ]);
    }
  }
}

export const panelPicture = (setting: Setting, panel: Panel, slow?: SlowParts): Picture =>
  withView(setting, panel, (view, all) => view(...all), slow);

function pathsIn(setting: Setting, { y }: Panel, slow: SlowParts): GraphExtras["paths"] {
  const isWhole = y.visible[0] === 0 && y.visible[1] === y.last;
  const best = slow.solution.path ?? (isWhole ? slow.standIn(setting.frame.scene) : undefined);
  const picked = graphHasPath(setting) && !slow.meeting ? best : undefined;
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
