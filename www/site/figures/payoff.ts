// The lesson's figure of the cost: the reader chooses how long the strings are and how alike, and
// sees how the strands are shared between K and J.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../../api/element.js";
import { at } from "../../core/engine/at.js";
import { grouped } from "../../core/words/names.js";
import { randomText, seededRandom } from "../../tools/common/random.js";

const LENGTHS = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];
/** A's length, in hundredths of B's. */
const SHARES = [1, 2, 5, 10, 20, 50, 100];

/** B is random DNA. A is the start of B, with all but `kept` of its bases changed to a letter that B
 * lacks, so their LCS is just those. */
function stringsOf(m: number, n: number, kept: number): [a: string, b: string] {
  const random = seededRandom(3);
  const b = randomText(random, n, "ACGT");
  let toKeep = kept;
  const a = Array.from(b.slice(0, m), (base, k) =>
    random(m - k) < toKeep && toKeep-- ? base : "x",
  );
  return [a.join(""), b];
}

export function showPayoff(figure: HTMLElement): void {
  const widget = figure.querySelector("all-scores") as AllScoresElement;
  const dials = { length: LENGTHS.indexOf(20), share: SHARES.indexOf(100), percent: 60 };
  const dial = (name: keyof typeof dials, words: string, most: number, shown: string, step = 1) => {
    const set = (event: Event): void => {
      dials[name] = (event.target as HTMLInputElement).valueAsNumber;
      compare();
    };
    return html`
      <label>
        ${words}
        <input type="range" max=${most} step=${step} value=${dials[name]} aria-valuetext=${shown} @input=${set}>
        <output aria-hidden="true">${shown}</output>
      </label>
    `;
  };
  const compare = (): void => {
    const n = at(LENGTHS, dials.length);
    const m = Math.ceil((n * at(SHARES, dials.share)) / 100);
    const lcs = Math.round((m * dials.percent) / 100);
    const [a, b] = stringsOf(m, n, lcs);
    widget.setAttribute("a", a);
    widget.setAttribute("b", b);
    const content = html`
      ${dial("length", "Length of B", LENGTHS.length - 1, grouped(n))}
      ${dial("share", "Length of A", SHARES.length - 1, grouped(m))}
      ${dial("percent", "How alike", 100, `${dials.percent}%`, 2)}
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
