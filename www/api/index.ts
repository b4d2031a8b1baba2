// The public API of "all-scores/engine". It runs in Node and browsers, and needs no DOM.

export { AllScores, bestRotation, type Options } from "../engine/all-scores.js";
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
} from "../engine/terms.js";
export type { Unit } from "../engine/units.js";
export { init } from "../engine/wasm.js";
export {
  type Reading,
  type ReadOptions,
  readSequences,
  type SequenceRecord,
} from "../input/read.js";
