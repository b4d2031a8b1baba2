// The longest common subsequence itself, over the two pieces that it aligns.

import { html } from "lit-html";
import { SEPARATORS } from "../../engine/units.js";
import type { Frame } from "../../timeline/frame.js";
import { hasPath, type Path } from "../../timeline/path.js";
import { alignmentText } from "../../words/diff.js";
import { counted, glyph, grouped, MATRIX_NAMES, nameOf, quoted } from "../../words/names.js";
import { type Markup, prose, when } from "../parts/controls.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { strip } from "./alignment.js";

const MOST_SYMBOLS_SHOWN = 48;

/** The path's first `count` matched symbols. */
function matched({ scene }: Frame, path: Path, count = path.length): string[] {
  if (!count) return [];
  const from = path.index("b", 0) - 1;
  const symbols = scene.after.symbols("b", from, path.index("b", count - 1));
  return Array.from({ length: count }, (_, k) => symbols[path.index("b", k) - 1 - from] as string);
}

async function copy(
  widget: Widget,
  button: HTMLElement,
  label: string,
  text: string,
): Promise<void> {
  const { navigator, document } = widget.window;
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
  widget.show({ copied: label });
}

function copyButton(
  widget: Widget,
  label: string,
  caption: string,
  path: Path | undefined,
  text: (path: Path) => string,
): Markup {
  const press = ({ currentTarget }: Event): unknown =>
    path && copy(widget, currentTarget as HTMLElement, label, text(path));
  return html`<button
    aria-label=${label}
    aria-disabled=${!path}
    @click=${press}
    @blur=${() => widget.show({ copied: undefined })}
  >${widget.ui.copied === label ? "Copied" : caption}</button>`;
}

export function subsequence(widget: Widget, setting: Setting): Markup {
  const { frame } = setting;
  const { after } = frame.scene;
  const { unit } = after;
  const { reading, isPicked, path } = widget.slow.solution;
  const { matrix, i, j, score, state } = reading;
  const age = state === after ? "" : "old ";
  const name = isPicked ? `LCS for ${age}${MATRIX_NAMES[matrix]}[${i}, ${j}]` : "LCS";
  const shown = path && matched(frame, path, Math.min(path.length, MOST_SYMBOLS_SHOWN));
  const labels =
    unit === "character"
      ? shown?.map(glyph).join("")
      : shown?.map((symbol) => symbol && nameOf(symbol)).join(unit === "line" ? " ↵ " : " ");
  const text = labels + (score > MOST_SYMBOLS_SHOWN ? "…" : "");
  const waiting = hasPath(reading) ? "being found…" : "none";
  const length = Math.max(0, score);
  const { scan } = frame.scene;
  const moment =
    scan && state !== after && !isPicked ? prose(`, before ${quoted(scan.symbol)}`) : "";
  const isOpen = widget.showsAlignment;
  const flip = (): void => widget.show({ alignmentScroll: isOpen ? undefined : 0 });
  const copyLcs = (): Markup =>
    copyButton(widget, "Copy the LCS", "Copy", path, (found) =>
      matched(frame, found).join(SEPARATORS[unit]),
    );
  const copyAlignment = (): Markup =>
    copyButton(widget, "Copy the alignment", "Copy the alignment", path, (found) =>
      alignmentText(after, found),
    );
  return html`
    <div class="lcs">
      <p>
        <span>${name}</span>
        <b translate="no" dir="auto">${shown?.length ? text : html`<small>${path ? "empty" : waiting}</small>`}</b>
        <small>${unit === "character" ? `length ${grouped(length)}` : counted(length, unit)}${moment}</small>
      </p>
      ${when(isOpen || (widget.isDetailed && !widget.arrangement.narrow), copyLcs)}
      <button aria-label="Whole alignment" aria-pressed=${isOpen} @click=${flip}>Alignment</button>
      ${isOpen ? html`<div class="aligned open">${copyAlignment()}</div>` : strip(widget, setting)}
    </div>
  `;
}
