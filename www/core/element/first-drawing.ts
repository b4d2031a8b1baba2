// The order in which a page's widgets are first drawn. Drawing them all at once would freeze a
// course page, so each has a task of its own, and those nearest to the window come first.

import { init } from "../engine/wasm.js";
import { nextTask } from "../engine/work.js";
import { Deferred } from "../timeline/deferred.js";

const waiting = new Set<Turn>();
let isServing = false;

/** One widget's place among those that are waiting to be drawn for the first time. */
export class Turn {
  readonly #start = new Deferred();
  /** Resolves when the widget may start. */
  readonly reached = this.#start.promise;
  #isUrgent = false;

  /** `prepare` does the part of the first drawing that needs no scores, in a task just before it. */
  constructor(
    private readonly element: Element,
    readonly prepare: () => void,
  ) {
    waiting.add(this);
    if (!isServing) serve();
  }

  get isWaiting(): boolean {
    return waiting.has(this);
  }

  /** Pixels between the widget and the window. One that a script is waiting for comes just after
   * those in sight, and a hidden one last. */
  get distance(): number {
    const { top, bottom, width } = this.element.getBoundingClientRect();
    const gap = width ? Math.max(0, -bottom, top - innerHeight) : Number.MAX_VALUE;
    return this.#isUrgent ? Math.min(gap, 1) : gap;
  }

  urge(): Promise<void> {
    this.#isUrgent = true;
    return this.reached;
  }

  begin(): void {
    waiting.delete(this);
    this.#start.resolve();
  }
}

async function serve(): Promise<void> {
  isServing = true;
  // Unpacking the engine gets a task of its own too.
  await nextTask();
  // Each widget reports an engine that cannot start.
  await init().catch(() => {});
  for (let [next] = waiting; next; [next] = waiting) {
    for (const other of waiting) if (other !== next && other.distance < next.distance) next = other;
    next.prepare();
    await nextTask();
    next.begin();
    await nextTask();
  }
  isServing = false;
}
