// The words under the pictures: the answer to a pick, or a hint.

import { html } from "lit-html";
import type { Frame } from "../timeline/frame.js";
import { type Layout, SHOWS } from "../views/layout.js";
import { answer } from "../words/answers.js";
import { type Markup, prose } from "./controls.js";
import type { Widget } from "./widget.js";

function hint({ session, options, withheld }: Widget, { scene }: Frame, layout: Layout): string {
  const { views } = options;
  const cell = Math.min(
    ...layout.panels.flatMap(({ x, y, half }) => (half === undefined ? [x.scale, y.scale] : [])),
  );
  if (withheld) return "";
  if (session.seaweeds && cell < SHOWS.grid) return "Zoom in to see the seaweeds.";
  if (!views.has("density") || !views.has("legend")) return "";
  if (session.seaweeds) return "Pick a pivot to light its strand, or a strand to find its pivot.";
  const isShaded = cell < SHOWS.numbers && session.scores && !session.density;
  return [
    cell < SHOWS.marks ? "The graph shows runs of matches, and one best alignment." : "",
    isShaded ? "Shading deepens as the scores rise." : "",
    scene.scan && views.has("change")
      ? "Pick a score to see its path, or a cell of C to ask why."
      : "Pick a score to see its path and the pivots it counts.",
    scene.structure === "L" ? "K* and J* are K and J with A and B swapped." : "",
  ].join(" ");
}

export function caption(widget: Widget, frame: Frame, layout: Layout): Markup {
  const { inquiry } = widget.attention(frame);
  const { views, hidden } = widget.options;
  const showsPivots = views.has("density") && !hidden.has("pivots");
  const [claim, reason] = inquiry ? answer(frame, inquiry, showsPivots) : [];
  const isBare = inquiry?.kind === "gain" && hidden.has("pivots");
  const words = inquiry
    ? html`<b>${claim}.</b> ${isBare ? "" : prose(reason ?? "")}`
    : hint(widget, frame, layout);
  return html`<p class="reading ${inquiry?.kind ?? "hint"}" role="status">${words}</p>`;
}
