// Work that is set aside when a file, a link, a random exercise or new attributes take its place.
// However the reader moves between sessions, one is discarded only if it holds none of their work.

import { type Example, withExample } from "./example.js";
import { toJson } from "./saved.js";
import { type Answered, newSession, type Question, type Session } from "./session.js";

/** The most sessions that are kept set aside, as a script could pile up any number. Those that hold
 * the reader's work are kept even past this limit. */
const MOST_SET_ASIDE = 20;

const isUnfinished = ({ answer }: Answered): boolean =>
  answer.marks.length > 0 && (!answer.revealed || answer.block !== undefined);

const isReaders = ({ editedBy, answers }: Session): boolean =>
  editedBy === "reader" || !!answers?.some(isUnfinished);

export const holdsWork = ({ editedBy, answers }: Session): boolean =>
  !!editedBy || !!answers?.length;

const chainOf = (session: Session): Session[] => [session, ...(session.setAside ?? [])];

const before = (session: Session, waiting: readonly Session[]): Session => ({
  ...session,
  setAside: waiting
    .filter((other, place) => place < MOST_SET_ASIDE || isReaders(other))
    .map((other) => ({ ...other, setAside: undefined, open: undefined })),
});

/** Opens a saved session in place of the current one. */
export function withOpened(current: Session, opened: Session): Session {
  const all = chainOf(current);
  // A host may keep the reader's work and open it on their return. It then looks unedited, so if
  // nothing else holds work, the first session that was opened counts as work.
  const first = all.findLast(({ source }) => source === "opened");
  const work: Session[] =
    all.some(holdsWork) || !first ? all.filter(holdsWork) : [{ ...first, editedBy: "host" }];
  const textOf = (session: Session): string => toJson({ ...session, open: undefined });
  const saved = textOf(opened);
  const isCopy = (session: Session): boolean =>
    textOf(session) === saved && (session.answers?.length ?? 0) <= (opened.answers?.length ?? 0);
  return before(opened, [...(opened.setAside ?? []), ...work.filter((own) => !isCopy(own))]);
}

/** Starts again from a host's attributes. What the host itself made is not kept. */
export const withRestart = (current: Session, fresh: Session): Session =>
  before(fresh, [...(fresh.setAside ?? []), ...chainOf(current).filter(isReaders)]);

/** A random exercise as it is kept once the reader leaves it. It becomes an ordinary opened session,
 * and keeps its question only if there is an unfinished answer to come back to. */
function left(exercise: Session): Session {
  const answers = exercise.answers?.filter(isUnfinished);
  const question = answers?.length ? exercise.question : undefined;
  return { ...exercise, answers, question, source: "opened" };
}

/** Begins a random exercise, and sets the current session aside. Leaving the exercise should lead to
 * the reader's own strings, so an earlier exercise that they have only marked goes last in the list. */
export function withExercise(
  current: Session,
  example: Example,
  seed: number,
  question: Question,
): Session {
  const { source, editedBy, seaweeds, answers, setAside = [] } = current;
  const exercise = withExample(newSession(example.structure, example.a, example.b), example);
  const own = { ...current, question: answers?.length ? current.question : undefined };
  const old = source === "exercise" ? left(current) : own;
  const waiting =
    source === "exercise" && !editedBy && setAside.length
      ? [...setAside, ...[old].filter(holdsWork)]
      : [old, ...setAside];
  return before({ ...exercise, seaweeds, seed, question, source: "exercise" }, waiting);
}

/** Goes to the first session that is set aside. If the current one holds work, it goes last in the
 * list. */
export function goneBack(current: Session): Session {
  const [next, ...rest] = current.setAside ?? [];
  return next ? before(next, holdsWork(current) ? [...rest, current] : rest) : current;
}

/** Leaves practice. A random exercise gives way to what it set aside. Marks that have not been
 * checked are there again when the same question is next asked. */
export function withoutPractice(session: Session): Session {
  const old = left(session);
  if (session.source !== "exercise") return { ...old, question: undefined, source: session.source };
  return session.setAside?.length ? goneBack(old) : { ...old, question: undefined };
}
