// Keys that work anywhere in the widget, and which keys the host page gets to see.

import { stepByKey } from "./stepping-keys.js";
import { idOf } from "./tool.js";
import type { Widget } from "./widget.js";

const isHandedOn = (target: Element): boolean =>
  target.matches("select, [type=range]") && !target.matches(":focus");

/** The widget keeps the keys it uses. The rest reach the host. */
export function keepKeys(event: KeyboardEvent): void {
  const target = event.target as Element;
  const isTyped =
    target.matches("input, textarea, select, [role=textbox]") &&
    !/^(Page|Escape|F\d)/.test(event.key);
  const isPress = target.matches("button") && (event.key === " " || event.key === "Enter");
  // A key that a menu or a slider has given up for the host no longer has the focus there.
  if ((isTyped || isPress || event.defaultPrevented) && !isHandedOn(target))
    event.stopPropagation();
}

/** A key's name. On a layout without Latin letters, shortcuts go by the key's place instead. */
function nameOf({ key = "", code = "" }: KeyboardEvent): string {
  return (/^[ -~]*$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
}

/** How far a key goes in the history: −1 for Undo, 1 for Redo, and 0 for any other. */
function travelOf(event: KeyboardEvent): number {
  const key = nameOf(event);
  // AltGr, which types letters such as ż, comes as Ctrl and Alt on Windows.
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return 0;
  return key === "y" || event.shiftKey ? 1 : -1;
}

/** Puts away the one thing that is on top, and says whether there was any. */
function putAway(widget: Widget, target: Element): boolean {
  const { drawer, aside } = widget.ui;
  const open = drawer ?? aside;
  const focus = open && `[data-tool=${idOf(open)}]`;
  const frame = target.closest(".plot")?.closest("figure");
  if (drawer) widget.show({ drawer: undefined, focus });
  else if (widget.ui.cited) widget.show({ cited: undefined });
  else if (widget.shown.pick && !target.closest(".aside")) widget.pick(undefined);
  else if (widget.arrangement.enlarged) widget.arrangement.enlarge(undefined);
  else if (aside) widget.show({ aside: undefined, focus });
  // From a picture's frame, arrows reach the host page and Undo still works.
  else if (frame) frame.focus({ preventScroll: true });
  else return false;
  return true;
}

export function shortcuts(widget: Widget, event: KeyboardEvent): void {
  const target = event.target as Element;
  const by = target.closest(".drawer, .aside input") ? 0 : travelOf(event);
  if (by && (target.closest("[contenteditable=true]") || widget.options.controls.has("history"))) {
    widget.dispatch({ type: "travel", by });
    event.preventDefault();
  } else if (event.key === "Escape" && !event.isComposing && !event.defaultPrevented) {
    if (putAway(widget, target)) event.preventDefault();
  } else if (event.key.match(/^Page|Left$|Right$/)) stepByKey([widget], event);
  keepKeys(event);
}

/** Undo and redo from a menu, or from shaking a phone, go through the one history too. */
export function undoByMenu(widget: Widget, event: InputEvent): void {
  if (!event.inputType.startsWith("history") || !(event.target as Element).closest(".string"))
    return;
  event.preventDefault();
  widget.dispatch({ type: "travel", by: event.inputType === "historyUndo" ? -1 : 1 });
}
