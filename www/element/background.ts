import type { State } from "../engine/state.js";
import { runInSlices, type Work } from "../engine/work.js";

/** One slow part of a picture, worked out in slices while the rest is drawn. */
export class Background<T> {
  /** The last result, whatever it was for. */
  latest?: T;
  /** Settles when the work in hand ends. Absent when there is none. */
  pending?: Promise<void>;
  #current?: { state: State; key: string; abort: AbortController; done: boolean };

  constructor(readonly finished: () => void) {}

  /** The result for this state and key, or undefined until `finished` is called. */
  get(state: State, key: string, start: () => Work<T>): T | undefined {
    if (this.#current?.state !== state || this.#current.key !== key) {
      this.stop();
      const current = { state, key, abort: new AbortController(), done: false };
      this.#current = current;
      const keep = (result: T): void => {
        this.latest = result;
        this.pending = undefined;
        current.done = true;
      };
      const running = runInSlices(
        (function* () {
          keep(yield* start());
        })(),
        current.abort,
      );
      if (!current.done) {
        this.pending = running.then(this.finished, (error: unknown) => {
          if (!current.abort.signal.aborted) throw error;
        });
      }
    }
    return this.#current.done ? this.latest : undefined;
  }

  stop(): void {
    this.#current?.abort.abort();
    this.#current = this.pending = undefined;
  }
}
