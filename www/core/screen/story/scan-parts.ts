// The parts that follow a scan in detail: the list P, the work for the letter, the pseudocode, and the
// statement of a result that is cited.

import { html, nothing } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import type { Scan } from "../../timeline/scene.js";
import { costLabels, costLine, costOf, costPicture } from "../../views/cost.js";
import { listHeight } from "../../views/scan.js";
import { type CodeLine, pseudocode } from "../../words/pseudocode.js";
import { statementOf } from "../../words/results.js";
import { joinedBy } from "../../words/text.js";
import { iconButton, type Markup, when } from "../parts/controls.js";
import { drawn, USUAL_FONT_SIZE } from "../parts/draw.js";
import { typeset } from "../parts/typeset.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { pivotList } from "./pivot-list.js";

function costBars({ arrangement }: Widget, frame: Frame, scan: Scan): Markup {
  const { width, height } = arrangement.space.cost;
  return html`
    <div class="cost" role="img" aria-label=${costLabels(frame, costOf(frame, scan)).join("; ")}>
      ${width ? drawn(costPicture, [frame, scan, width, height]) : nothing}
    </div>
  `;
}

function code(frame: Frame, scan?: Scan): Markup {
  const line = ({ text, depth, value, isCurrent }: CodeLine): Markup => html`
    <li class="depth-${depth}" aria-current=${isCurrent ? "step" : nothing}>
      <span>${typeset(text)}</span> <span class="value">${value && typeset(value)}</span>
    </li>
  `;
  const lines = scan ? pseudocode(frame, scan) : [];
  const values = lines.flatMap(({ isCurrent, value }) => (isCurrent && value ? [value] : []));
  return html`
    <ol class="code" aria-label="Pseudocode">${lines.map(line)}</ol>
    <p class="current-values">${typeset(joinedBy("; ", values))}</p>
  `;
}

/** The statement of the result whose citation was pressed. */
export function statement(widget: Widget): Markup {
  const { cited } = widget.ui;
  if (!cited || widget.presentation.telling !== "paper") return nothing;
  const [says, why, note] = statementOf(cited);
  const close = (): void => widget.show({ cited: undefined, focus: ".citation" });
  return html`
    <div class="statement" tabindex="-1">
      <p role="status"><b>${cited}.</b> ${typeset(says)} <span class="why"><b>Why.</b> ${typeset(why)}</span> <small>${typeset(note)}</small></p>
      ${iconButton("close", "Close the statement", close)}
    </div>
  `;
}

/** The list with its cost, the `legend` under them and any `notes` over them; and the pseudocode. An edit
 * with no scan leaves their boxes, so that nothing moves. */
export function scanParts(
  widget: Widget,
  setting: Setting,
  hasRoom: boolean,
  legend: Markup,
  notes: Markup,
): [story: Markup, code: Markup] {
  const { frame } = setting;
  const { shows, telling, hasLargeCode } = widget.presentation;
  const scan = widget.withheld ? undefined : frame.scene.scan;
  if (!hasRoom) return [nothing, nothing];
  // The paper's view has enough pictures, so there one line gives the work for a letter.
  const costIsALine = telling === "paper";
  const list = (): Markup =>
    html`<div class="list-box" data-box="list" .style=${`--height:${listHeight(frame.scene.structure) / USUAL_FONT_SIZE}em`}>${scan && pivotList(widget, setting)}</div>`;
  const cost = (): Markup =>
    costIsALine
      ? html`<p class="cost line">${scan && costLine(frame, scan)}</p>`
      : html`<div class="cost-box" data-box="cost">${scan && costBars(widget, frame, scan)}</div>`;
  const both = (): Markup =>
    html`<div class="story">${when(shows.list, list)}${when(shows.cost, cost)}${legend}${notes}</div>`;
  const lines = (): Markup =>
    html`<div class=${hasLargeCode ? "code-box large" : "code-box"}>${code(frame, scan)}</div>`;
  return [when(shows.list || shows.cost || legend !== nothing, both), when(shows.code, lines)];
}
