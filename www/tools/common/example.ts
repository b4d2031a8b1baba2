// A ready-made step. It is added to the history, so Undo leads back.

import type { Step, Structure } from "../../core/engine/terms.js";
import type { Unit } from "../../core/engine/units.js";
import type { Action } from "../../core/timeline/command.js";
import { withEdit } from "../../core/timeline/history.js";
import type { PickedCell, Session } from "../../core/timeline/session.js";

export interface Example {
  structure: Structure;
  unit?: Unit;
  a: string;
  b: string;
  /** A step that comes first, as one at the other end must for a change of end. */
  earlier?: { step: Step; text: string };
  step: Step;
  symbol: string;
  /** Where playback starts. */
  position?: number;
  pick?: PickedCell;
  scores?: boolean;
  /** Set if the example is a figure of the paper, to say whether that shows tables or densities.
   * Either kind is shown without strands. */
  figure?: "tables" | "density";
}

export function withExample(session: Session, example: Example): Session {
  const {
    structure,
    unit = "character",
    a,
    b,
    step,
    symbol,
    position = 0,
    pick,
    scores = true,
  } = example;
  const set = withEdit(session, { type: "set", a, b });
  const before = example.earlier
    ? withEdit(set, { type: "add", ...example.earlier, joined: set !== session || undefined })
    : set;
  const after = withEdit(before, {
    type: "add",
    step,
    text: symbol,
    joined: before !== session || undefined,
  });
  const density = example.figure === "tables" ? false : undefined;
  const display = example.figure && { density, seaweeds: false };
  return { ...after, structure, unit, position, pick, scores, ...display };
}

export const exampleAction = (example: Example): Action => ({
  type: "apply",
  apply: (session) => withExample(session, example),
  isEdit: true,
});
