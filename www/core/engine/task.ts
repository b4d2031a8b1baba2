// The one way that the page runs long work: in slices, with progress, and open to cancelling.

import type { Progress } from "./terms.js";
import { runInSlices, type Work } from "./work.js";

/** Milliseconds between reports of progress. Work that is over sooner shows none. */
const PROGRESS_INTERVAL = 150;

/** Whom a task tells of its progress, its end and its failure. */
interface Owner {
  redraw(): void;
  report(error: unknown): void;
}

export const isCancellation = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "AbortError";

/** Runs one piece of work at a time. Starting another cancels it. */
export class Task<T = never> {
  /** The fraction done, once the work has gone on for long enough to show it. */
  progress?: number;
  /** The last result of `get`, whatever its key. */
  latest?: T;
  /** Settles when the work that `get` began is over. Absent when there is none. */
  pending?: Promise<void>;
  /** What `get` was last asked for. */
  key?: unknown;
  #abort?: AbortController;
  #endDelay?: () => void;

  /** `lifetime` gives a signal for what the work reads. When that aborts, the task is cancelled. */
  constructor(
    private readonly owner: Owner,
    private readonly lifetime?: () => AbortSignal,
  ) {}

  /** Runs work that pauses by itself, and follows its progress. */
  async watch<Result>(start: (watchers: Progress) => Promise<Result>): Promise<Result> {
    this.#abort?.abort();
    const abort = new AbortController();
    this.#abort = abort;
    this.lifetime?.().addEventListener("abort", () => this.cancel(), { signal: abort.signal });
    let reported = performance.now();
    const onProgress = (fraction: number): void => {
      if (performance.now() - reported < PROGRESS_INTERVAL) return;
      reported = performance.now();
      this.progress = fraction;
      this.owner.redraw();
    };
    try {
      return await start({ onProgress, signal: abort.signal });
    } finally {
      if (this.#abort === abort) this.progress = undefined;
    }
  }

  /** Runs work in slices, so short work is done when this returns. With a `delay` in milliseconds,
   * it starts later. */
  run(work: Work<void>, delay = 0): Promise<void> {
    return this.watch(async (watchers) => {
      if (delay)
        await new Promise<void>((resolve) => {
          this.#endDelay = resolve;
          setTimeout(resolve, delay);
        });
      await runInSlices(work, watchers);
    });
  }

  /** The result for this key, or undefined while it is being worked out or if that failed. */
  get(key: unknown, start: () => Work<T>, delay = 0): T | undefined {
    if (this.key !== key) {
      this.key = key;
      const before = this.latest;
      const running = this.run(this.#keep(start), delay).catch((error: unknown) => {
        if (isCancellation(error)) return;
        this.latest = this.pending = undefined;
        this.owner.report(error);
      });
      if (this.latest === before) this.pending = running.then(() => this.owner.redraw());
    }
    return this.pending ? undefined : this.latest;
  }

  /** Starts work that is waiting out its delay. */
  hurry(): void {
    this.#endDelay?.();
  }

  cancel(): void {
    this.#abort?.abort();
    this.hurry();
    this.key = this.pending = this.progress = undefined;
  }

  *#keep(start: () => Work<T>): Work<void> {
    this.latest = yield* start();
    this.pending = undefined;
  }
}
