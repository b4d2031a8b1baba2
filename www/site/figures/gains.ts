// The lesson's figure of a walk beside the scores that it raises.

import { html, render, svg, type TemplateResult } from "lit-html";
import { CELL, label } from "./strand-drawing.js";
import { WALK_IN_K as walk } from "./walk.js";
import { controls, cursor, picture } from "./walk-parts.js";

/** Where the middle of C's column 0 stands, in cells from the graph's left side. */
const C_LEFT = walk.a.length + 2.9;
/** C's columns are narrower than the graph's, so that both fit on a phone. */
const C_PITCH = 0.72;

/** The lane by which the strand in hand leaves, if it leaves on the right. */
function exitOnRight(done: number): number | undefined {
  const { matrix, column } = walk.exitOf(walk.heldAfter(done));
  return matrix === "K" ? column : undefined;
}

/** C, with each row beside its level of the graph. A row is filled in once the walk has passed it. */
function gains(done: number): TemplateResult[] {
  const levels = [...walk.lanes, walk.b.length];
  const x = (column: number): number => C_LEFT + column * C_PITCH;
  const cell = (level: number, column: number): TemplateResult => {
    const passedAt = walk.b.length - level;
    const exit = passedAt <= done ? exitOnRight(passedAt) : undefined;
    const doesGain = exit !== undefined && column >= exit;
    return svg`
      <rect class=${doesGain ? "gain" : "cell"} x=${(x(column) - C_PITCH / 2) * CELL} y=${(level - 0.5) * CELL} width=${C_PITCH * CELL} height=${CELL}></rect>
      ${doesGain ? label(x(column), level, "one", 1) : ""}
    `;
  };
  const now = walk.b.length - done;
  const kindOf = (isNow: boolean): string => (isNow ? "end held" : "number");
  return [
    svg`<path class="level" d="M0 ${now * CELL}H${(x(-1) - 0.25) * CELL}"></path>`,
    label(x(-1), -0.85, "letter", "C"),
    ...levels.map((k) => label(x(k), -0.85, kindOf(k === exitOnRight(done)), k)),
    ...levels.map((k) => label(x(-1), k, kindOf(k === now), k)),
    ...levels.flatMap((level) => levels.slice(level).map((column) => cell(level, column))),
  ];
}

export function showGains(figure: HTMLElement, done = 0): void {
  const [held, level] = [walk.heldAfter(done), walk.b.length - done];
  const exit = exitOnRight(done);
  const status = exit
    ? `Across level ${level} you carry the strand that leaves in lane ${exit}. So row ${level} gains from column ${exit}.`
    : `Yours leaves by the bottom, so no piece counted it. Row ${level} gains nothing.`;
  const name = `The new strip beside C, with ${done} of its ${walk.b.length} lanes walked`;
  const kinds = new Map([[held, "held"]]);
  const marks = [cursor(walk, done), ...gains(done)];
  const content = html`
    ${picture(walk, { done, kinds, marks, name, viewBox: "-42 -48 640 432" })}
    ${controls([done, walk.b.length], status, (to) => showGains(figure, to))}
  `;
  render(content, figure);
}
