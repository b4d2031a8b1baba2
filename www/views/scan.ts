// The block scan: the list P in its blocks, turning into P′. On a change of end, the array BA.

import { at } from "../engine/at.js";
import { covers } from "../engine/scan.js";
import type { Pivot } from "../engine/terms.js";
import { type Frame, lineOf, samePivot } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { samePick } from "../timeline/session.js";
import { MATRIX_NAMES } from "../words/names.js";
import { wordsFor } from "../words/scan-words.js";
import type { Attention } from "./inquiry.js";
import { clamp, range } from "./layout.js";
import {
  box,
  lines,
  type Picture,
  type Points,
  polygons,
  type Role,
  type Shape,
  text,
} from "./shapes.js";

const HEIGHT = 62;
/** The middles of P, of the note on the pivot in hand, and of P′. */
const OLD = 13;
const HAND = 32;
const NEW = 50;
const LEFT = 42;
const SIZE = 14;

/** One entry of P or P′, where it is drawn. */
export interface Chip {
  pivot: Pivot;
  x: number;
  y: number;
  halfWidth: number;
}

const digitsIn = ({ before }: Scan): number =>
  String(Math.max(before.length("a"), before.length("b"))).length;

/** Whether P is still in the last step's order, or passing through BA. */
const isTurning = ({ position, scene }: Frame): boolean =>
  position < 2 && !!scene.scan?.recording.turns;

/** The entries in view, around the cursor. */
function stretch(frame: Frame, scan: Scan, width: number) {
  const { recording, before } = scan;
  const pitch = 44 + 14 * digitsIn(scan) + (before.structure === "L" ? 16 : 0);
  const [addedAt = 0, added] = recording.arrivals.at(-1) ?? [];
  const isListed = added && frame.scene.scans(added.matrix);
  const fits = Math.max(1, Math.floor((width - LEFT - 14) / pitch) - Number(!!isListed));
  const first = clamp(
    frame.moment.cursor - Math.floor(fits / 2),
    0,
    Math.max(0, recording.touched - fits),
  );
  const chip = (pivot: Pivot, index: number, y: number): Chip => ({
    pivot,
    x: LEFT + (index - first + 0.5) * pitch,
    y,
    halfWidth: pitch / 2 - 6,
  });
  const old = recording.entries(first, first + fits).map((pivot, k) => chip(pivot, first + k, OLD));

  // The new symbol's own pivot goes in after its match, and pushes the rest along.
  const outcomes = recording.outcomes(first, first + fits + 1);
  const hasJoined = isListed && addedAt < frame.position;
  const joinsAt = hasJoined
    ? recording.entryOn(lineOf(added, frame.byRows) + (frame.byRows ? 1 : -1))
    : Number.POSITIVE_INFINITY;
  const revised = outcomes.slice(0, old.length).flatMap((pivot, k) => {
    const index = first + k;
    return pivot && covers(frame.moment.written, index)
      ? [chip(pivot, index + Number(index >= joinsAt), NEW)]
      : [];
  });
  if (hasJoined && first <= joinsAt && joinsAt <= first + old.length)
    revised.push(chip(added, joinsAt, NEW));
  return { first, pitch, old, revised, outcomes };
}

export function chipsOf(frame: Frame, width: number): Chip[] {
  const { scan } = frame.scene;
  if (!scan || isTurning(frame)) return [];
  const { old, revised } = stretch(frame, scan, width);
  return [...old, ...revised];
}

/** What the two lists and the scratch array are called. */
const NAMES = { paper: ["P", "P′", "BA"], plain: ["old", "new", ""] } as const;

export function scanPicture(
  frame: Frame,
  width: number,
  attention: Attention,
  naming: keyof typeof NAMES = "paper",
): Picture {
  const [old, revised, scratch] = NAMES[naming];
  const { scan } = frame.scene;
  const name = (label: string, y: number): Shape => text("symbol", 16, [[0, y, label]], "start");
  const note = (words: string): Shape => text("faint", SIZE, [[LEFT, OLD, words]], "start");
  const order = frame.byRows ? "column" : "row";
  let shapes: Shape[];
  if (!scan) shapes = [name(old, OLD), note("no scan to show")];
  else if (!isTurning(frame))
    shapes = [name(old, OLD), name(revised, NEW), ...lists(frame, scan, width, attention, naming)];
  else if (frame.position) shapes = [name(scratch, OLD), ...array(frame, scan, width)];
  else shapes = [name(old, OLD), note(`still in ${order} order, from the last step`)];
  if (scan && isTurning(frame) && naming === "paper") shapes.push(keptList(frame, scan, width));
  if (scan && !scan.recording.touched && !isTurning(frame)) shapes.push(note("no pivots"));
  return { width, height: HEIGHT, clip: [0, 0, width, HEIGHT], shapes, margins: [] };
}

