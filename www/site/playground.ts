// Our own page: opens share links, and keeps the session across reloads. The element never does.

import type { AllScoresElement } from "../api/element.js";
import { keepDetails, keepSession, reopenSession } from "./keeper.js";

const widget = document.querySelector("all-scores") as AllScoresElement;

function openLink(): void {
  if (!location.hash) return;
  // Once it is open the link goes, so that a reload keeps later edits. The widget reports a bad one.
  const forget = (): void => history.replaceState(null, "", location.pathname + location.search);
  widget.load(location.hash).then(forget, () => {});
}

/** A letter typed anywhere is a step. The focus moves only then, so no phone opens its keyboard. */
function startTyping(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  // AltGr, which types letters, comes as Ctrl and Alt on Windows.
  const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
  const isSymbol = /^\S$/u.test(event.key) || event.key === "Dead" || event.key === "Process";
  // A slider and a menu keep their keys from the page, so theirs are caught on the way down.
  const isCaught = event.eventPhase === Event.CAPTURING_PHASE;
  const isFree = isCaught
    ? target.matches("select, [type=range]")
    : !target.matches("input, textarea, [contenteditable]");
  if (isSymbol && !isShortcut && isFree) widget.focus();
}

/** The widget's own keys, such as Undo and Escape, work before anything has the focus. They reach
 * it by way of the masthead, which is its child. */
function handOn(event: KeyboardEvent): void {
  const isUsed =
    event.target === document.body &&
    !widget.firstElementChild?.dispatchEvent(new KeyboardEvent(event.type, event));
  if (isUsed) event.preventDefault();
}

addEventListener("keydown", startTyping, { capture: true });
addEventListener("keydown", startTyping);
addEventListener("keydown", handOn);
widget.setAttribute("site", location.href);
keepDetails(widget);
reopenSession(widget).then((isOpen) => {
  keepSession(widget, isOpen);
  addEventListener("hashchange", openLink);
  openLink();
});
