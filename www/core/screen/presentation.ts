// How a widget is presented, decided once from its options and its element's size. No DOM.
// The templates draw the parts that this names, and styles/layout.css places them.

import type { Telling } from "../engine/scan.js";
import type { Options, View } from "./options.js";

/** The forms that a widget can take. In each, the pictures get the height that the other parts leave. A
 * phone is narrow and a low window is short, so those keep the lesser parts for after the buttons. */
export type Form = "page" | "phone" | "low";

/** Pixels below which an element is too narrow for a page, or too low. styles/base.css has the first too. */
const NARROW = 680;
const LOW = 500;
/** The least width of the low form, which most phones have when they are turned. */
const NARROWEST_LOW = 620;
/** The width from which the low form has room for the LCS beside the strings, and for the words
 * beside the buttons. */
const LOW_AND_WIDE = 820;
/** The size from which a page has room for larger pseudocode, as its pictures leave height to spare. */
const SPACIOUS = { width: 1000, height: 740 };

/** An element's size, in pixels at the usual font size. Its width is 0 until it is measured. */
export interface Size {
  width: number;
  /** The height that it has been given, by `fill` or by going full screen. Otherwise it sets its own. */
  height?: number;
  isFullScreen: boolean;
}

function formOf({ width, height = Number.POSITIVE_INFINITY }: Size): Form {
  if (height < LOW && width >= NARROWEST_LOW) return "low";
  return width && width < NARROW ? "phone" : "page";
}

/** The parts that a widget has. One that the author named is there in either telling. */
export function partsOf(options: Options, telling: Telling, hasMore = false) {
  const { views, controls, hidden, namesViews, namesControls } = options;
  const isPaper = telling === "paper";
  const ofPaper = (view: View): boolean => views.has(view) && (isPaper || namesViews);
  const moreButton = isPaper && (controls.has("display") || controls.has("history"));
  const finerControls = moreButton && hasMore;
  return {
    counts: views.has("strings") && isPaper && !hidden.has("counts"),
    alignedStrings: views.has("lcs") && namesViews,
    legend: ofPaper("legend"),
    list: views.has("scan") && !hidden.has("list"),
    cost: views.has("scan") && !hidden.has("cost"),
    code: ofPaper("code"),
    moreButton,
    /** The history's list, the speed, and the buttons that skip, copy and enlarge. */
    finerControls,
    unitMenu: finerControls || namesControls,
    strandsSwitch: !isPaper || finerControls || namesControls,
  };
}

export type Presentation = ReturnType<typeof present>;

export function present(options: Options, size: Size, telling: Telling, hasMore?: boolean) {
  const form = formOf(size);
  const { width, height = 0 } = size;
  return {
    form,
    telling,
    /** Whether the words and the buttons follow the pictures at once, and the lesser parts come after. */
    docks: form !== "page",
    /** Whether the dock stands beside the pictures, and the LCS is one of the lesser parts. */
    isCramped: form === "low" && width < LOW_AND_WIDE,
    /** Whether the widget has been given its height, so that what does not fit that scrolls. */
    fills: size.height !== undefined,
    hasLargeCode: width >= SPACIOUS.width && height >= SPACIOUS.height,
    shows: partsOf(options, telling, hasMore),
  };
}
