// How the strings have grown, which decides the routes that the strands are drawn with.

import { edgeOf } from "../engine/symbols.js";
import { prepends, type Step } from "../engine/terms.js";
import { entryAt } from "./history.js";
import type { Session } from "./session.js";

/** Every step listed is combed again for each picture, so only the latest are listed. */
const MOST_STEPS = 128;

/** A step for each symbol added since the last edit that was no addition, oldest first. A key that
 * only lengthens a word counts too. That changes which routes are drawn, but not their ends. */
export function growthOf(session: Session): Step[] {
  const steps: Step[] = [];
  for (let index = session.cursor; ; index--) {
    const { edit } = entryAt(session, index);
    if (edit?.type !== "add") break;
    let edge = edgeOf(edit.text, true, session.unit);
    // Even white space can bring a scan, of the word beside it.
    do {
      steps.unshift(edit.step);
      edge = edgeOf(edge.rest, true, session.unit);
    } while (edge.symbol !== undefined && steps.length < MOST_STEPS);
    if (steps.length === MOST_STEPS) break;
  }
  // Until the first prepend, the routes are those of combing all of the strings at once.
  const first = steps.findIndex(prepends);
  return first < 0 ? [] : steps.slice(first);
}
