// A random exercise is a detour: the reader's own session is set aside until they leave it.

import { DETOUR, newSession, type Session } from "../../core/timeline/session.js";
import { goneBack, holdsWork, inFrontOf } from "../../core/timeline/set-aside.js";
import { type Example, withExample } from "../common/example.js";
import type { Question } from "../names.js";
import { isUnfinished } from "./answers.js";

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
  const old = source === DETOUR ? left(current) : own;
  const waiting =
    source === DETOUR && !editedBy && setAside.length
      ? [...setAside, ...[old].filter(holdsWork)]
      : [old, ...setAside];
  return inFrontOf({ ...exercise, seaweeds, seed, question, source: DETOUR }, waiting);
}

/** Leaves practice. A random exercise gives way to what it set aside. Marks that have not been
 * checked are there again when the same question is next asked. */
export function withoutPractice(session: Session): Session {
  const old = left(session);
  if (session.source !== DETOUR) return { ...old, question: undefined, source: session.source };
  return session.setAside?.length ? goneBack(old) : { ...old, question: undefined };
}
