// A question about a step, and the reader's answers. Each answer is stored with its subject: the
// strings, the step and the question. So it is found again whenever the reader comes back to that
// step.

import { entryAt } from "./history.js";
import type { Scene } from "./scene.js";
import type { Answer, Answered, Question, Session } from "./session.js";

/** The most symbols in a string of an exercise. More give too many cells to mark by hand. */
export const LONGEST_EXERCISE = 60;

type Subject = Omit<Answered, "answer">;

/** The step and the question that an answer would now be to. */
export function subjectOf(session: Session): Subject {
  const { a, b, structure, unit, question } = session;
  const { edit } = entryAt(session);
  return { structure, unit, question, a, b, step: edit?.type === "add" ? edit.step : undefined };
}

const SUBJECT = ["structure", "unit", "question", "a", "b", "step"] as const;
const isSame = (x: Subject, y: Subject): boolean => SUBJECT.every((key) => x[key] === y[key]);

export const answerOf = (session: Session): Answer | undefined =>
  session.answers?.find((answered) => isSame(subjectOf(session), answered))?.answer;

/** The answers to all but one subject. */
export const otherAnswers = ({ answers = [] }: Session, subject: Subject): Answered[] =>
  answers.filter((answered) => !isSame(subject, answered));

export const withAnswer = (session: Session, answered: Answered): Session => ({
  ...session,
  answers: [...otherAnswers(session, answered), answered],
});

/** Sets the question that the reader chose. Choosing the one already on show clears its answer, so
 * that they can start again. */
export function withQuestion(session: Session, question?: Question): Session {
  const asked = { ...session, question, pick: undefined };
  if (question !== session.question) return asked;
  return { ...asked, answers: otherAnswers(asked, subjectOf(asked)) };
}

export const isAskable = ({ scan, after }: Scene): boolean =>
  !!scan && Math.max(after.length("a"), after.length("b")) <= LONGEST_EXERCISE;

/** Whether the step must stay hidden, because the reader has yet to answer for all of it. */
export function isWithheld(session: Session, scene: Scene): boolean {
  if (!session.question || !isAskable(scene)) return false;
  const answer = answerOf(session);
  return !answer?.revealed || answer.block !== undefined;
}
