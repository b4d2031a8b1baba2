// The lesson's figures of a picked piece of B.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../../api/element.js";
import { counted } from "../../core/words/names.js";

const hasPick = (widget: AllScoresElement): boolean => !!JSON.parse(widget.save()).pick;

/** The second widget shows the piece that is picked in the first, level with its lanes. */
export function showPiece(figure: HTMLElement): void {
  const widgets = [...figure.querySelectorAll("all-scores")];
  const [whole, alone] = widgets as [AllScoresElement, AllScoresElement];
  const status = figure.querySelector("[role=status]") as HTMLElement;
  const tell = (i: number, j: number, score: number): void => {
    const lost = j - i - score;
    const sum = html`<span class="math">${j - i} − ${lost} = ${score}</span>`;
    render(
      html`Lanes ${i + 1} to ${j} hold ${counted(lost, "whole strand")}, so they score ${sum}.`,
      status,
    );
  };
  let first: number = JSON.parse(whole.save()).pick.i;
  // A pick within the piece is one of a smaller piece.
  alone.addEventListener("pick", ({ detail: { i, j } }) =>
    whole.pickScore("K", first + i, first + j),
  );
  whole.addEventListener("pick", ({ detail: { i, j, score } }) => {
    first = i;
    whole.setAttribute("pick", `K ${i} ${j}`);
    alone.style.cssText = `--first: ${i}; --lanes: ${j - i}`;
    alone.setAttribute("b", whole.b.slice(i, j));
    alone.setAttribute("pick", `K 0 ${j - i}`);
    tell(i, j, score);
  });
  // A widget has no event for a pick that is cleared, so both are looked at after each key or click.
  const clearTogether = (): void => {
    if (widgets.every(hasPick)) return;
    for (const widget of widgets) widget.removeAttribute("pick");
    render("Pick some lanes.", status);
  };
  for (const type of ["keyup", "click"])
    figure.addEventListener(type, () => setTimeout(clearTogether), { capture: true });
  const { i, j } = JSON.parse(whole.save()).pick;
  alone.ready.then(() => tell(i, j, alone.lcs ?? 0));
}

/** Spells out the piece under the widget in which it is picked. */
export function showSpelling(figure: HTMLElement): void {
  const widget = figure.querySelector("all-scores") as AllScoresElement;
  const spell = (): void => {
    const { i = 0, j = 0 } = JSON.parse(widget.save()).pick ?? {};
    const { b } = widget;
    const letters = html`<i translate="no">${b.slice(0, i)}<mark>${b.slice(i, j)}</mark>${b.slice(j)}</i>`;
    const words = html`The piece is <b><i translate="no">${b.slice(i, j)}</i></b>, in ${letters}.`;
    render(
      i < j ? words : "Pick a number right of the diagonal.",
      figure.querySelector("p") as HTMLElement,
    );
  };
  // A widget has no event for a pick that is cleared.
  for (const type of ["pick", "keyup", "click"])
    figure.addEventListener(type, () => setTimeout(spell), { capture: true });
  spell();
}
