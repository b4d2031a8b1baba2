// Alignment: the whole alignment in the pictures' place, as rows or as a diff, and its patch.

import { html } from "lit-html";
import { SEPARATORS } from "../../core/engine/units.js";
import { type Markup, when } from "../../core/screen/parts/controls.js";
import { matchedSymbols } from "../../core/screen/strings/subsequence.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import { copyButton } from "../common/copy.js";
import { TOOLS } from "../common/hooks.js";
import { PROVENANCE_RULES } from "../common/provenance.js";
import { MarkCache } from "./changed-lines.js";
import { Reader } from "./reader.js";
import styles from "./styles.css?inline";
import { wholeAlignment } from "./whole.js";

export class Alignment implements Tool {
  static readonly id = "alignment";
  static readonly styles: string = styles;
  static readonly rules = PROVENANCE_RULES;
  readonly isReopened = true;
  /** The reader's place in the whole alignment, while that is on show and its path is found. */
  #reader?: Reader;
  #marks?: MarkCache;

  constructor(private readonly host: Host) {}

  follow({ scene }: Frame, width: number): void {
    const { host } = this;
    const path = host.staged === this && width ? host.slow.solution.path : undefined;
    if (path !== this.#reader?.path) {
      this.#reader?.task.cancel();
      this.#marks = new MarkCache(this.#marks);
      this.#reader = path && new Reader(host.timeline, scene.after, path, this.#marks);
    }
    this.#reader?.fitTo(width);
  }

  hurry(): Promise<void> | undefined {
    return this.#reader?.task.pending;
  }

  besideLcs(frame: Frame): Markup {
    const { host } = this;
    const { shows, docks } = host.presentation;
    const { path } = host.slow.solution;
    const isOpen = host.staged === this;
    const flip = (): void => host.show({ staged: isOpen ? undefined : this });
    const lcs =
      path && (() => matchedSymbols(frame, path).join(SEPARATORS[frame.scene.after.unit]));
    return html`
      ${when(isOpen || (shows.finerControls && !docks), () => copyButton(host, "Copy the LCS", "Copy", lcs))}
      <button aria-label="Whole alignment" aria-pressed=${isOpen} @click=${flip}>Alignment</button>
    `;
  }

  stage(): Markup {
    return wholeAlignment(this.host, this.#reader);
  }
}

TOOLS.push(Alignment);
