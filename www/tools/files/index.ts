// Files, drops and pastes, with a note on how they were read.

import { html, nothing } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { button, iconButton, type Markup, when } from "../../core/screen/parts/controls.js";
import type { Delivery, Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import { TOOLS } from "../common/hooks.js";
import { PROVENANCE_RULES } from "../common/provenance.js";
import { adviceAfterUndo, adviceOn, unitAdvice } from "./advice.js";
import { encodingQuestion, readingNote } from "./note.js";
import { Opener } from "./opening.js";

export class Files implements Tool {
  static readonly id = "open";
  static readonly rules = PROVENANCE_RULES;
  readonly button = { label: "Open…" } as const;
  readonly #opener: Opener;
  #picker?: HTMLInputElement;
  readonly #declined = new Set<string>();

  constructor(private readonly host: Host) {
    this.#opener = new Opener(host);
  }

  get takesFiles(): boolean {
    return this.host.options.controls.has("open");
  }

  press(): void {
    this.#picker?.click();
  }

  receive(delivery: Delivery): void {
    this.#opener.open(delivery);
  }

  release(): void {
    this.#opener.task.cancel();
  }

  notice(frame: Frame): Markup {
    const { current, undecoded } = this.#opener;
    const { progress } = this.#opener.task;
    const reading = (): Markup => html`
      <div class="notice row">
        Reading <progress aria-label="Reading" value=${progress}></progress>
      </div>
    `;
    return html`
      <input type="file" multiple hidden ${ref(this.#keepPicker)} @change=${this.#openPicked}>
      ${when(progress !== undefined, reading)}
      ${undecoded ? encodingQuestion(this.#opener, undecoded) : nothing}
      ${current && !undecoded && (current.isNoteworthy || current.coarserUnit) ? readingNote(this.#opener, current) : nothing}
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

  /** The advice on these strings, leaving out any that the reader has declined. */
  #advice({ scene: { after } }: Frame): Markup {
    const { host } = this;
    const { controls } = host.options;
    const isUndone = host.shown.cursor + 1 < host.shown.entries.length;
    const opened = this.#opener.current;
    const isText = opened?.contents.every((own) => !own.isInterpreted && !own.mayBeSequences);
    const arrived = opened && isText && controls.has("structure") ? opened.records[0] : undefined;
    // A unit that the reader has chosen since is not questioned.
    const advice = [
      arrived && opened?.unit === after.unit ? unitAdvice(arrived.text, after.unit) : undefined,
      controls.has("open") ? adviceOn(after) : undefined,
      isUndone && controls.has("structure") ? adviceAfterUndo(after) : undefined,
    ].find((some) => some && !this.#declined.has(some.noticed));
    if (!advice) return nothing;
    const decline = (): void => {
      this.#declined.add(advice.noticed);
      host.redraw();
    };
    return html`
      <div class="notice advice row">
        <p role="status">${advice.noticed}</p>
        ${button(advice.offer, () => host.dispatch(advice.action))}
        ${iconButton("close", "Leave them as they are", decline)}
      </div>
    `;
  }
}

TOOLS.push(Files);
