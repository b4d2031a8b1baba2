// The lesson's figure of the cost: the reader chooses how long the strings are and how alike, and
// sees how the strands are shared between K and J.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../element/api.js";
import { at } from "../engine/at.js";
import { randomText, seededRandom } from "../timeline/random.js";
import { grouped } from "../words/names.js";

const LENGTHS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];

/** B is random DNA. A is B with all but a share of its bases changed to a letter that B lacks. */
function stringsOf(length: number, percent: number): [a: string, b: string] {
  const random = seededRandom(3);
  const b = randomText(random, length, "ACGT");
  let toKeep = Math.round((length * percent) / 100);
  const a = Array.from(b, (base, k) => (random(length - k) < toKeep && toKeep-- ? base : "x"));
  return [a.join(""), b];
}

export function showPayoff(figure: HTMLElement): void {
  const widget = figure.querySelector("all-scores") as AllScoresElement;
  const dials = { length: LENGTHS.indexOf(20), percent: 60 };
  const turn = (name: keyof typeof dials) => (event: Event) => {
    dials[name] = (event.target as HTMLInputElement).valueAsNumber;
    compare();
  };
  const draw = (): void => {
    const [n, lcs = 0] = [widget.b.length, widget.lcs];
    const length = grouped(at(LENGTHS, dials.length));
    const content = html`
      <label>
        How long
        <input type="range" max=${LENGTHS.length - 1} value=${dials.length} aria-valuetext=${length} @input=${turn("length")}>
        <output aria-hidden="true">${length}</output>
      </label>
      <label>
        How alike
        <input type="range" step="2" value=${dials.percent} @input=${turn("percent")}>
        <output aria-hidden="true">${dials.percent}%</output>
      </label>
      <p class="shares">
        <b><i>K</i> has Δ = ${grouped(n - lcs)}</b>
        <span>of <i>n</i> = ${grouped(n)}</span>
        <b><i>J</i> has <i>L</i> = ${grouped(lcs)}</b>
      </p>
      <div class="split" .style=${`--share:${100 * (1 - lcs / n)}%`}></div>
    `;
    render(content, figure.querySelector(".dials") as HTMLElement);
  };
  const compare = (): void => {
    const [a, b] = stringsOf(at(LENGTHS, dials.length), dials.percent);
    widget.setAttribute("a", a);
    widget.setAttribute("b", b);
    widget.ready.then(draw);
  };
  compare();
}
