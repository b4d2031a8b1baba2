// The whole alignment, with what is unchanged folded away, and a way from change to change.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { repeat } from "lit-html/directives/repeat.js";
import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import { entryAt } from "../../timeline/history.js";
import { hasPath } from "../../timeline/path.js";
import { range } from "../../views/numbers.js";
import { alignmentText } from "../../words/copied.js";
import { counted, grouped } from "../../words/names.js";
import { extentOf, NO_PATCH, patch, patchWarning } from "../../words/patch.js";
import { button, iconButton, type Markup, when } from "../parts/controls.js";
import { copyButton } from "../parts/copy.js";
import { download } from "../parts/download.js";
import type { Widget } from "../widget.js";
import type { Reader, Slot } from "./reader.js";
import type { Rows } from "./rows.js";

/** Only the rows near the first one in sight are drawn: so many above it, and more below it than
 * the view can hold. */
const ROWS_ABOVE = { pictures: 3, text: 20 };
const ROWS_BELOW = { pictures: 22, text: 70 };

const heightOfRows = (view: Element): number => view.firstElementChild?.clientHeight || 1;

function noteScroll(reader: Reader, view: Element): void {
  reader.scrollTo(Math.floor((reader.slots.length * view.scrollTop) / heightOfRows(view)));
}

function controls(widget: Widget, reader: Reader): Markup {
  const { state, path, changes, change } = reader;
  const go = (onward: boolean) => (): void => {
    const view = widget.root.querySelector(".whole") as Element;
    const share = (reader.step(onward) + 0.5) / reader.slots.length;
    view.scrollTo(0, share * heightOfRows(view) - view.clientHeight / 3);
    noteScroll(reader, view);
  };
  const { provenance } = entryAt(widget.shown);
  const warning = memo(reader, "warning", () =>
    (state.unit === "line" ? patchWarning : extentOf)(state, path, provenance),
  );
  const none = {
    character: "No changes",
    word: "No word has changed",
    line: warning !== NO_PATCH ? "No text has changed" : "No changes",
  }[state.unit];
  const total = changes.length ? counted(changes.length, "change") : none;
  const status =
    change === undefined ? total : `Change ${grouped(change + 1)} of ${grouped(changes.length)}`;
  const text = warning === NO_PATCH ? undefined : () => alignmentText(state, path, provenance);
  // The clipboard may change a patch's line ends, and a file cannot.
  const savePatch = (): void => {
    const name = `${provenance?.a?.file?.name ?? "A"}.patch`;
    download(name, new Blob([patch(state, path, provenance)], { type: "text/x-patch" }));
  };
  const hasPatch = state.unit === "line" && text && !extentOf(state, path);
  return html`
    <div class="row">
      ${iconButton("up", "Previous change", go(false), changes.length > 0)}
      ${iconButton("down", "Next change", go(true), changes.length > 0)}
      <b role="status">${status}</b>
      <small>${warning}</small>
      ${when(hasPatch, () => button("Save the patch", savePatch))}
      ${copyButton(widget, "Copy the alignment", "Copy the alignment", text)}
    </div>
  `;
}

function list(widget: Widget, reader: Reader, rows: Rows): Markup {
  const { state, slots, top } = reader;
  const current = reader.changes[reader.change ?? -1];
  const unfold = (row: number): void => {
    reader.unfold(row);
    widget.show({ focus: ".whole" });
  };
  const content = ({ row, count }: Slot): Markup =>
    count ? button(rows.folded(row, count), () => unfold(row)) : rows.draw(row, current);
  const placed = (index: number): Markup =>
    html`<div .style=${`--row:${index}`}>${content(at(slots, index))}</div>`;
  const drawn = range(
    Math.max(0, top - ROWS_ABOVE[rows.kind]),
    Math.min(slots.length - 1, top + ROWS_BELOW[rows.kind]),
  );
  return html`
    <div
      class="whole"
      role="group"
      aria-label="The whole alignment"
      tabindex="0"
      @scroll=${({ target }: Event) => noteScroll(reader, target as Element)}
    >
      <div class="rows of-${rows.kind} by-${state.unit}" translate="no" .style=${`--rows:${slots.length}`}>
        ${repeat(
          drawn,
          (index) => index,
          (index) => guard([slots, current], () => placed(index)),
        )}
      </div>
    </div>
  `;
}

export function wholeAlignment(widget: Widget): Markup {
  const { reader, solution } = widget.slow;
  const lack = hasPath(solution.readout)
    ? "The alignment is being found…"
    : "The picked score is below the diagonal, so it has no alignment.";
  const content = reader?.rows
    ? html`${controls(widget, reader)}${keyed(reader, list(widget, reader, reader.rows))}`
    : html`<small>${lack}</small>`;
  return html`<div class="alignment">${content}</div>`;
}
