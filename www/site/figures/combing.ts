// The lesson's figure in which the reader combs a tiny graph, one cell at a time. The textbook table
// fills in at the cells' corners as they go.

import { html, render, svg, type TemplateResult } from "lit-html";
import { at } from "../../core/engine/at.js";
import {
  CELL,
  comb,
  label,
  type Meeting,
  mirror,
  rightOf,
  ring,
  strand,
} from "./strand-drawing.js";
import { fill } from "./textbook-table.js";

const A = "abc";
const B = "bab";
const MEETINGS = comb(A, B);
const TABLE = fill(A, B);
const STRANDS = [...B, ...A].map((_, number) => number);
/** How far a strand sticks out of the graph where it enters, in cells. */
const STUB = 0.3;

const isGrey = (number: number): boolean => number >= B.length;

const scoreAt = (level: number, letters: number): number => at(at(TABLE, level), letters);
const score = (level: number, letters: number): TemplateResult =>
  label(letters, level, "score", scoreAt(level, letters));

/** Where the two strands of a meeting crossed before it, if they did and it is no match. */
const earlierCrossing = (meeting: Meeting): Meeting | undefined =>
  meeting.turns && !meeting.isMatch
    ? MEETINGS.find(
        ({ left, top, turns }) => !turns && left === meeting.top && top === meeting.left,
      )
    : undefined;

/** The number that the wrong choice would put at a cell's corner, unless it would do no harm. */
function wrongScore(meeting: Meeting): number | undefined {
  const { lane, letter, turns } = meeting;
  const wrong = scoreAt(lane, letter + 1) + Number(isGrey(rightOf({ ...meeting, turns: !turns })));
  return wrong === scoreAt(lane + 1, letter + 1) ? undefined : wrong;
}

/** The reader's last choice: the cell that it was for, and whether it was right. */
interface Guess {
  meeting: Meeting;
  isRight: boolean;
}

function marksFor({ meeting, isRight }: Guess): TemplateResult {
  const [crossing, wrong] = [earlierCrossing(meeting), isRight ? undefined : wrongScore(meeting)];
  return svg`
    ${crossing && ring(crossing)}
    ${wrong === undefined ? "" : label(meeting.letter + 1, meeting.lane + 1, "red wrong", `${wrong}?`)}
  `;
}

/** What a combed cell adds: its corner's score, and whether that has risen from the one above. */
function outcome(meeting: Meeting): TemplateResult {
  const { lane, letter } = meeting;
  const rises = isGrey(rightOf(meeting));
  const exit = rises ? "adds a point" : "adds nothing";
  return svg`
    ${score(lane + 1, letter + 1)}
    ${rises ? label(letter + 0.86, lane + 0.66, "rise", "+1") : ""}
    ${letter + 1 === A.length ? label(A.length + 0.12, lane + 0.5, rises ? "exit" : "exit blue", exit) : ""}
  `;
}

function picture(done: number, guess?: Guess): TemplateResult {
  const combed = MEETINGS.slice(0, done);
  const exits = combed.filter(({ letter }) => letter + 1 === A.length).map(rightOf);
  const whole = (number: number): TemplateResult => {
    const kind = isGrey(number) ? "grey" : exits.includes(number) ? "blue" : "dark";
    const stub = isGrey(number)
      ? `M${(number - B.length + 0.5) * CELL} 0v${-STUB * CELL}`
      : `M0 ${(B.length - 0.5 - number) * CELL}h${-STUB * CELL}`;
    return svg`<path class="strand ${kind}" d=${stub}></path>${strand(combed, number, kind, (other) => other < number)}`;
  };
  const cell = ({ lane, letter, isMatch }: Meeting, index: number): TemplateResult => svg`
    <rect class=${index === done ? "next" : "cell"} x=${letter * CELL} y=${lane * CELL} width=${CELL} height=${CELL}></rect>
    ${isMatch ? mirror(lane, letter) : ""}
  `;
  return html`
    <svg class="strands" viewBox="-32 -32 224 162" role="img"
      aria-label="The graph of ${A} and ${B}, with ${done} of its cells combed">
      ${[...A].map((letter, k) => label(k + 0.5, -0.55, "letter", letter))}
      ${[...B].map((letter, k) => label(-0.55, k + 0.5, "letter", letter))}
      ${MEETINGS.map(cell)}
      ${STRANDS.map(whole)}
      ${TABLE.map((_, level) => score(level, 0))}
      ${[...A].map((_, k) => score(0, k + 1))}
      ${combed.map(outcome)}
      ${guess && marksFor(guess)}
    </svg>
  `;
}

function reasonFor({ isMatch, turns, left }: Meeting): string {
  if (isMatch) return "That cell is a match, so they turn.";
  if (turns) return "Those two crossed at the ring, so they turn.";
  return `It is no match, and they have not crossed yet, so they cross${isGrey(left) ? ", and the rise is handed on" : ""}.`;
}

function verdictOn({ meeting, isRight }: Guess): string {
  if (isRight) return `Yes. ${reasonFor(meeting)}`;
  const { lane, letter, turns } = meeting;
  const wrong = wrongScore(meeting);
  const truth = `“${A.slice(0, letter + 1)}” and “${B.slice(0, lane + 1)}” score ${scoreAt(lane + 1, letter + 1)}`;
  const harm = `${turns ? "Crossing" : "Turning"} would put ${wrong} in the table, but ${truth}.`;
  return `No. ${reasonFor(meeting)} ${wrong === undefined ? "" : harm}`;
}

export function showCombing(figure: HTMLElement, done = 0, guess?: Guess): void {
  const next = MEETINGS[done];
  const decide = (turns: boolean): void => {
    if (!next) return;
    const isRight = turns === next.turns;
    showCombing(figure, done + Number(isRight), { meeting: next, isRight });
  };
  const prompt = next ? "What do the strands do in the shaded cell?" : "The graph is combed.";
  const content = html`
    ${picture(done, guess)}
    <div class="choices">
      <button aria-disabled=${!next} @click=${() => decide(false)}>They cross</button>
      <button aria-disabled=${!next} @click=${() => decide(true)}>They turn</button>
      <button @click=${() => showCombing(figure)}>Start again</button>
    </div>
    <p role="status">${guess && verdictOn(guess)} ${guess?.isRight === false ? "" : prompt}</p>
  `;
  render(content, figure);
}
