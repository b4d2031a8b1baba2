// The list P on screen. Its entries can be pointed at and picked, as a matrix's pivots can.

import { html, nothing } from "lit-html";
import { type PickedCell, samePick } from "../../timeline/session.js";
import { clamp } from "../../views/numbers.js";
import { chipsOf, scanPicture } from "../../views/scan.js";
import { type Markup, when } from "../parts/controls.js";
import { drawn } from "../parts/draw.js";
import type { Setting } from "../pictures/pictures.js";
import { locate } from "../pictures/pointer.js";
import type { Widget } from "../widget.js";

/** How far along the list each key goes. */
const STRIDES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Pixels for the title, which stands to the left where there is room. */
const TITLE_WIDTH = 104;
const LEAST_WITH_TITLE = 460;

export function pivotList(widget: Widget, { frame, attention }: Setting): Markup {
  const room = widget.arrangement.space.list;
  const hasTitle = room >= LEAST_WITH_TITLE && widget.presentation.form !== "phone";
  const width = room - (hasTitle ? TITLE_WIDTH : 0);
  const { scene } = frame;
  const { telling } = widget.presentation;
  const under = (event: MouseEvent): PickedCell | undefined => {
    const [left, top] = locate(event);
    const chip = chipsOf(frame, width, telling).find(
      ({ x, y, halfWidth }) => Math.abs(left - x) <= halfWidth + 6 && Math.abs(top - y) <= 16,
    );
    return chip && scene.pickOf(chip.pivot);
  };
  const point = (event: PointerEvent): void => {
    const cell = event.pointerType === "touch" ? undefined : under(event);
    widget.point(cell ? [cell] : []);
  };
  const keydown = (event: KeyboardEvent): void => {
    const stride = STRIDES[event.key];
    if (!stride) return;
    const cells = chipsOf(frame, width, telling)
      .map(({ pivot }) => scene.pickOf(pivot))
      .filter((cell, k, all) => all.findIndex((other) => samePick(cell, other)) === k);
    const current = cells.findIndex((cell) => samePick(cell, widget.shown.pick));
    const next = cells[clamp(current + stride, 0, cells.length - 1)];
    if (next) widget.pick(next);
    event.preventDefault();
  };
  const click = (event: MouseEvent): void => widget.pick(under(event) ?? widget.shown.pick);
  return html`
    <div
      class="scan"
      translate="no"
      tabindex="0"
      role="application"
      aria-roledescription="picture"
      aria-label="Block scan: the old list of pivots, turning into the new. Left and right pick a pivot."
      @click=${click}
      @pointermove=${point}
      @pointerleave=${() => widget.point([])}
      @keydown=${keydown}
    >
      ${when(hasTitle, () => html`<b translate="yes">Block scan</b>`)}
      ${room ? drawn(scanPicture, [frame, width, attention, telling]) : nothing}
    </div>
  `;
}
