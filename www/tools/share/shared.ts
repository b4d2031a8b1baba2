// What is shared of a session. By default that is only what is on screen.

import { SIDES } from "../../core/engine/terms.js";
import { entryAt, rewound, startingAt } from "../../core/timeline/history.js";
import type { Session } from "../../core/timeline/session.js";
import { type Provenance, provenanceOf } from "../common/provenance.js";

/** A session whose history is only its latest run of additions at the ends. All of their text is
 * still in the strings, so it holds nothing that has been deleted or undone. */
function withAdditionsOnly(session: Session): Session {
  let first = session.cursor;
  while (entryAt(session, first).edit?.type === "add") first--;
  return startingAt(rewound(session, session.cursor), first);
}

/** The part of a provenance that the page says: a string's strand and its rotation. */
function withoutFile({ isOtherStrand, rotation }: Provenance = {}): Provenance | undefined {
  return isOtherStrand || rotation ? { isOtherStrand, rotation } : undefined;
}

/** Work that is set aside never goes, nor do fields that no tool has read. Earlier strings, what can
 * be redone and the names of files go only `withHistory`. */
export function sharedPart(session: Session, withHistory: boolean): Session {
  const own = { ...session, unread: undefined, setAside: undefined };
  if (withHistory) return own;
  const seen = withAdditionsOnly(own);
  const [a, b] = SIDES.map((side) => withoutFile(provenanceOf(seen)[side]));
  const provenance = a || b ? { a, b } : undefined;
  return { ...seen, entries: seen.entries.map((entry) => ({ ...entry, provenance })) };
}
