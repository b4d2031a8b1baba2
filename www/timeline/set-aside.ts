// Work that is set aside when a file, a link or a random exercise takes its place. Whichever way
// the reader goes, a session is let go only if nothing of theirs is in it.

import { toJson } from "./saved.js";
import type { Session } from "./session.js";

/** Past this many sessions, the one that is furthest back falls away. */
const MOST_SET_ASIDE = 20;

const holdsWork = ({ isOwn, answers }: Session): boolean => !!isOwn || !!answers?.length;

const before = (session: Session, waiting: readonly Session[]): Session => ({
  ...session,
  setAside: waiting.slice(0, MOST_SET_ASIDE).map((other) => ({ ...other, setAside: undefined })),
});

/** Opens a saved session in place of the current one. */
export function withOpened(current: Session, opened: Session): Session {
  const all = [current, ...(current.setAside ?? [])];
  // What was opened first may be work that a host stored for the reader.
  const first = all.findLast(({ source }) => source === "opened");
  const work = all.some(holdsWork) || !first ? all.filter(holdsWork) : [{ ...first, isOwn: true }];
  const saved = toJson(opened);
  const others = work.filter((session) => toJson(session) !== saved);
  return before(opened, [...(opened.setAside ?? []), ...others]);
}

/** Ends the questions. A random exercise's strings are then like any that were opened. */
const withoutQuestion = (session: Session): Session => ({
  ...session,
  question: undefined,
  answers: undefined,
  source: session.source === "exercise" ? "opened" : session.source,
});

/** Begins a random exercise. It replaces one that the reader has only answered. */
export function withExercise(current: Session, exercise: Session): Session {
  const { source, isOwn, setAside = [] } = current;
  const isReplaced = source === "exercise" && !isOwn && setAside.length > 0;
  const waiting = isReplaced ? setAside : [withoutQuestion(current), ...setAside];
  return before({ ...exercise, source: "exercise", isOwn: false }, waiting);
}

/** Goes to the first session that is set aside. The current one waits behind the rest. */
export function goneBack(current: Session): Session {
  const [next, ...rest] = current.setAside ?? [];
  return next ? before(next, holdsWork(current) ? [...rest, current] : rest) : current;
}

/** Leaves practice. A random exercise gives way to what it set aside. */
export const withoutExercise = (session: Session): Session =>
  session.source === "exercise" ? goneBack(withoutQuestion(session)) : withoutQuestion(session);
