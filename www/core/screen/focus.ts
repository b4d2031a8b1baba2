// Keeps the keyboard's focus inside the widget, and in sight.

import { lineageOf } from "./surroundings.js";

/** The parts that stay at the foot of the window, over whatever scrolls behind them. */
const STICKY = ".fills[data-form=page] .bar";
/** Pixels between a dock that sticks and the foot of the window. */
const UNDER_THE_DOCK = 6;
/** What may take over from a control that has gone. A picture may not, as it would take the arrows. */
const HEIRS = "button, [tabindex='0']:not([role=application]), [contenteditable=true]";

const stickyPartBy = (part: Element): Element | null | undefined =>
  part.closest(STICKY) ? undefined : part.closest(".widget")?.querySelector(STICKY);

/** Scrolls just far enough to show a part, clear of the controls at the foot of the window. */
export function reveal(part: HTMLElement): void {
  const covered = stickyPartBy(part)?.getBoundingClientRect().height ?? 0;
  part.style.scrollMarginBottom = `${covered + UNDER_THE_DOCK}px`;
  part.scrollIntoView({ block: "nearest" });
}

/** Focuses a part and shows it. Browsers differ in how far focusing alone would scroll. */
export function focusOn(part: HTMLElement | null): void {
  part?.focus({ preventScroll: true });
  if (part) reveal(part);
}

/** Handles the release of Tab. A browser counts a control that lies under the dock as in sight. */
export function uncoverFocus({ key, target }: KeyboardEvent): void {
  const part = target as HTMLElement;
  const top = key === "Tab" && stickyPartBy(part)?.getBoundingClientRect().top;
  if (top && part.getBoundingClientRect().bottom > top) reveal(part);
}

/** Call this before drawing, and what it returns afterwards. If the drawing took away the control
 * that had the focus, the nearest one that is left gets it. Otherwise the focus would fall to the
 * top of the host page, where the widget's shortcuts are dead. */
export function holdFocus(root: ShadowRoot): () => void {
  const [focused, ...around] = root.activeElement ? lineageOf(root.activeElement) : [];
  return () => {
    if (!focused || root.activeElement) return;
    const near = around.filter((part) => root.contains(part));
    const heirs = near.flatMap((part) => [...part.querySelectorAll<HTMLElement>(HEIRS)]);
    // A hidden control refuses the focus, so each is tried in turn.
    for (const heir of [focused as HTMLElement, ...heirs])
      if (!root.activeElement) heir.focus({ preventScroll: true });
  };
}
