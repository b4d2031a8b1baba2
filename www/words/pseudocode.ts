// The scan as pseudocode.

import type { ScanEvent } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { wordsFor } from "./scan-words.js";

export interface CodeLine {
  text: string;
  depth: number;
  /** Whether the event just shown belongs to it. */
  isCurrent: boolean;
}

type Occasion = ScanEvent["type"] | "pick-up" | "leave";

function occasionOf({ moment: { event, previous }, move }: Frame): Occasion | undefined {
  if (event?.type === "backward" && previous?.type === "match") return "pick-up";
  return event?.type === "move" && move?.left ? "leave" : event?.type;
}

export function pseudocode(frame: Frame, scan: Scan): CodeLine[] {
  const { byRows, consecutive, dense, line, onward, back, further } = wordsFor(scan);
  const now = occasionOf(frame);
  const at = (depth: number, text: string, ...occasions: Occasion[]): CodeLine => ({
    text,
    depth,
    isCurrent: occasions.some((occasion) => occasion === now),
  });
  const turns = ["K", "J"].includes(scan.before.structure);
  const blocks = consecutive ? `of consecutive ${line}s` : `between red ${line}s`;
  const joins = `add the new strip’s pivot${byRows ? "; renumber" : ""}`;
  return [
    ...(turns ? [at(0, `after a change of end, list P by ${line}`, "scatter", "gather")] : []),
    at(0, `for each block ${blocks}:`, "block"),
    at(1, `look ${onward} for ${consecutive ? "each" : "its"} red ${line}`, "forward", "match"),
    at(1, "pivots with none beyond them stay", "abandon"),
    at(1, `pick up a pivot, and go back ${back}:`, "pick-up"),
    at(
      2,
      dense ? "swap if their strands cross, or pass" : `swap for one ${further}, or pass`,
      "backward",
      "leave",
    ),
    at(2, "the one in hand is the step index", "step"),
    at(2, "where it changes, C’s density is ±1", "density"),
    at(1, "put it down, or drop it", "move", "drop", "transfer"),
    ...(consecutive ? [] : [at(0, joins, "add", "renumber")]),
  ];
}
