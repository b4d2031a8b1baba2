// The stage: the pictures or the whole alignment, and the open tools.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../timeline/frame.js";
import { LINE_OVERHEAD } from "../views/layout.js";
import { wholeAlignment } from "./alignment/whole.js";
import { type Markup, when } from "./parts/controls.js";
import { USUAL_FONT_SIZE } from "./parts/draw.js";
import { panels } from "./pictures/panels.js";
import type { Setting } from "./pictures/pictures.js";
import type { Widget } from "./widget.js";

/** Pixels of an aside that are not for its content: its padding, and its gap from the pictures. */
const ASIDE_EDGES = 32;

const inEms = (pixels: number): string => `${pixels / USUAL_FONT_SIZE}em`;

function aside({ asides }: Widget, frame: Frame, place: string, width: number): Markup {
  const parts = asides.map(
    (tool) =>
      html`<div role="group" aria-label=${tool.button.label}>${tool.aside?.(frame, width - ASIDE_EDGES)}</div>`,
  );
  return html`<div class="aside ${place}" tabindex="-1">${parts}</div>`;
}

/** The open tools, if they have no room beside the pictures. */
export function asideBelow(widget: Widget, frame: Frame): Markup {
  const { arrangement, asides } = widget;
  const isBelow = asides.length && !arrangement.asideWidth(frame);
  return when(isBelow, () => aside(widget, frame, "below", arrangement.space.room.width));
}

export function stage(widget: Widget, setting: Setting): Markup {
  const { arrangement, options } = widget;
  const { frame, layout } = setting;
  const { room } = arrangement.space;
  const beside = arrangement.asideWidth(frame);
  if (!layout.panels.length && !widget.showsAlignment) return nothing;
  // What is under the pictures must not move as the reader types, or when a hidden slide is shown.
  const isSteady =
    !room.width ||
    room.isFixed ||
    arrangement.takesTurns(frame) ||
    (options.controls.has("typing") && !arrangement.narrow);
  const height = room.isFixed ? `;--height:${inEms(room.height + LINE_OVERHEAD)}` : "";
  return html`
    <div class="stage ${classMap({ steady: isSteady })}" .style=${`--aside:${inEms(beside)}${height}`}>
      ${widget.showsAlignment ? wholeAlignment(widget) : panels(widget, setting)}
      ${beside ? aside(widget, frame, "beside", beside) : nothing}
    </div>
  `;
}
