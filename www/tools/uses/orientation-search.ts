// Runs the search for one orientation of B, shows its progress and its verdict, and offers to apply it.

import { html, nothing } from "lit-html";
import type { State } from "../../engine/state.js";
import type { Task } from "../../engine/task.js";
import { button, type Markup, when } from "../../screen/parts/controls.js";
import type { Host } from "../../screen/tool.js";
import { entryAt } from "../../timeline/history.js";
import type { Advice, Orientation } from "./orientations.js";

/** The largest graph that is searched without being asked. That takes under a second, in slices. */
const MOST_UNASKED_CELLS = 1e9;

export class OrientationSearch {
  readonly task: Task<Advice>;

  constructor(
    private readonly host: Host,
    private readonly orientation: Orientation,
  ) {
    this.task = host.timeline.sceneTask();
  }

  update(state: State): void {
    const isCheap = state.length("a") * state.length("b") <= MOST_UNASKED_CELLS && !state.isHuge;
    if (this.orientation.isEager && isCheap && this.orientation.applies(state)) this.#start(state);
  }

  #start(state: State): void {
    this.task.get(state, () => this.orientation.search(state));
  }

  markup(state: State): Markup {
    const { host, orientation, task } = this;
    if (!orientation.applies(state)) return nothing;
    const { sentence = orientation.about, better } =
      (task.key && !task.pending ? task.latest : undefined) ?? {};
    const startOrStop = (): void => {
      if (task.pending) task.cancel();
      else this.#start(state);
      host.redraw();
    };
    const apply = (): void => {
      const provenance = { b: better?.provenance(entryAt(host.shown).provenance?.b ?? {}) };
      host.dispatch({ type: "edit", edit: { type: "set", b: better?.b }, provenance });
    };
    return html`
      <p role="status">${sentence}</p>
      <div class="row">
        ${when(task.pending, () => html`<progress aria-label="Searching" value=${task.progress ?? 0}></progress>`)}
        ${when(task.pending || !task.key, () => button(task.key ? "Stop" : orientation.start, startOrStop))}
        ${when(better && host.options.controls.has("typing"), () => button(orientation.apply, apply))}
      </div>
    `;
  }
}
