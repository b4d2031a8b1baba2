// Turns keystrokes in a field into edits. A run of keys is undone as one, but each key is still shown
// for itself: a letter typed at an end gets its scan, even if the run began by replacing text.

import { edgeOf } from "../engine/symbols.js";
import {
  prepends,
  type Side,
  STEPS_OF,
  type Step,
  type Strings,
  type Structure,
} from "../engine/terms.js";
import type { Edit } from "./edit.js";
import { entryAt, rewound, withEdit } from "./history.js";
import type { Session } from "./session.js";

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

/** The edit that turns one string into `text`. The caret settles which end of "aa" took an "a". */
export function editTo(side: Side, old: string, text: string, caret: number): Edit {
  const added = text.length - old.length;
  if (caret === text.length && text.startsWith(old))
    return { type: "add", step: `append-${side}`, text: text.slice(old.length) };
  if (caret === added && text.endsWith(old))
    return { type: "add", step: `prepend-${side}`, text: text.slice(0, added) };
  const isFirst = caret < text.length;
  if (text !== edgeOf(old, isFirst).rest) return { type: "set", [side]: text };
  return { type: "remove", step: isFirst ? `prepend-${side}` : `append-${side}` };
}

/** The end of the string at which a key was typed, if any. A string's only letter is at both ends, so
 * an end that the structure can scan is preferred. */
function endOf({ side, text, caret, isTyping }: Key, structure: Structure): Step | undefined {
  const ends: Step[] = [];
  if (isTyping && caret === text.length) ends.push(`append-${side}`);
  if (isTyping && caret === edgeOf(text, true).piece.length) ends.push(`prepend-${side}`);
  return ends.find((end) => STEPS_OF[structure].includes(end)) ?? ends[0];
}

/** Makes edits that replace those of the same run. `editsFrom` gives them, from the strings before
 * the run. */
export function withRun(
  session: Session,
  run: symbol | undefined,
  editsFrom: (strings: Strings) => Edit[],
): Session {
  let { cursor } = session;
  while (run && entryAt(session, cursor).run === run) cursor--;
  const base = cursor === session.cursor ? session : rewound(session, cursor);
  return editsFrom(base).reduce((now, edit) => withEdit(now, edit, run), base);
}

export function withKey(session: Session, key: Key): Session {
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
