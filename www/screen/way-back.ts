// The reader's own work, kept when a saved session takes its place.

import { html } from "lit-html";
import type { Session } from "../timeline/session.js";
import { button, iconButton, type Markup, when } from "./controls.js";
import type { Host } from "./tool.js";

export class WayBack {
  #original?: Session["entries"];
  #replaced?: Session;

  constructor(private readonly host: Host) {}

  /** This history came from the page, so it is not the reader's work. */
  markOriginal({ entries }: Session): void {
    this.#original = entries;
  }

  keep(session: Session): void {
    this.#replaced = session.entries === this.#original ? undefined : session;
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
