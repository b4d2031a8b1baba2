// What the page says when it is asked about a score, a gain or a strand.

import {
  type Cell,
  grownSide,
  isSubstringType,
  otherSide,
  SIDES_OF,
  type Side,
} from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Inquiry, Readout } from "../timeline/inquiry.js";
import type { Scan } from "../timeline/scene.js";
import type { PickedCell } from "../timeline/session.js";
import { counted, MATRIX_NAMES, nounOf, signed } from "./names.js";
import { wordsFor } from "./scan-words.js";
import { formula, held, math, say, type Text, traced } from "./text.js";

/** The claim, which is shown in bold, and then the reason. */
type Explanation = [claim: Text, reason: Text | string];

type Gain = Inquiry & { kind: "gain" };

/** A cell as the axes number it. */
export const cellName = (frame: Frame, { matrix, i, j }: PickedCell): string =>
  frame.named(matrix, [i, j]).map(signed).join(", ");

/** A score's cell as the axes number it. */
function numbered(frame: Frame, { matrix, i, j, state }: Readout): Cell {
  const [down, across] = frame.scene.originOf(state, matrix);
  return frame.named(matrix, [i + down, j + across]);
}

/** A score's name. If `isPrimed`, a new score has a prime. */
export function scoreName(frame: Frame, readout: Readout, isPrimed: boolean): string {
  const isNew = !!frame.scene.scan && readout.state === frame.scene.after;
  return `${MATRIX_NAMES[readout.matrix]}${isNew && isPrimed ? "′" : ""}[${numbered(frame, readout).map(signed).join(", ")}]`;
}

/** The marks in sight that can explain a score: the pivots that it counts, rings where those were before
 * the scan moved them, only a part of their rectangle, or their strands. A square of scores has two
 * paths that meet. */
export type Evidence = "pivots" | "rings" | "part" | "strands" | "paths" | undefined;

function score(frame: Frame, readout: Readout, counts: Evidence, isPrimed: boolean): Explanation {
  const { matrix, score, state } = readout;
  const { scan, after } = frame.scene;
  const [rows] = SIDES_OF[matrix];
  const [i, j] = numbered(frame, readout);
  const [top, left] = [i - readout.i, j - readout.j];
  const isNew = state === after;
  // Once the indices count the new symbol, even an old piece is a piece of the new string.
  const nameOf = (side: Side, isRenumbered = false): string =>
    side.toUpperCase() +
    (isPrimed && scan && side === grownSide(scan.step) && (isNew || isRenumbered) ? "′" : "");
  const piece = (side: Side, from: number, to: number, origin: number): string =>
    `${nameOf(side, origin > 0)}[${signed(from)}..${signed(to)}]`;
  const moment = isNew && frame.finished ? "" : `${isNew ? "After" : "Before"} the step, `;
  const claim = (value: string): Text =>
    say`${moment}${formula`${scoreName(frame, readout, isPrimed)} = ${value}.`}`;
  const holds = (count: number): string => {
    if (counts === "strands" && !isSubstringType(matrix))
      return `${counted(count, "strand")} (bold) ${count === 1 ? "runs" : "run"} between the two pieces`;
    if (counts === "strands")
      return `${counted(count, "strand")} (bold) ${count === 1 ? "enters and leaves" : "enter and leave"} within it`;
    if (counts === "part")
      return `the shaded rectangle, partly out of sight, holds ${counted(count, "pivot")}`;
    return counts === "pivots"
      ? `the shaded rectangle holds ${counted(count, "pivot")}`
      : `the shaded rectangle has ${counted(count, "pivot")} then${count ? " (ringed)" : ""}`;
  };
  if (!isSubstringType(matrix)) {
    return [
      claim(
        `LCS(${piece(rows, i, top + state.length(rows), top)}, ${piece(otherSide(rows), left, j, left)}) = ${score}`,
      ),
      counts
        ? `Each ${counts === "strands" ? "strand" : "pivot"} earns a point, and ${holds(score)}.`
        : "",
    ];
  }
  if (i > j)
    return [
      claim(`${term(j)} − ${term(i)} = ${signed(score)}`),
      "Below the diagonal there is no path.",
    ];
  const own = piece(rows, i, j, top);
  const lost = j - i - score;
  const facts = `${own} has ${counted(j - i, nounOf(state.unit))} and ${holds(lost)}`;
  const sum = say`${facts}: ${formula`${j - i} − ${lost} = ${score}.`}`;
  return [claim(`LCS(${own}, ${nameOf(otherSide(rows))}) = ${score}`), counts ? sum : ""];
}

