// A and B, their longest common subsequence, and the counts.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { State } from "../../engine/state.js";
import { SIDES, type Side } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import { grouped, isRightToLeft, labelOf } from "../../words/names.js";
import { iconButton, type Markup, when } from "../parts/controls.js";
import { definition, termButton } from "../parts/glossary.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { markedText } from "./marked-text.js";
import { subsequence } from "./subsequence.js";
import { endBox, symbolButtons } from "./typing.js";

const COUNTS = ["m", "n", "L", "Δ"] as const;
/** The most letters of a word or a line that are shown among the counts. */
const SIGMA_LETTERS = 5;
/** Pixels, roughly: of a row that are not its field, and of one character in the field. */
const BESIDE_FIELD = 170;
const CHARACTER_WIDTH = 11;
/** The share of the width that a string has, in each way of setting them out. */
const SHARES = { inline: 0.34, stacked: 1 };

/** Characters past which a string gets the whole width. Few are typed so long, so a key seldom moves
 * the fields. */
const LONGEST_SIDE_BY_SIDE = 120;

/** Short strings share one line with the LCS, which leaves the height to the pictures. */
function planOf({
  presentation: { form, telling },
  timeline,
  options,
}: Widget): keyof typeof SHARES {
  const { a, b } = timeline.session;
  const isLong = Math.max(a.length, b.length) > LONGEST_SIDE_BY_SIDE;
  const hasRoom = form === "page" && telling === "strands" && !options.namesViews;
  return form === "phone" || (isLong && hasRoom) ? "stacked" : "inline";
}

function stringRow(widget: Widget, frame: Frame, side: Side): Markup {
  const { controls } = widget.options;
  const typing = controls.has("typing");
  const text = widget.timeline.session[side];
  const field =
    widget.tools.map((tool) => tool.field?.(side)).find(Boolean) ??
    markedText(side, text, widget.hasTallFields, widget.marking(frame, side));
  return html`
    <div class="string" translate="no" data-side=${side}>
      <b>${side.toUpperCase()}</b>
      <div dir=${isRightToLeft(text) ? "rtl" : "ltr"}>
        ${typing ? endBox(widget, `prepend-${side}`) : nothing}
        ${field}
        ${typing ? endBox(widget, `append-${side}`) : nothing}
      </div>
    </div>
  `;
}

/** The two strings. They keep room for the button that opens them up, so nothing moves when it
 * appears. */
function pair(widget: Widget, frame: Frame): Markup {
  const { hasTallFields } = widget;
  const { a, b } = widget.timeline.session;
  const plan = planOf(widget);
  const isAlone = !widget.options.views.has("lcs") || widget.presentation.isCramped;
  const share = plan === "inline" && isAlone ? 0.5 : SHARES[plan];
  const width = widget.arrangement.space.width * share - BESIDE_FIELD;
  const fits = (text: string): boolean =>
    text.length * CHARACTER_WIDTH < width && !text.includes("\n");
  const flip = (): void => widget.show({ hasTallFields: !hasTallFields });
  const opener = hasTallFields
    ? iconButton("up", "Show the strings on one line each", flip)
    : iconButton("down", "Show the whole strings", flip);
  return html`
    <div class="pair ${classMap({ "tall-fields": hasTallFields, added: hasTallFields && !widget.options.wrap })}">
      ${SIDES.map((side) => stringRow(widget, frame, side))}
      ${when(hasTallFields || !fits(a) || !fits(b), () => opener)}
    </div>
  `;
}

function countsOf(state: State): Record<(typeof COUNTS)[number], number> {
  const n = state.length("b");
  return { m: state.length("a"), n, L: state.lcs, Δ: n - state.lcs };
}

/** The LCS and the counts beside it. Until the scan ends each says both its old and its new value,
 * as the pictures show the old. */
function counts(widget: Widget, { shown, scene }: Frame): Markup {
  const now = countsOf(shown);
  const next = countsOf(scene.after);
  const old = countsOf(scene.scan?.before ?? scene.after);
  const count = (name: (typeof COUNTS)[number]): Markup => {
    const label = termButton(widget, name, name === "Δ" ? name : html`<i>${name}</i>`);
    const isSecret = widget.withheld && (name === "L" || name === "Δ");
    const coming = when(
      isSecret || now[name] !== next[name],
      () => html`<small>→${isSecret ? "?" : grouped(next[name])}</small>`,
    );
    // Once a scan has ended, the old value keeps its room. Otherwise the counts could take a line
    // fewer, and move the buttons that have just been pressed.
    const isKept = now[name] !== old[name] && widget.options.controls.has("playback");
    const room = isKept ? `→${grouped(old[name])}` : nothing;
    return html`<span data-room=${room}>${label} ${grouped(now[name])}${coming}</span> `;
  };
  // The paper's sentences and pseudocode call the new symbol σ. A phone has no room for a fifth count.
  const symbol = widget.presentation.form === "phone" ? undefined : scene.scan?.symbol;
  const sigma = (own: string): Markup =>
    html`<span translate="no"><i>σ</i> = <bdi>${labelOf(own, SIGMA_LETTERS)}</bdi></span> `;
  return html`<div class="counts">${symbol === undefined ? nothing : sigma(symbol)}${COUNTS.map(count)}</div>`;
}

const lcs = (widget: Widget, setting: Setting): Markup =>
  when(widget.options.views.has("lcs"), () =>
    widget.withheld ? html`<div class="lcs-room"></div>` : subsequence(widget, setting),
  );

/** The parts beside the strings that come after the buttons, or with `areLater` false the others. */
function companions(widget: Widget, setting: Setting, areLater: boolean): Markup {
  const { docks, isCramped, shows } = widget.presentation;
  return html`
    ${when(isCramped === areLater, () => lcs(widget, setting))}
    ${when(docks === areLater, () => symbolButtons(widget, setting.frame))}
    ${when(docks === areLater && shows.counts, () => counts(widget, setting.frame))}
  `;
}

export const postponedParts = (widget: Widget, setting: Setting): Markup =>
  html`<div class="row">${companions(widget, setting, true)}</div>`;

export function strings(widget: Widget, setting: Setting): Markup {
  const { views } = widget.options;
  if (!views.has("strings") && !views.has("lcs")) return nothing;
  return html`
    <div class="strings ${planOf(widget)}">
      ${when(views.has("strings"), () => pair(widget, setting.frame))}
      ${companions(widget, setting, false)}
    </div>
    ${definition(widget, COUNTS)}
  `;
}
