// The lesson's dotted phrases, and the choice of picture that they can make on a phone.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../element/api.js";

const PICTURE_NAMES: Record<string, string> = {
  graph: "Graph",
  density: "Matrix",
  "new-scores": "New matrix",
  change: "Gains, C",
  "change-density": "C’s density",
};

/** On a phone, two pictures side by side would be too small, so the reader chooses one at a time.
 * The function that this gives chooses one too, if the figure has it. */
function offerPictures(figure: HTMLElement, widget: AllScoresElement): (view?: string) => void {
  const pictures = figure.dataset.pictures?.split(" ");
  if (!pictures) return () => {};
  const views = (widget.getAttribute("views") ?? "").split(" ");
  const phone = matchMedia("screen and (width < 720px)");
  let [chosen] = pictures;
  const show = (wanted = ""): void => {
    if (pictures.includes(wanted)) chosen = wanted;
    const isShown = (view: string): boolean =>
      !phone.matches || view === chosen || !pictures.includes(view);
    widget.setAttribute("views", views.filter(isShown).join(" "));
    const choice = (view: string) =>
      html`<button aria-pressed=${view === chosen} @click=${() => show(view)}>${PICTURE_NAMES[view]}</button>`;
    render(html`<div class="choices pictures">${pictures.map(choice)}</div>`, figure);
  };
  phone.addEventListener("change", () => show());
  show();
  return show;
}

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

/** The picture that a phrase speaks of: a pick's path is in the graph, and a cell in the matrix.
 * Rows and columns are in every picture. */
function pictureOf({ dataset: { pick, light = "" } }: HTMLElement): string | undefined {
  if (pick) return "graph";
  return /^[KJ] /.test(light) ? "density" : undefined;
}

export function wireIdea(idea: Element): void {
  const [figure, widget] = [idea.querySelector("figure"), idea.querySelector("all-scores")];
  if (!figure || !widget) return;
  const show = offerPictures(figure, widget);
  for (const phrase of idea.querySelectorAll<HTMLElement>("[data-pick], [data-light]")) {
    phrase.addEventListener("click", () => {
      show(pictureOf(phrase));
      // A figure that is too tall to be pinned may have scrolled away.
      if (figure.getBoundingClientRect().top < -figure.clientHeight / 4) figure.scrollIntoView();
    });
    wirePhrase(phrase, widget);
  }
}
