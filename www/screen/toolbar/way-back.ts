// The way back to work that is set aside.

import { html, nothing } from "lit-html";
import { memo } from "../../engine/memo.js";
import type { Session } from "../../timeline/session.js";
import { grouped, quoted } from "../../words/names.js";
import { button, iconButton, type Markup, prose } from "../parts/controls.js";
import type { Host } from "../tool.js";

function stringsOf({ a, b }: Session): string {
  return [a, b].map((text) => (text ? quoted(text) : "an empty string")).join(" and ");
}

export function wayBack(host: Host): Markup {
  const { setAside = [], source, question } = host.shown;
  const [next, ...others] = setAside;
  // The way back from a random exercise is to leave it.
  if (!next || (source === "exercise" && question)) return nothing;
  const strings = memo(next, "named", () => stringsOf(next));
  const more = others.length ? `, with ${grouped(others.length)} more behind it` : "";
  const goBack = (): unknown => host.dispatch({ type: "go-back", fit: true });
  return html`
    <div class="notice row">
      <p role="status">${prose(`Your work on ${strings} is set aside${more}.`)}</p>
      ${button(source === "page" ? "Go back to it" : "Go back to mine", goBack)}
      ${iconButton("close", "Forget that work", () => host.dispatch({ type: "forget" }))}
    </div>
  `;
}
