// The block scan: the list P in its blocks, around the cursor. On a change of end, the array BA.

import { MATRICES, type Pivot } from "../engine/terms.js";
import { type Frame, lineOf, samePivot } from "../timeline/frame.js";
import { wordsFor } from "../timeline/narration.js";
import type { Scan } from "../timeline/scene.js";
import { clamp } from "./layout.js";
import { range } from "./plot.js";
import { box, type Picture, type Shape, text } from "./shapes.js";

const HEIGHT = 46;
const MIDDLE = 17;
const LEFT = 34;
const SIZE = 14;

export function scanPicture(frame: Frame, width: number): Picture {
  const { scan } = frame.scene;
  const turning = frame.event?.type === "scatter";
  const shapes = [text("symbol", 16, [[0, MIDDLE, turning ? "BA" : "P"]], "start")];
  const awaitsTurn =
    frame.position === 0 && !frame.finished && scan?.recording.events(0, 1)[0]?.type === "scatter";
  let note = scan ? "no pivots" : "no scan to show";
  if (awaitsTurn) note = `still in ${frame.byRows ? "column" : "row"} order, from the last step`;
  if (scan?.recording.visits.length && !awaitsTurn)
    shapes.push(...(turning ? array : list)(frame, scan, width));
  else shapes.push(text("faint", SIZE, [[LEFT, MIDDLE, note]], "start"));
  return { width, height: HEIGHT, clip: [0, 0, width, HEIGHT], shapes, margins: [] };
}

function visit({ recording }: Scan, index: number): Pivot {
  const [, matrix, row, column] = recording.visits.at(index);
  return { matrix: MATRICES[matrix] ?? "K", row, column };
}

const digitsIn = ({ before }: Scan): number =>
  String(Math.max(before.length("a"), before.length("b"))).length;

function list(frame: Frame, scan: Scan, width: number): Shape[] {
  const { visits, blocks } = scan.recording;
  const { dense, extreme } = wordsFor(scan);
  const pitch = 44 + 14 * digitsIn(scan) + (dense ? 14 : 0);
  const fits = Math.max(1, Math.floor((width - LEFT - 14) / pitch));
  const passed = visits.countBefore(frame.position);

  // The backward scan's cursor is behind the last pivot that the forward scan reached.
  let at = frame.event?.type === "block" ? passed : Math.max(0, passed - 1);
  while (frame.focus && at > 0 && !samePivot(visit(scan, at), frame.focus)) at--;
  const first = clamp(at - Math.floor(fits / 2), 0, Math.max(0, visits.length - fits));
  const last = Math.min(visits.length, first + fits) - 1;

  const blockOf = (index: number): number =>
    index < 0 || index >= visits.length ? -1 : blocks.countBefore(visits.at(index)[0]) - 1;
  const shapes: Shape[] = [];
  for (const index of range(first, last)) {
    const [pivot, block] = [visit(scan, index), blockOf(index)];
    const left = LEFT + (index - first) * pitch;
    const [centre, right] = [left + pitch / 2, left + pitch];
    const bracket = (x: number, inward: number): void => {
      const role = block === frame.block && !frame.finished ? "cursor" : "brace";
      shapes.push({ kind: "lines", role, items: [[x + inward, 3, x, 3, x, 31, x + inward, 31]] });
    };
    if (block !== blockOf(index - 1)) bracket(left + 3, 4);
    if (block !== blockOf(index + 1)) bracket(right - 3, -4);
    const chip = [box(left + 6, 6, right - 6, 28)];
    if (samePivot(pivot, frame.focus))
      shapes.push(
        { kind: "polygons", role: "scanned", items: chip },
        { kind: "polygons", role: "border", items: chip },
      );
    const isCarried = samePivot(pivot, frame.carried);
    const name = dense ? pivot.matrix.replace("-swapped", "*") : "";
    const role = isCarried ? "carried-text" : index < passed ? "score" : "faint";
    shapes.push(text(role, SIZE, [[centre, MIDDLE, `${name}(${pivot.row}, ${pivot.column})`]]));
    if (frame.carried && samePivot(pivot, frame.focus)) {
      const note = dense ? "in hand" : `${extreme} ${lineOf(frame.carried, !frame.byRows)}`;
      if (isCarried || !dense) shapes.push(text("carried-text", 12, [[centre, 39, note]]));
    }
  }
  if (first > 0) shapes.push(text("faint", SIZE, [[LEFT - 8, MIDDLE, "…"]]));
  if (last < visits.length - 1)
    shapes.push(text("faint", SIZE, [[LEFT + fits * pitch + 6, MIDDLE, "…"]]));
  return shapes;
}

/** The stretch of BA that the scan will read first. */
function array(frame: Frame, scan: Scan, width: number): Shape[] {
  const pitch = 18 + 7 * digitsIn(scan);
  const fits = Math.max(1, Math.floor((width - LEFT) / pitch));
  const pivots = range(0, Math.min(fits, scan.recording.visits.length) - 1).map((index) =>
    visit(scan, index),
  );
  const lines = pivots.map((pivot) => lineOf(pivot, frame.byRows));
  const start = frame.byRows
    ? Math.min(...lines)
    : Math.max(Math.min(...lines), Math.max(...lines) - fits + 1);
  return range(start, Math.min(Math.max(...lines), start + fits - 1)).flatMap((line): Shape[] => {
    const [left, pivot] = [LEFT + (line - start) * pitch, pivots[lines.indexOf(line)]];
    return [
      { kind: "polygons", role: "border", items: [box(left, 4, left + pitch, 30)] },
      text(
        "score",
        SIZE,
        pivot ? [[left + pitch / 2, MIDDLE, `${lineOf(pivot, !frame.byRows)}`]] : [],
      ),
      text("index", 11, [[left + pitch / 2, 39, `${line}`]]),
    ];
  });
}
