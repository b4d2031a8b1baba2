// <all-scores>: a shell of properties and methods around one Widget.

import { checkChoice, checkIndex, checkText } from "../engine/checks.js";
import { type Matrix, STEPS, type Step, type Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { isBrief } from "../engine/work.js";
import { currentEnd } from "../screen/strings/typing.js";
import { Widget } from "../screen/widget.js";
import { toJson } from "../timeline/saved.js";
import { type Edit, type PickedCell, withCursor, withEdit } from "../timeline/session.js";
import type { Plan } from "../timeline/timeline.js";
import { figureFile } from "../tools/export/index.js";
import type { AllScoresElement, FigureView } from "./api.js";
import { ATTRIBUTES, type Attribute } from "./attribute-names.js";
import { cellOf, readAttributes, spotsOf } from "./attributes.js";
import { Echoes } from "./echoes.js";
import { Queue } from "./queue.js";
import { NO_SUCH_SCORE, Reconciler } from "./reconciler.js";
import { Renderer } from "./renderer.js";
import { TOOLS } from "./tools.js";

const textOrAbsent = (name: string, value: unknown): string | null =>
  value === null || value === undefined ? null : checkText(name, value);

export class AllScoresWidget
  extends HTMLElement
  implements Omit<AllScoresElement, `${"add" | "remove"}EventListener`>
{
  static readonly observedAttributes = ATTRIBUTES;

  readonly #widget = new Widget(
    this,
    this.attachShadow({ mode: "open" }),
    readAttributes(() => null),
    TOOLS,
    () => this.#schedule(),
    (name, detail) => this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true })),
  );
  readonly #timeline = this.#widget.timeline;
  readonly #echoes = new Echoes(this.#timeline);
  readonly #queue = new Queue(this.#timeline);
  readonly #inputs: Reconciler = new Reconciler(this, this.#widget, this.#echoes, this.#queue);
  readonly #renderer = new Renderer(this.#widget, this.#echoes, () => this.#inputs.problems);
  #scheduled = false;

  attributeChangedCallback(name: Attribute, old: string | null, value: string | null): void {
    this.#inputs.attributeChanged(name, old, value);
    this.#schedule();
  }

  connectedCallback(): void {
    this.#renderer.connect();
    if (this.#timeline.hasBuilt) this.#timeline.rebuild();
    this.#schedule();
  }

  adoptedCallback(): void {
    this.#renderer.adopt();
  }

  async disconnectedCallback(): Promise<void> {
    // A move disconnects and reconnects within one task. Work already asked for is finished first.
    await this.#queue.idle().catch(() => {});
    if (this.isConnected) return;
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
    await this.#act(
      () => this.#widget.edit(edit, "reading"),
      (session) => withEdit(session, edit),
    );
  }

  undo(): Promise<void> {
    return this.#travel(-1);
  }

  redo(): Promise<void> {
    return this.#travel(1);
  }

  play(): Promise<void> {
    return this.#act(() => this.#timeline.play());
  }

  pause(): Promise<void> {
    return this.#act(() => this.#timeline.seek());
  }

  async seek(position: number): Promise<void> {
    checkIndex("position", position);
    await this.#act(
      () => this.#timeline.seek(position),
      (session) => ({ ...session, position }),
    );
  }

  async pickScore(matrix: Matrix | "C", i: number, j: number): Promise<void> {
    const pick = cellOf("matrix", matrix, i, j);
    await this.#act(
      () => this.#widget.pick(this.#existing(pick)),
      (session) => ({ ...session, pick }),
    );
  }

  highlight(targets?: string | null): Promise<void> {
    return this.#act(() => {
      const spots = spotsOf(checkText("targets", targets ?? ""));
      this.#widget.point(spots.map((spot) => ("lines" in spot ? spot : this.#existing(spot))));
    });
  }

  /** Puts the caret in the box of an end that the structure scans. */
  override focus(options?: FocusOptions): void {
    const box = this.#widget.root.querySelector<HTMLElement>(
      `[data-end=${currentEnd(this.#widget)}]`,
    );
    if (box && !this.hasAttribute("tabindex")) box.focus(options);
    else super.focus(options);
  }

  save(options?: { withSetAside?: boolean }): string {
    return toJson(this.#inputs.session, options?.withSetAside === true);
  }

  async load(saved: string): Promise<void> {
    checkText("saved", saved);
    await this.#act(
      () => this.#widget.load(saved),
      (session) => this.#widget.opening(saved)(session),
    );
  }

  async exportFigure(format: "svg" | "tikz" | "png", view: FigureView = "all"): Promise<Blob> {
    let file: Blob | undefined;
    const act = async (): Promise<void> => {
      file = await figureFile(this.#widget, format, view);
    };
    this.#inputs.flush();
    await this.#queue.add({ act, holdsUp: true });
    return file as Blob;
  }

  #travel(distance: number): Promise<void> {
    return this.#act(
      () => this.#widget.travel(distance),
      (session) => withCursor(session, session.cursor + distance),
    );
  }

  #existing(pick: PickedCell): PickedCell {
    const scene = this.#timeline.frame?.scene;
    const matrix = pick.gain ? scene?.scan?.recording.matrix : pick.matrix;
    if (!matrix || !scene?.after.hasCell(matrix, pick.i, pick.j))
      throw new Error(`${NO_SUCH_SCORE} Check the matrix, i and j.`);
    return { ...pick, matrix };
  }

  #schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      if (this.isConnected) this.#inputs.flush();
      this.#scheduled = false;
      this.#renderer.draw();
      // Measuring forces a layout, so a widget that is waiting its turn leaves that to its observer.
      if (!this.#widget.arrangement.space.room.width && !this.#inputs.turn) this.#renderer.fit();
    });
  }

  /** Whether the paths and the strands take only a few milliseconds, so that `ready` can wait for
   * them. */
  get #hasShortStrings(): boolean {
    const state = this.#timeline.frame?.scene.after;
    return !!state && isBrief(state.length("a"), state.length("b"));
  }

  async #settled(): Promise<void> {
    do {
      this.#inputs.flush();
      await this.#inputs.turn?.urge();
      await this.#queue.idle();
      if (!this.#scheduled) this.#renderer.fit();
      if (!this.#scheduled && this.#hasShortStrings) await this.#widget.slow.hurry();
    } while (this.#scheduled);
  }

  /** Acts in its turn, and resolves once the result is drawn. `plan` is what it does to the
   * session. */
  async #act(action: () => unknown, plan?: Plan): Promise<void> {
    this.#inputs.flush();
    await this.#queue.add({ plan, act: () => this.#echoes.forHost(action) });
    await this.ready;
  }
}
