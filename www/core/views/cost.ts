// The work for one letter, counted: the pivots that the scan visits, against every strand that the
// new strip meets, against every score of the matrix. The three bars share one scale.

import { grownSide, isSubstringType, otherSide, SIDES_OF } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { counted, grouped, roughly } from "../words/names.js";
import { range } from "./numbers.js";
import {
  box,
  type Label,
  type Picture,
  type Points,
  polygons,
  text,
  widthWithin,
} from "./shapes.js";

/** Pixels: of the labels at the left, the least that they leave, and of a bar's thickness. */
const LABELS = 214;
const LEAST_FOR_BARS = 80;
const THICKNESS = 12;
/** Pixels from one unit of work to the next, at which each is still drawn as a box of its own. */
const PITCH = { least: 3.4, most: THICKNESS + 2 };
/** If the scores' bar cannot fit, the strands' takes this share of the room. */
const SHARE_FOR_STRANDS = 0.6;

export interface Cost {
  pivots: number;
  strands: number;
  scores: number;
}

/** The work of one step, counted three ways. Only the scores of pieces that are not empty count. */
export function costOf({ scene: { after } }: Frame, { recording, step }: Scan): Cost {
  const [rows, columns] = SIDES_OF[recording.matrix];
  const [height, width] = [after.length(rows), after.length(columns)];
  return {
    pivots: recording.touched,
    strands: after.length(otherSide(grownSide(step))),
    scores: isSubstringType(recording.matrix) ? (height * (height + 1)) / 2 : height * width,
  };
}

export function costLabels(
  frame: Frame,
  { pivots, strands, scores }: Cost,
): [string, string, string] {
  const { unit } = frame.scene.after;
  return [
    `Work for this ${unit === "character" ? "letter" : unit}: ${counted(pivots, "pivot")}`,
    `to visit every strand: ${grouped(strands)}`,
    `to redo every score: ${roughly(scores)}`,
  ];
}

/** The same counts in the paper's terms, which has rows or columns where we have strands. */
export function costLine(frame: Frame, scan: Scan): string {
  const { pivots, strands, scores } = costOf(frame, scan);
  const lines = counted(strands, frame.byRows ? "row" : "column");
  return `Work: ${counted(pivots, "pivot")}, each at most twice, against ${lines} and ${roughly(scores)} scores`;
}

/** The three bars of a step's work. */
export function costPicture(frame: Frame, scan: Scan, width: number, height: number): Picture {
  const cost = costOf(frame, scan);
  const spacing = height / 3;
  const { pivots, strands, scores } = cost;
  const [own, ...others] = costLabels(frame, cost);
  // The labels are as wide as the counts can make them, which a key hardly changes.
  const left = Math.min(LABELS - (strands < 1000 ? 26 : 0), width - LEAST_FOR_BARS);
  const room = width - left - 2;
  const fitting = room / Math.max(1, scores, strands);
  const pitch = Math.min(
    PITCH.most,
    fitting >= PITCH.least ? fitting : (SHARE_FOR_STRANDS * room) / strands,
  );
  const middle = (line: number): number => (line + 0.5) * spacing;
  const span = (line: number, from: number, to: number): Points =>
    box(left + from, middle(line) - THICKNESS / 2, left + to, middle(line) + THICKNESS / 2);
  /** The units from `first` up to `end`, as far as they fit. */
  const bar = (line: number, first: number, end: number): Points[] => {
    if (first >= end) return [];
    if (pitch < PITCH.least) return [span(line, first * pitch, Math.max(1, end * pitch))];
    const gap = pitch > 7 ? 2.5 : 1;
    return range(first, end - 1).map((k) => span(line, k * pitch, (k + 1) * pitch - gap));
  };
  const overflows = scores * pitch > room + 1;
  const [tail, y] = [left + room - THICKNESS, middle(2)];
  const arrow = [left, y - 7, tail, y - 7, left + room, y, tail, y + 7, left, y + 7];
  const times = `${roughly(Math.round(scores / strands))} times the bar above`;
  const done = frame.moment.revisited.reduce((sum, { start, end }) => sum + end - start, 0);
  const visited = frame.finished ? pivots : done;
  const labelled = (label: string, line: number): Label => [
    left - 8,
    middle(line),
    label,
    widthWithin(left - 10, 14, label.length),
  ];
  const shapes = [
    text("moved-text", 14, [labelled(own, 0)], "end"),
    text(
      "faint",
      14,
      others.map((label, k) => labelled(label, k + 1)),
      "end",
    ),
    polygons("pivot", bar(0, 0, visited)),
    polygons("work-ahead", bar(0, visited, pivots)),
    polygons("work-spared", [...bar(1, 0, strands), ...(overflows ? [arrow] : bar(2, 0, scores))]),
    text(
      "score",
      12,
      overflows ? [[left + 6, y, times, widthWithin(room - 14, 12, times.length)]] : [],
      "start",
    ),
  ];
  return { width, height, clip: [0, 0, width, height], shapes, margins: [] };
}
