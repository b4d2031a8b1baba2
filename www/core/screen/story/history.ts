// Undo, redo, and a chip for each edit.

import { html } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { prepends, SIDES } from "../../engine/terms.js";
import { isHalfway } from "../../timeline/history.js";
import type { Entry } from "../../timeline/session.js";
import { glyph, isolated, stringName } from "../../words/names.js";
import { iconButton, type Markup, prose, when } from "../parts/controls.js";
import type { Widget } from "../widget.js";

/** An edit in a few words. */
function describe({ edit }: Entry): string {
  if (!edit) return "start";
  if (edit.type === "set") {
    const sides = SIDES.filter((side) => edit[side] !== undefined);
    return `${sides.map((side) => side.toUpperCase()).join(" and ")} edited`;
  }
  const name = stringName(edit.step);
  if (edit.type === "remove") return `${name} loses its ${prepends(edit.step) ? "first" : "last"}`;
  const start = Array.from(edit.text.slice(0, 12), glyph);
  const text = start.length > 4 ? `${start.slice(0, 3).join("")}…` : start.join("");
  return `“${isolated(text)}” ${prepends(edit.step) ? "before" : "after"} ${name}`;
}

export function history(widget: Widget): Markup {
  const { session } = widget.timeline;
  const { entries, cursor } = session;
  const travel = (by: number) => () => widget.dispatch({ type: "travel", by });
  const chip = (entry: Entry, index: number): Markup =>
    when(
      !isHalfway(session, index),
      () => html`<button
      class=${index > cursor ? "undone" : ""}
      aria-current=${index === cursor}
      tabindex=${Math.abs(index - cursor) < 4 ? 0 : -1}
      @click=${() => widget.dispatch({ type: "go-to", entry: index })}
    >${prose(describe(entry))}</button>`,
    );
  const chips = (): Markup =>
    html`<div class="chips">${guard([entries, cursor], () => entries.map(chip))}</div>`;
  return html`
    <div class="history" role="group" aria-label="History">
      ${iconButton("undo", "Undo", travel(-1), cursor > 0)}
      ${iconButton("redo", "Redo", travel(1), cursor + 1 < entries.length)}
      ${when(widget.presentation.shows.finerControls, chips)}
    </div>
  `;
}

export const currentChip = (root: ParentNode): HTMLElement | undefined =>
  root.querySelector<HTMLElement>(".chips [aria-current=true]") ?? undefined;

/** Brings the current edit into sight. It scrolls only the history, and never the host page. */
export function revealChip({ parentElement: list, offsetLeft }: HTMLElement): void {
  list?.scrollTo(offsetLeft - list.clientWidth / 2, 0);
}
