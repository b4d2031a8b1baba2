// The lesson's figure of the cost: the reader chooses how long the strings are and how alike, and
// sees how the strands are shared between K and J.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../element/api.js";
import { at } from "../engine/at.js";
import { randomText, seededRandom } from "../timeline/random.js";
import { grouped } from "../words/names.js";

const LENGTHS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];

/** B is random DNA. A is B with all but `kept` of its bases changed to a letter that B lacks, so
 * their LCS is just those. */
function stringsOf(length: number, kept: number): [a: string, b: string] {
  const random = seededRandom(3);
  const b = randomText(random, length, "ACGT");
  let toKeep = kept;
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
  const compare = (): void => {
    const n = at(LENGTHS, dials.length);
    const lcs = Math.round((n * dials.percent) / 100);
    const [a, b] = stringsOf(n, lcs);
    widget.setAttribute("a", a);
    widget.setAttribute("b", b);
    const length = grouped(n);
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
  compare();
}
