// The words under the pictures: the answer to a pick, or a hint.

import { html } from "lit-html";
import { showsScores } from "../../timeline/session.js";
import { SHOWS } from "../../views/panel.js";
import { answer, cellName } from "../../words/answers.js";
import { say } from "../../words/text.js";
import { type Markup, when } from "../parts/controls.js";
import { typeset } from "../parts/typeset.js";
import type { Widget } from "../widget.js";
import { picturedFrame, type Setting, wovenPanel } from "./pictures.js";

export function hint(
  { shown, display, options, withheld, isDetailed }: Widget,
  setting: Setting,
): string {
  const { views } = options;
  const { scene } = setting.frame;
  const cell = Math.min(
    ...setting.layout.panels.flatMap(({ x, y, tier }) =>
      tier === undefined ? [x.scale, y.scale] : [],
    ),
  );
  if (withheld) return "";
  const zoom = shown.seaweeds && cell < SHOWS.grid ? "Zoom in to see the strands." : "";
  if (!views.has("density") || !views.has("legend")) return zoom;
  if (wovenPanel(setting))
    return (
      "Strands turn at each match. Each blue one is a dot, or pivot: " +
      "its row and column say where the strand enters and leaves."
    );
  if (cell < SHOWS.marks) return `The graph shows runs of matches, and one best alignment. ${zoom}`;
  if (zoom) return zoom;
  // The paper's view has little height to spare, and its sentence says enough.
  if (scene.scan && setting.layout.panels.some(({ figure }) => figure) && views.has("sentence"))
    return "";
  if (display.density)
    return "Each cell compares four scores, and is 0 except at a pivot. Pick one to see them.";
  if (!display.scores) return "The dots, or pivots, decide every score. Pick a cell to ask why.";
  if (scene.structure === "L") return "K* and J* swap A and B. Pick a cell to ask why.";
  const isShaded = cell < SHOWS.numbers && showsScores(display);
  if (isShaded) return "Darker cells score higher. Pick one to ask why.";
  // With the details, the legend says what the dots are.
  if (isDetailed) return "Each cell is an LCS length. Pick one to ask why.";
  return "Each cell is an LCS length, and the dots, or pivots, decide them all. Pick a cell to ask why.";
}

/** The answer to a pick, or else a hint if it `mayHint`. */
export function caption(widget: Widget, setting: Setting, mayHint: boolean): Markup {
  const frame = picturedFrame(setting);
  const { inquiry } = setting.attention;
  const { views, hidden } = widget.options;
  const showsPivots = views.has("density") && !hidden.has("pivots");
  const strands = widget.shown.seaweeds && views.has("graph") ? "strands" : undefined;
  const evidence = showsPivots ? "pivots" : strands;
  const [claim, reason] = inquiry ? answer(frame, inquiry, evidence, !!widget.figures) : [];
  const isBare = inquiry?.kind === "gain" && hidden.has("pivots");
  const hinted = mayHint && !inquiry ? hint(widget, setting) : "";
  const words = inquiry
    ? html`<b>${typeset(say`${claim ?? ""}`)}</b> ${isBare ? "" : typeset(say`${reason ?? ""}`)}`
    : hinted;
  const { pick } = widget.shown;
  const isPivot = inquiry && showsPivots && pick && !pick.gain && frame.isPivot(pick);
  const pivot = when(
    isPivot,
    () => html`<span class="spoken"> It is the pivot (${pick && cellName(frame, pick)}).</span>`,
  );
  return html`<p class="reading ${inquiry?.kind ?? "hint"}" role="status">${words}${pivot}</p>`;
}
