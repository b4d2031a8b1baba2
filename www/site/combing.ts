// The lesson's figure in which the reader combs a tiny graph, one cell at a time.

import { html, render, svg, type TemplateResult } from "lit-html";
import { at } from "../engine/at.js";

const A = "ab";
const B = "bab";
/** Pixels: a cell's side, and the margin around the graph. */
const CELL = 56;
const MARGIN = 44;

/** Strands are numbered up the left side and then along the top. So two that meet have crossed
 * before exactly if the one coming from the left has the greater number. */
interface Meeting {
  lane: number;
  letter: number;
  left: number;
  top: number;
  isMatch: boolean;
  turns: boolean;
}

function comb(): Meeting[] {
  const descending = [...A].map((_, letter) => B.length + letter);
  return [...B].flatMap((own, lane) => {
    let running = B.length - 1 - lane;
    return [...A].map((other, letter) => {
      const [left, top] = [running, at(descending, letter)];
      const turns = own === other || left > top;
      if (turns) [running, descending[letter]] = [top, left];
      return { lane, letter, left, top, isMatch: own === other, turns };
    });
  });
}

const MEETINGS = comb();
const pixel = (index: number): number => MARGIN + index * CELL;
const isBlue = (strand: number): boolean => strand < B.length;
const strand = (number: number, path: string): TemplateResult =>
  svg`<path class=${isBlue(number) ? "blue" : "grey"} d=${path}></path>`;

function cell(
  { lane, letter, left, top, isMatch, turns }: Meeting,
  index: number,
  done: number,
): TemplateResult {
  const [x, y, half] = [pixel(letter), pixel(lane), CELL / 2];
  const [fromLeft, fromTop] = [`M${x} ${y + half}`, `M${x + half} ${y}`];
  const isCombed = index < done;
  return svg`
    <rect class=${index === done ? "next" : ""} x=${x} y=${y} width=${CELL} height=${CELL}></rect>
    ${isMatch ? svg`<path class="diagonal" d="M${x} ${y}l${CELL} ${CELL}"></path>` : ""}
    ${letter ? "" : strand(left, `${fromLeft}h-14`)}
    ${lane ? "" : strand(top, `${fromTop}v-14`)}
    ${isCombed ? strand(left, fromLeft + (turns ? `q${half} 0 ${half} ${half}` : `h${CELL}`)) : ""}
    ${isCombed ? strand(top, fromTop + (turns ? `q0 ${half} ${half} ${half}` : `v${CELL}`)) : ""}
  `;
}

function picture(done: number): TemplateResult {
  const exits = MEETINGS.slice(0, done).filter(({ letter }) => letter === A.length - 1);
  const exit = ({ lane, left, top, turns }: Meeting): TemplateResult => svg`
    <text class="exit" x=${pixel(A.length) + 8} y=${pixel(lane + 0.5)}>
      ${isBlue(turns ? top : left) ? "adds nothing" : "adds a point"}
    </text>
  `;
  return html`
    <svg viewBox="0 0 ${pixel(A.length) + 110} ${pixel(B.length) + 6}" role="img"
      aria-label="The graph of ${A} and ${B}, with ${done} of its cells combed">
      ${[...A].map((letter, k) => svg`<text translate="no" x=${pixel(k + 0.5)} y="16">${letter}</text>`)}
      ${[...B].map((letter, k) => svg`<text translate="no" x="16" y=${pixel(k + 0.5)}>${letter}</text>`)}
      ${MEETINGS.map((meeting, index) => cell(meeting, index, done))}
      ${exits.map(exit)}
    </svg>
  `;
}

function reasonFor({ isMatch, turns }: Meeting): string {
  if (isMatch) return "That cell is a match, so they turn.";
  return turns
    ? "Those two have crossed before, so they turn."
    : "That cell is no match, and they have not crossed yet, so they cross.";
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
