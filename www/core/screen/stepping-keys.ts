// The keys that step through a scan, which are those that a presenter's clicker sends.

import type { Widget } from "./widget.js";

const GOES_ONWARD: Record<string, boolean> = {
  PageDown: true,
  ArrowRight: true,
  ArrowDown: true,
  PageUp: false,
  ArrowLeft: false,
  ArrowUp: false,
};

/** What keeps Page Down and Page Up for itself. A widget's strings have no use for them on one line. */
const PAGED =
  "textarea, .tall-fields .field, .staged, [contenteditable]:not([contenteditable=false], .field *), " +
  "input:not(.box, [type=range], [type=checkbox], [type=radio], [type=button], [type=submit])";
/** What also keeps the arrows. A widget's slider steps as they do. */
const ARROWED = `${PAGED}, .field, select, .drawer, .aside, [role=application], input:not(.transport *)`;

function canStep({ options, withheld, frame }: Widget, onward: boolean): boolean {
  if (!frame || withheld || !(options.clicker || options.controls.has("playback"))) return false;
  return onward ? !frame.finished : frame.position > 0;
}

/** Steps the first of these widgets that has a stop left, or backward the last. Past the scans' ends the
 * key is left to the host, so that a clicker goes on to the next slide. */
export function stepByKey(widgets: Widget[], event: KeyboardEvent): void {
  const onward = GOES_ONWARD[event.key];
  const [target] = event.composedPath();
  const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  if (onward === undefined || isModified || event.defaultPrevented) return;
  const control = target as HTMLElement;
  if (control.closest?.(event.key.startsWith("Page") ? PAGED : ARROWED)) return;
  const stepped = (onward ? widgets : widgets.toReversed()).find((own) => canStep(own, onward));
  if (stepped) {
    stepped.step(onward);
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  const owner = widgets.find(({ root }) => root.activeElement === control);
  if (!owner) return;
  // A host may ignore keys while a control has the focus. It hears nothing of a move of the focus within
  // a shadow root, so the focus leaves and comes back.
  control.blur();
  owner.root.querySelector<HTMLElement>(".widget")?.focus({ preventScroll: true });
  // A menu or a slider would act on the key.
  if (control.matches("select, [type=range]")) event.preventDefault();
}
