// Small controls that the screen and the tools share.

import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";

export type Markup = TemplateResult | typeof nothing;

export const when = (condition: unknown, markup: () => Markup): Markup =>
  condition ? markup() : nothing;

/** A sentence whose quoted symbols a browser's translator must leave alone. */
export const prose = (sentence: string): unknown[] =>
  sentence
    .split(/(“.+?”)/)
    .map((part, k) => (k % 2 ? html`<span translate="no">${part}</span>` : part));

/** The outlines of the buttons' icons, on a 16 × 16 grid. */
const ICONS = {
  start: "M3 3v10M13 3 6 8l7 5z",
  back: "M10.5 3 5.5 8l5 5",
  play: "M4.5 2.5v11L13 8z",
  pause: "M5 3v10M11 3v10",
  forward: "m5.5 3 5 5-5 5",
  end: "M13 3v10M3 3l7 5-7 5z",
  "block-back": "M8 3 3 8l5 5M13 3 8 8l5 5",
  "block-forward": "m3 3 5 5-5 5M8 3l5 5-5 5",
  "move-back": "M6.5 3 2 8l4.5 5M10 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
  "move-forward": "M9.5 3 14 8l-4.5 5M2 8a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
  up: "m3 10.5 5-5 5 5",
  down: "m3 5.5 5 5 5-5",
  enlarge: "M9.5 3H13v3.5M13 3 9 7M6.5 13H3V9.5M3 13l4-4",
  shrink: "M12.5 7H9V3.5M9 7l4-4M3.5 9H7v3.5M7 9l-4 4",
  screen: "M2.5 6V3h3M10.5 3h3v3M13.5 10v3h-3M5.5 13h-3v-3",
  undo: "M5.5 2.5 2.5 5.5l3 3M2.5 5.5h7a4 4 0 0 1 0 8H6",
  redo: "m10.5 2.5 3 3-3 3M13.5 5.5h-7a4 4 0 0 0 0 8H10",
  in: "M3 8h10M8 3v10",
  out: "M3 8h10",
  erase: "M14.5 3.5h-9L1.5 8l4 4.5h9zM8 6l4 4m0-4-4 4",
  close: "m4 4 8 8m0-8-8 8",
};

/** A button that is off keeps its place in the tab order, so focus is not lost at a scan's end. */
export function iconButton(
  icon: keyof typeof ICONS,
  name: string,
  act: (event: Event) => void,
  enabled = true,
  label = "",
): Markup {
  return html`
    <button
      class="icon ${icon}"
      aria-label=${name}
      title=${name}
      aria-disabled=${!enabled}
      @click=${(event: Event) => enabled && act(event)}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]}></path></svg>${label}
    </button>
  `;
}

export function button(label: unknown, act: (event: Event) => void): Markup {
  return html`<button @click=${act}>${label}</button>`;
}

export function toggle(label: unknown, pressed: boolean, act: () => void): Markup {
  return html`<button aria-pressed=${pressed} @click=${act}>${label}</button>`;
}

export function select<T extends string | number>(
  label: string,
  choices: readonly (readonly [value: T, name: string])[],
  chosen: T,
  choose: (value: T) => void,
): Markup {
  const change = (event: Event): void => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice) choose(choice[0]);
  };
  const options = choices.map(
    ([value, name]) => html`<option .selected=${live(value === chosen)}>${name}</option>`,
  );
  return html`<label><span>${label}</span><select @change=${change}>${options}</select></label>`;
}
