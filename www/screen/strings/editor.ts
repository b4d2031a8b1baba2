// CodeMirror, set up to behave as a plain text field does.

import { EditorState, type Extension } from "@codemirror/state";
import { type Command, EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { counted, glyph, nameOf } from "../../words/names.js";

const unseenCharacters = highlightSpecialChars({
  addSpecialChars: /[\u00a0\u2000-\u200a\u202f\u205f\u2060]/,
  render(code: number): HTMLElement {
    const symbol = String.fromCodePoint(code);
    const label = { className: "unseen", textContent: glyph(symbol), title: nameOf(symbol) };
    return Object.assign(document.createElement("span"), label);
  },
});

type Place = (state: EditorState) => number;

const start: Place = () => 0;
const end: Place = ({ doc }) => doc.length;

function select(head: Place, anchor = head): Command {
  return ({ state, dispatch }) => {
    const selection = { anchor: anchor(state), head: head(state) };
    dispatch({ selection, scrollIntoView: true, userEvent: "select" });
    return true;
  };
}

const jump = (key: string, place: Place) => ({
  key,
  run: select(place),
  shift: select(place, ({ selection }) => selection.main.anchor),
});

/** The browser's own keys for these reach only the part of a long text that is drawn. */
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
  if (!deletes || view.state.readOnly || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(""), { scrollIntoView: true });
  return true;
}

/** With nothing selected, CodeMirror would cut or copy the whole line. */
const hasNothingToTake = (_: Event, { state }: EditorView): boolean => state.selection.main.empty;

/** Chrome writes a line end at the end of a line as two, which CodeMirror would take as both. */
function insertLineEnds({ inputType, data, isComposing }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || isComposing || !data?.includes("\n")) return false;
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true });
  return true;
}

export const plainText: Extension = [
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
  EditorView.scrollHandler.of(({ hasFocus, dom }) => {
    const { top, bottom } = dom.getBoundingClientRect();
    return !hasFocus && (top < 0 || bottom > dom.ownerDocument.documentElement.clientHeight);
  }),
  unseenCharacters,
];

/** A field that is not opened up shows one line at a time, and says how many there are. */
export const lineAtATime: Extension = [
  wholeLineKeys,
  EditorView.editorAttributes.compute(["doc"], ({ doc }): Record<string, string> => {
    const lines = doc.lines - Number(!doc.line(doc.lines).length);
    return lines > 1 ? { "data-lines": counted(lines, "line") } : {};
  }),
];
