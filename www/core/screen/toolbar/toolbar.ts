// The choice of structure and unit, the tools' buttons, and the open drawer.

import { html, nothing } from "lit-html";
import type { Structure } from "../../engine/terms.js";
import { UNITS, type Unit } from "../../engine/units.js";
import type { Frame } from "../../timeline/frame.js";
import { STRUCTURE_CHOICES } from "../../words/names.js";
import { type Markup, select, when } from "../parts/controls.js";
import { idOf, type Tool } from "../tool.js";
import type { Widget } from "../widget.js";
import { wayBackButton } from "./way-back.js";

/** What a snippet's tag holds, for a page on which the script does not run. It is bare text, as editors
 * such as TinyMCE delete an unknown tag that is empty or that holds another. */
export const FALLBACK =
  "This interactive figure needs the script all-scores.js, which did not run.";

const UNIT_CHOICES = UNITS.map((unit) => [unit, unit] as const);

function structures(widget: Widget): Markup {
  const choose = (structure: Structure): unknown =>
    widget.dispatch({ type: "structure", structure });
  return select("Scores", STRUCTURE_CHOICES, widget.timeline.session.structure, choose);
}

/** The choice of unit waits until there is more than one word to compare, unless it was asked for. */
function unitChoice(widget: Widget): Markup {
  const { session } = widget.timeline;
  const { a, b } = session;
  const isText = session.unit !== "character" || /\s/.test(a.slice(0, 200) + b.slice(0, 200));
  const choose = (unit: Unit): unknown => widget.dispatch({ type: "unit", unit, fit: true });
  return when(isText || widget.presentation.shows.unitMenu, () =>
    select("By", UNIT_CHOICES, session.unit, choose),
  );
}

/** The tools that the widget offers, in one group for each button. */
function groupsOf({ tools, options }: Widget): [Tool, ...Tool[]][] {
  const groups: [Tool, ...Tool[]][] = [];
  for (const tool of tools.filter((own) => own.button && options.tools.has(idOf(own)))) {
    const joined = groups.find(([first]) => idOf(first) === tool.button?.joins);
    if (joined) joined.push(tool);
    else groups.push([tool]);
  }
  return groups;
}

function opener(widget: Widget, [tool, joined]: [Tool, ...Tool[]]): Markup {
  const place = tool.drawer ? "drawer" : "aside";
  const isOpen = tool === widget.ui[place];
  // An aside is far from its button, and may be below the screen.
  const focus = place === "aside" && !isOpen ? ".aside" : undefined;
  const press = (): void => {
    // A picked score would stand in the way of what the tool finds.
    if (tool.found && !isOpen) widget.pick(undefined);
    if (tool.press) tool.press();
    else widget.show({ drawer: undefined, [place]: isOpen ? undefined : tool, focus });
  };
  const more =
    joined && html`<span class="joined"> or ${joined.button?.label.toLowerCase()}</span>`;
  const isExpanded = tool.press ? nothing : isOpen;
  return html`<button data-tool=${idOf(tool)} aria-expanded=${isExpanded} @click=${press}>${tool.button?.label}${more}</button>`;
}

function detailsButton(widget: Widget): Markup {
  const open = widget.presentation.telling !== "paper";
  const title = "The paper’s own pictures, notation and pseudocode";
  const flip = (): void => {
    widget.show({ drawer: undefined });
    widget.showDetails(open);
  };
  return html`<button aria-pressed=${!open} title=${title} @click=${flip}>Paper<span class="joined">’s view</span></button>`;
}

export function toolbar(widget: Widget, frame: Frame): Markup {
  const { controls, offersDetails } = widget.options;
  const groups = groupsOf(widget);
  const open = groups.find(([tool]) => tool === widget.ui.drawer);
  const drawer = (tools: Tool[]): Markup => html`
    <div class="drawer" role="group" aria-label=${tools[0]?.button?.label}>
      ${tools.map((tool) => html`<div>${tool.drawer?.(frame)}</div>`)}
      <p class="feedback" role="status">${widget.ui.feedback}</p>
    </div>
  `;
  return html`
    <div class=${groups.length || controls.has("structure") ? "toolbar" : "untooled"}>
      <slot ?hidden=${widget.element.textContent?.trim() === FALLBACK}></slot>
      ${when(controls.has("structure"), () => structures(widget))}
      ${when(controls.has("structure"), () => unitChoice(widget))}
      <div class="tools">${wayBackButton(widget)}${groups.map((group) => opener(widget, group))}${when(offersDetails, () => detailsButton(widget))}</div>
    </div>
    <div class="under-toolbar">${open ? drawer(open) : nothing}</div>
  `;
}
