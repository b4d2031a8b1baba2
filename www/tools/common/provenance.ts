// How each string relates to what the reader opened. The core keeps this in the history, unread.

import { checkForm, type FileForm } from "../../api/reader/file-form.js";
import { checkIndex } from "../../core/engine/checks.js";
import type { Side } from "../../core/engine/terms.js";
import { entryAt } from "../../core/timeline/history.js";
import type { Session } from "../../core/timeline/session.js";
import type { SessionRules } from "../../core/timeline/tool-rules.js";

export interface Provenance {
  /** The file that the string was read from. */
  file?: FileForm;
  /** Set if the string is the reverse complement of what was opened. */
  isOtherStrand?: true;
  /** How many symbols have then been moved from its start to its end. */
  rotation?: number;
  /** The core sets this once the string has been edited. */
  isEdited?: true;
}

export type Provenances = Partial<Record<Side, Provenance>>;

function checked(kept?: object): Provenance | undefined {
  if (!kept) return undefined;
  const { file, isOtherStrand, rotation, isEdited } = kept as Record<string, unknown>;
  return {
    file: file === undefined ? undefined : checkForm(file),
    isOtherStrand: isOtherStrand === true || undefined,
    rotation: rotation === undefined ? undefined : checkIndex("rotation", rotation),
    // Format 2 has this flag in the file.
    isEdited: (isEdited ?? Object(file).isEdited) === true || undefined,
  };
}

export function provenanceOf(session: Session, entry = session.cursor): Provenances {
  const { a, b } = entryAt(session, entry).provenance ?? {};
  return { a: checked(a), b: checked(b) };
}

/** Each tool that reads provenances has these rules, so that a damaged one is refused on opening. */
export const PROVENANCE_RULES: SessionRules = {
  read(session) {
    for (const entry of session.entries.keys()) provenanceOf(session, entry);
    return session;
  },
};
