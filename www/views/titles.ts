// What each panel is called. A title says what is drawn now, and of which moment.

import type { Matrix } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { type Display, showsScores } from "../timeline/session.js";
import { MATRIX_NAMES } from "../words/names.js";
import { FAR_GUTTER, matrixOf, type Panel, viewOf } from "./layout.js";

/** The one name of the picture of these matrices. */
export function titleOfMatrices(matrices: readonly Matrix[]): string {
  const names = matrices.map((matrix) => MATRIX_NAMES[matrix]).join(", ");
  return `${names} and ${matrices.length > 1 ? "their" : "its"} pivots`;
}

export function titleOf(
  { scene }: Frame,
  { name, tier }: Pick<Panel, "name" | "tier">,
  hidesPivots: boolean,
): string {
  const matrix = MATRIX_NAMES[matrixOf(scene, name)];
  if (name === "graph") return "Alignment graph";
  if (name === "change") return `C = ${matrix}′ − ${matrix}`;
  return tier !== undefined || hidesPivots ? matrix : titleOfMatrices([name]);
}

export const TITLE_OF_STRANDS = "Strands in the graph";

/** For the reader who has not met K′ and J′. */
export const PLAIN_TITLE_OF_C = "C: which scores gain 1";

/** What follows a matrix's title: which moment it shows, and whether it shows the density. */
export function ageOf(frame: Frame, { name }: Panel, display: Display): string {
  if (viewOf(name) !== "density") return "";
  const during = showsScores(display) ? "old scores" : "mid-scan";
  const moment = frame.finished ? "after" : frame.position ? during : "before";
  return [display.density && "density", frame.scene.scan && moment].filter(Boolean).join(", ");
}

/** Pixels, in the widest typeface that may stand in for ours: for a letter of a title, for the
 * longest word on its age, and for the word "density". */
const LETTER = 9.2;
const AGE = 70;
const DENSITY = 58;

/** The title, or a short one if its panel has too little room beside `taken` pixels. */
export function fittingTitle(
  { scene }: Frame,
  { name, gutter, x }: Panel,
  title: string,
  taken: number,
  { density }: Display,
): string {
  const after = viewOf(name) === "density" ? AGE + (density ? DENSITY : 0) : 0;
  if (gutter + x.extent + FAR_GUTTER >= LETTER * (title.length + 1) + after + taken) return title;
  if (name === "change") return "C";
  if (title === TITLE_OF_STRANDS) return "Strands";
  return name === "graph" ? "Graph" : MATRIX_NAMES[matrixOf(scene, name)];
}
