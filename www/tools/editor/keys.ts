// Turns keystrokes in a field into edits. A run of keys is undone as one, but each key is still shown
// for itself: a letter typed at an end gets its scan, even if the run began by replacing text.

import { edgeOf } from "../../core/engine/symbols.js";
import {
  prepends,
  type Side,
  STEPS_OF,
  type Step,
  type Structure,
} from "../../core/engine/terms.js";
import type { Action } from "../../core/timeline/command.js";
import { withRun } from "../../core/timeline/history.js";
import type { Session } from "../../core/timeline/session.js";
import { editTo } from "../common/edit-to.js";

/** A field's text and caret, after a key. */
export interface Key {
  side: Side;
  text: string;
  caret: number;
  /** Whether the key put text in. */
  isTyping: boolean;
  /** Shared by consecutive keys of one kind, so that they are undone together. */
  run?: symbol;
}

/** The end of the string at which a key was typed, if any. A string's only letter is at both ends, so
 * an end that the structure can scan is preferred. */
function endOf({ side, text, caret, isTyping }: Key, structure: Structure): Step | undefined {
  const ends: Step[] = [];
  if (isTyping && caret === text.length) ends.push(`append-${side}`);
  if (isTyping && caret === edgeOf(text, true).piece.length) ends.push(`prepend-${side}`);
  return ends.find((end) => STEPS_OF[structure].includes(end)) ?? ends[0];
}

function withKey(session: Session, key: Key): Session {
  const { side, text, caret, run } = key;
  const step = endOf(key, session.structure);
  return withRun(session, run, ({ [side]: old }) => {
    const whole = editTo(side, old, text, caret);
    if (!step || (whole.type === "add" && whole.step === step && whole.text)) return [whole];
    // The run replaced some text, so its last letter is an edit of its own, joined to the rest.
    const { piece, rest } = edgeOf(text, prepends(step));
    return [
      { type: "set", [side]: rest },
      { type: "add", step, text: piece, joined: rest !== old || undefined },
    ];
  });
}

export const keyAction = (key: Key): Action => ({
  type: "apply",
  apply: (session) => withKey(session, key),
  isEdit: true,
});
