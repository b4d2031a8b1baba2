// A question about a step, and the reader's answers. Each answer names what it answers, so it is
// there again whenever the reader comes back to that step.

import type { Scene } from "./scene.js";
import { type Answer, type Answered, entryAt, type Session } from "./session.js";

/** The most symbols in a string of an exercise. More give too many cells to mark by hand. */
export const LONGEST_EXERCISE = 60;

function subjectOf(session: Session): Omit<Answered, "answer"> {
  const { structure, unit, question } = session;
  const { a, b, edit } = entryAt(session);
  return { structure, unit, question, a, b, step: edit?.type === "add" ? edit.step : undefined };
}

const isCurrent = (session: Session, answered: Answered): boolean =>
  Object.entries(subjectOf(session)).every(([key, value]) => Reflect.get(answered, key) === value);

export const answerOf = (session: Session): Answer | undefined =>
  session.answers?.find((answered) => isCurrent(session, answered))?.answer;

/** The session's answers, with this one in place of that to the current question. */
export function answersWith(session: Session, answer: Answer | undefined): Answered[] {
  const others = session.answers?.filter((answered) => !isCurrent(session, answered)) ?? [];
  return answer ? [...others, { ...subjectOf(session), answer }] : others;
}

export const isAskable = ({ scan, after }: Scene): boolean =>
  !!scan && Math.max(after.length("a"), after.length("b")) <= LONGEST_EXERCISE;

/** Whether the step must stay hidden, because the reader has yet to answer for all of it. */
export function isWithheld(session: Session, scene: Scene): boolean {
  if (!session.question || !isAskable(scene)) return false;
  const answer = answerOf(session);
  return !answer?.revealed || answer.block !== undefined;
}
