// What went wrong, and how far a long build has come.

import { html } from "lit-html";
import { isStarted } from "../../engine/wasm.js";
import { button, iconButton, type Markup, when } from "../parts/controls.js";
import type { Widget } from "../widget.js";

function refusal(widget: Widget): Markup {
  const { timeline } = widget;
  const remedy = timeline.frame
    ? iconButton("close", "Dismiss the message", () => timeline.report(undefined))
    : when(!timeline.busy && isStarted(), () => button("Build again", () => timeline.rebuild()));
  return html`
    <div class="problem row">
      <p role="alert">${timeline.problem}</p>
      ${remedy}
    </div>
  `;
}

function building({ timeline }: Widget): Markup {
  return html`
    <div class="building row">
      <span>Building</span>
      <progress aria-label="Building" value=${timeline.task.progress}></progress>
      ${button("Cancel", () => timeline.cancel())}
    </div>
  `;
}

/** The messages under the toolbar. `problems` are the attributes', and last until those change. */
export function notices(widget: Widget, problems: string[]): Markup {
  const { problem, task, busy } = widget.timeline;
  return html`
    ${problems.map((text) => html`<p class="problem" role="alert">${text}</p>`)}
    ${when(problem, () => refusal(widget))}
    ${when(busy && task.progress !== undefined, () => building(widget))}
  `;
}
