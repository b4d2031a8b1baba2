// CodeMirror, set up to behave as a plain text field does. It draws only the part of a text that is
// in sight, and handles marks, IME and bidirectional text.

import { EditorState, type Extension, type SelectionRange } from "@codemirror/state";
import { type Command, EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { counted, glyph, nameOf } from "../../core/words/names.js";

const unseenCharacters = highlightSpecialChars({
  addSpecialChars: /[\u00a0\u2000-\u200a\u202f\u205f\u2060]/,
  render(code: number): HTMLElement {
    const symbol = String.fromCodePoint(code);
    const label = { className: "unseen", textContent: glyph(symbol), title: nameOf(symbol) };
    return Object.assign(document.createElement("span"), label);
  },
});

type Caret = (state: EditorState) => number;

const start: Caret = () => 0;
const end: Caret = ({ doc }) => doc.length;

function select(head: Caret, anchor = head): Command {
  return ({ state, dispatch }) => {
    const selection = { anchor: anchor(state), head: head(state) };
    dispatch({ selection, scrollIntoView: true, userEvent: "select" });
    return true;
  };
}

const jump = (key: string, place: Caret) => ({
  key,
  run: select(place),
  shift: select(place, ({ selection }) => selection.main.anchor),
});

/** Select all, and go to either end. The browser's own keys reach only the part of a long text that
 * is drawn. */
const wholeTextKeys = keymap.of([
  { key: "Mod-a", run: select(end, start) },
  { ...jump("Mod-Home", start), mac: "Cmd-ArrowUp" },
  { ...jump("Mod-End", end), mac: "Cmd-ArrowDown" },
]);
const wholeLineKeys = keymap.of([
  jump("Home", ({ doc, selection }) => doc.lineAt(selection.main.head).from),
  jump("End", ({ doc, selection }) => doc.lineAt(selection.main.head).to),
]);

/** Left to the browser, deleting all of a marked text goes unseen by CodeMirror. */
function deleteSelection(view: EditorView, { key, shiftKey }: KeyboardEvent): boolean {
  const deletes = key === "Backspace" || (key === "Delete" && !shiftKey);
  if (!deletes || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(""), { scrollIntoView: true });
  return true;
}

/** With nothing selected, CodeMirror would cut or copy the whole line. */
const hasNothingToTake = (_: Event, { state }: EditorView): boolean => state.selection.main.empty;

/** Types a line end by hand. At the end of a line Chrome writes two, and CodeMirror would take
 * both. */
function insertLineEnds({ inputType, data, isComposing }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || isComposing || !data?.includes("\n")) return false;
  // With no key before it, CodeMirror may not have heard of the latest selection. Only Chrome's
  // shadow roots have getSelection.
  const drawn = (view.root as Partial<Document>).getSelection?.();
  if (drawn?.anchorNode && drawn.focusNode) {
    const anchor = view.posAtDOM(drawn.anchorNode, drawn.anchorOffset);
    view.dispatch({
      selection: { anchor, head: view.posAtDOM(drawn.focusNode, drawn.focusOffset) },
    });
  }
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true });
  return true;
}

/** CodeMirror draws only a part of a line with more characters than this. */
const LONGEST_DRAWN_WHOLE = 2000;
/** Pixels of text that are shown on each side of what is scrolled to. */
const MARGIN = 80;
/** How often a scroll is corrected. Text that is not drawn has a guessed size, so a long scroll
 * lands only near its goal. */
const MOST_SCROLLS = 8;

/** How far to scroll to show a stretch, or its start if it is too long. */
const distance = (from: number, to: number, least: number, most: number): number =>
  Math.round(Math.min(from - least, Math.max(0, to - most)));

/** Scrolls the field alone, as often as it takes. */
function bringIntoSight(view: EditorView, range: SelectionRange, scrolls = MOST_SCROLLS): void {
  const { doc, selection } = view.state;
  const isCurrent = (): boolean => view.state.doc === doc && view.state.selection.eq(selection);
  const scroll = (): void => {
    const first = isCurrent() && view.coordsAtPos(range.from);
    if (!first) return;
    const last = view.coordsAtPos(range.to, -1) ?? first;
    const box = view.scrollDOM.getBoundingClientRect();
    const margin = Math.min(MARGIN, box.width / 6);
    const [left, right] = [Math.min(first.left, last.left), Math.max(first.left, last.left)];
    const across = distance(left, right, box.left + margin, box.right - margin);
    const down = view.lineWrapping
      ? distance(first.top, last.bottom, box.top, box.bottom)
      : view.documentTop + view.lineBlockAt(range.from).top - box.top;
    view.scrollDOM.scrollBy(across, down);
    const isLong = Math.abs(across) > box.width || Math.abs(down) > box.height;
    if (isLong && scrolls > 1)
      requestAnimationFrame(() => isCurrent() && bringIntoSight(view, range, scrolls - 1));
  };
  view.requestMeasure({ read: scroll });
}

/** CodeMirror sizes the undrawn part of a long line as if it were prose. Capitals are so much wider
 * that parts of a sequence could not be scrolled to, so a long one gets letters of one width. */
const evenLetters = EditorView.editorAttributes.compute(["doc"], ({ doc }) => {
  const isSequence = doc.length > LONGEST_DRAWN_WHOLE && !/\s/.test(doc.sliceString(0, 200));
  return { class: isSequence ? "sequence" : "" };
});

export const plainText: Extension = [
  EditorView.editorAttributes.of({ class: "field" }),
  // A carriage return stays a character, so that offsets are the same as in the session's text.
  EditorState.lineSeparator.of("\n"),
  EditorView.domEventHandlers({
    copy: hasNothingToTake,
    cut: hasNothingToTake,
    beforeinput: insertLineEnds,
  }),
  keymap.of([{ any: deleteSelection }]),
  wholeTextKeys,
  // CodeMirror would scroll the host page too, to a field that the reader is not looking at.
  EditorView.scrollHandler.of((view, range) => {
    if (!view.hasFocus) bringIntoSight(view, range);
    return !view.hasFocus;
  }),
  unseenCharacters,
  evenLetters,
];

/** A field that is not opened up shows one line at a time, and says how many there are. */
export const lineAtATime: Extension = [
  wholeLineKeys,
  EditorView.editorAttributes.compute(["doc"], ({ doc }): Record<string, string> => {
    const lines = doc.lines - Number(!doc.line(doc.lines).length);
    return lines > 1 ? { "data-lines": counted(lines, "line") } : {};
  }),
];
