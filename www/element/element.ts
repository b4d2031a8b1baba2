// <all-scores>: attributes, properties, methods and events around one Widget.

import { render } from "lit-html";
import { checkCell, checkChoice, checkIndex, checkText } from "../engine/checks.js";
import { type Matrix, STEPS, STRUCTURES, type Step, type Structure } from "../engine/terms.js";
import { restore, toJson } from "../share/format.js";
import type { Frame } from "../timeline/frame.js";
import { entryAt, newSession, withCursor, withEdit } from "../timeline/session.js";
import type { Plan } from "../timeline/timeline.js";
import type { AllScoresElement, AllScoresEvents, FigureView } from "./api.js";
import { ATTRIBUTES, type Attribute, SESSION_ATTRIBUTES } from "./attribute-names.js";
import { applyAttributes, readAttributes } from "./attributes.js";
import { FIGURE_FORMATS, type FigureFormat, figureFile } from "./exporting.js";
import { page } from "./parts/page.js";
import { FIGURE_VIEWS } from "./pictures.js";
import { applyStyles } from "./theme.js";
import { Widget } from "./widget.js";

const PROPERTIES = ["a", "b", "structure"] as const;
type Property = (typeof PROPERTIES)[number];

const NO_SUCH_SCORE = "This structure has no such score.";

