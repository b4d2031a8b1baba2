// What each panel is called. A title says what is drawn now, and of which moment.

import type { Matrix } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { type Display, showsScores } from "../timeline/session.js";
import { MATRIX_NAMES } from "../words/names.js";
import { isMatrix, matrixOf, type Panel } from "./panel.js";

/** The one name of the picture of these matrices. */
export function titleOfMatrices(matrices: readonly Matrix[]): string {
  const names = matrices.map((matrix) => MATRIX_NAMES[matrix]).join(", ");
  return `${names} and ${matrices.length > 1 ? "their" : "its"} pivots`;
}

/** What a title depends on. */
export interface Titling {
  display: Display;
  hidesPivots: boolean;
  /** Whether the reader has met K′ and J′. */
  isDetailed: boolean;
  /** Whether the scan is told as in the paper, where a matrix's own name says which moment it shows. */
  isPaper?: boolean;
}

/** A panel's titles, from the fullest to the shortest, and the words that follow any of them. */
export function titlesOf(
  frame: Frame,
  { name, tier }: Pick<Panel, "name" | "tier">,
  { display, hidesPivots, isDetailed, isPaper }: Titling,
): { titles: string[]; age: string } {
  const { scene } = frame;
  const matrix = MATRIX_NAMES[matrixOf(scene, name)];
  const plain = (...titles: string[]) => ({ titles, age: "" });
  if (name === "graph") return plain("Alignment graph", "Graph");
  if (name === "change-density") return plain("Its density, C□", "C□");
  if (name === "new-scores") return plain(`The new scores, ${matrix}′`, `${matrix}′`);
  const difference = `C = ${matrix}′ − ${matrix}`;
  if (!isMatrix(name) && isDetailed)
    return plain(
      `${difference} and its step indices`,
      `${difference}: step indices`,
      difference,
      "C",
    );
  if (!isMatrix(name)) return plain("C: gains and step indices", "C: step indices", "C");
  if (isPaper && !showsScores(display)) {
    if (!scene.scan || !frame.isSummed)
      return plain(
        `Density matrix ${matrix}□ and its pivots`,
        `Density matrix ${matrix}□`,
        `${matrix}□`,
      );
    const sum = name === scene.scan.recording.matrix ? [`${matrix}′□ = ${matrix}□ + C□`] : [];
    return plain(...sum, `${matrix}′□`);
  }
  const during = showsScores(display) ? "old scores" : "mid-scan";
  const isOver = frame.showsResult(isPaper);
  const moment = isOver ? "after" : frame.position && !isPaper ? during : "before";
  const age = [display.density && "density", scene.scan && moment].filter(Boolean).join(", ");
  return {
    titles: tier !== undefined || hidesPivots ? [matrix] : [titleOfMatrices([name]), matrix],
    age,
  };
}

/** Pixels: for a letter of a title, per em of the typeface's average letter; for the longest word on
 * its age; and for the word "density". */
const BOLD_LETTER = 19;
const AGE = 70;
const DENSITY = 58;

/** The fullest title that has room in its panel, beside `taken` pixels. `letter` is in ems. */
export function fittingTitle(
  { gutter, x, far }: Panel,
  { titles, age }: ReturnType<typeof titlesOf>,
  taken: number,
  letter: number,
): string {
  const after = age ? AGE + (age.includes("density") ? DENSITY : 0) : 0;
  const fits = (title: string): boolean =>
    gutter + x.extent + far >= BOLD_LETTER * letter * (title.length + 1.5) + after + taken;
  return titles.find(fits) ?? (titles.at(-1) as string);
}
