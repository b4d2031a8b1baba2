// The stage and all that follows it, as one tree: the words, the lesser parts and the bar of buttons.
// presentation.ts says where the parts with no fixed place stand.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../../timeline/frame.js";
import { reveal } from "../focus.js";
import { type Markup, toggle, when } from "../parts/controls.js";
import { prefersStillness } from "../parts/draw.js";
import { definition } from "../parts/glossary.js";
import { displayControls } from "../pictures/display.js";
import { legend, legendTerms } from "../pictures/legend.js";
import type { Setting } from "../pictures/pictures.js";
import type { Place } from "../presentation.js";
import { stage } from "../stage.js";
import { postponedParts } from "../strings/strings.js";
import type { Widget } from "../widget.js";
import { history } from "./history.js";
import { scanParts, statement } from "./scan-parts.js";
import { playOrPause, transport } from "./transport.js";
import { postponedHint, words } from "./words.js";

const some = (...parts: Markup[]): boolean => parts.some((part) => part !== nothing);

function player({ options, timeline, withheld, presentation }: Widget, frame: Frame): Markup {
  if (options.controls.has("playback"))
    return when(!withheld, () => transport(timeline, frame, presentation.shows.finerControls));
  // With reduced motion, autoplay waits to be asked, so it needs a button whatever `controls` says.
  return when(options.autoplay && prefersStillness(), () => playOrPause(timeline, frame.scene));
}

function bar(widget: Widget, buttons: Markup, guests: Markup[]): Markup {
  const { controls } = widget.options;
  const { shows, fills } = widget.presentation;
  const { hasMore = false } = widget.ui;
  const past = when(controls.has("history"), () => history(widget));
  const more = when(shows.moreButton, () =>
    toggle("More", hasMore, () => widget.show({ hasMore: !hasMore })),
  );
  // Where the height is fixed, the bar keeps its room during an exercise.
  const isWanted = some(buttons, past, more) || (fills && controls.has("playback"));
  return when(isWanted, () => html`<div class="bar">${buttons}${guests}${past}${more}</div>`);
}

/** Makes the parts that have no fixed place, and gives a function that lists those of one place. */
function movableParts(
  widget: Widget,
  setting: Setting,
  hasPictures: boolean,
): (place: Place) => Markup[] {
  const { shows, places, placesWithoutList } = widget.presentation;
  const chosen = widget.arrangement.enlarged ? placesWithoutList : places;
  const terms = legendTerms(widget, setting.frame);
  const parts: [Place, Markup][] = [
    [chosen.legend, when(hasPictures && shows.legend, () => legend(widget, terms))],
    [chosen.switches, when(hasPictures, () => displayControls(widget, setting))],
    [chosen.notes, html`${statement(widget)}${definition(widget, terms)}`],
  ];
  return (place) => parts.map(([own, part]) => (own === place ? part : nothing));
}

/** Scrolls just far enough for the pictures to clear the dock, if it was pressed while it lay over
 * them. It then stays where it is. */
function uncoverPictures({ element }: Widget, { currentTarget }: Event): void {
  const dock = currentTarget as Element;
  const stage = dock.parentElement?.querySelector<HTMLElement>(".stage");
  if (!stage) return;
  const { top, bottom } = stage.getBoundingClientRect();
  const covered = bottom - dock.getBoundingClientRect().top;
  if (covered <= 0) return;
  // In an element that scrolls, the dock sticks to that, and would move if the page scrolled too.
  const above = Math.max(0, top - element.getBoundingClientRect().top);
  const scrolls = getComputedStyle(element).overflowY !== "visible";
  if (scrolls && element.scrollHeight > element.clientHeight + 1)
    element.scrollBy(0, Math.min(covered, above));
  else reveal(stage);
}

export function story(widget: Widget, setting: Setting): Markup {
  const { docks, narrow, isDockAbreast } = widget.presentation;
  const hasPictures = setting.layout.panels.length > 0 && !widget.showsAlignment;
  const at = movableParts(widget, setting, hasPictures);
  const told = words(widget, setting, hasPictures);
  const buttons = player(widget, setting.frame);
  const controls = bar(widget, buttons, at("bar"));
  const keyed = some(...at("key"));
  const [listed, coded] = scanParts(widget, setting, at("list"));
  // A dock holds only the words and the bar, so there these come after it.
  const lesserParts = html`
    ${when(keyed, () => html`<div class="key">${at("key")}</div>`)}
    ${when(hasPictures, () => postponedHint(widget, setting))}
    ${listed}${coded}${at("end")}
  `;
  const neighbours = { keyed, coded: some(coded), listed: some(listed) && some(told) };
  const telling = (): Markup =>
    html`<div class="telling ${classMap(docks ? {} : neighbours)}">${told}${docks ? nothing : lesserParts}</div>`;
  const afterDock = (): Markup =>
    html`<div class="lesser added">${at("start")}${postponedParts(widget, setting)}${lesserParts}</div>`;

  const together = docks && some(told, controls);
  const hasOnlyPictures = hasPictures && !widget.asides.length;
  // On a phone the page is longer than the screen, so the words and the buttons stay in sight.
  const sticks = narrow && hasOnlyPictures && (some(buttons) || widget.isAnswering);
  const uncover = sticks ? (event: Event) => uncoverPictures(widget, event) : nothing;
  return html`
    <div class="main ${classMap({ abreast: isDockAbreast && hasOnlyPictures && together })}">
      ${stage(widget, setting)}
      <div class="dock ${classMap({ sticks, together })}" @click=${uncover}>
        ${when(some(told) || (!docks && (keyed || some(listed, coded))), telling)}
        ${controls}
      </div>
    </div>
    ${when(docks, afterDock)}
  `;
}
