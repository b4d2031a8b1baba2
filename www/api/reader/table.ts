// Text to rows of cells. It cannot fail: every line is in exactly one row. A valid table is read as
// RFC 4180 says. CSV libraries end or stop at a stray quote, and so lose the rows after it.

import { isSequence } from "./residues.js";

export interface TableRow {
  cells: string[];
  /** More than one if a quoted cell has line ends in it. */
  lineCount: number;
  /** Whether it has a quote where the standard allows none. */
  hasStrayQuote: boolean;
}

export const SEPARATORS = ["\t", ";", ",", "|"];

export class Table {
  readonly #cell: RegExp;

  /** With `repairs`, two stray quotes on different rows are not taken for one quoted cell. */
  constructor(
    separator: string,
    private readonly repairs = false,
  ) {
    // A quote is an ordinary character unless it opens a cell, and its partner closes that cell.
    const quoted = ` *"([^"]*(?:""[^"]*)*)" *(?=[${separator}\\n]|$)`;
    this.#cell = new RegExp(`${quoted}|[^${separator}\\n]*`, "y");
  }

  /** The row that starts at this offset, and the offset of its end. */
  rowAt(text: string, start: number): TableRow & { end: number } {
    let row = this.#cellsAt(text, start);
    const lines = text.slice(start, this.#cell.lastIndex).split("\n");
    const isRecord = (line = ""): boolean =>
      this.#cellsAt(line, 0).cells.length > 1 && line.split(/\W/).some(isSequence);
    // Quotes are strays if the lines that they would join each have a sequence of their own.
    if (this.repairs && lines.length > 1 && isRecord(lines[0]) && isRecord(lines.at(-1))) {
      lines.length = 1;
      row = this.#cellsAt(lines.join(), 0);
    }
    return { ...row, lineCount: lines.length, end: start + lines.join("\n").length };
  }

  /** The rows that start before the offset `until`. */
  rows(text: string, until: number): TableRow[] {
    const rows: TableRow[] = [];
    for (let start = 0; start < until; ) {
      const row = this.rowAt(text, start);
      rows.push(row);
      start = row.end + 1;
    }
    return rows;
  }

  #cellsAt(text: string, start: number): Omit<TableRow, "lineCount"> {
    const cells: string[] = [];
    let hasStrayQuote = false;
    for (let from = start; ; from = this.#cell.lastIndex + 1) {
      this.#cell.lastIndex = from;
      const [whole = "", quoted] = this.#cell.exec(text) ?? [];
      cells.push((quoted?.replaceAll('""', '"') ?? whole).trim());
      hasStrayQuote ||= quoted === undefined && whole.includes('"');
      if ((text[this.#cell.lastIndex] ?? "\n") === "\n") return { cells, hasStrayQuote };
    }
  }
}
