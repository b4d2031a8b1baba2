// The lesson's figures of the whole walk up a new strip: lane by lane, beside the scores that it
// raises, and with the lanes that the block scan skips. The element shows only the scan.

import { html, render, svg, type TemplateResult } from "lit-html";
import { at } from "../engine/at.js";
import {
  below,
  CELL,
  comb,
  label,
  type Meeting,
  mirror,
  rightOf,
  strand,
} from "./strand-drawing.js";

const A = "bbcac";
const B = "ccabaccaa";
const ADDED = "a";
const LANES = [...B].map((_, lane) => lane);

/** The old part, moved right to leave room for the strip. */
const OLD = comb(A, B).map((meeting) => ({ ...meeting, letter: meeting.letter + 1 }));
const OWN_STRAND = A.length + B.length;
const ofLane = (lane: number): number => B.length - 1 - lane;

/** The strands in the order of their ends: down the right side, and then leftward along the bottom. */
const ENDS = [
  ...OLD.filter(({ letter }) => letter === A.length).map(rightOf),
  ...OLD.filter(({ lane }) => lane + 1 === B.length)
    .map(below)
    .reverse(),
  OWN_STRAND,
];

/** The lane, counted from 1, by which a strand leaves on the right. One that does not has none. */
function exitOf(number: number): number | undefined {
  const end = ENDS.indexOf(number);
  return end < B.length ? end + 1 : undefined;
}

const hasPivot = (lane: number): boolean => !!exitOf(ofLane(lane));

/** The strip's cells from the bottom up. The strand that is held afterwards is each one's `top`. */
function walkUp(): Meeting[] {
  let held = OWN_STRAND;
  return LANES.toReversed().map((lane) => {
    const [met, isMatch] = [ofLane(lane), B[lane] === ADDED];
    const turns = isMatch || ENDS.indexOf(met) > ENDS.indexOf(held);
    const left = turns ? held : met;
    if (turns) held = met;
    return { lane, letter: 0, left, top: held, isMatch, turns };
  });
}

const STRIP = walkUp();

/** The graph once `done` lanes have been walked. `kinds` picks out some strands, `more` is drawn
 * under them, and `frame` is the viewBox. */
function picture(
  done: number,
  kinds: Map<number, string>,
  more: TemplateResult[],
  name: string,
  frame = "-122 -30 466 394",
): TemplateResult {
  const meetings = [...OLD, ...STRIP.slice(0, done)];
  const enters = (number: number): boolean =>
    STRIP.some(({ left, lane }, k) => number === (k < done ? left : ofLane(lane)));
  const kindOf = (number: number): string =>
    kinds.get(number) ?? (exitOf(number) && enters(number) ? "blue" : "faint");
  const layers = ["faint", "blue", "met", "held"];
  const height = (number: number): number => layers.indexOf(kindOf(number)) + number / 100;
  const drawn = ENDS.toSorted((x, y) => height(x) - height(y)).map((number) =>
    strand(
      meetings,
      number,
      kindOf(number),
      (other) => kindOf(other) !== "faint" && height(other) > height(number),
    ),
  );
  const lane = (k: number): TemplateResult => svg`
    ${label(-0.75, k + 0.5, "number", k + 1)}
    ${label(-0.35, k + 0.5, B[k] === ADDED ? "letter red" : "letter", B[k])}
    ${B[k] === ADDED ? mirror(k, 0, "red") : ""}
    ${kindOf(at(ENDS, k)) === "faint" ? "" : label(A.length + 1.25, k + 0.5, `end ${kindOf(at(ENDS, k))}`, k + 1)}
  `;
  return html`
    <svg class="strands" viewBox=${frame} role="img" aria-label=${name}>
      <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path class="hatch" d="M1 0v7"></path>
      </pattern>
      <rect class="strip" width=${CELL} height=${B.length * CELL}></rect>
      <rect class="cell" width=${(A.length + 1) * CELL} height=${B.length * CELL}></rect>
      ${more}
      ${[ADDED, ...A].map((letter, k) => label(k + 0.5, -0.35, k ? "letter" : "letter green", letter))}
      ${LANES.map(lane)}
      ${OLD.map((own) => (own.isMatch ? mirror(own.lane, own.letter) : ""))}
      ${drawn}
    </svg>
  `;
}

function sentenceFor({ lane, isMatch, turns, top }: Meeting): string {
  if (isMatch)
    return `Lane ${lane + 1} is a match, so the strands turn: swap, and its strand is yours.`;
  const where = exitOf(top) ? "further down" : "by the bottom";
  return turns
    ? `The strand of lane ${lane + 1} leaves ${where}, so the two cross already: swap, and it is yours.`
    : `Yours ends further down than that of lane ${lane + 1}, so they cross here: keep it.`;
}

/** The strand in hand once `done` lanes have been walked. */
const heldAfter = (done: number): number => STRIP[done - 1]?.top ?? OWN_STRAND;

/** Where the walk stands: the cell just walked, or the end of the strip's own strand. */
function cursor(done: number): TemplateResult {
  return done
    ? svg`<rect class="cursor" y=${(B.length - done) * CELL} width=${CELL} height=${CELL}></rect>`
    : svg`<path class="strand held" d="M${CELL / 2} ${B.length * CELL + 4}v-16"></path>`;
}

