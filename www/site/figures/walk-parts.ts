// What the figures of a walk share: the graph, the cursor and the buttons.

import { html, svg, type TemplateResult } from "lit-html";
import { CELL, label, type Meeting, mirror, strand } from "./strand-drawing.js";
import type { Walk } from "./walk.js";

/** The kinds of strand, from the bottom layer to the top. */
const LAYERS = ["faint", "blue", "met", "held"];

/** The width of the viewBox, which has room for a word at the left of each lane. */
const WIDTH = 466;

export interface Drawing {
  /** How many lanes have been walked. */
  done: number;
  /** The kinds of the strands that stand out. */
  kinds?: Map<number, string>;
  /** What is drawn under the strands. */
  marks: TemplateResult[];
  /** The picture's name, for a screen reader. */
  name: string;
  viewBox?: string;
}

/** Some strands through some cells, with those of a bolder kind on top. */
export function routes(
  meetings: Meeting[],
  numbers: number[],
  kindOf: (number: number) => string,
  isDashed: (number: number) => boolean,
): TemplateResult[] {
  const height = (number: number): number => LAYERS.indexOf(kindOf(number)) + number / 100;
  const route = (number: number): TemplateResult => {
    const kind = kindOf(number);
    const passesOver = (other: number): boolean =>
      kindOf(other) !== "faint" && height(other) > height(number);
    return strand(
      meetings,
      number,
      isDashed(number) && kind !== "faint" ? `${kind} dashed` : kind,
      passesOver,
    );
  };
  return numbers.toSorted((x, y) => height(x) - height(y)).map(route);
}

export function picture(
  walk: Walk,
  { done, kinds, marks, name, viewBox }: Drawing,
): TemplateResult {
  const { a, b, added, old, strip, ends } = walk;
  const meetings = [...old, ...strip.slice(0, done)];
  const entersOnLeft = (number: number): boolean =>
    strip.some(({ left, lane }, k) => number === (k < done ? left : walk.strandOf(lane)));
  const isWatched = (number: number): boolean => walk.exitOf(number).matrix === walk.matrix;
  const kindOf = (number: number): string =>
    kinds?.get(number) ?? (isWatched(number) && entersOnLeft(number) ? "blue" : "faint");
  const isDashed = (number: number): boolean => walk.matrix === "J" && isWatched(number);
  const exit = (number: number): TemplateResult | undefined => {
    const [{ matrix, column }, kind] = [walk.exitOf(number), kindOf(number)];
    if (kind === "faint" || (matrix === "J" && walk.matrix === "K")) return undefined;
    return matrix === "K"
      ? label(a.length + 1.25, column - 0.5, `end ${kind}`, column)
      : label(column + 0.5, b.length + 0.4, `end ${kind}`, column);
  };
  const heading = (lane: number): TemplateResult => svg`
    ${label(-0.75, lane + 0.5, "number", lane + 1)}
    ${label(-0.35, lane + 0.5, b[lane] === added ? "letter red" : "letter", b[lane])}
    ${b[lane] === added ? mirror(lane, 0, "red") : ""}
  `;
  // J's exits are numbered under the graph.
  const whole = `-122 -30 ${WIDTH} ${b.length * CELL + (walk.matrix === "J" ? 62 : 34)}`;
  return html`
    <svg class="strands" viewBox=${viewBox ?? whole} role="img" aria-label=${name}>
      <rect class="strip" width=${CELL} height=${b.length * CELL}></rect>
      <rect class="cell" width=${(a.length + 1) * CELL} height=${b.length * CELL}></rect>
      ${marks}
      ${[added, ...a].map((letter, k) => label(k + 0.5, -0.35, k ? "letter" : "letter green", letter))}
      ${walk.lanes.map(heading)}
      ${old.map((own) => (own.isMatch ? mirror(own.lane, own.letter) : ""))}
      ${routes(meetings, ends, kindOf, isDashed)}
      ${ends.map(exit)}
    </svg>
  `;
}

/** Where the walk stands: the cell just walked, or the end of the strip's own strand. */
export function cursor({ b }: Walk, done: number): TemplateResult {
  return done
    ? svg`<rect class="cursor" y=${(b.length - done) * CELL} width=${CELL} height=${CELL}></rect>`
    : svg`<path class="strand held" d="M${CELL / 2} ${b.length * CELL + 4}v-16"></path>`;
}

/** The buttons that `show` a figure one of its `cells` further on or back. Its status line is under
 * them, so that they stay put however it wraps. */
export function controls(
  [done, cells]: [number, number],
  status: string,
  show: (done: number) => void,
  [start, onward] = ["bottom", "Walk up one lane"],
): TemplateResult {
  const go = (words: string, to: number): TemplateResult => {
    const isOff = to < 0 || to > cells;
    return html`<button aria-disabled=${isOff} @click=${() => isOff || show(to)}>${words}</button>`;
  };
  return html`
    <div class="choices">${go("Back", done - 1)}${go(onward, done + 1)}</div>
    <p role="status">${done ? status : `You start at the ${start}, holding the strip’s own strand, in orange.`}</p>
  `;
}
