// The block scan: the list P in its blocks, turning into the new list. K + J also shows its other list.

import { covers, type Telling } from "../engine/scan.js";
import type { Pivot, Structure } from "../engine/terms.js";
import { type Frame, type Hand, lineOf, samePivot } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { samePick } from "../timeline/session.js";
import { MATRIX_NAMES } from "../words/names.js";
import { wordsFor } from "../words/scan-words.js";
import type { Attention } from "./inquiry.js";
import {
  brackets,
  type Chip,
  ellipsis,
  HAND,
  LEFT,
  listName,
  NEW,
  nameAt,
  OLD,
  OTHER,
  pill,
  pitchOf,
  placedChip,
  placesIn,
  SIZE,
} from "./list-parts.js";
import { clamp } from "./numbers.js";
import { otherList, reordering } from "./plain-lists.js";
import {
  arrowTo,
  box,
  lines,
  type Picture,
  type Points,
  polygons,
  type Role,
  type Shape,
  text,
  trimmed,
} from "./shapes.js";
import { strandAt } from "./weave.js";

const HEIGHT = 58;
/** Pixels by which the entries of the paper's new list are closer than those of the old. */
const CLOSER = 10;

/** Whether P is shown in the last step's order. By strands, the one stop for that shows its result. */
const isUnordered = (frame: Frame, telling: Telling): boolean =>
  frame.isReordering && (telling === "paper" || !frame.position);

/** Pixels that the lists take. */
export const listHeight = (structure: Structure): number =>
  structure === "KJ" ? OTHER + 12 : HEIGHT;

/** The entries in view, around the cursor. */
function stretch(frame: Frame, scan: Scan, width: number, telling: Telling) {
  const { recording } = scan;
  const pitch = pitchOf(scan);
  const [addedAt = 0, added] = recording.arrivals.at(-1) ?? [];
  const isListed = added && frame.scene.scans(added.matrix);
  const places = placesIn(scan, width);
  const hasJoined = isListed && addedAt < frame.position;
  // The new symbol's own pivot has its place from the start, unless the two that meet need it.
  const fits = Math.max(1, places - Number(!!isListed && (places > 2 || hasJoined)));
  const first = clamp(
    frame.moment.cursor - Math.floor((fits - 1) / 2),
    0,
    Math.max(0, recording.touched - fits),
  );
  const chip = (pivot: Pivot, index: number, y: number): Chip =>
    placedChip(scan, pivot, index - first, y);
  const old = recording.entries(first, first + fits).map((pivot, k) => chip(pivot, first + k, OLD));
  // The pivot in hand may have come from further along than the list reaches. It gets the last place.
  const { carried, traded, focus } = frame.moment;
  const held = telling === "paper" ? handOf(frame, telling).held : (traded ?? carried);
  const last = old.at(-1);
  const isFar = !!held && !!last && !old.some(({ pivot }) => samePivot(pivot, held));
  const far = isFar && !samePivot(last.pivot, focus) ? { ...last, pivot: held } : undefined;
  if (far) old.pop();

  // The new symbol's own pivot goes in after its match, and pushes the rest along.
  const outcomes = recording.outcomes(first, first + fits + 1);
  const joinsAt = hasJoined
    ? recording.entryOn(lineOf(added, frame.byRows) + (frame.byRows ? 1 : -1))
    : Number.POSITIVE_INFINITY;
  const joining = hasJoined && first <= joinsAt && joinsAt <= first + old.length ? [added] : [];
  const underTheOld = (): Chip[] => [
    ...outcomes.slice(0, old.length + 1).flatMap((pivot, k) => {
      if (!pivot || !covers(frame.moment.written, first + k)) return [];
      const strand = strandAt(frame, frame.scene.pickOf(pivot));
      const was = old.find((own) => strandAt(frame, frame.scene.pickOf(own.pivot)) === strand);
      return was ? [{ ...was, pivot, y: NEW }] : [];
    }),
    ...joining.map((pivot) => chip(pivot, first + old.length, NEW)),
  ];
  // The paper's new list is sorted. It is set closer than the old, so that no entry seems to come from
  // the one above it.
  const inOrder = (): Chip[] =>
    outcomes
      .slice(0, old.length)
      .toSpliced(joinsAt - first, 0, ...joining)
      .filter((pivot) => !!pivot)
      .map((pivot, k) => chip(pivot, first + k * (1 - CLOSER / pitch), NEW));
  const revised = telling === "strands" ? underTheOld() : frame.isSummed ? inOrder() : [];
  const isPast = (index: number): boolean =>
    !!outcomes[index] && (telling === "paper" || covers(frame.moment.written, first + index));
  const goesOn = isPast(old.length) || (!!hasJoined && joinsAt > first + old.length);
  return { first, pitch, old, far, revised, outcomes, goesOn };
}

