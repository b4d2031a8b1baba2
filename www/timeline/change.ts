// Every change to a session, as data, and the one pure function that applies it.
//
// A change says what it is and who made it, so no rule has to guess either. As `reduce` changes
// nothing, a change that is still waiting can be tried ahead.

import type { Side, Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { withCorrection } from "./correction.js";
import type { Edit } from "./edit.js";
import { type Example, withExample, withStepFor } from "./example.js";
import { withCursor, withProvenance } from "./history.js";
import { type Key, withKey, withRun } from "./keys.js";
import type { Provenances } from "./provenance.js";
import { isWithheld, withAnswer, withQuestion } from "./question.js";
import { restore } from "./saved.js";
import type { Scene } from "./scene.js";
import {
  type Answered,
  type Author,
  type Display,
  END,
  type PickedCell,
  PROPERTIES,
  type Question,
  type Session,
} from "./session.js";
import * as aside from "./set-aside.js";

/** What is to be done. */
export type Action =
  /** Edits of one `run` replace one another, and so are undone together. */
  | { type: "edit"; edit: Edit; run?: symbol; provenance?: Provenances }
  | ({ type: "key" } & Key)
  /** A host's correction of the edit that it has just heard of. */
  | { type: "correct"; side: Side; text: string }
  /** Goes so many entries on in the history, or back. */
  | { type: "travel"; by: number }
  | { type: "go-to"; entry: number }
  | { type: "structure"; structure: Structure }
  | { type: "unit"; unit: Unit }
  | { type: "example"; example: Example }
  /** Goes to the change's `position`. It pauses there, unless the change has `play`. */
  | { type: "seek" }
  | { type: "pick"; pick?: PickedCell }
  | { type: "display"; display: Partial<Display> }
  | { type: "ask"; question?: Question }
  | { type: "answer"; answered: Answered }
  | { type: "exercise"; example: Example; seed: number; question: Question }
  | { type: "leave-practice" }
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

export type Change = Action & Showing & Author;

/** Whether a session is the single step that the page opened on. */
export const isOpeningStep = (session: Session): boolean =>
  session.source === "page" &&
  !aside.holdsWork(session) &&
  session.entries.length === 2 &&
  session.cursor === 1;

function withStructure(session: Session, structure: Structure, { origin }: Author): Session {
  if (structure === session.structure) return session;
  // A newcomer who tries the menu should find a scan to play in every structure.
  if (origin === "reader" && isOpeningStep(session)) return withStepFor(session, structure);
  // An event's number means nothing in another scan, so one that has begun shows its result.
  return { ...session, structure, position: session.position ? END : 0 };
}

function applied(session: Session, change: Change): Session {
  const edited = (next: Session): Session =>
    next === session
      ? session
      : { ...next, editedBy: change.origin === "reader" ? "reader" : (next.editedBy ?? "host") };
  switch (change.type) {
    case "edit":
      return edited(
        withProvenance(
          withRun(session, change.run, () => [change.edit]),
          change.provenance,
        ),
      );
    case "key":
      return edited(withKey(session, change));
    case "example":
      return edited(withExample(session, change.example));
    case "correct":
      return withCorrection(session, change.side, change.text);
    case "travel":
      return withCursor(session, session.cursor + change.by);
    case "go-to":
      return withCursor(session, change.entry);
    case "structure":
      return withStructure(session, change.structure, change);
    case "unit":
      // The pick goes, as its cell would mean another score.
      if (change.unit === session.unit) return session;
      return { ...session, unit: change.unit, pick: undefined, position: END };
    case "seek":
      return { ...session };
    case "pick":
      return { ...session, pick: change.pick };
    case "display":
      return { ...session, ...change.display };
    case "ask":
      if (change.origin === "reader") return withQuestion(session, change.question);
      return { ...session, question: change.question };
    case "answer":
      return withAnswer(session, change.answered);
    case "exercise":
      return aside.withExercise(session, change.example, change.seed, change.question);
    case "leave-practice":
      return aside.withoutPractice(session);
    case "open": {
      const opened = restore(change.saved);
      return change.hasWayBack ? aside.withOpened(session, opened) : opened;
    }
    case "restart": {
      const editedBy = change.origin === "host" ? "host" : undefined;
      const fresh: Session = { ...change.session, editedBy };
      return change.hasWayBack ? aside.withRestart(session, fresh) : fresh;
    }
    case "go-back":
      return aside.goneBack(session);
    case "forget":
      return { ...session, setAside: session.setAside?.slice(1) };
  }
}

/** The session after a change. It is the same object if, say, an edit or an Undo changes nothing. It
 * throws if a saved session is damaged. */
export function reduce(session: Session, change: Change): Session {
  const next = applied(session, change);
  if (next === session) return session;
  const { origin, isWrite, position = next.position } = change;
  const changedBy = { ...session.changedBy };
  for (const name of PROPERTIES)
    if (next[name] !== session[name]) changedBy[name] = { origin, isWrite };
  return { ...next, position, changedBy };
}

/** Clips a session's position and pick to its scene. `reduce` cannot do this, as only the scene knows
 * the length of the scan and the sizes of the matrices. */
export function fittedTo(scene: Scene, session: Session): Session {
  const furthest = isWithheld(session, scene) ? 0 : scene.length;
  const position = Math.max(0, Math.min(session.position, furthest));
  return { ...session, position, pick: session.pick && scene.fitted(session.pick) };
}
