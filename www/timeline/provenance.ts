// How each string relates to what the reader opened. It is kept in the history, so it follows Undo and
// outlasts a reload.

import { sharedEnds } from "../engine/at.js";
import { checkIndex, checkObject } from "../engine/checks.js";
import { SIDES, type Side, type Strings } from "../engine/terms.js";
import { checkForm, type FileForm } from "../input/file-form.js";

export interface Provenance {
  /** The file that the string was read from. */
  file?: FileForm;
  /** Set if the string is the reverse complement of what was opened. */
  isOtherStrand?: true;
  /** How many symbols have then been moved from its start to its end. */
  rotation?: number;
}

export type Provenances = Partial<Record<Side, Provenance>>;

/** The provenances that still hold after an edit. A string loses its own if less than half of its old
 * text is left unchanged at its two ends, as it then counts as a different string. */
export function afterEdit(
  provenance: Provenances | undefined,
  old: Strings,
  now: Strings,
): Provenances | undefined {
  for (const side of SIDES) {
    const own = provenance?.[side];
    if (!own || old[side] === now[side]) continue;
    const [head, tail] = sharedEnds(old[side], now[side]);
    if (2 * (head + tail) < old[side].length) provenance = { ...provenance, [side]: undefined };
    else if (own.file && !own.file.isEdited) {
      const file = { ...own.file, isEdited: true, exact: undefined };
      provenance = { ...provenance, [side]: { ...own, file } };
    }
  }
  return provenance;
}

/** Checks provenances that come from a saved session. */
export function checkProvenances(saved: Record<string, unknown>): Provenances {
  const checked = (value: unknown): Provenance | undefined => {
    if (value === undefined) return undefined;
    const { file, isOtherStrand, rotation } = checkObject("a provenance", value);
    return {
      file: file === undefined ? undefined : checkForm(file),
      isOtherStrand: isOtherStrand === true || undefined,
      rotation: rotation === undefined ? undefined : checkIndex("rotation", rotation),
    };
  };
  return { a: checked(saved.a), b: checked(saved.b) };
}
