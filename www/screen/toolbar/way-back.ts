// The reader's own work, kept when a saved session takes its place.

import { html } from "lit-html";
import type { Session } from "../../timeline/session.js";
import { button, iconButton, type Markup, when } from "../parts/controls.js";
import type { Host } from "../tool.js";

export class WayBack {
  #original?: Session["entries"];
  #replaced?: Session;

  constructor(private readonly host: Host) {}

  /** This history came from the page, so it is not the reader's work. */
  markOriginal({ entries }: Session): void {
    this.#original = entries;
  }

  /** Whether it is the single step that the page opened on. A reload keeps only its strings. */
  isUntouched({ entries, cursor }: Session): boolean {
    const [given, now] = [this.#original?.[1], entries[1]];
    const isOneStep = this.#original?.length === 2 && entries.length === 2 && cursor === 1;
    return isOneStep && given?.a === now?.a && given?.b === now?.b;
  }

  keep(session: Session): void {
    const isOwn = session.entries !== this.#original && !this.isUntouched(session);
    this.#replaced = isOwn ? session : undefined;
  }

  notice(): Markup {
    const replaced = this.#replaced;
    const forget = (): void => {
      this.#replaced = undefined;
      this.host.redraw();
    };
    const goBack = (): unknown => replaced && this.host.run(() => replaced).then(forget, () => {});
    return when(
      replaced && this.host.options.controls.has("history"),
      () => html`
        <div class="notice row">
          <p role="status">A saved session took the place of your strings and history.</p>
          ${button("Go back to mine", goBack)}
          ${iconButton("close", "Dismiss this", forget)}
        </div>
      `,
    );
  }
}
