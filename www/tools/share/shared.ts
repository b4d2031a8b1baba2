// What is shared of a session. By default that is only what is on screen.

import { SIDES } from "../../engine/terms.js";
import { entryAt, withAdditionsOnly } from "../../timeline/history.js";
import type { Provenance } from "../../timeline/provenance.js";
import type { Session } from "../../timeline/session.js";

/** The part of a provenance that the page says: a string's strand and its rotation. */
function withoutFile({ isOtherStrand, rotation }: Provenance = {}): Provenance | undefined {
  return isOtherStrand || rotation ? { isOtherStrand, rotation } : undefined;
}

/** An exercise always goes unanswered, and work that is set aside never goes. Earlier strings, what
 * can be redone and the names of files go only `withHistory`. */
export function sharedPart(session: Session, withHistory: boolean): Session {
  const own = { ...session, answers: undefined, setAside: undefined };
  if (withHistory) return own;
  const seen = withAdditionsOnly(own);
  const [a, b] = SIDES.map((side) => withoutFile(entryAt(seen).provenance?.[side]));
  const provenance = a || b ? { a, b } : undefined;
  return { ...seen, entries: seen.entries.map((entry) => ({ ...entry, provenance })) };
}
