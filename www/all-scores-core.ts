// The script all-scores-core.js: the core alone. It knows the tools' names, to say what it lacks.

import { AllScoresWidget } from "./core/element/element.js";
import { TOOL_NAMES } from "./tools/names.js";

AllScoresWidget.define(TOOL_NAMES, []);
