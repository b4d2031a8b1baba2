// Examples: ready-made steps, among them the paper's figures.

import { html } from "lit-html";
import { button, type Markup } from "../../core/screen/parts/controls.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import { exampleAction } from "../common/example.js";
import { TOOLS } from "../common/hooks.js";
import { EXAMPLES, type Offer } from "./list.js";
import styles from "./styles.css?inline";

export class Examples implements Tool {
  static readonly id = "examples";
  static readonly styles: string = styles;
  readonly button = { label: "Examples" } as const;

  constructor(private readonly host: Host) {}

  drawer(): Markup {
    const choice = ([name, about, make]: Offer): Markup =>
      button(html`${name} <small>${about}</small>`, () => {
        const example = make();
        // Lines are best seen as a diff.
        this.host.show({
          drawer: undefined,
          staged: example.unit === "line" ? this.host.tool("alignment") : undefined,
        });
        if (example.figure) this.host.showDetails(true);
        this.host.dispatch({ ...exampleAction(example), fit: true, focus: ".play" });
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

TOOLS.push(Examples);
