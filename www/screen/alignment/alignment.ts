// The alignment under the strings: one row of it, or all of it to scroll through.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { State } from "../../engine/state.js";
import { columnsOf, firstColumns, type Place } from "../../timeline/alignment.js";
import type { Frame } from "../../timeline/frame.js";
import type { Path } from "../../timeline/path.js";
import { columnsFitting, rowPicture } from "../../views/alignment.js";
import { range } from "../../views/plot.js";
import { type Piece, piecesOf, SIGNS, wrapped } from "../../words/diff.js";
import type { Markup } from "../parts/controls.js";
import { draw } from "../parts/draw.js";
import { type Setting, stripPicture } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";

/** Rows that are drawn on either side of the place scrolled to. More than the view can hold. */
const ROWS_AROUND = { pictures: 8, text: 40 };
/** Pixels: of a letter in the diff, and of a row that are kept for its sign and the scroll bar. */
const LETTER_WIDTH = 8;
const MARGIN = 16;

interface Rows {
  kind: keyof typeof ROWS_AROUND;
  count: number;
  row(index: number): Markup;
}

function characterRows(state: State, path: Path, width: number): Rows {
  const room = columnsFitting(state, width);
  const starts: Place[] = [];
  let count = 0;
  for (const { from } of columnsOf(path, true)) if (count++ % room === 0) starts.push(from);
  const row = (index: number): Markup => {
    const from = at(starts, index);
    return draw(rowPicture(state, firstColumns(path, from, room), width, room, from));
  };
  return { kind: "pictures", count: starts.length, row };
}

/** What is only in A is struck through or has a minus; what is only in B, underlined or a plus. */
function diffRows(state: State, path: Path, width: number): Rows {
  const byLine = state.unit === "line";
  const letters = Math.max(8, Math.floor((width - MARGIN) / LETTER_WIDTH));
  const rows = wrapped(piecesOf(state, path), letters, byLine);
  const marked = ({ text, only }: Piece): unknown => {
    const sign = byLine ? `${SIGNS[only ?? "both"]} ` : text.slice(0, text.search(/\S|$/));
    const own = byLine ? sign + text : text.slice(sign.length);
    const inner = only === "a" ? html`<del>${own}</del>` : only ? html`<ins>${own}</ins>` : own;
    return byLine ? inner : [sign, inner];
  };
  const row = (index: number): Markup =>
    html`<span dir="auto">${at(rows, index).map(marked)}</span>`;
  return { kind: "text", count: rows.length, row };
}

/** Only the rows near the place scrolled to are drawn, so a genome scrolls as lightly as a word. */
function whole(state: State, path: Path, width: number, scrolled: number): Markup {
  const make = state.unit === "character" ? characterRows : diffRows;
  const { kind, count, row } = memo(path, `${width}`, () => make(state, path, width));
  const middle = Math.floor(scrolled * count);
  const first = Math.max(0, middle - ROWS_AROUND[kind]);
  const last = Math.min(count - 1, middle + ROWS_AROUND[kind]);
  const placed = (index: number): Markup =>
    html`<div .style=${`--row:${index}`}>${row(index)}</div>`;
  return html`
    <div class="rows of-${kind} ${state.unit}s" .style=${`--rows:${count}`}>
      ${repeat(
        range(first, last),
        (index) => index,
        (index) => guard([path, width], () => placed(index)),
      )}
    </div>
  `;
}

export function strip(widget: Widget, setting: Setting): Markup {
  const width = widget.arrangement.space.stripWidth;
  const picture = (): unknown => {
    const row = width ? stripPicture(setting, widget.slow, width) : undefined;
    return row && draw(row);
  };
  return html`
    <div class="aligned" translate="no" role="img" aria-label="The two pieces, with their matches joined">
      ${guard([widget.slow.solution.path, width, setting.layout], picture)}
    </div>
  `;
}

export function wholeAlignment(widget: Widget, frame: Frame, width: number): Markup {
  const { path } = widget.slow.solution;
  const scroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as Element;
    widget.show({ alignmentScroll: Math.min(1, (scrollTop + clientHeight / 2) / scrollHeight) });
  };
  return html`
    <div class="whole" translate="no" role="group" aria-label="The whole alignment" tabindex="0" @scroll=${scroll}>
      ${path && width ? whole(frame.scene.after, path, width - MARGIN, widget.ui.alignmentScroll ?? 0) : ""}
    </div>
  `;
}
