// Keys that work anywhere in the widget, and which keys the host page gets to see.

import type { Widget } from "./widget.js";

/** The widget keeps the keys it uses. The rest, such as a presenter's clicker, reach the host. */
export function keepKeys(event: KeyboardEvent): void {
  const target = event.target as Element;
  const isTyped =
    target.matches("input, textarea, select, .cm-content") && !/^(Page|Escape|F\d)/.test(event.key);
  const isPress = target.matches("button") && (event.key === " " || event.key === "Enter");
  if (isTyped || isPress || event.defaultPrevented) event.stopPropagation();
}

/** A key's name. On a layout without Latin letters, shortcuts go by the key's place instead. */
function nameOf({ key = "", code = "" }: KeyboardEvent): string {
  return (/^[ -~]*$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
}

export function shortcuts(widget: Widget, event: KeyboardEvent): void {
  const key = nameOf(event);
  // AltGr, which types letters such as ż, comes as Ctrl and Alt on Windows.
  const travels =
    (event.ctrlKey || event.metaKey) &&
    !event.altKey &&
    (key === "z" || key === "y") &&
    !(event.target as Element).closest(".drawer, .aside input");
  const { drawer, aside } = widget.ui;
  const isInField = !!(event.target as Element).closest("[contenteditable=true]");
  if (travels && (isInField || widget.options.controls.has("history"))) {
    widget.travel(key === "y" || event.shiftKey ? 1 : -1);
    event.preventDefault();
  } else if (key === "escape" && (drawer || aside) && !event.defaultPrevented) {
    const focus = `[data-tool=${(drawer ?? aside)?.button.control}]`;
    widget.show(drawer ? { drawer: undefined, focus } : { aside: undefined, focus });
    event.preventDefault();
  }
  keepKeys(event);
}

/** Undo and redo from a menu, or from shaking a phone, go through the one history too. */
export function undoByMenu(widget: Widget, event: InputEvent): void {
  if (!event.inputType.startsWith("history") || !(event.target as Element).closest(".string"))
    return;
  event.preventDefault();
  widget.travel(event.inputType === "historyUndo" ? -1 : 1);
}
