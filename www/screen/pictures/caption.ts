// The words under the pictures: the answer to a pick, or a hint.

import { html } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import { showsScores } from "../../timeline/session.js";
import { type Layout, SHOWS } from "../../views/layout.js";
import { answer } from "../../words/answers.js";
import { type Markup, prose } from "../parts/controls.js";
import type { Widget } from "../widget.js";
import type { Setting } from "./pictures.js";

/** Pixels that an answer needs above the finger. Nearer the top of the screen it goes below. */
const ROOM_ABOVE = 170;

/** On a narrow screen the caption's place is far down the page, so an answer goes by the finger. */
export function answerBeside(widget: Widget, { clientY, currentTarget }: MouseEvent): void {
  const { top } = (
    (currentTarget as Element).closest(".widget") as Element
  ).getBoundingClientRect();
  if (widget.arrangement.narrow)
    widget.show({ finger: { top: clientY - top, side: clientY < ROOM_ABOVE ? "below" : "above" } });
}

function hint(
  { shown, options, withheld, isDetailed }: Widget,
  { scene, move }: Frame,
  layout: Layout,
): string {
  const { views } = options;
  const cell = Math.min(
    ...layout.panels.flatMap(({ x, y, tier }) => (tier === undefined ? [x.scale, y.scale] : [])),
  );
  if (withheld) return "";
  if (shown.seaweeds && cell < SHOWS.grid) return "Zoom in to see the seaweeds.";
  if (!views.has("density") || !views.has("legend")) return "";
  if (shown.seaweeds && (move?.event.type === "backward" || move?.event.type === "move"))
    return "The thickest strand is in hand. It meets the other thick one in the box. If they already cross, a ring marks where.";
  if (shown.seaweeds && scene.structure !== "K")
    return "Strands turn at a match, and never cross twice. A pivot says where its strand enters and where it leaves. Pick one.";
  if (shown.seaweeds)
    return "Strands turn at a match, and never cross twice. A blue one is a pivot: (2, 5) would enter 2 down on the left, and leave 5 down on the right.";
  if (cell < SHOWS.marks) return "The graph shows runs of matches, and one best alignment.";
  if (scene.structure === "L") return "K* and J* swap A and B. Pick a cell to ask why.";
  const isShaded = cell < SHOWS.numbers && showsScores(shown);
  if (isShaded) return "Darker cells score higher. Pick one to ask why.";
  // With the details, the legend says what the dots are.
  if (isDetailed) return "Each cell is an LCS length. Pick one to ask why.";
  return "Each cell is an LCS length, and the dots, or pivots, decide them all. Pick a cell to ask why.";
}

export function caption(
  widget: Widget,
  { frame, layout, attention: { inquiry } }: Setting,
): Markup {
  const { views, hidden } = widget.options;
  const showsPivots = views.has("density") && !hidden.has("pivots");
  const strands = widget.shown.seaweeds && views.has("graph") ? "strands" : undefined;
  const [claim, reason] = inquiry ? answer(frame, inquiry, showsPivots ? "pivots" : strands) : [];
  const isBare = inquiry?.kind === "gain" && hidden.has("pivots");
  const words = inquiry
    ? html`<b>${claim}.</b> ${isBare ? "" : prose(reason ?? "")}`
    : hint(widget, frame, layout);
  const finger = inquiry && widget.ui.finger;
  return html`<p
    class="reading ${inquiry?.kind ?? "hint"} ${finger?.side}"
    .style=${finger ? `top:${finger.top}px` : ""}
    role="status"
  >${words}</p>`;
}
