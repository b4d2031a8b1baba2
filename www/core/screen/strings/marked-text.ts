// A string as marked text, for a widget in which it cannot be edited in place.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { at } from "../../engine/at.js";
import type { Side, Span } from "../../engine/terms.js";
import { clamp } from "../../views/numbers.js";
import { glyph, nameOf } from "../../words/names.js";
import type { Markup } from "../parts/controls.js";
import { type Marking, matchedRuns } from "./marking.js";

/** The most characters that are shown. A longer string shows those around what is marked. */
const MOST_SHOWN = 2000;
/** A string of up to this many characters fits any field, so it is never scrolled. */
const SURE_TO_FIT = 12;
/** Characters that would not be seen, or would act on the text around them. */
const UNSEEN = /([^\S \t\n]|(?![\t\n\u{e0020}-\u{e007f}]|\u200c|\u200d)[\p{Cc}\p{Cf}])/u;

const visible = (text: string): unknown[] =>
  text
    .split(UNSEEN)
    .map((part, k) =>
      k % 2 ? html`<span class="unseen" title=${nameOf(part)}>${glyph(part)}</span>` : part,
    );

const focusOf = ({ found, picked, added }: Partial<Marking>): Span | undefined =>
  found ?? picked ?? added;

function runs(text: string, marking: Partial<Marking>, isOpen: boolean): unknown[] {
  const middle = focusOf(marking)?.[0] ?? 0;
  const from = clamp(middle - MOST_SHOWN / 2, 0, Math.max(0, text.length - MOST_SHOWN));
  const to = Math.min(text.length, from + MOST_SHOWN);
  const { added, picked, found, matches } = marking;
  const classes = Array.from({ length: to - from }, () => "");
  const mark = (name: string, [start, end]: Span = [0, 0]): void => {
    for (let k = Math.max(start, from); k < Math.min(end, to); k++) classes[k - from] += ` ${name}`;
  };
  mark("is-new", added);
  mark("is-picked", picked);
  mark("is-found", found);
  if (typeof matches === "object")
    for (const run of matchedRuns(matches, [from, to])) mark("is-matched", run);
  const starts = classes.flatMap((own, k) => (own === classes[k - 1] ? [] : [k]));
  const parts = starts.map((start, k) => {
    // A cut may leave half of a character at either end.
    const run = text
      .slice(from + start, from + (starts[k + 1] ?? classes.length))
      .replace(/\p{Cs}/gu, "");
    const content = visible(isOpen ? run : run.replaceAll("\n", "↵"));
    return at(classes, start) ? html`<span class=${at(classes, start)}>${content}</span>` : content;
  });
  return [from ? "…" : "", parts, to < text.length ? "…" : ""];
}

/** Scrolls to what is marked. It scrolls only the string, and never the host page. */
function reveal(box: Element): void {
  const mark = box.querySelector(".is-found, .is-picked") ?? box.querySelector(".is-new");
  if (!mark) return;
  const [own, outer] = [mark.getBoundingClientRect(), box.getBoundingClientRect()];
  const distance = (start: number, end: number, least: number, most: number): number =>
    Math.min(start - least, Math.max(0, end - most));
  box.scrollBy(
    distance(own.left, own.right, outer.left + 6, outer.right - 6),
    distance(own.top, own.bottom, outer.top, outer.bottom),
  );
}

/** `marking` may be of an older text, and is then left out. */
export function markedText(side: Side, text: string, isOpen: boolean, marking?: Marking): Markup {
  const fitting: Partial<Marking> = marking?.text === text ? marking : {};
  const revealLater = (box?: Element): void => {
    if (box && text.length > SURE_TO_FIT) requestAnimationFrame(() => reveal(box));
  };
  return html`
    <div class="field">
      <div
        class="text"
        role="textbox"
        aria-readonly="true"
        aria-label=${side.toUpperCase()}
        tabindex="0"
        ${guard([text, isOpen, String(focusOf(fitting))], () => ref(revealLater))}
      >${guard([text, isOpen, fitting.text && fitting], () => runs(text, fitting, isOpen))}</div>
    </div>
  `;
}
