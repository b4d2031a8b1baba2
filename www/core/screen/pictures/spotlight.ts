// Which pictures matter most just now. Where not all have room, the others are left out.

import type { Telling } from "../../engine/scan.js";
import type { Frame } from "../../timeline/frame.js";
import type { Lineup } from "../../views/lineup.js";
import type { PanelName } from "../../views/panel.js";

/** The pictures that a stop's sentence speaks of. */
export function spokenOfAt(frame: Frame, telling: Telling): PanelName[] {
  const { scan } = frame.scene;
  const stop = frame.stop(telling);
  if (!stop || !scan) return [];
  const { event, found, left } = stop;
  const { matrix } = scan.recording;
  if (telling === "paper" && event.type !== "transfer") {
    const isOfC =
      event.type === "backward"
        ? matrix[0] === "K" || !found.length
        : event.type === "match" || event.type === "abandon";
    return [matrix, isOfC ? "change" : "change-density"];
  }
  if (event.type === "move" || event.type === "transfer")
    return [event.from.matrix, event.to.matrix];
  if (event.type === "backward") return [event.pivot.matrix, (left?.to ?? event.carried).matrix];
  return ["pivot" in event ? event.pivot.matrix : matrix];
}

/** The pictures that the answer to a pick speaks of, starting with the one that holds its cell. */
export function spokenOfIn({ inquiry }: Lineup): PanelName[] {
  if (!inquiry) return [];
  const { home, kind, pick } = inquiry;
  if (pick.gain) return [home, kind === "gain" ? pick.matrix : "change"];
  return kind === "strand" || kind === "score" || inquiry.meeting ? [home, "graph"] : [home];
}

/** The pictures that are needed: those that the words speak of, or else the scanned matrix, and `others`. */
export function neededIn(
  { subjects }: Lineup,
  spokenOf: PanelName[],
  others: PanelName[],
): PanelName[] {
  const all = new Set([...(spokenOf.length ? spokenOf : [subjects.change.matrix]), ...others]);
  return [...all].filter((name) => subjects[name].reveals !== "nothing");
}

/** The pictures from the most important to the least: the scanned matrix, and then those that its
 * telling reads it against. A picture that is kept secret comes last. */
export function byImportance({ names, subjects }: Lineup): PanelName[] {
  const { matrix, telling } = subjects.change;
  const companions: PanelName[] =
    telling === "paper" ? ["new-scores", "change", "change-density"] : ["change", "graph"];
  const isSecret = (name: PanelName): number => Number(subjects[name].reveals === "nothing");
  return [matrix, ...companions, ...names].sort((x, y) => isSecret(x) - isSecret(y));
}
