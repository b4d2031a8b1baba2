// The stage: the pictures or the whole alignment, the open tools, and the words under them.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../timeline/frame.js";
import { LINE_OVERHEAD } from "../views/layout.js";
import { wholeAlignment } from "./alignment/whole.js";
import { type Markup, select, when } from "./parts/controls.js";
import { USUAL_FONT_SIZE } from "./parts/draw.js";
import { definition } from "./parts/glossary.js";
import { caption } from "./pictures/caption.js";
import { displayControls } from "./pictures/display.js";
import { legend, legendTerms } from "./pictures/legend.js";
import { panels, screenTitle } from "./pictures/panels.js";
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

function pictureChoice(widget: Widget, { frame, layout }: Setting): Markup {
  const { arrangement } = widget;
  const choices = arrangement
    .offered(frame.scene)
    .map((name) => [name, screenTitle(widget, frame, { name })] as const);
  const current = layout.panels.at(-1)?.name ?? "graph";
  return select("Picture", choices, current, (name) => arrangement.choose(name));
}

function under(widget: Widget, setting: Setting): Markup {
  const { frame, layout } = setting;
  const { views, controls, hidden } = widget.options;
  const terms = legendTerms(widget, frame);
  const takesTurns = widget.arrangement.takesTurns(frame) && !widget.withheld;
  return html`
    <div class="under">
      ${when(!hidden.has("caption"), () => caption(widget, setting))}
      <div>
        ${when(views.has("legend") && widget.isDetailed, () => legend(widget, terms))}
        <div class="display">
          ${when(takesTurns, () => pictureChoice(widget, setting))}
          ${when(controls.has("display"), () => displayControls(widget, frame, layout))}
        </div>
      </div>
    </div>
    ${definition(widget, terms)}
  `;
}

export function stage(widget: Widget, setting: Setting): Markup {
  const { arrangement, options, asides } = widget;
  const { frame, layout } = setting;
  const { room } = arrangement.space;
  const beside = arrangement.asideWidth(frame);
  const below = when(asides.length && !beside, () => aside(widget, frame, "below", room.width));
  const hasPictures = layout.panels.length > 0;
  if (!hasPictures && !widget.showsAlignment) return below;
  // What is under the pictures must not move as the reader types, or when a hidden slide is shown.
  const isSteady =
    !room.width ||
    arrangement.takesTurns(frame) ||
    (options.controls.has("typing") && !arrangement.narrow);
  const height = room.isFixed ? `;--height:${inEms(room.height + LINE_OVERHEAD)}` : "";
  return html`
    <div class="stage ${classMap({ steady: isSteady })}" .style=${`--aside:${inEms(beside)}${height}`}>
      ${widget.showsAlignment ? wholeAlignment(widget) : panels(widget, setting)}
      ${beside ? aside(widget, frame, "beside", beside) : nothing}
    </div>
    ${when(hasPictures && !widget.showsAlignment, () => under(widget, setting))}
    ${below}
  `;
}