/** Slide decks keep the next slide laid out, but transparent or off screen. */
function isInSight(element: Element): boolean {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const isShown =
    element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
  return isShown && bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

export class AllScoresWidget
  extends HTMLElement
  implements Omit<AllScoresElement, "addEventListener">
{
  static readonly observedAttributes = ATTRIBUTES;

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #widget = new Widget(
    () => this.#schedule(),
    (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })),
  );
  readonly #timeline = this.#widget.timeline;
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#measure()));
  readonly #darkness = matchMedia("(prefers-color-scheme: dark)");
  readonly #unread = new Set<Attribute>();
  /** Properties that were set. They stand in for their attributes at a start, as frameworks expect. */
  readonly #assigned = new Map<Attribute, string>();
  /** Properties set while the engine is busy. They read back at once. */
  readonly #queued = new Map<Property, string>();
  #started = false;
  #scheduled = false;
  #pickProblem?: string;
  /** What was last drawn. The summary outlives the wasm memory. */
  #drawn?: Frame;
  #summary?: AllScoresEvents["change"]["detail"];

  constructor() {
    super();
    applyStyles(this.#root);
    this.#timeline.isHeld = () => this.#widget.options.autoplay && !isInSight(this);
    // A property set before this class was defined hides its accessor.
    for (const name of PROPERTIES.filter((name) => Object.hasOwn(this, name))) {
      this.#assigned.set(name, String(this[name]));
      Reflect.deleteProperty(this, name);
    }
  }

  attributeChangedCallback(name: Attribute, old: string | null, value: string | null): void {
    if (this.#started && old !== value) this.#unread.add(name);
    if (this.#started) this.#assigned.delete(name);
    this.#schedule();
  }

  connectedCallback(): void {
    this.#darkness.addEventListener("change", this.#widget.changed);
    if (this.#summary && !this.#timeline.frame)
      this.#widget.run((session) => session, this.#timeline.playing);
    this.#schedule();
  }

  disconnectedCallback(): void {
    // A move disconnects and reconnects within one task. Work already asked for is finished first.
    this.#timeline
      .idle()
      .catch(() => {})
      .then(() => {
        if (this.isConnected) return;
        this.#darkness.removeEventListener("change", this.#widget.changed);
        this.#resizes.disconnect();
        this.#widget.room = { width: 0, height: 0 };
        this.#drawn = undefined;
        this.#widget.release();
        this.#draw();
      });
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      if (this.isConnected) this.#readAttributes();
      this.#scheduled = false;
      this.#draw();
    });
  }

  #readAttributes(): void {
    const restart = !this.#started || !this.#summary;
    if (this.#started && !this.#unread.size) return;
    const changed = new Set<Attribute>(this.#started ? this.#unread : ATTRIBUTES);
    this.#started = true;
    this.#unread.clear();
    const get = (name: Attribute): string | null =>
      this.#assigned.get(name) ?? this.getAttribute(name);
    const options = readAttributes(get);
    const [widget, timeline] = [this.#widget, this.#timeline];
    widget.options = options;
    for (const name of restart ? [] : options.ignored) changed.delete(name);
    timeline.script = options.loop ? "loop" : options.autoplay ? "once" : undefined;
    if (changed.has("speed")) timeline.speed = options.speed;
    if (changed.has("window")) widget.windowSize = undefined;
    if (![...SESSION_ATTRIBUTES, "autoplay" as const].some((name) => changed.has(name))) return;
    this.#pickProblem = undefined;
    const plan: Plan = (session) => {
      const next = applyAttributes(session, options, changed, get, restart);
      if (restart) widget.original = next.entries;
      return next;
    };
    const playsOn = timeline.playing && !changed.has("event") && !changed.has("autoplay");
    widget.run(plan, options.autoplay || playsOn).then(() => {
      if (changed.has("pick") && options.pick && timeline.frame && !widget.session.pick) {
        this.#pickProblem = `The attribute pick was ignored. ${NO_SUCH_SCORE}`;
        this.#schedule();
      }
    });
  }

  #measure(): void {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } =
      this.#root.querySelector<HTMLElement>(".room") ?? {};
    const { room } = this.#widget;
    if (width && (width !== room.width || height !== room.height))
      this.#widget.update({ room: { width, height } });
  }

  #draw(): void {
    const [widget, { frame }, previous] = [this.#widget, this.#timeline, this.#drawn];
    this.#drawn = frame;
    if (!this.#timeline.busy) this.#queued.clear();
    if (frame && frame !== previous) widget.enter(frame, previous);
    render(
      page(widget, [...widget.options.problems, ...(this.#pickProblem ? [this.#pickProblem] : [])]),
      this.#root,
    );
    const gauge = this.#root.querySelector(".room");
    if (gauge && this.isConnected && !widget.room.width) {
      this.#resizes.observe(gauge);
      this.#measure();
    }
    if (frame && frame !== previous) this.#announce(frame, previous);
  }

  #announce({ scene, position, event }: Frame, previous?: Frame): void {
    const { a, b, structure } = scene.after;
    const old = this.#summary;
    this.#summary = { a, b, structure, lcs: scene.after.core.lcs() };
    if (scene !== previous?.scene) requestAnimationFrame(() => this.#revealHistory());
    if (old && (old.a !== a || old.b !== b || old.structure !== structure))
      this.#widget.emit("change", { ...this.#summary });
    if (previous) this.#widget.emit("playback", { position, eventCount: scene.length, event });
  }

  /** Scrolls the history alone: scrollIntoView would move the host page too. */
  #revealHistory(): void {
    const chip = this.#root.querySelector<HTMLElement>(".chips [aria-current=true]");
    chip?.parentElement?.scrollTo(chip.offsetLeft - chip.parentElement.clientWidth / 2, 0);
  }

  /** Runs a plan after any attribute changes made before it. */
  #run(plan: Plan, play = false): Promise<void> {
    this.#readAttributes();
    return this.#timeline.run(plan, play);
  }

  #get(name: Property): string | null {
    if (!this.#timeline.frame && !this.#summary)
      return this.#assigned.get(name) ?? this.getAttribute(name);
    this.#readAttributes();
    if (this.#queued.has(name)) return this.#queued.get(name) ?? null;
    return name === "structure"
      ? this.#timeline.session.structure
      : entryAt(this.#timeline.session)[name];
  }

  #set(name: Property, value: string, plan: Plan): void {
    if (this.#started) this.#run(plan).catch(() => {});
    this.#assigned.set(name, value);
    if (this.#timeline.busy) this.#queued.set(name, value);
  }

  get a(): string {
    return this.#get("a") ?? "";
  }

  set a(a: string) {
    this.#set("a", checkText("a", a), (session) => withEdit(session, { type: "set", a }));
  }

  get b(): string {
    return this.#get("b") ?? "";
  }

  set b(b: string) {
    this.#set("b", checkText("b", b), (session) => withEdit(session, { type: "set", b }));
  }

  get structure(): Structure {
    return STRUCTURES.find((structure) => structure === this.#get("structure")) ?? "K";
  }

  set structure(structure: Structure) {
    // Before the start it is checked as an attribute is, so that a framework's render cannot throw.
    if (this.#started) checkChoice("structure", structure, STRUCTURES);
    this.#set("structure", structure, (session) => ({ ...session, structure }));
  }

  get lcs(): number | undefined {
    if (this.#started) this.#readAttributes();
    return this.#timeline.frame?.scene.after.core.lcs() ?? this.#summary?.lcs;
  }

  get ready(): Promise<void> {
    return this.#settled();
  }

  async #settled(): Promise<void> {
    do {
      this.#readAttributes();
      await this.#timeline.idle();
    } while (this.#scheduled);
  }

  get position(): number {
    return this.#timeline.session.position;
  }

  get eventCount(): number {
    return this.#timeline.frame?.scene.length ?? 0;
  }

  get playing(): boolean {
    return this.#timeline.playing && !!this.#timeline.frame;
  }

  /** Acts at once if nothing is waiting, and otherwise in turn. Resolves once it is drawn. */
  async #act(action: () => unknown): Promise<void> {
    this.#readAttributes();
    if (this.#timeline.busy) await this.#timeline.idle();
    await action();
    await this.ready;
  }

  step(step: Step, text: string): Promise<void> {
    return this.#act(() => {
      const edit = {
        type: "add",
        step: checkChoice("step", step, STEPS),
        text: checkText("text", text),
      } as const;
      return this.#run((session) => this.#widget.edited(session, edit), true);
    });
  }

  undo(): Promise<void> {
    return this.#act(() => this.#run((session) => withCursor(session, session.cursor - 1)));
  }

  redo(): Promise<void> {
    return this.#act(() => this.#run((session) => withCursor(session, session.cursor + 1)));
  }

  play(): Promise<void> {
    return this.#act(() => this.#timeline.play());
  }

  pause(): Promise<void> {
    return this.#act(() => this.#timeline.pause());
  }

  seek(position: number): Promise<void> {
    return this.#act(() => this.#timeline.seek(checkIndex("position", position)));
  }

  pickScore(matrix: Matrix, i: number, j: number): Promise<void> {
    return this.#act(() => {
      const pick = checkCell(matrix, i, j);
      const { frame } = this.#timeline;
      if (!frame?.scene.after.hasCell(matrix, i, j))
        throw new Error(`${NO_SUCH_SCORE} Check the matrix, i and j.`);
      this.#widget.pick(frame, pick);
    });
  }

  save(): string {
    return toJson(
      this.#timeline.frame || this.#summary
        ? this.#timeline.session
        : newSession(this.structure, this.a, this.b),
    );
  }

  load(saved: string): Promise<void> {
    return this.#act(() =>
      this.#run(() => this.#widget.replacement(restore(checkText("saved", saved)))),
    );
  }

  async exportFigure(format: FigureFormat, view: FigureView = "all"): Promise<Blob> {
    await this.ready;
    const views = Object.keys(FIGURE_VIEWS) as FigureView[];
    return figureFile(
      this.#widget,
      checkChoice("format", format, FIGURE_FORMATS),
      checkChoice("view", view, views),
    );
  }
}
