// The `change` event, and the writes that answer it.
//
// A controlled component writes each `change` back, often a little later. By then the reader may
// have typed on, and taking that write would lose their keys. It may also write back another text,
// which is its correction of the edit.

import type { AllScoresEvents } from "../screen/events.js";
import { entryAt } from "../timeline/history.js";
import { type Entry, PROPERTIES, type Property } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Queue } from "./queue.js";

/** Milliseconds for which a write of an announced value may be its echo. */
const ECHO_TIME = 1000;
/** The round from which `change` events are held back. A host that writes x, y and x looks just like
 * one that echoes late, so its writes are taken. If each were announced at once, the events and their
 * echoes would go on for ever, so from this round on the event waits for a pause. */
const SILENT_ROUND = 3;

type Detail = AllScoresEvents["change"]["detail"];

interface Announcement {
  detail: Detail;
  /** The length of the chain of writes and events that led to this event. It is 1 for a write of a new
   * value, and 1 more for each write that repeats an announced one. It is 0 if no write caused the
   * event and none has followed it. */
  round: number;
  /** The properties that may yet be written back. There are none until the host has read it. */
  open?: Set<Property>;
}

/** A `change` event that notes whether it is read. A script that reads none cannot be echoing. */
function eventOf(announcement: Announcement): Event {
  const detail = { ...announcement.detail };
  const get = (): Detail => {
    announcement.open ??= new Set(PROPERTIES);
    return detail;
  };
  const event = new CustomEvent("change", { detail, bubbles: true });
  return Object.defineProperty(event, "detail", { get });
}

export class Echoes {
  #recent: Announcement[] = [];
  #last?: Detail;
  #isHeldBack = false;
  /** The round of each property's latest write. */
  readonly #rounds = new Map<Property, number>();
  /** The latest announcement, while the listeners are answering it. */
  #answered?: Announcement;
  /** The entry that a listener's write would correct, if the event was of an edit. */
  #edited?: Entry;

  constructor(
    private readonly timeline: Timeline,
    private readonly queue: Queue,
  ) {}

  /** Tells the host if the values on show are not those that it last heard of. */
  announce(tell: (event: Event) => void): void {
    const { frame, shown } = this.timeline;
    if (!frame) return;
    const { a, b, structure, unit, lcs } = frame.scene.after;
    const [old, detail] = [this.#last, { a, b, structure, unit, lcs }];
    const changed = PROPERTIES.filter((name) => old && old[name] !== detail[name]);
    const roundOf = (name: Property): number =>
      shown.changedBy?.[name]?.isWrite ? (this.#rounds.get(name) ?? 1) : 0;
    const round = Math.max(0, ...changed.map(roundOf));
    this.#isHeldBack = round >= SILENT_ROUND && (this.#recent.length > 0 || this.queue.busy);
    if (this.#isHeldBack) return;
    this.#last = detail;
    if (!old || !changed.length) return;
    const announcement: Announcement = { detail, round };
    this.#recent.push(announcement);
    this.#edited = old.structure === structure && old.unit === unit ? entryAt(shown) : undefined;
    this.#whileAnswering(announcement, () => tell(eventOf(announcement)));
    // The announcement expires by a timer, not by the clock. On a busy page timers run late but in
    // order, so an echo from a host's shorter timer still arrives before this one.
    setTimeout(() => {
      this.#recent = this.#recent.filter((other) => other !== announcement);
      if (this.#isHeldBack) this.timeline.redraw();
    }, ECHO_TIME);
  }

  /** Call this when the host reads a property, as a listener may do in place of reading the event. */
  noteReading(): void {
    if (this.#answered) this.#answered.open ??= new Set(PROPERTIES);
  }

  /** Says whether a write is an echo, which is to be ignored. */
  absorb(name: Property, value: string): boolean {
    // A listener that writes an earlier value at once is not late: it is refusing this one.
    for (const other of this.#answered ? this.#recent : [])
      if (other !== this.#answered) other.open?.delete(name);
    const rounds = this.#recent
      .filter(({ detail, open }) => open?.has(name) && detail[name] === value)
      .map(({ round }) => round);
    const { session } = this.queue;
    if (value === session[name]) return rounds.length > 0;
    const isStale = rounds.length > 0 && !rounds.some(Boolean);
    if (isStale && !session.changedBy?.[name]?.isWrite) return true;
    this.#rounds.set(name, rounds.length ? Math.max(1, ...rounds) + 1 : 1);
    // This host makes writes of its own, so its next write of a recent value may be deliberate. A
    // round above 0 stops that write from being dropped as an echo.
    if (!this.#answered) for (const other of this.#recent) other.round ||= 1;
    return false;
  }

  /** Takes a string as a correction if it answers the `change` of an edit, and says whether it did.
   * It belongs to that edit, so it goes ahead of the queue. */
  correct(name: Property, text: string): boolean {
    const { timeline } = this;
    const isOfEdit = !timeline.busy && entryAt(timeline.session) === this.#edited;
    if (!this.#answered || !isOfEdit || (name !== "a" && name !== "b")) return false;
    const play = timeline.player.pace;
    timeline.dispatch({ type: "correct", side: name, text, play, origin: "host", isWrite: true });
    // The host may go on to correct its other string.
    this.#edited = entryAt(timeline.session);
    return true;
  }

  /** Sets `#answered` for as long as a write counts as an answer to the event: during `tell`, and in
   * the microtasks that it queues, where a framework renders. Microtasks that were queued earlier do
   * not count, as they may be a script going on from its `await`. */
  #whileAnswering(announcement: Announcement, tell: () => void): void {
    const begin = (): void => {
      this.#answered = announcement;
    };
    const end = (): void => {
      this.#answered = undefined;
    };
    queueMicrotask(begin);
    begin();
    tell();
    end();
    queueMicrotask(end);
  }
}
