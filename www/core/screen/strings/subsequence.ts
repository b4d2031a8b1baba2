// The longest common subsequence itself, over the two pieces that it aligns.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { Frame } from "../../timeline/frame.js";
import { hasPath, type Path } from "../../timeline/path.js";
import { scoreName } from "../../words/answers.js";
import { counted, glyph, grouped, nameOf, quoted } from "../../words/names.js";
import { type Markup, prose, when } from "../parts/controls.js";
import { draw } from "../parts/draw.js";
import { type Setting, stripPicture } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";

const MOST_SYMBOLS_SHOWN = 48;

/** The path's first `count` matched symbols. */
export function matchedSymbols({ scene }: Frame, path: Path, count = path.length): string[] {
  if (!count) return [];
  const from = path.index("b", 0) - 1;
  const symbols = scene.after.symbols("b", from, path.index("b", count - 1));
  return Array.from({ length: count }, (_, k) => symbols[path.index("b", k) - 1 - from] as string);
}

function strip(widget: Widget, setting: Setting): Markup {
  const width = widget.arrangement.space.strip;
  const picture = (): unknown => {
    const row = width ? stripPicture(setting, widget.slow, width) : undefined;
    return row && draw(row);
  };
  return html`
    <div class="aligned" data-box="strip" translate="no" role="img" aria-label="The two pieces, with their matches joined">
      ${guard([widget.slow.solution.path, widget.slow.solution.isFound, width, setting.layout], picture)}
    </div>
  `;
}

export function subsequence(widget: Widget, setting: Setting): Markup {
  const { frame } = setting;
  const { after } = frame.scene;
  const { unit } = after;
  const { readout, isPicked, path } = widget.slow.solution;
  const { score, state } = readout;
  const isPrimed = widget.presentation.telling === "paper";
  const age = isPrimed ? "" : state !== after ? "old " : frame.finished ? "" : "new ";
  const cell = age + scoreName(frame, readout, isPrimed);
  const name = !isPicked ? "LCS" : widget.presentation.docks ? cell : `LCS for ${cell}`;
  const shown = path && matchedSymbols(frame, path, Math.min(path.length, MOST_SYMBOLS_SHOWN));
  const labels =
    unit === "character"
      ? shown?.map(glyph).join("")
      : shown?.map((symbol) => symbol && nameOf(symbol)).join(unit === "line" ? " ↵ " : " ");
  const text = labels + (score > MOST_SYMBOLS_SHOWN ? "…" : "");
  const waiting = hasPath(readout) ? "being found…" : "none";
  const length = Math.max(0, score);
  const { scan } = frame.scene;
  const moment =
    scan && state !== after && !isPicked ? prose(`, before ${quoted(scan.symbol)}`) : "";
  const size = unit === "character" ? `length ${grouped(length)}` : counted(length, unit);
  return html`
    <div class="lcs">
      <p>
        <span>${name}</span>
        <b translate="no" dir="auto">${shown?.length ? text : html`<small>${path ? "empty" : waiting}</small>`}</b>
        <small class=${moment && "dated"}>${size}${moment}</small>
      </p>
      ${widget.tools.map((tool) => tool.besideLcs?.(frame))}
    </div>
    ${when(widget.presentation.shows.alignedStrings, () => strip(widget, setting))}
  `;
}