function lists(
  frame: Frame,
  scan: Scan,
  width: number,
  { inquiry, spots }: Attention,
  naming: keyof typeof NAMES,
): Shape[] {
  const { dense, extreme } = wordsFor(scan);
  const { first, pitch, old, revised, outcomes } = stretch(frame, scan, width);
  const nameOf = (pivot: Pivot): string => {
    const cell = frame.named(pivot.matrix, frame.scene.placeOf(pivot));
    return `${dense ? MATRIX_NAMES[pivot.matrix] : ""}(${cell.join(", ")})`;
  };
  const around = ({ x, y, halfWidth }: Chip): Points[] => [
    box(x - halfWidth, y - 10, x + halfWidth, y + 10),
  ];
  const label = (role: Role, chip: Chip): Shape =>
    text(role, SIZE, [[chip.x, chip.y, nameOf(chip.pivot)]]);
  const shapes = brackets(frame, scan, old, first);

  old.forEach((chip, k) => {
    const { pivot, x, halfWidth } = chip;
    // In P′ an entry that stays has its own place, or the next.
    const stays = outcomes.slice(k, k + 2).some((outcome) => samePivot(pivot, outcome));
    const isCarried = samePivot(pivot, frame.moment.carried);
    const isGone = !stays && !isCarried && covers(frame.moment.revisited, first + k);
    if (samePivot(pivot, frame.moment.focus)) shapes.push(polygons("scanned", around(chip)));
    const isReached = first + k < frame.moment.touched && !isGone;
    shapes.push(label(isCarried ? "carried-text" : isReached ? "score" : "faint", chip));
    if (isGone) shapes.push(lines("brace", [[x - halfWidth + 3, OLD, x + halfWidth - 3, OLD]]));
    if (frame.moment.carried && samePivot(pivot, frame.moment.focus)) {
      const running =
        dense || naming === "plain"
          ? ""
          : `, ${extreme} ${lineOf(frame.moment.carried, !frame.byRows)}`;
      const hand = `in hand: ${nameOf(frame.moment.carried)}${running}`;
      const half = hand.length * 2.9;
      shapes.push(text("carried-text", 12, [[clamp(x, half, width - half), HAND, hand]]));
    }
  });
  for (const chip of revised) {
    const isNew = !old.some(({ pivot }) => samePivot(pivot, chip.pivot));
    shapes.push(label(isNew ? "moved-text" : "score", chip));
  }
  for (const chip of [...old, ...revised]) {
    const cell = frame.scene.pickOf(chip.pivot);
    const picked = inquiry?.kind === "strand" ? "strand-picked" : "picked";
    if (spots.some((spot) => "matrix" in spot && samePick(spot, cell)))
      shapes.push(polygons("lit", around(chip)));
    else if (inquiry?.kind !== "gain" && samePick(cell, inquiry?.pick))
      shapes.push(polygons(picked, around(chip)));
  }
  if (first > 0) shapes.push(text("faint", SIZE, [[LEFT - 8, OLD, "…"]]));
  if (first + old.length < scan.recording.touched)
    shapes.push(text("faint", SIZE, [[LEFT + old.length * pitch + 6, OLD, "…"]]));
  return shapes;
}

/** Brackets around each block of the entries in view, which start at `first`. */
function brackets(frame: Frame, { recording }: Scan, chips: Chip[], first: number): Shape[] {
  const inView = chips.map(({ pivot }) => lineOf(pivot, frame.byRows));
  const marks = chips.length ? recording.marks(Math.min(...inView), Math.max(...inView)) : [];
  const items: Record<"brace" | "cursor", Points[]> = { brace: [], cursor: [] };
  for (const [, block] of marks) {
    if (block.type !== "block") continue;
    const start = recording.entryOn(block.first) - first;
    const isCurrent = block.first === frame.moment.block?.[1].first && !frame.finished;
    for (const side of [-1, 1]) {
      const chip = chips[side < 0 ? start : start + block.pivots - 1];
      if (!chip) continue;
      const x = chip.x + side * (chip.halfWidth + 3);
      items[isCurrent ? "cursor" : "brace"].push([x - 4 * side, 1, x, 1, x, 25, x - 4 * side, 25]);
    }
  }
  return [lines("brace", items.brace), lines("cursor", items.cursor)];
}

/** The occupied lines, in the order in which they are read back from BA. */
function keptList({ byRows }: Frame, scan: Scan, width: number): Shape {
  const { recording } = scan;
  const fits = Math.max(1, Math.floor((width - 190) / (10 + 7 * digitsIn(scan))));
  const lines = recording.entries(0, fits).map((pivot) => lineOf(pivot, byRows));
  const list = `${lines.join(", ") || "none"}${recording.touched > fits ? "…" : ""}`;
  const words = `kept list of ${wordsFor(scan).line}s: ${list}`;
  return text("score", SIZE, [[LEFT, NEW + 3, words]], "start");
}

/** The stretch of BA that the scan will read first. */
function array(frame: Frame, scan: Scan, width: number): Shape[] {
  const pitch = 18 + 7 * digitsIn(scan);
  const fits = Math.max(1, Math.floor((width - LEFT) / pitch));
  const pivots = scan.recording.entries(0, fits);
  if (!pivots.length) return [];
  const lines = pivots.map((pivot) => lineOf(pivot, frame.byRows));
  const start = frame.byRows ? at(lines, 0) : Math.max(Math.min(...lines), at(lines, 0) - fits + 1);
  return range(start, Math.min(Math.max(...lines), start + fits - 1)).flatMap((line): Shape[] => {
    const left = LEFT + (line - start) * pitch;
    const middle = left + pitch / 2;
    const pivot = pivots[lines.indexOf(line)];
    return [
      polygons("border", [box(left, 1, left + pitch, 25)]),
      text("score", SIZE, pivot ? [[middle, OLD, `${lineOf(pivot, !frame.byRows)}`]] : []),
      text("index", 11, [[middle, HAND + 2, `${line}`]]),
    ];
  });
}
