// Fits the sentence and the answer to a box of fixed height. How many lines they take depends on the
// host's typeface and on where the browser breaks them, so each way of setting them is measured.

import { USUAL_FONT_SIZE } from "../screen/parts/draw.js";

/** Pixels. The style sheet's own size, which is never more, applies if it is less. */
const LARGEST_SIZE = 20;

/** The ways to set the words, best first, each with the least font size at which it is still the best.
 * words.css draws them: both paragraphs, one alone, one whose formulas break across lines, and that one
 * without its citations. */
const FITS = [
  { name: "both", leastSize: 14 },
  { name: "alone", leastSize: 13 },
  { name: "broken", leastSize: 11 },
  { name: "uncited", leastSize: 11 },
] as const;

export const wordsBox = (root: ShadowRoot): HTMLElement | null => root.querySelector(".words");

/** Sets the words in the best way that fits, at the largest size. If none does, the last one stays. */
export function fitWords(box: HTMLElement | null): void {
  const text = box?.querySelector("div");
  if (!box || !text) return;
  const fits = (): boolean =>
    text.offsetHeight <= box.offsetHeight + 1 && text.scrollWidth <= text.offsetWidth + 1;
  for (const { name, leastSize } of FITS) {
    if (box.dataset.fit !== name) box.dataset.fit = name;
    for (let size = LARGEST_SIZE; size >= leastSize; size--) {
      box.style.setProperty("--fitting", `${size / USUAL_FONT_SIZE}em`);
      if (fits()) return;
    }
  }
}
