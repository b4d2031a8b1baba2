// The box under the pictures, which holds the sentence and the answer to a pick. Its height is fixed, so
// that nothing moves as they change, and element/fit-words.ts fits the words to it.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { iconButton, type Markup, when } from "../parts/controls.js";
import { caption } from "../pictures/caption.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { sentence } from "./sentence.js";

const SECRET = html`<p class="secret">The scan is hidden until you answer.</p>`;

export function words(widget: Widget, setting: Setting, hasPictures: boolean): Markup {
  const { views, hidden } = widget.options;
  const { frame, lineup } = setting;
  const told = views.has("sentence");
  const captioned = hasPictures && !hidden.has("caption");
  if (!told && !captioned) return nothing;
  // During a scan the sentence is the one thing to read.
  const mayHint = !told || !frame.position || frame.finished;
  const picked = captioned && !!lineup.inquiry;
  // If only one of the two fits, an answer takes the sentence's place until the scan moves on.
  const answering = told && picked && widget.isAnswering;
  return html`
    <div class="words ${classMap({ told, picked, answering })}">
      <div>
        ${when(told, () => (widget.withheld ? SECRET : sentence(widget, setting)))}
        ${when(captioned, () => caption(widget, setting, mayHint))}
      </div>
      ${when(answering, () => iconButton("close", "Close the answer", () => widget.pick(undefined)))}
    </div>
  `;
}
