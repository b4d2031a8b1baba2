// A host's correction of an edit, such as folding it to upper case. It amends the edit's own entry.
// As an edit of its own it would defeat Undo, which would lead back to the text that gets corrected.

import { at } from "../engine/at.js";
import { normalised } from "../engine/symbols.js";
import { grownSide, prepends, type Side, type Strings } from "../engine/terms.js";
import { afterEdit } from "./provenance.js";
import { applied, type Entry, entryAt, type Session } from "./session.js";

const isSame = (x: Strings, y: Strings): boolean => x.a === y.a && x.b === y.b;

/** An entry with the strings of `to`, whose edit leads there from `from`. An addition stays one if
 * it can, and so keeps its scan. */
function rejoined(from: Entry, to: Entry): Entry {
  let { edit } = to;
  if (edit?.type === "add") {
    const side = grownSide(edit.step);
    const [now, { length }] = [to[side], from[side]];
    const text = prepends(edit.step) ? now.slice(0, now.length - length) : now.slice(length);
    edit = { ...edit, text };
  }
  if (edit && isSame(applied(from, edit), to)) return { ...to, edit };
  const changed = (side: Side): string | undefined =>
    to[side] === from[side] ? undefined : to[side];
  return { ...to, edit: { type: "set", a: changed("a"), b: changed("b") } };
}

/** Puts this text in the current entry. Every other entry keeps its strings, so Redo still works.
 * A correction that takes the whole edit back leaves no entry. */
export function withCorrection(session: Session, side: Side, text: string): Session {
  const corrected = { ...entryAt(session), [side]: normalised(text) };
  if (isSame(corrected, entryAt(session))) return session;
  corrected.provenance = afterEdit(entryAt(session), corrected);
  const entries = session.entries.slice(0, session.cursor);
  const join = (entry: Entry): void => {
    const isJoined = entry.edit?.type === "add" && entry.edit.joined;
    if (isJoined && entries.length > 1 && isSame(at(entries, entries.length - 2), entry))
      entries.pop();
    const last = entries.at(-1);
    if (!last || !isSame(last, entry)) entries.push(last ? rejoined(last, entry) : entry);
  };
  join(corrected);
  const cursor = entries.length - 1;
  session.entries.slice(session.cursor + 1).forEach(join);
  return { ...session, entries, cursor };
}
