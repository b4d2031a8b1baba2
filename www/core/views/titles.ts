// What each panel is called. A title says what is drawn now, and of which moment.

import type { Matrix } from "../engine/terms.js";
import { MATRIX_NAMES } from "../words/names.js";
import type { Subject } from "./lineup.js";
import type { Panel } from "./panel.js";

/** The one name of the picture of these matrices. */
export function titleOfMatrices(matrices: readonly Matrix[]): string {
  const names = matrices.map((matrix) => MATRIX_NAMES[matrix]).join(", ");
  return `${names} and ${matrices.length > 1 ? "their" : "its"} pivots`;
}

/** A picture's titles, from the fullest to the shortest, and the words that follow any of them. */
export interface Titles {
  titles: string[];
  age: string;
}

const plain = (...titles: string[]): Titles => ({ titles, age: "" });

/** A matrix's name. The paper primes a new one, and so does a picture that has the old one beside it. */
export function matrixName({ matrix, frame: { scene }, state, telling, table }: Subject): string {
  const isPrimed = scene.scan && state === scene.after && (telling === "paper" || table);
  return `${MATRIX_NAMES[matrix]}${isPrimed ? "′" : ""}`;
}

function titlesOfMatrix(subject: Subject, hasPivots: boolean): Titles {
  const { quantity, matrix, frame, state, telling, table } = subject;
  const { scan, after } = frame.scene;
  const [name, isOld] = [matrixName(subject), state !== after];
  if (table === "new") return plain(`The new scores, ${name}`, name);
  if (telling === "paper" && quantity !== "scores") {
    if (isOld || !scan)
      return plain(`Density matrix ${name}□ and its pivots`, `Density matrix ${name}□`, `${name}□`);
    const sum =
      matrix === scan.recording.matrix ? [`${name}□ = ${MATRIX_NAMES[matrix]}□ + C□`] : [];
    return plain(...sum, `${name}□`);
  }
  const during = quantity === "scores" ? "old scores" : "mid-scan";
  const moment = !isOld ? "after" : frame.position && telling === "strands" ? during : "before";
  const age = [quantity === "density" && "density", scan && moment].filter(Boolean).join(", ");
  return { titles: hasPivots ? [`${name} and its pivots`, name] : [name], age };
}

export function titlesOf(subject: Subject, hasPivots = true): Titles {
  const matrix = MATRIX_NAMES[subject.matrix];
  const difference = `C = ${matrix}′ − ${matrix}`;
  if (subject.quantity === "graph") return plain("Alignment graph", "Graph");
  if (subject.quantity === "match-tables")
    return plain("PrevTable and NextTable of B", "Match tables");
  if (subject.quantity === "gains-density") return plain("Density matrix C□", "C□");
  if (subject.quantity !== "gains") return titlesOfMatrix(subject, hasPivots);
  // The point of Section 4 is that J's scan does without C.
  const { structure } = subject.frame.scene;
  const unneeded =
    subject.matrix === "J" && structure !== "L"
      ? ["C, which the scan never computes", "C, never computed"]
      : [];
  if (subject.telling === "strands")
    return plain(...unneeded, "C: gains and step indices", "C: step indices", "C");
  return plain(
    ...unneeded.map((title) => title.replace("C", difference)),
    ...unneeded.slice(1),
    `${difference} and its step indices`,
    `${difference}: step indices`,
    difference,
    "C",
  );
}

/** A picture's title where there is room for all of it. */
export function fullTitle(subject: Subject, hasPivots = true): string {
  const { titles, age } = titlesOf(subject, hasPivots);
  return [titles[0], age].filter(Boolean).join(", ");
}

/** Pixels: for a letter of a title, per em of the typeface's average letter; for the longest word on
 * its age; and for the word "density". */
const BOLD_LETTER = 19;
const AGE = 70;
const DENSITY = 58;

/** The fullest title that has room in its panel, beside `taken` pixels. `letter` is in ems. */
export function fittingTitle(
  { gutter, x, far }: Panel,
  { titles, age }: Titles,
  taken: number,
  letter: number,
): string {
  const after = age ? AGE + (age.includes("density") ? DENSITY : 0) : 0;
  const fits = (title: string): boolean =>
    gutter + x.extent + far >= BOLD_LETTER * letter * (title.length + 1.5) + after + taken;
  return titles.find(fits) ?? (titles.at(-1) as string);
}
