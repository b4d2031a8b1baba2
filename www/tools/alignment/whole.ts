// The whole alignment, with what is unchanged folded away, and a way from hunk to hunk.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { repeat } from "lit-html/directives/repeat.js";
import { at } from "../../core/engine/at.js";
import { memo } from "../../core/engine/memo.js";
import { button, iconButton, type Markup, when } from "../../core/screen/parts/controls.js";
import type { Host } from "../../core/screen/tool.js";
import { hasPath } from "../../core/timeline/path.js";
import { range } from "../../core/views/numbers.js";
import { counted, grouped } from "../../core/words/names.js";
import { copyButton } from "../common/copy.js";
import { download } from "../common/download.js";
import { provenanceOf } from "../common/provenance.js";
import { alignmentText } from "./copied.js";
import { extentOf, NO_PATCH, patch, patchWarning } from "./patch.js";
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

function controls(host: Host, reader: Reader): Markup {
  const { state, path, hunks, hunk } = reader;
  const go = (onward: boolean) => (): void => {
    const view = host.root.querySelector(".whole") as Element;
    const share = (reader.step(onward) + 0.5) / reader.slots.length;
    view.scrollTo(0, share * heightOfRows(view) - view.clientHeight / 3);
    noteScroll(reader, view);
  };
  const provenance = provenanceOf(host.shown);
  const warning = memo(reader, "warning", () =>
    (state.unit === "line" ? patchWarning : extentOf)(state, path, provenance),
  );
  const none = {
    character: "No changes",
    word: "No word has changed",
    line: warning !== NO_PATCH ? "No text has changed" : "No changes",
  }[state.unit];
  const total = hunks.length ? counted(hunks.length, "change") : none;
  const status =
    hunk === undefined ? total : `Change ${grouped(hunk + 1)} of ${grouped(hunks.length)}`;
  const text = warning === NO_PATCH ? undefined : () => alignmentText(state, path, provenance);
  // The clipboard may change a patch's line ends, and a file cannot.
  const savePatch = (): void => {
    const name = `${provenance?.a?.file?.name ?? "A"}.patch`;
    download(name, new Blob([patch(state, path, provenance)], { type: "text/x-patch" }));
  };
  const hasPatch = state.unit === "line" && text && !extentOf(state, path);
  return html`
    <div class="row">
      ${iconButton("up", "Previous change", go(false), hunks.length > 0)}
      ${iconButton("down", "Next change", go(true), hunks.length > 0)}
      <b role="status">${status}</b>
      <small>${warning}</small>
      ${when(hasPatch, () => button("Save the patch", savePatch))}
      ${copyButton(host, "Copy the alignment", "Copy the alignment", text)}
    </div>
  `;
}

function list(host: Host, reader: Reader, rows: Rows): Markup {
  const { state, slots, top } = reader;
  const current = reader.hunks[reader.hunk ?? -1];
  const unfold = (row: number): void => {
    reader.unfold(row);
    host.show({ focus: ".whole" });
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

export function wholeAlignment(host: Host, reader?: Reader): Markup {
  const { solution } = host.slow;
  const lack = hasPath(solution.readout)
    ? "The alignment is being found…"
    : "The picked score is below the diagonal, so it has no alignment.";
  const content = reader?.rows
    ? html`${controls(host, reader)}${keyed(reader, list(host, reader, reader.rows))}`
    : html`<small>${lack}</small>`;
  return html`<div class="alignment">${content}</div>`;
}
