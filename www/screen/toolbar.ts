// The structures, the tools' buttons, and the open drawer.

import { html, nothing } from "lit-html";
import { STRUCTURES, type Structure } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { END } from "../timeline/session.js";
import { STRUCTURE_NAMES } from "../words/names.js";
import { type Markup, toggle, when } from "./controls.js";
import type { Tool } from "./tool.js";
import type { Widget } from "./widget.js";

function structures(widget: Widget, frame: Frame): Markup {
  const choice = (structure: Structure): Markup =>
    toggle(STRUCTURE_NAMES[structure], structure === frame.scene.structure, () =>
      widget.run((session) => ({ ...session, structure, position: frame.position ? END : 0 })),
    );
  return html`
    <div class="structures" role="group" aria-label="Structure">${STRUCTURES.map(choice)}</div>
  `;
}

function drawer(widget: Widget, frame: Frame, tool: Tool): Markup {
  return html`
    <div class="drawer" role="group" aria-label=${tool.button?.label}>
      ${tool.drawer?.(frame)}
      <p class="feedback" role="status">${widget.ui.feedback}</p>
    </div>
  `;
}

export function toolbar(widget: Widget, frame: Frame): Markup {
  const { controls } = widget.options;
  const tools = widget.tools.filter(({ button }) => button && controls.has(button.control));
  const open = tools.find((tool) => tool === widget.ui.drawer);
  const opener = (tool: Tool): Markup =>
    html`<button
      aria-expanded=${tool === open}
      @click=${() => widget.show({ drawer: tool === open ? undefined : tool })}
    >${tool.button?.label}</button>`;
  return html`
    <div class=${tools.length || controls.has("structure") ? "toolbar" : "untooled"}>
      <slot></slot>
      ${when(controls.has("structure"), () => structures(widget, frame))}
      <div class="tools">${tools.map(opener)}</div>
    </div>
    ${open ? drawer(widget, frame, open) : nothing}
  `;
}
