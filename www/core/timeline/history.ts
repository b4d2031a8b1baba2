// A session's history. Only the current strings are kept whole. Each entry holds its edit and what
// takes that back, so a key costs what was typed, however long the strings are.

import { prepends, type Side, type Step, type Strings } from "../engine/terms.js";
import { applied, areSame, compacted, type Edit, spliced, spliceTo } from "./edit.js";
import { afterEdit, type KeptProvenances } from "./provenance.js";
import { END, type Entry, type Session } from "./session.js";

export const MAX_EDITS = 500;
/** The most characters that the history keeps after edits have removed them from the strings. */
const MAX_REMOVED_CHARACTERS = 20_000_000;

export const entryAt = (session: Session, index = session.cursor): Entry =>
  session.entries[index] ?? {};

/** The strings of any entry. They are found by going there from the cursor, an edit at a time. */
export function stringsAt(session: Session, index: number): Strings {
  let strings = { a: session.a, b: session.b };
  for (let at = session.cursor; at > index; at--) {
    const { undo } = entryAt(session, at);
    if (undo) strings = { a: spliced(strings.a, undo.a), b: spliced(strings.b, undo.b) };
  }
  for (const { edit } of session.entries.slice(session.cursor + 1, index + 1))
    if (edit) strings = applied(strings, edit);
  return strings;
}

/** The session at an entry, without the entries that follow it. */
export const rewound = (session: Session, cursor: number): Session => ({
  ...session,
  ...stringsAt(session, cursor),
  entries: session.entries.slice(0, cursor + 1),
  cursor,
});

/** The session with a history that starts at an entry, which must not be past the cursor. */
export function startingAt(session: Session, first: number): Session {
  const { provenance } = entryAt(session, first);
  const entries = [{ provenance }, ...session.entries.slice(first + 1)];
  return first ? { ...session, entries, cursor: session.cursor - first } : session;
}

/** Drops the oldest entries of a history that has too many edits, or too much removed text. */
function bounded(session: Session): Session {
  const { entries } = session;
  const removedBy = ({ undo }: Entry): number => (undo ? undo.a[2].length + undo.b[2].length : 0);
  let first = Math.max(0, entries.length - 1 - MAX_EDITS);
  let removed = entries.slice(first + 1).reduce((sum, entry) => sum + removedBy(entry), 0);
  while (removed > MAX_REMOVED_CHARACTERS && first < entries.length - 2)
    removed -= removedBy(entryAt(session, ++first));
  return startingAt(session, first);
}

/** Appends an edit at the cursor, unless it changes nothing. */
export function withEdit(session: Session, edit: Edit, run?: symbol): Session {
  const now = applied(session, edit);
  if (areSame(now, session)) return session;
  const undoOf = (side: Side) => spliceTo(now[side], session[side]);
  const entry: Entry = {
    edit: compacted(edit, session, now),
    undo: { a: undoOf("a"), b: undoOf("b") },
    run,
    provenance: afterEdit(entryAt(session).provenance, session, now),
  };
  const entries = [...session.entries.slice(0, session.cursor + 1), entry];
  const pick = edit.type === "set" ? undefined : session.pick;
  return bounded({ ...session, ...now, entries, cursor: entries.length - 1, position: 0, pick });
}

/** Makes edits that replace those of the same run. `editsFrom` gives them, from the strings before
 * the run. */
export function withRun(
  session: Session,
  run: symbol | undefined,
  editsFrom: (strings: Strings) => Edit[],
): Session {
  let { cursor } = session;
  while (run && entryAt(session, cursor).run === run) cursor--;
  const base = cursor === session.cursor ? session : rewound(session, cursor);
  return editsFrom(base).reduce((now, edit) => withEdit(now, edit, run), base);
}

/** Says where the current strings came from. A string that is not named keeps what it has. */
export function withProvenance(session: Session, given?: KeptProvenances): Session {
  if (!given) return session;
  const entry = entryAt(session);
  const provenance = { ...entry.provenance, ...given };
  return { ...session, entries: session.entries.with(session.cursor, { ...entry, provenance }) };
}

/** The step before the current one, if that was at the other end of its string. The current trace
 * then opens by putting the pivots in order, which takes two events. */
export function stepAtOtherEnd(session: Session): Step | undefined {
  const { edit } = entryAt(session);
  const { edit: previous } = entryAt(session, session.cursor - 1);
  if (edit?.type !== "add" || previous?.type !== "add") return undefined;
  return prepends(previous.step) === prepends(edit.step) ? undefined : previous.step;
}

/** Whether an entry is only the first half of a pair of joined edits. The cursor never rests
 * there. */
export function isHalfway(session: Session, index: number): boolean {
  const { edit } = entryAt(session, index + 1);
  return index > 0 && edit?.type === "add" && !!edit.joined;
}

/** Goes to another entry of the history, and shows its result. */
export function withCursor(session: Session, index: number): Session {
  let cursor = Math.max(0, Math.min(index, session.entries.length - 1));
  const direction = Math.sign(cursor - session.cursor);
  while (direction && isHalfway(session, cursor)) cursor += direction;
  if (cursor === session.cursor) return session;
  return { ...session, ...stringsAt(session, cursor), cursor, position: END };
}
