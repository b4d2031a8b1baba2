// A string's marking, as CodeMirror's decorations.

import { type Extension, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Span } from "../../core/engine/terms.js";
import { type Marking, matchedRuns } from "../../core/screen/strings/marking.js";

/** A text of more characters loses its marks while one types, as laying them out would slow each
 * key. */
const LONGEST_KEEPING_MARKS = 1000;

const NEW = Decoration.mark({ class: "is-new" });
const PICKED = Decoration.mark({ class: "is-picked" });
const FOUND = Decoration.mark({ class: "is-found" });
const MATCHED = Decoration.mark({ class: "is-matched" });

/** Matches are marked only in the part of the text that is drawn. */
function marksIn({ view }: ViewUpdate, marking: Marking): DecorationSet | undefined {
  const { added, picked, found, matches } = marking;
  if (matches === "awaited") return undefined;
  const marks: Range<Decoration>[] = [];
  const mark = (kind: Decoration, [from, to]: Span = [0, 0]): void => {
    if (from < to) marks.push(kind.range(from, to));
  };
  mark(NEW, added);
  mark(PICKED, picked);
  mark(FOUND, found);
  if (matches)
    for (const { from, to } of view.visibleRanges)
      for (const run of matchedRuns(matches, [from, to])) mark(MATCHED, run);
  return Decoration.set(marks, true);
}

export const setMarking = StateEffect.define<Marking | undefined>();

/** A field's marking. It has none while its text is newer than the scene. */
export const currentMarking = StateField.define<Marking | undefined>({
  create: () => undefined,
  update(marking, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setMarking));
    return effect ? effect.value : docChanged ? undefined : marking;
  },
});

/** Until there are new marks, a short text keeps its old ones. */
const plugin = () => ({
  marks: Decoration.none,
  update(update: ViewUpdate): void {
    const marking = update.state.field(currentMarking);
    const isShort = update.state.doc.length <= LONGEST_KEEPING_MARKS;
    const kept = isShort ? this.marks.map(update.changes) : Decoration.none;
    this.marks = (marking && marksIn(update, marking)) ?? kept;
  },
});

export const symbolMarks: Extension = [
  currentMarking,
  ViewPlugin.define(plugin, { decorations: ({ marks }) => marks }),
];
