// Reads from the browser's layout how much room a widget has.

import { USUAL_FONT_SIZE } from "../screen/parts/draw.js";
import { NARROW, type Space } from "../screen/pictures/arrangement.js";
import type { Widget } from "../screen/widget.js";
import { LINE_OVERHEAD } from "../views/layout.js";

/** A widget that fills a larger element than this is magnified. */
const FULL = { width: 1280, height: 760 };
/** Pixels: of the widget's padding, across and down, and between two of its parts. */
const PADDING = { width: 20, height: 16 };
const GAP = 6;
/** The least height of the stage, in pixels. If the element has less to give, the page scrolls. */
const LOWEST_STAGE = 262;
/** Pixels of height below which the list and the cost go under the controls, and out of the window. */
const SHORT = 500;

/** The parts that share a fixed height with the pictures. Any other, such as a notice or a tool
 * below them, makes the page longer instead. */
const LASTING_PARTS = ".toolbar, .untooled, .strings, .under, .story, .bar, .dock";
const SHORT_PARTS = ".toolbar, .untooled, .strings, .dock";

/** The elements to watch: a widget's space changes only if one of them changes size. */
export function measuredParts({ element, root }: Widget): Element[] {
  const lasting = [...(root.querySelector(".widget")?.children ?? [])].filter((part) =>
    part.matches(LASTING_PARTS),
  );
  const gauges = [".room", ".strings .aligned"].map((selector) => root.querySelector(selector));
  return [element, ...lasting, ...gauges.filter((gauge) => !!gauge)];
}

/** Measures the space that a widget has. A hidden widget gives undefined. */
export function measure({ element, root, options, ui }: Widget): Space | undefined {
  const all = (selector: string): HTMLElement[] => [
    ...root.querySelectorAll<HTMLElement>(selector),
  ];
  const heightOf = (selector: string, gap = 0): number =>
    all(selector).reduce((sum, { offsetHeight }) => sum + (offsetHeight && offsetHeight + gap), 0);
  const [gauge, letter] = all(".room, .text-size");
  if (!gauge?.offsetWidth || !letter) return undefined;
  const inUnits = (pixels = 0): number =>
    Math.floor((pixels * USUAL_FONT_SIZE) / letter.offsetWidth);
  const stripWidth = inUnits(all(".aligned")[0]?.offsetWidth);

  const isFullScreen = element.ownerDocument.fullscreenElement === element;
  const { clientWidth, offsetHeight } = element;
  const width = inUnits(gauge.offsetWidth);
  if (!(isFullScreen || options.fill) || clientWidth < NARROW + PADDING.width)
    return {
      room: { width, height: inUnits(gauge.offsetHeight) },
      stripWidth,
      scale: 1,
      isFullScreen,
    };

  const scale = Math.max(1, Math.min(element.offsetWidth / FULL.width, offsetHeight / FULL.height));
  // Strings that the reader has opened up count as if they were shut.
  const opened = ui.hasTallFields ? heightOf(".pair") - heightOf("[data-side=a] > b") : 0;
  const isShort = inUnits(offsetHeight) < SHORT;
  const parts = heightOf(isShort ? SHORT_PARTS : LASTING_PARTS, GAP);
  const left = offsetHeight / scale - PADDING.height - parts + opened;
  const height = Math.max(LOWEST_STAGE, inUnits(left - 1)) - LINE_OVERHEAD;
  return { room: { width, height, isFixed: true }, stripWidth, scale, isFullScreen, isShort };
}
