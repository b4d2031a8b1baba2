// The one queue for all that a host asks: attributes, properties and methods. They take effect in
// the order of asking, so the result does not depend on whether the engine was ready.

import { Deferred } from "../timeline/deferred.js";
import type { Session } from "../timeline/session.js";
import type { Plan, Timeline } from "../timeline/timeline.js";

export interface Call {
  /** Makes the call. If it gives a promise, the call settles when that does. */
  act(): unknown;
  /** What it will do to the session, so that a read can take account of it while it waits. */
  plan?: Plan;
  /** Whether it takes the place of a build that is under way. Otherwise it waits for that build. */
  interrupts?: boolean;
  /** Whether later calls wait for its outcome, as they would change what it is still reading. */
  holdsUp?: boolean;
}

export class Queue {
  readonly #waiting: [Call, Deferred][] = [];

  constructor(private readonly timeline: Timeline) {}

  /** Whether anything that was asked for has yet to be shown. */
  get busy(): boolean {
    return this.#waiting.length > 0 || this.timeline.busy;
  }

  /** The session as it will be once every call has had its turn. */
  get session(): Session {
    let { session } = this.timeline;
    for (const [{ plan }] of this.#waiting) {
      try {
        session = plan?.(session) ?? session;
      } catch {
        // The call will be refused in its turn, and then changes nothing.
      }
    }
    return session;
  }

  /** A call that has nothing to wait for is made before this returns. */
  add(call: Call): Promise<void> {
    const outcome = new Deferred();
    if (this.#waiting.push([call, outcome]) === 1) this.#work();
    return outcome.promise;
  }

  /** Resolves when every call has been made, and its build is over. */
  async idle(): Promise<void> {
    do {
      await this.#waiting.at(-1)?.[1].promise.catch(() => {});
      await this.timeline.idle();
    } while (this.busy);
  }

  async #work(): Promise<void> {
    for (let [next] = this.#waiting; next; [next] = this.#waiting) {
      const [call, outcome] = next;
      try {
        while (this.timeline.busy && !call.interrupts) await this.timeline.idle();
        // A listener may read the session during the call, and must not see its plan made twice.
        call.plan = undefined;
        Promise.resolve(call.act()).then(() => outcome.resolve(), outcome.reject);
        if (call.holdsUp) await outcome.promise;
      } catch (error) {
        outcome.reject(error);
      }
      this.#waiting.shift();
    }
  }
}
