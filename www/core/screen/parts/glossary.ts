// Terms that explain themselves in place.

import { html, nothing } from "lit-html";
import { TERMS, type Term } from "../../words/glossary.js";
import type { Widget } from "../widget.js";
import type { Markup } from "./controls.js";

export function termButton(widget: Widget, term: Term, label: unknown = term): Markup {
  return html`<button
    class="term"
    title=${TERMS[term]}
    aria-expanded=${widget.ui.term === term}
    @click=${() => widget.show({ term: widget.ui.term === term ? undefined : term })}
  >${label}</button>`;
}

/** The meaning of the open term, if it is one of these. */
export function definition({ ui: { term: chosen } }: Widget, terms: readonly Term[]): Markup {
  if (!chosen || !terms.includes(chosen)) return nothing;
  return html`<p class="definition" role="status">${TERMS[chosen]}</p>`;
}
