// The lesson's two graphs of one piece: among the whole graph's lanes, and combed alone.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../../element/api.js";
import { counted } from "../../words/names.js";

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
  whole.addEventListener("pick", ({ detail: { i, j, score } }) => {
    whole.setAttribute("pick", `K ${i} ${j}`);
    alone.style.cssText = `--first: ${i}; --lanes: ${j - i}`;
    alone.b = whole.b.slice(i, j);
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
