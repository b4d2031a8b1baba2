// The way back to work that is set aside.

import { html, nothing } from "lit-html";
import { memo } from "../../engine/memo.js";
import { DETOUR, type Session } from "../../timeline/session.js";
import { grouped, quoted } from "../../words/names.js";
import { button, iconButton, type Markup, prose, when } from "../parts/controls.js";
import type { Host } from "../tool.js";

function stringsOf({ a, b }: Session): string {
  return [a, b].map((text) => (text ? quoted(text) : "an empty string")).join(" and ");
}

/** The session that going back leads to. The tool that began a detour offers the way back from it. */
const nextOf = ({ shown: { setAside, source }, asides }: Host): Session | undefined =>
  source === DETOUR && asides.length ? undefined : setAside?.[0];

/** Once the banner is closed, a button in the toolbar brings it back. */
export const wayBackButton = (host: Host): Markup =>
  when(nextOf(host) && host.ui.closedAside === host.shown.setAside, () =>
    button("Set aside", () => host.show({ closedAside: undefined })),
  );

export function wayBack(host: Host): Markup {
  const { setAside = [], source } = host.shown;
  const next = nextOf(host);
  if (!next || host.ui.closedAside === setAside) return nothing;
  const strings = memo(next, "named", () => stringsOf(next));
  const more = setAside.length > 1 ? `, with ${grouped(setAside.length - 1)} more behind it` : "";
  const goBack = (): unknown => host.dispatch({ type: "go-back", fit: true });
  return html`
    <div class="notice row">
      <p role="status">${prose(`Your work on ${strings} is set aside${more}.`)}</p>
      ${button(source === "page" ? "Go back to it" : "Go back to mine", goBack)}
      ${button("Delete that work", () => host.dispatch({ type: "forget" }))}
      ${iconButton("close", "Close this message", () => host.show({ closedAside: setAside }))}
    </div>
  `;
}
