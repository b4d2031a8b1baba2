// Edit or open: whole strings from the editor, files and pastes, with a note on how they were read.

import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { SIDES, type Side } from "../../engine/terms.js";
import { button, fieldNear, iconButton, type Markup } from "../../screen/controls.js";
import type { Delivery, Host, Tool } from "../../screen/tool.js";
import type { Frame } from "../../timeline/frame.js";
import { type Entry, entryAt, withEdit } from "../../timeline/session.js";
import { adviceOn } from "./advice.js";
import { readingNote } from "./note.js";
import { Opener } from "./opening.js";
import styles from "./styles.css?inline";

/** A longer text area takes seconds to lay out. */
const LONGEST_EDITABLE = 100_000;

const editable = (text: string): string => (text.length > LONGEST_EDITABLE ? "" : text);

function editor(side: Side, text: string): unknown {
  const isTooLong = text !== editable(text);
  const field = html`
    <label>
      <b>${side.toUpperCase()}</b>
      <textarea
        name=${side}
        aria-label="All of ${side.toUpperCase()}"
        rows="3"
        spellcheck="false"
        autocapitalize="off"
        placeholder=${isTooLong ? "Too long to edit here. Text typed here replaces it." : ""}
        .value=${editable(text)}
      ></textarea>
    </label>
  `;
  return keyed(text, field);
}

export class Open implements Tool {
  static readonly styles: string = styles;
  readonly button = { control: "open", label: "Edit or open" } as const;
  readonly editsStrings = true;
  readonly #opener: Opener;
  #declined?: Entry;

  constructor(private readonly host: Host) {
    this.#opener = new Opener(host);
  }

  receive(delivery: Delivery): void {
    this.#opener.open(delivery);
  }

  drawer({ scene: { after } }: Frame): Markup {
    const apply = (event: Event): void => {
      const textOf = (side: Side): string => fieldNear(event, side).value;
      const isEdited = (side: Side): boolean =>
        textOf(side) !== editable(after[side]).replace(/\r\n?/g, "\n");
      const sides = SIDES.filter(isEdited);
      this.#openAndClose({ sources: sides.map(textOf), sides });
    };
    const openFiles = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      const sources = [...(field.files ?? [])];
      field.value = "";
      if (sources.length) this.#openAndClose({ sources });
    };
    return html`
      <div class="editors columns">${SIDES.map((side) => editor(side, after[side]))}</div>
      <div class="row">
        <button class="primary" @click=${apply}>Apply</button>
        ${button("Open files…", (event) => fieldNear(event, "files").click())}
        <input name="files" type="file" multiple hidden @change=${openFiles}>
        <small>
          FASTA, FASTQ, GenBank, an alignment, a sheet or text, gzipped or not, or a saved session.
          You can also drop files anywhere here.
        </small>
      </div>
    `;
  }

  notice(frame: Frame): Markup {
    const { current } = this.#opener;
    const { progress } = this.#opener.task;
    if (progress !== undefined) {
      return html`
        <div class="notice row">
          Reading <progress aria-label="Reading" value=${progress}></progress>
        </div>
      `;
    }
    return html`${current ? readingNote(this.#opener, current) : nothing}${this.#advice(frame)}`;
  }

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

  async #openAndClose(delivery: Delivery): Promise<void> {
    if (!delivery.sources.length || (await this.#opener.open(delivery)))
      this.host.show({ drawer: undefined });
  }
}
