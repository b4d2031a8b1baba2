// Completes paper.html as the site is built. The results are those that the element cites, and the markup
// under a figure is the figure's own, so neither is written twice. The page needs no script but the core.

import { type ResultName, statementOf } from "../core/words/results.js";
import { type Text, tokensOf, withNotation } from "../core/words/text.js";

const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function notation(source: string): string {
  const set = tokensOf(source).map(([kind, token]) => {
    const tag = { variable: "i", subscript: "sub", superscript: "sup", prime: "span", plain: "" }[
      kind
    ];
    return tag ? `<${tag} class="${kind}">${token}</${tag}>` : escaped(token);
  });
  return `<span class="math" translate="no">${set.join("")}</span>`;
}

const typeset = ({ parts }: Text): string =>
  parts.map((part) => (typeof part === "string" ? part : notation(`${part.content}`))).join("");

function result(name: ResultName): string {
  const [says, why, note] = statementOf(name).map(typeset);
  const remark = note ? `<p class="note">Our note: ${note}</p>` : "";
  return `<blockquote><p><b>${name}.</b> ${says}</p><p><b>Why.</b> ${why}</p>${remark}</blockquote>`;
}

export const completed = (source: string): string =>
  typeset(withNotation(source.replace(/<!--.*?-->\n/s, "")))
    .replace(/<blockquote data-result="(.*?)"><\/blockquote>/g, (_, name) => result(name))
    .replace(
      /<all-scores .*?<\/all-scores>/g,
      (markup) => `${markup}<pre><code>${escaped(markup)}</code></pre>`,
    );
