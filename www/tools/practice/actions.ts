// What Practice does to a session.

import type { Action } from "../../core/timeline/command.js";
import type { Example } from "../common/example.js";
import type { Question } from "../names.js";
import { type Answered, withAnswer, withQuestion } from "./answers.js";
import { withExercise, withoutPractice } from "./detour.js";

export const askQuestion = (question: Question): Action => ({
  type: "apply",
  apply: (session) => withQuestion(session, question),
});

export const answerWith = (answered: Answered): Action => ({
  type: "apply",
  apply: (session) => withAnswer(session, answered),
  showsAtOnce: true,
});

export const beginExercise = (example: Example, seed: number, question: Question): Action => ({
  type: "apply",
  apply: (session) => withExercise(session, example, seed, question),
});

export const LEAVE_PRACTICE: Action = { type: "apply", apply: withoutPractice };
