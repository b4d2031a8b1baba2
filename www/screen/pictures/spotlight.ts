// Which pictures the sentence speaks of. A narrow widget shows only those.

import type { Frame } from "../../timeline/frame.js";
import type { Stride } from "../../timeline/stops.js";
import type { PanelName } from "../../views/panel.js";

/** The pictures that a stop's sentence speaks of. A move's step index is boxed in its matrix, so only
 * the paper's stops need C. */
export function namedPanels(frame: Frame, stride: Stride): PanelName[] {
  const { scan } = frame.scene;
  const move = stride === "paper" ? frame.stop : frame.move;
  const event = move?.event;
  if (!event || !scan) return [];
  const { matrix } = scan.recording;
  if (stride === "paper" && event.type !== "transfer") {
    const isOfC = event.type === "backward" && (matrix[0] === "K" || !frame.stop?.found.length);
    return [matrix, isOfC || frame.stop?.from ? "change" : "change-density"];
  }
  if (event.type === "move" || event.type === "transfer")
    return [event.from.matrix, event.to.matrix];
  if (event.type === "backward")
    return [event.pivot.matrix, (move.left?.to ?? event.carried).matrix];
  return ["pivot" in event ? event.pivot.matrix : matrix];
}
