// The boxes at the strings' ends, and the buttons that stand in for a keyboard.

import { html, nothing } from "lit-html";
import { grownSide, joined, prepends, STEPS_OF, type Step } from "../../engine/terms.js";
import type { Edit } from "../../timeline/edit.js";
import type { Frame } from "../../timeline/frame.js";
import { endName, glyph, nameOf, stepName } from "../../words/names.js";
import { iconButton, type Markup, select } from "../parts/controls.js";
import type { Widget } from "../widget.js";

/** The most buttons for symbols, which is enough for DNA. */
const MOST_KEYS = 4;

/** Where a symbol goes that was not typed at an end: one that the structure scans. Until the reader
 * has used one, it is the end of a string, where letters keep their order. */
export function currentEnd({ ui, timeline }: Widget): Step {
  const ends = STEPS_OF[timeline.session.structure];
  return ends.find((end) => end === ui.end) ?? ends.find((end) => !prepends(end)) ?? ends[0];
}

const edit = (widget: Widget, edit: Edit): Promise<void> =>
  widget.dispatch({ type: "edit", edit, play: "brief" });

export function endBox(widget: Widget, step: Step): Markup {
  // What is refused or cancelled goes back into the box.
  const add = (box: HTMLInputElement, text: string): unknown =>
    edit(widget, { type: "add", step, text }).catch(() => {
      box.value = joined(step, box.value, text);
    });
  // The box is read on input events, as an IME or an Android keyboard may send no key at all.
  const commit = (event: Event): void => {
    const box = event.target as HTMLInputElement;
    const text = box.value;
    if (!text || (event as InputEvent).isComposing) return;
    box.value = "";
    add(box, text);
  };
  const erase = (event: KeyboardEvent | InputEvent): void => {
    const erases =
      "key" in event ? event.key === "Backspace" : event.inputType === "deleteContentBackward";
    if (!erases || event.isComposing || (event.target as HTMLInputElement).value) return;
    event.preventDefault();
    edit(widget, { type: "remove", step });
  };
  // Plain typing never enters the box, which saves laying it out twice.
  const intercept = (event: InputEvent): void => {
    const box = event.target as HTMLInputElement;
    erase(event);
    if (event.inputType !== "insertText" || !event.data || !event.cancelable || box.value) return;
    event.preventDefault();
    add(box, event.data);
  };
  // A text input would strip the line ends from what is pasted or dropped.
  const receive = (event: Event, data: DataTransfer | null): void => {
    const text = data?.getData("text/plain");
    const isTaken = widget.receive(data, { side: grownSide(step), step });
    if (text && !isTaken) add(event.target as HTMLInputElement, text);
    if (text || isTaken) event.preventDefault();
  };
  const allowed = STEPS_OF[widget.timeline.session.structure].includes(step);
  return html`
    <input
      class=${allowed ? "box" : "box rebuilds"}
      aria-label=${stepName(step)}
      placeholder="type"
      data-end=${step}
      title=${allowed ? stepName(step) : `${stepName(step)} (a rebuild in this structure)`}
      autocomplete="off"
      autocapitalize="off"
      autocorrect="off"
      spellcheck="false"
      @input=${commit}
      @compositionend=${commit}
      @keydown=${erase}
      @beforeinput=${intercept}
      @paste=${(event: ClipboardEvent) => receive(event, event.clipboardData)}
      @drop=${(event: DragEvent) => receive(event, event.dataTransfer)}
      @focus=${() => widget.show({ end: step })}
    >
  `;
}

/** Buttons that add a symbol. Only a touch screen has them. */
export function symbolButtons(widget: Widget, { scene: { after } }: Frame): Markup {
  const { views, controls } = widget.options;
  const mayType = views.has("strings") && controls.has("typing") && after.unit === "character";
  if (!mayType || !matchMedia("(any-pointer: coarse)").matches) return nothing;
  const used = new Set([...after.symbols("b", 0, 200), ...after.symbols("a", 0, 200)]);
  const symbols = [...new Set(used.size < 2 ? [...used, ..."abc"] : used)].slice(0, MOST_KEYS);
  const step = currentEnd(widget);
  const ends = STEPS_OF[after.structure].map((end) => [end, endName(end)] as const);
  const where = widget.presentation.shows.finerControls
    ? select("Add at", ends, step, (end) => widget.show({ end }))
    : html`<span>Add at the ${endName(step)}</span>`;
  const key = (text: string): Markup => html`
    <button
      aria-label="Add ${nameOf(text)}"
      @click=${() => edit(widget, { type: "add", step, text })}
    >
      <i translate="no">${glyph(text)}</i>
    </button>
  `;
  return html`
    <div class="keys" role="group" aria-label="Symbol buttons">
      ${where}
      ${symbols.sort().map(key)}
      ${iconButton("erase", "Remove a symbol", () => edit(widget, { type: "remove", step }))}
    </div>
  `;
}
