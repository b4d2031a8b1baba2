// The lesson's figures of an append. The new strip is the graph's last column or lane, so walking along
// it is just the end of the combing.

import { html, render, svg, type TemplateResult } from "lit-html";
import { at } from "../../core/engine/at.js";
import { capitalised } from "../../core/words/names.js";
import { below, CELL, comb, label, type Meeting, mirror, rightOf, ring } from "./strand-drawing.js";
import { controls, routes } from "./walk-parts.js";

/** The strings after the step. The one that has grown is A for K's walk, and B for J's. */
export interface Append {
  matrix: "K" | "J";
  a: string;
  b: string;
}

export const APPEND_IN_K: Append = { matrix: "K", a: "bbcacb", b: "ccabaccaa" };
export const APPEND_IN_J: Append = { matrix: "J", a: "bbcbbaa", b: "aacbbbab" };

/** A cell of the strip: the column of the matrix that it decides, the strand that leaves the graph there,
 * the one that is held afterwards, and the one that came out of the old part. */
interface Visit {
  meeting: Meeting;
  column: number;
  leaving: number;
  held: number;
  met: number;
}

function visitsOf({ matrix, a, b }: Append, meetings: Meeting[]): Visit[] {
  const isK = matrix === "K";
  const strip = meetings.filter((own) =>
    isK ? own.letter + 1 === a.length : own.lane + 1 === b.length,
  );
  return strip.map((meeting, index) => ({
    meeting,
    column: index + 1,
    leaving: (isK ? rightOf : below)(meeting),
    held: (isK ? below : rightOf)(meeting),
    met: isK ? meeting.left : meeting.top,
  }));
}

function sentenceFor({ matrix, b }: Append, { meeting, column, leaving, met }: Visit): string {
  const { isMatch, turns, left, top } = meeting;
  const isPivot = (strand: number): boolean => strand < b.length;
  const row = b.length - leaving;
  const landing = turns && isPivot(leaving) ? ` You leave the pivot (${row}, ${column}).` : "";
  const name = `${matrix === "K" ? "lane" : "column"} ${column}`;
  if (isMatch) return `${capitalised(name)} is a match, so the strands turn: swap.${landing}`;
  const further = matrix === "K" ? "higher up" : "lower down";
  if (turns)
    return `The one that you meet in ${name} starts ${further} than yours, so the two cross already: swap.${landing}`;
  const why = isPivot(left) || isPivot(top) ? `starts ${further} than` : "has not yet crossed";
  return `Yours ${why} the one in ${name}, so they cross here: keep it.${isPivot(met) ? " That pivot stays." : ""}`;
}

export function showAppend(figure: HTMLElement, append: Append, done = 0): void {
  const { matrix, a, b } = append;
  const isK = matrix === "K";
  const all = comb(a, b);
  const visits = visitsOf(append, all);
  const last = visits[done - 1];
  const waiting = visits.slice(done).map(({ meeting }) => meeting);
  const combed = all.filter((meeting) => !waiting.includes(meeting));
  const exits = visits.map((visit, index) => (index < done ? visit.leaving : visit.met));
  const ownStrand = isK ? a.length + b.length - 1 : 0;
  const held = last?.held ?? ownStrand;
  const kindOf = (strand: number): string => {
    if (strand === held) return "held";
    if (strand === last?.leaving) return "met";
    return strand < b.length && exits.includes(strand) ? "blue" : "faint";
  };
  const crossing = combed.filter(
    ({ left, top, turns }) =>
      !turns &&
      last?.meeting.turns &&
      !last.meeting.isMatch &&
      left === last.meeting.top &&
      top === last.meeting.left,
  );

  const cellAt = ({ lane, letter }: Meeting, kind: string): TemplateResult =>
    svg`<rect class=${kind} x=${letter * CELL} y=${lane * CELL} width=${CELL} height=${CELL}></rect>`;
  const { lane, letter } = at(visits, 0).meeting;
  const stub = isK ? `M${(letter + 0.5) * CELL} -4v16` : `M-4 ${(lane + 0.5) * CELL}h16`;
  const outcome = ({ meeting, column }: Visit): TemplateResult => {
    const [kind, word] = [
      column === done ? "remark latest" : "remark",
      meeting.turns ? "swap" : "keep",
    ];
    return isK
      ? label(a.length + 1.3, column - 0.5, kind, word)
      : label(column - 0.5, b.length + 0.35, kind, word);
  };
  const letters = (
    text: string,
    isGrown: boolean,
    place: (middle: number, out: number) => [number, number],
  ) =>
    [...text].map((own, k) => {
      const isRed = !isGrown && own === (isK ? a : b).at(-1);
      const colour = isRed ? "red" : isGrown && k + 1 === text.length ? "green" : "";
      return [
        label(...place(k + 0.5, -0.35), `letter ${colour}`, own),
        label(...place(k + 0.5, -0.8), "number", k + 1),
      ];
    });
  const strands = [...a, ...b].map((_, strand) => strand);
  const show = (to: number): void => showAppend(figure, append, to);
  const words: [string, string] = isK
    ? ["top", "Walk down one lane"]
    : ["left", "Walk right one column"];
  const content = html`
    <svg class="strands" viewBox="-70 -42 420 ${b.length * CELL + (isK ? 46 : 70)}" role="img"
      aria-label="The new strip, with ${done} of its ${visits.length} cells walked">
      ${visits.map(({ meeting }) => cellAt(meeting, "strip"))}
      <rect class="cell" width=${a.length * CELL} height=${b.length * CELL}></rect>
      ${last ? cellAt(last.meeting, "cursor") : svg`<path class="strand held" d=${stub}></path>`}
      ${letters(a, isK, (middle, out) => [middle, out])}
      ${letters(b, !isK, (middle, out) => [out, middle])}
      ${all.map((own) => (own.isMatch ? mirror(own.lane, own.letter, visits.some(({ meeting }) => meeting === own) ? "red" : "") : ""))}
      ${visits.slice(0, done).map(outcome)}
      ${crossing.map(ring)}
      ${routes(combed, strands, kindOf, (strand) => !isK && strand < b.length)}
    </svg>
    ${controls([done, visits.length], last ? sentenceFor(append, last) : "", show, words)}
  `;
  render(content, figure);
}
