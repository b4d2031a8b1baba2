// A host's correction of an edit, such as folding it to upper case. It amends the edit's own entry.
// As an edit of its own it would defeat Undo, which would lead back to the text that gets corrected.

import { normalised } from "../engine/symbols.js";
import { grownSide, prepends, type Side, type Strings } from "../engine/terms.js";
import { applied, areSame, type Edit } from "./edit.js";
import { entryAt, rewound, stringsAt, withEdit, withProvenance } from "./history.js";
import { afterEdit } from "./provenance.js";
import type { Entry, Session } from "./session.js";

/** The edit that leads from some strings to others, in place of `edit`. An addition stays one if it
 * can, and so keeps its scan. */
function amended(from: Strings, to: Strings, edit?: Edit): Edit {
  if (edit?.type === "add") {
    const side = grownSide(edit.step);
    const [now, { length }] = [to[side], from[side]];
    const text = prepends(edit.step) ? now.slice(0, now.length - length) : now.slice(length);
    edit = { ...edit, text };
  }
  if (edit && areSame(applied(from, edit), to)) return edit;
  const changed = (side: Side): string | undefined =>
    to[side] === from[side] ? undefined : to[side];
  return { type: "set", a: changed("a"), b: changed("b") };
}

/** Appends an entry again, now that it or the one before has other strings. */
function rejoined(session: Session, { edit, run, provenance }: Entry, to: Strings): Session {
  const { cursor } = session;
  const isJoined = edit?.type === "add" && edit.joined && cursor > 0;
  if (isJoined && areSame(stringsAt(session, cursor - 1), to)) return rewound(session, cursor - 1);
  if (areSame(session, to)) return session;
  return withProvenance(withEdit(session, amended(session, to, edit), run), provenance);
}

/** Puts this text in the current entry. Every other entry keeps its strings, so Redo still works.
 * A correction that takes the whole edit back leaves no entry. */
export function withCorrection(session: Session, side: Side, text: string): Session {
  const { a, b, cursor, position, pick } = session;
  const corrected = { a, b, [side]: normalised(text) };
  if (areSame(corrected, session)) return session;
  const provenance = afterEdit(entryAt(session).provenance, session, corrected);
  const entry = { ...entryAt(session), provenance };
  const now = cursor
    ? rejoined(rewound(session, cursor - 1), entry, corrected)
    : { ...session, ...corrected, entries: [entry] };
  let [whole, strings] = [now, { a, b }];
  for (const later of session.entries.slice(cursor + 1)) {
    strings = applied(strings, later.edit as Edit);
    whole = rejoined(whole, later, strings);
  }
  const end = Math.min(now.cursor, whole.cursor);
  return { ...whole, ...stringsAt(whole, end), cursor: end, position, pick };
}
