// All that is under the pictures: the words, the list P with its cost, the pseudocode and the
// controls.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { guard } from "lit-html/directives/guard.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scan } from "../../timeline/scene.js";
import { costLabels, costOf, costPicture } from "../../views/cost.js";
import { clamp } from "../../views/layout.js";
import { type CodeLine, pseudocode } from "../../words/pseudocode.js";
import { reveal } from "../focus.js";
import { type Markup, prose, when } from "../parts/controls.js";
import { draw, prefersStillness } from "../parts/draw.js";
import { definition } from "../parts/glossary.js";
import { caption } from "../pictures/caption.js";
import { displayControls } from "../pictures/display.js";
import { legend, legendTerms } from "../pictures/legend.js";
import type { Setting } from "../pictures/pictures.js";
import { asideBelow } from "../stage.js";
import { symbolButtons } from "../strings/typing.js";
import type { Widget } from "../widget.js";
import { history } from "./history.js";
import { pivotList } from "./pivot-list.js";
import { sentence } from "./sentence.js";
import { playOrPause, transport } from "./transport.js";

/** The pseudocode's width in pixels, with its gap. */
const CODE_WIDTH = 330;
/** Pixels for the cost when it stands beside the list, and the least that it leaves the list. */
const COST_WIDTH = { share: 0.5, least: 360, most: 680 };
const LEAST_FOR_LIST = 300;
const GAP = 16;
/** Pixels between the cost's bars. Under the list they close up, as an embed's host has fixed its height. */
const SPACING = { beside: 19, under: 15 };

function cost(frame: Frame, scan: Scan, width: number, spacing: number): Markup {
  const counts = costOf(frame, scan);
  return html`
    <div class="cost" role="img" aria-label=${costLabels(frame, counts).join("; ")}>
      ${guard([frame, width, spacing], () => draw(costPicture(frame, counts, width, spacing)))}
    </div>
  `;
}

function code(frame: Frame, scan: Scan): Markup {
  const line = ({ text, depth, isCurrent }: CodeLine): Markup =>
    html`<li class="depth-${depth}" aria-current=${isCurrent ? "step" : nothing}>${prose(text)}</li>`;
  return html`<ol class="code" aria-label="Pseudocode">${pseudocode(frame, scan).map(line)}</ol>`;
}

/** The list, the cost and the pseudocode. An edit with no scan leaves their room, so that nothing
 * moves. `told` is the sentence, if it stands among them. */
function scanParts(widget: Widget, setting: Setting, told: Markup = nothing): Markup {
  const { frame } = setting;
  const { options, withheld, arrangement, isDetailed } = widget;
  const { views, hidden } = options;
  const { docks, enlarged, fills } = arrangement;
  const hasCode = views.has("code") && isDetailed;
  const hasCost = views.has("scan") && !hidden.has("cost") && (isDetailed || options.offersDetails);
  const hasList = !hidden.has("list");
  const scan = withheld ? undefined : frame.scene.scan;
  const keepsRoom = !docks && (fills || !withheld);
  if (enlarged || !(views.has("scan") || hasCode) || !(scan || keepsRoom)) return nothing;

  const width = arrangement.space.room.width - (hasCode && !docks ? CODE_WIDTH : 0);
  const { share, least, most } = COST_WIDTH;
  const beside = clamp(width * share, least, most);
  // The pseudocode is as tall as the list and the cost together.
  const isBeside = hasCost && hasList && !hasCode && width - beside >= LEAST_FOR_LIST;
  const listed = views.has("scan") && width > 0 ? scan : undefined;
  const costWidth = isBeside ? beside : Math.min(most, width);
  const spacing = isBeside || !hasList ? SPACING.beside : SPACING.under;
  return html`
    <div class="story ${classMap({ steady: keepsRoom, tall: hasCost && hasList && !isBeside, coded: hasCode, beside: isBeside })}">
      <div>
        ${told}
        ${listed && hasList ? pivotList(widget, setting, width - (isBeside ? beside + GAP : 0)) : nothing}
        ${listed && hasCost ? cost(frame, listed, costWidth, spacing) : nothing}
      </div>
      ${scan && hasCode ? code(frame, scan) : nothing}
    </div>
  `;
}

/** Scrolls just far enough for the pictures to clear the dock that was pressed. In the lowest
 * windows the dock scrolls with the page, and this would take it out of sight. */
function uncoverPictures({ currentTarget }: Event): void {
  const dock = currentTarget as Element;
  const stage = dock.parentElement?.querySelector<HTMLElement>(".stage");
  if (stage && getComputedStyle(dock).position === "sticky") reveal(stage);
}

const some = (...parts: Markup[]): boolean => parts.some((part) => part !== nothing);

export function story(widget: Widget, setting: Setting): Markup {
  const { frame, layout } = setting;
  const { options, withheld, arrangement, timeline, isDetailed } = widget;
  const { views, controls, hidden } = options;
  const { docks, fills } = arrangement;
  const hasPictures = layout.panels.length > 0 && !widget.showsAlignment;
  // Where the height is fixed, the words keep their room during an exercise, and the pictures theirs.
  const secret = when(
    fills,
    () => html`<p class="secret">The scan is hidden until you answer.</p>`,
  );
  const told = when(views.has("sentence"), () => (withheld ? secret : sentence(widget, setting)));
  const reading = when(hasPictures && !hidden.has("caption"), () => caption(widget, setting));
  const terms = legendTerms(widget, frame);
  const key = when(hasPictures && views.has("legend") && isDetailed, () => legend(widget, terms));
  const display = when(hasPictures, () => displayControls(widget, setting));

  // With reduced motion, autoplay waits to be asked, so it needs a button whatever `controls` says.
  const player = controls.has("playback")
    ? when(!withheld, () => transport(timeline, frame, isDetailed))
    : when(options.autoplay && prefersStillness(), () => playOrPause(timeline, frame.scene));
  const past = when(controls.has("history"), () => history(widget));
  const hasBar = some(player, past) || (fills && controls.has("playback"));
  // The few switches of the first screen join the bar, which leaves the words the whole width.
  const isInBar = hasBar && fills && !isDetailed;
  const bar = when(
    hasBar,
    () => html`<div class="bar">${player}${isInBar ? display : nothing}${past}</div>`,
  );
  const side = when(some(key, display) && !isInBar, () => html`<div>${key}${display}</div>`);
  const under = (...words: Markup[]): Markup => html`
    ${when(some(...words, side), () => html`<div class="under"><div class="words">${words}</div>${side}</div>`)}
    ${definition(widget, terms)}
  `;
  const below = asideBelow(widget, frame);
  // An embed's host has fixed its height, so there the sentence shares that of the pseudocode.
  if (views.has("code") && isDetailed && !fills && !docks && !withheld && !arrangement.enlarged)
    return html`${under(reading)}${below}${scanParts(widget, setting, told)}${bar}`;
  const parts = scanParts(widget, setting);
  if (!docks) return html`${under(told, reading)}${below}${parts}${bar}`;

  // The page is longer than the screen, so the sentence and the buttons stay in sight.
  const sticks = frame.scene.scan && !widget.asides.length && hasPictures && player !== nothing;
  // In a short window, the symbol buttons go here so as not to push the pictures down.
  const keys = when(arrangement.space.isShort, () => symbolButtons(widget, frame));
  const uncover = sticks ? uncoverPictures : nothing;
  const dock = html`<div class=${sticks ? "dock sticks" : "dock"} @click=${uncover}>${told}${bar}</div>`;
  return html`${below}${some(told, bar) ? dock : nothing}${keys}${under(reading)}${parts}`;
}
