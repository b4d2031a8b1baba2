// Text to rows of cells. It judges nothing and cannot fail: every line is in exactly one row.
// CSV libraries end or stop at a stray quote, and so lose the rows after it.

export interface TableRow {
  cells: string[];
  /** More than one if a quoted cell has line ends in it. */
  lineCount: number;
}

export const SEPARATORS = ["\t", ";", ",", "|"];

export class Table {
  readonly #cell: RegExp;
  /** The number of cells in the last row that had several. */
  #width?: number;

  constructor(separator: string) {
    // A quote is an ordinary character unless it opens a cell, and its partner closes that cell.
    const quoted = ` *"([^"]*(?:""[^"]*)*)" *(?=[${separator}\\n]|$)`;
    this.#cell = new RegExp(`${quoted}|[^${separator}\\n]*`, "y");
  }

  /** The row that starts at this offset, and the offset of its end. Rows are asked for in order. */
  rowAt(text: string, start: number): TableRow & { end: number } {
    let cells = this.#cellsAt(text, start);
    const lines = text.slice(start, this.#cell.lastIndex).split("\n");
    const width = this.#width ?? cells.length;
    const isWholeRow = (line = ""): boolean => this.#cellsAt(line, 0).length >= width;
    // Two stray quotes can look like one cell. Their lines are then whole rows without it.
    if (lines.length > 1 && isWholeRow(lines[0]) && isWholeRow(lines.at(-1))) {
      lines.length = 1;
      cells = this.#cellsAt(lines.join(), 0);
    }
    if (cells.length > 1) this.#width = cells.length;
    return { cells, lineCount: lines.length, end: start + lines.join("\n").length };
  }

  rows(text: string): TableRow[] {
    const rows: TableRow[] = [];
    for (let start = 0; start < text.length; ) {
      const row = this.rowAt(text, start);
      rows.push(row);
      start = row.end + 1;
    }
    return rows;
  }

  #cellsAt(text: string, start: number): string[] {
    const cells: string[] = [];
    for (let from = start; ; from = this.#cell.lastIndex + 1) {
      this.#cell.lastIndex = from;
      const [whole = "", quoted] = this.#cell.exec(text) ?? [];
      cells.push((quoted?.replaceAll('""', '"') ?? whole).trim());
      if ((text[this.#cell.lastIndex] ?? "\n") === "\n") return cells;
    }
  }
}
