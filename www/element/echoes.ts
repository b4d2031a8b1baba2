// A controlled component writes each `change` back, often a little later. By then the reader may
// have typed on, and taking that write would lose their keys. It may also write back another text,
// which is its correction of the edit.

import { SIDES, type Strings } from "../engine/terms.js";
import { type Entry, entryAt } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";

/** Milliseconds for which a write of an announced string counts as its echo. */
const ECHO_TIME = 1000;

interface Echo {
  side: string;
  text: string;
}

export class Echoes {
  /** The reader's strings that the host has heard of and not written back, oldest first. */
  #awaited: Echo[] = [];
  #madeByHost?: Entry;
  #isAnnouncing = false;
  /** The entry that was last announced, or the host's correction of it. */
  #announced?: Entry;

  constructor(private readonly timeline: Timeline) {}

  /** Whether a string written now answers a `change`: the write comes from a listener, or from the
   * render that a listener's framework has queued. */
  get isCorrecting(): boolean {
    const { busy, session } = this.timeline;
    return this.#isAnnouncing && !busy && entryAt(session) === this.#announced;
  }

  /** Amends the announced entry. The host may go on to correct its other string. */
  correct(amend: () => unknown): void {
    this.forHost(amend);
    this.#announced = entryAt(this.timeline.session);
  }

  /** Does what the host asked for. If that changes the strings, the host has moved on. */
  forHost<T>(action: () => T): T {
    const old = entryAt(this.timeline.session);
    const result = action();
    const entry = entryAt(this.timeline.session);
    if (entry !== old) [this.#awaited, this.#madeByHost] = [[], entry];
    return result;
  }

  /** Tells the host that the strings on show are no longer the `old` ones. */
  announce(old: Strings, tell: () => void): void {
    const entry = entryAt(this.timeline.shown);
    const sides = SIDES.filter((side) => entry !== this.#madeByHost && old[side] !== entry[side]);
    const echoes = sides.map((side): Echo => ({ side, text: entry[side] }));
    // A listener that writes an earlier string at once is not late: it is refusing this one.
    const earlier = this.#awaited;
    const latest = [...echoes];
    this.#awaited = latest;
    this.#announced = entry;
    this.#whileAnnouncing(tell);
    if (this.#awaited === latest) latest.unshift(...earlier);
    // Forgetting is by a timer, so that on a busy page it still follows the host's shorter timer.
    setTimeout(() => {
      this.#awaited = this.#awaited.filter((echo) => !echoes.includes(echo));
    }, ECHO_TIME);
  }

  /** Counts as announcing during `tell` and the microtasks that it queues. Those that were queued
   * earlier are not answers: they may be a script going on from its `await`. */
  #whileAnnouncing(tell: () => void): void {
    const begin = (): void => {
      this.#isAnnouncing = true;
    };
    const end = (): void => {
      this.#isAnnouncing = false;
    };
    queueMicrotask(begin);
    begin();
    tell();
    end();
    queueMicrotask(end);
  }

  /** Says whether a write is an echo. Echoes keep their order, so earlier ones will not come. */
  absorb(name: string, value: unknown): boolean {
    const index = this.#awaited.findIndex(({ side, text }) => side === name && text === value);
    if (index < 0) return false;
    this.#awaited = this.#awaited.filter(({ side }, order) => side !== name || order > index);
    return true;
  }
}
