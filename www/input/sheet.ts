// Sheets, such as CSV and TSV. Whole columns are judged, and every row of a chosen one is a record.

import { type DSV, dsvFormat } from "d3-dsv";
import { type Collector, listed } from "./collector.js";
import { type Match, titleOf } from "./formats.js";
import { NO_SEQUENCE, type Parser } from "./parsers.js";
import * as residues from "./residues.js";

const { isDna, isLongSequence, isSequence, isSequenceLine, isUnlike, PLACEHOLDER } = residues;

/** As in "DNA sequence", "primer_2" or "Sequence (5'-3')", but not "Sequence name". */
const HEADING =
  /(\b|_)(seq|sequence|primer|probe|oligo|peptide|protein|[dr]na|forward|reverse|fwd|rev|[fr]|aa)s?([^a-z]{0,12}| ?\(.{0,40}\))$/i;

interface Column {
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

/** d3 leaves the quotes on a cell that has a space before them. */
const tidy = (cell: string): string => cell.trim().replace(/^"(.*)"$/, "$1");
const isFilled = (cell: string): boolean => /\p{L}|\d/u.test(cell) && !PLACEHOLDER.test(cell);
/** A cell's letters, if it has no more than gaps, spaces and strand ends among them. */
function spelling(cell: string): string {
  const text = cell.replace(residues.STRAND_ENDS, "").replace(/[\s*?-]/g, "");
  // In lower case, "text-align" would pass for protein.
  return isDna(text) || /^[A-Z]+$/.test(text) ? text : (cell.match(/^[a-z]+$/)?.[0] ?? "");
}
const isTelling = (cell: string): boolean => HEADING.test(cell) || isSequence(spelling(cell));
const isLike = (cell: string, model: string): boolean =>
  isSequence(spelling(cell)) || (residues.isSpelt(spelling(cell)) && !isUnlike(cell, model));

function judge(rows: string[][], index: number): Column {
  const cells = rows.map((row) => (row.length > 1 && row[index]) || "");
  const spelt = cells.map(spelling);
  const model = spelt.find(isLongSequence) ?? spelt.find(isSequence) ?? "";
  const above = model ? cells.slice(0, spelt.indexOf(model)) : cells;
  const named = above.findLastIndex((cell) => isFilled(cell) && HEADING.test(cell));
  const isHeaded = named >= 0;
  const first = cells.findIndex((cell) => isLike(cell, model));
  const top = isHeaded ? named : cells.slice(0, first).findIndex(isFilled);
  const body = cells.slice(top + 1).filter(isFilled);
  const fitting = body.filter(isHeaded ? isSequenceLine : (cell) => isLike(cell, model)).length;
  const prose = rows.slice(top + 1).filter((row) => row.length === 1 && row[0]).length;
  const votes = Number(isHeaded) + fitting - (body.length - fitting) - prose;
  return { index, cells, model, top, isHeaded, votes };
}

/** Quality scores follow their bases, one for each. They may be letters, even C and G. */
const areScores = ({ index, cells, model }: Column, reads: Column): boolean =>
  index > reads.index &&
  isDna(reads.model) &&
  !(isDna(model) && /[ATU]/i.test(model)) &&
  reads.cells.every((read, row) => row <= reads.top || read.length === cells[row]?.length);

/** The column headed "name" or "id"; or else the first with letters, or with anything. */
function nameColumn(all: Column[], chosen: Column[], top: number): Column | undefined {
  const filled = all.filter((x) => !chosen.includes(x) && x.cells.slice(top + 1).some(Boolean));
  const headed = filled.find(({ cells }) => /name$|(\b|_)id$/i.test(cells[top] ?? ""));
  const worded = filled.find(({ cells }) => /\p{L}/u.test(cells.slice(top + 1).join()));
  return headed ?? worded ?? filled[0];
}

function sheet(into: Collector, dsv: DSV, chosen: Column[], top: number, names = -1): Parser {
  const indices = chosen.map(({ index }) => index);
  into.notes.add(`The columns read as sequences are: ${listed(indices.map((k) => k + 1))}.`);
  let rowsRead = 0;
  const lines: string[] = [];
  const take = (row: string[], { index, cells, model, votes }: Column, order: number): boolean => {
    const cell = row[index] ?? "";
    const name = row[names]?.replace(/\s+/g, " ") || "sequence";
    into.open(chosen.length > 1 ? `${name} ${cells[top] || order + 1}` : name);
    if (isFilled(cell) && !into.add(cell)) into.skip(cell, NO_SEQUENCE);
    else if (isFilled(cell) && isUnlike(cell, model)) into.unlike.add(into.line);
    // A column whose vote was tied may be prose, so it is allowed no odd cell.
    return votes > 0 || !isFilled(cell) || isLike(cell, model);
  };
  const parser: Parser = (_, line) => {
    // A quote that is still open at the line's end would swallow a row put after it.
    const isOpen = dsv.parseRows(`${lines.length ? '"' : ""}${line}\nrow`).length < 2;
    lines.push(line);
    if (isOpen) return true;
    const row = (dsv.parseRows(lines.splice(0).join("\n"))[0] ?? []).map(tidy);
    if (rowsRead++ === 0 && top >= 0) return into.doubt("was read as headings");
    if (row.length < 2) return into.skip(line.trim());
    if (row.some((cell, k) => !indices.includes(k) && cell.split(/\W/).some(isLongSequence)))
      into.doubt("may have a sequence in another column, which was left out");
    return !row.some(isFilled) || chosen.every((column, order) => take(row, column, order));
  };
  parser.end = () => into.skip(lines.join(""), "was left out with a quote that is never closed");
  return parser;
}

/** Judges the input by its first lines, with each separator in turn, the commonest first. */
export function findSheet(head: string): Match | undefined {
  const uses = (separator: string): number => head.split(separator).length;
  for (const dsv of [..."\t;,|"].sort((x, y) => uses(y) - uses(x)).map(dsvFormat)) {
    const written = dsv.parseRows(head);
    const rows = written.map((row) => row.map(tidy));
    if (!rows.some((row) => row.filter(Boolean).length > 1 && row.some(isTelling))) continue;
    // A table has a character or more for each cell, which bounds the work on a ragged text.
    const width = Math.min(Math.max(...rows.map((row) => row.length)), head.length / rows.length);
    const all = Array.from({ length: width }, (_, index) => judge(rows, index));
    const likely = all.filter(({ model, isHeaded, votes }) => (model || isHeaded) && votes >= 0);
    const proven = likely.filter((x) => x.model && !likely.some((reads) => areScores(x, reads)));
    // A column headed just "sequence" is the one meant, whatever the others hold.
    const meant = likely.filter(({ cells, top }) => /^seq(uence)?$/i.test(cells[top] ?? ""));
    const chosen = [meant, proven, likely].find(({ length }) => length);
    if (!chosen) continue;
    const top = Math.min(...chosen.map((column) => column.top));
    const start = top < 0 ? rows.findIndex((row) => row.length > 1) : top;
    return {
      title: titleOf("sheet"),
      format: "sheet",
      above: start && written.slice(0, start).join("\n").split("\n").length,
      parser: (into) => sheet(into, dsv, chosen, top, nameColumn(all, chosen, top)?.index),
      isDoubtful: !chosen.some(({ model, isHeaded }) => (isHeaded ? model : isLongSequence(model))),
    };
  }
}
