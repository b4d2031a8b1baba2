// What each mark in the pictures means.

import { html, svg, type TemplateResult } from "lit-html";
import type { Frame } from "../../timeline/frame.js";
import type { Term } from "../../words/glossary.js";
import type { Markup } from "../parts/controls.js";
import { termButton } from "../parts/glossary.js";
import type { Widget } from "../widget.js";

const SWATCHES: Partial<Record<Term, TemplateResult>> = {
  pivot: svg`<circle class="pivot" cx="8" cy="8" r="5.5"></circle>`,
  match: svg`<path class="match" d="m3 3 10 10"></path>`,
  block: svg`<path class="cursor" d="M5 2h5v12H5"></path>`,
  "step index": svg`<path class="step" d="M3 3h10v10H3z"></path>`,
  new: svg`<path class="new-band" d="M4 0h8v16H4z"></path>`,
  picked: svg`<path class="picked" d="M1 4h5l6 6v5"></path>`,
  strand: svg`<path class="strand-k" d="M0 4h4q4 0 4 4t4 4h4"></path>`,
};

export function legendTerms({ shown }: Widget, { scene }: Frame): Term[] {
  const isDrawn = (term: Term): boolean =>
    term === "strand" ? shown.seaweeds : !!scene.scan || term === "pivot" || term === "picked";
  return (Object.keys(SWATCHES) as Term[]).filter(isDrawn);
}

export function legend(widget: Widget, terms: Term[]): Markup {
  const key = (term: Term): Markup => html`
    <span>
      <svg viewBox="0 0 16 16" aria-hidden="true">${SWATCHES[term]}</svg>
      ${termButton(widget, term)}
    </span>
  `;
  return html`<div class="legend">${terms.map(key)}</div>`;
}
