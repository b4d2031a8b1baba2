// The pictures, with what stands under them.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { guard } from "lit-html/directives/guard.js";
import type { Frame } from "../../timeline/frame.js";
import { FAR_GUTTER, type Layout, type Panel, TIERS } from "../../views/layout.js";
import { ageOf, PLAIN_TITLE_OF_C, shortTitleOf, titleOf } from "../../views/titles.js";
import { iconButton, type Markup, when } from "../parts/controls.js";
import { draw, USUAL_FONT_SIZE } from "../parts/draw.js";
import { definition } from "../parts/glossary.js";
import type { Widget } from "../widget.js";
import { caption } from "./caption.js";
import { displayControls } from "./display.js";
import { gestures } from "./gestures.js";
import { legend, legendTerms } from "./legend.js";

/** Each line of panels is several rows of the grid, so that small ones can be stacked in a place. */
const gridArea = ({ row, column, tier }: Panel): string =>
  `grid-area:${TIERS * (row - 1) + 1 + (tier ?? 0)}/${column}/span ${tier === undefined ? TIERS : 1}`;

/** In proportion, so that on paper every panel shrinks alike and their rows stay level. */
function printedColumns({ panels }: Layout): string {
  const widths: number[] = [];
  for (const { column, gutter, x } of panels)
    widths[column - 1] = Math.max(widths[column - 1] ?? 0, gutter + x.extent + FAR_GUTTER);
  return `--columns:${widths.map((width) => `minmax(0,${Math.ceil(width)}fr)`).join(" ")}`;
}

function heading(widget: Widget, frame: Frame, panel: Panel, title: string): Markup {
  const { camera, shown, options } = widget;
  const fitting = shown.density ? title : (shortTitleOf(frame, panel) ?? title);
  const resize = camera.enlarged
    ? iconButton("shrink", "Show all the pictures", () => camera.enlarge(undefined))
    : iconButton("enlarge", `Enlarge: ${title}`, () => camera.enlarge(panel.name));
  return html`
    <figcaption .style=${`--gutter:${panel.gutter / USUAL_FONT_SIZE}em`}>
      <span>${fitting} <small class="age">${ageOf(frame, panel, shown)}</small></span>
      ${options.controls.has("display") && (widget.isDetailed || camera.enlarged) ? resize : nothing}
    </figcaption>
  `;
}

function figure(widget: Widget, frame: Frame, layout: Layout, panel: Panel): Markup {
  const { pictures, shown, options } = widget;
  const isPlain = panel.name === "change" && !widget.isDetailed;
  const title = isPlain
    ? PLAIN_TITLE_OF_C
    : titleOf(frame, panel, shown, options.hidden.has("pivots"));
  const on = gestures(widget, frame, panel);
  const keys =
    panel.name === "graph" ? "Arrow keys pan" : "Arrow keys pick a cell, and pan with Shift";
  return html`
    <figure data-view=${panel.name} .style=${gridArea(panel)}>
      ${heading(widget, frame, panel, title)}
      <div
        class=${widget.quiz?.matrix === panel.name ? "plot asked" : "plot"}
        translate="no"
        tabindex="0"
        role="application"
        aria-roledescription="picture"
        aria-label="${title}. ${keys}. Plus and minus zoom, 0 fits."
        @click=${on.click}
        @keydown=${on.keydown}
        @wheel=${on.wheel}
        @touchmove=${on.touchmove}
        @pointerdown=${on.pointerdown}
        @pointermove=${on.pointermove}
        @pointerup=${on.pointerup}
        @pointercancel=${on.pointerup}
        @pointerleave=${() => widget.point([])}
      >
        ${guard(pictures.inputs(frame, panel, layout), () =>
          draw(pictures.panel(frame, layout, panel), frame),
        )}
      </div>
    </figure>
  `;
}

export function panels(widget: Widget, frame: Frame): Markup {
  const { camera, options } = widget;
  const { width } = camera.room;
  const layout = camera.layout(frame);
  if (!layout.panels.length) return nothing;
  const { views, controls } = options;
  const terms = legendTerms(widget, frame);
  // What is under the pictures must not move as the reader types, or when a hidden slide is shown.
  const steady = !width || (controls.has("typing") && !camera.narrow);
  return html`
    <div class="panels ${classMap({ steady })}" .style=${printedColumns(layout)}>
      ${(width ? layout.panels : []).map((panel) => figure(widget, frame, layout, panel))}
    </div>
    <div class="under">
      ${when(!options.hidden.has("caption"), () => caption(widget, frame, layout))}
      <div>
        ${when(views.has("legend") && widget.isDetailed, () => legend(widget, terms))}
        ${when(controls.has("display"), () => displayControls(widget, frame, layout))}
      </div>
    </div>
    ${definition(widget, terms)}
  `;
}
