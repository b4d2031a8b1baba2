// The lesson's figures of the whole walk up a new strip: lane by lane, and then with the lanes that
// the block scan skips. The element shows only the scan.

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
const hasPivot = (lane: number): boolean => ENDS.indexOf(ofLane(lane)) < B.length;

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

/** Once so many lanes have been walked. `kinds` picks out some strands, and `more` is drawn under. */
function picture(
  done: number,
  kinds: Map<number, string>,
  more: TemplateResult[],
  name: string,
): TemplateResult {
  const meetings = [...OLD, ...STRIP.slice(0, done)];
  const enters = (number: number): boolean =>
    STRIP.some(({ left, lane }, k) => number === (k < done ? left : ofLane(lane)));
  const kindOf = (number: number): string =>
    kinds.get(number) ?? (ENDS.indexOf(number) < B.length && enters(number) ? "blue" : "faint");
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
    <svg class="strands" viewBox="-122 -30 466 394" role="img" aria-label=${name}>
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

function sentenceFor({ lane, isMatch, turns }: Meeting): string {
  if (isMatch) return `Lane ${lane + 1} is a match, so the strands turn: swap.`;
  return turns
    ? `The strand of lane ${lane + 1} ends further down, so it already crosses yours: swap.`
    : `Yours ends further down than that of lane ${lane + 1}, so they cross here: keep it.`;
}

export function showWalk(figure: HTMLElement, done = 0): void {
  const last = STRIP[done - 1];
  // As in the playground, a swap shows the strand that was in hand on arriving.
  const held = last ? below(last) : OWN_STRAND;
  const met = last && ofLane(last.lane);
  const kinds = new Map([[held, "held"]]);
  if (met !== undefined) kinds.set(met, "met");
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
    last
      ? svg`<rect class="cursor" y=${last.lane * CELL} width=${CELL} height=${CELL}></rect>`
      : svg`<path class="strand held" d="M${CELL / 2} ${B.length * CELL + 4}v-16"></path>`,
  ];
  const go = (words: string, to: number): TemplateResult => {
    const isOff = to < 0 || to > B.length;
    return html`<button aria-disabled=${isOff} @click=${() => isOff || showWalk(figure, to)}>${words}</button>`;
  };
  const content = html`
    ${picture(done, kinds, marks, `The new strip, with ${done} of its ${B.length} lanes walked`)}
    <p role="status">${last ? sentenceFor(last) : "You start at the bottom, holding the strip’s own strand, in orange."}</p>
    <div class="choices">${go("Back", done - 1)}${go("Walk up one lane", done + 1)}</div>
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
