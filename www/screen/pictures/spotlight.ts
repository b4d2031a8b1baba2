// Where the pictures are shown one at a time: those that the sentence speaks of.

import type { Frame } from "../../timeline/frame.js";
import type { PanelName } from "../../views/layout.js";

export function namedPanels({ moment: { event }, scene }: Frame): PanelName[] {
  if (!event || !scene.scan) return [];
  if (event.type === "step" || event.type === "density") return ["change"];
  if (event.type === "move" || event.type === "transfer")
    return [event.from.matrix, event.to.matrix];
  return ["pivot" in event ? event.pivot.matrix : scene.scan.recording.matrix];
}
