// The whole widget, top to bottom.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Side } from "../engine/terms.js";
import { uncoverFocus } from "./focus.js";
import { type Markup, when } from "./parts/controls.js";
import type { Setting } from "./pictures/pictures.js";
import { keepKeys, shortcuts, undoByMenu } from "./shortcuts.js";
import { stage } from "./stage.js";
import { story } from "./story/story.js";
import { strings } from "./strings/strings.js";
import type { Surroundings } from "./surroundings.js";
import { notices } from "./toolbar/notices.js";
import { toolbar } from "./toolbar/toolbar.js";
import { wayBack } from "./toolbar/way-back.js";
import type { Widget } from "./widget.js";

function receiveFiles(widget: Widget, event: DragEvent): void {
  const { dataTransfer, type } = event;
  const isWelcome =
    widget.options.controls.has("open") && !(event.target as Element).matches(".box");
  if (!isWelcome || !dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const string = (event.target as Element).closest<HTMLElement>("[data-side]");
  const target = string ? { side: string.dataset.side as Side } : undefined;
  if (type === "drop") widget.receive(dataTransfer, target);
}

/** A drawer lies over the page, so a press anywhere else puts it away. */
function dismissDrawer(widget: Widget, { target }: Event): void {
  if (widget.ui.drawer && !(target as Element).closest(".toolbar"))
    widget.show({ drawer: undefined });
}

function body(widget: Widget, setting: Setting): Markup {
  return html`
    ${widget.tools.map((tool) => tool.notice?.(setting.frame))}
    ${wayBack(widget)}
    ${strings(widget, setting)}
    ${stage(widget, setting)}
    ${story(widget, setting)}
  `;
}

/** The whole widget. There is no `setting` until the first build has ended. */
export function page(
  widget: Widget,
  setting: Setting | undefined,
  problems: string[],
  surroundings?: Surroundings,
): Markup {
  const { narrow, docks, fills, space } = widget.arrangement;
  // A drop is caught on the way down, or a field would put the file's text in at the pointer.
  const drag = { capture: true, handleEvent: (event: DragEvent) => receiveFiles(widget, event) };
  const release = (event: KeyboardEvent): void => {
    uncoverFocus(event);
    keepKeys(event);
  };
  return html`
    <div
      class="widget ${classMap({ narrow, docks, fills, magnified: space.scale > 1, detailed: widget.isDetailed })}"
      .style=${`--scale:${space.scale};--room:${space.room.width}px;--page-paper:${surroundings?.paper ?? "initial"}`}
      lang="en"
      data-theme=${surroundings?.theme ?? widget.options.theme}
      @keydown=${(event: KeyboardEvent) => shortcuts(widget, event)}
      @beforeinput=${(event: InputEvent) => undoByMenu(widget, event)}
      @pointerdown=${(event: Event) => dismissDrawer(widget, event)}
      @keyup=${release}
      @keypress=${keepKeys}
      @dragover=${drag}
      @drop=${drag}
    >
      <div class="gauge"><div class="room"></div><div class="text-size"></div></div>
      ${setting ? toolbar(widget, setting.frame) : nothing}
      ${notices(widget, problems)}
      ${setting ? body(widget, setting) : nothing}
    </div>
    ${when(surroundings, () => html`<span class="probe" @transitionend=${widget.redraw}></span>`)}
  `;
}
