// The whole alignment, with what is unchanged folded away, and a way from change to change.

import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { repeat } from "lit-html/directives/repeat.js";
import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { Frame } from "../../timeline/frame.js";
import type { Path } from "../../timeline/path.js";
import { range } from "../../views/plot.js";
import { alignmentText } from "../../words/copied.js";
import { counted, grouped } from "../../words/names.js";
import { button, iconButton, type Markup } from "../parts/controls.js";
import { copyButton } from "../parts/copy.js";
import type { Reader } from "../tool.js";
import type { Widget } from "../widget.js";
import { type Rows, rowsOf } from "./rows.js";

/** Rows that are drawn from the first one in sight, which is more than the view can hold, and above it. */
const ROWS_DRAWN = { pictures: 22, text: 70 };
const ROWS_ABOVE = { pictures: 3, text: 20 };
/** Unchanged rows that stay in sight beside a change. */
const CONTEXT = { pictures: 1, text: 3 };
/** Pixels, for the scroll bar. */
const MARGIN = 18;

/** A row, or with a `count` that many rows folded into one. */
interface Slot {
  row: number;
  count?: number;
}

function slotsOf({ kind, changes }: Rows, unfolded: number[]): Slot[] {
  const context = CONTEXT[kind];
  const isNear = (row: number): boolean =>
    range(row - context, row + context).some((other) => changes[other]?.length);
  const slots: Slot[] = [];
  for (let row = 0; row < changes.length; ) {
    let count = 0;
    while (row + count < changes.length && !isNear(row + count)) count++;
    if (count > context && !unfolded.includes(row)) slots.push({ row, count });
    else for (const own of range(row, row + Math.max(0, count - 1))) slots.push({ row: own });
    row += Math.max(1, count);
  }
  return slots;
}

function opened(widget: Widget, frame: Frame, path: Path, width: number): Markup {
  const { after } = frame.scene;
  // A place in one alignment means nothing in the next.
  const reader = (): Reader =>
    widget.ui.alignment?.path === path ? widget.ui.alignment : { path };
  const { top = 0, unfolded = [], change } = reader();
  const update = (next: Reader): void => widget.show({ alignment: { ...reader(), ...next } });
  const rows = memo(path, `rows ${width}`, () => rowsOf(after, path, width - MARGIN));
  const slots = memo(rows, `slots ${unfolded}`, () => slotsOf(rows, unfolded));
  const changes = memo(rows, "changes", () => [...new Set(rows.changes.flat())]);
  const current = changes[change ?? -1];

  const topOf = ({ scrollTop, firstElementChild }: Element): number =>
    Math.floor((slots.length * scrollTop) / (firstElementChild?.clientHeight || 1));
  const go =
    (onward: boolean) =>
    (event: Event): void => {
      const next =
        ((change ?? (onward ? -1 : 0)) + (onward ? 1 : changes.length - 1)) % changes.length;
      const slot = slots.findIndex(({ row }) => at(rows.changes, row).includes(at(changes, next)));
      const view = (event.target as Element)
        .closest(".alignment")
        ?.querySelector(".whole") as Element;
      const place = (slot + 0.5) / slots.length;
      view.scrollTo(0, place * (view.firstElementChild?.clientHeight ?? 0) - view.clientHeight / 3);
      update({ change: next, top: topOf(view) });
    };
  const content = ({ row, count }: Slot): Markup =>
    count
      ? button(rows.folded(row, count), () => update({ unfolded: [...unfolded, row] }))
      : rows.draw(row, current);
  const placed = (index: number): Markup =>
    html`<div .style=${`--row:${index}`}>${content(at(slots, index))}</div>`;
  const drawn = range(
    Math.max(0, top - ROWS_ABOVE[rows.kind]),
    Math.min(slots.length - 1, top + ROWS_DRAWN[rows.kind]),
  );
  const list = html`
    <div
      class="whole"
      role="group"
      aria-label="The whole alignment"
      tabindex="0"
      @scroll=${({ target }: Event) => update({ top: topOf(target as Element) })}
    >
      <div class="rows of-${rows.kind} ${after.unit}s" translate="no" .style=${`--rows:${slots.length}`}>
        ${repeat(
          drawn,
          (index) => index,
          (index) => guard([slots, current], () => placed(index)),
        )}
      </div>
    </div>
  `;
  const none = after.unit === "word" ? "No word has changed" : "No changes";
  const total = changes.length ? counted(changes.length, "change") : none;
  return html`
    <div class="row">
      ${iconButton("up", "Previous change", go(false), changes.length > 0)}
      ${iconButton("down", "Next change", go(true), changes.length > 0)}
      <b role="status">${change === undefined ? total : `Change ${grouped(change + 1)} of ${grouped(changes.length)}`}</b>
      ${copyButton(widget, "Copy the alignment", "Copy the alignment", () => alignmentText(after, path))}
    </div>
    ${keyed(path, list)}
  `;
}

export function wholeAlignment(widget: Widget, frame: Frame, width: number): Markup {
  const { path } = widget.slow.solution;
  return html`<div class="alignment">${path && width ? opened(widget, frame, path, width) : nothing}</div>`;
}
