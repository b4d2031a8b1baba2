// What the attributes `seed` and `practice` do.

import type { Attributes, Script } from "../../core/element/kit.js";
import { DETOUR, type Session } from "../../core/timeline/session.js";
import { exercise } from "./exercise.js";

export function seededScript({ seed, structure = "K", unit }: Attributes): Script | undefined {
  if (seed === undefined) return undefined;
  const { a, b, step, symbol } = exercise(structure, seed, unit);
  return { a, b, steps: [{ type: "add", step, text: symbol }] };
}

/** A random exercise that loses its question is an ordinary session. */
export function withAskedQuestion(session: Session, { practice: question }: Attributes): Session {
  const source = session.source === DETOUR && !question ? "opened" : session.source;
  return { ...session, question, source };
}
