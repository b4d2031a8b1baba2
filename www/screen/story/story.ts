// All that is under the pictures: the words, the list P with its cost, the pseudocode and the
// controls.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scan } from "../../timeline/scene.js";
import { costLabels, costOf, costPicture } from "../../views/cost.js";
import { type CodeLine, pseudocode } from "../../words/pseudocode.js";
import { statementOf } from "../../words/results.js";
import { joinedBy } from "../../words/text.js";
import { reveal } from "../focus.js";
import { iconButton, type Markup, toggle, when } from "../parts/controls.js";
import { drawn, prefersStillness } from "../parts/draw.js";
import { definition } from "../parts/glossary.js";
import { typeset } from "../parts/typeset.js";
import { displayControls } from "../pictures/display.js";
import { legend, legendTerms } from "../pictures/legend.js";
import type { Setting } from "../pictures/pictures.js";
import { stage } from "../stage.js";
import { postponedParts } from "../strings/strings.js";
import type { Widget } from "../widget.js";
import { history } from "./history.js";
import { pivotList } from "./pivot-list.js";
import { playOrPause, transport } from "./transport.js";
import { postponedHint, words } from "./words.js";

const some = (...parts: Markup[]): boolean => parts.some((part) => part !== nothing);

function cost({ arrangement }: Widget, frame: Frame, scan: Scan): Markup {
  const { width, height } = arrangement.space.cost;
  return html`
    <div class="cost" role="img" aria-label=${costLabels(frame, costOf(frame, scan)).join("; ")}>
      ${width ? drawn(costPicture, [frame, scan, width, height]) : nothing}
    </div>
  `;
}

function code(frame: Frame, scan: Scan): Markup {
  const line = ({ text, depth, value, isCurrent }: CodeLine): Markup => html`
    <li class="depth-${depth}" aria-current=${isCurrent ? "step" : nothing}>
      <span>${typeset(text)}</span> <span class="value">${value && typeset(value)}</span>
    </li>
  `;
  const lines = pseudocode(frame, scan);
  const values = lines.flatMap(({ isCurrent, value }) => (isCurrent && value ? [value] : []));
  return html`
    <ol class="code" aria-label="Pseudocode">${lines.map(line)}</ol>
    <p class="current-values">${typeset(joinedBy("; ", values))}</p>
  `;
}

/** The statement of the result whose citation was pressed. */
function statement(widget: Widget): Markup {
  const { cited } = widget.ui;
  if (!cited || !widget.presentation.isPaper) return nothing;
  const [says, note] = statementOf(cited);
  const close = (): void => widget.show({ cited: undefined });
  return html`
    <div class="statement" tabindex="-1">
      <p role="status"><b>${cited}.</b> ${typeset(says)} <small>${typeset(note)}</small></p>
      ${iconButton("close", "Close the statement", close)}
    </div>
  `;
}

/** The list, the cost and the pseudocode. An edit with no scan leaves their boxes, so that nothing
 * moves. */
function scanParts(widget: Widget, setting: Setting, under: Markup): [story: Markup, code: Markup] {
  const { frame } = setting;
  const { shows, docks, ownsWindow } = widget.presentation;
  const scan = widget.withheld ? undefined : frame.scene.scan;
  const keepsRoom = ownsWindow || !(docks || widget.withheld);
  if (widget.arrangement.enlarged || !(scan || keepsRoom)) return [nothing, nothing];
  const list = (): Markup =>
    html`<div class="list-box" data-box="list">${scan && pivotList(widget, setting)}</div>`;
  const work = (): Markup =>
    html`<div class="cost-box" data-box="cost">${scan && cost(widget, frame, scan)}</div>`;
  const both = (): Markup =>
    html`<div class="story">${when(shows.list, list)}${when(shows.cost, work)}${under}</div>`;
  const lines = (): Markup => html`<div class="code-box">${scan && code(frame, scan)}</div>`;
  return [when(shows.list || shows.cost, both), when(shows.code, lines)];
}

function player({ options, timeline, withheld, presentation }: Widget, frame: Frame): Markup {
  if (options.controls.has("playback"))
    return when(!withheld, () => transport(timeline, frame, presentation.shows.finerControls));
  // With reduced motion, autoplay waits to be asked, so it needs a button whatever `controls` says.
  return when(options.autoplay && prefersStillness(), () => playOrPause(timeline, frame.scene));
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

/** The stage and all that follows it. */
export function story(widget: Widget, setting: Setting): Markup {
  const { frame, layout } = setting;
  const { controls } = widget.options;
  const { shows, docks, narrow, fills, barHasSwitches, isDockAbreast } = widget.presentation;
  const hasPictures = layout.panels.length > 0 && !widget.showsAlignment;
  const terms = legendTerms(widget, frame);
  const explained = when(hasPictures && shows.legend, () => legend(widget, terms));
  // On a page, the legend and a statement have room under the list, beside the pseudocode.
  const isUnderList = barHasSwitches && shows.code && shows.list && !widget.arrangement.enlarged;
  const key = isUnderList ? nothing : explained;
  const notes = html`${statement(widget)}${definition(widget, terms)}`;
  const switches = when(hasPictures, () => displayControls(widget, setting));
  const buttons = player(widget, frame);
  const { hasMore = false } = widget.ui;
  const more = when(shows.moreButton, () =>
    toggle("More", hasMore, () => widget.show({ hasMore: !hasMore })),
  );
  const past = when(controls.has("history"), () => history(widget));
  // Where the height is fixed, the bar keeps its room during an exercise.
  const hasBar = some(buttons, past, more) || (fills && controls.has("playback"));
  const [inBar, inKey] =
    hasBar && barHasSwitches ? ([switches, nothing] as const) : ([nothing, switches] as const);
  const told = words(widget, setting, hasPictures);
  const keyed = some(key, inKey);
  const [scanned, coded] = scanParts(
    widget,
    setting,
    isUnderList ? html`${explained}${notes}` : nothing,
  );
  const lesserParts = html`
    ${when(keyed, () => html`<div class="key">${key}${inKey}</div>`)}
    ${when(hasPictures, () => postponedHint(widget, setting))}
    ${scanned}${coded}${isUnderList || docks ? nothing : notes}
  `;
  const telling = (): Markup => html`
    <div class="telling ${classMap(docks ? {} : { keyed, explained: some(key), coded: some(coded) })}" .style=${`--rows:${some(scanned) && some(told) ? 2 : 1}`}>
      ${told}${docks ? nothing : lesserParts}
    </div>
  `;
  // On a phone the page is longer than the screen, so the words and the buttons stay in sight.
  const isUsed = some(buttons) || widget.isAnswering;
  const sticks = narrow && hasPictures && isUsed && !widget.asides.length;
  const after = (): Markup => html`
    <div class="lesser added">
      ${notes}${postponedParts(widget, setting)}${lesserParts}
    </div>
  `;
  const abreast = isDockAbreast && hasPictures && !widget.asides.length && (hasBar || some(told));
  return html`
    <div class="main ${classMap({ abreast })}">
      ${stage(widget, setting)}
      <div class="dock ${classMap({ sticks, together: docks && (hasBar || some(told)) })}" @click=${sticks ? (event: Event) => uncoverPictures(widget, event) : nothing}>
        ${when(some(told) || (!docks && (keyed || some(scanned, coded))), telling)}
        ${when(hasBar, () => html`<div class="bar">${buttons}${inBar}${past}${more}</div>`)}
      </div>
    </div>
    ${when(docks, after)}
  `;
}
