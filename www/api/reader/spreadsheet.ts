// Sheets, such as CSV and TSV. table.ts parses them and columns.ts judges their first rows. After
// that, every row is a record or is named in a note.

import type { Work } from "../../core/engine/work.js";
import { type Collector, listed } from "./collector.js";
import { type Column, isFilled, type Judgement, judge } from "./columns.js";
import { type Match, titleOf } from "./formats.js";
import { withoutLabels } from "./labels.js";
import { NO_SEQUENCE, type Parser } from "./parsers.js";
import { isLongSequence, isUnlike, lettersOf } from "./residues.js";
import { SEPARATORS, Table, type TableRow } from "./table.js";

/** A sheet is judged by at least this many lines, even if they are long, but by no more than so
 * many characters. */
const FEWEST_LINES = 4;
const LONGEST_SAMPLE = 1 << 20;
/** The first line by which Excel is told the separator. */
const DECLARATION = /^"?sep=([\t;,|])"?\n/i;
/** The most labels that a note names. */
const MOST_LABELS = 12;
const INNER_CODE = "A code inside a sequence may stand for a base, but was left out";

function sheet(into: Collector, table: Table, { chosen, top, names }: Judgement): Parser {
  const indices = new Set(chosen.map(({ index }) => index));
  const numbers = listed([...indices].map((index) => index + 1));
  into.notes.add(`Sequences were read from column${chosen.length > 1 ? "s" : ""} ${numbers}.`);
  const allLabels = new Set<string>();
  let innerCodes = 0;
  let awaitsHeadings = top >= 0;
  let rowEnd = -1;

  const take = (row: string[], { index, cells, model }: Column, order: number): void => {
    const name = row[names?.index ?? -1]?.replace(/\s+/g, " ") || "sequence";
    into.open(chosen.length > 1 ? `${name} ${(top >= 0 && cells[top]) || order + 1}` : name);
    const { text, labels } = withoutLabels(row[index] ?? "");
    for (const { label, place } of labels) {
      if (!place || place === lettersOf(text).length) allLabels.add(`“${label}”`);
      else if (innerCodes++ < MOST_LABELS)
        into.doubt(`has “${label}” after residue ${place}. ${INNER_CODE}`);
      else into.doubt(`has a code too. ${INNER_CODE}`);
    }
    if (!isFilled(text)) return;
    if (!into.add(text)) into.skip(text, NO_SEQUENCE);
    else if (isUnlike(text, model)) into.unlike.add(into.line);
  };
  const parser: Parser = (line, { text, start, end }) => {
    if (end <= rowEnd)
      return into.doubt("goes on with a quoted cell, and is part of the row above");
    const row = table.rowAt(text, start);
    rowEnd = row.end;
    const { cells } = row;
    if (awaitsHeadings) {
      awaitsHeadings = false;
      return into.doubt("was read as headings");
    }
    if (cells.length < 2) return into.skip(line);
    if (!cells.some(isFilled)) return !/\p{L}/u.test(line) || into.skip(line);
    if (cells.some((cell, k) => !indices.has(k) && cell.split(/\W/).some(isLongSequence)))
      into.doubt("may have a sequence in another column, which was left out");
    for (const [order, column] of chosen.entries()) take(cells, column, order);
    return true;
  };
  parser.end = () => {
    if (allLabels.size)
      into.notes.add(`These labels were left out: ${listed([...allLabels], MOST_LABELS)}.`);
  };
  return parser;
}

/** The offset before which the rows of the sample start: `head`, or after a few lines if later. */
const endOfSample = (text: string, head: number): number =>
  Math.min(text.length, Math.max(head, text.split("\n", FEWEST_LINES).join("\n").length));

/** The text's first rows, by one separator. `even` counts those that are as wide as the first row
 * with several cells. Only a table that is not valid is repaired. */
function sampleBy(
  separator: string,
  text: string,
  until: number,
): { table: Table; rows: TableRow[]; even: number } {
  const read = (table: Table): TableRow[] =>
    table
      .rows(text, until)
      .map((row, k) => (!k && DECLARATION.test(text) ? { ...row, cells: [] } : row));
  const standard = read(new Table(separator));
  const width = standard.find(({ cells }) => cells.length > 1)?.cells.length;
  const even = standard.filter(({ cells }) => cells.length === width).length;
  const isValid = standard.every(
    ({ cells, hasStrayQuote }) => !hasStrayQuote && (cells.length === width || !cells.join()),
  );
  const table = new Table(separator, !isValid);
  const isTheSame = isValid || standard.every(({ lineCount }) => lineCount === 1);
  return { table, rows: isTheSame ? standard : read(table), even };
}

/** Tries each separator in turn, starting with the one that gives the most rows the same width. */
export function* findSheet(whole: string, head: number): Work<Match | undefined> {
  const text = whole.slice(0, LONGEST_SAMPLE);
  const until = endOfSample(text, head);
  const declared = text.match(DECLARATION)?.[1];
  const samples = [];
  for (const separator of declared ? [declared] : SEPARATORS) {
    if (text.slice(0, until).includes(separator)) samples.push(sampleBy(separator, text, until));
    yield 0;
  }
  for (const { table, rows } of samples.sort((x, y) => y.even - x.even)) {
    const cells = rows.map((row) => row.cells);
    const widest = cells.reduce((most, { length }) => Math.max(most, length), 0);
    // A table has a character or more for each cell, which bounds the work on a ragged text.
    const found = yield* judge(cells, Math.min(widest, Math.ceil(until / rows.length)));
    if (!found) continue;
    const { top, oddRow, isDoubtful } = found;
    const linesAbove = (row: number): number =>
      rows.slice(0, row).reduce((sum, { lineCount }) => sum + lineCount, 0);
    return {
      title: titleOf("sheet"),
      format: "sheet",
      above: linesAbove(top < 0 ? cells.findIndex(({ length }) => length > 1) : top),
      parser: (into) => sheet(into, table, found),
      isDoubtful,
      oddLine: oddRow === undefined ? undefined : linesAbove(oddRow) + 1,
    };
  }
}
