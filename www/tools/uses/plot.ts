// A line of scores, with the best one marked.

import { at } from "../../core/engine/at.js";
import type { Span } from "../../core/engine/terms.js";
import { roundStride } from "../../core/views/axes.js";
import { clamp, range } from "../../core/views/numbers.js";
import {
  box,
  type Circle,
  type Label,
  lines,
  type Picture,
  type Points,
  polygons,
  text,
  widthWithin,
} from "../../core/views/shapes.js";
import { signed } from "../../core/words/names.js";

const HEIGHT = 122;
const LEFT = 52;
const TOP = 20;
const BOTTOM = 88;
const MOST_DOTS = 60;
/** Pixels for a letter of the best score's label, in a wide typeface. */
const LABEL_LETTER = 8;

export interface Series {
  scores: Uint32Array | Int32Array;
  /** The x axis runs from 0 to this, which may be past the last score. */
  length: number;
  /** The index of the best score, the stretch of the axis that it stands for, and its label. */
  best: number;
  stretch: Span;
  label: string;
  /** What the x axis counts, and what the y axis does. */
  axis: string;
  measure: string;
  /** The lowest score that is beyond chance, which is drawn as a dashed line. */
  bar?: number;
}

/** The first index with the highest score. */
export function firstBest(scores: Series["scores"]): number {
  let best = 0;
  for (const [index, score] of scores.entries()) if (score > at(scores, best)) best = index;
  return best;
}

export function seriesPicture(
  { scores, length, best, stretch, label, axis, measure, bar }: Series,
  width: number,
): Picture {
  // Each pixel keeps its lowest and highest score, so that no peak is lost.
  const stride = Math.ceil(length / width) || 1;
  const buckets = range(0, Math.floor((scores.length - 1) / stride)).map((k): Span => {
    const bucket = scores.subarray(k * stride, (k + 1) * stride);
    return [Math.min(...bucket), Math.max(...bucket)];
  });
  const lowest = Math.min(...buckets.flat());
  const highest = Math.max(bar ?? lowest, ...buckets.flat());
  const x = (index: number): number => LEFT + (index / Math.max(1, length)) * (width - LEFT - 24);
  const y = (score: number): number =>
    BOTTOM - 8 - ((score - lowest) / Math.max(1, highest - lowest)) * (BOTTOM - TOP - 16);

  const line: Points = buckets.flatMap((ends, k) => ends.flatMap((end) => [x(k * stride), y(end)]));
  const tick = roundStride((length * 60) / width);
  const ticks = range(0, Math.floor(length / tick)).map(
    (k): Label => [x(k * tick), BOTTOM + 12, `${k * tick}`],
  );
  const levels = [...new Set([lowest, highest])].map(
    (score): Label => [LEFT - 8, y(score), signed(score)],
  );
  const dot = (score: number, index: number): Circle => [x(index), y(score), 2.5];
  const barLevels = bar === undefined ? [] : [y(bar)];
  // The bar's label stands at the end that is further from the peak.
  const isPeakOnRight = best > length / 2;
  const [from, to] = stretch;
  const half = Math.min(width, LABEL_LETTER * label.length) / 2;
  return {
    width,
    height: HEIGHT,
    clip: [0, 0, width, HEIGHT],
    shapes: [
      polygons("picked-area", [box(x(from), TOP, x(to), BOTTOM)]),
      lines("border", [[LEFT, TOP, LEFT, BOTTOM, x(length), BOTTOM]]),
      lines(
        "old-path",
        barLevels.map((level) => [LEFT, level, x(length), level]),
      ),
      text(
        "index",
        11,
        barLevels.map((level) => [isPeakOnRight ? LEFT + 6 : x(length), level - 8, "chance"]),
        isPeakOnRight ? "start" : "end",
      ),
      lines("arrow", [line]),
      { kind: "circles", role: "pivot", items: length > MOST_DOTS ? [] : Array.from(scores, dot) },
      { kind: "circles", role: "picked", items: [[x(best), y(at(scores, best)), 5]] },
      text("index", 11, ticks),
      text("index", 11, levels, "end"),
      text("index", 12, [[x(length / 2), HEIGHT - 8, axis]]),
      text("index", 12, [[6, (TOP + BOTTOM) / 2, measure]], "middle", true),
      text("picked-text", 13, [
        [
          clamp(x((from + to) / 2), half, width - half),
          9,
          label,
          widthWithin(width, 13, label.length),
        ],
      ]),
    ],
    margins: [],
  };
}
