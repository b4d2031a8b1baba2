// What a page can ask of the tools: their attributes, their words in the core's attributes and their
// methods. Both scripts have this table, so one that lacks a tool can say so.

import { choice, WEB_ADDRESS, WHOLE_NUMBER } from "../core/element/attribute-kinds.js";
import type { ToolNames } from "../core/element/kit.js";

export const QUESTIONS = ["steps", "pivots"] as const;
export type Question = (typeof QUESTIONS)[number];

export const TOOL_NAMES = {
  attributes: {
    window: {
      kind: WHOLE_NUMBER,
      about: "A width. Once Uses is open, it shows these windows in place of the best piece",
    },
    practice: {
      kind: choice(QUESTIONS, "steps"),
      about: "Asks for a prediction of the step: `steps` (if it has no value) or `pivots`",
      tool: "practice",
    },
    seed: {
      kind: WHOLE_NUMBER,
      about:
        "Up to nine digits. It generates the strings and one step, in place of `a`, `b` and `steps`",
      tool: "practice",
      restarts: true,
    },
    site: { kind: WEB_ADDRESS, about: "The address of a playground, which share links need" },
  },
  views: ["uses"],
  controls: ["open", "examples", "practice", "uses", "share", "export"],
  editingControls: ["open", "examples", "practice"],
  hide: ["searches"],
  methods: { exportFigure: "export" },
  savedFields: { question: "practice" },
} as const satisfies ToolNames;
