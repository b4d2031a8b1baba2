// Which columns of a table hold sequences, which row has their headings, and which column has names.

import type { Work } from "../../core/engine/work.js";
import { withoutLabels } from "./labels.js";
import * as residues from "./residues.js";

const { isCapitals, isDna, isLongSequence, isSequence, isSequenceLine, isUnlike } = residues;

/** The words by which headings name a sequence. */
const KINDS =
  "seq|sequence|primer|probe|oligo|peptide|protein|[dr]na|forward|reverse|fwd|rev|[fr]|aa";
/** A heading that names sequences, as in "DNA sequence", "primer_2" or "Sequence (5'-3')", but not
 * "Sequence name". */
const HEADING = new RegExp(String.raw`(\b|_)(${KINDS})s?([^a-z]{0,12}| ?\(.{0,40}\))$`, "i");
/** A first cell of at most this many letters, above far longer cells, is a heading such as
 * "TAG". */
const LONGEST_STUB = 6;
const COLUMNS_BETWEEN_PAUSES = 100;

export interface Column {
  index: number;
  cells: string[];
  /** The letters of a cell that could hardly be words, if it has one. */
  model: string;
  /** The row of its heading, or -1, and whether that heading names sequences. */
  top: number;
  isHeaded: boolean;
  /** Rows that give it a sequence, less rows that do not. A heading that names them adds one. */
  votes: number;
}

export interface Judgement {
  chosen: Column[];
  /** The row of the headings, or -1. */
  top: number;
  names?: Column;
  /** Whether the columns could just as well hold words. */
  isDoubtful: boolean;
  /** The first row that speaks against a column whose vote was tied. Such a table may be prose. */
  oddRow?: number;
}

export const isFilled = (cell: string): boolean =>
  /\p{L}|\d/u.test(cell) && !residues.PLACEHOLDER.test(cell);

/** A cell's letters, if it has no more than labels, gaps, spaces and strand ends among them. */
function spelling(cell: string): string {
  const { text } = withoutLabels(cell);
  const letters = residues
    .withoutChemistry(text)
    .replace(residues.STRAND_ENDS, "")
    .replace(/[\s*?-]/g, "");
  // In lower case, "text-align" would pass for protein.
  return isDna(letters) || /^[A-Z]+$/.test(letters) ? letters : (cell.match(/^[a-z]+$/)?.[0] ?? "");
}

const isTelling = (cell: string): boolean => HEADING.test(cell) || isSequence(spelling(cell));

function isLike(cell: string, model: string): boolean {
  const letters = spelling(cell);
  return isSequence(letters) || (residues.isSpelt(letters) && !isUnlike(cell, model));
}

/** Whether a first cell that is spelt like residues is a heading all the same, as "gRNA" is. */
function standsOut([first = "", ...rest]: string[]): boolean {
  if (!rest.length || isLongSequence(first)) return false;
  const isStub = first.length <= LONGEST_STUB && !isSequence(first);
  const isMixed = (text: string): boolean => !isCapitals(text) && text !== text.toLowerCase();
  return (
    rest.every((other) => isCapitals(other) !== isCapitals(first)) ||
    (isMixed(first) && !rest.some(isMixed)) ||
    (!residues.mayBeAmbiguousBases(first) && rest.every(isDna)) ||
    (isStub && rest.every(({ length }) => length > 2 * first.length))
  );
}

/** The row of a heading that is known only by being unlike the cells below it, or -1. */
function unlikeHeading(cells: string[], spelt: string[], model: string): number {
  const first = cells.findIndex((cell) => isLike(cell, model));
  const above = cells.slice(0, first).findIndex(isFilled);
  if (above >= 0) return above;
  return standsOut(spelt.slice(first).filter(Boolean)) ? first : -1;
}

