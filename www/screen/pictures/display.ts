// The switches for what the pictures show, and the zoom buttons.

import { html, nothing } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import { type Display, showsScores } from "../../timeline/session.js";
import { type PanelName, SHOWS } from "../../views/panel.js";
import { button, iconButton, type Markup, select, toggle, when } from "../parts/controls.js";
import type { Widget } from "../widget.js";
import { ZOOM_STEP } from "./gestures.js";
import { screenTitle } from "./panels.js";
import type { Setting } from "./pictures.js";

/** While zooming is not needed the buttons are hidden but keep their room, so that nothing
 * moves. */
function zoomButtons(widget: Widget, frame: Frame): Markup {
  const { camera, timeline } = widget;
  const { zoomPerPixel } = camera.openingLayout(frame);
  const isZoomed = camera.viewport.zoom > 1;
  const isCramped = zoomPerPixel * (widget.isDetailed ? SHOWS.numbers : SHOWS.symbols) > 1;
  const hasScan = !!frame.scene.scan?.recording.touched && !widget.withheld;
  const zoomToScan = (): void => {
    if (!hasScan) return;
    if (!frame.moment.block) timeline.seekNearest("block", true);
    camera.zoomToScan(timeline.frame ?? frame);
  };
  const { isFound, readout } = widget.slow.solution;
  const closer = isFound
    ? button("Zoom to piece", () => camera.zoomToPiece(frame, readout))
    : html`<button aria-disabled=${!hasScan} @click=${zoomToScan}>Zoom to scan</button>`;
  return html`
    <span class=${isCramped || isZoomed ? "zoom" : "zoom unneeded"}>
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

function pictureChoice(widget: Widget, setting: Setting): Markup {
  const { arrangement } = widget;
  const choices = arrangement
    .offered(setting.frame.scene)
    .map((name) => [name, screenTitle(setting, { name })] as const);
  const choose = (name: PanelName | ""): void => arrangement.choose(name || undefined);
  return select(
    "Picture",
    [["", "As the scan goes"], ...choices],
    arrangement.chosen ?? "",
    choose,
  );
}

export function displayControls(widget: Widget, setting: Setting): Markup {
  const showsOnlySome = widget.arrangement.showsOnlySome(setting.frame) && !widget.withheld;
  const hasSwitches = widget.options.controls.has("display");
  if (!showsOnlySome && !hasSwitches) return nothing;
  return html`
    <div class="display">
      ${when(showsOnlySome, () => pictureChoice(widget, setting))}
      ${when(hasSwitches, () => switches(widget, setting))}
    </div>
  `;
}

function switches(widget: Widget, { frame }: Setting): Markup {
  const { display, figures, options, isDetailed } = widget;
  const { density = false, seaweeds } = display;
  const scores = showsScores(display);
  const show = (display: Partial<Display>) => () => widget.dispatch({ type: "display", display });
  const numbers = (): Markup => html`
    ${toggle("Scores", scores, show({ scores: !scores, density: false }))}
    ${toggle("Density", density, show(density ? { density: false } : { scores: true, density: figures ? undefined : true }))}
  `;
  const { finerControls } = widget.presentation.shows;
  const strands = (): Markup => toggle("Strands", seaweeds, show({ seaweeds: !seaweeds }));
  return html`
      ${zoomButtons(widget, frame)}
      ${when(isDetailed && options.views.has("density"), numbers)}
      ${when(options.views.has("graph") && (!isDetailed || finerControls), strands)}
      ${when(widget.presentation.shows.fullScreen, () => fullScreenButton(widget))}
  `;
}
