// What each panel is called. A title says what is drawn now, and of which moment.

import type { Frame } from "../timeline/frame.js";
import type { Display } from "../timeline/session.js";
import { MATRIX_NAMES } from "../words/names.js";
import { FAR_GUTTER, matrixOf, type Panel, viewOf } from "./layout.js";

export function titleOf(
  { scene }: Frame,
  { name, tier }: Panel,
  { scores, density }: Display,
  hidesPivots: boolean,
): string {
  const matrix = MATRIX_NAMES[matrixOf(scene, name)];
  if (name === "graph") return "Alignment graph";
  if (name === "change") return `C = ${matrix}′ − ${matrix}`;
  if (tier !== undefined) return matrix;
  if (density) return `Density of ${matrix}`;
  if (hidesPivots) return matrix;
  return scores ? `${matrix} and its pivots` : `Pivots of ${matrix}`;
}

/** For the reader who has not met K′ and J′. */
export const PLAIN_TITLE_OF_C = "C: which scores gain 1";

export function ageOf(frame: Frame, { name }: Panel, { scores, density }: Display): string {
  if (!frame.scene.scan || viewOf(name) !== "density") return "";
  if (frame.finished) return "after";
  if (!frame.position) return "before";
  return scores && !density ? "old scores" : "mid-scan";
}

/** Pixels for the longest title of each view, with its age and its button. */
const ROOM_FOR_TITLE = { graph: 155, density: 215, change: 190 };

/** What stands in for the title of a panel that is too narrow for it. */
export function shortTitleOf({ scene }: Frame, { name, gutter, x }: Panel): string | undefined {
  if (gutter + x.extent + FAR_GUTTER >= ROOM_FOR_TITLE[viewOf(name)]) return undefined;
  if (name === "change") return "C";
  return name === "graph" ? "Graph" : MATRIX_NAMES[matrixOf(scene, name)];
}
