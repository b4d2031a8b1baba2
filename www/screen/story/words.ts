// The box under the pictures, which holds the sentence and the answer to a pick. Above any buttons
// it has a fixed height, so that they stay where they are, and long words are set smaller.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { END } from "../../timeline/session.js";
import { iconButton, type Markup, type Paragraph, when } from "../parts/controls.js";
import { USUAL_FONT_SIZE } from "../parts/draw.js";
import type { Space } from "../pictures/arrangement.js";
import { caption, hint } from "../pictures/caption.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { sentence } from "./sentence.js";

/** Pixels: the range of the words' size. The style sheet may set a smaller one. */
const FONT_SIZE = { least: 11, most: 20 };
const LINE_HEIGHT = 1.2;
/** The letters of a line that are lost to breaking it between words. */
const RAGGED = 6;
/** The letters that an answer loses to keeping its formulas whole. */
const FORMULAS = 20;

/** The largest font size at which paragraphs of so many letters fit their box. */
function fittingSize({ words: { width, height }, letter }: Space, lengths: number[]): number {
  const fits = (size: number): boolean => {
    const perLine = Math.max(1, width / (letter * size) - RAGGED);
    const lines = lengths.reduce((sum, letters) => sum + Math.ceil(letters / perLine), 0);
    return lines * size * LINE_HEIGHT <= height + 1;
  };
  let size = FONT_SIZE.most;
  while (width && size > FONT_SIZE.least && !fits(size)) size--;
  return size;
}

const hasCaption = ({ options }: Widget): boolean => !options.hidden.has("caption");
/** Whether a hint comes after the dock, which has room only for the sentence. */
const postponesHint = ({ presentation, options }: Widget): boolean =>
  presentation.docks && options.views.has("sentence");

export function postponedHint(widget: Widget, setting: Setting): Markup {
  const { event = END } = widget.options;
  // An embed's host has fixed its height, with no room for a hint in the paper's view or in mid-scan.
  const hasRoom = widget.presentation.ownsWindow || (!setting.isPaper && [0, END].includes(event));
  const text =
    hasRoom &&
    hasCaption(widget) &&
    postponesHint(widget) &&
    !setting.attention.inquiry &&
    hint(widget, setting);
  return when(text, () => html`<p class="hint">${text}</p>`);
}

function sentenceOrSecret(widget: Widget, setting: Setting): Paragraph {
  if (!widget.options.views.has("sentence")) return [nothing, 0];
  if (!widget.withheld) return sentence(widget, setting);
  // Where the height is fixed, the words keep their room during an exercise, and the pictures theirs.
  const secret = "The scan is hidden until you answer.";
  return [
    when(widget.presentation.fills, () => html`<p class="secret">${secret}</p>`),
    secret.length,
  ];
}

export function words(widget: Widget, setting: Setting, hasPictures: boolean): Markup {
  const { options, arrangement, presentation } = widget;
  const [first, firstLength] = sentenceOrSecret(widget, setting);
  const told = first !== nothing;
  // An embed's host has fixed its height, so there the pseudocode takes some of the words' room.
  const isShared =
    told && !presentation.docks && presentation.places.legend === "key" && presentation.shows.code;
  const hasButtons = options.controls.has("playback") || options.controls.has("history");
  // Any answer but that on a gain changes as the scan goes, and must not move the buttons.
  const { inquiry } = setting.attention;
  const fixed = told
    ? presentation.fills || hasButtons || isShared
    : options.controls.has("playback") && !!inquiry && inquiry.kind !== "gain";
  const roomy =
    !isShared && !presentation.docks && hasPictures && arrangement.isSteady(setting.frame);
  // In a small box an answer takes the sentence's place until the scan moves on, and a hint has none.
  // So it is beside the note on why a letter had no scan, which is long.
  const { edit, scan } = setting.frame.scene;
  const isSmall = told && fixed && (!roomy || (edit?.type === "add" && !scan));
  // During a scan, the sentence is the one thing to read.
  const mayHint =
    !isSmall &&
    !postponesHint(widget) &&
    !(told && setting.frame.position && !setting.frame.finished);
  const [second, secondLength]: Paragraph =
    hasPictures && hasCaption(widget) ? caption(widget, setting, mayHint) : [nothing, 0];
  if (first === nothing && second === nothing) return nothing;
  const picked = second !== nothing && !!inquiry;
  // Any box is small if the sentence and the answer would need the least size to share it.
  const both = [firstLength, secondLength + FORMULAS];
  const isCrowded = (): boolean => fittingSize(arrangement.space, both) === FONT_SIZE.least;
  const alone = isSmall || (told && fixed && picked && isCrowded());
  const answering = alone && picked && widget.isAnswering;
  const lengths = answering
    ? [secondLength + FORMULAS]
    : [firstLength, picked ? (alone ? 0 : secondLength + FORMULAS) : secondLength];
  const size = fixed ? fittingSize(arrangement.space, lengths) : FONT_SIZE.most;
  const close = (): Markup => iconButton("close", "Close the answer", () => widget.pick(undefined));
  return html`
    <div
      class="words ${classMap({ told, captioned: second !== nothing, picked, fixed, roomy, alone, answering })}"
      data-box=${fixed ? "words" : nothing}
      .style=${`--fitting:${size / USUAL_FONT_SIZE}em`}
    >
      <div>${first}${second}</div>
      ${when(answering, close)}
    </div>
  `;
}
