// The longest common subsequence itself, over the two pieces that it aligns.

import { html } from "lit-html";
import type { Frame } from "../timeline/frame.js";
import { hasPath, type Path } from "../timeline/path.js";
import { glyph, grouped, MATRIX_NAMES } from "../words/names.js";
import type { Markup } from "./controls.js";
import { draw } from "./draw.js";
import type { Widget } from "./widget.js";

const MOST_SYMBOLS_SHOWN = 48;

/** The path's first `count` matched symbols. */
function matched({ scene }: Frame, path: Path, count = path.length): string[] {
  if (!count) return [];
  const from = path.index("b", 0) - 1;
  const symbols = scene.after.symbols("b", from, path.index("b", count - 1));
  return Array.from({ length: count }, (_, k) => symbols[path.index("b", k) - 1 - from] as string);
}

async function copy(widget: Widget, button: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A sandbox or plain http has no clipboard API, but still lets a click copy a selection.
    const field = Object.assign(document.createElement("textarea"), { value: text });
    button.after(field);
    field.select();
    const isCopied = document.execCommand("copy");
    field.remove();
    button.focus();
    if (!isCopied) return widget.timeline.report("The browser would not let this page copy.");
  }
  widget.show({ copied: text });
}

export function subsequence(widget: Widget, frame: Frame): Markup {
  const { reading, isPicked, path } = widget.pictures.solution(frame);
  const { matrix, i, j, score, state } = reading;
  const age = state === frame.scene.after ? "" : "old ";
  const name = isPicked ? `LCS for ${age}${MATRIX_NAMES[matrix]}[${i}, ${j}]` : "LCS";
  const shown = path && matched(frame, path, Math.min(path.length, MOST_SYMBOLS_SHOWN));
  const text = shown?.map(glyph).join("") + (score > MOST_SYMBOLS_SHOWN ? "…" : "");
  const waiting = hasPath(reading) ? "being found…" : "none";
  const { alignmentWidth } = widget.camera;
  const picture = alignmentWidth ? widget.pictures.alignment(frame, alignmentWidth) : undefined;
  const isCopied = shown?.length && widget.ui.copied?.startsWith(shown.join(""));
  const copyAll = (event: Event): unknown =>
    path && copy(widget, event.currentTarget as HTMLElement, matched(frame, path).join(""));
  return html`
    <div class="lcs">
      <p>
        <span>${name}</span>
        <b translate="no" dir="auto">${shown?.length ? text : html`<small>${path ? "empty" : waiting}</small>`}</b>
        <small>length ${grouped(Math.max(0, score))}</small>
        <button
          aria-label="Copy the LCS, of length ${grouped(Math.max(0, score))}"
          aria-disabled=${!path}
          @click=${copyAll}
          @blur=${() => widget.show({ copied: undefined })}
        >${isCopied ? "Copied" : "Copy"}</button>
      </p>
      <div class="aligned" translate="no" role="img" aria-label="The two pieces, with their matches joined">
        ${picture && draw(picture, frame)}
      </div>
    </div>
  `;
}
