// The sentence that tells the scan, or says why an edit had none.

import { html, nothing } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import { STRUCTURE_NAMES } from "../../words/names.js";
import { headline, narrate } from "../../words/narration.js";
import { whyRebuilt } from "../../words/rebuild.js";
import { button, marked, type Paragraph, prose, when } from "../parts/controls.js";
import { type Setting, wovenPanel } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";

/** The room, in letters, of the tag and the button beside a note on a rebuild. */
const NOTE_EXTRAS = 36;

/** The names of the pivot in hand and of the one that it meets. */
const HAND = /((?:the (?:new )?one|its pivot) in hand|\w+ \d+’s pivot)/i;

/** Gives those names the colours and shapes that the pictures give the pivots. */
const withHand = (words: string): unknown[] =>
  marked(
    words,
    HAND,
    (part) => html`<b class=${part.endsWith("hand") ? "held" : "met"}>${part}</b>`,
  );

function rebuildNote(widget: Widget, { scene }: Frame): Paragraph | undefined {
  if (!scene.edit || scene.scan) return undefined;
  const { why, able } = whyRebuilt(scene.after, scene.edit);
  const offer =
    able && widget.options.controls.has("structure")
      ? button(`Watch it in ${STRUCTURE_NAMES[able]}`, () =>
          widget.dispatch({ type: "structure", structure: able, position: 0, play: "reading" }),
        )
      : nothing;
  const tag = when(scene.edit.type !== "set", () => html`<b class="tag">Rebuild</b>`);
  return [html`${tag} ${why} ${offer}`, why.length + (tag === nothing ? 0 : NOTE_EXTRAS)];
}

export function sentence(widget: Widget, setting: Setting): Paragraph {
  const { timeline, options, isDetailed } = widget;
  const { frame } = setting;
  const { scan } = frame.scene;
  // With autoplay, announcing each sentence would interrupt a screen reader for ever.
  const isAmbient = timeline.player.pace && options.autoplay;
  const hasStrands = !!wovenPanel(setting) && !widget.showsAlignment;
  const words =
    scan && timeline.player.pace === "brief"
      ? headline(scan)
      : narrate(frame, { isDetailed, hasC: options.views.has("change"), hasStrands });
  const [content, letters] = rebuildNote(widget, frame) ?? [
    prose(words, frame.finished ? undefined : withHand),
    words.length,
  ];
  const markup = html`
    <p class="sentence" aria-live=${isAmbient ? "off" : "polite"} aria-atomic="true">
      ${content}
    </p>
  `;
  return [markup, letters];
}
