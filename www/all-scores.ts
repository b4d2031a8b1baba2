// The script all-scores.js: the core with every tool.

import { AllScoresWidget } from "./core/element/element.js";
import { TOOLS } from "./tools/index.js";
import { TOOL_NAMES } from "./tools/names.js";

AllScoresWidget.define(TOOL_NAMES, TOOLS);
