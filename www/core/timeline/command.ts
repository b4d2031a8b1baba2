// Every command that a session takes, and the one pure function that applies it.
//
// A command says what it is and who made it, so no rule has to guess either. As `reduce` changes
// nothing, a command that is still waiting can be tried ahead.

import { edgeOf } from "../engine/symbols.js";
import {
  grownSide,
  prepends,
  type Side,
  STEPS_OF,
  type Strings,
  type Structure,
} from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { withCorrection } from "./correction.js";
import type { Edit } from "./edit.js";
import { entryAt, withCursor, withEdit, withProvenance, withRun } from "./history.js";
import type { KeptProvenances } from "./provenance.js";
import { restore } from "./saved.js";
import type { Scene } from "./scene.js";
import {
  type Author,
  type Display,
  END,
  newSession,
  type PickedCell,
  PROPERTIES,
  type Session,
} from "./session.js";
import * as aside from "./set-aside.js";
import { isWithheld } from "./tool-rules.js";

/** What is to be done. */
export type Action =
  /** Edits of one `run` replace one another, and so are undone together. */
  | { type: "edit"; edit: Edit; run?: symbol; provenance?: KeptProvenances }
  /** A host's correction of the edit that it has just heard of. */
  | { type: "correct"; side: Side; text: string }
  /** Goes so many entries on in the history, or back. */
  | { type: "travel"; by: number }
  | { type: "go-to"; entry: number }
  | { type: "structure"; structure: Structure }
  | { type: "unit"; unit: Unit }
  /** Goes to the command's `position`. It pauses there, unless the command has `play`. */
  | { type: "seek" }
  | { type: "pick"; pick?: PickedCell }
  | { type: "display"; display: Partial<Display> }
  /** What a tool does to a session, as a pure function. One that `isEdit` counts as work, and one that
   * `showsAtOnce` does not wait for a build. */
  | { type: "apply"; apply(session: Session): Session; isEdit?: boolean; showsAtOnce?: boolean }
  /** `open` and `restart` put another session in this one's place. The old work is set aside only if
   * `hasWayBack` says that the widget has a control for returning to it. */
  | { type: "open"; saved: string; hasWayBack: boolean }
  | { type: "restart"; session: Session; hasWayBack: boolean }
  /** These two act on the first session that is set aside. */
  | { type: "go-back" | "forget" };

/** How fast a scan plays. At reading pace there is time to read each stop. A brief scan shows only a
 * few stops, in a second or two. */
export type Pace = "reading" | "brief";

/** How the result of an action is to be shown. */
export interface Showing {
  /** Where playback stands afterwards, if not where the action would leave it. */
  position?: number;
  /** How to play the scan, if the action leads to one. */
  play?: Pace;
  /** Whether to zoom out, because the action brings different strings. */
  fit?: boolean;
  /** A selector for what takes the focus, as the control that had it is gone. */
  focus?: string;
}

export type Command = Action & Showing & Author;

/** Whether a session is the single step that the page opened on. */
export const isOpeningStep = (session: Session): boolean =>
  session.source === "page" &&
  !aside.holdsWork(session) &&
  session.entries.length === 2 &&
  session.cursor === 1;

/** A session of one step, in another structure. If that has no step at the same end, the same
 * strings are reached by one that it has. */
function withStepFor(session: Session, structure: Structure): Session {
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

function withStructure(session: Session, structure: Structure, { origin }: Author): Session {
  if (structure === session.structure) return session;
  // A newcomer who tries the menu should find a scan to play in every structure.
  if (origin === "reader" && isOpeningStep(session)) return withStepFor(session, structure);
  // An event's number means nothing in another scan, so one that has begun shows its result.
  return { ...session, structure, position: session.position ? END : 0 };
}

function applied(session: Session, command: Command): Session {
  const edited = (next: Session): Session =>
    next === session
      ? session
      : { ...next, editedBy: command.origin === "reader" ? "reader" : (next.editedBy ?? "host") };
  switch (command.type) {
    case "edit":
      return edited(
        withProvenance(
          withRun(session, command.run, () => [command.edit]),
          command.provenance,
        ),
      );
    case "apply":
      return command.isEdit ? edited(command.apply(session)) : command.apply(session);
    case "correct":
      return withCorrection(session, command.side, command.text);
    case "travel":
      return withCursor(session, session.cursor + command.by);
    case "go-to":
      return withCursor(session, command.entry);
    case "structure":
      return withStructure(session, command.structure, command);
    case "unit":
      // The pick goes, as its cell would mean another score.
      if (command.unit === session.unit) return session;
      return { ...session, unit: command.unit, pick: undefined, position: END };
    case "seek":
      return { ...session };
    case "pick":
      return { ...session, pick: command.pick };
    case "display":
      return { ...session, ...command.display };
    case "open": {
      const opened = restore(command.saved);
      return command.hasWayBack ? aside.withOpened(session, opened) : opened;
    }
    case "restart": {
      const editedBy = command.origin === "host" ? "host" : undefined;
      const fresh: Session = { ...command.session, editedBy };
      return command.hasWayBack ? aside.withRestart(session, fresh) : fresh;
    }
    case "go-back":
      return aside.goneBack(session);
    case "forget":
      return { ...session, setAside: session.setAside?.slice(1) };
  }
}

/** The session after a command. It is the same object if, say, an edit or an Undo changes nothing. It
 * throws if a saved session is damaged. */
export function reduce(session: Session, command: Command): Session {
  const next = applied(session, command);
  if (next === session) return session;
  const { origin, isWrite, position = next.position } = command;
  const changedBy = { ...session.changedBy };
  for (const name of PROPERTIES)
    if (next[name] !== session[name])
      changedBy[name] = { origin, isWrite, isEdit: command.type === "edit" };
  return { ...next, position, changedBy };
}

/** Clips a session's position and pick to its scene. `reduce` cannot do this, as only the scene knows
 * the length of the scan and the sizes of the matrices. */
export function fittedTo(scene: Scene, session: Session): Session {
  const furthest = isWithheld(session, scene) ? 0 : scene.length;
  const position = Math.max(0, Math.min(session.position, furthest));
  return { ...session, position, pick: session.pick && scene.fitted(session.pick) };
}