function whyGain(frame: Frame, scan: Scan, { pick, old, readout, test }: Gain): string {
  const { byRows, isK, sigma, scanned, line, across, span } = wordsFor(scan);
  if (!old) return `This compares an empty piece of ${byRows ? "A" : "B"}, which cannot gain.`;
  if (isK && old.i > old.j) return "Below the diagonal there is no path, so nothing changes.";
  if (!test) {
    const beyond = byRows ? `below row ${pick.i}` : `in column ${pick.j} or left of it`;
    return `${scanned} has no ${sigma} ${beyond}, so no path can reach a new match.`;
  }
  const [i, j] = frame.named(pick.matrix, [pick.i, pick.j]);
  const lead = `The ${byRows ? "next" : "nearest"} red ${line} is ${line} ${test.match}`;
  const tested = span(...test.tested);
  const inside = byRows ? `in or left of column ${j}` : `below row ${i}`;
  const outside = `${byRows ? "right of" : "in or above"} ${across} ${byRows ? j : i}`;
  const decider = test.decider && frame.named(pick.matrix, frame.scene.placeOf(test.decider));
  const pivot = `(${decider?.join(", ")})`;
  if (readout.score > old.score) {
    if (!decider) return `${lead}, and there was no pivot in ${tested} to block its match.`;
    if (test.tested[0] === test.tested[1])
      return `${lead}, and its pivot ${pivot} was ${isK ? inside : outside}, so its match counts.`;
    const rule = isK ? `every ${line} had a pivot ${inside}` : `no pivot was ${inside}`;
    return `In ${tested}, ${rule}, so the match in red ${line} ${test.match} counts.`;
  }
  if (isK && (byRows ? test.match > pick.j : test.match <= pick.i))
    return `${lead}, which is outside this piece of ${scanned}.`;
  if (isK && test.empty)
    return `${lead}, but ${line} ${test.empty} blocks its match: it had no pivot.`;
  const blocker = `${line} ${decider?.[byRows ? 0 : 1]} blocks its match`;
  return `${lead}, but ${blocker}: its pivot ${pivot} was ${isK ? outside : inside}.`;
}

function gain(frame: Frame, scan: Scan, inquiry: Gain): Explanation {
  const { pick, old, readout } = inquiry;
  const before = old?.score ?? readout.score;
  const change = `${signed(before)} → ${signed(readout.score)}`;
  const claim = say`${formula`C[${cellName(frame, pick)}] = ${readout.score - before}:`} the score goes ${change}.`;
  return [claim, whyGain(frame, scan, inquiry)];
}

const term = (score: number): string => (score < 0 ? `(${signed(score)})` : `${score}`);

function density(
  frame: Frame,
  { pick, readout, corners }: Inquiry & { kind: "density" },
): Explanation {
  const [a = 0, b = 0, c = 0, d = 0] = corners;
  const isNew = !!frame.scene.scan && readout.state === frame.scene.after;
  const name = pick.gain ? "C" : `${MATRIX_NAMES[pick.matrix]}${isNew ? "′" : ""}`;
  const cell = (up: number, back: number): string =>
    `${name}[${cellName(frame, { ...pick, i: pick.i - up, j: pick.j - back })}]`;
  const value = a + d - b - c;
  return [
    math`${name}□[${cellName(frame, pick)}] = ${value > 0 ? "+" : ""}${signed(value)}.`,
    say`It is ${math`(${cell(0, 0)} + ${cell(1, 1)})`} − ${math`(${cell(1, 0)} + ${cell(0, 1)})`} ${math`= (${term(d)} + ${term(a)}) − (${term(b)} + ${term(c)}).`}`,
  ];
}

function square(frame: Frame, pick: PickedCell, corners?: number[]): Explanation {
  if (!corners) return [say`No square ends here.`, "Pick a cell outside row 0 and column 0."];
  const [a = 0, b = 0, c = 0, d = 0] = corners;
  const sum = (x: number, y: number): Text => formula`${term(x)} + ${term(y)} = ${signed(x + y)}.`;
  const verdict = a + d === b + c ? "The sums are equal" : "The sums differ by 1";
  return [
    say`${verdict} at (${cellName(frame, pick)}).`,
    say`Tinted: ${sum(a, d)} Plain: ${sum(b, c)}`,
  ];
}

/** Why a density has its sign: the paths that meet can be made into paths for the other two scores. */
function monge(
  frame: Frame,
  [first, second]: [Readout, Readout],
  corners: number[],
  isPrimed: boolean,
): Text {
  const [a = 0, b = 0, c = 0, d = 0] = corners;
  const [x, y] = isSubstringType(first.matrix) ? [a, d] : [b, c];
  const name = (readout: Readout): Text => formula`${scoreName(frame, readout, isPrimed)}`;
  const swapped = [name({ ...first, j: second.j }), name({ ...second, j: first.j })];
  const sums = formula`${x} + ${y} ≥ ${first.score} + ${second.score}.`;
  return say`The paths of ${traced`${name(first)}`} and ${held`${name(second)}`} must meet. Swap their tails at the ring, and they serve for ${swapped[0]} (grey) and ${swapped[1]}. So ${sums}`;
}

function strand(frame: Frame, { pick, readout: { score } }: Inquiry): Explanation {
  const [rows, columns] = SIDES_OF[pick.matrix];
  const [start, end] = frame.named(pick.matrix, [pick.i, pick.j]);
  const from = rows === "b" ? `lane ${start} on the left` : `lane ${start} at the top`;
  const to = columns === "b" ? `lane ${end} on the right` : `lane ${end} at the bottom`;
  const pivot = `${MATRIX_NAMES[pick.matrix]}[${start}, ${end}]`;
  return [
    say`The strand from ${from} to ${to}.`,
    `It is the pivot at ${pivot}, where the score is ${score}.`,
  ];
}

export function answer(
  frame: Frame,
  inquiry: Inquiry,
  counts: Evidence,
  isPrimed: boolean,
): Explanation {
  if (inquiry.kind === "strand") return strand(frame, inquiry);
  if (inquiry.kind === "gain") return gain(frame, frame.scene.scan as Scan, inquiry);
  if (inquiry.kind !== "score") {
    const { pick, corners, meeting } = inquiry;
    const [claim, sums] =
      inquiry.kind === "density" ? density(frame, inquiry) : square(frame, pick, corners);
    return [
      claim,
      counts === "paths" && meeting && corners ? monge(frame, meeting, corners, isPrimed) : sums,
    ];
  }
  return score(frame, inquiry.readout, counts, isPrimed);
}
