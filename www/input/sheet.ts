// Sheets, such as CSV and TSV. table.ts parses them and columns.ts judges their first rows. After
// that, every row is a record or is named in a note.

import type { Work } from "../engine/work.js";
import { type Collector, listed } from "./collector.js";
import { type Column, isFilled, type Judgement, judge } from "./columns.js";
import { type Match, titleOf } from "./formats.js";
import { withoutLabels } from "./labels.js";
import { NO_SEQUENCE, type Parser } from "./parsers.js";
import { isLongSequence, isUnlike } from "./residues.js";
import { SEPARATORS, Table } from "./table.js";

/** A sheet is judged by at least this many lines, even if they are long, but by no more than so
 * many characters. */
const FEWEST_LINES = 4;
const LONGEST_SAMPLE = 1 << 20;
/** The most labels that a note names. */
const MOST_LABELS = 12;

function sheet(into: Collector, separator: string, { chosen, top, names }: Judgement): Parser {
  const table = new Table(separator);
  const indices = new Set(chosen.map(({ index }) => index));
  const numbers = listed([...indices].map((index) => index + 1));
  into.notes.add(`Sequences were read from column${chosen.length > 1 ? "s" : ""} ${numbers}.`);
  const allLabels = new Set<string>();
  let awaitsHeadings = top >= 0;
  let rowEnd = -1;

  const take = (row: string[], { index, cells, model }: Column, order: number): void => {
    const name = row[names?.index ?? -1]?.replace(/\s+/g, " ") || "sequence";
    into.open(chosen.length > 1 ? `${name} ${(top >= 0 && cells[top]) || order + 1}` : name);
    const { text, labels } = withoutLabels(row[index] ?? "");
    for (const label of labels) allLabels.add(`“${label}”`);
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

/** The first lines of the text: those that start within `head` characters, and at least a few. */
function sampleOf(text: string, head: number): string {
  const start = text.slice(0, LONGEST_SAMPLE);
  const fewest = start.split("\n", FEWEST_LINES).join("\n").length;
  const end = start.indexOf("\n", Math.max(head, fewest));
  return end < 0 ? start : start.slice(0, end);
}

/** Tries each separator in turn, the commonest first. */
export function* findSheet(text: string, head: number): Work<Match | undefined> {
  const sample = sampleOf(text, head);
  const counted = SEPARATORS.map((separator) => ({
    separator,
    uses: sample.split(separator).length - 1,
  }));
  for (const { separator } of counted.filter(({ uses }) => uses).sort((x, y) => y.uses - x.uses)) {
    const rows = new Table(separator).rows(sample);
    const cells = rows.map((row) => row.cells);
    const widest = cells.reduce((most, { length }) => Math.max(most, length), 0);
    // A table has a character or more for each cell, which bounds the work on a ragged text.
    const found = yield* judge(cells, Math.min(widest, Math.floor(sample.length / rows.length)));
    if (!found) continue;
    const { top, oddRow, isDoubtful } = found;
    const linesAbove = (row: number): number =>
      rows.slice(0, row).reduce((sum, { lineCount }) => sum + lineCount, 0);
    return {
      title: titleOf("sheet"),
      format: "sheet",
      above: linesAbove(top < 0 ? cells.findIndex(({ length }) => length > 1) : top),
      parser: (into) => sheet(into, separator, found),
      isDoubtful,
      oddLine: oddRow === undefined ? undefined : linesAbove(oddRow) + 1,
    };
  }
}
