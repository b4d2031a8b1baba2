// Examples: ready-made steps, among them the paper's figures.

import { html } from "lit-html";
import { button, type Markup } from "../../screen/parts/controls.js";
import type { Host, Tool } from "../../screen/tool.js";
import { EXAMPLES, type Offer } from "./list.js";
import styles from "./styles.css?inline";

export class Examples implements Tool {
  static readonly styles: string = styles;
  readonly button = { control: "examples", label: "Examples" } as const;

  constructor(private readonly host: Host) {}

  drawer(): Markup {
    const choice = ([name, about, make]: Offer): Markup =>
      button(html`${name} <small>${about}</small>`, () => {
        const example = make();
        // Lines are best seen as a diff.
        this.host.show({
          drawer: undefined,
          isAlignmentOpen: example.unit === "line",
        });
        if (example.figure) this.host.showDetails(true);
        this.host.dispatch({ type: "example", example, fit: true, focus: ".play" });
      });
    const group = ([heading, offers]: [string, Offer[]]): Markup =>
      html`<div role="group" aria-label=${heading}><b>${heading}</b>${offers.map(choice)}</div>`;
    return html`
      <div class="examples">${Object.entries(EXAMPLES).map(group)}</div>
      <small>
        The figures are those of Carmel, Tsur and Ziv-Ukelson, “Dynamic all scores matrices for LCS
        score”.
      </small>
    `;
  }
}
