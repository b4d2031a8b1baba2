// A string as a text field. What is typed goes into the session at once, and the field follows
// whatever else changes the session.

import {
  Compartment,
  EditorSelection,
  type Extension,
  type Text,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { memo } from "../../core/engine/memo.js";
import type { Side } from "../../core/engine/terms.js";
import type { Marking } from "../../core/screen/strings/marking.js";
import type { Host } from "../../core/screen/tool.js";
import { type Edit, spliceTo } from "../../core/timeline/edit.js";
import { entryAt } from "../../core/timeline/history.js";
import { isRightToLeft } from "../../core/words/names.js";
import { keyAction } from "./keys.js";
import { currentMarking, setMarking, symbolMarks } from "./marks.js";
import { lineAtATime, plainText } from "./plain-text.js";

/** The longest right-to-left line that is not wrapped, as CodeMirror lays out the whole of one. */
const LONGEST_UNWRAPPED_RTL = 4000;

/** Keys of one kind that follow one another make one edit, so they are undone together. */
type KeyKind = "typing" | "deleting";

const textOf = (doc: Text): string => memo(doc, "text", () => doc.toString());

/** The kind of key that made a change. A cut or a drop has none, and is an edit of its own. */
function kindOf(change: Transaction): KeyKind | undefined {
  if (["delete.cut", "input.drop", "move"].some((event) => change.isUserEvent(event)))
    return undefined;
  let inserts = false;
  change.changes.iterChangedRanges((_from, _to, start, end) => {
    inserts ||= start < end;
  });
  return inserts ? "typing" : "deleting";
}

export class Field {
  readonly #view: EditorView;
  readonly #mode = new Compartment();
  /** The kind of the latest keys, and the name of their run. Moving the caret ends the run. */
  #run?: { kind: KeyKind; name: symbol };
  /** Whether the field has text from an IME that the session has yet to get. */
  #hasComposed = false;

  constructor(
    private readonly host: Host,
    private readonly side: Side,
    root: ShadowRoot,
  ) {
    this.#view = new EditorView({
      root,
      doc: host.timeline.session[side],
      extensions: [
        plainText,
        symbolMarks,
        this.#mode.of([]),
        EditorView.updateListener.of(({ transactions }) => {
          for (const transaction of transactions) this.#notice(transaction);
        }),
        EditorView.domEventHandlers({ paste: (event) => this.#paste(event) }),
        EditorView.domEventObservers({
          compositionend: () => this.#commitComposed(),
          blur: () => {
            this.#run = undefined;
          },
        }),
      ],
    });
    // On Android, CodeMirror takes its input from an EditContext, whose events never reach the DOM.
    const { editContext } = this.#view.contentDOM as { editContext?: EventTarget | null };
    editContext?.addEventListener("compositionend", () => this.#commitComposed());
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  /** Brings the field into line with the session. One that `isOpen` wraps and shows several lines.
   * An IME is left to finish what it is composing. */
  follow(isOpen: boolean, marking?: Marking): void {
    const { state, compositionStarted } = this.#view;
    if (compositionStarted || this.#hasComposed) return;
    const { session } = this.host.timeline;
    const text = session[this.side];
    const wraps = isOpen || (text.length > LONGEST_UNWRAPPED_RTL && isRightToLeft(text));
    const extension = memo(this, `${isOpen} ${wraps}`, () => this.#setUp(isOpen, wraps));
    const fitting = marking?.text === text ? marking : undefined;

    const specs: TransactionSpec[] = [];
    if (extension !== this.#mode.get(state))
      specs.push({ effects: this.#mode.reconfigure(extension) });
    if (text !== textOf(state.doc)) specs.push(this.#changeTo(text, entryAt(session).edit));
    if (!specs.length && (!fitting || fitting === state.field(currentMarking))) return;
    if (fitting) specs.push(this.#reveal(fitting));
    const annotations = Transaction.remote.of(true);
    this.#view.dispatch(...specs, { effects: setMarking.of(fitting), annotations });
  }

  setRoot(root: ShadowRoot): void {
    this.#view.setRoot(root);
  }

  destroy(): void {
    this.#view.destroy();
  }

  #setUp(isOpen: boolean, wraps: boolean): Extension {
    // In a field that shows one line, Enter is more often a habit than a wish for a line end.
    const enter: Command = (view) => {
      if (isOpen || this.host.timeline.session.unit === "line")
        view.dispatch(view.state.replaceSelection("\n"), { scrollIntoView: true });
      return true;
    };
    return [
      EditorView.contentAttributes.of({
        "aria-label": this.side.toUpperCase(),
        "aria-multiline": `${isOpen}`,
        tabindex: "0",
      }),
      keymap.of([{ key: "Enter", run: enter, shift: enter }]),
      isOpen ? [] : lineAtATime,
      wraps ? EditorView.lineWrapping : [],
    ];
  }

  /** Takes a change that was made elsewhere: by an end's box, a paste, undo or the host. */
  #changeTo(text: string, edit?: Edit): TransactionSpec {
    const { state, hasFocus } = this.#view;
    const old = textOf(state.doc);
    const [from, to, insert] = spliceTo(old, text);
    const changes = { from, to, insert };
    const tail = old.slice(state.selection.main.to);
    // The caret stays before the text that followed it, unless that changed too.
    const anchor = text.endsWith(tail)
      ? text.length - tail.length
      : changes.from + changes.insert.length;
    const isAppend = edit?.type !== "set" && edit?.step === `append-${this.side}`;
    const lastLineEnd = text.length - Number(text.endsWith("\n"));
    const inSight = hasFocus ? anchor : isAppend ? lastLineEnd : 0;
    return { changes, selection: { anchor }, effects: EditorView.scrollIntoView(inSight) };
  }

  /** Scrolls to a piece that is newly marked, unless the reader is typing here or at an end. */
  #reveal({ found, picked }: Marking): TransactionSpec {
    const { state, dom } = this.#view;
    const old = state.field(currentMarking);
    const piece = found ?? picked;
    const isNew = piece && String(piece) !== String(old?.found ?? old?.picked);
    if (!isNew || dom.parentElement?.matches(":focus-within")) return {};
    const [from, to] = piece;
    const effects = EditorView.scrollIntoView(EditorSelection.range(to, from));
    return { selection: { anchor: from }, effects, sequential: true };
  }

  #notice(change: Transaction): void {
    if (change.annotation(Transaction.remote)) return;
    if (this.#view.compositionStarted) {
      this.#hasComposed ||= change.docChanged;
      // Some keyboards send no compositionend, and CodeMirror then ends it just after a change.
      queueMicrotask(() => this.#view.compositionStarted || this.#commitComposed());
    } else if (change.docChanged) this.#commit(kindOf(change));
    else if (!change.newSelection.eq(change.startState.selection)) this.#run = undefined;
  }

  #commitComposed(): void {
    if (this.#hasComposed) this.#commit("typing");
    this.#hasComposed = false;
    // The session may have changed while the field was left to the IME.
    this.host.redraw();
  }

  /** Hands the text to the session. */
  #commit(kind?: KeyKind): void {
    const { host, side } = this;
    const { doc, selection } = this.#view.state;
    if (textOf(doc) === host.timeline.session[side]) return;
    if (kind !== this.#run?.kind) this.#run = kind && { kind, name: Symbol(kind) };
    const key = { side, text: textOf(doc), caret: selection.main.head, run: this.#run?.name };
    host.dispatch({ ...keyAction({ ...key, isTyping: kind === "typing" }), play: "brief" });
    // NFC may have undone the key, and then only a drawing puts the field right.
    host.redraw();
  }

  /** A paste goes to the tool that reads files, if there is one, as it may be a FASTA record. */
  #paste({ clipboardData }: ClipboardEvent): boolean {
    const { from, to } = this.#view.state.selection.main;
    const isTaken = this.host.receive(clipboardData, { side: this.side, range: [from, to] });
    if (isTaken) this.#view.dispatch({ selection: { anchor: to } });
    return isTaken;
  }
}
