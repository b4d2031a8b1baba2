// A string as a text field. What is typed shows at once, and the pictures catch up.

import { EditorSelection, EditorState, type Extension } from "@codemirror/state";
import { type Command, EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import type { Side, Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import {
  type Entry,
  editTo,
  entryAt,
  type Session,
  withCursor,
  withEdit,
} from "../timeline/session.js";
import { glyph, isRightToLeft, nameOf } from "../words/names.js";
import { pickedPiece, type Subject, stretchOf, symbolMarks } from "./marks.js";

/** Milliseconds. Edits inside a string that follow one another this closely are undone as one. */
const BURST = 1000;
/** Milliseconds between looks at whether an IME has finished composing. */
const COMPOSING_POLL = 30;
/** CodeMirror lays out all of an unwrapped right-to-left line, so a longer one is wrapped. */
const LONGEST_UNWRAPPED_RTL = 4000;
/** No text holds this, so with it as the line separator all the text is one line. */
const NO_SEPARATOR = "\ufdd0\ufdef";

const unseenCharacters = highlightSpecialChars({
  addSpecialChars: /[\u00a0\u2000-\u200a\u202f\u205f\u2060]/,
  render(code: number): HTMLElement {
    const symbol = String.fromCodePoint(code);
    const label = { className: "unseen", textContent: glyph(symbol), title: nameOf(symbol) };
    return Object.assign(document.createElement("span"), label);
  },
});

/** The browser's own keys for these reach only the part of a long text that is drawn. */
function wholeTextKeys(isOneLine: boolean): Extension {
  const select =
    (toEnd: boolean, anchor: (state: EditorState) => number | undefined): Command =>
    (view) => {
      const head = toEnd ? view.state.doc.length : 0;
      view.dispatch({
        selection: { anchor: anchor(view.state) ?? head, head },
        scrollIntoView: true,
      });
      return true;
    };
  const jump = (key: string, toEnd: boolean) => ({
    key,
    run: select(toEnd, () => undefined),
    shift: select(toEnd, ({ selection }) => selection.main.anchor),
  });
  return keymap.of([
    { key: "Mod-a", run: select(true, () => 0) },
    { ...jump("Mod-Home", false), mac: "Cmd-ArrowUp" },
    { ...jump("Mod-End", true), mac: "Cmd-ArrowDown" },
    ...(isOneLine ? [jump("Home", false), jump("End", true)] : []),
  ]);
}

/** Left to the browser, deleting all of a marked text goes unseen by CodeMirror. */
function deleteSelection(view: EditorView, { key, shiftKey }: KeyboardEvent): boolean {
  const deletes = key === "Backspace" || (key === "Delete" && !shiftKey);
  if (!deletes || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(""), { scrollIntoView: true });
  return true;
}

/** The one stretch in which two texts differ. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old.charCodeAt(head) === text.charCodeAt(head)) head++;
  const fromEnd = (string: string): number => string.charCodeAt(string.length - 1 - tail);
  while (head + tail < shorter && fromEnd(old) === fromEnd(text)) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

export class Field {
  readonly #view: EditorView;
  /** The text that the session has, or will have once the engine catches up. */
  #text = "";
  #mode = "";
  /** What the marks were last made from. */
  #marked: unknown[] = [];
  #isSyncing = false;
  #burst?: { entry: Entry; time: number };

  constructor(
    private readonly widget: Subject,
    private readonly side: Side,
  ) {
    this.#view = new EditorView({ root: widget.root });
  }

  /** Brings it into line with the session, and gives its element. */
  show(frame: Frame, isEditable: boolean, isOpen: boolean): HTMLElement {
    const view = this.#view;
    const entry = entryAt(this.widget.timeline.latest);
    const text = entry[this.side];
    const wraps = isOpen || (text.length > LONGEST_UNWRAPPED_RTL && isRightToLeft(text));
    const mode = String([isEditable, isOpen, wraps]);
    this.#isSyncing = true;
    const isNewMode = mode !== this.#mode;
    const { path, isPicked } = this.widget.pictures.solution(frame);
    const piece = this.widget.found(frame, this.side) ?? pickedPiece(this.widget, frame, this.side);
    const marked = [
      String(piece),
      frame.scene,
      path,
      isPicked,
      this.widget.withheld,
      this.widget.options,
    ];
    if (isNewMode) {
      const extensions = [
        this.#extensions(isEditable, isOpen),
        wraps ? EditorView.lineWrapping : [],
      ];
      const anchor = Math.min(view.state.selection.main.head, text.length);
      view.setState(EditorState.create({ doc: text, selection: { anchor }, extensions }));
      this.#mode = mode;
      this.#text = text;
    }
    if (text !== this.#text && !view.compositionStarted) this.#take(text, entry);
    else if (isNewMode || marked.some((part, k) => part !== this.#marked[k])) view.dispatch({});
    if (piece && marked[0] !== this.#marked[0] && frame.scene.after[this.side] === text)
      this.#reveal(stretchOf(frame.scene.after, this.side, piece));
    this.#marked = marked;
    this.#isSyncing = false;
    return view.dom;
  }

  destroy(): void {
    this.#view.destroy();
  }

  #extensions(isEditable: boolean, isOpen: boolean): Extension {
    const { widget, side } = this;
    // In a field of one line, Enter is more often a habit than a wish for a line end.
    const enter: Command = (view) => {
      if (isOpen || widget.session.unit === "line")
        view.dispatch(view.state.replaceSelection("\n"), { scrollIntoView: true });
      return true;
    };
    return [
      EditorState.lineSeparator.of(isOpen ? "\n" : NO_SEPARATOR),
      EditorState.readOnly.of(!isEditable),
      EditorView.editable.of(isEditable),
      EditorView.contentAttributes.of({
        "aria-label": side.toUpperCase(),
        "aria-multiline": `${isOpen}`,
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged && !this.#isSyncing) this.#commit();
      }),
      EditorView.domEventHandlers({ paste: (event) => isEditable && this.#paste(event) }),
      keymap.of(
        isEditable ? [{ key: "Enter", run: enter, shift: enter, any: deleteSelection }] : [],
      ),
      // CodeMirror would scroll the host page too, to a field that the reader is not looking at.
      EditorView.scrollHandler.of(({ hasFocus, dom }) => {
        const { top, bottom } = dom.getBoundingClientRect();
        return !hasFocus && (top < 0 || bottom > innerHeight);
      }),
      wholeTextKeys(!isOpen),
      unseenCharacters,
      symbolMarks(widget, side, () => this.#text),
    ];
  }

  /** Takes a change that was made elsewhere: by an end's box, a paste, undo or the host. */
  #take(text: string, { edit }: Entry): void {
    const view = this.#view;
    const changes = difference(this.#text, text);
    const tail = this.#text.slice(view.state.selection.main.to);
    // The caret stays before the text that followed it, unless that changed too.
    const anchor = text.endsWith(tail)
      ? text.length - tail.length
      : changes.from + changes.insert.length;
    this.#text = text;
    const end = edit?.type === "set" ? undefined : edit?.step;
    const target = view.hasFocus ? anchor : end === `append-${this.side}` ? text.length : 0;
    const scrolls = view.hasFocus || !!end;
    view.dispatch({
      changes,
      selection: { anchor },
      effects: scrolls ? EditorView.scrollIntoView(target) : [],
    });
  }

  /** Scrolls to a stretch of the text, unless the reader is typing here or at an end of it. */
  #reveal([from, to]: Span): void {
    const view = this.#view;
    if (view.compositionStarted || view.dom.parentElement?.matches(":focus-within")) return;
    const effects = EditorView.scrollIntoView(EditorSelection.range(to, from));
    view.dispatch({ selection: { anchor: from }, effects });
  }

  /** Hands what was typed to the session. A composition is one edit, once it is over. */
  #commit(): void {
    const { state, compositionStarted } = this.#view;
    if (compositionStarted) {
      setTimeout(() => this.#commit(), COMPOSING_POLL);
      return;
    }
    const text = state.sliceDoc();
    if (text === this.#text) return;
    const edit = editTo(this.side, this.#text, text, state.selection.main.head);
    this.#text = text;
    const [burst, time] = [this.#burst, performance.now()];
    const plan = (session: Session): Session => {
      const goesOn =
        edit.type === "set" && burst?.entry === entryAt(session) && time - burst.time < BURST;
      const next = withEdit(goesOn ? withCursor(session, session.cursor - 1) : session, edit);
      const entry = entryAt(next);
      this.#burst = entry.edit === edit && edit.type === "set" ? { entry, time } : undefined;
      return next;
    };
    this.widget.run(plan, { play: "brief" });
  }

  /** A paste goes by way of the sequence reader, as it may be a FASTA record. */
  #paste({ clipboardData }: ClipboardEvent): boolean {
    const { from, to } = this.#view.state.selection.main;
    return this.widget.receive(clipboardData, { side: this.side, range: [from, to] });
  }
}