export function chipsOf(frame: Frame, width: number, telling: Telling): Chip[] {
  const { scan } = frame.scene;
  if (!scan || isUnordered(frame, telling)) return [];
  const { old, revised } = stretch(frame, scan, width, telling);
  return [...old, ...revised];
}

/** What the two lists are called. The paper's new list is in order, and is not called P′, which there is P
 * by column. By strands, each new pivot stands under the one that it was. */
const NAMES = { paper: ["P", "new"], strands: ["old", "new"] } as const;

export function scanPicture(
  frame: Frame,
  width: number,
  attention: Attention,
  telling: Telling,
): Picture {
  const [old, revised] = NAMES[telling];
  const { scan, structure } = frame.scene;
  const note = (words: string): Shape => text("faint", SIZE, [[LEFT, OLD, words]], "start");
  const hasTwo = scan && structure === "KJ";
  const shapes =
    hasTwo && telling === "paper" ? listName(scan.recording.matrix, OLD) : [nameAt(old, OLD)];
  if (!scan) shapes.push(note("no scan to show"));
  else if (!scan.recording.touched) shapes.push(note("no pivots"));
  if (scan && isUnordered(frame, telling)) shapes.push(...reordering(frame, scan, width));
  else if (scan) {
    if (telling === "paper" ? frame.isSummed : frame.position) shapes.push(nameAt(revised, NEW));
    shapes.push(...lists(frame, scan, width, attention, telling));
  }
  if (hasTwo)
    shapes.push(...otherList(frame, scan, width, telling, () => chipsOf(frame, width, telling)));
  return trimmed(shapes, width, listHeight(structure));
}

/** The pivots that stand out. In the paper's view, the one that sets the running value is `held`. */
function handOf(frame: Frame, telling: Telling): Hand {
  if (telling === "strands") return frame.hand;
  const stop = frame.stop("paper");
  return {
    held: stop?.running,
    met: stop?.event.type === "backward" ? stop.event.pivot : undefined,
  };
}

/** Arrows under the list, for the two passes over the run that is being scanned. */
function passes(frame: Frame, scan: Scan, chips: Chip[], first: number, width: number): Shape[] {
  const { moment, byRows } = frame;
  const stop = frame.stop("paper");
  const [leftmost, rightmost] = [chips[0], chips.at(-1)];
  if (!stop?.run || stop.event.type === "transfer" || !leftmost || !rightmost) return [];
  const { extreme, across, dense } = wordsFor(scan);
  const chipAt = (entry: number): Chip =>
    chips[entry - first] ?? (entry < first ? leftmost : rightmost);
  const [start, end] = [
    chipAt(scan.recording.entryOn(lineOf(stop.run.from, byRows))),
    chipAt(moment.touched - 1),
  ];
  const right = end.x + end.halfWidth;
  const arrow = (role: Role, tail: number, tip: number, y: number): Shape =>
    lines(role, arrowTo([tail, y], [tip, y]));
  const note = (role: Role, y: number, ...choices: string[]): Shape => {
    const words = choices.find((own) => right + 8 + 8 * own.length < width);
    return text(role, 13, words ? [[right + 8, y, words]] : [], "start");
  };
  const goal = stop.run.match ? "forward, to the match" : "forward, with no match";
  const shapes = [
    arrow("brace", start.x - start.halfWidth, right, HAND + 3),
    note("faint", HAND + 3, goal, "forward"),
  ];
  if (!stop.running) return shapes;
  const reached = stop.event.type === "backward" ? chipAt(moment.cursor) : start;
  const purpose = dense
    ? "back"
    : `back, for the ${extreme === "max" ? "greatest" : "least"} ${across}`;
  return [
    ...shapes,
    arrow("step", right, reached.x - reached.halfWidth, NEW + 3),
    note("carried-text", NEW + 3, purpose, "back"),
  ];
}

