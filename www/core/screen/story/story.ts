// The stage and all that follows it, as one tree: the words, the lesser parts and the bar of buttons.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../../timeline/frame.js";
import { type Markup, toggle, when } from "../parts/controls.js";
import { prefersStillness } from "../parts/draw.js";
import { definition } from "../parts/glossary.js";
import { displayControls } from "../pictures/display.js";
import { legend, legendTerms } from "../pictures/legend.js";
import type { Setting } from "../pictures/pictures.js";
import { stage } from "../stage.js";
import { postponedParts } from "../strings/strings.js";
import type { Widget } from "../widget.js";
import { history } from "./history.js";
import { scanParts, statement } from "./scan-parts.js";
import { playOrPause, transport } from "./transport.js";
import { words } from "./words.js";

const some = (...parts: Markup[]): boolean => parts.some((part) => part !== nothing);

function player(widget: Widget, frame: Frame): Markup {
  const { options, timeline, withheld } = widget;
  if (options.controls.has("playback")) return when(!withheld, () => transport(widget, frame));
  // With reduced motion, autoplay waits to be asked, so it needs a button whatever `controls` says.
  return when(options.autoplay && prefersStillness(), () => playOrPause(timeline, frame.scene));
}

function bar(widget: Widget, frame: Frame, switches: Markup): Markup {
  const { controls } = widget.options;
  const { hasMore = false } = widget.ui;
  const buttons = player(widget, frame);
  const past = when(controls.has("history"), () => history(widget));
  const more = when(widget.presentation.shows.moreButton, () =>
    toggle("More", hasMore, () => widget.show({ hasMore: !hasMore })),
  );
  // The bar keeps its room while a step is withheld.
  const isWanted = some(buttons, switches, past, more) || controls.has("playback");
  return when(isWanted, () => html`<div class="bar">${buttons}${switches}${past}${more}</div>`);
}

export function story(widget: Widget, setting: Setting): Markup {
  const { docks, fills, isCramped, shows } = widget.presentation;
  const hasPictures = setting.layout.panels.length > 0 && !widget.staged;
  const terms = legendTerms(widget, setting.frame);
  const key = when(hasPictures && shows.legend, () => legend(widget, terms));
  const switches = when(hasPictures, () => displayControls(widget, setting));
  const notes = html`${statement(widget)}${definition(widget, terms)}`;
  const told = words(widget, setting, hasPictures);
  // On a page, the parts that follow a scan give their room to a picture that is enlarged.
  const hasScanParts = docks || !widget.arrangement.enlarged;
  // Beside the pseudocode, a note lies over the list. Elsewhere it makes the widget longer.
  const coversList = !docks && hasScanParts && shows.code && shows.list;
  const [listed, coded] = scanParts(
    widget,
    setting,
    hasScanParts,
    key,
    coversList ? notes : nothing,
  );
  const controls = bar(widget, setting.frame, docks ? nothing : switches);
  const telling = (): Markup =>
    html`<div class="telling ${classMap({ coded: !docks && some(coded) })}">${told}${docks ? nothing : [listed, coded]}</div>`;
  const lesserParts = (): Markup =>
    html`<div class="lesser ${classMap({ added: fills })}">${switches}${postponedParts(widget, setting)}${listed}${coded}</div>`;
  const abreast = isCramped && hasPictures && !widget.asides.length && some(told, controls);
  return html`
    <div class="main ${classMap({ abreast })}">
      ${stage(widget, setting)}
      <div class="dock ${classMap({ together: docks && some(told, controls) })}">
        ${when(some(told) || (!docks && some(listed, coded)), telling)}
        ${controls}
      </div>
    </div>
    <div class="notes added">${coversList ? nothing : notes}</div>
    ${when(docks, lesserParts)}
  `;
}
