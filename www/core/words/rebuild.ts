// Why an edit had no scan.

import type { State } from "../engine/state.js";
import { STEPS_OF, STRUCTURES, type Structure } from "../engine/terms.js";
import type { Edit } from "../timeline/edit.js";
import { endName, STRUCTURE_NAMES } from "./names.js";

const AFRESH = "so the scores were worked out afresh";

/** Says why an edit had no scan. `able` is a structure that would have had one. */
export function whyRebuilt(
  { structure, unit }: State,
  edit: Edit,
): { why: string; able?: Structure } {
  // Opening a file or an example is a `set` too, like a key in the middle, so the sentence does not
  // say that the reader made an edit.
  if (edit.type === "set")
    return {
      why: "Every score is up to date. Only a letter added at an end has a scan, so type one to watch.",
    };
  if (edit.type === "remove") return { why: `A scan can only add, ${AFRESH}.` };
  if (STEPS_OF[structure].includes(edit.step) && unit === "word")
    return { why: "White space is not compared, so there is no word to scan yet." };
  if (STEPS_OF[structure].includes(edit.step))
    return { why: `That merged with its neighbour into another symbol, ${AFRESH}.` };
  const { step } = edit;
  const lacking = { K: ["append-b", "J"], J: ["append-a", "K"] }[structure as string];
  const needsBoth = lacking?.[0] === step;
  const able = needsBoth ? "KJ" : STRUCTURES.find((other) => STEPS_OF[other].includes(step));
  const lack = `${STRUCTURE_NAMES[structure]} has no step at the ${endName(step)}`;
  const reason = needsBoth ? `, as only ${lacking[1]} could find its new pivot` : "";
  return { why: `${lack}${reason}.`, able };
}
