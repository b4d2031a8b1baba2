// What tools add to the rules of a session. A tool keeps fields of its own in a session and in its
// saved form, and the core reads none of them.

import type { Scene } from "./scene.js";
import type { Session } from "./session.js";

/** Fields of a saved file, as JSON has them. */
export type SavedFields = Record<string, unknown>;

export interface SessionRules {
  /** Takes the tool's own fields out of `session.unread`, and throws if they are damaged. */
  read?(session: Session): Session;
  /** The tool's fields of a saved file. `isWhole` asks for all of the reader's work. */
  write?(session: Session, isWhole: boolean): SavedFields;
  /** How far the reader has come with any work that they have done in the tool. */
  workIn?(session: Session): "unfinished" | "finished" | undefined;
  /** Whether the step must stay hidden. */
  withholds?(session: Session, scene: Scene): boolean;
}

/** The rules of the tools that this script has. They are added once, before any element is made. */
export const toolRules = new Set<SessionRules>();

export const isWithheld = (session: Session, scene: Scene): boolean =>
  [...toolRules].some((rules) => rules.withholds?.(session, scene));

export const workInTools = (session: Session): ("unfinished" | "finished")[] =>
  [...toolRules].flatMap((rules) => rules.workIn?.(session) ?? []);

/** The saved fields of every tool, and those that no tool of this script has read. */
export const toolFields = (session: Session, isWhole = false): SavedFields =>
  Object.assign(
    { ...session.unread },
    ...[...toolRules].map((rules) => rules.write?.(session, isWhole)),
  );
