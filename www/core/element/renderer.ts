// Draws a widget into its shadow root, keeps it fitted to its room, and announces what changed.

import { render } from "lit-html";
import { focusOn, holdFocus } from "../screen/focus.js";
import { page } from "../screen/page.js";
import { currentChip, revealChip } from "../screen/story/history.js";
import { surroundingsOf } from "../screen/surroundings.js";
import type { Widget } from "../screen/widget.js";
import type { Frame } from "../timeline/frame.js";
import type { Echoes } from "./echoes.js";
import { fitWords, wordsBox } from "./fit-words.js";
import { measuredParts, sizeOf, spaceOf, USUAL_SPACE } from "./measure.js";
import { applyStyles } from "./theme.js";

export class Renderer {
  /** The LCS score that was last drawn. It is kept so that `lcs` can be read after the wasm memory is
   * freed. */
  lcs?: number;
  #resizes?: ResizeObserver;
  #watched: Element[] = [];
  #drawn?: Frame;
  #chip?: HTMLElement;
  /** The classes and the text of the box of words, as they were last drawn. */
  #words?: string;
  /** What the host last heard of in `playback`. */
  #played?: Pick<Frame, "scene" | "position">;

  constructor(
    private readonly widget: Widget,
    private readonly echoes: Echoes,
    private readonly problems: () => string[],
  ) {
    applyStyles(widget.root);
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
    this.#unwatch();
    this.#resizes = new this.widget.window.ResizeObserver((entries) => this.#resized(entries));
  }

  disconnect(): void {
    this.#unwatch();
    this.#resizes = this.#drawn = this.#played = undefined;
  }

  /** Brings everything up to date, and draws it once in the room that was last measured. */
  draw(): void {
    const { widget } = this;
    const { frame, root, options } = widget;
    const previous = this.#drawn;
    const keepFocus = holdFocus(root);
    this.#drawn = frame;
    const setting = frame && widget.update(frame, previous);
    const surroundings = options.theme === "page" ? surroundingsOf(widget.element) : undefined;
    render(page(widget, setting, this.problems(), surroundings), root);
    root.firstElementChild?.classList.toggle(
      "drawn",
      !!frame && !!widget.arrangement.space.room.width,
    );
    widget.timeline.markDrawn();
    const focus = widget.takeFocusRequest();
    if (focus) focusOn(root.querySelector(focus));
    keepFocus();
    this.#revealChip();
    this.#watch();
    this.#watchWords();
    if (frame) this.#announce(frame);
    // The room is known only now, when the parts that share the height are drawn.
    if (frame && !previous) this.#fitPictures();
  }

  /** Fits everything to its room at once, without waiting for the observer. */
  fit(): void {
    this.#fitPictures();
    fitWords(wordsBox(this.widget.root));
  }

  /** Draws again if the element's size has changed, and then if the pictures' boxes have. A hidden
   * widget keeps what it had, and one that was never shown is drawn at a usual size, so that it can be printed. */
  #fitPictures(): void {
    const { widget } = this;
    // Before its first frame a widget has nothing to place, and a drawing would cost the next widget's
    // measuring another layout.
    const redrawIf = (hasChanged: boolean): void => {
      if (hasChanged && widget.frame) this.draw();
    };
    redrawIf(widget.resize(sizeOf(widget) ?? widget.size));
    const { space } = widget.arrangement;
    const ifHidden = space.room.width || !widget.frame ? space : USUAL_SPACE;
    redrawIf(widget.arrangement.resize(spaceOf(widget) ?? ifHidden));
  }

  /** Fits the widget after a resize. The browser calls this between layout and painting, so fitting at
   * once means that no frame shows a wrong size. */
  #resized(entries: ResizeObserverEntry[]): void {
    const { window, arrangement, size, root } = this.widget;
    const words = wordsBox(root);
    if (entries.some(({ target }) => target === words)) fitWords(words);
    if (entries.every(({ target }) => target === words)) return;
    // An observer must not see sizes change during its own call.
    const [resizes, { space }] = [this.#resizes, arrangement];
    this.#resizes = undefined;
    this.fit();
    this.#resizes = resizes;
    if (space === arrangement.space && size === this.widget.size) return;
    this.#unwatch();
    window.requestAnimationFrame(() => this.#watch());
  }

  #watch(): void {
    if (!this.#resizes) return;
    const parts = measuredParts(this.widget);
    if (
      parts.length === this.#watched.length &&
      parts.every((part, k) => part === this.#watched[k])
    )
      return;
    this.#unwatch();
    for (const part of parts) this.#resizes.observe(part);
    this.#watched = parts;
  }

  /** Has new words fitted before they are painted. Measuring them now would force a layout, but an
   * observer reports any box that it is newly given, once the browser has laid it out. */
  #watchWords(): void {
    const box = wordsBox(this.widget.root);
    const words = `${box?.className}${box?.textContent}`;
    if (box && words !== this.#words) {
      this.#resizes?.unobserve(box);
      this.#resizes?.observe(box);
    }
    this.#words = words;
  }

  #unwatch(): void {
    this.#resizes?.disconnect();
    this.#watched = [];
  }

  #revealChip(): void {
    const chip = currentChip(this.widget.root);
    if (chip && chip !== this.#chip)
      this.widget.window.requestAnimationFrame(() => revealChip(chip));
    this.#chip = chip;
  }

  #announce({ scene }: Frame): void {
    const { widget } = this;
    const { position } = widget.shown;
    const old = this.#played;
    this.#played = { scene, position };
    this.lcs = scene.after.lcs;
    this.echoes.announce((detail) => widget.emit("change", detail));
    if (!old || (old.scene === scene && old.position === position)) return;
    const event = scene.scan?.recording.moment(position).event;
    widget.emit("playback", { position, eventCount: scene.length, event });
  }
}
