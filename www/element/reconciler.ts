// Attributes and properties, made into one session.
//
// The rule: the last write wins, unless it only echoes a `change` event. A property stands in for
// its attribute until that attribute next changes or the property is set to null or undefined.
// Neither is ever written back. Once there is a session, reading a property gives its value.

import { checkChoice } from "../engine/checks.js";
import { type Side, STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { prefersStillness } from "../screen/parts/draw.js";
import type { Widget } from "../screen/widget.js";
import { withCorrection } from "../timeline/correction.js";
import { entryAt, type Session, withEdit } from "../timeline/session.js";
import type { Plan } from "../timeline/timeline.js";
import { ATTRIBUTES, type Attribute, SESSION_ATTRIBUTES } from "./attribute-names.js";
import { type Attributes, applyAttributes, readAttributes } from "./attributes.js";
import type { Echoes } from "./echoes.js";
import type { Queue } from "./queue.js";
import { Sight } from "./sight.js";
import { Turn } from "./turns.js";

const PROPERTIES = ["a", "b", "structure", "unit"] as const;
type Property = (typeof PROPERTIES)[number];

export const NO_SUCH_SCORE = "This structure has no such score.";

const CHOICES = { structure: STRUCTURES, unit: UNITS };
const isChoice = (name: Property): name is keyof typeof CHOICES => name in CHOICES;

/** A value that is absent or wrong stands for the default, which is the first of the choices. */
function orDefault(name: Property, given: string | null): string {
  if (!isChoice(name)) return given ?? "";
  return CHOICES[name].find((choice) => choice === given) ?? CHOICES[name][0];
}

function withProperty(session: Session, name: Property, value: string): Session {
  if (!isChoice(name)) return withEdit(session, { type: "set", [name]: value });
  return session[name] === value ? session : { ...session, [name]: value };
}

export class Reconciler {
  /** What is wrong with the attributes. */
  problems: string[] = [];
  /** Attributes that changed since they were last read. Absent until the first reading. */
  #unread?: Set<Attribute>;
  /** Properties that stand in for their attributes, as when a change of `steps` starts again. */
  readonly #assigned = new Map<Attribute, string>();
  readonly #sight: Sight;
  #turn?: Turn;

  constructor(
    private readonly element: HTMLElement,
    private readonly widget: Widget,
    private readonly echoes: Echoes,
    private readonly queue: Queue,
  ) {
    this.#sight = new Sight(element);
    // A property set before the element was defined hides its accessor.
    for (const name of PROPERTIES.filter((name) => Object.hasOwn(element, name))) {
      const value = Reflect.get(element, name) ?? null;
      if (value !== null) this.#assigned.set(name, String(value));
      Reflect.deleteProperty(element, name);
    }
  }

  /** The widget's place among those of its page, until that is reached. */
  get turn(): Turn | undefined {
    return this.#turn?.isWaiting ? this.#turn : undefined;
  }

  get started(): boolean {
    return !!this.#unread;
  }

  /** The session, once all that has been asked for is done. Reading it starts no element. */
  get session(): Session {
    if (!this.started)
      return applyAttributes(this.queue.session, readAttributes(this.#given), new Set(), true);
    this.flush();
    return this.queue.session;
  }

  attributeChanged(name: Attribute, old: string | null, value: string | null): void {
    if (!this.#unread) return;
    this.#assigned.delete(name);
    if (this.echoes.absorb(name, value) || value === old) return;
    const isString = (name === "a" || name === "b") && this.#given("steps") === null;
    if (isString && this.echoes.isCorrecting) this.#correct(name, value ?? "");
    else this.#unread.add(name);
  }

  get(name: Property): string {
    if (!this.started) return orDefault(name, this.#given(name));
    const { session } = this;
    return isChoice(name) ? session[name] : entryAt(session)[name];
  }

  set(name: Property, given: string | null | undefined): void {
    // Before the start, a wrong value is only reported, so that a framework's render cannot throw.
    if (this.started && isChoice(name)) checkChoice(name, given ?? CHOICES[name][0], CHOICES[name]);
    if (this.started) this.flush();
    if (typeof given === "string") this.#assigned.set(name, given);
    else this.#assigned.delete(name);
    if (!this.started || this.echoes.absorb(name, given)) return;
    const value = orDefault(name, this.#given(name));
    const plan: Plan = (session) => withProperty(session, name, value);
    if (!isChoice(name) && this.echoes.isCorrecting) this.#correct(name, value);
    else this.#write(plan, () => this.widget.run(plan));
  }

  /** Queues the attributes that have changed. Call it before anything that should follow them. */
  flush(): void {
    if (this.#unread?.size === 0) return;
    const changed = this.#unread ?? new Set(ATTRIBUTES);
    this.#turn ??= new Turn(this.element);
    this.#unread = new Set();
    const read = readAttributes(this.#given);
    this.problems = read.problems;
    const isFirst = !this.widget.timeline.hasBuilt && !this.queue.busy;
    // A wrong value must not undo the reader's work.
    if (!isFirst) for (const name of read.ignored) changed.delete(name);
    this.#applyOptions(read, changed);
    if (!changed.has("autoplay") && !SESSION_ATTRIBUTES.some((name) => changed.has(name))) return;
    const plan: Plan = (session) => applyAttributes(session, read, changed, isFirst);
    this.#write(plan, () => this.#applySession(plan, read, changed));
  }

  #write(plan: Plan, act: () => unknown): void {
    this.queue.add({ plan, act: () => this.echoes.forHost(act), interrupts: true });
  }

  /** A correction belongs to the edit that was just announced, so it goes ahead of the queue. */
  #correct(side: Side, text: string): void {
    const { timeline } = this.widget;
    const plan: Plan = (session) => withCorrection(session, side, text);
    this.echoes.correct(() => timeline.run(plan, timeline.player.pace));
  }

  #applyOptions(read: Attributes, changed: Set<Attribute>): void {
    const { widget } = this;
    const { player } = widget.timeline;
    widget.configure(read, changed.has("details"));
    if (changed.has("speed")) player.setSpeed(read.speed);
    this.#sight.watch(read.autoplay);
    const isHeld = (): boolean => read.autoplay && !this.#sight.isClear;
    const repeat = read.loop ? "loop" : "once";
    player.follow(read.loop || read.autoplay ? { repeat, isHeld } : undefined);
  }

  #applySession(plan: Plan, read: Attributes, changed: Set<Attribute>): void {
    const { widget } = this;
    const { timeline } = widget;
    const stops = changed.has("event") || changed.has("autoplay");
    const pace = stops ? undefined : timeline.player.pace;
    const done = timeline.run(
      plan,
      read.autoplay && !prefersStillness() ? "reading" : pace,
      this.turn?.reached,
    );
    const checkPick = (): void => {
      if (!changed.has("pick") || !read.pick || !timeline.frame || widget.shown.pick) return;
      read.problems.push(`The attribute pick was ignored. ${NO_SUCH_SCORE}`);
      widget.redraw();
    };
    done.then(checkPick, () => {});
  }

  readonly #given = (name: Attribute): string | null =>
    this.#assigned.get(name) ?? this.element.getAttribute(name);
}
