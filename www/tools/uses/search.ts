// A search that may take a while, with the controls that start it, follow it and stop it.

import { html } from "lit-html";
import type { State } from "../../core/engine/state.js";
import type { Task } from "../../core/engine/task.js";
import type { Work } from "../../core/engine/work.js";
import { button, type Markup, when } from "../../core/screen/parts/controls.js";
import type { Host } from "../../core/screen/tool.js";

export class Search<Result> {
  readonly #task: Task<Result>;

  constructor(
    private readonly host: Host,
    private readonly find: (state: State) => Work<Result>,
  ) {
    this.#task = host.timeline.sceneTask();
  }

  /** What was found in the strings on show, once the search is over. */
  get result(): Result | undefined {
    const { key, pending, latest } = this.#task;
    return key && !pending ? latest : undefined;
  }

  start(state: State): void {
    this.#task.get(state, () => this.find(state));
  }

  controls(state: State, label: string): Markup {
    const task = this.#task;
    const startOrStop = (): void => {
      if (task.pending) task.cancel();
      else this.start(state);
      this.host.redraw();
    };
    return html`
      ${when(task.pending, () => html`<progress aria-label="Searching" value=${task.progress ?? 0}></progress>`)}
      ${when(task.pending || !task.key, () => button(task.key ? "Stop" : label, startOrStop))}
    `;
  }
}
