// The lesson's figure in which the reader combs a tiny graph, one cell at a time. The textbook table
// fills in at the cells' corners as they go.

import { html, render, svg, type TemplateResult } from "lit-html";
import { at } from "../engine/at.js";
import { CELL, comb, label, type Meeting, mirror, rightOf, strand } from "./strand-drawing.js";
import { fill } from "./textbook-table.js";

const A = "abc";
const B = "bab";
const MEETINGS = comb(A, B);
const TABLE = fill(A, B);
const STRANDS = [...B, ...A].map((_, number) => number);
/** How far a strand sticks out of the graph where it enters, in cells. */
const STUB = 0.3;

const isGrey = (number: number): boolean => number >= B.length;

function score(level: number, letters: number): TemplateResult {
  return svg`
    <circle class="corner" cx=${letters * CELL} cy=${level * CELL} r="7"></circle>
    ${label(letters, level, "score", at(at(TABLE, level), letters))}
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

function picture(done: number): TemplateResult {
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
    </svg>
  `;
}

function reasonFor({ isMatch, turns, left }: Meeting): string {
  if (isMatch) return "That cell is a match, so they turn.";
  if (turns) return "Those two have crossed before, so they turn.";
  return `It is no match, and they have not crossed yet, so they cross${isGrey(left) ? ", and the rise is handed on" : ""}.`;
}

export function showCombing(figure: HTMLElement, done = 0, verdict = ""): void {
  const next = MEETINGS[done];
  const decide = (turns: boolean): void => {
    if (!next) return;
    const isRight = turns === next.turns;
    showCombing(figure, done + Number(isRight), `${isRight ? "Yes." : "No."} ${reasonFor(next)}`);
  };
  const prompt = next ? "What do the strands do in the shaded cell?" : "The graph is combed.";
  const content = html`
    ${picture(done)}
    <p role="status">${verdict} ${prompt}</p>
    <div class="choices">
      <button aria-disabled=${!next} @click=${() => decide(false)}>They cross</button>
      <button aria-disabled=${!next} @click=${() => decide(true)}>They turn</button>
      <button @click=${() => showCombing(figure)}>Start again</button>
    </div>
  `;
  render(content, figure);
}
