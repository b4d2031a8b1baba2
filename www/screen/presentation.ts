// How a widget is presented, decided once from its options and its element's size. No DOM.
// The templates draw the parts that this names, and styles/layout.css places them.

import type { Options } from "./options.js";

/** The forms that a widget can take.
 *
 * - `fills`: its parts share the element's height, where otherwise they would set it.
 * - `docks`: the words and the buttons are kept in sight, and the lesser parts come after them.
 * - `narrow`: there is room for only one column of parts. */
export const FORMS = {
  page: { fills: true, docks: false, narrow: false },
  embed: { fills: false, docks: false, narrow: false },
  phone: { fills: false, docks: true, narrow: true },
  low: { fills: true, docks: true, narrow: false },
} as const;
export type Form = keyof typeof FORMS;

/** Pixels below which an element is too narrow for a page or an embed, or too low for a page. */
const NARROW = 680;
const LOW = 500;
/** The least width of the low form, which most phones have when they are turned. */
const NARROWEST_LOW = 660;
/** The width from which the low form has room for the LCS beside the strings, and for the words
 * beside the buttons. */
const LOW_AND_WIDE = 820;
/** The size from which a page has room for larger pseudocode, as its pictures leave height to spare. */
const SPACIOUS = { width: 1000, height: 740 };

/** An element's size, in pixels at the usual font size. Its width is 0 until it is measured. */
export interface Size {
  width: number;
  height: number;
  isFullScreen: boolean;
}

/** Whether the widget has the whole window, or as good as, even if it is taller. */
export const ownsWindow = ({ fill }: Options, isFullScreen: boolean): boolean =>
  fill || isFullScreen;

function formOf(options: Options, { width, height, isFullScreen }: Size): Form {
  const fills = ownsWindow(options, isFullScreen);
  if (!width) return "embed";
  if (fills && height < LOW && width >= NARROWEST_LOW) return "low";
  if (width < NARROW) return "phone";
  return fills ? "page" : "embed";
}

/** Where a part with no fixed place can stand: in the bar of buttons, in the key beside the words, under
 * the list of pivots, or at the start or the end of the lesser parts. */
export type Place = "bar" | "key" | "list" | "start" | "end";

/** The places of the pictures' switches, the legend, and the notes that a citation or a term opens. */
const PLACES = {
  /** A page gives its words the whole width. */
  page: { switches: "bar", legend: "key", notes: "end" },
  pageWithCode: { switches: "bar", legend: "list", notes: "list" },
  /** An embed's host has fixed its height, so the words share their line. */
  embed: { switches: "key", legend: "key", notes: "end" },
  dock: { switches: "key", legend: "key", notes: "start" },
} satisfies Record<string, Record<"switches" | "legend" | "notes", Place>>;

export type Presentation = ReturnType<typeof present>;

/** What the reader has opened: the paper's view, and in it the finer controls. */
export interface Opened {
  isDetailed: boolean;
  hasMore?: boolean;
}

export function present(options: Options, size: Size, { isDetailed, hasMore }: Opened) {
  const { views, controls, hidden, offersDetails } = options;
  const form = formOf(options, size);
  const { fills, docks, narrow } = FORMS[form];
  const isCramped = form === "low" && size.width < LOW_AND_WIDE;
  const hasFigures = isDetailed && (views.has("change-density") || views.has("new-scores"));
  const isPaper = hasFigures || (isDetailed && (views.has("sentence") || views.has("code")));
  const finerControls = isDetailed && (!offersDetails || !!hasMore);
  const hasScan = views.has("scan");
  const [list, code] = [hasScan && !hidden.has("list"), views.has("code") && isDetailed];
  const moreButton = isDetailed && offersDetails;
  const hasBar = controls.has("playback") || controls.has("history") || moreButton;
  // A page that names its views and has the details is set out as an embed is.
  const isSpread = form === "page" && (offersDetails || !isDetailed) && hasBar;
  const places = PLACES[docks ? "dock" : isSpread ? "page" : "embed"];
  return {
    form,
    ...FORMS[form],
    isDetailed,
    /** Whether the scan is told as in the paper, and whether the pictures are the paper's figures. */
    isPaper,
    hasFigures,
    /** With no words to read, a detailed picture moves at each event. */
    stride: isPaper ? "paper" : isDetailed ? "event" : "move",
    ownsWindow: ownsWindow(options, size.isFullScreen),
    /** One string above the other with the LCS beside them, all on one line, or a line for each. */
    strings: narrow
      ? "stacked"
      : fills && (docks || offersDetails || !isDetailed)
        ? "inline"
        : "compact",
    /** The parts that come after the buttons, so that the pictures are in sight from the start. */
    postpones: { keys: form === "low", lcs: isCramped },
    /** Whether the dock stands beside the pictures, unless a tool needs that place. */
    isDockAbreast: isCramped,
    places: isSpread && list && code ? PLACES.pageWithCode : places,
    /** An enlarged picture takes the list's room. */
    placesWithoutList: places,
    hasLargeCode: isSpread && size.width >= SPACIOUS.width && size.height >= SPACIOUS.height,
    /** The paper's view has enough pictures, so there one line gives the work for a letter. */
    costIsALine: moreButton,
    shows: {
      counts: views.has("strings") && isDetailed && !hidden.has("counts"),
      alignedStrings:
        form === "embed" || (finerControls && (narrow || (form === "page" && !offersDetails))),
      copy: finerControls && !docks,
      legend: views.has("legend") && isDetailed,
      list,
      cost: hasScan && !hidden.has("cost") && (isDetailed || offersDetails),
      code,
      /** The unit's menu, the history's list, the speed, and the buttons that skip or enlarge. */
      finerControls,
      moreButton,
      fullScreen: controls.has("display") && (finerControls || size.isFullScreen),
    },
  } as const;
}
