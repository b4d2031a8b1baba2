// What the student has once they leave an exercise.

import { sharedEnds } from "../../engine/at.js";
import { SIDES } from "../../engine/terms.js";
import { entryAt, type Session, withEdit } from "../../timeline/session.js";

/** Whether most of a text is new, as after opening a file, and unlike after a key. */
function replaces(text: string, old: string): boolean {
  const [head, tail] = sharedEnds(text, old);
  return 2 * (head + tail) < text.length;
}

const hasBroughtStrings = (session: Session): boolean =>
  session.entries
    .slice(1, session.cursor + 1)
    .some((entry, k) => SIDES.some((side) => replaces(entry[side], entryAt(session, k)[side])));

/** Brings back the work that a random exercise set aside. Strings that the student brought into the
 * exercise are theirs too, so those follow that work as one more edit. */
export function withoutExercise(session: Session): Session {
  const { own, structure, unit } = session;
  if (!own) return { ...session, question: undefined };
  if (!hasBroughtStrings(session)) return own;
  const { a, b } = entryAt(session);
  return withEdit({ ...own, structure, unit }, { type: "set", a, b });
}
