// A ready-made step. It is added to the history, so Undo leads back.

import { edgeOf } from "../engine/symbols.js";
import {
  grownSide,
  prepends,
  STEPS_OF,
  type Step,
  type Strings,
  type Structure,
} from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { entryAt, withEdit } from "./history.js";
import { END, newSession, type PickedCell, type Session } from "./session.js";

export interface Example {
  structure: Structure;
  unit?: Unit;
  a: string;
  b: string;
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
  const before = withEdit(session, { type: "set", a, b });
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

/** A session of one step, in another structure. If that has no step at the same end, the same
 * strings are reached by one that it has. */
export function withStepFor(session: Session, structure: Structure): Session {
  const { edit } = entryAt(session);
  const steps = STEPS_OF[structure];
  const [step] = steps;
  const side = grownSide(step);
  const { piece: text, rest } = edgeOf(session[side], prepends(step), session.unit);
  const chosen = { ...session, structure, position: session.position ? END : 0 };
  if (!text || (edit?.type === "add" && steps.includes(edit.step))) return chosen;
  const { a, b }: Strings = { ...session, [side]: rest };
  const { entries } = withEdit(newSession(structure, a, b), { type: "add", step, text });
  return { ...chosen, entries };
}
