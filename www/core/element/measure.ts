// Reads from the browser's layout the element's size, and the boxes that pictures are drawn in.

import { hasToolbar } from "../screen/options.js";
import { USUAL_FONT_SIZE } from "../screen/parts/draw.js";
import type { Space } from "../screen/pictures/arrangement.js";
import type { Size } from "../screen/presentation.js";
import type { Widget } from "../screen/widget.js";
import { LINE_OVERHEAD } from "../views/layout.js";
import { sum } from "../views/numbers.js";

/** A widget that fills a larger element than this is magnified. */
const FULL = { width: 1280, height: 760 };
/** A figure with no toolbar needs less room, so it is magnified sooner. */
const FULL_FIGURE = { width: 960, height: 590 };
/** The least height of the stage, in pixels. If an element is given less than that needs, it scrolls. */
const LOWEST_STAGE = { page: 262, phone: 230, low: 200 };
/** The same where the widget sets its own height, which always has room for this much. */
const LOWEST_OWN_STAGE = 110;

/** The boxes of a widget that is as wide as a sheet of paper. */
export const USUAL_SPACE: Space = {
  room: { width: 900, height: 300 },
  width: 900,
  strip: 680,
  list: 340,
  cost: { width: 340, height: 56 },
  letter: 0.45,
};

/** The elements to watch: what is measured changes only if one of them changes size. */
export function measuredParts({ element, root }: Widget): Element[] {
  // This runs at each drawing, and a selector that ends in `*` is slow to try on every shape.
  const parents = [".strut", ".gauge", ".widget", ".dock"];
  const children = parents.flatMap((parent) => [...(root.querySelector(parent)?.children ?? [])]);
  return [element, ...children, ...root.querySelectorAll("[data-box], .words")];
}

/** Turns the screen's pixels into those at the usual font size. */
function inUnits({ root }: Widget, pixels = 0): number {
  const em = root.querySelector<HTMLElement>(".text-size")?.offsetWidth || USUAL_FONT_SIZE;
  return Math.floor((pixels * USUAL_FONT_SIZE) / em);
}

/** The element's size, and how far it magnifies a widget that fills it. A hidden one has none. */
export function sizeOf(widget: Widget): (Size & { scale: number }) | undefined {
  const { offsetWidth: width, offsetHeight: height, ownerDocument } = widget.element;
  if (!width) return undefined;
  const isFullScreen = ownerDocument.fullscreenElement === widget.element;
  const fills = widget.options.fill || isFullScreen;
  const full = hasToolbar(widget.options) ? FULL : FULL_FIGURE;
  return {
    width: inUnits(widget, width),
    height: fills ? inUnits(widget, height) : undefined,
    isFullScreen,
    scale: fills ? Math.max(1, Math.min(width / full.width, height / full.height)) : 1,
  };
}

/** Pixels of the element's height that the other parts leave to the stage. A part with the class
 * `added`, such as a notice, takes only its `min-height` from the stage. The rest of its height makes
 * the page longer. */
function heightLeft({ element, root, size, presentation }: Widget): number {
  const [widget, stage, end] = [".widget", ".stage", ".foot"].map((selector) =>
    root.querySelector<HTMLElement>(selector),
  );
  if (!widget || !stage || !end) return 0;
  const whole = end.offsetTop + Number.parseFloat(getComputedStyle(widget).paddingBottom);
  const added = [...root.querySelectorAll<HTMLElement>(".added")].map(
    (part) => part.offsetHeight - (Number.parseFloat(getComputedStyle(part).minHeight) || 0),
  );
  const others = whole - stage.offsetHeight - sum(added);
  const own = root.querySelector<HTMLElement>(".strut > div")?.offsetHeight ?? 0;
  return (presentation.fills ? element.offsetHeight / size.scale : own) - others;
}

/** The boxes of the widget as it is drawn now. A hidden widget has none. */
export function spaceOf(widget: Widget): Space | undefined {
  const { form, fills } = widget.presentation;
  const boxOf = (selector: string): { width: number; height: number } => {
    const part = widget.root.querySelector<HTMLElement>(selector);
    return {
      width: inUnits(widget, part?.offsetWidth),
      height: inUnits(widget, part?.offsetHeight),
    };
  };
  const gauge = boxOf(".gauge");
  if (!gauge.width) return undefined;
  const lowest = fills ? LOWEST_STAGE[form] : LOWEST_OWN_STAGE;
  const room = {
    width: boxOf("[data-box=stage]").width || gauge.width,
    height: Math.max(lowest, inUnits(widget, heightLeft(widget) - 1)) - LINE_OVERHEAD,
  };
  const sample = widget.root.querySelector(".sample")?.textContent ?? "";
  return {
    room,
    tallestLine: fills ? undefined : boxOf(".tallest-line").height,
    width: gauge.width,
    strip: boxOf("[data-box=strip]").width,
    list: boxOf("[data-box=list]").width,
    cost: boxOf("[data-box=cost]"),
    letter: boxOf(".sample").width / sample.length / USUAL_FONT_SIZE,
  };
}
