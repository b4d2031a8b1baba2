// The public API of "all-scores/engine". It runs in Node and browsers, and needs no DOM.

export type {
  Cell,
  Matrix,
  Piece,
  Pivot,
  Progress,
  Rotation,
  ScanEvent,
  Step,
  Structure,
  Trace,
} from "../core/engine/terms.js";
export type { Unit } from "../core/engine/units.js";
export { init } from "../core/engine/wasm.js";
export { AllScores, bestRotation, type Options } from "./all-scores.js";
export {
  type Reading,
  type ReadOptions,
  readSequences,
  type SequenceRecord,
} from "./reader/read.js";
