// Attributes and properties, made into commands. No DOM.
//
// The rule: the last write wins, unless it only echoes a `change` event. A property stands in for
// its attribute until that attribute next changes or the property is set to null or undefined.
// Neither is ever written back. Once there is a session, reading a property gives its value.

import { isSurelyAllowed } from "../engine/builder.js";
import { checkChoice } from "../engine/checks.js";
import { STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import type { Action, Showing } from "../timeline/command.js";
import { PROPERTIES, type Property, type Session } from "../timeline/session.js";
import { NO_SUCH_SCORE, type Timeline } from "../timeline/timeline.js";
import { readAttributes } from "./attributes.js";
import type { Echoes } from "./echoes.js";
import { type Attributes, kit } from "./kit.js";
import type { Queue } from "./queue.js";
import { freshSession, restart, writesOf } from "./writes.js";

const CHOICES = { structure: STRUCTURES, unit: UNITS };
const isChoice = (name: string): name is keyof typeof CHOICES => name in CHOICES;
const isProperty = (name: string): name is Property => PROPERTIES.some((own) => own === name);

/** A value that is absent or wrong stands for the default, which is the first of the choices. */
function orDefault(name: Property, given: string | null): string {
  if (!isChoice(name)) return given ?? "";
  return CHOICES[name].find((choice) => choice === given) ?? CHOICES[name][0];
}

/** What the reconciler needs of its element. */
interface Configurable {
  getAttribute(name: string): string | null;
  /** Takes the options. `changed` are the attributes that are new. */
  configure(options: Attributes, changed: readonly string[]): void;
}

export class Reconciler {
  /** What is wrong with the attributes. */
  problems: string[] = [];
  /** Each attribute that has changed since the last `flush`, with all the values of that moment.
   * It is absent until the first `flush`. */
  #unread?: { name: string; values: Map<string, string | null> }[];
  /** The values that were set as properties. They are read in place of their attributes, as when a
   * change of `steps` restarts the session. */
  readonly #assigned = new Map<string, string>();
  /** Resolves when the latest write is on show. */
  #written?: Promise<void>;

  constructor(
    private readonly element: Configurable,
    private readonly timeline: Timeline,
    private readonly echoes: Echoes,
    private readonly queue: Queue,
  ) {}

  get started(): boolean {
    return !!this.#unread;
  }

  /** The attributes as they are now. Reading them starts no element. */
  get attributes(): Attributes {
    return readAttributes(this.#given);
  }

  /** The session, once all that has been asked for is done. Reading it starts no element. */
  get session(): Session {
    if (!this.started) return freshSession(this.attributes);
    this.flush();
    return this.queue.session;
  }

  attributeChanged(name: string, old: string | null, value: string | null): void {
    if (!this.#unread) return;
    this.#assigned.delete(name);
    if (isProperty(name) && value !== null && this.echoes.isEcho(name, value)) return;
    if (value === old) return;
    const mayCorrect = isProperty(name) && this.#given("steps") === null;
    if (mayCorrect && this.echoes.correct(name, value ?? "")) return;
    this.#unread.push({
      name,
      values: new Map(Object.keys(kit.attributes).map((own) => [own, this.#given(own)])),
    });
  }

  get(name: Property): string {
    return this.started ? this.session[name] : orDefault(name, this.#given(name));
  }

  set(name: Property, given: string | null | undefined): void {
    // Before the start, a wrong value is only reported, so that a framework's render cannot throw.
    if (this.started && isChoice(name)) checkChoice(name, given ?? CHOICES[name][0], CHOICES[name]);
    if (this.started) this.flush();
    const value = given ?? orDefault(name, this.element.getAttribute(name));
    const assign = (): unknown =>
      typeof given === "string" ? this.#assigned.set(name, given) : this.#assigned.delete(name);
    const strings = { ...this.timeline.shown, [name]: value };
    const isSure = !this.started || isChoice(name) || isSurelyAllowed(strings);
    if (isSure) assign();
    if (!this.started || (typeof given === "string" && this.echoes.isEcho(name, value))) return;
    if (this.echoes.correct(name, value)) return;
    // A string that is set as a property is an edit, whatever `steps` there are.
    if (!isChoice(name)) this.#write({ type: "edit", edit: { type: "set", [name]: value } });
    else
      this.#follow(
        name,
        readAttributes((own) => (own === name ? value : this.#given(own))),
      );
    // A value that is refused must not stand in for its attribute.
    if (!isSure) this.#written?.then(assign, () => {});
  }

  /** Queues the attributes that have changed. Call it before anything that should follow them. */
  flush(): void {
    const unread = this.#unread;
    if (unread?.length === 0) return;
    this.#unread = [];
    const options = this.attributes;
    this.problems = options.problems;
    this.element.configure(options, unread?.map(({ name }) => name) ?? Object.keys(kit.attributes));
    if (!this.timeline.hasBuilt && !this.queue.busy) {
      this.#write(restart(options), "page");
      this.#checkPick(options);
      return;
    }
    for (const { name, values } of unread ?? []) {
      const then = readAttributes((own) => values.get(own) ?? null);
      // A wrong value must not undo the reader's work.
      if (!then.ignored.includes(name)) this.#follow(name, then);
    }
    if (unread?.some(({ name }) => name === "pick")) this.#checkPick(options);
  }

  #follow(name: string, options: Attributes): void {
    for (const write of writesOf(name, options, this.queue.session)) this.#write(write);
  }

  #write(write: Action & Showing, origin: "host" | "page" = "host"): void {
    this.#written = this.queue.add({ ...write, origin, isWrite: true });
  }

  /** Once the writes so far are on show, reports a `pick` attribute that names no cell. */
  #checkPick({ pick, problems }: Attributes): void {
    const check = (): void => {
      if (!pick || !this.timeline.frame || this.timeline.frame.scene.fitted(pick)) return;
      problems.push(`The attribute pick was ignored. ${NO_SUCH_SCORE}`);
      this.timeline.redraw();
    };
    this.#written?.then(check, () => {});
  }

  readonly #given = (name: string): string | null =>
    this.#assigned.get(name) ?? this.element.getAttribute(name);
}
