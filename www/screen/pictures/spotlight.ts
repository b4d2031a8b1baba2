// Which pictures the sentence speaks of. A narrow widget shows only those.

import type { Frame } from "../../timeline/frame.js";
import type { PanelName } from "../../views/layout.js";

/** The pictures that a moment's sentence speaks of. A move's step index is boxed in its matrix, so
 * only the events of Details need C. */
export function namedPanels({ moment, move, scene }: Frame, isDetailed: boolean): PanelName[] {
  const event = isDetailed ? moment.event : move?.event;
  if (!event || !scene.scan) return [];
  if (event.type === "step" || event.type === "density") return ["change"];
  if (event.type === "move" || event.type === "transfer")
    return [event.from.matrix, event.to.matrix];
  if (event.type === "backward")
    return [event.pivot.matrix, (move?.left?.to ?? event.carried).matrix];
  return ["pivot" in event ? event.pivot.matrix : scene.scan.recording.matrix];
}