/** A figure's status line, and the buttons that `show` it a lane further up or down. */
function controls(done: number, status: string, show: (done: number) => void): TemplateResult {
  const go = (words: string, to: number): TemplateResult => {
    const isOff = to < 0 || to > B.length;
    return html`<button aria-disabled=${isOff} @click=${() => isOff || show(to)}>${words}</button>`;
  };
  return html`
    <p role="status">${done ? status : "You start at the bottom, holding the strip’s own strand, in orange."}</p>
    <div class="choices">${go("Back", done - 1)}${go("Walk up one lane", done + 1)}</div>
  `;
}

export function showWalk(figure: HTMLElement, done = 0): void {
  const last = STRIP[done - 1];
  const kinds = new Map([[heldAfter(done), "held"]]);
  if (last) kinds.set(last.left, "met");
  const crossed = OLD.filter(({ left, top, turns }) => !turns && kinds.has(left) && kinds.has(top));
  const marks = [
    ...STRIP.slice(0, done).map(({ lane, turns }) =>
      label(
        -1.1,
        lane + 0.5,
        lane === last?.lane ? "deed latest" : "deed",
        turns ? "swap" : "keep",
      ),
    ),
    ...(last?.isMatch ? [] : crossed).map(
      ({ lane, letter }) =>
        svg`<circle class="ring" cx=${(letter + 0.5) * CELL} cy=${(lane + 0.5) * CELL} r="14"></circle>`,
    ),
    cursor(done),
  ];
  const content = html`
    ${picture(done, kinds, marks, `The new strip, with ${done} of its ${B.length} lanes walked`)}
    ${controls(done, last ? sentenceFor(last) : "", (to) => showWalk(figure, to))}
  `;
  render(content, figure);
}

/** Where the middle of C's column 0 stands, in cells from the graph's left side. */
const C_LEFT = A.length + 2.9;
/** C's columns are narrower than the graph's, so that both fit on a phone. */
const C_PITCH = 0.72;

/** C, with each row beside its level of the graph. A row is filled in once the walk has passed it. */
function gains(done: number): TemplateResult[] {
  const levels = [...LANES, B.length];
  const x = (column: number): number => C_LEFT + column * C_PITCH;
  const cell = (level: number, column: number): TemplateResult => {
    const passedAt = B.length - level;
    const exit = passedAt <= done ? exitOf(heldAfter(passedAt)) : undefined;
    const doesGain = exit !== undefined && column >= exit;
    return svg`
      <rect class=${doesGain ? "gain" : "cell"} x=${(x(column) - C_PITCH / 2) * CELL} y=${(level - 0.5) * CELL} width=${C_PITCH * CELL} height=${CELL}></rect>
      ${doesGain ? label(x(column), level, "one", 1) : ""}
    `;
  };
  const now = B.length - done;
  const kindOf = (isNow: boolean): string => (isNow ? "end held" : "number");
  return [
    svg`<path class="level" d="M0 ${now * CELL}H${(x(-1) - 0.25) * CELL}"></path>`,
    label(x(-1), -0.85, "letter", "C"),
    ...levels.map((k) => label(x(k), -0.85, kindOf(k === exitOf(heldAfter(done))), k)),
    ...levels.map((k) => label(x(-1), k, kindOf(k === now), k)),
    ...levels.flatMap((level) => levels.slice(level).map((column) => cell(level, column))),
  ];
}

export function showGains(figure: HTMLElement, done = 0): void {
  const [held, level] = [heldAfter(done), B.length - done];
  const exit = exitOf(held);
  const status = exit
    ? `Across level ${level} you carry the strand that leaves in lane ${exit}. So row ${level} gains from column ${exit}.`
    : `Yours leaves by the bottom, so no piece counted it. Row ${level} gains nothing.`;
  const name = `The new strip beside C, with ${done} of its ${B.length} lanes walked`;
  const content = html`
    ${picture(done, new Map([[held, "held"]]), [cursor(done), ...gains(done)], name, "-42 -48 640 432")}
    ${controls(done, status, (to) => showGains(figure, to))}
  `;
  render(content, figure);
}

export function showSkipped(figure: HTMLElement): void {
  const marks = LANES.map((lane) => {
    if (!hasPivot(lane)) {
      return svg`
        <rect class="skipped" y=${lane * CELL} width=${(A.length + 1) * CELL} height=${CELL}></rect>
        ${label(-1.3, lane + 0.5, "deed", "skipped")}
      `;
    }
    if (lane && hasPivot(lane - 1)) return svg``;
    const end = LANES.find((other) => other > lane && !hasPivot(other)) ?? B.length;
    return svg`
      <path class="brace" d="M-38 ${lane * CELL + 4}h-6V${end * CELL - 4}h6"></path>
      ${label(-1.3, (lane + end) / 2, "deed latest", "block")}
    `;
  });
  const visited = LANES.filter(hasPivot).length;
  const content = html`
    ${picture(0, new Map(), marks, "The graph before the walk, with its blocks and the lanes between them")}
    <p>The walk visits ${B.length} lanes. The blocks have only ${visited}, one for each pivot.</p>
  `;
  render(content, figure);
}
