// The stage: the pictures or a tool in their place, and the tools that stand by them.

import { html } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../timeline/frame.js";
import { LINE_OVERHEAD } from "../views/layout.js";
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
      html`<div role="group" aria-label=${tool.button?.label}>${tool.aside?.(frame, width - ASIDE_EDGES)}</div>`,
  );
  return html`<div class="aside ${place}" tabindex="-1">${parts}</div>`;
}

/** The open tools, if they have no room beside the pictures. */
function asideBelow(widget: Widget, frame: Frame): Markup {
  const { width } = widget.arrangement.space;
  // The room of a tool that the page itself opens is part of the widget's own height.
  const isPlanned = widget.options.hasAside;
  return html`<div class="under-stage added ${classMap({ planned: isPlanned })}">${aside(widget, frame, "below", width)}</div>`;
}

export function stage(widget: Widget, setting: Setting): Markup {
  const { arrangement, asides, staged } = widget;
  const { frame, layout } = setting;
  const { room } = arrangement.space;
  const beside = arrangement.asideWidth;
  const style = `--aside:${inEms(beside)};--height:${inEms(room.height + LINE_OVERHEAD)}`;
  const pictures = (): Markup => html`
    <div class="stage" data-box="stage" .style=${style}>
      ${staged ? html`<div class="staged">${staged.stage?.(frame)}</div>` : panels(widget, setting)}
      ${when(beside, () => aside(widget, frame, "beside", beside))}
    </div>
  `;
  return html`
    ${when(layout.panels.length || widget.staged, pictures)}
    ${when(asides.length && !beside, () => asideBelow(widget, frame))}
  `;
}
