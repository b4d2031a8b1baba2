// Work that is set aside when a file, a link, a detour or new attributes take its place.
// However the reader moves between sessions, one is discarded only if it holds none of their work.

import { toJson } from "./saved.js";
import type { Session } from "./session.js";
import { toolFields, workInTools } from "./tool-rules.js";

/** The most sessions that are kept set aside, as a script could pile up any number. Those that hold
 * the reader's work are kept even past this limit. */
const MOST_SET_ASIDE = 20;

const isReaders = (session: Session): boolean =>
  session.editedBy === "reader" || workInTools(session).includes("unfinished");

export const holdsWork = (session: Session): boolean =>
  !!session.editedBy || workInTools(session).length > 0;

const chainOf = (session: Session): Session[] => [session, ...(session.setAside ?? [])];

/** A session, with others set aside behind it. */
export const inFrontOf = (session: Session, waiting: readonly Session[]): Session => ({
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
  const fieldsOf = (session: Session, isWhole: boolean): string =>
    JSON.stringify(toolFields(session, isWhole));
  const isCopy = (session: Session): boolean =>
    textOf(session) === saved &&
    [true, false].some((isWhole) => fieldsOf(opened, isWhole) === fieldsOf(session, true));
  return inFrontOf(opened, [...(opened.setAside ?? []), ...work.filter((own) => !isCopy(own))]);
}

/** Starts again from a host's attributes. What the host itself made is not kept. */
export const withRestart = (current: Session, fresh: Session): Session =>
  inFrontOf(fresh, [...(fresh.setAside ?? []), ...chainOf(current).filter(isReaders)]);

/** Goes to the first session that is set aside. If the current one holds work, it goes last in the
 * list. */
export function goneBack(current: Session): Session {
  const [next, ...rest] = current.setAside ?? [];
  return next ? inFrontOf(next, holdsWork(current) ? [...rest, current] : rest) : current;
}
