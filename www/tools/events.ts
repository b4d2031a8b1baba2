// What the tools tell a host page. These types are public.

import type { Cell } from "../core/engine/terms.js";

export interface ToolEvents {
  /** The reader checked a prediction. Cells are numbered as after the step. */
  answer: CustomEvent<{
    question: "steps" | "pivots";
    correct: boolean;
    right: Cell[];
    wrong: Cell[];
    missed: Cell[];
  }>;
}
