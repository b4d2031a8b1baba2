// The marks in a string's field: its new symbol, its matched symbols, the picked piece and
// what a search found.

import type { Extension, Range } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { countPassing } from "../engine/at.js";
import type { State } from "../engine/state.js";
import type { Side, Span } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import { endsOf, hasPath } from "../timeline/path.js";
import type { Pictures } from "./pictures.js";
import type { Host, Target } from "./tool.js";

/** What a field needs of its widget. */
export interface Subject extends Host {
  readonly root: ShadowRoot;
  readonly pictures: Pictures;
  readonly withheld: boolean;
  found(frame: Frame, side: Side): Span | undefined;
  receive(data: DataTransfer | null, target: Target): boolean;
}

/** Characters. In longer text, hundreds of marks would be laid out again at every key. */
const LONGEST_KEEPING_MARKS = 1000;

const NEW = Decoration.mark({ class: "is-new" });
const PICKED = Decoration.mark({ class: "is-picked" });
const FOUND = Decoration.mark({ class: "is-found" });
const MATCHED = Decoration.mark({ class: "is-matched" });

/** Where some symbols, from the first to the last, are in a string's text. */
export const stretchOf = (state: State, side: Side, [first, last]: Span): Span =>
  first > last ? [0, 0] : [state.placeOf(side, first)[0], state.placeOf(side, last)[1]];

/** The symbols of a string that the picked score compares. */
export function pickedPiece(widget: Subject, frame: Frame, side: Side): Span | undefined {
  const { reading, isPicked } = widget.pictures.solution(frame);
  if (!isPicked || !hasPath(reading)) return undefined;
  const [start, end] = endsOf(frame.scene, reading);
  const axis = side === "a" ? 1 : 0;
  return [start[axis] + 1, end[axis]];
}

/** Of the part of the text that is drawn. There are none yet while the path is being found. */
function marksIn(
  view: EditorView,
  widget: Subject,
  frame: Frame,
  side: Side,
): DecorationSet | undefined {
  const { after } = frame.scene;
  const { reading, isPicked, path } = widget.pictures.solution(frame);
  const marks: Range<Decoration>[] = [];
  const mark = (kind: Decoration, first: number, last: number): void => {
    const [from, to] = stretchOf(after, side, [first, last]);
    if (from < to) marks.push(kind.range(from, to));
  };
  const added = frame.scene.newIndex(side);
  if (added) mark(NEW, added, added);
  const piece = pickedPiece(widget, frame, side);
  if (piece) mark(PICKED, ...piece);
  const found = widget.found(frame, side);
  if (found) mark(FOUND, ...found);
  if (!hasPath(reading) || !(isPicked || (widget.options.views.has("lcs") && !widget.withheld)))
    return Decoration.set(marks, true);
  if (!path) return undefined;

  const matchesBefore = (offset: number): number =>
    countPassing(path.length, (match) => after.placeOf(side, path.index(side, match))[0] < offset);
  for (const { from, to } of view.visibleRanges) {
    const stop = matchesBefore(to);
    // Neighbouring matches share one mark.
    for (let match = Math.max(0, matchesBefore(from) - 1); match < stop; match++) {
      const first = path.index(side, match);
      while (match + 1 < stop && path.index(side, match + 1) === path.index(side, match) + 1)
        match++;
      mark(MATCHED, first, path.index(side, match));
    }
  }
  return Decoration.set(marks, true);
}

/** While the engine is behind the field's text, a short text keeps its old marks. */
export function symbolMarks(widget: Subject, side: Side, text: () => string): Extension {
  const current = (view: EditorView): DecorationSet | undefined => {
    const { frame } = widget;
    const isLevel = frame?.scene.after[side] === text() && view.state.doc.length === text().length;
    return isLevel ? marksIn(view, widget, frame, side) : undefined;
  };
  const plugin = (view: EditorView) => ({
    marks: Decoration.none,
    update({ changes }: ViewUpdate): void {
      const isShort = view.state.doc.length <= LONGEST_KEEPING_MARKS;
      this.marks = current(view) ?? (isShort ? this.marks.map(changes) : Decoration.none);
    },
  });
  return ViewPlugin.define(plugin, { decorations: ({ marks }) => marks });
}
