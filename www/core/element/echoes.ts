// The `change` event, and the writes that answer it.
//
// A write fires no event, so a host that writes each one back cannot start a loop. But its write may come
// after the reader has typed on, and taking it would lose their keys. It may also be another text, which
// is the host's correction of the edit.

import type { AllScoresEvents } from "../screen/events.js";
import { entryAt } from "../timeline/history.js";
import { type Entry, PROPERTIES, type Property } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";

/** Milliseconds for which a write of an announced value is taken for its echo. */
const ECHO_TIME = 1000;

type Detail = AllScoresEvents["change"]["detail"];

/** What was announced within the last second. */
interface Announcement {
  detail: Detail;
  changed: Property[];
  /** The properties whose values may still come back as echoes. */
  open: readonly Property[];
  isReaders: boolean;
}

export class Echoes {
  #recent: Announcement[] = [];
  #last?: Detail;
  /** Whether the listeners are answering an event. */
  #isAnswering = false;
  /** The entry that a listener's write would correct, if the event was of an edit. */
  #edited?: Entry;

  constructor(private readonly timeline: Timeline) {}

  /** Tells the host of any values on show that are new, unless the host wrote them itself. */
  announce(tell: (detail: Detail) => void): void {
    const { frame, shown } = this.timeline;
    if (!frame) return;
    const { a, b, structure, unit, lcs } = frame.scene.after;
    const [old, detail] = [this.#last, { a, b, structure, unit, lcs }];
    this.#last = detail;
    const changed = PROPERTIES.filter(
      (name) => old && old[name] !== detail[name] && !shown.changedBy?.[name]?.isWrite,
    );
    if (!old || !changed.length) return;
    const isReaders = changed.some((name) => shown.changedBy?.[name]?.origin === "reader");
    const isEdit = changed.some((name) => shown.changedBy?.[name]?.isEdit);
    // A script that calls a method may well go on to write earlier values itself.
    const open = isReaders ? PROPERTIES : isEdit ? changed : [];
    this.#recent.push({ detail, changed, isReaders, open });
    // It expires by a timer, not by the clock. On a busy page timers run late but in order, so an echo
    // from a host's shorter timer still comes first.
    setTimeout(() => this.#recent.shift(), ECHO_TIME);
    this.#edited = old.structure === structure && old.unit === unit ? entryAt(shown) : undefined;
    this.#whileAnswering(() => tell({ ...detail }));
  }

  /** Whether a write only repeats what was announced, and so is to be ignored. A listener that writes an
   * earlier value at once is not late: it is refusing the new one. */
  isEcho(name: Property, value: string): boolean {
    if (this.#isAnswering) return this.#last?.[name] === value;
    const recent = this.#recent;
    if (value === this.timeline.session[name])
      return recent.some(({ detail }) => detail[name] === value);
    const isEcho =
      recent.some(({ changed }) => changed.includes(name)) &&
      recent.some(({ detail, open }) => open.includes(name) && detail[name] === value);
    // The host is setting values of its own, so from now on only what the reader made is shielded.
    if (!isEcho) for (const own of recent) own.open = own.isReaders ? own.changed : [];
    return isEcho;
  }

  /** Takes a string as a correction if it answers the `change` of an edit, and says whether it did.
   * It belongs to that edit, so it goes ahead of the queue. */
  correct(name: Property, text: string): boolean {
    const { timeline } = this;
    const isOfEdit = !timeline.busy && entryAt(timeline.session) === this.#edited;
    if (!this.#isAnswering || !isOfEdit || (name !== "a" && name !== "b")) return false;
    const play = timeline.player.pace;
    timeline.dispatch({ type: "correct", side: name, text, play, origin: "host", isWrite: true });
    // The host may go on to correct its other string.
    this.#edited = entryAt(timeline.session);
    return true;
  }

  /** A write answers the event during `tell`, and in the microtasks that it queues, where a framework
   * renders. Microtasks that were queued earlier do not count, as they may be a script going on from its
   * `await`. */
  #whileAnswering(tell: () => void): void {
    const answering = (isOn: boolean) => (): void => {
      this.#isAnswering = isOn;
    };
    queueMicrotask(answering(true));
    this.#isAnswering = true;
    tell();
    this.#isAnswering = false;
    queueMicrotask(answering(false));
  }
}
