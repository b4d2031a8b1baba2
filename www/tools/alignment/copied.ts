// An alignment as text for the clipboard. Both strings can be read back from it.

import { at } from "../../core/engine/at.js";
import type { State } from "../../core/engine/state.js";
import { SIDES, type Side } from "../../core/engine/terms.js";
import { columnsOf } from "../../core/timeline/alignment.js";
import type { Path } from "../../core/timeline/path.js";
import type { Provenances } from "../common/provenance.js";
import { type Stretch, wordOf } from "./diff.js";
import { patch } from "./patch.js";

const COLUMNS_A_ROW = 60;

const BRACKETS = { a: ["[-", "-]"], b: ["{+", "+}"] } as const;
/** Between two characters of the text that would read as a bracket. */
const WITHIN_A_BRACKET = /(?<=\[)(?=-)|(?<=-)(?=\])|(?<=\{)(?=\+)|(?<=\+)(?=\})/;

/** The alignment as text, marked as by `git diff --word-diff`. Where the text itself looks like a
 * mark, a pair of real marks is put inside it, so that it cannot be misread. */
function bracketed(state: State, path: Path): string {
  const stretches: Stretch[] = [];
  for (const column of columnsOf(path, false)) {
    const side = column.b ? "b" : "a";
    const only = column.isMatch ? undefined : side;
    const [space, symbol] =
      state.unit === "word" ? wordOf(state, column) : ["", state.symbolAt(side, column[side] ?? 0)];
    const last = stretches.at(-1);
    if (last && last.only === only) last.text += space + symbol;
    else if (only) stretches.push({ text: last ? space : "" }, { text: symbol, only });
    else stretches.push({ text: last ? space + symbol : symbol });
  }
  const marked = ({ text, only }: Stretch): string => {
    const [open, close] = BRACKETS[only ?? "b"];
    const parts = text.split(WITHIN_A_BRACKET);
    return only ? open + parts.join(close + open) + close : parts.join(open + close);
  };
  return stretches.map(marked).join("");
}

/** Rows as sequence tools set them out, with a dash for a gap. */
function inRows(state: State, path: Path): string {
  const columns = [...columnsOf(path, true)];
  let rows = "";
  for (let first = 0; first < columns.length; first += COLUMNS_A_ROW) {
    const row = columns.slice(first, first + COLUMNS_A_ROW);
    const line = (side: Side): string => {
      const letters = row.map(({ [side]: index }) => (index ? state.symbolAt(side, index) : "-"));
      return `${side.toUpperCase()} ${`${at(row, 0).from[side] + 1}`.padStart(7)} ${letters.join("")}`;
    };
    const joins = row.map(({ isMatch }) => (isMatch ? "|" : " ")).join("");
    rows += `${line("a")}\n${joins.padStart(10 + row.length)}\n${line("b")}\n\n`;
  }
  return rows;
}

export function alignmentText(state: State, path: Path, provenance?: Provenances): string {
  if (state.unit === "line") return patch(state, path, provenance);
  // Whether the alignment can be copied as rows. They need symbols that are all one column wide,
  // and none that looks like a gap.
  const fitsRows =
    state.unit === "character" && SIDES.every((side) => /^[!-,.-~]*$/.test(state[side]));
  return fitsRows ? inRows(state, path) : bracketed(state, path);
}
