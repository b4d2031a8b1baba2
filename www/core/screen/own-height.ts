// The height that a widget takes if it is given none. It follows from the attributes and the width alone,
// so a page can be laid out before anything is drawn. The pictures make up any error in this sum.

import { at } from "../engine/at.js";
import type { Telling } from "../engine/scan.js";
import { LINE_OVERHEAD } from "../views/layout.js";
import { sum } from "../views/numbers.js";
import { PANEL_VIEWS } from "../views/panel.js";
import { hasToolbar, type Options } from "./options.js";
import { USUAL_FONT_SIZE } from "./parts/draw.js";
import { partsOf } from "./presentation.js";

/** Pixels for each part with the gap above it, in a wide element and in a narrow one. */
const HEIGHTS = {
  padding: [12, 12],
  toolbar: [42, 44],
  /** In a narrow element, the tools have a line of their own, as do each string, the LCS and the counts. */
  structure: [0, 36],
  strings: [42, 82],
  wrapped: [200, 160],
  lcs: [0, 40],
  lineOfLcs: [40, 0],
  counts: [36, 30],
  keys: [0, 42],
  alignedStrings: [44, 44],
  pictures: [LINE_OVERHEAD + 6, LINE_OVERHEAD + 6],
  pictureMenu: [0, 42],
  aside: [0, 290],
  asideAlone: [250, 0],
  sentence: [76, 84],
  caption: [48, 74],
  legend: [26, 30],
  list: [64, 64],
  cost: [0, 64],
  lineOfCost: [58, 0],
  code: [86, 160],
  codeAlone: [70, 0],
  bar: [42, 42],
};

/** Towards the least width of a page, a full toolbar, the counts and the pseudocode take more lines. */
const FOR_WRAPPING = "clamp(0em, (62em - 100cqw) / 3, 5em)";

/** A line of pictures is about as tall as each is wide. This is the share of the width that each kind
 * takes, and the most that a narrow element has side by side. */
const GRAPH_SHARE = 0.7;
const MOST_ABREAST_IF_NARROW = 1.5;

/** The height as CSS, for a wide element and for a narrow one. */
export function ownHeight(options: Options, telling: Telling): [wide: string, narrow: string] {
  const { views, controls, hidden, namesViews, tools } = options;
  const shows = partsOf(options, telling);
  const pictures = PANEL_VIEWS.filter((view) => views.has(view)).slice(
    0,
    namesViews ? undefined : 3,
  );
  const hasStrings = views.has("strings");
  const has: Record<keyof typeof HEIGHTS, unknown> = {
    ...shows,
    padding: true,
    toolbar: hasToolbar(options),
    structure: controls.has("structure") && tools.size,
    strings: hasStrings,
    wrapped: hasStrings && options.wrap,
    lcs: views.has("lcs"),
    lineOfLcs: views.has("lcs") && !(hasStrings && (pictures.length || shows.counts)),
    keys: hasStrings && controls.has("typing") && matchMedia("(any-pointer: coarse)").matches,
    pictures: pictures.length,
    pictureMenu: pictures.length > 1 || (pictures.length && controls.has("display")),
    aside: options.hasAside,
    asideAlone: options.hasAside && !pictures.length,
    sentence: views.has("sentence"),
    caption: pictures.length && !views.has("sentence") && !hidden.has("caption"),
    legend: shows.legend && pictures.length,
    codeAlone: shows.code && !pictures.length,
    lineOfCost: shows.cost && !(shows.list && pictures.length),
    bar:
      controls.has("playback") ||
      controls.has("history") ||
      (controls.has("display") && pictures.length),
  };
  const abreast = sum(pictures.map((view) => (view === "graph" ? GRAPH_SHARE : 1)));
  const height = (column: 0 | 1, across: number): string => {
    const parts = Object.entries(HEIGHTS).map(([part, pixels]) =>
      has[part as keyof typeof has] ? at(pixels, column) : 0,
    );
    const line = across
      ? ` + min(var(--all-scores-plot-height, 20em), ${(100 / across).toFixed(1)}cqw)`
      : "";
    const wraps =
      !column && (has.structure || shows.counts || shows.code) ? ` + ${FOR_WRAPPING}` : "";
    return `calc(${sum(parts) / USUAL_FONT_SIZE}em${line}${wraps})`;
  };
  return [height(0, abreast), height(1, Math.min(abreast, MOST_ABREAST_IF_NARROW))];
}
