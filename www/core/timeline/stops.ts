// Where playback stops. The engine groups a scan's events into the stops of each telling.

import { memo } from "../engine/memo.js";
import type { Telling } from "../engine/scan.js";
import type { Scan, Scene } from "./scene.js";

/** The position at which C's density is added to the old one. Only a renumbering comes later. */
export const sumOf = (scan: Scan): number => memo(scan, "sum", () => scan.recording.sum());

/** The end of the stop that holds a position. */
export const stopAt = ({ scan }: Scene, position: number, telling: Telling): number =>
  scan?.recording.stop(position, telling)?.end ?? position;

/** The stop after the one that holds a position, or the one before. */
export function stopBeside(
  scene: Scene,
  position: number,
  telling: Telling,
  onward: boolean,
): number {
  if (onward) return stopAt(scene, stopAt(scene, position, telling) + 1, telling);
  return scene.scan?.recording.stop(position, telling)?.start ?? 0;
}

export function stopCount(scene: Scene, telling: Telling): number {
  const last = (): number => scene.scan?.recording.stop(scene.length, telling)?.number ?? 0;
  return memo(scene, `stops ${telling}`, last);
}

/** Past this many pivots, the blocks are too many to count for each drawing, or to name. */
const MOST_PIVOTS_IN_NAMED_BLOCKS = 300;

/** A block's number, from 1, given the number of the event that finds it. */
export function blockNumber(scan: Scan, event: number): number | undefined {
  const { recording } = scan;
  if (recording.touched > MOST_PIVOTS_IN_NAMED_BLOCKS) return undefined;
  const blocks = memo(scan, "blocks", () =>
    recording.marks(0, 2 ** 31).filter(([, { type }]) => type === "block"),
  );
  return 1 + blocks.findIndex(([number]) => number === event);
}
