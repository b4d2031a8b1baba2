// What a widget tells its host page. These types are public.

import type { Matrix, ScanEvent, Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";

export interface AllScoresEvents {
  /** The strings, the structure or the unit changed. */
  change: CustomEvent<{ a: string; b: string; structure: Structure; unit: Unit; lcs: number }>;
  /** Playback moved. `event` is the one just shown. */
  playback: CustomEvent<{ position: number; eventCount: number; event?: ScanEvent }>;
  /** The reader picked a score. Its cell is numbered as the axes show it. For a cell of C,
   * it is the new score, and `gain` is 0 or 1. */
  pick: CustomEvent<{ matrix: Matrix; i: number; j: number; score: number; gain?: number }>;
  /** The reader opened or closed the details. */
  details: CustomEvent<{ open: boolean }>;
}

export type Emit = <Name extends keyof AllScoresEvents>(
  name: Name,
  detail: AllScoresEvents[Name]["detail"],
) => void;
