// Pointer, wheel and keys on a panel: picking, panning and zooming.

import type { Cell } from "../../engine/terms.js";
import { type PickedCell, samePick } from "../../timeline/session.js";
import { withLanesOnRows } from "../../views/graph.js";
import { pickIn } from "../../views/lineup.js";
import { clamp } from "../../views/numbers.js";
import { hasPicks, isExtra, type Panel, SHOWS } from "../../views/panel.js";
import { pivotNear } from "../../views/strands.js";
import type { Widget } from "../widget.js";
import type { Setting } from "./pictures.js";
import { locate as locateInPlot, type Point } from "./pointer.js";

export const ZOOM_STEP = 2;
/** Pixels that a pointer must move on a zoomed picture to pan it. A finger slips as it taps. */
const DRAG_THRESHOLD = { touch: 12, other: 5 };
const ARROWS: Record<string, Cell> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const ZOOM_KEYS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

/** The pointers that are down on a panel. It outlives the handlers, which each render replaces. */
const touches = new WeakMap<EventTarget, { points: Map<number, Point>; dragged: boolean }>();

export function gestures(widget: Widget, { frame, lineup }: Setting, panel: Panel) {
  const { x, y, name } = panel;
  const { camera } = widget;
  const subject = lineup.subjects[name];
  /** The first row and column that can be picked. */
  const first = Number(!!panel.figure?.isDensity);

  /** Pixels from the window's corner. */
  const locate = (event: MouseEvent): Point => {
    const [left, top] = locateInPlot(event);
    return [left - panel.gutter, top - panel.top];
  };
  /** The cell under the pointer. In the graph, that of the nearest strand's pivot. */
  const cellUnder = (event: MouseEvent): PickedCell | undefined => {
    const [left, top] = locate(event);
    if (left < 0 || top < 0 || left >= x.extent || top >= y.extent) return undefined;
    const row = y.start + top / y.scale;
    const column = x.start + left / x.scale;
    if (isExtra(name)) return undefined;
    if (name !== "graph")
      return row < first - 0.5
        ? undefined
        : pickIn(subject, Math.abs(Math.round(row)), Math.abs(Math.round(column)));
    const { weave } = widget.slow;
    const shift = withLanesOnRows(panel).y.start - y.start;
    return weave && pivotNear(frame, weave, [row + shift, column]);
  };
  const zoom = (factor: number, [left, top]: Point): void =>
    camera.zoom(frame, factor, clamp(left / x.extent, 0, 1), clamp(top / y.extent, 0, 1));
  const pan = (right: number, down: number): void => camera.pan(frame, name, right, down);
  const pressOverlay = (cell: Cell): void => {
    const { overlay } = widget;
    if (overlay?.matrix === name) overlay.press(cell);
  };

  return {
    click(event: MouseEvent): void {
      if (touches.get(event.currentTarget as EventTarget)?.dragged) return;
      const cell = cellUnder(event);
      if (!cell) return;
      const { pick } = widget.shown;
      const isHome = lineup.inquiry?.home === name && cell.density === pick?.density;
      const again = isHome && samePick(cell, pick);
      pressOverlay([cell.i, cell.j]);
      widget.point([]);
      widget.pick(again || widget.withheld ? undefined : cell);
    },

    pointerdown(event: PointerEvent): void {
      const element = event.currentTarget as HTMLElement;
      const points = (event.isPrimary ? undefined : touches.get(element)?.points) ?? new Map();
      touches.set(element, {
        points: points.set(event.pointerId, locate(event)),
        dragged: points.size > 1,
      });
      element.setPointerCapture(event.pointerId);
    },

    pointermove(event: PointerEvent): void {
      const state = touches.get(event.currentTarget as EventTarget);
      const from = state?.points.get(event.pointerId);
      if (!state || !from) {
        // Tiny cells are not lit, as the least movement of the pointer would light another.
        const cell = Math.min(x.scale, y.scale) < SHOWS.grid ? undefined : cellUnder(event);
        const isPicked = cell && samePick(cell, widget.shown.pick);
        widget.point(cell && !isPicked ? [cell] : []);
        return;
      }
      const to = locate(event);
      const distance = (p: Point, q: Point): number => Math.hypot(p[0] - q[0], p[1] - q[1]);
      const threshold = DRAG_THRESHOLD[event.pointerType === "touch" ? "touch" : "other"];
      state.dragged ||= camera.viewport.zoom > 1 && distance(from, to) > threshold;
      if (!state.dragged) return;
      const other = [...state.points].find(([id]) => id !== event.pointerId)?.[1];
      state.points.set(event.pointerId, to);
      pan((from[0] - to[0]) / state.points.size, (from[1] - to[1]) / state.points.size);
      if (other)
        zoom(distance(to, other) / Math.max(1, distance(from, other)), [
          (to[0] + other[0]) / 2,
          (to[1] + other[1]) / 2,
        ]);
    },

    pointerup(event: PointerEvent): void {
      touches.get(event.currentTarget as EventTarget)?.points.delete(event.pointerId);
    },

    /** One finger scrolls the host page; two belong to the panel. */
    touchmove: {
      passive: false,
      handleEvent(event: TouchEvent): void {
        if (event.touches.length > 1 && event.cancelable) event.preventDefault();
      },
    },

    /** A plain wheel scrolls the host page. A trackpad's pinch arrives with ctrlKey. */
    wheel: {
      passive: false,
      handleEvent(event: WheelEvent): void {
        const unit = event.deltaMode ? 16 : 1;
        if (event.ctrlKey || event.metaKey)
          zoom(2 ** clamp((-event.deltaY * unit) / 80, -1, 1), locate(event));
        else if (event.shiftKey && camera.viewport.zoom > 1)
          pan(event.deltaX * unit, event.deltaY * unit);
        else return;
        event.preventDefault();
      },
    },

    keydown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const arrow = ARROWS[event.key];
      const factor = ZOOM_KEYS[event.key];
      const pick = widget.shown.pick?.matrix === subject.matrix ? widget.shown.pick : undefined;
      if (factor) {
        zoom(
          factor,
          pick
            ? [(pick.j - x.start) * x.scale, (pick.i - y.start) * y.scale]
            : [x.extent / 2, y.extent / 2],
        );
      } else if (event.key === "0") camera.fit();
      else if (arrow && (event.shiftKey || !hasPicks(name)))
        pan((arrow[1] * x.extent) / 4, (arrow[0] * y.extent) / 4);
      else if (arrow) {
        const [i, j] = pick
          ? [pick.i + arrow[0], pick.j + arrow[1]]
          : [y.visible[0], x.visible[widget.withheld ? 0 : 1]];
        widget.pick(pickIn(subject, clamp(i, first, y.last), clamp(j, first, x.last)));
      } else if ((event.key === "Home" || event.key === "End") && hasPicks(name))
        widget.pick(
          pickIn(
            subject,
            pick?.i ?? Math.max(first, y.visible[0]),
            event.key === "End" ? x.last : first,
          ),
        );
      else if ((event.key === "Enter" || event.key === " ") && pick && widget.withheld)
        pressOverlay([pick.i, pick.j]);
      else return;
      event.preventDefault();
    },
  };
}
