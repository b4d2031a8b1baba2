// Zooming and panning.

import { clamp } from "./numbers.js";
import { type Axis, type Layout, type Panel, type Viewport, zoomAlong } from "./panel.js";

const axesOf = (layout: Layout): Axis[] =>
  layout.panels.flatMap(({ x, y, tier }) => (tier === undefined ? [x, y] : []));
const middle = (axis: Axis): number => axis.start + axis.extent / axis.scale / 2;

/** Zooms about a point, given as fractions of every window's width and height. */
export function zoomed(
  layout: Layout,
  viewport: Viewport,
  factor: number,
  x: number,
  y: number,
): Viewport {
  const zoom = clamp(viewport.zoom * factor, 1, layout.zoomPerPixel * layout.largestCell);
  const centre: Viewport["centre"] = {};
  for (const axis of axesOf(layout)) {
    const fraction = axis.name.endsWith("rows") ? y : x;
    const growth = zoomAlong({ ...viewport, zoom }, axis.side) / zoomAlong(viewport, axis.side);
    const scale = Math.min(layout.largestCell, axis.scale * growth);
    const anchor = axis.start + (fraction * axis.extent) / axis.scale;
    centre[axis.name] = anchor + ((0.5 - fraction) * axis.extent) / scale;
  }
  return { ...viewport, zoom, centre };
}

/** Moves a panel's window by this many pixels. */
export function panned(viewport: Viewport, { x, y }: Panel, right: number, down: number): Viewport {
  const moved = { [x.name]: middle(x) + right / x.scale, [y.name]: middle(y) + down / y.scale };
  return { ...viewport, centre: { ...viewport.centre, ...moved } };
}

/** Centres each axis whose target is out of sight, or nearly. */
export function revealing(
  layout: Layout,
  viewport: Viewport,
  targets: Viewport["centre"],
): Viewport {
  const centre = { ...viewport.centre };
  for (const { name, visible } of axesOf(layout)) {
    const target = targets[name];
    if (target !== undefined && (target <= visible[0] + 1 || target >= visible[1] - 1))
      centre[name] = target;
  }
  return { ...viewport, centre };
}
