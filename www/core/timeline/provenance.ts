// What tools know of where each string came from. It is kept in the history, so it follows Undo and
// outlasts a reload. The core only notes when the string is edited, and forgets it when it is replaced.

import { sharedEnds } from "../engine/at.js";
import { SIDES, type Side, type Strings } from "../engine/terms.js";

export type KeptProvenances = Partial<Record<Side, object>>;

/** The provenances that still hold after an edit. A string loses its own if less than half of its old
 * text is left unchanged at its two ends, as it then counts as a different string. */
export function afterEdit(
  provenance: KeptProvenances | undefined,
  old: Strings,
  now: Strings,
): KeptProvenances | undefined {
  for (const side of SIDES) {
    const own = provenance?.[side];
    if (!own || old[side] === now[side]) continue;
    const [head, tail] = sharedEnds(old[side], now[side]);
    if (2 * (head + tail) < old[side].length) provenance = { ...provenance, [side]: undefined };
    else if (!Reflect.get(own, "isEdited"))
      provenance = { ...provenance, [side]: { ...own, isEdited: true } };
  }
  return provenance;
}
