// Attributes and properties, made into one session.
//
// The rule: the last write wins. A property stands in for its attribute until that attribute next
// changes or the property is set to null or undefined. Neither is ever written back.
// Reading a property gives the session's value, or else a write that has not reached it yet.

import { checkChoice } from "../engine/checks.js";
import { STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { prefersStillness } from "../screen/draw.js";
import type { Widget } from "../screen/widget.js";
import { entryAt, type Session, withEdit } from "../timeline/session.js";
import { ATTRIBUTES, type Attribute, SESSION_ATTRIBUTES } from "./attribute-names.js";
import { applyAttributes, readAttributes } from "./attributes.js";
import { Sight } from "./sight.js";

const PROPERTIES = ["a", "b", "structure", "unit"] as const;
export type Property = (typeof PROPERTIES)[number];

export const NO_SUCH_SCORE = "This structure has no such score.";

const CHOICES = { structure: STRUCTURES, unit: UNITS };
const isChoice = (name: Property): name is keyof typeof CHOICES => name in CHOICES;

/** A value that is absent or wrong stands for the default, which is the first of the choices. */
function orDefault(name: Property, given: string | null): string {
  if (!isChoice(name)) return given ?? "";
  return CHOICES[name].find((choice) => choice === given) ?? CHOICES[name][0];
}

const withProperty = (session: Session, name: Property, value: string): Session =>
  isChoice(name)
    ? { ...session, [name]: value }
    : withEdit(session, { type: "set", [name]: value });

export class Reconciler {
  /** Attributes that changed since they were last read. Absent until the first reading. */
  #unread?: Set<Attribute>;
  /** Properties that stand in for their attributes. */
  readonly #assigned = new Map<Attribute, string>();
  readonly #sight: Sight;
  #problems: string[] = [];
  #pickProblem?: string;

  constructor(
    private readonly element: HTMLElement,
    private readonly widget: Widget,
  ) {
    this.#sight = new Sight(element);
    // A property set before the element was defined hides its accessor.
    for (const name of PROPERTIES.filter((name) => Object.hasOwn(element, name))) {
      const value = Reflect.get(element, name) ?? null;
      if (value !== null) this.#assigned.set(name, String(value));
      Reflect.deleteProperty(element, name);
    }
  }

  get started(): boolean {
    return !!this.#unread;
  }

  /** What is wrong with the attributes. */
  get problems(): string[] {
    return this.#pickProblem ? [...this.#problems, this.#pickProblem] : this.#problems;
  }

  attributeChanged(name: Attribute, isDifferent: boolean): void {
    if (!this.#unread) return;
    if (isDifferent) this.#unread.add(name);
    this.#assigned.delete(name);
  }

  get(name: Property): string {
    const { timeline } = this.widget;
    if (!timeline.hasBuilt) return orDefault(name, this.#given(name));
    this.flush();
    const { latest } = timeline;
    return isChoice(name) ? latest[name] : entryAt(latest)[name];
  }

  set(name: Property, given: string | null | undefined): void {
    // Before the start it is checked as an attribute is, so that a framework's render cannot throw.
    if (this.started && isChoice(name)) checkChoice(name, given ?? CHOICES[name][0], CHOICES[name]);
    if (this.started) this.flush();
    if (typeof given === "string") this.#assigned.set(name, given);
    else this.#assigned.delete(name);
    if (!this.started) return;
    const value = orDefault(name, this.#given(name));
    this.widget.run((session) => withProperty(session, name, value));
  }

  /** Acts on the attributes that have changed. Call it before any plan that should follow them. */
  flush(): void {
    if (this.#unread?.size === 0) return;
    const { widget } = this;
    const { timeline } = widget;
    const changed = this.#unread ?? new Set(ATTRIBUTES);
    const restart = !timeline.hasBuilt;
    this.#unread = new Set();
    const given = (name: Attribute): string | null => this.#given(name);
    const read = readAttributes(given);
    this.#problems = read.problems;
    // A wrong value must not undo the reader's work.
    for (const name of restart ? [] : read.ignored) changed.delete(name);

    widget.options = read;
    if (changed.has("details")) widget.ui.isDetailed = undefined;
    this.#sight.watch(read.autoplay);
    const isHeld = (): boolean => read.autoplay && !this.#sight.isClear;
    const repeat = read.loop ? "loop" : "once";
    timeline.player.script = read.loop || read.autoplay ? { repeat, isHeld } : undefined;
    if (changed.has("speed")) timeline.player.speed = read.speed;
    if (![...SESSION_ATTRIBUTES, "autoplay" as const].some((name) => changed.has(name))) return;

    this.#pickProblem = undefined;
    const plan = (session: Session): Session => {
      const next = applyAttributes(session, read, changed, given, restart);
      if (restart) widget.wayBack.markOriginal(next);
      return next;
    };
    const checkPick = (): void => {
      if (!changed.has("pick") || !read.pick || !timeline.frame || widget.session.pick) return;
      this.#pickProblem = `The attribute pick was ignored. ${NO_SUCH_SCORE}`;
      widget.redraw();
    };
    const pace = changed.has("event") || changed.has("autoplay") ? undefined : timeline.player.pace;
    timeline
      .run(plan, read.autoplay && !prefersStillness() ? "reading" : pace)
      .then(checkPick, () => {});
  }

  #given(name: Attribute): string | null {
    return this.#assigned.get(name) ?? this.element.getAttribute(name);
  }
}
