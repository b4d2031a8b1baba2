// The rows of the whole alignment: pictures of characters, or a diff of words or lines.

import { html } from "lit-html";
import { at } from "../../core/engine/at.js";
import type { State } from "../../core/engine/state.js";
import type { Work } from "../../core/engine/work.js";
import type { Markup } from "../../core/screen/parts/controls.js";
import { draw } from "../../core/screen/parts/draw.js";
import { type AlignmentPoint, columnsOf, firstColumns } from "../../core/timeline/alignment.js";
import type { Path } from "../../core/timeline/path.js";
import { columnsFitting, rowPicture } from "../../core/views/alignment.js";
import { counted } from "../../core/words/names.js";
import type { MarkCache } from "./changed-lines.js";
import { diffRows, SIGNS, type Stretch } from "./diff.js";

/** Pixels, for a letter of a diff. */
const LETTER_WIDTH = 8;
const FEWEST_LETTERS = 8;
/** Milliseconds for which rows are made without a pause, so that most never blink as one types. */
const UNPAUSED = 40;

export interface Rows {
  kind: "pictures" | "text";
  /** For each row, the hunks that reach into it. A hunk is named by the number of matches
   * before it. */
  hunks: number[][];
  draw(index: number, current?: number): Markup;
  /** What so many unchanged rows hold, in words. */
  folded(first: number, count: number): string;
}

function* ofCharacters(state: State, path: Path, width: number): Work<Rows> {
  const room = columnsFitting(state, width);
  const starts: AlignmentPoint[] = [];
  const hunks: number[][] = [];
  let count = 0;
  for (const { from, isMatch } of columnsOf(path, true)) {
    if (count++ % room === 0) {
      starts.push(from);
      hunks.push([]);
      yield 0;
    }
    if (!isMatch) hunks.at(-1)?.push(from.match);
  }
  const row = (index: number, current?: number): Markup => {
    const from = at(starts, index);
    return draw(rowPicture(state, firstColumns(path, from, room), width, room, from, current));
  };
  const folded = (first: number, count: number): string => {
    const matches = (starts[first + count]?.match ?? path.length) - at(starts, first).match;
    return counted(matches, "unchanged symbol");
  };
  return { kind: "pictures", hunks, draw: row, folded };
}

/** Sets an alignment out as text. What is only in A is struck through or has a minus, and what is
 * only in B is underlined or has a plus. */
function* ofText(state: State, path: Path, width: number, cache: MarkCache): Work<Rows> {
  const lineCount = Math.max(...[state.a, state.b].map((text) => text.split("\n").length));
  const digits = String(lineCount).length;
  const gutter = 2 * digits + 4;
  const letters = Math.max(FEWEST_LETTERS, Math.floor(width / LETTER_WIDTH) - gutter);
  const rows = yield* diffRows(state, path, letters, cache);
  const row = (index: number, current?: number): Markup => {
    const { numbers, only, stretches } = at(rows, index);
    const marked = (side: Stretch["only"], isCurrent: boolean, content: unknown): unknown => {
      const name = isCurrent ? "current" : "";
      if (side === "a") return html`<del class=${name}>${content}</del>`;
      return side ? html`<ins class=${name}>${content}</ins>` : content;
    };
    const isCurrent = (stretch?: Stretch): boolean =>
      current !== undefined && stretch?.hunk === current;
    const inLine = stretches.map(({ text, differs }) =>
      differs && text ? html`<mark>${text}</mark>` : text,
    );
    const content =
      state.unit === "line"
        ? marked(only, isCurrent(stretches[0]), [`${SIGNS[only ?? "both"]} `, inLine])
        : stretches.map((own) => marked(own.only, isCurrent(own), own.text));
    const label = [numbers.a, numbers.b]
      .map((number) => `${number ?? ""}`.padStart(digits))
      .join(" ");
    return html`<small>${label}</small><span dir="auto">${content}</span>`;
  };
  const hunks = rows.map(({ stretches }) => stretches.flatMap(({ hunk }) => hunk ?? []));
  const folded = (first: number, count: number): string => {
    const lines = rows.slice(first, first + count).filter(({ isWrapped }) => !isWrapped);
    return counted(Math.max(1, lines.length), "unchanged line");
  };
  return { kind: "text", hunks, draw: row, folded };
}

export function* rowsOf(state: State, path: Path, width: number, cache: MarkCache): Work<Rows> {
  const work = (state.unit === "character" ? ofCharacters : ofText)(state, path, width, cache);
  for (const until = performance.now() + UNPAUSED; performance.now() < until; ) {
    const next = work.next();
    if (next.done) return next.value;
  }
  return yield* work;
}
