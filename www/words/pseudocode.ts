// The scan as pseudocode.

import type { ScanEvent } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { resumes } from "./narration.js";
import { wordsFor } from "./scan-words.js";

export interface CodeLine {
  text: string;
  depth: number;
  /** Whether the event just shown belongs to it. */
  isCurrent: boolean;
}

type Occasion = ScanEvent["type"] | "resume";

export function pseudocode({ moment: { event, previous } }: Frame, scan: Scan): CodeLine[] {
  const words = wordsFor(scan);
  const { byRows, consecutive, dense, sigma, line, across, onward, back, extreme } = words;
  const now = event?.type === "forward" && resumes(previous) ? "resume" : event?.type;
  const at = (depth: number, text: string, ...occasions: Occasion[]): CodeLine => ({
    text,
    depth,
    isCurrent: occasions.some((occasion) => occasion === now),
  });
  const turns = ["K", "J"].includes(scan.before.structure);
  const blocks = consecutive ? `of consecutive ${line}s` : "between two matches";
  const carried = dense ? "one strand" : `the ${extreme} ${across}`;
  return [
    ...(turns ? [at(0, "on a change of end, reorder P through BA", "scatter", "gather")] : []),
    at(0, `for each block ${blocks}:`, "block"),
    at(1, `scan ${onward}, pivot by pivot,`, "forward"),
    at(1, `to a ${line} that matches ${sigma}`, "match"),
    at(1, "if there is none, leave the rest", "abandon"),
    at(1, `scan back ${back}, carrying ${carried}:`, "backward"),
    at(2, `the ${dense ? "strand" : extreme} gives the step index`, "step"),
    at(2, "where it changes, C’s density is ±1", "density"),
    at(2, "the old one lands there, or leaves", "move", "drop", "transfer"),
    consecutive
      ? at(1, "resume past the match, in the same block", "resume")
      : at(0, `add the new ${across}’s pivot${byRows ? "; renumber" : ""}`, "add", "renumber"),
  ];
}
