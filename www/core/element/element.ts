// <all-scores>: a shell of properties and methods around one Widget.
//
// It is a plain custom element. LitElement would replace only the few lines that schedule a redraw,
// and would add public members that every release must keep.

import { checkChoice, checkIndex, checkText } from "../engine/checks.js";
import { type Matrix, STEPS, type Step, type Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { isBrief, withoutPauses } from "../engine/work.js";
import { openViewsOf } from "../screen/open-views.js";
import { currentEnd } from "../screen/strings/typing.js";
import { Widget } from "../screen/widget.js";
import type { Action, Showing } from "../timeline/command.js";
import type { Edit } from "../timeline/edit.js";
import { toJson } from "../timeline/saved.js";
import { PROPERTIES } from "../timeline/session.js";
import { cellOf } from "./attribute-kinds.js";
import { readAttributes } from "./attributes.js";
import { joinClicker, leaveClicker } from "./clicker.js";
import { Echoes } from "./echoes.js";
import { Turn } from "./first-drawing.js";
import { type Attributes, install, kit, lackOf, type ToolClass, type ToolNames } from "./kit.js";
import { hearPhrases, light } from "./phrases.js";
import { type Call, Queue } from "./queue.js";
import { Reconciler } from "./reconciler.js";
import { Renderer } from "./renderer.js";
import { Sight } from "./sight.js";
import { freshSession } from "./writes.js";

const textOrAbsent = (name: string, value: unknown): string | null =>
  value === null || value === undefined ? null : checkText(name, value);

export class AllScoresWidget extends HTMLElement {
  /** Defines the element, with a script's tools and the methods that call on them. */
  static define(names: ToolNames, tools: readonly ToolClass[]): void {
    install(names, tools);
    for (const [method, id] of Object.entries(names.methods)) {
      const value = function (this: AllScoresWidget, ...given: unknown[]): Promise<unknown> {
        return this.#callTool(id, method, given);
      };
      Object.defineProperty(AllScoresWidget.prototype, method, { value, writable: true });
    }
    customElements.define("all-scores", AllScoresWidget);
  }

  static get observedAttributes(): string[] {
    return Object.keys(kit.attributes);
  }

  readonly #widget = new Widget(
    this,
    this.attachShadow({ mode: "open" }),
    readAttributes(() => null),
    kit.tools,
    () => this.#schedule(),
    (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })),
  );
  readonly #timeline = this.#widget.timeline;
  readonly #queue = new Queue(this.#timeline, (command) =>
    this.#widget.dispatch(command, this.#turn?.isWaiting ? this.#turn.reached : undefined),
  );
  readonly #echoes = new Echoes(this.#timeline);
  readonly #inputs = new Reconciler(
    { getAttribute: (name) => this.getAttribute(name), configure: this.#configure.bind(this) },
    this.#timeline,
    this.#echoes,
    this.#queue,
  );
  readonly #renderer = new Renderer(this.#widget, this.#echoes, () => this.#inputs.problems);
  readonly #sight = new Sight(this);
  /** The widget's turn in the order of first drawing. It is set when the attributes are first
   * read. */
  #turn?: Turn;
  #scheduled = false;

  constructor() {
    super();
    // A property set before the element was defined hides its accessor.
    for (const name of PROPERTIES.filter((name) => Object.hasOwn(this, name))) {
      const value = this[name] ?? null;
      Reflect.deleteProperty(this, name);
      if (value !== null) this.#inputs.set(name, String(value));
    }
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    this.#inputs.attributeChanged(name, old, value);
    this.#schedule();
  }

  connectedCallback(): void {
    this.#renderer.connect();
    this.#widget.window.addEventListener("beforeprint", this.#drawNow);
    if (this.#timeline.hasBuilt) this.#timeline.rebuild();
    if (!this.#inputs.started) this.#takeRoom();
    joinClicker(this.#widget);
    hearPhrases({ widget: this.#widget, call: (act) => this.#call(act) });
    this.#schedule();
  }

  adoptedCallback(): void {
    this.#renderer.adopt();
  }

  async disconnectedCallback(): Promise<void> {
    // A move disconnects and reconnects within one task. Work already asked for is finished first.
    leaveClicker(this.#widget);
    await this.#queue.idle().catch(() => {});
    if (this.isConnected) return;
    this.#turn?.begin();
    this.#widget.window.removeEventListener("beforeprint", this.#drawNow);
    this.#renderer.disconnect();
    this.#widget.release();
    this.#renderer.draw();
  }

  get a(): string {
    return this.#inputs.get("a");
  }

  set a(a: string | null | undefined) {
    this.#inputs.set("a", textOrAbsent("a", a));
  }

  get b(): string {
    return this.#inputs.get("b");
  }

  set b(b: string | null | undefined) {
    this.#inputs.set("b", textOrAbsent("b", b));
  }

  get structure(): Structure {
    return this.#inputs.get("structure") as Structure;
  }

  set structure(structure: Structure | null | undefined) {
    this.#inputs.set("structure", structure);
  }

  get unit(): Unit {
    return this.#inputs.get("unit") as Unit;
  }

  set unit(unit: Unit | null | undefined) {
    this.#inputs.set("unit", unit);
  }

  get lcs(): number | undefined {
    if (this.#inputs.started) this.#inputs.flush();
    return this.#timeline.frame?.scene.after.lcs ?? this.#renderer.lcs;
  }

  get ready(): Promise<void> {
    return this.#settled();
  }

  get position(): number {
    return this.#timeline.shown.position;
  }

  get eventCount(): number {
    return this.#timeline.frame?.scene.length ?? 0;
  }

  get playing(): boolean {
    return !!this.#timeline.player.pace && !!this.#timeline.frame;
  }

  async step(step: Step, text: string): Promise<void> {
    const edit: Edit = {
      type: "add",
      step: checkChoice("step", step, STEPS),
      text: checkText("text", text),
    };
    await this.#command({ type: "edit", edit, play: "reading" });
  }

  undo(): Promise<void> {
    return this.#command({ type: "travel", by: -1 });
  }

  redo(): Promise<void> {
    return this.#command({ type: "travel", by: 1 });
  }

  play(): Promise<void> {
    return this.#call(() => this.#timeline.play());
  }

  pause(): Promise<void> {
    return this.#command({ type: "seek" });
  }

  async seek(position: number): Promise<void> {
    await this.#command({ type: "seek", position: checkIndex("position", position) });
  }

  async pickScore(matrix: Matrix | "C", i: number, j: number): Promise<void> {
    await this.#command({ type: "pick", pick: cellOf("matrix", matrix, i, j) });
  }

  highlight(targets?: string | null): Promise<void> {
    return this.#call(() => light(this.#widget, checkText("targets", targets ?? "")));
  }

  /** Puts the caret in the box of an end that the structure scans, as soon as that is drawn. */
  override focus(options?: FocusOptions): void {
    const focusBox = (): void => {
      const selector = `[data-end=${currentEnd(this.#widget)}]`;
      const box = this.#widget.root.querySelector<HTMLElement>(selector);
      if (box) box.focus(options);
      else super.focus(options);
    };
    if (this.hasAttribute("tabindex")) super.focus(options);
    else if (this.#timeline.frame || !this.isConnected) focusBox();
    else {
      const { activeElement } = this.ownerDocument;
      // By then the reader may have put the focus somewhere else.
      this.ready.then(
        () => activeElement === this.ownerDocument.activeElement && focusBox(),
        () => {},
      );
    }
  }

  save(options?: { withSetAside?: boolean }): string {
    const { session, started } = this.#inputs;
    const open = started ? openViewsOf(this.#widget) : session.open;
    return toJson({ ...session, open }, options?.withSetAside === true);
  }

  async load(saved: string): Promise<void> {
    checkText("saved", saved);
    this.#inputs.flush();
    await this.#command(this.#widget.opening(saved));
  }

  /** Calls a tool's method in its turn. */
  async #callTool(id: string, method: string, given: unknown[]): Promise<unknown> {
    const tool = this.#widget.tool(id);
    if (!tool) throw new Error(lackOf([id]));
    let result: unknown;
    this.#inputs.flush();
    await this.#queue.add(async () => {
      result = await Reflect.get(tool, method).apply(tool, given);
    });
    return result;
  }

  /** Gives the element its height at once. The session starts a moment later, so that properties which
   * are set just after it is connected still count as its first. */
  #takeRoom(): void {
    const { attributes } = this.#inputs;
    this.#widget.configure(attributes, true);
    this.#widget.reopen(freshSession(attributes).open);
    this.#renderer.draw();
  }

  #configure(options: Attributes, changed: readonly string[]): void {
    const { player } = this.#timeline;
    const { autoplay, loop } = options;
    this.#turn ??= new Turn(this, () => this.#widget.prepare());
    this.#widget.configure(options, changed.includes("details"));
    if (changed.includes("speed")) player.setSpeed(options.speed);
    this.#sight.watch(autoplay);
    const isHeld = (): boolean => autoplay && !this.#sight.isClear;
    player.follow(loop || autoplay ? { repeat: loop ? "loop" : "once", isHeld } : undefined);
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      if (this.isConnected) this.#inputs.flush();
      this.#scheduled = false;
      this.#renderer.draw();
      // Measuring forces a layout, so a widget that is waiting in line leaves that to its observer.
      if (!this.#widget.arrangement.space.room.width && !this.#turn?.isWaiting)
        this.#renderer.fit();
    });
  }

  /** Builds and draws the widget at once, as the browser prints as soon as `beforeprint` returns. If a
   * script called `print()`, the page is paused, and no promise's callback runs before that. */
  readonly #drawNow = (): void => {
    try {
      withoutPauses(() => {
        this.#inputs.flush();
        this.#turn?.begin();
        this.#timeline.hurry();
        this.#renderer.draw();
        this.#renderer.fit();
      });
    } catch {
      // In a paused page Chrome lets lit-html make no new template. A line is printed to say so, and the
      // widget is drawn once the page goes on.
      setTimeout(() => this.#schedule());
    }
  };

  /** Whether the paths and the strands take only a few milliseconds, so that `ready` can wait for
   * them. */
  get #hasShortStrings(): boolean {
    const state = this.#timeline.frame?.scene.after;
    return !!state && isBrief(state.length("a"), state.length("b"));
  }

  async #settled(): Promise<void> {
    do {
      this.#inputs.flush();
      await this.#turn?.urge();
      await this.#queue.idle();
      if (!this.#scheduled) this.#renderer.fit();
      if (!this.#scheduled && this.#hasShortStrings) await this.#widget.hurry();
    } while (this.#scheduled);
  }

  #command(command: Action & Showing): Promise<void> {
    return this.#call({ ...command, origin: "host" });
  }

  /** Makes a call in its turn, and resolves once the result is drawn. */
  async #call(call: Call): Promise<void> {
    this.#inputs.flush();
    await this.#queue.add(call);
    await this.ready;
  }
}
