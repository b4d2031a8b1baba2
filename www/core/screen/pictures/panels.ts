// The pictures, each under its title.

import { html, nothing } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { at } from "../../engine/at.js";
import { TIERS } from "../../views/grids.js";
import { clamp } from "../../views/numbers.js";
import { type Axis, columnWidths, hasPicks, type Layout, type Panel } from "../../views/panel.js";
import { fittingTitle, titlesOf } from "../../views/titles.js";
import { iconButton, type Markup } from "../parts/controls.js";
import { drawn, USUAL_FONT_SIZE } from "../parts/draw.js";
import { notation } from "../parts/typeset.js";
import type { Widget } from "../widget.js";
import { gestures } from "./gestures.js";
import { type Setting, withView } from "./pictures.js";

/** Pixels of a title's line that the button to enlarge a picture takes, as does the map of its window. */
const RESIZE_BUTTON = 24;

/** Each line of panels is several rows of the grid, so that small ones can be stacked in a
 * place. */
const gridArea = ({ row, column, tier }: Panel): string =>
  `grid-area:${TIERS * (row - 1) + 1 + (tier ?? 0)}/${column}/span ${tier === undefined ? TIERS : 1}`;

/** The grid's columns for print, in proportion, so that all panels shrink alike and stay level. */
function printedColumns(layout: Layout): string {
  const widths = columnWidths(layout);
  return `--columns:${widths.map((width) => `minmax(0,${Math.ceil(width)}fr)`).join(" ")}`;
}

/** A small map of a zoomed picture, with its window marked. */
function whereabouts({ x, y }: Panel): Markup {
  const windowOn = ({ start, extent, scale, last }: Axis): number[] => {
    const size = clamp(extent / scale / (last + 1), 0.15, 1);
    return [Math.min((start + 0.5) / (last + 1), 1 - size), size];
  };
  const [across, down] = [x, y].map((axis) => windowOn(axis).map((part) => `${100 * part}%`));
  const style = `left:${across?.[0]};width:${across?.[1]};top:${down?.[0]};height:${down?.[1]}`;
  return html`<i class="whereabouts" title="The part of the picture that is in view"><i .style=${style}></i></i>`;
}

function heading(widget: Widget, setting: Setting, panel: Panel, title: string): Markup {
  const { arrangement, options } = widget;
  const subject = setting.lineup.subjects[panel.name];
  const resize = arrangement.enlarged
    ? iconButton("shrink", "Show all the pictures", () => arrangement.enlarge(undefined))
    : iconButton("enlarge", `Enlarge: ${title}`, () => arrangement.enlarge(panel.name));
  const { shows, docks } = widget.presentation;
  const resizes =
    options.controls.has("display") && (shows.finerControls || (arrangement.enlarged && !docks));
  const isZoomed = widget.camera.viewport.zoom > 1;
  const titles = titlesOf(subject, !options.hidden.has("pivots") && panel.tier === undefined);
  const fitting = fittingTitle(
    panel,
    titles,
    RESIZE_BUTTON * (Number(!!resizes) + Number(isZoomed)),
    arrangement.space.letter,
  );
  return html`
    <figcaption .style=${`--gutter:${panel.gutter / USUAL_FONT_SIZE}em`}>
      <span>${subject.telling === "paper" || fitting.includes("□") ? notation(fitting) : fitting} <small class="age">${titles.age}</small></span>
      ${isZoomed ? whereabouts(panel) : nothing}
      ${resizes ? resize : nothing}
    </figcaption>
  `;
}

function figure(widget: Widget, setting: Setting, panel: Panel): Markup {
  const { frame, overlay } = setting;
  const title = at(titlesOf(setting.lineup.subjects[panel.name]).titles, 0);
  const on = gestures(widget, setting, panel);
  const keys = hasPicks(panel.name)
    ? "Arrow keys, Home and End pick a cell, and arrows pan with Shift"
    : "Arrow keys pan";
  // The graph's keys only pan and zoom, and until then a matrix's keys do the same.
  const isIdle =
    !hasPicks(panel.name) && widget.camera.viewport.zoom === 1 && setting.layout.panels.length > 1;
  // A brief scan has no time for a pivot to slide.
  const moment = widget.timeline.player.pace === "brief" ? undefined : frame;
  const picture = withView(setting, panel, (view, all) => drawn(view, all, moment), widget.slow);
  return html`
    <figure data-view=${panel.name} .style=${gridArea(panel)} tabindex="-1">
      ${heading(widget, setting, panel, title)}
      <div
        class=${overlay?.matrix === panel.name ? "plot overlaid" : "plot"}
        translate="no"
        tabindex=${isIdle ? -1 : 0}
        role="application"
        aria-roledescription="picture"
        aria-label="${title}. ${keys}. Plus and minus zoom, 0 fits."
        aria-describedby=${overlay?.matrix === panel.name ? overlay.describedBy : nothing}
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
        ${picture}
      </div>
    </figure>
  `;
}

export function panels(widget: Widget, setting: Setting): Markup {
  const { layout } = setting;
  // Whether a panel is of a step that is withheld. It still counts in the layout, so that the others keep
  // their size when it appears.
  const isSecret = ({ name }: Panel): boolean =>
    setting.lineup.subjects[name].reveals === "nothing" && layout.panels.length > 1;
  const shown = widget.arrangement.space.room.width
    ? layout.panels.filter((panel) => !isSecret(panel))
    : [];
  return html`
    <div class="panels" .style=${printedColumns(layout)}>
      ${repeat(
        shown,
        ({ name }) => name,
        (panel) => figure(widget, setting, panel),
      )}
    </div>
  `;
}
