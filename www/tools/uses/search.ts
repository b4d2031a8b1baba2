// Runs a quest for a better B, shows its progress and its verdict, and offers to apply it.

import { html, nothing } from "lit-html";
import type { State } from "../../engine/state.js";
import type { Task } from "../../engine/task.js";
import { button, type Markup, when } from "../../screen/parts/controls.js";
import type { Host } from "../../screen/tool.js";
import type { Quest, QuestResult } from "./quests.js";

/** The largest graph that is searched without being asked. It takes about a tenth of a second. */
const MOST_UNASKED_CELLS = 1e9;

export class Search {
  readonly task: Task<QuestResult>;
  /** The B that the reader gave, and the one that this search last made of it. */
  #applied?: { given: string; b?: string };

  constructor(
    private readonly host: Host,
    private readonly quest: Quest,
  ) {
    this.task = host.timeline.sceneTask();
  }

  update(state: State): void {
    const isCheap = state.length("a") * state.length("b") <= MOST_UNASKED_CELLS && !state.isHuge;
    if (this.quest.isEager && isCheap && this.quest.applies(state)) this.#start(state);
  }

  #start(state: State): void {
    this.task.get(state, () => this.quest.search(state));
  }

  markup(state: State): Markup {
    const { host, quest, task } = this;
    if (!quest.applies(state)) return nothing;
    const { sentence = quest.about, b } =
      (task.key && !task.pending ? task.latest : undefined) ?? {};
    const isApplied = state.b === this.#applied?.b && state.b !== this.#applied.given;
    const startOrStop = (): void => {
      if (task.pending) task.cancel();
      else this.#start(state);
      host.redraw();
    };
    const apply = (): void => {
      this.#applied = { given: this.#applied?.b === state.b ? this.#applied.given : state.b, b };
      host.dispatch({ type: "edit", edit: { type: "set", b } });
    };
    return html`
      ${when(isApplied, () => html`<b>${quest.applied}</b>`)}
      <p role="status">${sentence}</p>
      <div class="row">
        ${when(task.pending, () => html`<progress aria-label="Searching" value=${task.progress ?? 0}></progress>`)}
        ${when(task.pending || !task.key, () => button(task.key ? "Stop" : quest.start, startOrStop))}
        ${when(b && host.options.controls.has("typing"), () => button(quest.apply, apply))}
      </div>
    `;
  }
}
