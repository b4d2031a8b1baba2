// Sets a text's parts: its colours, its mathematics and its citations.

import { html } from "lit-html";
import type { Part, Text } from "../../words/text.js";
import { prose } from "./controls.js";

/** A subscript, the density's square, a prime, a variable, or else a whole word or one other character. */
const TOKEN = /_\w+|[□′]|[A-Za-z]{2,}|[A-Za-zσ]|[^_□′A-Za-zσ]+/gu;

/** Notation as the paper sets it. */
export const notation = (source: string): unknown[] =>
  (source.match(TOKEN) ?? []).map((token) => {
    if (token.startsWith("_")) return html`<sub>${token.slice(1)}</sub>`;
    if (token === "□") return html`<sup>□</sup>`;
    if (token === "′") return html`<span class="prime">′</span>`;
    return /^[A-Za-zσ]$/u.test(token) ? html`<i>${token}</i>` : token;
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
