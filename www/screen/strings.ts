// A and B, their longest common subsequence, and the counts.

import { html, nothing } from "lit-html";
import type { State } from "../engine/state.js";
import { SIDES, type Side } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { endsOf, hasPath } from "../timeline/path.js";
import { glyph, grouped } from "../words/names.js";
import { type Markup, when } from "./controls.js";
import { definition, termButton } from "./glossary.js";
import { subsequence } from "./subsequence.js";
import { endBox, symbolButtons } from "./typing.js";
import type { Widget } from "./widget.js";

const LONGEST_SHOWN = 48;
const SHOWN_AT_EACH_END = 8;
const COUNTS = ["m", "n", "L", "Δ"] as const;

/** Keeps cursive scripts from joining, so that each symbol stays one mark. */
const unjoined = (symbol: string): string => glyph(symbol) + (symbol < "\u0590" ? "" : "\u200c");

/** The classes of the symbol at each index. */
function styleOf(widget: Widget, frame: Frame, side: Side): (index: number) => string {
  const { reading, isPicked, path } = widget.pictures.solution(frame);
  const axis = side === "a" ? 1 : 0;
  const [start, end] = endsOf(frame.scene, reading);
  const isMarked = isPicked || (widget.options.views.has("lcs") && !widget.withheld);
  const isPiece = isPicked && hasPath(reading);
  return (index) =>
    [
      index === frame.scene.newIndex(side) ? "is-new" : "",
      isPiece && start[axis] < index && index <= end[axis] ? "is-picked" : "",
      isMarked && path?.uses(side, index) ? "is-matched" : "",
    ].join(" ");
}

/** Where they do not all fit, the middle gives way, as it is the ends that change. */
function symbols(widget: Widget, frame: Frame, side: Side): Markup {
  const { after } = frame.scene;
  const length = after.length(side);
  if (!length) return html`<small>empty</small>`;
  const style = styleOf(widget, frame, side);
  // One element for each run of symbols that look alike.
  const stretch = (from: number, to: number): Markup[] => {
    const runs: { style: string; text: string }[] = [];
    after.symbols(side, from, to).forEach((symbol, k) => {
      const last = runs.at(-1);
      const own = style(from + k + 1);
      if (last?.style === own) last.text += unjoined(symbol);
      else runs.push({ style: own, text: unjoined(symbol) });
    });
    return runs.map((run) => html`<i class=${run.style}>${run.text}</i>`);
  };
  const cut = Math.max(0, length - SHOWN_AT_EACH_END);
  const head = length > LONGEST_SHOWN ? html`${stretch(0, SHOWN_AT_EACH_END)}…` : stretch(0, cut);
  return html`<span class="head">${head}</span><span>${stretch(cut, length)}</span>`;
}

function stringRow(widget: Widget, frame: Frame, side: Side): Markup {
  const typing = widget.options.controls.has("typing");
  const name = side.toUpperCase();
  const style = frame.scene.after.length(side) > 12 ? "symbols long" : "symbols";
  const content = symbols(widget, frame, side);
  const edit = async (event: Event): Promise<void> => {
    const root = (event.currentTarget as Element).getRootNode() as ShadowRoot;
    widget.show({ drawer: widget.editor });
    // The drawer is drawn in a microtask.
    await Promise.resolve();
    root.querySelector<HTMLElement>(`.drawer [name=${side}]`)?.focus();
  };
  const string = widget.editor
    ? html`<button class=${style} title="Edit ${name}" @click=${edit}>${content}</button>`
    : html`<span class=${style}>${content}</span>`;
  return html`
    <div class="string" translate="no" data-side=${side}>
      <b>${name}</b>
      ${typing ? endBox(widget, `prepend-${side}`) : nothing}
      ${string}
      ${typing ? endBox(widget, `append-${side}`) : nothing}
    </div>
  `;
}

function countsOf(state: State): Record<(typeof COUNTS)[number], number> {
  const n = state.length("b");
  return { m: state.length("a"), n, L: state.lcs, Δ: n - state.lcs };
}

/** Until the scan ends, the pictures show the old values, so a count says both. */
function counts(widget: Widget, { shown, scene }: Frame): Markup {
  const now = countsOf(shown);
  const next = countsOf(scene.after);
  const count = (name: (typeof COUNTS)[number]): Markup => {
    const label = termButton(widget, name, name === "Δ" ? name : html`<i>${name}</i>`);
    const isSecret = widget.withheld && (name === "L" || name === "Δ");
    const coming = when(
      isSecret || now[name] !== next[name],
      () => html`<small>→${isSecret ? "?" : grouped(next[name])}</small>`,
    );
    return html`<span>${label} ${grouped(now[name])}${coming}</span> `;
  };
  const isLong = Math.max(next.m, next.n) > 999;
  return html`<div class=${isLong ? "counts long" : "counts"}>${COUNTS.map(count)}</div>`;
}

export function strings(widget: Widget, frame: Frame): Markup {
  const { views, controls, hidden } = widget.options;
  const hasStrings = views.has("strings");
  const hasSubsequence = views.has("lcs") && !widget.camera.narrow && !widget.withheld;
  if (!hasStrings && !hasSubsequence) return nothing;
  const pair = (): Markup => html`
    <div class="pair">${SIDES.map((side) => stringRow(widget, frame, side))}</div>
  `;
  const aside = (): Markup => html`
    <div class="aside">
      ${when(controls.has("typing"), () => symbolButtons(widget, frame))}
      ${when(!hidden.has("counts"), () => counts(widget, frame))}
    </div>
  `;
  return html`
    <div class="strings">
      ${when(hasStrings, pair)}
      ${when(hasSubsequence, () => subsequence(widget, frame))}
      ${when(hasStrings, aside)}
    </div>
    ${definition(widget, COUNTS)}
  `;
}
