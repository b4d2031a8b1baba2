// The sentence that tells the scan, or says why an edit had none.

import { html, nothing } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import { STRUCTURE_NAMES } from "../../words/names.js";
import { headline, narrate } from "../../words/narration.js";
import { whyRebuilt } from "../../words/rebuild.js";
import { say } from "../../words/text.js";
import { button, type Markup, when } from "../parts/controls.js";
import { typeset } from "../parts/typeset.js";
import { type Setting, wovenPanel } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";

function rebuildNote(widget: Widget, { scene }: Frame): Markup | undefined {
  if (!scene.edit || scene.scan) return undefined;
  const { why, able } = whyRebuilt(scene.after, scene.edit);
  const offer =
    able && widget.options.controls.has("structure")
      ? button(`Watch it in ${STRUCTURE_NAMES[able]}`, () =>
          widget.dispatch({ type: "structure", structure: able, position: 0, play: "reading" }),
        )
      : nothing;
  const tag = when(scene.edit.type !== "set", () => html`<b class="tag">Rebuild</b>`);
  return html`${tag} ${why} ${offer}`;
}

export function sentence(widget: Widget, setting: Setting): Markup {
  const { timeline, options } = widget;
  const { frame } = setting;
  const { scan } = frame.scene;
  // With autoplay, announcing each sentence would interrupt a screen reader for ever.
  const isAmbient = timeline.player.pace && options.autoplay;
  const hasStrands = !!wovenPanel(setting) && !widget.staged;
  const context = {
    telling: widget.presentation.telling,
    hasC: setting.layout.panels.some(({ name }) => name === "change"),
    hasStrands,
    isUnwatched: widget.isUnwatched,
  };
  const words =
    scan && timeline.player.pace === "brief" ? say`${headline(scan)}` : narrate(frame, context);
  const cite = (name: string): Markup => html`<button
    class="citation"
    aria-expanded=${widget.ui.cited === name}
    @click=${() => widget.show({ cited: widget.ui.cited === name ? undefined : name, focus: ".notes > .statement" })}
  >${name}</button>`;
  return html`
    <p class="sentence" aria-live=${isAmbient ? "off" : "polite"} aria-atomic="true">
      ${rebuildNote(widget, frame) ?? typeset(words, cite)}
    </p>
  `;
}
