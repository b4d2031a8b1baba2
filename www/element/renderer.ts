// Draws a widget into its shadow root, measures its room, and announces what changed.

import { render } from "lit-html";
import type { AllScoresEvents } from "../screen/events.js";
import { page } from "../screen/page.js";
import { USUAL_FONT_SIZE } from "../screen/parts/draw.js";
import { revealCurrentChip } from "../screen/story/history.js";
import { surroundingsOf } from "../screen/surroundings.js";
import type { Widget } from "../screen/widget.js";
import type { Frame } from "../timeline/frame.js";
import { LINE_OVERHEAD } from "../views/layout.js";
import type { Echoes } from "./echoes.js";
import { applyStyles } from "./theme.js";

export class Renderer {
  #resizes?: ResizeObserver;
  readonly #watched = new Set<Element>();
  #drawn?: Frame;
  #summary?: AllScoresEvents["change"]["detail"];

  constructor(
    private readonly widget: Widget,
    private readonly echoes: Echoes,
  ) {
    applyStyles(widget.root);
  }

  /** The score last drawn. It outlives the wasm memory. */
  get lcs(): number | undefined {
    return this.#summary?.lcs;
  }

  /** A shadow root stays tied to its first document, by Chrome's selection and by CodeMirror's
   * style sheet. So in another document the widget is drawn in a new root, inside its own. */
  adopt(): void {
    const { element } = this.widget;
    const outer = element.shadowRoot as ShadowRoot;
    const holder = element.ownerDocument.createElement("div");
    holder.style.display = "contents";
    holder.append(element.ownerDocument.createElement("slot"));
    outer.replaceChildren(holder);
    const inner = holder.attachShadow({ mode: "open" });
    for (const root of [outer, inner]) applyStyles(root);
    this.widget.moveTo(inner);
  }

  connect(): void {
    const { window, redraw } = this.widget;
    this.#resizes?.disconnect();
    this.#watched.clear();
    this.#resizes = new window.ResizeObserver(() => window.requestAnimationFrame(redraw));
    this.#resizes.observe(this.widget.element);
  }

  disconnect(): void {
    this.#resizes?.disconnect();
    this.#watched.clear();
    this.#drawn = undefined;
  }

  draw(problems: string[]): void {
    const { widget } = this;
    const { frame, root } = widget;
    const previous = this.#drawn;
    const isNew = frame && frame !== previous;
    this.#drawn = frame;
    if (isNew) widget.enter(frame, previous);
    const host = widget.element;
    const isFullScreen = host.ownerDocument.fullscreenElement === host;
    const isSized = isFullScreen || widget.options.fill;
    widget.camera.mountIn(
      isSized ? host.clientWidth : 0,
      isSized ? host.clientHeight : 0,
      isFullScreen,
    );
    const surroundings = widget.options.theme === "page" ? surroundingsOf(host) : undefined;
    const paint = (): unknown => render(page(widget, problems, surroundings), root);
    const parts = root.firstElementChild?.childElementCount;
    const focused = root.activeElement;
    if (frame) widget.updateFields(frame);
    paint();
    // Measuring forces a layout, so it is skipped after a step that added or removed no part.
    const isStep = isNew && previous && parts === root.firstElementChild?.childElementCount;
    const mayHaveMoved =
      !(isStep || widget.timeline.busy) ||
      !widget.camera.room.width ||
      widget.ui.drawer ||
      widget.shown.question;
    // The first measure can change the layout to a narrow one, and so what there is to measure.
    for (let round = 0; round < 2 && mayHaveMoved && this.#measure(); round++) paint();
    // A button that has done its work and gone would drop the focus to the top of the host page.
    if (focused?.matches("button") && !focused.isConnected)
      widget.ui.focus ??= widget.ui.drawer ? ".tools [aria-expanded=true]" : ".toolbar select";
    if (widget.ui.focus) root.querySelector<HTMLElement>(widget.ui.focus)?.focus();
    widget.ui.focus = undefined;
    if (isNew) this.#announce(frame, previous);
  }

  /** Says whether the room has changed. A hidden widget keeps the room that it had. */
  #measure(): boolean {
    const { camera } = this.widget;
    const find = (selector: string) => this.widget.root.querySelector<HTMLElement>(selector);
    const gauge = find(".room") as HTMLElement;
    const panels = camera.mount.fills ? find(".panels") : null;
    if (!gauge.isConnected) return false;
    for (const part of [gauge, panels]) {
      if (part && !this.#watched.has(part)) this.#resizes?.observe(part);
      if (part) this.#watched.add(part);
    }
    const textScale = (find(".text-size") as HTMLElement).offsetWidth / USUAL_FONT_SIZE;
    const inUnits = (pixels = 0): number => Math.floor(pixels / textScale);
    const height = panels
      ? inUnits(panels.clientHeight) - LINE_OVERHEAD
      : inUnits(gauge.offsetHeight);
    const room = { width: inUnits(gauge.offsetWidth), height, isFixed: !!panels };
    const alignmentWidth = inUnits(find(".aligned")?.offsetWidth);
    const isSame =
      JSON.stringify([room, alignmentWidth]) ===
      JSON.stringify([camera.room, camera.alignmentWidth]);
    if (room.width) Object.assign(camera, { room, alignmentWidth });
    return room.width > 0 && !isSame;
  }

  #announce({ scene, position, moment: { event } }: Frame, previous?: Frame): void {
    const { a, b, structure, unit, lcs } = scene.after;
    const old = this.#summary;
    this.#summary = { a, b, structure, unit, lcs };
    if (scene !== previous?.scene && this.widget.isDetailed)
      this.widget.window.requestAnimationFrame(() => revealCurrentChip(this.widget.root));
    if (old && (old.a !== a || old.b !== b || old.structure !== structure || old.unit !== unit))
      this.echoes.announce(old, () => this.widget.emit("change", { a, b, structure, unit, lcs }));
    if (previous) this.widget.emit("playback", { position, eventCount: scene.length, event });
  }
}
