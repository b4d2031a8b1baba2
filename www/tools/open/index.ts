// Open: files, drops and pastes, with a note on how they were read.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { button, iconButton, type Markup, when } from "../../screen/controls.js";
import type { Delivery, Host, Tool } from "../../screen/tool.js";
import type { Frame } from "../../timeline/frame.js";
import { type Entry, entryAt, withEdit } from "../../timeline/session.js";
import { adviceOn } from "./advice.js";
import { readingNote } from "./note.js";
import { Opener } from "./opening.js";

export class Open implements Tool {
  readonly button = { control: "open", label: "Open…" } as const;
  readonly #opener: Opener;
  #picker?: HTMLInputElement;
  #declined?: Entry;

  constructor(private readonly host: Host) {
    this.#opener = new Opener(host);
  }

  press(): void {
    this.#picker?.click();
  }

  receive(delivery: Delivery): void {
    this.#opener.open(delivery);
  }

  notice(frame: Frame): Markup {
    const { current } = this.#opener;
    const { progress } = this.#opener.task;
    const reading = (): Markup => html`
      <div class="notice row">
        Reading <progress aria-label="Reading" value=${progress}></progress>
      </div>
    `;
    return html`
      <input type="file" multiple hidden ${ref(this.#keepPicker)} @change=${this.#openPicked}>
      ${when(progress !== undefined, reading)}
      ${current?.isNoteworthy ? readingNote(this.#opener, current) : nothing}
      ${this.#advice(frame)}
    `;
  }

  readonly #keepPicker = (picker?: Element): void => {
    this.#picker = picker as HTMLInputElement | undefined;
  };

  readonly #openPicked = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    const sources = [...(picker.files ?? [])];
    picker.value = "";
    if (sources.length) this.receive({ sources });
  };

  /** Advice is given on strings that were opened or replaced whole, and never while typing. */
  #advice({ scene }: Frame): Markup {
    const { host } = this;
    const entry = entryAt(host.session);
    const isGiven = !entry.edit || entry.edit.type === "set" || this.#opener.current;
    const isWanted = isGiven && host.options.controls.has("open") && this.#declined !== entry;
    const advice = isWanted ? adviceOn(scene.after) : undefined;
    if (!advice) return nothing;
    const fix = (): unknown =>
      host.run((session) =>
        withEdit(session, { type: "set", a: advice.fix(entry.a), b: advice.fix(entry.b) }),
      );
    const decline = (): void => {
      this.#declined = entry;
      host.redraw();
    };
    return html`
      <div class="notice advice row">
        <p role="status">${advice.noticed}</p>
        ${button(advice.offer, fix)}
        ${iconButton("close", "Leave them as they are", decline)}
      </div>
    `;
  }
}
