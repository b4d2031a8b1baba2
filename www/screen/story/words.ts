// The box under the pictures, which holds the sentence and the answer to a pick. Above any buttons
// it has a fixed height, so that they stay where they are, and element/fit-words.ts fits the words to it.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { END } from "../../timeline/session.js";
import { iconButton, type Markup, when } from "../parts/controls.js";
import { caption, hint } from "../pictures/caption.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { sentence } from "./sentence.js";

const hasCaption = ({ options }: Widget): boolean => !options.hidden.has("caption");
/** Whether a hint comes after the dock, which has room only for the sentence. */
const postponesHint = ({ presentation, options }: Widget): boolean =>
  presentation.docks && options.views.has("sentence");

export function postponedHint(widget: Widget, setting: Setting): Markup {
  const { event = END } = widget.options;
  // An embed's host has fixed its height, with no room for a hint in the paper's view or in mid-scan.
  const hasRoom = widget.presentation.ownsWindow || (!setting.isPaper && [0, END].includes(event));
  if (!hasRoom || !hasCaption(widget) || !postponesHint(widget) || setting.attention.inquiry)
    return nothing;
  const text = hint(widget, { ...setting, layout: widget.camera.openingLayout(setting.frame) });
  return when(text, () => html`<p class="hint">${text}</p>`);
}

function sentenceOrSecret(widget: Widget, setting: Setting): Markup {
  if (!widget.options.views.has("sentence")) return nothing;
  if (!widget.withheld) return sentence(widget, setting);
  // Where the height is fixed, the words keep their room during an exercise, and the pictures theirs.
  return when(
    widget.presentation.fills,
    () => html`<p class="secret">The scan is hidden until you answer.</p>`,
  );
}

export function words(widget: Widget, setting: Setting, hasPictures: boolean): Markup {
  const { options, arrangement, presentation } = widget;
  const { frame, attention } = setting;
  const first = sentenceOrSecret(widget, setting);
  const told = first !== nothing;
  // An embed's host has fixed its height, so there the pseudocode takes some of the words' room.
  const isShared =
    told && !presentation.docks && presentation.places.legend === "key" && presentation.shows.code;
  const hasButtons = options.controls.has("playback") || options.controls.has("history");
  // Any answer but that on a gain changes as the scan goes, and must not move the buttons.
  const { inquiry } = attention;
  const fixed = told
    ? presentation.fills || hasButtons || isShared
    : options.controls.has("playback") && !!inquiry && inquiry.kind !== "gain";
  const roomy = !isShared && !presentation.docks && hasPictures && arrangement.isSteady(frame);
  // In a small box an answer takes the sentence's place until the scan moves on, and a hint has none.
  const small = told && fixed && !roomy;
  // During a scan the sentence is the one thing to read, and the paper's leave a hint no room to spare.
  const isFull = told && ((frame.position > 0 && !frame.finished) || (setting.isPaper && !roomy));
  const mayHint = !small && !isFull && !postponesHint(widget);
  const captioned = hasPictures && hasCaption(widget);
  if (!told && !captioned) return nothing;
  const picked = captioned && !!inquiry;
  const answering = told && fixed && picked && widget.isAnswering;
  const close = (): Markup => iconButton("close", "Close the answer", () => widget.pick(undefined));
  return html`
    <div class="words ${classMap({ told, captioned, picked, fixed, roomy, small, answering })}">
      <div>${first}${when(captioned, () => caption(widget, setting, mayHint))}</div>
      ${when(answering, close)}
    </div>
  `;
}
