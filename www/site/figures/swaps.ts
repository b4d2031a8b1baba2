// The lesson's figure of a walk, lane by lane: which strand is kept, and why.

import { html, render } from "lit-html";
import { label, type Meeting, ring } from "./strand-drawing.js";
import type { Walk } from "./walk.js";
import { controls, cursor, picture } from "./walk-parts.js";

function sentenceFor(walk: Walk, { lane, isMatch, turns, top, left }: Meeting): string {
  const name = `lane ${lane + 1}`;
  if (isMatch)
    return `Lane ${lane + 1} is a match, so the strands turn: swap, and its strand is yours.`;
  const [kept, other] = [walk.exitOf(top), walk.exitOf(left)];
  const isInJ = walk.matrix === "J";
  if (isInJ && kept.matrix === "J" && other.matrix === "K" && !turns)
    return `The strand of ${name} leaves on the right, so it is no pivot of J. Yours ends further round: keep it.`;
  const atBottom = other.matrix === "J" ? "further left" : "at the bottom";
  const where = kept.matrix === "K" ? "further down" : atBottom;
  return turns
    ? `The strand of ${name} ends ${where}, so the two cross already: swap, and it is yours.`
    : `Yours ends ${where}, past that of ${name}, so they cross here: keep it.`;
}

export function showSwaps(figure: HTMLElement, walk: Walk, done = 0): void {
  const last = walk.strip[done - 1];
  const kinds = new Map([[walk.heldAfter(done), "held"]]);
  if (last) kinds.set(last.left, "met");
  const crossed = walk.old.filter(
    ({ left, top, turns }) => !turns && kinds.has(left) && kinds.has(top),
  );
  const outcome = ({ lane, turns }: Meeting) =>
    label(
      -1.1,
      lane + 0.5,
      lane === last?.lane ? "remark latest" : "remark",
      turns ? "swap" : "keep",
    );
  const marks = [
    ...walk.strip.slice(0, done).map(outcome),
    ...(last?.isMatch ? [] : crossed).map(ring),
    cursor(walk, done),
  ];
  const name = `The new strip, with ${done} of its ${walk.b.length} lanes walked`;
  const status = last ? sentenceFor(walk, last) : "";
  const content = html`
    ${picture(walk, { done, kinds, marks, name })}
    ${controls([done, walk.b.length], status, (to) => showSwaps(figure, walk, to))}
  `;
  render(content, figure);
}
