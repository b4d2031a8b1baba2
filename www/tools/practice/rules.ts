// Practice's part in a session: its fields in a saved file, and when it withholds a step.

import {
  checkChoice,
  checkIndex,
  checkList,
  checkObject,
  checkText,
} from "../../core/engine/checks.js";
import { type Cell, STEPS, STRUCTURES } from "../../core/engine/terms.js";
import { UNITS } from "../../core/engine/units.js";
import { DETOUR, type Session } from "../../core/timeline/session.js";
import type { SessionRules } from "../../core/timeline/tool-rules.js";
import { QUESTIONS } from "../names.js";
import {
  type Answer,
  type Answered,
  answerOf,
  askedIn,
  isUnanswered,
  isUnfinished,
  otherAnswers,
  withAnswer,
} from "./answers.js";

/** The most marks that a saved answer may have, which is more than the cells of any exercise. */
const MOST_MARKS = 4000;

function readAnswer(value: unknown): Answer {
  const { marks, block, hinted, revealed, withTransfer } = checkObject("answer", value);
  const index = (item: unknown): number => checkIndex("an index in answer", item);
  const cell = (item: unknown): Cell => {
    const [row, column] = checkList("a mark", item, 2, index);
    return [index(row), index(column)];
  };
  return {
    marks: checkList("marks", marks, MOST_MARKS, cell),
    block: block === undefined ? undefined : index(block),
    hinted: hinted === undefined ? undefined : checkList("hinted", hinted, MOST_MARKS, index),
    revealed: revealed === true || undefined,
    withTransfer: withTransfer === true || undefined,
  };
}

function readAnswered(value: unknown): Answered {
  const { structure, unit, question, a, b, step, answer } = checkObject("an answer", value);
  return {
    structure: checkChoice("structure", structure, STRUCTURES),
    unit: checkChoice("unit", unit, UNITS),
    question: checkChoice("question", question, QUESTIONS),
    a: checkText("a", a),
    b: checkText("b", b),
    step: checkChoice("step", step, STEPS),
    answer: readAnswer(answer),
  };
}

export const PRACTICE_RULES: SessionRules = {
  read(opened) {
    const { question, seed, answer, answers = [], ...unread } = opened.unread ?? {};
    const session: Session = {
      ...opened,
      unread,
      source: opened.source === DETOUR && question === undefined ? "opened" : opened.source,
      question: question === undefined ? undefined : checkChoice("question", question, QUESTIONS),
      seed: seed === undefined ? undefined : checkIndex("seed", seed),
      answers: checkList("answers", answers, Number.POSITIVE_INFINITY, readAnswered),
    };
    if (answer === undefined || !session.question) return session;
    return withAnswer(session, { ...askedIn(session), answer: readAnswer(answer) });
  },

  write(session, isWhole) {
    const { question, seed } = session;
    const others = otherAnswers(session, askedIn(session));
    return {
      ...(question && { question, answer: answerOf(session), seed }),
      answers: isWhole && others.length ? others : undefined,
    };
  },

  workIn({ answers = [] }) {
    if (answers.some(isUnfinished)) return "unfinished";
    return answers.length ? "finished" : undefined;
  },

  withholds: isUnanswered,
};
