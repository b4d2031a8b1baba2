// Combing, and strands drawn as the element draws them, for the lesson's own small figures.

import { svg, type TemplateResult } from "lit-html";
import { at } from "../../core/engine/at.js";

/** The side of a cell, in the units of a figure's viewBox. The graph's top left corner is at 0, 0. */
export const CELL = 40;
const HALF = CELL / 2;
/** How much of a strand is left out on each side of one that passes over it. */
const GAP = 4.5;

/** The two strands that meet in a cell. Lanes and letters count from 0. */
export interface Meeting {
  lane: number;
  letter: number;
  left: number;
  top: number;
  isMatch: boolean;
  turns: boolean;
}

/** Strands are numbered up the left side and then along the top. So two that meet have crossed
 * before exactly if the one coming from the left has the greater number. */
export function comb(a: string, b: string): Meeting[] {
  const descending = [...a].map((_, letter) => b.length + letter);
  return [...b].flatMap((own, lane) => {
    let running = b.length - 1 - lane;
    return [...a].map((other, letter) => {
      const [left, top] = [running, at(descending, letter)];
      const turns = own === other || left > top;
      if (turns) [running, descending[letter]] = [top, left];
      return { lane, letter, left, top, isMatch: own === other, turns };
    });
  });
}

/** The strand that leaves a cell on its right, and the one that leaves at its bottom. */
export const rightOf = ({ left, top, turns }: Meeting): number => (turns ? top : left);
export const below = ({ left, top, turns }: Meeting): number => (turns ? left : top);

/** A strand's way through some cells. It has a gap where it goes under one that `passesOver`. */
export function strand(
  meetings: Meeting[],
  number: number,
  kind: string,
  passesOver: (other: number) => boolean = () => false,
): TemplateResult {
  const through = ({ lane, letter, left, top, turns }: Meeting): string => {
    const [x, y] = [letter * CELL, lane * CELL];
    const arc = (sweep: number): string => `a${HALF} ${HALF} 0 0 ${sweep} ${HALF} ${HALF}`;
    const straight = (way: string, other: number): string => {
      const jump = way === "h" ? `${2 * GAP} 0` : `0 ${2 * GAP}`;
      return passesOver(other) ? `${way}${HALF - GAP}m${jump}${way}${HALF - GAP}` : `${way}${CELL}`;
    };
    if (number === left) return `M${x} ${y + HALF}${turns ? arc(1) : straight("h", top)}`;
    return number === top ? `M${x + HALF} ${y}${turns ? arc(0) : straight("v", left)}` : "";
  };
  return svg`<path class="strand ${kind}" d=${meetings.map(through).join("")}></path>`;
}

/** A ring around the place where two strands cross. */
export const ring = ({ lane, letter }: Meeting): TemplateResult =>
  svg`<circle class="ring" cx=${(letter + 0.5) * CELL} cy=${(lane + 0.5) * CELL} r="14"></circle>`;

/** The short diagonal of a match. */
export const mirror = (lane: number, letter: number, kind = ""): TemplateResult =>
  svg`<path class="mirror ${kind}" d="M${(letter + 0.3) * CELL} ${(lane + 0.3) * CELL}l${0.4 * CELL} ${0.4 * CELL}"></path>`;

/** Text centred on a point, which is given in cells. */
export const label = (x: number, y: number, kind: string, words: unknown): TemplateResult =>
  svg`<text class=${kind} x=${x * CELL} y=${y * CELL}>${words}</text>`;