function columnAt(rows: string[][], index: number): Column {
  const cells = rows.map((row) => (row.length > 1 && row[index]) || "");
  const spelt = cells.map(spelling);
  const model = spelt.find(isLongSequence) ?? spelt.find(isSequence) ?? "";
  const above = model ? cells.slice(0, spelt.indexOf(model)) : cells;
  const named = above.findLastIndex((cell) => isFilled(cell) && HEADING.test(cell));
  const isHeaded = named >= 0;
  const top = isHeaded ? named : unlikeHeading(cells, spelt, model);
  const body = cells.slice(top + 1).filter(isFilled);
  const fits = (cell: string): boolean =>
    isHeaded ? isSequenceLine(withoutLabels(cell).text) : isLike(cell, model);
  const fitting = body.filter(fits).length;
  const prose = rows.slice(top + 1).filter((row) => row.length === 1 && row[0]).length;
  const votes = Number(isHeaded) + fitting - (body.length - fitting) - prose;
  return { index, cells, model, top, isHeaded, votes };
}

/** Quality scores may be letters, even C and G. They are known by having the lengths of an earlier
 * column of bases. */
function withoutQualityScores(columns: Column[]): Column[] {
  const top = columns.reduce((lowest, column) => Math.max(lowest, column.top), -1);
  const lengthsOfReads = new Set<string>();
  return columns.filter(({ cells, model }) => {
    const body = cells.slice(top + 1);
    const lengths = `${body.map(({ length }) => length)}`;
    const areScores = lengthsOfReads.has(lengths) && !(isDna(model) && /[ATU]/i.test(`${body}`));
    if (isDna(model)) lengthsOfReads.add(lengths);
    return !areScores;
  });
}

/** Names come from a column whose values differ: the one headed "name" or "id", or else the one
 * with letters that tells the most rows apart. */
function nameColumn(others: Column[], top: number): Column | undefined {
  const filled = others
    .map((column) => ({ column, values: new Set(column.cells.slice(top + 1).filter(isFilled)) }))
    .filter(({ values }) => values.size)
    .sort((x, y) => y.values.size - x.values.size);
  const differing = filled.filter(({ values }) => values.size > 1);
  const fit = differing.length ? differing : filled;
  const headed = fit.find(({ column }) => /name$|(\b|_)id$/i.test(column.cells[top] ?? ""));
  const worded = fit.find(({ column, values }) => {
    return !isLongSequence(column.model) && /\p{L}/u.test([...values].join());
  });
  return (headed ?? worded ?? fit[0])?.column;
}

/** Finds which of a table's first `width` columns hold sequences, and which holds their names. */
export function* judge(rows: string[][], width: number): Work<Judgement | undefined> {
  if (!rows.some((row) => row.filter(Boolean).length > 1 && row.some(isTelling))) return undefined;
  const all: Column[] = [];
  while (all.length < width)
    if (all.push(columnAt(rows, all.length)) % COLUMNS_BETWEEN_PAUSES === 0) yield 0;
  const likely = all.filter(({ model, isHeaded, votes }) => (model || isHeaded) && votes >= 0);
  const proven = withoutQualityScores(likely.filter(({ model }) => model));
  // A column headed just "sequence" is the one meant, whatever the others hold.
  const meant = likely.filter(({ cells, top }) => /^seq(uence)?$/i.test(cells[top] ?? ""));
  const chosen = [meant, proven, likely].find(({ length }) => length);
  if (!chosen) return undefined;

  const top = chosen.reduce((highest, column) => Math.min(highest, column.top), rows.length);
  const isChosen = new Set(chosen);
  const tied = chosen.find(({ votes }) => !votes);
  const isOdd = (cell: string, row: number): boolean =>
    row > top && isFilled(cell) && !isLike(cell, tied?.model ?? "");
  const oddRow = tied?.cells.findIndex(isOdd) ?? -1;
  return {
    chosen,
    top,
    names: nameColumn(
      all.filter((column) => !isChosen.has(column)),
      top,
    ),
    isDoubtful: !chosen.some(({ model, isHeaded }) => (isHeaded ? model : isLongSequence(model))),
    oddRow: oddRow < 0 ? undefined : oddRow,
  };
}
