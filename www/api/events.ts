import type { AllScoresEvents as CoreEvents } from "../core/screen/events.js";
import type { ToolEvents } from "../tools/events.js";

/** The events of <all-scores>, by their names. */
export type AllScoresEvents = CoreEvents & ToolEvents;
