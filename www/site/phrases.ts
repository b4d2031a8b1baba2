// The lesson's dotted phrases.

import type { AllScoresElement } from "../api/element.js";

/** A phrase with `data-pick` picks its score. One with `data-light` lights what it names. */
function wirePhrase(phrase: HTMLElement, widget: AllScoresElement): void {
  const { pick, light } = phrase.dataset;
  if (pick) {
    const [matrix, i, j] = pick.split(" ");
    phrase.addEventListener("click", () =>
      widget.pickScore(matrix as "K" | "J", Number(i), Number(j)),
    );
    return;
  }
  // A finger leaves as soon as it has tapped, and the tap must still light the phrase.
  for (const type of ["pointerenter", "focus", "click"])
    phrase.addEventListener(type, () => widget.highlight(light));
  for (const type of ["pointerleave", "blur"])
    phrase.addEventListener(type, () => widget.highlight());
}

export function wireIdea(idea: Element): void {
  const [figure, widget] = [idea.querySelector("figure"), idea.querySelector("all-scores")];
  if (!figure || !widget) return;
  for (const phrase of idea.querySelectorAll<HTMLElement>("[data-pick], [data-light]")) {
    phrase.addEventListener("click", () => {
      // A figure that is too tall to be pinned may have scrolled away.
      if (figure.getBoundingClientRect().top < -figure.clientHeight / 4) figure.scrollIntoView();
    });
    wirePhrase(phrase, widget);
  }
}
