// Sets a text's parts: its colours, its mathematics and its citations.

import { html } from "lit-html";
import { type Part, type Text, tokensOf } from "../../words/text.js";
import { prose } from "./controls.js";

/** Notation as the paper sets it. */
export const notation = (source: string): unknown[] =>
  tokensOf(source).map(([kind, token]) => {
    if (kind === "subscript") return html`<sub>${token}</sub>`;
    if (kind === "superscript") return html`<sup>${token}</sup>`;
    if (kind === "prime") return html`<span class="prime">${token}</span>`;
    return kind === "variable" ? html`<i>${token}</i>` : token;
  });

/** `cite` makes the control that opens a result's statement. */
export function typeset(text: Text, cite: (name: string) => unknown = (name) => name): unknown[] {
  const set = (part: Part): unknown => {
    if (typeof part === "string") return prose(part);
    const { kind, content } = part;
    if (kind === "citation") return [" ", cite(`${content}`)];
    if (kind === "math")
      return html`<span class="math" translate="no">${notation(`${content}`)}</span>`;
    if (kind === "formula") return html`<span class="formula">${typeset(content)}</span>`;
    return html`<b class="is-${kind}">${typeset(content)}</b>`;
  };
  return text.parts.map(set);
}
