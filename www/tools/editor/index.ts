// The editor: a text field in place of each string, wherever the strings can be edited.

import { SIDES, type Side } from "../../core/engine/terms.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import { TOOLS } from "../common/hooks.js";
import { Field } from "./field.js";
import styles from "./styles.css?inline";

class Editor implements Tool {
  static readonly id = "editor";
  static readonly styles: string = styles;
  readonly #fields = new Map<Side, Field>();

  constructor(private readonly host: Host) {}

  /** Makes the fields ahead of the first drawing, which they would otherwise slow by a fifth. */
  prepare(): void {
    const { views, controls } = this.host.options;
    const isWanted = views.has("strings") && (controls.has("typing") || controls.has("open"));
    if (!isWanted) this.release();
    else if (!this.#fields.size)
      for (const side of SIDES) this.#fields.set(side, new Field(this.host, side, this.host.root));
  }

  follow(frame: Frame): void {
    const { host } = this;
    this.prepare();
    for (const [side, field] of this.#fields)
      field.follow(host.hasTallFields, host.marking(frame, side));
  }

  field(side: Side): HTMLElement | undefined {
    return this.#fields.get(side)?.element;
  }

  moveTo(root: ShadowRoot): void {
    for (const field of this.#fields.values()) field.setRoot(root);
  }

  release(): void {
    for (const field of this.#fields.values()) field.destroy();
    this.#fields.clear();
  }
}

TOOLS.push(Editor);
