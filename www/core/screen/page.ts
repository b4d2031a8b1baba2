// The whole widget, top to bottom.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import type { Side } from "../engine/terms.js";
import { uncoverFocus } from "./focus.js";
import { ownHeight } from "./own-height.js";
import { type Markup, when } from "./parts/controls.js";
import type { Setting } from "./pictures/pictures.js";
import { keepKeys, shortcuts, undoByMenu } from "./shortcuts.js";
import { story } from "./story/story.js";
import { strings } from "./strings/strings.js";
import type { Surroundings } from "./surroundings.js";
import { notices } from "./toolbar/notices.js";
import { toolbar } from "./toolbar/toolbar.js";
import { wayBack } from "./toolbar/way-back.js";
import type { Widget } from "./widget.js";

/** Words whose width tells how wide the letters of the host's typeface are. */
const SAMPLE = "Look down from row 2, so";

function receiveFiles(widget: Widget, event: DragEvent): void {
  const { dataTransfer, type } = event;
  const isWelcome =
    widget.tools.some(({ takesFiles }) => takesFiles) && !(event.target as Element).matches(".box");
  if (!isWelcome || !dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const string = (event.target as Element).closest<HTMLElement>("[data-side]");
  const target = string ? { side: string.dataset.side as Side } : undefined;
  if (type === "drop") widget.receive(dataTransfer, target);
}

/** A drawer lies over the widget, so a press anywhere else puts it away. */
function dismissDrawer(widget: Widget, { target }: Event): void {
  if (widget.ui.drawer && !(target as Element).closest(".toolbar, .drawer"))
    widget.show({ drawer: undefined });
}

/** A drag that the widget uses must not also turn a host's slide. */
function keepDrags({ camera }: Widget, event: TouchEvent | PointerEvent): void {
  const isTouch = !("pointerType" in event) || event.pointerType === "touch";
  const isPinch = "touches" in event && event.touches.length > 1;
  const dragged = `[type=range], .field, .chips${isPinch || camera.viewport.zoom > 1 ? ", .plot" : ""}`;
  if (isTouch && (event.target as Element).closest(dragged)) event.stopPropagation();
}

/** What is printed in place of a widget that has yet to be drawn. */
const UNDRAWN =
  "This figure is missing, as it was not ready when the page was printed. Print the page again.";

function body(widget: Widget, setting: Setting): Markup {
  return html`
    ${strings(widget, setting)}
    ${story(widget, setting)}
    <div class="foot"></div>
  `;
}

/** The whole widget. There is no `setting` until the first build has ended. */
export function page(
  widget: Widget,
  setting: Setting | undefined,
  problems: string[],
  surroundings?: Surroundings,
): Markup {
  const { form, telling, docks, fills, shows } = widget.presentation;
  const { scale } = widget.size;
  const { mayGrow: grows } = widget;
  const classes = { docks, fills, grows, magnified: scale > 1, finer: shows.finerControls };
  const keep = { passive: true, handleEvent: (event: TouchEvent) => keepDrags(widget, event) };
  // A drop is caught on the way down, or a field would put the file's text in at the pointer.
  const drag = { capture: true, handleEvent: (event: DragEvent) => receiveFiles(widget, event) };
  const release = (event: KeyboardEvent): void => {
    uncoverFocus(event);
    keepKeys(event);
  };
  const [wide, narrow] = ownHeight(widget.options, telling);
  return html`
    <div class="frame">
      <div class="strut" .style=${`--wide:${wide};--narrow:${narrow}`}><div></div></div>
      <div
        class="widget ${classMap(classes)}"
        .style=${`--scale:${scale};--page-paper:${surroundings?.paper ?? "initial"}`}
        data-form=${form}
        data-telling=${telling}
        lang="en"
        tabindex="-1"
        data-theme=${surroundings?.theme ?? widget.options.theme}
        @keydown=${(event: KeyboardEvent) => shortcuts(widget, event)}
        @beforeinput=${(event: InputEvent) => undoByMenu(widget, event)}
        @pointerdown=${(event: Event) => dismissDrawer(widget, event)}
        @pointermove=${keep}
        @touchmove=${keep}
        @touchend=${keep}
        @keyup=${release}
        @keypress=${keepKeys}
        @dragover=${drag}
        @drop=${drag}
      >
        <div class="gauge" aria-hidden="true">
          <div class="tallest-line"></div><div class="text-size"></div><div class="sample">${SAMPLE}</div>
        </div>
        ${setting ? toolbar(widget, setting.frame) : nothing}
        <div class="notices ${classMap({ added: grows || fills })}">
          ${notices(widget, problems)}
          ${setting && widget.tools.map((tool) => tool.notice?.(setting.frame))}
          ${setting ? wayBack(widget) : nothing}
        </div>
        ${setting ? body(widget, setting) : nothing}
        <p class="printed undrawn">${UNDRAWN}</p>
      </div>
    </div>
    ${when(surroundings, () => html`<span class="probe" @transitionend=${widget.redraw}></span>`)}
  `;
}
