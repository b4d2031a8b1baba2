// The one queue for all that a host asks: attributes, properties and methods. Each takes effect in
// the order of asking, as if the one before had been awaited.

import { isSurelyAllowed } from "../engine/builder.js";
import { type Command, reduce } from "../timeline/command.js";
import { Deferred } from "../timeline/deferred.js";
import type { Session } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";

/** A command, or a function to run in its turn. If the function returns a promise, later calls wait for
 * it, as they would change what it is still reading. */
export type Call = Command | (() => unknown);

/** The session after a call. One that is going to be refused changes nothing. */
function tried(session: Session, call?: Call): Session {
  try {
    return typeof call === "object" ? reduce(session, call) : session;
  } catch {
    return session;
  }
}

export class Queue {
  readonly #waiting: { call?: Call; outcome: Deferred }[] = [];

  constructor(
    private readonly timeline: Timeline,
    private readonly dispatch: (command: Command) => Promise<void>,
  ) {}

  /** Whether anything that was asked for has yet to be shown. */
  get busy(): boolean {
    return this.#waiting.length > 0 || this.timeline.busy;
  }

  /** The session as it will be once every call has had its turn. */
  get session(): Session {
    return this.#waiting.reduce((session, { call }) => tried(session, call), this.timeline.session);
  }

  /** A call that has nothing to wait for is made before this returns. */
  add(call: Call): Promise<void> {
    const outcome = new Deferred();
    if (this.#waiting.push({ call, outcome }) === 1) this.#work();
    return outcome.promise;
  }

  /** Resolves when every call has been made, and its build is over. */
  async idle(): Promise<void> {
    do {
      await this.#waiting.at(-1)?.outcome.promise.catch(() => {});
      await this.timeline.idle();
    } while (this.busy);
  }

  /** Whether a call takes the place of the build under way. A write does, so that nobody waits for
   * strings that are out of date, unless the outcome of that build could matter to it. */
  #overtakes(call: Call): boolean {
    const { session } = this.timeline;
    if (typeof call !== "object" || !call.isWrite || session.pick || session.position) return false;
    return [session, tried(session, call)].every((each) => isSurelyAllowed(each));
  }

  #make(call: Command): Promise<void> {
    if (call.type === "pick" && call.pick && !call.isWrite) this.timeline.existing(call.pick);
    return this.dispatch(call);
  }

  async #work(): Promise<void> {
    const { timeline } = this;
    for (let [next] = this.#waiting; next; [next] = this.#waiting) {
      const { outcome } = next;
      const call = next.call as Call;
      try {
        const known = timeline.problem;
        while (timeline.busy && !this.#overtakes(call)) await timeline.idle();
        const refusal = timeline.problem === known ? undefined : timeline.problem;
        // A listener may read the session during the call, and must not see the command carried out twice.
        next.call = undefined;
        const done = typeof call === "object" ? this.#make(call) : call();
        Promise.resolve(done).then(() => {
          // The previous build was refused, and this call's build has cleared the message before the
          // reader could see it. So the refusal is reported again.
          if (refusal) timeline.report(refusal);
          outcome.resolve();
        }, outcome.reject);
        if (typeof call !== "object" && done) await outcome.promise;
      } catch (error) {
        outcome.reject(error);
      }
      this.#waiting.shift();
    }
  }
}
