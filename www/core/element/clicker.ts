// The attribute `clicker`: the page's keys step the widgets that are in sight, wherever the focus is.

import { stepByKey } from "../screen/stepping-keys.js";
import type { Widget } from "../screen/widget.js";
import { isMostlyInSight } from "./sight.js";

const connected = new Set<Widget>();

const inPageOrder = (x: Widget, y: Widget): number =>
  x.element.compareDocumentPosition(y.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** It hears a key on its way down, before any listener of the host's can turn the slide. */
function onKey(event: KeyboardEvent): void {
  if (!/^(Page|Arrow)/.test(event.key)) return;
  const path = event.composedPath();
  const inSight = [...connected].filter(
    ({ options, window, element }) =>
      options.clicker && path.includes(window) && isMostlyInSight(element),
  );
  stepByKey(inSight.sort(inPageOrder), event);
}

export function joinClicker(widget: Widget): void {
  connected.add(widget);
  widget.window.addEventListener("keydown", onKey, { capture: true });
}

export const leaveClicker = (widget: Widget): boolean => connected.delete(widget);