function lists(
  frame: Frame,
  scan: Scan,
  width: number,
  { inquiry, spots }: Attention,
  telling: Telling,
): Shape[] {
  const { dense } = wordsFor(scan);
  const { first, pitch, old, far, revised, outcomes, goesOn } = stretch(
    frame,
    scan,
    width,
    telling,
  );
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
  const { held, met } = handOf(frame, telling);
  /** The pivot in hand is on a pill, and the one that it meets on a square-cornered box. */
  const drawInHand = (chip: Chip): boolean => {
    const isHeld = samePivot(chip.pivot, held);
    if (!isHeld && !samePivot(chip.pivot, met)) return false;
    shapes.push(isHeld ? polygons("carried", [pill(chip)]) : polygons("met", around(chip)));
    shapes.push(label("on-pivot", chip));
    return true;
  };

  old.forEach((chip, k) => {
    const { pivot, x, halfWidth } = chip;
    // In the new list an entry that stays has its own place, or the next.
    const stays = outcomes.slice(k, k + 2).some((outcome) => samePivot(pivot, outcome));
    const isOver = telling === "paper" ? frame.isSummed : covers(frame.moment.revisited, first + k);
    const isGone = !stays && isOver;
    if (drawInHand(chip)) return;
    shapes.push(label(first + k < frame.moment.touched && !isGone ? "score" : "faint", chip));
    if (isGone) shapes.push(lines("brace", [[x - halfWidth + 3, OLD, x + halfWidth - 3, OLD]]));
  });
  if (far) drawInHand({ ...far, x: far.x + 10 });
  for (const chip of revised) {
    const isNew = !old.some(({ pivot }) => samePivot(pivot, chip.pivot));
    if (!isNew || !drawInHand(chip)) shapes.push(label(isNew ? "moved-text" : "score", chip));
  }
  const hand = frame.moment.carried && held;
  const holder = far ?? old.find(({ pivot }) => samePivot(pivot, hand));
  if (telling === "paper") shapes.push(...passes(frame, scan, old, first, width));
  else if (hand && holder) shapes.push(text("carried-text", 12, [[holder.x, HAND + 1, "in hand"]]));
  for (const chip of [...old, ...revised]) {
    const cell = frame.scene.pickOf(chip.pivot);
    const picked = inquiry?.kind === "strand" ? "strand-picked" : "picked";
    if (spots.some((spot) => "matrix" in spot && samePick(spot, cell)))
      shapes.push(polygons("lit", around(chip)));
    else if (inquiry?.kind !== "gain" && samePick(cell, inquiry?.pick))
      shapes.push(polygons(picked, around(chip)));
  }
  if (first > 0) shapes.push(ellipsis(LEFT - 8, OLD));
  if (first + old.length < scan.recording.touched)
    shapes.push(ellipsis(LEFT + old.length * pitch + 6, OLD));
  const isWritten = telling === "paper" ? frame.isSummed : frame.position > 0;
  if (isWritten && first > 0) shapes.push(ellipsis(LEFT - 4, NEW));
  const end = Math.max(LEFT - pitch / 2, ...revised.map(({ x }) => x)) + pitch / 2;
  if (isWritten && goesOn) shapes.push(ellipsis(end + 6, NEW));
  return shapes;
}
