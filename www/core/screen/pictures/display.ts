// The switches for what the pictures show, and the zoom buttons.

import { html, nothing } from "lit-html";
import { at } from "../../engine/at.js";
import type { Frame } from "../../timeline/frame.js";
import type { Display } from "../../timeline/session.js";
import type { PanelName } from "../../views/panel.js";
import { titlesOf } from "../../views/titles.js";
import { button, iconButton, type Markup, select, toggle, when } from "../parts/controls.js";
import type { Widget } from "../widget.js";
import { ZOOM_STEP } from "./gestures.js";
import type { Setting } from "./pictures.js";

/** While zooming is not needed the buttons are hidden but keep their room, so that nothing
 * moves. */
function zoomButtons(widget: Widget, frame: Frame): Markup {
  const { camera, timeline } = widget;
  const isZoomed = camera.viewport.zoom > 1;
  const hasScan = !!frame.scene.scan?.recording.touched && !widget.withheld;
  const zoomToScan = (): void => {
    if (!hasScan) return;
    if (!frame.moment.block) timeline.seekNearest("block", true);
    camera.zoomToScan(timeline.frame ?? frame);
  };
  const closer =
    widget.tools.map((tool) => tool.zoomButton?.(frame)).find(Boolean) ??
    html`<button aria-disabled=${!hasScan} @click=${zoomToScan}>Zoom to scan</button>`;
  return html`
    <span class=${camera.isCramped(frame) || isZoomed ? "zoom" : "zoom unneeded"}>
      ${closer}
      ${iconButton("out", "Zoom out", () => camera.zoom(frame, 1 / ZOOM_STEP), isZoomed)}
      ${iconButton("in", "Zoom in", () => camera.zoom(frame, ZOOM_STEP))}
      ${button("Fit", () => camera.fit())}
    </span>
  `;
}

function fullScreenButton({ size, window, element, timeline }: Widget): Markup {
  const { isFullScreen } = size;
  const flip = (): void => {
    const change = isFullScreen ? window.document.exitFullscreen() : element.requestFullscreen();
    change.catch(() => timeline.report("The browser would not go full screen here."));
  };
  if (!window.document.fullscreenEnabled) return nothing;
  return iconButton("screen", isFullScreen ? "Leave full screen" : "Full screen", flip);
}

/** Where the pictures take turns, the reader can keep to one. */
function pictureChoice({ arrangement }: Widget, { frame, lineup }: Setting): Markup {
  const choices = arrangement
    .offered(frame)
    .filter((name) => lineup.subjects[name].reveals !== "nothing")
    .map((name) => [name, at(titlesOf(lineup.subjects[name]).titles, 0)] as const);
  const choose = (name: PanelName | ""): void => arrangement.enlarge(name || undefined);
  return when(choices.length > 1, () =>
    select("Picture", [["", "As the story goes"], ...choices], arrangement.enlarged ?? "", choose),
  );
}

export function displayControls(widget: Widget, setting: Setting): Markup {
  const menu = when(widget.arrangement.takeTurns(setting.frame), () =>
    pictureChoice(widget, setting),
  );
  const own = when(widget.options.controls.has("display"), () => switches(widget, setting));
  return when(
    menu !== nothing || own !== nothing,
    () => html`<div class="display">${menu}${own}</div>`,
  );
}

function switches(widget: Widget, { frame, lineup }: Setting): Markup {
  const { options, presentation, shown, size } = widget;
  const { shows, telling } = presentation;
  const { quantity } = lineup.subjects.K;
  const show = (display: Partial<Display>) => () => widget.dispatch({ type: "display", display });
  // The paper's own choice is left unset, so that it does not follow the reader to the strands.
  const isUsual = !widget.overlay && !(options.namesViews && options.views.has("new-scores"));
  const numbers = (): Markup => html`
    ${toggle("Scores", quantity === "scores", show({ scores: quantity !== "scores", density: false }))}
    ${toggle("Density", quantity === "density", show(quantity === "density" ? { density: false } : { scores: true, density: isUsual ? undefined : true }))}
  `;
  const strands = (): Markup =>
    toggle("Strands", shown.seaweeds, show({ seaweeds: !shown.seaweeds }));
  return html`
    ${zoomButtons(widget, frame)}
    ${when(telling === "paper" && options.views.has("density"), numbers)}
    ${when(options.views.has("graph") && shows.strandsSwitch, strands)}
    ${when(shows.finerControls || size.isFullScreen, () => fullScreenButton(widget))}
  `;
}
