// A question about a step, and the reader's answers. Each answer is stored with what was asked: the
// strings, the step and the question. So it is found again whenever the reader comes back to that
// step.

import type { Cell, Step, Strings, Structure } from "../../core/engine/terms.js";
import type { Unit } from "../../core/engine/units.js";
import { entryAt } from "../../core/timeline/history.js";
import type { Scene } from "../../core/timeline/scene.js";
import type { Session } from "../../core/timeline/session.js";
import type { Question } from "../names.js";

/** How far the reader has come with a question. */
export interface Answer {
  /** The cells that are marked, numbered as after the step. */
  marks: Cell[];
  /** The current block, from 0, when working block by block. */
  block?: number;
  /** The rows or columns that were wrong, while a hint shows. */
  hinted?: number[];
  revealed?: true;
  /** Set if the question included the pivot that passes between K and J. */
  withTransfer?: true;
}

/** An answer, with the step and the question that it answers. */
export interface Answered extends Strings {
  structure: Structure;
  unit: Unit;
  question?: Question;
  step?: Step;
  answer: Answer;
}

declare module "../../core/timeline/session.js" {
  interface Session {
    question?: Question;
    /** The seed of the random exercise that the session began as. */
    seed?: number;
    /** The answers begun, to this step and to others that the reader may go back to. */
    answers?: readonly Answered[];
  }
}

/** The most symbols in a string of an exercise. More give too many cells to mark by hand. */
export const LONGEST_EXERCISE = 60;

type Asked = Omit<Answered, "answer">;

/** The step and the question that an answer would now be to. */
export function askedIn(session: Session): Asked {
  const { a, b, structure, unit, question } = session;
  const { edit } = entryAt(session);
  return { structure, unit, question, a, b, step: edit?.type === "add" ? edit.step : undefined };
}

const ASKED = ["structure", "unit", "question", "a", "b", "step"] as const;
const isSame = (x: Asked, y: Asked): boolean => ASKED.every((key) => x[key] === y[key]);

export const answerOf = (session: Session): Answer | undefined =>
  session.answers?.find((answered) => isSame(askedIn(session), answered))?.answer;

/** The answers to all but one question. */
export const otherAnswers = ({ answers = [] }: Session, asked: Asked): Answered[] =>
  answers.filter((answered) => !isSame(asked, answered));

export const withAnswer = (session: Session, answered: Answered): Session => ({
  ...session,
  answers: [...otherAnswers(session, answered), answered],
});

/** Sets the question that the reader chose. Choosing the one already on show clears its answer, so
 * that they can start again. */
export function withQuestion(session: Session, question?: Question): Session {
  const asked = { ...session, question, pick: undefined };
  if (question !== session.question) return asked;
  return { ...asked, answers: otherAnswers(asked, askedIn(asked)) };
}

export const isAskable = ({ scan, after }: Scene): boolean =>
  !!scan && Math.max(after.length("a"), after.length("b")) <= LONGEST_EXERCISE;

/** Whether the reader has yet to answer for all of the step. */
export function isUnanswered(session: Session, scene: Scene): boolean {
  if (!session.question || !isAskable(scene)) return false;
  const answer = answerOf(session);
  return !answer?.revealed || answer.block !== undefined;
}

export const isUnfinished = ({ answer }: Answered): boolean =>
  answer.marks.length > 0 && (!answer.revealed || answer.block !== undefined);
